import { MathBusError, quote } from '../error.js';
import type { WriteOptions } from '../format.js';
import { MBS } from '../registry/mbs.generated.js';
import { withPaths } from '../term/fold.js';
import { checkUnfolding } from '../term/measure.js';
import { checkTerm, type Node, type Subterm } from '../term/node.js';
import { packedValue, slotsOf } from '../term/storage.js';
import { wordAt, wordCount } from '../term/words.js';
import { concatenate } from '../text/decode.js';
import { isPreamble, OutgoingNames } from './preamble.js';
import { ALPHABET, charactersPerWord, HEADER, TRAILER, type Base64Options } from './stream-words.js';

/** A term as the 1997 stream. Shared subterms are written out. */
export function encodeBase64(term: Node, options?: WriteOptions & Base64Options): string {
  checkTerm(term, 'encodeBase64');
  checkUnfolding(term, options);
  const names = new OutgoingNames();
  const body = new WordWriter(names, charactersPerWord(options));
  withPaths(term, () => body.term(term));
  body.word(TRAILER);
  // A term that looks like a preamble goes behind a real one, since a reader takes off just the outermost.
  if (term.tag.subTypes === 0 && isPreamble(term.tag, term.children().slice(0, -1))) names.identifier('');
  const head = new WordWriter(names, charactersPerWord(options));
  head.word(HEADER);
  if (names.entries.length > 0) {
    head.word(MBS.Sequence);
    head.word(names.entries.length + 1);
    for (const entry of names.entries) head.term(entry);
  }
  return toLines(concatenate([head.written(), body.written()]));
}

class WordWriter {
  #bytes: Uint8Array = new Uint8Array(64);
  #length = 0;

  constructor(
    private readonly names: OutgoingNames,
    private readonly perWord: 2 | 4,
  ) {}

  written(): Uint8Array {
    return this.#bytes.subarray(0, this.#length);
  }

  word(word: number): void {
    if (this.#length + 5 > this.#bytes.length) this.#bytes = concatenate([this.#bytes, this.#bytes]);
    const size = word <= 0xfc ? 1 : word <= 0xffff ? 2 : word <= 0xffffff ? 3 : 4;
    if (size > 1) this.#bytes[this.#length++] = 0xfb + size;
    for (let shift = 8 * (size - 1); shift >= 0; shift -= 8) this.#bytes[this.#length++] = word >>> shift;
  }

  term(root: Node): void {
    for (const pending: Subterm[] = [root]; pending.length > 0;) {
      const next = pending.pop()!;
      if (typeof next === 'number') this.word(next);
      else if (typeof next === 'string') this.word(this.names.identifier(next));
      else {
        this.word(this.names.label(next.tag));
        if (next.tag.packing !== 'slots') this.#packed(next);
        else {
          const slots = slotsOf(next);
          this.word(slots.length);
          for (let i = slots.length - 1; i >= 0; i--) pending.push(slots[i]!);
        }
      }
    }
  }

  #packed(term: Node): void {
    const value = packedValue(term);
    if (typeof value === 'string' && this.perWord === 4) return this.#latin1(value, term);
    const count = wordCount(term.tag, value);
    this.word(count);
    for (let i = 0; i < count; i++) this.word(wordAt(term.tag, value, i));
  }

  #latin1(text: string, term: Node): void {
    if (/[\u0100-\uffff]/.test(text)) {
      const reason = `base64 cannot pack ${quote(text)} as Latin-1 bytes; set the strings option to utf16`;
      throw new MathBusError('unsupported', reason, { term });
    }
    this.word(1 + Math.ceil(text.length / 4));
    this.word(text.length);
    for (let i = 0; i < text.length; i += 4) {
      let word = 0;
      for (let j = i; j < i + 4; j++) word = word * 256 + (text.charCodeAt(j) || 0);
      this.word(word);
    }
  }
}

/** Padded base64, with a line feed before each run of 64 characters. */
function toLines(bytes: Uint8Array): string {
  const text = new Uint8Array(4 * Math.ceil(bytes.length / 3) + Math.ceil(bytes.length / 48));
  for (let from = 0, to = 0; from < bytes.length; from += 3) {
    if (from % 48 === 0) text[to++] = 0x0a;
    const group = (bytes[from]! << 16) | ((bytes[from + 1] ?? 0) << 8) | (bytes[from + 2] ?? 0);
    for (let i = 0; i < 4; i++) {
      text[to++] = from + i > bytes.length ? 0x3d : ALPHABET.charCodeAt((group >> (18 - 6 * i)) & 63);
    }
  }
  return new TextDecoder().decode(text);
}
