import { MathBusError } from '../error.js';
import type { NumericArray } from '../registry/label.js';
import { scratch as floats } from '../term/words.js';
import { concatenate } from '../text/decode.js';
import { swapIfBigEndian } from './byte-order.js';
import { checksum } from './checksum.js';
import { MAGIC_0, MAGIC_1, VERSION } from './codes.js';

const KEPT_CAPACITY = 1 << 20;
const utf8 = new TextEncoder();

/** Collects the body of a frame, then wraps it. One writer serves every call, so a small term allocates only its result. */
export class FrameWriter {
  #bytes: Uint8Array = new Uint8Array(4096);
  #length = 0;
  /** Arrays wait here, with their places, to be copied once: straight into the frame. */
  #arrays: [at: number, values: NumericArray][] = [];
  #arrayBytes = 0;

  reset(): void {
    this.#length = this.#arrayBytes = 0;
    if (this.#arrays.length > 0) this.#arrays = [];
    if (this.#bytes.length > KEPT_CAPACITY) this.#bytes = new Uint8Array(KEPT_CAPACITY);
  }

  #reserve(extra: number): void {
    if (this.#length + extra <= this.#bytes.length) return;
    this.#bytes = concatenate([this.#bytes, new Uint8Array(this.#bytes.length + extra)]);
  }

  byte(value: number): void {
    if (this.#length === this.#bytes.length) this.#reserve(1);
    this.#bytes[this.#length++] = value;
  }

  /** Unsigned LEB128, up to 2⁵³ − 1. */
  varint(value: number): void {
    for (; value > 0x7f; value = Math.floor(value / 0x80)) this.byte((value % 0x80) | 0x80);
    this.byte(value);
  }

  float(value: number, size: 4 | 8): void {
    // A NaN can have many bit patterns, and one term must give one frame.
    if (Number.isNaN(value)) floats.setUint32(0, 0x7fc00000, true);
    else if (size === 4) floats.setFloat32(0, value, true);
    else floats.setFloat64(0, value, true);
    for (let i = 0; i < size; i++) this.byte(floats.getUint8(i));
  }

  /** A positive integer as a count of bytes, then the bytes, most significant first. */
  magnitude(value: bigint): void {
    const digits = value.toString(16);
    this.varint(Math.ceil(digits.length / 2));
    for (let at = -(digits.length % 2); at < digits.length; at += 2)
      this.byte(parseInt(digits.substring(at, at + 2), 16));
  }

  text(value: string): void {
    if (value.length < 64 && this.#ascii(value)) return;
    if (/\p{Cs}/u.test(value)) {
      // UTF-8 cannot hold a lone surrogate.
      this.varint(2 * value.length + 1);
      for (let i = 0; i < value.length; i++) {
        this.byte(value.charCodeAt(i) & 0xff);
        this.byte(value.charCodeAt(i) >> 8);
      }
      return;
    }
    const encoded = utf8.encode(value);
    this.varint(2 * encoded.length);
    this.#reserve(encoded.length);
    this.#bytes.set(encoded, this.#length);
    this.#length += encoded.length;
  }

  /** Writes a short text if it is all ASCII, which is quicker than calling the encoder. */
  #ascii(value: string): boolean {
    this.#reserve(64);
    const bytes = this.#bytes;
    let at = this.#length;
    bytes[at++] = 2 * value.length;
    for (let i = 0; i < value.length; i++) {
      const unit = value.charCodeAt(i);
      if (unit > 0x7f) return false;
      bytes[at++] = unit;
    }
    this.#length = at;
    return true;
  }

  array(values: NumericArray): void {
    this.varint(values.length);
    while ((this.#length + this.#arrayBytes) % values.BYTES_PER_ELEMENT !== 0) this.byte(0);
    this.#arrays.push([this.#length, values]);
    this.#arrayBytes += values.byteLength;
  }

  /** The whole frame, in memory of its own. */
  finish(): Uint8Array<ArrayBuffer> {
    const size = this.#length + this.#arrayBytes;
    if (size > 2 ** 31 - 256)
      throw new MathBusError('limit', 'the term needs more than the 2 GiB that a frame holds');
    // With arrays the length takes five bytes, which puts the body, and so each array, on a multiple of 8.
    let header = this.#arrays.length > 0 ? 8 : 4;
    while (header < 8 && size >>> (7 * (header - 3)) !== 0) header++;
    const frame = new Uint8Array(header + size + 4);
    frame[0] = MAGIC_0;
    frame[1] = MAGIC_1;
    frame[2] = VERSION;
    for (let at = 3, rest = size; at < header; at++, rest >>>= 7) {
      frame[at] = at < header - 1 ? rest | 0x80 : rest;
    }
    this.#copyBody(frame, header);
    const sum = checksum(frame, 0, header + size);
    for (let i = 0; i < 4; i++) frame[header + size + i] = sum >> (8 * i);
    return frame;
  }

  #copyBody(frame: Uint8Array, to: number): void {
    const bytes = this.#bytes;
    let from = 0;
    for (const [at, values] of this.#arrays) {
      frame.set(bytes.subarray(from, at), to);
      to += at - from;
      from = at;
      if (values.length > 0)
        frame.set(new Uint8Array(values.buffer, values.byteOffset, values.byteLength), to);
      swapIfBigEndian(frame, to, (to += values.byteLength), values.BYTES_PER_ELEMENT);
    }
    const end = this.#length;
    if (end - from > 128) frame.set(bytes.subarray(from, end), to);
    else while (from < end) frame[to++] = bytes[from++]!;
  }
}
