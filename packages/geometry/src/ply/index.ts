import type { Format } from '@mathbus/core';
import { readPly } from './read.js';
import { writePly } from './write.js';

/** The options of `ply.write`. */
export interface PlyOptions {
  /** Write text. Default false: little-endian binary. Both hold every digit. */
  ascii?: boolean | undefined;
}

/** PLY, text and binary in both byte orders, with any properties. Text is written as a string, and binary as bytes. */
export const ply: Format<PlyOptions> = { name: 'ply', extensions: ['.ply'], read: readPly, write: writePly };
