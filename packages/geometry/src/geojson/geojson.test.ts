import { Node, stripAttributes } from '@mathbus/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { collection, feature, mesh, point, polygon } from '../index.js';
import { failure, SEEDED, TRIANGLE } from '../testing/shapes.js';
import { geojson } from './index.js';

const POINT = '{"type":"Point","coordinates":[1,2]}';
const RING = '[[0,0],[4,0],[0,4],[0,0]]';

test.each([
  POINT,
  '{"type":"Point","coordinates":[]}',
  '{"type":"Point","bbox":[0.1,-0,0.1,0],"coordinates":[0.1,-0,1e+300,4]}',
  '{"type":"MultiPoint","coordinates":[[1,2],[3,4,0],[5,6,7]]}',
  '{"type":"LineString","coordinates":[]}',
  '{"type":"MultiLineString","coordinates":[]}',
  `{"type":"MultiLineString","coordinates":[${RING}]}`,
  `{"type":"Polygon","coordinates":[${RING},[[1,1],[2,1],[1,2]],[]]}`,
  `{"type":"MultiPolygon","geometry":1,"coordinates":[[${RING}],[]]}`,
  `{"type":"GeometryCollection","geometries":[{"type":"Polygon","coordinates":[${RING}]}]}`,
  '{"type":"GeometryCollection","geometries":[{"type":"GeometryCollection","a":null,"geometries":[]}]}',
  '{"type":"FeatureCollection","crs":{"type":"name"},"features":[]}',
  '{"type":"Feature","id":12345678901234567890,"properties":{"__proto__":{"a":[3.0,true,"\\ud800"]}},"geometry":null}',
  `{"type":"Feature","properties":null,"geometry":{"type":"Point","x":1,"coordinates":[1,2]}}`,
  '{"type":"Feature","properties":[]}',
  `{"type":"FeatureCollection","features":[{"type":"Feature","geometry":${POINT}}]}`,
])('%s comes back, as text and as an object', (text) => {
  expect(geojson.write(geojson.read(text))).toBe(`${text}\n`);
  expect(JSON.stringify(geojson.fromTerm(geojson.toTerm(JSON.parse(text))))).toBe(
    JSON.stringify(JSON.parse(text)),
  );
});

test('the terms are the ones that the constructors make', () => {
  const text = `{"type":"FeatureCollection","features":[{"type":"Feature","properties":{"n":1},"geometry":{"type":"Polygon","coordinates":[${RING}]}}]}`;
  expect(
    geojson.read(text).equals(
      collection([
        feature(
          polygon([
            [
              [0, 0],
              [4, 0],
              [0, 4],
            ],
          ]),
          { n: Node.integer(1) },
        ),
      ]),
    ),
  ).toBe(true);
  const named = '{"type":"Point","name":"a","coordinates":[1,2]}\n';
  expect(geojson.write(stripAttributes(geojson.read(named)))).toBe(named);
});

test('any properties come back', () => {
  fc.assert(
    fc.property(fc.dictionary(fc.string(), fc.jsonValue()), (properties) => {
      const value = { type: 'Feature', geometry: null, properties };
      expect(geojson.fromTerm(geojson.toTerm(value))).toEqual(value);
      expect(JSON.parse(geojson.write(geojson.toTerm(value)))).toEqual(value);
    }),
    SEEDED,
  );
});

test.each([
  [
    `{"type":"GeometryCollection","geometries":[${POINT},\n{"type":"Point","coordinates":[1,"2"]}]}`,
    'line 2, column 34: expected a finite number, found "2" in geometries.1.coordinates.1',
  ],
  ['{"type":"Point","coordinates":[1e999,0]}', 'found 1e999'],
  ['{"type":"LineString","coordinates":[1,2]}', 'column 37: expected a position'],
  ['{"type":"point"}', 'column 9: expected a GeoJSON type'],
  [
    `{"type":"FeatureCollection","features":[${POINT}]}`,
    'expected a Feature, found an object of type "Point"',
  ],
  ['{"type":"Feature","properties":1}', 'expected an object or null'],
  ['[]', 'expected a GeoJSON object'],
  ['{"type":', 'truncated'],
])('%s is refused', (text, message) => expect(failure(() => geojson.read(text))).toContain(message));

test('other geometry is written where it can be', () => {
  expect(geojson.fromTerm(mesh(TRIANGLE))).toEqual({
    type: 'MultiPolygon',
    coordinates: [
      [
        [
          [0, 0, 0],
          [1, 0, 0],
          [0, 1, 0],
          [0, 0, 0],
        ],
      ],
    ],
  });
  expect(failure(() => geojson.write(point([0, NaN])))).toContain('not finite');
  expect(failure(() => geojson.write(feature(undefined, { a: Node.of('Plus') })))).toContain(
    'at subterm 2.2: geojson cannot express Plus',
  );
});

test('several files join into one FeatureCollection', () => {
  const one = collection([feature(point([1, 2]))]);
  expect(geojson.write(collection([one, one]))).toBe(geojson.write(collection([one.child(1), one.child(1)])));
});

test('nesting of 100,000 levels is ordinary', () => {
  const text = `${'{"type":"GeometryCollection","geometries":['.repeat(100_000)}${POINT}${']}'.repeat(100_000)}\n`;
  expect(geojson.write(geojson.read(text)) === text).toBe(true);
}, 60_000);
