import { MathBusError, type Node } from '@mathbus/core';
import fc from 'fast-check';
import { mesh, viewOf, type Channel, type Mesh } from '../index.js';

export const SEEDED = { seed: 1997, numRuns: 200 };

export const CUBE_CORNERS = Array.from({ length: 8 }, (_, i) => [i & 1, (i >> 1) & 1, i >> 2]);

// prettier-ignore
export const CUBE_FACES = [[0, 2, 3, 1], [4, 5, 7, 6], [0, 1, 5, 4], [2, 6, 7, 3], [0, 4, 6, 2], [1, 3, 7, 5]];

export const TRIANGLE = [0, 0, 0, 1, 0, 0, 0, 1, 0];

export function cube(): Node {
  return mesh(CUBE_CORNERS, CUBE_FACES);
}

export function meshIn(term: Node): Mesh {
  const view = viewOf(term);
  if (view.kind !== 'mesh') throw new Error(`expected a mesh, found ${view.kind}`);
  return view;
}

export function channelIn(term: Node, name: string): Channel | undefined {
  const view = viewOf(term);
  return 'data' in view ? view.data.find((channel) => channel.name === name) : undefined;
}

/** The code and message of the `MathBusError` that `work` throws. */
export function failure(work: () => unknown): string {
  try {
    work();
  } catch (error) {
    if (error instanceof MathBusError) return `${error.code}: ${error.message}`;
    throw error;
  }
  return 'no failure';
}

/** Polygon meshes with any coordinates of either precision, vertex colours and named objects. */
export const anyMesh = fc
  .record({
    single: fc.boolean(),
    positions: fc.array(fc.tuple(fc.double(), fc.double(), fc.double()), { minLength: 1 }),
    faces: fc.array(fc.array(fc.nat(), { minLength: 3, maxLength: 6 }), { minLength: 1 }),
    colour: fc.option(fc.double({ min: 0, max: 1, noNaN: true })),
    name: fc.option(fc.string({ unit: 'binary' })),
  })
  .map(({ single, positions, faces, colour, name }) =>
    mesh(
      single ? Float32Array.from(positions.flat()) : positions,
      faces.map((face) => face.map((vertex) => vertex % positions.length)),
      {
        data:
          colour === null
            ? []
            : [
                {
                  per: 'vertex',
                  name: 'color',
                  width: 3,
                  values: new Float64Array(3 * positions.length).fill(colour),
                },
              ],
        groups: name === null ? [] : [{ kind: 'object', name, start: faces.length - 1, count: 1 }],
      },
    ),
  );
