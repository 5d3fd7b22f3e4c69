import { MathBusError } from '../error.js';
import { checkLimit, type Limits } from '../limits.js';
import type { NumericArray, NumericArrayType } from '../registry/label.js';
import { swapIfBigEndian } from './byte-order.js';
import { checksum, int32At } from './checksum.js';
import { MAGIC_0, MAGIC_1, VERSION } from './codes.js';

const utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
const floats = new DataView(new ArrayBuffer(8));
const HEX_DIGITS = new TextEncoder().encode('0123456789abcdef');

export function corrupt(reason: string, offset?: number): MathBusError {
  return new MathBusError('corrupt', reason, offset === undefined ? {} : { position: { offset } });
}

/** The length of the frame that begins at `start`, or 0 when its header is not all there. */
export function frameLength(bytes: Uint8Array, start: number, limits: Limits | undefined): number {
  const left = bytes.length - start;
  if ((left > 0 && bytes[start] !== MAGIC_0) || (left > 1 && bytes[start + 1] !== MAGIC_1)) {
    throw corrupt('this is not the start of a MathBus binary frame');
  }
  if (left > 2 && bytes[start + 2] !== VERSION) {
    if (bytes[start + 2] === 0) throw corrupt('the frame has no format version');
    const reason = `the frame has format version ${bytes[start + 2]}, and this reader knows up to ${VERSION}; upgrade @mathbus/core`;
    throw new MathBusError('upgrade', reason);
  }
  for (let header = 4, size = 0, scale = 1; header <= left; header++, scale *= 0x80) {
    const byte = bytes[start + header - 1]!;
    size += (byte & 0x7f) * scale;
    if (byte < 0x80) {
      checkLimit(limits, 'maxInputSize', header + size + 4);
      return header + size + 4;
    }
    if (header === 8) throw corrupt('the length of the frame takes more than five bytes');
  }
  return 0;
}

/** Reads the values in the body of a frame. No read passes its end, and none allocates more than the bytes left. */
export class FrameReader {
  at: number;
  readonly start: number;
  readonly end: number;

  /** Checks the checksum of a frame whose header `frameLength` has accepted. */
  constructor(
    readonly bytes: Uint8Array,
    frameStart: number,
    frameEnd: number,
  ) {
    let at = frameStart + 3;
    while (bytes[at++]! > 0x7f);
    this.at = this.start = at;
    this.end = frameEnd - 4;
    if (checksum(bytes, frameStart, this.end) !== int32At(bytes, this.end)) {
      throw corrupt('the checksum does not match: the frame is damaged', frameStart);
    }
  }

  /** Passes over `count` bytes, and gives the place of the first. */
  #take(count: number): number {
    if (count > this.end - this.at) throw corrupt('a value runs past the end of the frame');
    this.at += count;
    return this.at - count;
  }

  varint(): number {
    const first = this.bytes[this.#take(1)]!;
    if (first < 0x80) return first;
    let value = first & 0x7f;
    for (let scale = 0x80; scale <= 2 ** 49; scale *= 0x80) {
      const byte = this.bytes[this.#take(1)]!;
      value += (byte & 0x7f) * scale;
      if (byte < 0x80 && value <= Number.MAX_SAFE_INTEGER) return value;
    }
    throw corrupt('a number is larger than 53 bits');
  }

  float(size: 4 | 8): number {
    const at = this.#take(size);
    floats.setInt32(0, int32At(this.bytes, at), true);
    if (size === 4) return floats.getFloat32(0, true);
    floats.setInt32(4, int32At(this.bytes, at + 4), true);
    return floats.getFloat64(0, true);
  }

  magnitude(limits: Limits | undefined): bigint {
    const count = this.varint();
    const at = this.#take(count);
    checkLimit(limits, 'maxIntegerDigits', (count - 1) * Math.log10(256));
    const digits = new Uint8Array(2 * count);
    for (let i = 0; i < count; i++) {
      digits[2 * i] = HEX_DIGITS[this.bytes[at + i]! >> 4]!;
      digits[2 * i + 1] = HEX_DIGITS[this.bytes[at + i]! & 15]!;
    }
    return BigInt(`0x0${utf8.decode(digits)}`);
  }

  text(): string {
    const { bytes } = this;
    const header = this.varint();
    if (header % 2 === 1) return this.#codeUnits((header - 1) / 2);
    const start = this.#take(header / 2);
    const end = this.at;
    if (end - start < 13) {
      let text = '';
      let at = start;
      while (at < end && bytes[at]! < 0x80) text += String.fromCharCode(bytes[at++]!);
      if (at === end) return text;
    }
    try {
      return utf8.decode(bytes.subarray(start, end));
    } catch {
      throw corrupt('a string is not valid UTF-8');
    }
  }

  #codeUnits(count: number): string {
    const units = this.#elements(Uint16Array, count) as Uint16Array;
    let text = '';
    for (let i = 0; i < count; i += 4096) text += String.fromCharCode(...units.subarray(i, i + 4096));
    return text;
  }

  array(type: NumericArrayType): NumericArray {
    const count = this.varint();
    while ((this.at - this.start) % type.BYTES_PER_ELEMENT !== 0) this.#take(1);
    return this.#elements(type, count);
  }

  /** A copy, so that the caller may use the input's memory again. */
  #elements(type: NumericArrayType, count: number): NumericArray {
    const start = this.#take(count * type.BYTES_PER_ELEMENT);
    const copy = new Uint8Array(this.bytes.subarray(start, this.at));
    swapIfBigEndian(copy, 0, copy.length, type.BYTES_PER_ELEMENT);
    return new type(copy.buffer, 0);
  }
}
