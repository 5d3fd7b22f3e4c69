import { fold, MathBusError, type Node } from '@mathbus/core';
import { gather, sameRow } from '../mesh/channels.js';
import { cornersOf, faceCount, vertexCount } from '../mesh/faces.js';
import { emptyTable, firstEqualRows, mix, renumber } from '../mesh/rows.js';
import { termOf } from '../terms/build.js';
import { membersOf, workOn } from '../terms/parts.js';
import type { Channel, Shape, Vertices } from '../terms/types.js';
import { viewOf } from '../terms/view.js';

/** A term with each geometry that holds no other replaced. Collections and features stay as they are. */
export function mapShapes(root: Node, replace: (term: Node) => Node): Node {
  const visit = (term: Node, members: Node[]): Node => {
    if (term.labelName() === 'GeoCollection') return term.withChildren(members);
    if (term.labelName() !== 'GeoFeature') return replace(term);
    return term.withChildren([...members, ...term.children().slice(members.length)]);
  };
  return workOn(root, () => fold(root, visit, membersOf));
}

/**
 * Joins the vertices of each mesh, complex or cloud that are equal, or that differ by at most `tolerance`
 * (default 0) on every axis. Vertex data that differs across a join becomes corner data, so none is lost.
 */
export function weld(term: Node, options: { readonly tolerance?: number | undefined } = {}): Node {
  const { tolerance = 0 } = options;
  if (!(tolerance >= 0 && tolerance < Infinity))
    throw new MathBusError('usage', 'tolerance must be a number that is 0 or more');
  return mapShapes(term, (part) => {
    const view = viewOf(part);
    if (view.kind !== 'mesh' && view.kind !== 'complex' && view.kind !== 'points') return part;
    const result = termOf(welded(view, tolerance));
    for (const name of part.attributeNames()) result.setAttribute(name, part.getAttribute(name));
    return result;
  });
}

export function welded<T extends Shape>(shape: T, tolerance: number): T {
  let firsts = tolerance === 0 ? firstEqual(shape) : firstNear(shape, tolerance);
  const agrees = (channel: Channel): boolean =>
    firsts.every((first, vertex) => sameRow(channel, first, vertex));
  if (faceCount(shape) === 0) {
    // With no corners to hold it, a point whose data differs must stay apart.
    const data = shape.data.filter((channel) => channel.per === 'vertex');
    firsts = firsts.map((first, vertex) =>
      data.every((channel) => sameRow(channel, first, vertex)) ? first : vertex,
    );
  }
  const { kept, numbers } = renumber(firsts);
  const corners = cornersOf(shape);
  const data = shape.data.map((channel): Channel => {
    if (channel.per !== 'vertex') return channel;
    if (agrees(channel)) return { ...channel, values: gather(channel.values, channel.width, kept) };
    return { ...channel, per: 'corner', rows: new Int32Array(corners) };
  });
  const coordinates = gather(shape.coordinates, shape.dimension, kept);
  return {
    ...shape,
    coordinates,
    data,
    [shape.kind === 'complex' ? 'simplices' : 'indices']: gather(numbers, 1, corners),
  };
}

function firstEqual({ coordinates, dimension }: Vertices): Uint32Array {
  // Adding 0 turns -0 into 0, so that equal numbers have equal bits.
  const words = new Uint32Array(coordinates.map((x) => x + 0).buffer);
  return firstEqualRows(words, (dimension * coordinates.BYTES_PER_ELEMENT) / 4);
}

/** Kept vertices are hashed by their cell in a grid over the first three axes. Most searches touch one cell. */
function firstNear(vertices: Vertices, tolerance: number): Uint32Array {
  const { coordinates, dimension } = vertices;
  const firsts = new Uint32Array(vertexCount(vertices));
  const heads = emptyTable(firsts.length);
  const next = new Int32Array(firsts.length);
  const bits = new Uint32Array(2);
  const cell = new Float64Array(bits.buffer);
  const cellOf = (vertex: number, axis: number, shift: number): number =>
    axis < dimension
      ? Math.round((coordinates[vertex * dimension + axis]! + shift) / (8 * tolerance)) + 0
      : 0;
  const slotOf = (x: number, y: number, z: number): number =>
    [x, y, z].reduce((hash, place) => ((cell[0] = place), mix(mix(hash, bits[0]!), bits[1]!)), 0) &
    (heads.length - 1);
  const near = (a: number, b: number): boolean => {
    for (let axis = 0; axis < dimension; axis++) {
      const [p, q] = [coordinates[a * dimension + axis]!, coordinates[b * dimension + axis]!];
      if (!Object.is(p, q) && !(Math.abs(p - q) <= tolerance)) return false;
    }
    return true;
  };
  const reach = (vertex: number, axis: number): number[] => {
    const [low, high] = [cellOf(vertex, axis, -tolerance), cellOf(vertex, axis, tolerance)];
    return low < high ? [low, high] : [low];
  };
  for (let vertex = 0; vertex < firsts.length; vertex++) {
    let first = vertex;
    for (const x of reach(vertex, 0)) {
      for (const y of reach(vertex, 1)) {
        for (const z of reach(vertex, 2)) {
          for (let other = heads[slotOf(x, y, z)]!; other >= 0; other = next[other]!) {
            if (other < first && near(other, vertex)) first = other;
          }
        }
      }
    }
    firsts[vertex] = first;
    if (first !== vertex) continue;
    const slot = slotOf(cellOf(vertex, 0, 0), cellOf(vertex, 1, 0), cellOf(vertex, 2, 0));
    next[vertex] = heads[slot]!;
    heads[slot] = vertex;
  }
  return firsts;
}
