import { Node } from '@mathbus/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  area,
  boundary,
  bounds,
  collection,
  eulerCharacteristic,
  feature,
  length,
  measures,
  mesh,
  point,
  points,
  polygon,
  polyline,
  sample,
  simplicialComplex,
  summarize,
  viewOf,
  volume,
  weld,
  type SimplicialComplex,
} from '../index.js';
import {
  channelIn,
  cube,
  CUBE_CORNERS,
  CUBE_FACES,
  failure,
  meshIn,
  SEEDED,
  TRIANGLE,
} from '../testing/shapes.js';

const { sin, cos, PI } = Math;
const torus = (): Node =>
  sample((u, v) => [(2 + cos(v)) * cos(u), (2 + cos(v)) * sin(u), sin(v)], {
    x: [0, 2 * PI],
    y: [0, 2 * PI],
  });
const sphere = (): Node =>
  sample((u, v) => [sin(v) * cos(u), sin(v) * sin(u), cos(v)], { x: [0, 2 * PI], y: [0, PI] });
const sixTetrahedra = (): Node =>
  simplicialComplex(3, CUBE_CORNERS, [
    [0, 1, 3, 7],
    [0, 5, 1, 7],
    [0, 3, 2, 7],
    [0, 2, 6, 7],
    [0, 4, 5, 7],
    [0, 6, 4, 7],
  ]);
const unitSimplex = (n: number): Node =>
  simplicialComplex(
    n,
    Array.from({ length: n + 1 }, (_, i) => Array.from({ length: n }, (_, k) => Number(i === k + 1))),
    Array.from({ length: n + 1 }, (_, i) => i),
  );
const frame = (): Node =>
  polygon([
    [
      [0, 0],
      [4, 0],
      [4, 4],
      [0, 4],
    ],
    [
      [1, 1],
      [2, 1],
      [2, 2],
      [1, 2],
    ],
  ]);
const simplices = (term: Node): number[] => [...(viewOf(term) as SimplicialComplex).simplices];

test.each<[string, () => Node, number, number, number, number]>([
  ['a point', () => point([1, 2]), 0, 0, 0, 1],
  [
    'a path',
    () =>
      polyline([
        [0, 0],
        [3, 4],
        [3, 5],
      ]),
    6,
    0,
    0,
    1,
  ],
  [
    'a loop',
    () =>
      polyline([
        [0, 0],
        [3, 0],
        [3, 4],
        [0, 0],
      ]),
    12,
    0,
    0,
    0,
  ],
  ['a frame', frame, 20, 15, 0, 0],
  ['a cube', cube, 0, 6, 1, 2],
  [
    'a cube far away',
    () =>
      mesh(
        CUBE_CORNERS.map((p) => p.map((x) => x + 1e9)),
        CUBE_FACES,
      ),
    0,
    6,
    1,
    2,
  ],
  [
    'a cube with no indices',
    () =>
      mesh(
        CUBE_FACES.flat().map((i) => CUBE_CORNERS[i]!),
        undefined,
        { faceSizes: [4, 4, 4, 4, 4, 4] },
      ),
    0,
    6,
    1,
    2,
  ],
  ['six tetrahedra', sixTetrahedra, 0, 6, 1, 1],
  ['their boundary', () => boundary(sixTetrahedra()), 0, 6, 1, 2],
  ['a 5-simplex', () => unitSimplex(5), 0, 0, 1 / 120, 1],
  ['a collection', () => collection([feature(cube()), feature(undefined), frame()]), 20, 21, 1, 2],
])('the length, area, volume and characteristic of %s', (_, make, ...expected) => {
  [length, area, volume, eulerCharacteristic].forEach((operation, i) =>
    expect(operation(make()).numberValue()).toBeCloseTo(expected[i]!, 12),
  );
});

test('a torus has characteristic 0, a sphere 2, and the 3-sphere 0', () => {
  expect(
    [torus(), sphere()].map((term) => eulerCharacteristic(weld(term, { tolerance: 1e-9 })).numberValue()),
  ).toEqual([0, 2]);
  expect(eulerCharacteristic(boundary(unitSimplex(4))).numberValue()).toBe(0);
  expect(volume(torus()).floatValue() / (4 * PI ** 2)).toBeCloseTo(1, 2);
  expect(volume(sphere()).floatValue() / ((4 * PI) / 3)).toBeCloseTo(1, 2);
});

test('an open or misoriented surface has no volume', () => {
  for (const faces of [CUBE_FACES.slice(1), [CUBE_FACES[0]!.toReversed(), ...CUBE_FACES.slice(1)]]) {
    expect(failure(() => volume(collection([mesh(CUBE_CORNERS, faces)])))).toContain(
      'at subterm 1: the surface encloses no volume',
    );
  }
});

test('the boundary of a boundary is empty', () => {
  expect(simplices(boundary(mesh(TRIANGLE)))).toEqual([0, 1, 1, 2, 2, 0]);
  expect(simplices(boundary(sixTetrahedra()))).toHaveLength(36);
  for (const term of [frame(), sixTetrahedra(), torus()])
    expect(simplices(boundary(boundary(term)))).toEqual([]);
  const complexes = fc
    .integer({ min: 1, max: 5 })
    .chain((k) =>
      fc
        .array(fc.array(fc.nat(7), { minLength: k + 1, maxLength: k + 1 }))
        .map((cells) => simplicialComplex(k, CUBE_CORNERS, cells)),
    );
  fc.assert(
    fc.property(complexes, (term) => simplices(boundary(boundary(term))).length === 0),
    SEEDED,
  );
});

test('bounds pass over unused vertices, and need numbers', () => {
  expect(
    bounds(mesh([...TRIANGLE, 9, 9, 9], [0, 1, 2])).equals(
      Node.of('List', point([0, 0, 0]), point([1, 1, 0])),
    ),
  ).toBe(true);
  expect(bounds(collection([])).labelName()).toBe('Null');
  expect(failure(() => bounds(point([Node.of('AlgVariable', 't')])))).toContain('symbolic coordinates');
});

test('welding joins 0 and -0, and moves data that differs to the corners', () => {
  const values = Uint8Array.of(1, 2, 3, 4, 5, 6);
  const term = weld(
    mesh([...TRIANGLE, 0, 1, -0, 1, 0, 0, 1, 1, 0], undefined, {
      data: [{ per: 'vertex', name: 'n', width: 1, values }],
    }),
  );
  expect([...meshIn(term).indices!]).toEqual([0, 1, 2, 2, 1, 3]);
  expect(channelIn(term, 'n')).toMatchObject({
    per: 'corner',
    values,
    rows: Int32Array.of(0, 1, 2, 3, 4, 5),
  });
  expect(weld(points([[0.39], [0.41], [0.6]]), { tolerance: 0.1 }).equals(points([[0.39], [0.6]]))).toBe(
    true,
  );
});

test('deep nesting is ordinary, and explosive sharing is refused', () => {
  let [deep, wide] = [cube(), cube()];
  for (let i = 0; i < 100_000; i++) deep = collection([deep]);
  for (let i = 0; i < 60; i++) wide = collection([wide, wide]);
  expect(area(weld(deep)).floatValue()).toBe(6);
  expect(failure(() => area(wide))).toContain('maxUnfoldedSize');
  expect(failure(() => eulerCharacteristic(unitSimplex(200)))).toMatch(/^limit/);
}, 60_000);

test('measures and summaries say what applies', () => {
  const keys = (term: Node): unknown[] =>
    [...measures(term).subterms()].filter((slot) => typeof slot === 'string');
  expect(keys(cube())).toEqual([
    'vertices',
    'faces',
    'triangles',
    'bounds',
    'area',
    'volume',
    'eulerCharacteristic',
  ]);
  expect(keys(polyline(TRIANGLE))).toEqual(['vertices', 'bounds', 'length', 'eulerCharacteristic']);
  expect(summarize(cube()).split('\n')).toEqual([
    'GeoMesh',
    '  vertices   8 in 3D, double precision',
    '  faces      6, making 12 triangles',
    '  bounds     (0, 0, 0) to (1, 1, 1)',
    '  area       6',
    '  volume     1',
  ]);
});

describe('sample', () => {
  test('gives the graph of a function', () => {
    expect(
      sample((x) => x * x, { x: [0, 2], steps: 2 })
        .child(2)
        .arrayValue(),
    ).toEqual(Float64Array.of(0, 0, 1, 1, 2, 4));
    expect(area(sample((x) => x, { x: [0, 1], y: [0, 1], steps: [3, 5] })).floatValue()).toBeCloseTo(
      Math.SQRT2,
      12,
    );
  });

  test.each<[string, (x: number) => unknown, number]>([
    ['a pole at a sample', (x) => 1 / x, 2],
    ['poles between samples', Math.tan, 3],
    ['an even pole', (x) => (x - 0.1234) ** -2, 2],
    ['a domain with a gap', (x) => Math.sqrt(x * x - 1), 2],
    ['values that are not numbers', (x) => (Math.abs(x) < 1 ? { im: x } : x), 2],
    ['a jump', (x) => Math.sign(x - 0.1), 2],
    ['a steep but continuous function', Math.cbrt, 1],
    ['a fast wave', (x) => sin(200 * x), 1],
    ['no value at all', () => NaN, 0],
  ])('breaks a curve as it should for %s', (_, f, pieces) => {
    expect(eulerCharacteristic(sample(f, { x: [-4, 4] })).numberValue()).toBe(pieces);
  });

  test('leaves a hole in a surface', () => {
    const term = sample((x, y) => Math.sqrt(x * x + y * y - 1), { x: [-2, 2], y: [-2, 2] });
    expect(meshIn(term).coordinates.every(Number.isFinite)).toBe(true);
    expect(eulerCharacteristic(term).numberValue()).toBe(0);
  });

  test('checks its options', () => {
    expect(failure(() => sample(sin, { x: [0, NaN] }))).toMatch(/^usage/);
    expect(failure(() => sample(sin, { x: [0, 1], steps: 0.5 }))).toMatch(/^usage/);
    expect(failure(() => sample(sin, { x: [0, 1], y: [0, 1], steps: 1e6 }))).toContain('maxNodes');
  });
});
