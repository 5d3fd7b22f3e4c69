import { MathBusError, quote, type Position } from '../error.js';
import type { ReadOptions } from '../format.js';
import { limitError, limitOf } from '../limits.js';
import type { Node } from '../term/node.js';
import { START } from '../text/position.js';
import { ALPHABET, charactersPerWord, type Base64Options } from './stream-words.js';
import { TermBuilder } from './term-builder.js';

const SIXES = new Int8Array(128).fill(-1);
for (let i = 0; i < 64; i++) SIXES[ALPHABET.charCodeAt(i)] = i;

/** Turns base64 text, given in pieces, into bytes, the bytes into words, and the words into terms. */
export class Base64Parser {
  #builder: TermBuilder;
  /** A term that waits for its padding. */
  #finished: Node | undefined;
  /** Characters of the current term, without white space. */
  #characters = 0;
  #bits = 0;
  #word = 0;
  #bytesLeft = 0;
  #offset = 0;
  #line = 1;
  #lineStart = 0;
  /** Where the current word begins. */
  readonly #wordStart = { ...START };

  constructor(private readonly options?: ReadOptions & Base64Options) {
    this.#builder = new TermBuilder(charactersPerWord(options), options);
  }

  *push(text: string): Generator<Node> {
    for (let at = this.#scan(text, 0); at >= 0; at = this.#scan(text, at)) {
      const term = this.#finished!;
      this.#finished = undefined;
      this.#characters = 0;
      this.#builder = new TermBuilder(charactersPerWord(this.options), this.options);
      yield term;
    }
  }

  end(): void {
    if (this.#characters > 0)
      throw placed(new MathBusError('truncated', 'the stream ends inside a term'), this.#here());
  }

  /** Reads to the end of a term and gives the index after it, or to the end of the text and gives -1. */
  #scan(text: string, at: number): number {
    const most = limitOf(this.options, 'maxInputSize');
    while (at < text.length) {
      const code = text.charCodeAt(at++);
      const six = code < 128 ? SIXES[code]! : -1;
      if (six < 0 && /\s/.test(text[at - 1]!)) {
        this.#offset++;
        if (code === 0x0a) [this.#line, this.#lineStart] = [this.#line + 1, this.#offset];
        continue;
      }
      if (this.#finished ? code !== 0x3d : six < 0)
        throw placed(this.#strayError(text[at - 1]!), this.#here());
      if (this.#characters >= most) throw placed(limitError(this.options, 'maxInputSize'), this.#here());
      if (!this.#finished) this.#six(six);
      this.#offset++;
      if (++this.#characters % 4 === 0 && this.#finished) return at;
    }
    return -1;
  }

  #strayError(character: string): MathBusError {
    if (this.#finished)
      return new MathBusError('corrupt', `expected "=" after the trailer, found ${quote(character)}`);
    if (character === '=')
      return new MathBusError('truncated', 'the padding comes before the term has ended');
    return new MathBusError('syntax', `${quote(character)} is not a base64 character`);
  }

  #six(six: number): void {
    const phase = this.#characters % 4;
    if (phase === 0 && this.#bytesLeft === 0) this.#markWordStart();
    this.#bits = ((this.#bits << 6) | six) & 0xfff;
    if (phase === 0) return;
    this.#byte((this.#bits >> (6 - 2 * phase)) & 0xff);
    // The next byte begins in this same character, unless the group of four is complete.
    if (phase < 3 && this.#bytesLeft === 0) this.#markWordStart();
  }

  #byte(byte: number): void {
    if (this.#bytesLeft > 0) {
      this.#word = this.#word * 256 + byte;
      this.#bytesLeft--;
    } else {
      this.#word = byte > 0xfc ? 0 : byte;
      this.#bytesLeft = byte > 0xfc ? byte - 0xfb : 0;
    }
    if (this.#bytesLeft > 0) return;
    try {
      this.#finished = this.#builder.take(this.#word);
    } catch (error) {
      throw error instanceof MathBusError ? placed(error, { ...this.#wordStart }) : error;
    }
  }

  #markWordStart(): void {
    this.#wordStart.offset = this.#offset;
    this.#wordStart.line = this.#line;
    this.#wordStart.column = this.#offset - this.#lineStart + 1;
  }

  #here(): Position {
    return { offset: this.#offset, line: this.#line, column: this.#offset - this.#lineStart + 1 };
  }
}

function placed({ code, reason }: MathBusError, position: Position): MathBusError {
  return new MathBusError(code, `${reason} (offset ${position.offset})`, { position });
}
