/** Counting and walking the faces of any shape. */
import type { Indices, Mesh, Shape, Vertices } from '../terms/types.js';

export function vertexCount({ coordinates, dimension }: Vertices): number {
  return coordinates.length / dimension;
}

/** Simplices count as faces, and a polygon is one. */
export function faceCount(shape: Shape): number {
  if (shape.kind === 'mesh') return shape.faceSizes?.length ?? cornerCount(shape) / 3;
  if (shape.kind === 'complex') return shape.simplices.length / (shape.intrinsicDimension + 1);
  return shape.kind === 'polygon' ? 1 : 0;
}

export function cornerCount(shape: Shape): number {
  if (shape.kind === 'complex') return shape.simplices.length;
  return shape.kind === 'mesh' && shape.indices ? shape.indices.length : vertexCount(shape);
}

/** 0, 1, 2 and so on. */
export function sequence(length: number): Uint32Array {
  const numbers = new Uint32Array(length);
  for (let i = 0; i < length; i++) numbers[i] = i;
  return numbers;
}

/** The vertex at each corner. */
export function cornersOf(shape: Shape): Indices {
  if (shape.kind === 'complex') return shape.simplices;
  return (shape.kind === 'mesh' && shape.indices) || sequence(vertexCount(shape));
}

/** Gives `visit` the first corner, the size and the number of each face. */
export function eachFace(mesh: Mesh, visit: (start: number, size: number, face: number) => void): void {
  const count = faceCount(mesh);
  for (let face = 0, start = 0; face < count; face++) {
    const size = mesh.faceSizes ? mesh.faceSizes[face]! : 3;
    visit(start, size, face);
    start += size;
  }
}

/** The two ends of each loose edge. */
export function looseEdges(mesh: Mesh): Uint32Array {
  if (!mesh.faceSizes) return new Uint32Array(0);
  const corners = cornersOf(mesh);
  const ends: number[] = [];
  eachFace(mesh, (start, size) => {
    if (size === 2) ends.push(corners[start]!, corners[start + 1]!);
  });
  return Uint32Array.from(ends);
}

/** Whether a polyline ends where it starts. */
export function isLoop({ coordinates, dimension }: Vertices): boolean {
  const last = coordinates.length - dimension;
  return last > dimension && coordinates.subarray(0, dimension).every((x, i) => x === coordinates[last + i]);
}
