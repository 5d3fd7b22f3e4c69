/**
 * XXH32 with seed 0. It takes a word at a step, so it is several times faster in JavaScript than a CRC, and each
 * step is a bijection, so a change within one word always changes the result.
 */
const P1 = 0x9e3779b1 | 0;
const P2 = 0x85ebca77 | 0;
const P3 = 0xc2b2ae3d | 0;
const P4 = 0x27d4eb2f;
const P5 = 0x165667b1;

// Below this, making a DataView costs more than it saves.
const LONG_INPUT = 512;

function rotate(word: number, bits: number): number {
  return (word << bits) | (word >>> (32 - bits));
}

function round(lane: number, word: number): number {
  return Math.imul(rotate(lane + Math.imul(word, P2), 13), P1);
}

export function int32At(bytes: Uint8Array, at: number): number {
  return bytes[at]! | (bytes[at + 1]! << 8) | (bytes[at + 2]! << 16) | (bytes[at + 3]! << 24);
}

/** The hash of whole stripes of 16 bytes, in four lanes that each take every fourth word. */
function stripes(bytes: Uint8Array, start: number, end: number): number {
  let a = (P1 + P2) | 0;
  let b = P2;
  let c = 0;
  let d = -P1 | 0;
  if (end - start < LONG_INPUT) {
    // The lanes take turns at one call, which V8 is then sure to inline.
    for (let at = start; at < end; at += 4) {
      const next = round(a, int32At(bytes, at));
      a = b;
      b = c;
      c = d;
      d = next;
    }
  } else {
    const view = new DataView(bytes.buffer, bytes.byteOffset, end);
    for (let at = start; at < end; at += 16) {
      a = round(a, view.getInt32(at, true));
      b = round(b, view.getInt32(at + 4, true));
      c = round(c, view.getInt32(at + 8, true));
      d = round(d, view.getInt32(at + 12, true));
    }
  }
  return (rotate(a, 1) + rotate(b, 7) + rotate(c, 12) + rotate(d, 18)) | 0;
}

/** The checksum of a range of bytes, as a signed 32-bit integer. */
export function checksum(bytes: Uint8Array, start: number, end: number): number {
  const length = end - start;
  let at = end - (length & 15);
  let hash = ((length < 16 ? P5 : stripes(bytes, start, at)) + length) | 0;
  for (; at + 4 <= end; at += 4) hash = Math.imul(rotate(hash + Math.imul(int32At(bytes, at), P3), 17), P4);
  for (; at < end; at++) hash = Math.imul(rotate(hash + Math.imul(bytes[at]!, P5), 11), P1);
  hash = Math.imul(hash ^ (hash >>> 15), P2);
  hash = Math.imul(hash ^ (hash >>> 13), P3);
  return hash ^ (hash >>> 16);
}
