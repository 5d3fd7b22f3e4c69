/** Moving data between vertices, faces and corners. */
import type { NumericArray } from '@mathbus/core';
import { quote } from '@mathbus/core/adapter';
import type { Channel, Mesh } from '../terms/types.js';
import { cornerCount, cornersOf, eachFace, faceCount, vertexCount } from './faces.js';

const FULL_SCALE = new Map([
  ['Int8Array', 127],
  ['Uint8Array', 255],
  ['Uint8ClampedArray', 255],
  ['Int16Array', 32767],
  ['Uint16Array', 65535],
  ['Int32Array', 2 ** 31 - 1],
  ['Uint32Array', 2 ** 32 - 1],
]);

const NOUNS = new Map([
  ['normal', 'normals'],
  ['color', 'colours'],
  ['uv', 'texture coordinates'],
]);

/** What a message calls a channel. */
export function describeChannel({ per, name }: Channel): string {
  return `${per} ${NOUNS.get(name) ?? `data ${quote(name)}`}`;
}

/** The integer that stands for 1 in a normalized array. */
export function fullScale(values: NumericArray): number {
  return FULL_SCALE.get(values[Symbol.toStringTag]) ?? 1;
}

/** The numbers that a channel stands for. */
export function realValues({
  values,
  normalized,
}: Pick<Channel, 'values' | 'normalized'>): Float32Array | Float64Array {
  if (values instanceof Float32Array || values instanceof Float64Array) return values;
  const scale = normalized ? fullScale(values) : 1;
  const reals = new Float64Array(values.length);
  for (let i = 0; i < reals.length; i++) {
    reals[i] = normalized ? Math.max(-1, Number(values[i]) / scale) : Number(values[i]);
  }
  return reals;
}

/** Zeros, in an array of the same type. */
export function arrayLike<T extends NumericArray>(model: T, length: number): T {
  // Node's Buffer is a Uint8Array whose constructor is deprecated.
  const type = model instanceof Uint8Array ? Uint8Array : model.constructor;
  return new (type as new (length: number) => T)(length);
}

/** The given rows of a table. Row -1 is zeros. */
export function gather<T extends NumericArray>(values: T, width: number, rows: ArrayLike<number>): T {
  const result = arrayLike(values, rows.length * width);
  for (let i = 0; i < rows.length; i++) {
    const from = rows[i]! * width;
    if (from >= 0) for (let k = 0; k < width; k++) result[i * width + k] = values[from + k]!;
  }
  return result;
}

/** The row of a channel that each corner uses, or -1. */
export function cornerRows(mesh: Mesh, channel: Channel): Int32Array {
  if (channel.rows) return channel.rows;
  if (channel.per === 'vertex') return new Int32Array(cornersOf(mesh));
  const rows = new Int32Array(cornerCount(mesh));
  eachFace(mesh, (start, size, face) => rows.fill(face, start, start + size));
  return rows;
}

export function sameRow({ values, width }: Channel, a: number, b: number): boolean {
  if (a === b) return true;
  for (let k = 0; k < width; k++) if (!Object.is(values[a * width + k], values[b * width + k])) return false;
  return true;
}

/** The same data held for each vertex or each face, if all the corners of each one agree. */
export function heldPer(per: 'vertex' | 'face', mesh: Mesh, channel: Channel): Channel | undefined {
  if (channel.per === per) return channel;
  const rows = cornerRows(mesh, channel);
  const owners = cornerRows(mesh, { ...channel, per, rows: undefined });
  const chosen = new Int32Array(per === 'vertex' ? vertexCount(mesh) : faceCount(mesh)).fill(-1);
  for (let corner = 0; corner < rows.length; corner++) {
    const row = rows[corner]!;
    const owner = owners[corner]!;
    if (row < 0 || (chosen[owner]! >= 0 && !sameRow(channel, chosen[owner]!, row))) return undefined;
    chosen[owner] = row;
  }
  return { ...channel, per, values: gather(channel.values, channel.width, chosen), rows: undefined };
}
