/** The one place where bytes become text. */
import { MathBusError, quote } from '../error.js';
import type { ReadOptions } from '../format.js';
import { checkLimit } from '../limits.js';
import { advance, START } from './position.js';

// Enough for an XML declaration.
const SNIFF_LENGTH = 200;
const NO_BYTES = new Uint8Array(0);

/**
 * Text as a reader wants it: decoded by its byte-order mark, XML declaration or `encoding` option, without
 * the mark, and with every line ending a line feed. Bytes that are invalid in the encoding are an error.
 */
export function decodeText(input: string | Uint8Array, options?: ReadOptions): string {
  if (typeof input !== 'string' && !ArrayBuffer.isView(input)) {
    throw new MathBusError('usage', 'the input must be a string or a Uint8Array');
  }
  checkLimit(options, 'maxInputSize', input.length);
  if (typeof input !== 'string') return new ChunkDecoder(options).end(input);
  return unifyLineEnds(input.charCodeAt(0) === 0xfeff ? input.slice(1) : input);
}

function unifyLineEnds(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

/** `decodeText` for bytes that arrive in pieces, cut anywhere. */
export class ChunkDecoder {
  readonly #fallback: string | undefined;
  #decoder: TextDecoder | undefined;
  /** Bytes not decoded yet: the start of the input, or part of a character. */
  #held: Uint8Array = NO_BYTES;
  #afterReturn = false;
  #position = START;

  constructor(options?: ReadOptions) {
    this.#fallback = options?.encoding;
  }

  /** The text that this chunk completes. */
  push(chunk: Uint8Array): string {
    const text = this.#decode(chunk, false);
    this.#position = advance(this.#position, text);
    return text;
  }

  /** The rest of the text. */
  end(chunk: Uint8Array = NO_BYTES): string {
    return this.#decode(chunk, true);
  }

  #decode(chunk: Uint8Array, last: boolean): string {
    let bytes = this.#held.length === 0 ? chunk : concatenate([this.#held, chunk]);
    if (!this.#decoder) {
      if (!last && mayBeMarked(bytes)) {
        this.#held = new Uint8Array(bytes);
        return '';
      }
      const [encoding, markLength] = sniff(bytes, this.#fallback);
      this.#decoder = openDecoder(encoding);
      bytes = bytes.subarray(markLength);
    }
    // Holding back a cut UTF-8 character keeps each piece decodable alone, so that a fault can be found in it.
    const whole = last || this.#decoder.encoding !== 'utf-8' ? bytes.length : wholeCharacters(bytes);
    this.#held = new Uint8Array(bytes.subarray(whole));
    let text = this.#run(this.#decoder, bytes.subarray(0, whole), last);
    if (text === '') return text;
    const skip = this.#afterReturn && text.startsWith('\n');
    this.#afterReturn = text.endsWith('\r');
    if (skip) text = text.slice(1);
    return unifyLineEnds(text);
  }

  #run(decoder: TextDecoder, bytes: Uint8Array, last: boolean): string {
    try {
      if (decoder.encoding === 'utf-8') return decoder.decode(bytes);
      // Always as a stream: without that, some versions of Node read windows-1252 as Latin-1.
      return decoder.decode(bytes, { stream: true }) + (last ? decoder.decode() : '');
    } catch (cause) {
      if (bytes.length > 2 ** 29 - 24) {
        throw new MathBusError('limit', 'the text is longer than a JavaScript string can be', { cause });
      }
      const position = advance(this.#position, unifyLineEnds(validStart(decoder.encoding, bytes)));
      const reason = `the text is not valid ${decoder.encoding.toUpperCase()}; save it as UTF-8, or name its encoding (such as windows-1252) in the encoding option`;
      throw new MathBusError('encoding', reason, { position, cause });
    }
  }
}

/** The pieces as one array. */
export function concatenate(pieces: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}

function head(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes.subarray(0, SNIFF_LENGTH));
}

/** Whether more bytes could change what `sniff` says. */
function mayBeMarked(bytes: Uint8Array): boolean {
  return (
    bytes.length < 4 || (bytes.length < SNIFF_LENGTH && /^\s*(<\??x?m?|<\?xml[^>]*)?$/.test(head(bytes)))
  );
}

function sniff(bytes: Uint8Array, fallback: string | undefined): [encoding: string, markLength: number] {
  const start = head(bytes);
  if (start.startsWith('\xff\xfe\0\0') || start.startsWith('\0\0\xfe\xff')) return ['UTF-32', 4];
  if (start.startsWith('\xef\xbb\xbf')) return ['utf-8', 3];
  if (start.startsWith('\xff\xfe')) return ['utf-16le', 2];
  if (start.startsWith('\xfe\xff')) return ['utf-16be', 2];
  if (fallback !== undefined) return [fallback, 0];
  // No format of ours has NUL in its text, so one among the first two characters means unmarked UTF-16.
  if (/^(?:[^\0]\0|[^\0]{3}\0)/.test(start)) return ['utf-16le', 0];
  if (/^(?:\0[^\0]|[^\0]{2}\0[^\0])/.test(start)) return ['utf-16be', 0];
  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)/.exec(start)?.[1];
  // A declaration that could be read as single bytes is not UTF-16, whatever it says.
  return [declared === undefined || /^utf-?16/i.test(declared) ? 'utf-8' : declared, 0];
}

function openDecoder(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  } catch (cause) {
    const reason = `the encoding ${quote(encoding)} cannot be read; save the text as UTF-8`;
    throw new MathBusError('encoding', reason, { position: START, cause });
  }
}

/** The length of UTF-8 without a last character that is cut short. */
function wholeCharacters(bytes: Uint8Array): number {
  for (let back = 1; back <= 3 && back <= bytes.length; back++) {
    const byte = bytes[bytes.length - back]!;
    if (byte < 0x80) break;
    if (byte >= 0xc0) return Math.clz32(~byte << 24) > back ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}

/** The text before the first invalid byte, found by bisection. */
function validStart(encoding: string, bytes: Uint8Array): string {
  let text = '';
  for (let good = 0, bad = bytes.length + 1; bad - good > 1;) {
    const middle = (good + bad) >>> 1;
    try {
      text = openDecoder(encoding).decode(bytes.subarray(0, middle), { stream: true });
      good = middle;
    } catch {
      bad = middle;
    }
  }
  return text;
}
