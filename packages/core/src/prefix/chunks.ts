import type { ChunkReader, ReadOptions } from '../format.js';
import { limitError, limitOf } from '../limits.js';
import type { Node } from '../term/node.js';
import { ChunkDecoder } from '../text/decode.js';
import { advance, START } from '../text/position.js';
import { PrefixParser } from './read.js';

/** Finds where each term ends by counting parentheses outside quotes, and parses it then. */
export class PrefixChunkReader implements ChunkReader {
  readonly #decoder: ChunkDecoder;
  #held = '';
  #origin = START;
  #depth = 0;
  #quote = '';
  #escaped = false;

  constructor(private readonly options?: ReadOptions) {
    this.#decoder = new ChunkDecoder(options);
  }

  push(chunk: Uint8Array): Iterable<Node> {
    return this.#scan(this.#decoder.push(chunk));
  }

  *end(): Generator<Node> {
    yield* this.#scan(this.#decoder.end());
    yield* this.#parseHeld();
  }

  *#scan(text: string): Generator<Node> {
    let start = 0;
    for (let i = 0; i < text.length; i++) {
      if (!this.#closes(text[i]!)) continue;
      this.#hold(text.slice(start, (start = i + 1)));
      yield* this.#parseHeld();
    }
    this.#hold(text.slice(start));
    if (this.#depth === 0) yield* this.#parseHeld();
  }

  /** Takes one character, and says whether it ends a term. */
  #closes(character: string): boolean {
    if (this.#escaped) this.#escaped = false;
    else if (this.#quote) {
      if (character === '\\') this.#escaped = true;
      else if (character === this.#quote) this.#quote = '';
    } else if (character === '(') this.#depth++;
    else if (character === ')') return --this.#depth <= 0;
    else if (character === '"' || character === "'") this.#quote = character;
    return false;
  }

  #hold(text: string): void {
    if (this.#held.length + text.length > limitOf(this.options, 'maxInputSize')) {
      throw limitError(this.options, 'maxInputSize', { position: this.#origin });
    }
    this.#held += text;
  }

  #parseHeld(): Iterable<Node> {
    const parser = new PrefixParser(this.#held, this.options, this.#origin);
    this.#origin = advance(this.#origin, this.#held);
    this.#held = '';
    return parser.terms();
  }
}
