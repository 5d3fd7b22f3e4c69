import { MathBusError } from '../error.js';
import { subtypeAt, type Subtype } from '../registry/label.js';
import type { Node, Subterm } from './node.js';

/** The subterms of a node in order: a 1997 enumeration, and an ordinary iterator. */
export class SubtermEnumeration implements IterableIterator<Subterm> {
  readonly #node: Node;
  #index = 0;

  /** @internal */
  constructor(node: Node) {
    this.#node = node;
  }

  /** Whether `nextElement` has another subterm to give. */
  hasMoreElements(): boolean {
    return this.#index < this.#node.nSubterms();
  }

  /** The next subterm. Past the last one it is an error. */
  nextElement(): Subterm {
    const subterm = this.#node.subterm(this.#index + 1);
    this.#index++;
    return subterm;
  }

  /** The index of the subterm given last, counted from 1; 0 before the first. */
  thisIndex(): number {
    return this.#index;
  }

  /** The kind of the subterm given last: 0 a node, 1 a word, 2 a string identifier. */
  thisSubtype(): Subtype {
    if (this.#index === 0) throw new MathBusError('usage', 'call nextElement before thisSubtype');
    return subtypeAt(this.#node.tag.subTypes, this.#index - 1);
  }

  next(): IteratorResult<Subterm, undefined> {
    return this.hasMoreElements()
      ? { done: false, value: this.nextElement() }
      : { done: true, value: undefined };
  }

  [Symbol.iterator](): this {
    return this;
  }
}
