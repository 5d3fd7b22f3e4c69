import type { Format } from '@mathbus/core';
import { onlyTerm } from '@mathbus/core/adapter';
import type { SharingOptions } from '../dictionaries/serialize.js';
import { readOpenMath } from './read.js';
import { writeOpenMath } from './write.js';

export type { SharingOptions };

/** OpenMath's XML encoding. `readAll` gives each `OMOBJ` in a document, such as a content dictionary. */
export const openmath: Format<SharingOptions, string> & Required<Pick<Format, 'readAll'>> = {
  name: 'openmath',
  extensions: ['.om', '.ocd'],
  concatenates: true,
  read: (input, options) => onlyTerm(readOpenMath(input, options)),
  readAll: readOpenMath,
  write: writeOpenMath,
};
