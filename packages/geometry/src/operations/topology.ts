import { Node, type Limits } from '@mathbus/core';
import { checkFaceCount, distinct, facetsOf, proper, rimOf, sidesOf, unpaired } from '../mesh/chains.js';
import { gather } from '../mesh/channels.js';
import { cornersOf, eachFace, faceCount, isLoop, looseEdges, vertexCount } from '../mesh/faces.js';
import { firstEqualRows, renumber } from '../mesh/rows.js';
import { collection, termOf } from '../terms/build.js';
import { eachGeometry, workOn } from '../terms/parts.js';
import type { Indices, Mesh, Shape, SimplicialComplex } from '../terms/types.js';
import { NO_DATA, viewOf } from '../terms/view.js';
import { mapShapes, welded } from './weld.js';

/** A mesh without indices, as from STL, does not say which corners meet, so their positions decide. */
export function connected(mesh: Mesh): Mesh {
  return mesh.indices ? mesh : welded({ ...mesh, data: [] }, 0);
}

/**
 * The boundary of each shape, as a `GeoSimpComplex` of one dimension less: the sides that belong to an odd number
 * of faces or simplices. It has no simplices when the shape is closed.
 */
export function boundary(term: Node): Node {
  return mapShapes(term, (part) => {
    const view = viewOf(part);
    if (!('dimension' in view) || view.dimension === 0) return collection([]);
    const rims = rimsOf(view).map(termOf);
    return rims.length === 1 ? rims[0]! : collection(rims);
  });
}

function rimsOf(shape: Shape): SimplicialComplex[] {
  const count = vertexCount(shape);
  switch (shape.kind) {
    case 'complex': {
      const width = shape.intrinsicDimension + 1;
      return [
        width > 1
          ? complexOn(shape, width - 2, rimOf(shape.simplices, width))
          : complexOn(shape, 0, new Uint32Array(0)),
      ];
    }
    case 'mesh': {
      const mesh = connected(shape);
      const [sides, edges] = [sidesOf(mesh), looseEdges(mesh)];
      const ends = edges.length > 0 ? [complexOn(mesh, 0, rimOf(edges, 2))] : [];
      return sides.length === 0 && ends.length > 0 ? ends : [complexOn(mesh, 1, unpaired(sides, 2)), ...ends];
    }
    case 'polygon':
      return [
        complexOn(
          shape,
          1,
          sidesOf({ ...shape, kind: 'mesh', indices: undefined, faceSizes: shape.ringSizes }),
        ),
      ];
    default: {
      const open = shape.kind === 'polyline' && count > 1 && !isLoop(shape);
      return [complexOn(shape, 0, Uint32Array.from(open ? [0, count - 1] : []))];
    }
  }
}

/** A complex with only the vertices that its simplices use. */
function complexOn(shape: Shape, intrinsicDimension: number, corners: Indices): SimplicialComplex {
  const { kept, numbers } = renumber(firstEqualRows(corners, 1));
  const used = gather(corners, 1, kept);
  const data = shape.data
    .filter((channel) => channel.per === 'vertex')
    .map((channel) => ({ ...channel, values: gather(channel.values, channel.width, used) }));
  const { dimension } = shape;
  const coordinates = gather(shape.coordinates, dimension, used);
  return {
    ...NO_DATA,
    kind: 'complex',
    intrinsicDimension,
    dimension,
    coordinates,
    simplices: numbers,
    data,
  };
}

/** Vertices - edges + faces - ..., as a `LongInteger`. The members of a collection count as disjoint. */
export function eulerCharacteristic(term: Node, limits?: Limits): Node {
  let sum = 0;
  workOn(term, () =>
    eachGeometry(term, limits, (view) => {
      if (view.kind === 'symbolicPoint') sum++;
      else if ('dimension' in view && view.coordinates.length > 0) sum += characteristicOf(view);
    }),
  );
  return Node.integer(sum);
}

function characteristicOf(shape: Shape): number {
  if (shape.kind === 'polyline') return isLoop(shape) ? 0 : 1;
  if (shape.kind === 'polygon') return 2 - shape.ringSizes.filter((size) => size > 0).length;
  if (shape.kind === 'mesh' && faceCount(shape) > 0) return meshCharacteristic(connected(shape));
  if (shape.kind !== 'complex') return vertexCount(shape);
  let [sum, work] = [0, 0];
  let faces = shape.simplices;
  for (let width = shape.intrinsicDimension + 1; width > 0 && faces.length > 0; width--) {
    checkFaceCount((work += faces.length * width), shape.simplices.length);
    faces = distinct(faces, width);
    sum += ((width % 2 === 1 ? 1 : -1) * proper(faces, width).length) / width;
    faces = facetsOf(faces, width);
  }
  return sum;
}

function meshCharacteristic(mesh: Mesh): number {
  const corners = cornersOf(mesh);
  const [sides, loose] = [sidesOf(mesh), proper(looseEdges(mesh), 2)];
  const edges = new Uint32Array(sides.length + loose.length);
  edges.set(sides);
  edges.set(loose, sides.length);
  let faces = 0;
  eachFace(mesh, (start, size) => {
    // Welding can collapse a face to an edge or a point, as at the poles of a sphere.
    let steps = 0;
    for (let k = 0; k < size; k++) if (corners[start + k] !== corners[start + ((k + 1) % size)]) steps++;
    if (steps > 2) faces++;
  });
  return distinct(corners, 1).length - distinct(edges, 2).length / 2 + faces;
}
