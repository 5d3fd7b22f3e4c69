import type { Format } from '@mathbus/core';
import { onlyTerm } from '@mathbus/core/adapter';
import { readMathml } from './read.js';
import { writeMathml, type ContentMathmlOptions } from './write.js';

export type { ContentMathmlOptions };

/** Content MathML 2 and 3. `readAll` gives each formula in a document, such as an SBML, CellML or XHTML file. */
export const contentMathml: Format<ContentMathmlOptions, string> & Required<Pick<Format, 'readAll'>> = {
  name: 'content-mathml',
  extensions: ['.cmml', '.sbml', '.cellml'],
  concatenates: true,
  read: (input, options) => onlyTerm(readMathml(input, options)),
  readAll: readMathml,
  write: writeMathml,
};
