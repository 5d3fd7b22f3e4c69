import type { Node } from '@mathbus/core';
import type { Sort } from './sorts.js';

/** What a writer adds to the analysis that all of them share. */
export interface Dialect {
  /** The format's name, for messages. */
  readonly name: string;
  /** Whether it has `let`, annotations and `define-fun`. If not, they are resolved away. */
  readonly keepsScripts: boolean;
  /** The sort of a name that nothing constrains. Default: that of numbers. */
  readonly defaultSort?: Sort;
  /** The operator of its own with which a term was read, where the shared lowering would choose another. */
  spelled?(term: Node): Spelled | undefined;
}

export interface Spelled {
  readonly head: Node;
  readonly operands: readonly Node[];
  /** Default: the sort of the last operand. */
  readonly sort?: Sort;
}
