/** Where each function is defined over the reals. */
import { declarations } from './declarations.js';
import type { Entry } from './entry.js';
import { DOMAINS } from './facets.js';

export const domains: ReadonlyMap<string, Entry['domain']> = new Map(
  Array.from(declarations.keys(), (key, i) => [key, DOMAINS[i]!]),
);
