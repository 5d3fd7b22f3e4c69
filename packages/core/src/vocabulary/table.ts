/** Every entry of the vocabulary, whole. */
import type { Node } from '../term/node.js';
import { keyOf } from './declarations.js';
import { defined } from './defined.js';
import type { Entry } from './entry.js';
import { DOMAINS, MEANINGS } from './facets.js';

/** The entry of each function by its label, and of each constant by its name. */
export const entries: ReadonlyMap<string, Entry> = new Map(
  Array.from(defined, ([key, rest], i) => [key, { meaning: MEANINGS[i]!, domain: DOMAINS[i]!, ...rest }]),
);

/** The entry for a label, the name of a constant, or a node. */
export function entryOf(key: string | Node): Entry | undefined {
  return entries.get(typeof key === 'string' ? key : keyOf(key));
}
