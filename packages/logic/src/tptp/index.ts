import type { Format } from '@mathbus/core';
import type { SortOptions } from '../problem/problem.js';
import { readProblem, type IncludeOptions } from './read.js';
import { writeProblem, type RoleOptions } from './write.js';

/** What the TPTP format accepts, beyond the options of every format. */
export interface TptpOptions extends IncludeOptions, RoleOptions, SortOptions {}

/** TPTP's first-order languages: CNF, FOF and TFF. A problem reads as a `Script` of `NamedFormula`s. */
export const tptp: Format<TptpOptions, string> = {
  name: 'tptp',
  extensions: ['.p', '.ax', '.tptp'],
  read: readProblem,
  write: writeProblem,
};
