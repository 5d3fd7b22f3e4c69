import type { Writer } from '@mathbus/core';
import { render, type TypesetOptions } from '../typeset/index.js';
import { latexPen, sourceOf } from './write.js';

/** Writes any term as one line of LaTeX for mathematics mode, without `$` signs. */
export const latex: Writer<TypesetOptions, string> = {
  name: 'latex',
  extensions: ['.tex', '.latex'],
  concatenates: true,
  write: (term, options) => render(term, options, latexPen, sourceOf) || '{}',
};
