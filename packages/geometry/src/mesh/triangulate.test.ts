import fc from 'fast-check';
import { expect, test } from 'vitest';
import { area, boundary, length, mesh, polygon } from '../index.js';
import { stl } from '../stl/index.js';
import { channelIn, meshIn, SEEDED } from '../testing/shapes.js';
import { triangulated } from './triangulate.js';

const ELL = [
  [2, 0],
  [2, 1],
  [1, 1],
  [1, 2],
  [0, 2],
  [0, 0],
];

test.each([0, 1, 2])('a concave face keeps its area and its side, facing along axis %i', (axis) => {
  for (const sign of [1, -1]) {
    const corners = ELL.map(([u, v]) => [0, 1, 2].map((k) => [5, u!, v!][(k - axis + 3) % 3]!));
    const term = stl.read(stl.write(mesh(sign > 0 ? corners : corners.toReversed(), [[0, 1, 2, 3, 4, 5]])));
    expect(area(term).floatValue()).toBeCloseTo(3, 12);
    const normals = channelIn(term, 'normal')!.values as Float32Array;
    expect([...normals].filter((_, i) => i % 3 === axis)).toEqual([sign, sign, sign, sign]);
  }
});

test('holes are left open, whichever way the rings run', () => {
  const outer = [
    [0, 0],
    [4, 0],
    [4, 4],
    [0, 4],
  ];
  const hole = [
    [1, 1],
    [2, 1],
    [2, 2],
    [1, 2],
  ];
  for (const rings of [
    [outer, hole],
    [outer.toReversed(), hole],
    [outer, hole.toReversed()],
  ]) {
    const term = stl.read(stl.write(polygon(rings)));
    expect(area(term).floatValue()).toBeCloseTo(15, 12);
    expect(length(boundary(term)).floatValue()).toBe(20);
  }
});

test('an n-gon gives n - 2 triangles with its area and outline, also with corners on straight sides', () => {
  const skyline = fc.array(fc.integer({ min: 1, max: 3 }), { minLength: 2, maxLength: 12 });
  fc.assert(
    fc.property(skyline, fc.nat(), (heights, turn) => {
      const ring = [...heights.map((_, x) => [x, 0]), ...heights.map((y, x) => [x, y]).reverse()];
      const face = mesh(ring, [ring.map((_, i) => (i + turn) % ring.length)]);
      const { indices } = triangulated(meshIn(face));
      expect(indices!.length).toBe(3 * (ring.length - 2));
      const pieces = mesh(ring, indices);
      const trapezia = heights.slice(1).reduce((sum, y, i) => sum + (y + heights[i]!) / 2, 0);
      expect(area(pieces).floatValue()).toBeCloseTo(trapezia, 9);
      expect(length(pieces).floatValue()).toBeCloseTo(length(face).floatValue(), 9);
    }),
    SEEDED,
  );
});
