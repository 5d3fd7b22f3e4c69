import type { Node } from '@mathbus/core';
import { mesh } from '@mathbus/geometry';

/** A wavy sheet of two triangles for each cell, with the buffers that it holds. */
export function grid(
  across: number,
  down: number,
): { term: Node; positions: Float32Array; indices: Uint32Array } {
  const positions = new Float32Array(3 * (across + 1) * (down + 1));
  const indices = new Uint32Array(6 * across * down);
  for (let y = 0; y <= down; y++) {
    for (let x = 0; x <= across; x++) {
      const here = y * (across + 1) + x;
      const below = here + across + 1;
      positions.set([x / 8, y / 8, Math.sin(x + y)], 3 * here);
      if (x < across && y < down)
        indices.set([here, here + 1, below, here + 1, below + 1, below], 6 * (y * across + x));
    }
  }
  return { term: mesh(positions, indices), positions, indices };
}
