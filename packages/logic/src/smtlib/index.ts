import type { Format } from '@mathbus/core';
import { decodeText } from '@mathbus/core/adapter';
import type { SortOptions } from '../problem/problem.js';
import { readScript } from './read.js';
import { writeScript } from './write.js';

export type { SortOptions };

/** SMT-LIB 2.6. A script reads as a `Script`. A bare formula is written as a whole script that asks if it can hold. */
export const smtlib: Format<SortOptions, string> = {
  name: 'smtlib',
  extensions: ['.smt2', '.smt'],
  read: (input, options) => readScript(decodeText(input, options), options),
  write: writeScript,
};
