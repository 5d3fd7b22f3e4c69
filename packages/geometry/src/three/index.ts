import type { Adapter, Node, WriteOptions } from '@mathbus/core';
import type { BufferGeometry } from 'three';
import { guessPrimitive, readGeometry } from './read.js';
import type { Primitive, Three } from './storage.js';
import { writeGeometry } from './write.js';

export type { Primitive } from './storage.js';

/** The options of `threeAdapter`, which apply to `fromTerm`. */
export interface ThreeOptions extends WriteOptions {
  /** Keep doubles in `Float64Array`s, which WebGL cannot draw. Default false: they are rounded to single. */
  doubles?: boolean | undefined;
}

/** Maps a `BufferGeometry` to a term and back. Arrays are copied, since three.js changes them in place. */
export interface ThreeAdapter extends Adapter<BufferGeometry> {
  /** `primitive` defaults to `primitiveOf(geometry)`. */
  toTerm(geometry: BufferGeometry, options?: { primitive?: Primitive | undefined }): Node;
  /**
   * The class that draws a geometry, which a `BufferGeometry` does not record. It is known for one that
   * `fromTerm` made, and is otherwise `Mesh` if the vertices make whole triangles.
   */
  primitiveOf(geometry: BufferGeometry): Primitive;
}

/** An adapter for your own instance of three.js: `threeAdapter(THREE)`. */
export function threeAdapter(three: Three, options: ThreeOptions = {}): ThreeAdapter {
  const primitives = new WeakMap<BufferGeometry, Primitive>();
  const primitiveOf = (geometry: BufferGeometry): Primitive =>
    primitives.get(geometry) ?? guessPrimitive(geometry);
  return {
    primitiveOf,
    toTerm: (geometry, given) => readGeometry(geometry, given?.primitive ?? primitiveOf(geometry)),
    fromTerm(term) {
      const [geometry, primitive] = writeGeometry(three, term, options);
      primitives.set(geometry, primitive);
      return geometry;
    },
  };
}
