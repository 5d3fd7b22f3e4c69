import { Node } from '@mathbus/core';
import { expect, test } from 'vitest';
import { collection, feature, mesh, point, polygon, polyline } from '../index.js';
import { cube, failure } from '../testing/shapes.js';
import { svg } from './index.js';

const fills = (picture: string): string[] =>
  Array.from(picture.matchAll(/fill="(#\w+)"/g), (match) => match[1]!);

test('a flat shape is drawn to scale, with y up', () => {
  const picture = svg.write(
    polygon([
      [
        [0, 0],
        [2, 0],
        [0, 1],
      ],
    ]),
  );
  expect(picture).toContain('width="800" height="420"');
  expect(picture).toContain('d="M20 400 780 400 20 20z"');
});

test('a cube shows three sides, each in its own shade', () => {
  expect(fills(svg.write(cube()))).toHaveLength(6);
  expect(new Set(fills(svg.write(cube()))).size).toBe(3);
  expect(new Set(fills(svg.write(cube(), { azimuth: 0, elevation: 0 }))).size).toBe(1);
});

test('a face is painted after one that it hides, though its centre is further back', () => {
  const slope = [
    [0, 0, 0],
    [10, 0, 100],
    [10, 10, 100],
  ];
  const patch = [
    [1, 0.1, 30],
    [2, 0.1, 30],
    [2, 1, 30],
  ];
  const data = [{ per: 'face', name: 'color', width: 3, values: Float32Array.of(1, 0, 0, 0, 0, 1) }] as const;
  const [first, second] = fills(
    svg.write(mesh([...patch, ...slope], [0, 1, 2, 3, 4, 5], { data }), { azimuth: 0, elevation: 0 }),
  );
  expect([first!.slice(1, 3) < first!.slice(5), second!.slice(1, 3) > second!.slice(5)]).toEqual([
    true,
    true,
  ]);
});

test('names are escaped', () => {
  expect(svg.write(feature(point([0, 0]), { name: Node.string('<b>\0') }))).toContain(
    '<title>&lt;b&gt;\\u0000</title>',
  );
});

test('odd shapes still make a picture', () => {
  for (const term of [
    collection([]),
    point([1]),
    point([1, 2, 3, 4]),
    polyline([
      [-1e308, 0],
      [1e308, 1],
      [NaN, 0],
      [0, Infinity],
    ]),
  ]) {
    expect(svg.write(term)).toMatch(/^<svg [^>]*width="\d+" height="\d+"(?![^]*(NaN|Infinity))/);
  }
  expect(failure(() => svg.write(cube(), { pictureSize: 0 }))).toMatch(/^usage/);
});
