import type { Format } from '@mathbus/core';
import { readObj } from './read.js';
import { writeObj } from './write.js';

/** Wavefront OBJ: polygons, lines and points, with normals, texture coordinates, vertex colours and groups. */
export const obj: Format<unknown, string> = {
  name: 'obj',
  extensions: ['.obj'],
  read: readObj,
  write: writeObj,
};
