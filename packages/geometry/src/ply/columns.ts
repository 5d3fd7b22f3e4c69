/** The columns of a PLY file's elements → a mesh. */
import { Node } from '@mathbus/core';
import { Integers } from '../files/growing.js';
import type { ScalarArray } from '../files/source.js';
import { arrayLike } from '../mesh/channels.js';
import { recordOf } from '../terms/records.js';
import type { Channel, Coordinates, Mesh } from '../terms/types.js';
import { MAX_WIDTH } from '../terms/view.js';
import { CHANNEL_PROPERTIES, CORNER_PREFIX, isNormalized, OTHER_ELEMENTS } from './names.js';

export interface Column {
  readonly values: ScalarArray;
  /** For a list, the values in each row. */
  readonly sizes?: Uint32Array;
}

type Table = Map<string, Column>;

/** Takes from the tables what a mesh has a place for. What is left becomes a property. */
export function meshFrom(tables: Map<string, Table>): Mesh {
  const vertices = tables.get('vertex')!;
  const axes = hasScalars(vertices, ['z']) ? ['x', 'y', 'z'] : ['x', 'y'];
  const position = take(vertices, axes);
  const coordinates: Coordinates =
    position instanceof Float32Array || position instanceof Float64Array
      ? position
      : new Float64Array(position);
  const { indices, faceSizes, table } = takeFaces(tables);
  const data = takeChannels('vertex', vertices);
  if (table) data.push(...takeChannels('face', table), ...takeCorners(table, faceSizes!));
  const rest = [...tables].filter(([, columns]) =>
    [...columns.values()].some(({ values, sizes = values }) => sizes.length > 0),
  );
  const others = recordOf(
    rest.map(([name, columns]) => [
      name,
      recordOf(Array.from(columns, ([key, column]) => [key, columnTerm(column)])),
    ]),
  );
  const properties = new Map(rest.length > 0 ? [[OTHER_ELEMENTS, others]] : []);
  return {
    kind: 'mesh',
    dimension: axes.length,
    coordinates,
    indices,
    faceSizes,
    data,
    groups: [],
    properties,
  };
}

function columnTerm({ values, sizes }: Column): Node {
  return sizes ? Node.of('Tuple', Node.array(sizes), Node.array(values)) : Node.array(values);
}

function hasScalars(table: Table | undefined, names: readonly string[]): table is Table {
  return names.every((name) => table?.has(name) && !table.get(name)!.sizes);
}

/** Removes columns from a table, and gives them row by row. */
function take(table: Table, names: readonly string[]): ScalarArray {
  const columns = names.map((name) => table.get(name)!.values);
  for (const name of names) table.delete(name);
  const first = columns[0]!;
  const alike = columns.every((column) => column.constructor === first.constructor);
  const rows = arrayLike(alike ? first : new Float64Array(0), first.length * names.length);
  columns.forEach((column, k) => {
    for (let row = 0; row < column.length; row++) rows[row * names.length + k] = column[row]!;
  });
  return rows;
}

function takeIndexList(table: Table | undefined): Required<Column> | undefined {
  const name = ['vertex_indices', 'vertex_index'].find((key) => table?.get(key)?.sizes?.length);
  const column = name === undefined ? undefined : table!.get(name);
  if (name !== undefined) table!.delete(name);
  return column as Required<Column> | undefined;
}

/** The faces, or else the strips, or else the edges, and the table that has a row for each. */
function takeFaces(
  tables: Map<string, Table>,
): Pick<Mesh, 'indices' | 'faceSizes'> & { table?: Table | undefined } {
  const faces = takeIndexList(tables.get('face'));
  if (faces)
    return { indices: new Uint32Array(faces.values), faceSizes: faces.sizes, table: tables.get('face') };
  const strips = takeIndexList(tables.get('tristrips'));
  if (strips) return { indices: stripTriangles(strips), faceSizes: undefined };
  const edges = tables.get('edge');
  if (!hasScalars(edges, ['vertex1', 'vertex2']))
    return { indices: new Uint32Array(0), faceSizes: undefined };
  const indices = new Uint32Array(take(edges, ['vertex1', 'vertex2']));
  return { indices, faceSizes: new Uint32Array(indices.length / 2).fill(2), table: edges };
}

/** In a strip each vertex makes a triangle with the two before it, and -1 starts another. */
function stripTriangles({ values, sizes }: Required<Column>): Uint32Array {
  const indices = new Integers();
  let at = 0;
  for (const size of sizes) {
    for (let run = 0, end = at + size; at < end; at++) {
      run = values[at]! < 0 ? 0 : run + 1;
      if (run < 3) continue;
      const corners = run % 2 === 1 ? [at - 2, at - 1, at] : [at - 1, at - 2, at];
      if (new Set(corners.map((corner) => values[corner])).size === 3)
        for (const corner of corners) indices.push(values[corner]!);
    }
  }
  return indices.unsigned();
}

function takeChannels(per: 'vertex' | 'face', table: Table): Channel[] {
  const channels = new Map<string, Channel>();
  const alike = (names: readonly string[]): boolean =>
    hasScalars(table, names) &&
    names.every((name) => table.get(name)!.values.constructor === table.get(names[0]!)!.values.constructor);
  for (const key of table.keys()) {
    if (!hasScalars(table, [key])) continue;
    const known = CHANNEL_PROPERTIES.find(
      ([name, names]) => names.includes(key) && !channels.has(name) && alike(names),
    );
    let [name, names] = known ?? [key, [key]];
    if (!known && key.endsWith('_0')) {
      const [stem, run] = [key.slice(0, -2), [key]];
      while (run.length < MAX_WIDTH && alike([key, `${stem}_${run.length}`]))
        run.push(`${stem}_${run.length}`);
      if (run.length > 1 && !channels.has(stem) && !table.has(stem)) [name, names] = [stem, run];
    }
    if (channels.has(name)) continue;
    const values = take(table, names);
    channels.set(name, {
      per,
      name,
      width: names.length,
      values,
      normalized: isNormalized(name, values[Symbol.toStringTag]),
    });
  }
  return [...channels.values()];
}

/** Lists that hold one row for each corner of a face, or nothing. */
function takeCorners(table: Table, faceSizes: ArrayLike<number>): Channel[] {
  const channels: Channel[] = [];
  for (const [key, { values, sizes }] of table) {
    if (!sizes || (key !== 'texcoord' && !key.startsWith(CORNER_PREFIX))) continue;
    const first = sizes.findIndex((size) => size > 0);
    const width = sizes[first]! / faceSizes[first]!;
    if (
      !Number.isInteger(width) ||
      width > MAX_WIDTH ||
      sizes.some((size, face) => size > 0 && size !== width * faceSizes[face]!)
    )
      continue;
    const rows = new Integers();
    let row = 0;
    sizes.forEach((size, face) => {
      for (let k = 0; k < faceSizes[face]!; k++) rows.push(size > 0 ? row++ : -1);
    });
    const name = key === 'texcoord' ? 'uv' : key.slice(CORNER_PREFIX.length);
    channels.push({
      per: 'corner',
      name,
      width,
      values,
      rows: rows.done(),
      normalized: isNormalized(name, values[Symbol.toStringTag]),
    });
    table.delete(key);
  }
  return channels;
}
