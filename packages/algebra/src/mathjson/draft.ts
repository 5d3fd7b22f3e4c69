import type { Node, WriteOptions } from '@mathbus/core';

/** MathJSON in which terms stand for the parts that are still to be written. */
export type Draft = Node | string | number | readonly Draft[] | { readonly [key: string]: Draft };

/** What the handlers of the writer share. */
export interface Writing {
  readonly options: WriteOptions | undefined;
  /** The symbol for a variable. */
  symbol(term: Node): string;
}

/** Drafts a term of one label, or gives undefined to leave it to the table of operators. */
export type Drafter = (term: Node, writing: Writing) => Draft | undefined;
