import { Node, type Limits } from '@mathbus/core';
import { faceCount, vertexCount } from '../mesh/faces.js';
import { partsOf, workOn } from '../terms/parts.js';
import { recordOf } from '../terms/records.js';
import type { Shape } from '../terms/types.js';
import { bounds } from './bounds.js';
import { areaOf, intrinsicDimensionOf, lengthOf, volumeOf } from './size.js';
import { eulerCharacteristic } from './topology.js';

/**
 * A `Record` of the measures that apply to a term: `vertices`, `faces`, `triangles`, `bounds`, `length`, `area`,
 * `volume` and `eulerCharacteristic`.
 */
export function measures(term: Node, limits?: Limits): Node {
  return workOn(term, () => {
    const shapes = partsOf(term, 'measures', limits).map((part) => part.shape);
    const sum = (size: (shape: Shape) => number): number =>
      shapes.reduce((all, shape) => all + size(shape), 0);
    const dimensions = new Set(shapes.map(intrinsicDimensionOf));
    const entries = new Map([['vertices', Node.integer(sum(vertexCount))]]);
    if (sum(faceCount) > 0) entries.set('faces', Node.integer(sum(faceCount)));
    if (sum(triangleCount) > 0) entries.set('triangles', Node.integer(sum(triangleCount)));
    if (sum(vertexCount) > 0) entries.set('bounds', bounds(term, limits));
    if (dimensions.has(1) || shapes.some((shape) => shape.kind === 'polygon'))
      entries.set('length', Node.float(sum(lengthOf)));
    if (dimensions.has(2) || dimensions.has(3)) entries.set('area', Node.float(sum(areaOf)));
    const volume = sum((shape) => volumeOf(shape) ?? NaN);
    if (volume > 0) entries.set('volume', Node.float(volume));
    return recordOf(entries.set('eulerCharacteristic', eulerCharacteristic(term, limits)));
  });
}

/** An n-gon counts as n - 2. */
export function triangleCount(shape: Shape): number {
  if (shape.kind === 'complex') return shape.intrinsicDimension === 2 ? faceCount(shape) : 0;
  if (shape.kind !== 'mesh') return 0;
  if (!shape.faceSizes) return faceCount(shape);
  let count = 0;
  for (const size of shape.faceSizes) count += Math.max(0, size - 2);
  return count;
}
