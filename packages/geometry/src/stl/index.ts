import type { Format } from '@mathbus/core';
import { readStl } from './read.js';
import { writeStl } from './write.js';

/** The options of `stl.write`. */
export interface StlOptions {
  /** Write text, or binary. Default: binary, unless that would round a coordinate or merge solids. */
  ascii?: boolean | undefined;
}

/** STL, text and binary: triangles that share no vertices. Text is written as a string, and binary as bytes. */
export const stl: Format<StlOptions> = { name: 'stl', extensions: ['.stl'], read: readStl, write: writeStl };
