import { Node, type Limits } from '@mathbus/core';
import { cornersOf, faceCount } from '../mesh/faces.js';
import { point } from '../terms/build.js';
import { partsOf, workOn } from '../terms/parts.js';
import type { Shape } from '../terms/types.js';

export interface Box {
  readonly min: number[];
  readonly max: number[];
}

/** The box round the vertices that faces use, or round all where there are no faces. NaN is passed over. */
export function boxOf(shapes: readonly Shape[]): Box | undefined {
  const filled = shapes.filter((shape) => shape.coordinates.length > 0);
  if (filled.length === 0) return undefined;
  const axes = filled.reduce((most, shape) => Math.max(most, shape.dimension), 0);
  const min = new Array<number>(axes).fill(Infinity);
  const max = new Array<number>(axes).fill(-Infinity);
  for (const shape of filled) {
    const { coordinates, dimension } = shape;
    const used = new Uint8Array(coordinates.length / dimension);
    if (faceCount(shape) === 0) used.fill(1);
    else for (const vertex of cornersOf(shape)) used[vertex] = 1;
    for (let axis = 0; axis < dimension; axis++) {
      for (let vertex = 0; vertex < used.length; vertex++) {
        const x = used[vertex] ? coordinates[vertex * dimension + axis]! : NaN;
        if (x < min[axis]!) min[axis] = x;
        if (x > max[axis]!) max[axis] = x;
      }
    }
  }
  return { min, max };
}

/** A `List` of two `GeoPoint`s, the least and greatest coordinates on each axis. `Null` when there is no vertex. */
export function bounds(term: Node, limits?: Limits): Node {
  return workOn(term, () => {
    const box = boxOf(partsOf(term, 'bounds', limits).map((part) => part.shape));
    return box ? Node.of('List', point(box.min), point(box.max)) : Node.of('Null');
  });
}
