import type { Format } from '@mathbus/core';
import { onlyTerm } from '@mathbus/core/adapter';
import { readSympy } from './read.js';
import { writeSympy } from './write.js';

/** SymPy as text. Reads what `str` and `srepr` print, evaluating nothing, and writes what `sympify` takes. */
export const sympy: Format<unknown, string> & Required<Pick<Format, 'readAll'>> = {
  name: 'sympy',
  extensions: ['.sympy'],
  concatenates: true,
  read: (input, options) => onlyTerm(readSympy(input, options)),
  readAll: readSympy,
  write: writeSympy,
};
