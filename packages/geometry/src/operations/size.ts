/** Length, area and volume. All are Euclidean, in the units of the coordinates. */
import { MathBusError, Node, type Limits } from '@mathbus/core';
import { cancels, rimOf, sidesOf, unpaired } from '../mesh/chains.js';
import { cornersOf, faceCount, looseEdges, vertexCount } from '../mesh/faces.js';
import { meshOf } from '../mesh/merge.js';
import { triangulated } from '../mesh/triangulate.js';
import { partsOf, workOn } from '../terms/parts.js';
import type { Coordinates, Indices, Mesh, Shape, Vertices } from '../terms/types.js';
import { boxOf } from './bounds.js';
import { connected } from './topology.js';
import { welded } from './weld.js';

/** The length of curves, and of the boundaries of surfaces, as an `IEEEFloat`. */
export function length(term: Node, limits?: Limits): Node {
  return total(term, 'length', limits, lengthOf);
}

/** The area of surfaces, and of the boundaries of tetrahedral complexes, as an `IEEEFloat`. */
export function area(term: Node, limits?: Limits): Node {
  return total(term, 'area', limits, areaOf);
}

/**
 * The volume of complexes of dimension 3 or more, each in its own dimension, and the volume that closed surfaces
 * in space enclose, as an `IEEEFloat`. A mesh in space that is not closed is refused.
 */
export function volume(term: Node, limits?: Limits): Node {
  return total(term, 'volume', limits, (shape, part) => {
    const size = volumeOf(shape);
    if (size !== undefined) return size;
    const reason =
      'the surface encloses no volume: it is not closed, or its faces do not all run the same way round';
    throw new MathBusError('unsupported', reason, { term: part });
  });
}

function total(
  term: Node,
  who: string,
  limits: Limits | undefined,
  size: (shape: Shape, term: Node) => number,
): Node {
  return workOn(term, () =>
    Node.float(partsOf(term, who, limits).reduce((sum, part) => sum + size(part.shape, part.term), 0)),
  );
}

/** The dimension of the largest pieces of a shape. */
export function intrinsicDimensionOf(shape: Shape): number {
  if (shape.kind === 'complex') return shape.intrinsicDimension;
  if (shape.kind !== 'mesh') return { point: 0, points: 0, polyline: 1, polygon: 2 }[shape.kind];
  if (faceCount(shape) === 0) return 0;
  if (!shape.faceSizes || shape.faceSizes.some((size) => size > 2)) return 2;
  return shape.faceSizes.includes(2) ? 1 : 0;
}

function bareMesh(shape: Shape): Mesh {
  return meshOf({ ...shape, data: [], groups: [] }, () => undefined);
}

export function lengthOf(shape: Shape): number {
  if (intrinsicDimensionOf(shape) > 2) return 0;
  if (shape.kind === 'polygon') {
    return content(
      shape,
      sidesOf({ ...shape, kind: 'mesh', indices: undefined, faceSizes: shape.ringSizes }),
      1,
    );
  }
  const mesh = connected(bareMesh(shape));
  return content(mesh, looseEdges(mesh), 1) + content(mesh, unpaired(sidesOf(mesh), 2), 1);
}

export function areaOf(shape: Shape): number {
  if (shape.kind === 'complex' && shape.intrinsicDimension > 2) {
    return shape.intrinsicDimension === 3 ? content(shape, rimOf(shape.simplices, 4), 2) : 0;
  }
  return content(shape, cornersOf(triangulated(bareMesh(shape))), 2);
}

/** Undefined for a surface in space that is not closed. */
export function volumeOf(shape: Shape): number | undefined {
  const intrinsic = intrinsicDimensionOf(shape);
  if (shape.kind === 'complex' && intrinsic > 2) return content(shape, shape.simplices, intrinsic);
  if (intrinsic < 2 || shape.dimension < 3 || shape.kind === 'polygon' || vertexCount(shape) === 0) return 0;
  const mesh = bareMesh(shape);
  return shape.dimension === 3 && isClosed(mesh) ? enclosed(triangulated(mesh)) : undefined;
}

/** Seams do not open a surface, even where their two sides differ by rounding, as sin 0 and sin 2π do. */
function isClosed(mesh: Mesh): boolean {
  if (cancels(sidesOf(connected(mesh)))) return true;
  const { min, max } = boxOf([mesh])!;
  const extent = Math.max(...max.map((high, axis) => high - min[axis]!));
  const tolerance = extent * (mesh.coordinates instanceof Float32Array ? 1e-6 : 1e-12);
  return Number.isFinite(tolerance) && cancels(sidesOf(welded(mesh, tolerance)));
}

function enclosed(mesh: Mesh): number {
  const corners = cornersOf(mesh);
  // Measured from a vertex, since a far origin would cancel most of the digits.
  const at = (corner: number, axis: number): number =>
    mesh.coordinates[3 * corners[corner]! + axis]! - mesh.coordinates[3 * corners[0]! + axis]!;
  let sum = 0;
  for (let i = 0; i < corners.length; i += 3) {
    for (let x = 0; x < 3; x++) {
      const [y, z] = [(x + 1) % 3, (x + 2) % 3];
      sum += at(i, x) * (at(i + 1, y) * at(i + 2, z) - at(i + 1, z) * at(i + 2, y));
    }
  }
  return Math.abs(sum) / 6;
}

/** The total size of simplices of dimension `k`. Gram-Schmidt gives the height of each vertex over those before it. */
function content({ coordinates, dimension }: Vertices, simplices: Indices, k: number): number {
  if (k > dimension || simplices.length === 0) return 0;
  const edges = new Float64Array(k * dimension);
  const squares = new Float64Array(k);
  const dot = (a: number, b: number): number => {
    let sum = 0;
    for (let axis = 0; axis < dimension; axis++)
      sum += edges[a * dimension + axis]! * edges[b * dimension + axis]!;
    return sum;
  };
  const byCross = k === 2 && dimension <= 3;
  let [sum, lost] = [0, 0];
  for (let start = 0; start < simplices.length; start += k + 1) {
    const origin = simplices[start]! * dimension;
    let size = byCross ? triangleArea(coordinates, dimension, simplices, start) : 1;
    for (let i = 0; !byCross && i < k && size !== 0; i++) {
      const vertex = simplices[start + i + 1]! * dimension;
      for (let axis = 0; axis < dimension; axis++) {
        edges[i * dimension + axis] = coordinates[vertex + axis]! - coordinates[origin + axis]!;
      }
      for (let j = 0; j < i; j++) {
        const along = dot(i, j) / squares[j]!;
        for (let axis = 0; axis < dimension; axis++)
          edges[i * dimension + axis]! -= along * edges[j * dimension + axis]!;
      }
      size *= Math.sqrt((squares[i] = dot(i, i))) / (i + 1);
    }
    // Neumaier's summation: millions of small terms would otherwise lose their last digits.
    const next = sum + size;
    lost += sum >= size ? sum - next + size : size - next + sum;
    sum = next;
  }
  return Number.isFinite(sum) ? sum + lost : sum;
}

/** By the cross product, which is exact for the small integers that examples have. */
function triangleArea(coordinates: Coordinates, dimension: number, corners: Indices, start: number): number {
  const side = (corner: number, axis: number): number =>
    axis < dimension
      ? coordinates[corners[start + corner]! * dimension + axis]! -
        coordinates[corners[start]! * dimension + axis]!
      : 0;
  const minor = (a: number, b: number): number => side(1, a) * side(2, b) - side(1, b) * side(2, a);
  return Math.sqrt(minor(1, 2) ** 2 + minor(2, 0) ** 2 + minor(0, 1) ** 2) / 2;
}
