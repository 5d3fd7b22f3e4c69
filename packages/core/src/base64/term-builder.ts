import { MathBusError } from '../error.js';
import { checkLimit, type Limits } from '../limits.js';
import { subtypeAt, type Label } from '../registry/label.js';
import { hex } from '../registry/registry.js';
import { build, Node, nodeOf, type Subterm } from '../term/node.js';
import { INTEGER } from '../term/storage.js';
import { isDigit, packWords } from '../term/words.js';
import { IncomingNames, isPreamble } from './preamble.js';
import { HEADER, TRAILER } from './stream-words.js';

interface OpenNode {
  readonly label: Label;
  readonly count: number;
  /** Where its subterms begin on the stack of values. */
  readonly first: number;
}

/** Builds one term of the 1997 stream from its words, given one at a time. */
export class TermBuilder {
  #started = false;
  #names = new IncomingNames();
  #hasPreamble = false;
  /** A label whose count is the next word. */
  #label: Label | undefined;
  readonly #open: OpenNode[] = [];
  readonly #values: Subterm[] = [];
  #nodes = 0;

  constructor(
    private readonly perWord: 2 | 4,
    private readonly limits: Limits | undefined,
  ) {}

  /** Takes the next word. Gives the term when that word is its trailer. */
  take(word: number): Node | undefined {
    const top = this.#open.at(-1);
    if (!this.#started) {
      if (word !== HEADER) throw misplaced(`the header ${hex(HEADER)}`, word);
      this.#started = true;
    } else if (this.#label) this.#begin(this.#label, word);
    else if (top) this.#slot(top, word);
    else if (this.#values.length === 0) this.#label = this.#names.label(word);
    else {
      // The last byte was meant for a checksum, and may be anything.
      if (word >>> 8 !== TRAILER >>> 8) throw misplaced(`the trailer ${hex(TRAILER)}`, word);
      const root = this.#values[0] as Node;
      return this.#hasPreamble ? root.children().at(-1) : root;
    }
    return undefined;
  }

  #begin(label: Label, count: number): void {
    checkLimit(this.limits, 'maxNodes', ++this.#nodes);
    if (label === INTEGER) checkLimit(this.limits, 'maxIntegerDigits', 9 * count - 8);
    this.#label = undefined;
    this.#open.push({ label, count, first: this.#values.length });
    this.#closeFinished();
  }

  #slot({ label, count, first }: OpenNode, word: number): void {
    const index = this.#values.length - first;
    const subtype = subtypeAt(label.subTypes, index);
    if (subtype === 0) {
      if (this.#open.length === 1 && index === count - 1 && isPreamble(label, this.#values)) {
        this.#names = new IncomingNames(this.#values as Node[]);
        this.#hasPreamble = true;
      }
      this.#label = this.#names.label(word);
      return;
    }
    if (label === INTEGER && !isDigit(word, index)) throw misplaced('a LongInteger digit below 10^9', word);
    this.#values.push(subtype === 1 ? word : this.#names.identifier(word));
    this.#closeFinished();
  }

  #closeFinished(): void {
    for (
      let top = this.#open.at(-1);
      top && this.#values.length - top.first === top.count;
      top = this.#open.at(-1)
    ) {
      this.#open.pop();
      this.#values.push(this.#node(top.label, this.#values.splice(top.first)));
    }
  }

  #node(label: Label, slots: Subterm[]): Node {
    if (label.packing === 'slots') return build(label, slots);
    return nodeOf(label, packWords(label, slots as number[], this.perWord));
  }
}

function misplaced(wanted: string, word: number): MathBusError {
  return new MathBusError('corrupt', `expected ${wanted}, found ${word} (${hex(word)})`);
}
