import type { ChunkReader } from '../format.js';
import type { Limits } from '../limits.js';
import type { Node } from '../term/node.js';
import { concatenate } from '../text/decode.js';
import { cutShort, decodeFrame, lengthAt } from './read.js';

/** Cuts a stream into frames. It holds the bytes that have come, never the length that a header claims. */
export class BinaryChunkReader implements ChunkReader {
  #held: Uint8Array[] = [];
  #heldLength = 0;
  /** The length of the frame being held, or 0 while its header is incomplete. */
  #wanted = 0;
  /** The place in the stream of the first byte held. */
  #origin = 0;

  constructor(private readonly limits?: Limits) {}

  *push(chunk: Uint8Array): Generator<Node> {
    if (this.#heldLength + chunk.length < this.#wanted) return this.#hold(chunk);
    const bytes = this.#heldLength === 0 ? chunk : concatenate([...this.#held, chunk]);
    this.#held = [];
    this.#heldLength = 0;
    let start = 0;
    for (;;) {
      this.#wanted = lengthAt(bytes, start, this.#origin, this.limits);
      if (this.#wanted === 0 || start + this.#wanted > bytes.length) break;
      yield decodeFrame(bytes, start, (start += this.#wanted), this.#origin, this.limits);
    }
    this.#origin += start;
    this.#hold(bytes.subarray(start));
  }

  end(): Node[] {
    if (this.#heldLength > 0) throw cutShort(this.#origin + this.#heldLength);
    return [];
  }

  #hold(bytes: Uint8Array): void {
    if (bytes.length > 0) this.#held.push(new Uint8Array(bytes));
    this.#heldLength += bytes.length;
  }
}
