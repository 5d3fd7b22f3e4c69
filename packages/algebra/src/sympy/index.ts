import type { Format } from '@mathbus/core';
import { onlyTerm } from '@mathbus/core/adapter';
import type { SympyOptions } from './names.js';
import { readSympy } from './read.js';
import { writeSympy } from './write.js';

export type { SympyOptions };

/** SymPy as text. Reads what `str` and `srepr` print, evaluating nothing, and writes what `sympify` takes. */
export const sympy: Format<SympyOptions, string> & Required<Pick<Format<SympyOptions>, 'readAll'>> = {
  name: 'sympy',
  extensions: ['.sympy'],
  concatenates: true,
  read: (input, options) => onlyTerm(readSympy(input, options)),
  readAll: readSympy,
  write: writeSympy,
};
