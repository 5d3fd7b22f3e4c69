/** Polygons → triangles. Earcut does all that is not convex. */
import earcut from 'earcut';
import type { Channel, Mesh, Polygon, Vertices } from '../terms/types.js';
import { gather } from './channels.js';
import { cornersOf, eachFace, faceCount, sequence, vertexCount } from './faces.js';

/**
 * A polygon in the plane of two coordinate axes, as x and y in turn. The axes are those on which its first
 * `outer` vertices enclose the most area, in the order that makes them run anticlockwise.
 */
function project({ coordinates, dimension }: Vertices, ring: ArrayLike<number>, outer: number): number[] {
  const origin = ring[0]! * dimension;
  const at = (i: number, axis: number): number =>
    coordinates[ring[i]! * dimension + axis]! - coordinates[origin + axis]!;
  let [best, xAxis, yAxis] = [0, 0, Math.min(1, dimension - 1)];
  const axes = dimension <= 3 ? dimension : 0;
  // In more dimensions, some best plane includes the axis along which the ring reaches furthest.
  const firsts = axes > 0 ? [0, 1].slice(0, axes) : [longestAxis(at, outer, dimension)];
  for (const a of firsts) {
    for (let b = axes > 0 ? a + 1 : 0; b < dimension; b++) {
      let area = 0;
      for (let i = 1; i + 1 < outer; i++) area += at(i, a) * at(i + 1, b) - at(i, b) * at(i + 1, a);
      if (Math.abs(area) > best) [best, xAxis, yAxis] = area > 0 ? [area, a, b] : [-area, b, a];
    }
  }
  const flat: number[] = [];
  for (let i = 0; i < ring.length; i++) flat.push(at(i, xAxis), at(i, yAxis));
  return flat;
}

function longestAxis(at: (i: number, axis: number) => number, count: number, dimension: number): number {
  let [reach, longest] = [0, 0];
  for (let axis = 0; axis < dimension; axis++) {
    for (let i = 1; i < count; i++)
      if (Math.abs(at(i, axis)) > reach) [reach, longest] = [Math.abs(at(i, axis)), axis];
  }
  return longest;
}

/** Twice the signed area of a triangle. */
function turn(flat: readonly number[], a: number, b: number, c: number): number {
  const x = flat[2 * a]!;
  const y = flat[2 * a + 1]!;
  return (flat[2 * b]! - x) * (flat[2 * c + 1]! - y) - (flat[2 * b + 1]! - y) * (flat[2 * c]! - x);
}

/** Triangles that run the same way round as the outer ring, as places in `ring`. */
function cut(vertices: Vertices, ring: ArrayLike<number>, holes: number[]): number[] {
  const size = holes[0] ?? ring.length;
  if (size < 3) return [];
  const flat = project(vertices, ring, size);
  const fan: number[] = [];
  let fans = holes.length === 0;
  for (let i = 1; i + 1 < size; i++) {
    fan.push(0, i, i + 1);
    fans &&= turn(flat, 0, i, i + 1) > 0 && turn(flat, i, i + 1, (i + 2) % size) >= 0;
  }
  if (fans || !flat.every(Number.isFinite)) return fan;
  const triangles = earcut(flat, holes);
  for (let i = 0; i < triangles.length; i += 3) {
    const [a, b, c] = [triangles[i]!, triangles[i + 1]!, triangles[i + 2]!];
    if (turn(flat, a, b, c) < 0) [triangles[i + 1], triangles[i + 2]] = [c, b];
  }
  return holes.length > 0 ? triangles : withSlivers(triangles, size);
}

/**
 * Earcut skips corners that lie on a straight side, which would open a crack against the next face. This puts
 * each back, by splitting the triangle on that side, so that an n-gon always gives n - 2 triangles.
 */
function withSlivers(triangles: number[], size: number): number[] {
  if (triangles.length >= 3 * (size - 2)) return triangles;
  if (triangles.length === 0) triangles.push(0, 1, 2);
  const used = new Set(triangles);
  const nextUsed = new Map(
    [...used].sort((a, b) => a - b).map((a, i, all) => [a, all[(i + 1) % all.length]!]),
  );
  for (let t = 0; t < triangles.length; t += 3) {
    for (let side = 0; side < 3; side++) {
      const [a, b, c] = [0, 1, 2].map((k) => triangles[t + ((side + k) % 3)]!) as [number, number, number];
      const skipped = (a + 1) % size;
      if (nextUsed.get(a) !== b || skipped === b) continue;
      nextUsed.set(a, skipped).set(skipped, b);
      triangles[t + ((side + 1) % 3)] = skipped;
      triangles.push(skipped, b, c);
    }
  }
  return triangles;
}

/** The vertices of triangles that cover a polygon and not its holes. */
export function polygonTriangles(polygon: Polygon): Uint32Array {
  const holes: number[] = [];
  let start = 0;
  polygon.ringSizes.forEach((size, ring) => {
    if (ring > 0 && size > 0) holes.push(start);
    start += size;
  });
  return Uint32Array.from(cut(polygon, sequence(vertexCount(polygon)), holes));
}

/** The same surface in triangles, with its data and groups. Loose edges and points are left out. */
export function triangulated(mesh: Mesh): Mesh {
  if (!mesh.faceSizes) return mesh;
  const vertices = cornersOf(mesh);
  const corners: number[] = [];
  const faces: number[] = [];
  const firstTriangle = new Uint32Array(faceCount(mesh) + 1);
  eachFace(mesh, (start, size, face) => {
    const places = size === 3 ? [0, 1, 2] : cut(mesh, vertices.subarray(start, start + size), []);
    for (const place of places) corners.push(start + place);
    while (faces.length < corners.length / 3) faces.push(face);
    firstTriangle[face + 1] = faces.length;
  });
  const data = mesh.data.map((channel): Channel => {
    if (channel.rows) return { ...channel, rows: gather(channel.rows, 1, corners) };
    return channel.per === 'face'
      ? { ...channel, values: gather(channel.values, channel.width, faces) }
      : channel;
  });
  const groups = mesh.groups.map((group) => {
    const start = firstTriangle[group.start]!;
    return { ...group, start, count: firstTriangle[group.start + group.count]! - start };
  });
  return { ...mesh, indices: gather(vertices, 1, corners), faceSizes: undefined, data, groups };
}
