import type { Format } from '@mathbus/core';
import { readOff } from './read.js';
import { writeOff } from './write.js';

/** The options of `off.write`. */
export interface OffOptions {
  /** Write text. Default true. Binary OFF holds single precision only, and few programs read it. */
  ascii?: boolean | undefined;
}

/** Geomview's Object File Format, text and binary, in any dimension, with normals, colours and texture coordinates. */
export const off: Format<OffOptions> = { name: 'off', extensions: ['.off'], read: readOff, write: writeOff };
