import type { Format } from '@mathbus/core';
import { decodeText } from '@mathbus/core/adapter';
import { readClauses } from './read.js';
import { writeClauses } from './write.js';

/** DIMACS CNF. A file reads as a `ClauseSet`. Any propositional formula can be written. */
export const dimacs: Format<unknown, string> = {
  name: 'dimacs',
  extensions: ['.cnf', '.dimacs'],
  read: (input, options) => readClauses(decodeText(input, options), options),
  write: writeClauses,
};
