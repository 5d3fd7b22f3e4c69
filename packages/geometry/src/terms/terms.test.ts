import { Node } from '@mathbus/core';
import { expect, test } from 'vitest';
import {
  collection,
  isGeometry,
  mesh,
  point,
  polygon,
  polyline,
  simplicialComplex,
  viewOf,
} from '../index.js';
import { cube, failure, meshIn, TRIANGLE } from '../testing/shapes.js';

test('a typed array is held as it is, in its own precision', () => {
  const coordinates = Float32Array.from(TRIANGLE);
  const view = meshIn(mesh(coordinates));
  expect(view.coordinates).toBe(coordinates);
  expect([view.indices, view.faceSizes]).toEqual([undefined, undefined]);
  expect(
    cube()
      .children()
      .map((child) => child.labelName()),
  ).toEqual(['Float64Array', 'Uint32Array', 'Uint32Array']);
});

test('nested and flat input make the same term', () => {
  expect(
    mesh(
      [
        [0, 0, 0],
        [1, 0, 0],
        [0, 1, 0],
      ],
      [[0, 1, 2]],
    ).equals(mesh(TRIANGLE, [0, 1, 2])),
  ).toBe(true);
  expect(
    polygon([
      [
        [0, 0],
        [1, 0],
        [0, 1],
        [0, 0],
      ],
    ]).equals(
      polygon([
        [
          [0, 0],
          [1, 0],
          [0, 1],
        ],
      ]),
    ),
  ).toBe(true);
});

test('a point with a term for a coordinate is symbolic', () => {
  expect(point([1, 2]).labelName()).toBe('GeoPoint');
  expect(String(point([1, Node.of('AlgVariable', 't')]))).toBe(
    "(GeoPointSymb (LongInteger 1) (AlgVariable 't'))",
  );
  expect([point([1]), collection([]), Node.integer(1)].map(isGeometry)).toEqual([true, true, false]);
});

test.each([
  [() => mesh(TRIANGLE, [0, 1, 3]), 'index 3 at corner 2'],
  [() => mesh(TRIANGLE, [0, 1, -1]), '-1 is not an index'],
  [() => mesh(TRIANGLE, [0, 1]), 'do not fit triangles'],
  [() => polyline([1, 2, 3, 4]), 'do not fit dimension 3'],
  [() => polyline([[1, 2], [3]]), 'position 1 has 1 numbers'],
  [() => simplicialComplex(2, TRIANGLE, [[0, 1]]), 'simplex 0 has 2 numbers'],
  [
    () => mesh(TRIANGLE, undefined, { groups: [{ kind: 'group', name: 'g', start: 1, count: 1 }] }),
    'runs past',
  ],
  [
    () =>
      mesh(TRIANGLE, undefined, { data: [{ per: 'face', name: 'n', width: 1, values: new Int8Array(2) }] }),
    'needs 1 rows',
  ],
  [() => viewOf(Node.of('GeoPoints', 0, Node.array(new Float64Array(0)))), 'dimension 0'],
  [() => viewOf(Node.integer(1)), 'expected geometry, found LongInteger'],
])('a shape that does not fit is refused: %#', (work, message) => {
  expect(failure(work)).toContain(message);
});
