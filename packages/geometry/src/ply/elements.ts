/** A mesh → the elements of a PLY file. */
import { MathBusError, type Node, type NumericArray } from '@mathbus/core';
import { quote } from '@mathbus/core/adapter';
import { SCALARS, type Scalar } from '../files/source.js';
import { describeChannel, gather, heldPer, realValues } from '../mesh/channels.js';
import { cornersOf, eachFace, faceCount, vertexCount } from '../mesh/faces.js';
import type { Lose } from '../mesh/merge.js';
import { entriesOf } from '../terms/records.js';
import type { Channel, Mesh } from '../terms/types.js';
import { CHANNEL_PROPERTIES, CORNER_PREFIX, holdsIndices, isNormalized, OTHER_ELEMENTS } from './names.js';

/** Every `stride`th value from `start`: one for each row, or for a list as many as `sizes` says. */
interface OutputProperty {
  readonly type: Scalar;
  readonly values: ArrayLike<number>;
  readonly sizes: ArrayLike<number> | undefined;
  readonly start: number;
  readonly stride: number;
}

export interface OutputElement {
  readonly name: string;
  readonly count: number;
  readonly properties: Map<string, OutputProperty>;
}

/** Undefined for 64-bit integers, which PLY lacks. */
function property(
  values: NumericArray,
  sizes?: ArrayLike<number>,
  start = 0,
  stride = 1,
): OutputProperty | undefined {
  const name = values[Symbol.toStringTag].replace('Clamped', '');
  const type = Object.values<Scalar>(SCALARS).find(({ array }) => array.name === name);
  return type && { type, values: values as ArrayLike<number>, sizes, start, stride };
}

function isName(name: string): boolean {
  return /^[^\s\p{Cc}\p{Cs}#\\]+$/u.test(name);
}

/** Adds all the properties, or if any cannot be written, none. */
function add({ properties }: OutputElement, added: [string, OutputProperty | undefined][]): boolean {
  const fits = added.every(
    ([name, column]) =>
      column &&
      isName(name) &&
      !properties.has(name) &&
      (name === name.toLowerCase() || !properties.has(name.toLowerCase())),
  );
  if (fits) for (const [name, column] of added) properties.set(name, column!);
  return fits;
}

export function elementsOf(mesh: Mesh, lose: Lose): OutputElement[] {
  const vertex: OutputElement = { name: 'vertex', count: vertexCount(mesh), properties: new Map() };
  add(
    vertex,
    ['x', 'y', 'z'].map((name, axis) => [name, property(mesh.coordinates, undefined, axis, 3)]),
  );
  const count = faceCount(mesh);
  const edges = mesh.faceSizes?.every((size) => size === 2) ?? false;
  const face: OutputElement = { name: edges ? 'edge' : 'face', count, properties: new Map() };
  const corners = new Int32Array(cornersOf(mesh));
  if (edges)
    add(
      face,
      [0, 1].map((end) => [`vertex${end + 1}`, property(corners, undefined, end, 2)]),
    );
  else add(face, [['vertex_indices', property(corners, mesh.faceSizes ?? new Uint8Array(count).fill(3))]]);

  for (const given of mesh.data) {
    if (given.rows?.every((row) => row < 0)) continue;
    const channel = given.rows
      ? (heldPer('vertex', mesh, given) ??
        (given.name === 'uv' ? undefined : heldPer('face', mesh, given)) ??
        given)
      : given;
    const added = channel.rows ? cornerList(mesh, channel) : scalars(channel);
    if (!added || !add(channel.per === 'vertex' ? vertex : face, added)) lose(describeChannel(given));
  }
  const elements = new Map((count > 0 ? [vertex, face] : [vertex]).map((element) => [element.name, element]));
  const others = mesh.properties.get(OTHER_ELEMENTS);
  for (const [name, columns] of others ? entriesOf(others) : []) {
    for (const [key, term] of entriesOf(columns)) {
      const column = otherProperty(term);
      const rows = (column?.sizes ?? column?.values)?.length;
      const element = elements.get(name) ?? { name, count: rows ?? 0, properties: new Map() };
      const inRange =
        !holdsIndices(name, key) || areIndices(column, name === 'tristrips' ? -1 : 0, vertex.count);
      if (isName(name) && inRange && rows === element.count && add(element, [[key, column]]))
        elements.set(name, element);
      else lose(`the property ${quote(key)} of ${quote(name)}`);
    }
  }
  return [...elements.values()];
}

function areIndices(column: OutputProperty | undefined, least: number, vertices: number): boolean {
  const fits = (index: number): boolean => Number.isInteger(index) && index >= least && index < vertices;
  return Array.from(column?.values ?? []).every(fits) && !Array.from(column?.sizes ?? []).includes(0);
}

/** Integers stay as they are if a reader would take them for what they mean. */
function storedValues(channel: Channel): NumericArray {
  const { name, values, normalized = false } = channel;
  return normalized === isNormalized(name, values[Symbol.toStringTag]) ? values : realValues(channel);
}

function scalars(channel: Channel): [string, OutputProperty | undefined][] {
  const { name, width } = channel;
  const values = storedValues(channel);
  const names =
    CHANNEL_PROPERTIES.find(([known, properties]) => known === name && properties.length === width)?.[1] ??
    Array.from({ length: width }, (_, k) => (width === 1 ? name : `${name}_${k}`));
  return names.map((key, k) => [key, property(values, undefined, k, width)]);
}

/** Undefined if a face has data at some of its corners and not at others. */
function cornerList(mesh: Mesh, channel: Channel): [string, OutputProperty | undefined][] | undefined {
  const { name, width } = channel;
  const rows = channel.rows!;
  const sizes = new Uint32Array(faceCount(mesh));
  eachFace(
    mesh,
    (start, size, face) => (sizes[face] = rows.subarray(start, start + size).includes(-1) ? 0 : size * width),
  );
  const values = gather(
    storedValues(channel),
    width,
    rows.filter((row) => row >= 0),
  );
  if (sizes.reduce((sum, size) => sum + size, 0) !== values.length) return undefined;
  return [[name === 'uv' && width === 2 ? 'texcoord' : CORNER_PREFIX + name, property(values, sizes)]];
}

function otherProperty(term: Node): OutputProperty | undefined {
  if (term.labelName() !== 'Tuple') return property(term.arrayValue());
  const [sizes, values] = [term.child(1).arrayValue(), term.child(2).arrayValue()];
  if (sizes instanceof Uint32Array && sizes.reduce((sum, size) => sum + size, 0) === values.length)
    return property(values, sizes);
  throw new MathBusError('invalid-term', 'the sizes of a list do not add up to its values', { term });
}
