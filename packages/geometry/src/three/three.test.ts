import { decode, encode, stripAttributes } from '@mathbus/core';
import * as THREE from 'three';
import { expect, test } from 'vitest';
import { area, collection, eulerCharacteristic, mesh, points, polyline, volume, weld } from '../index.js';
import { obj } from '../obj/index.js';
import { cube, failure, meshIn, TRIANGLE } from '../testing/shapes.js';
import { threeAdapter } from './index.js';

const adapter = threeAdapter(THREE);

function triangle(change: (geometry: THREE.BufferGeometry) => void): THREE.BufferGeometry {
  const geometry = new THREE.BufferGeometry().setAttribute(
    'position',
    new THREE.Float32BufferAttribute(TRIANGLE, 3),
  );
  change(geometry);
  return geometry;
}

/** All that three.js saves, but for the identities of buffers. */
function saved(geometry: THREE.BufferGeometry): unknown {
  const plain = Object.assign(new THREE.BufferGeometry(), geometry, {
    parameters: undefined,
    type: 'BufferGeometry',
  });
  const ids = new Map<string, number>();
  const text = JSON.stringify(plain).replace(/[\da-f]{8}-[\da-f-]{27}/gi, (id) =>
    String(ids.get(id) ?? ids.set(id, ids.size).get(id)),
  );
  return [JSON.parse(text), geometry.drawRange];
}

const INTERLEAVED = (geometry: THREE.BufferGeometry): void => {
  const buffer = new THREE.InterleavedBuffer(
    Float32Array.of(7, 8, 0, 0, 0, 0, 7, 9, 0, 1, 0, 0, 6, 5, 0, 0, 1, 0),
    6,
  );
  geometry.setAttribute('position', new THREE.InterleavedBufferAttribute(buffer, 3, 3));
  geometry.setAttribute('uv', new THREE.InterleavedBufferAttribute(buffer, 2, 0));
};

const QUANTIZED = (geometry: THREE.BufferGeometry): void =>
  void geometry.setAttribute(
    'position',
    new THREE.BufferAttribute(
      Int16Array.from(TRIANGLE, (x) => x * 32767),
      3,
      true,
    ),
  );

test.each<[string, THREE.BufferGeometry]>([
  ['a box, with groups', new THREE.BoxGeometry()],
  ['no index', new THREE.IcosahedronGeometry()],
  ['interleaved attributes', triangle(INTERLEAVED)],
  ['normalized positions', triangle(QUANTIZED)],
  [
    'normalized colours',
    triangle((g) => g.setAttribute('color', new THREE.BufferAttribute(Uint8Array.from(TRIANGLE), 3, true))),
  ],
  [
    'doubles',
    triangle((g) =>
      g.setAttribute(
        'position',
        new THREE.BufferAttribute(
          Float64Array.from(TRIANGLE, (x) => x / 3),
          3,
        ),
      ),
    ),
  ],
  [
    'halves',
    triangle((g) => g.setAttribute('h', new THREE.Float16BufferAttribute([0x3c00, 0x8001, 0x7bff], 1))),
  ],
  [
    'morph targets',
    triangle((g) => {
      g.morphAttributes.position = [1, 2].map((k) =>
        Object.assign(
          new THREE.Float32BufferAttribute(
            TRIANGLE.map((x) => x * k),
            3,
          ),
          { name: `m${k}` },
        ),
      );
      g.morphTargetsRelative = true;
    }),
  ],
  [
    'a name, a range and user data',
    triangle((g) => Object.assign(g, { name: 'n', userData: { a: [0.5] } }).setDrawRange(3, Infinity)),
  ],
  ['points', new THREE.BufferGeometry().setFromPoints([new THREE.Vector3(1, 2, 3)])],
  ['nothing', new THREE.BufferGeometry()],
])('%s comes back', (_, geometry) => {
  expect(saved(adapter.fromTerm(decode(encode(adapter.toTerm(geometry)))))).toEqual(saved(geometry));
});

test('the term holds what the attributes mean', () => {
  for (const change of [INTERLEAVED, QUANTIZED])
    expect([...meshIn(stripAttributes(adapter.toTerm(triangle(change)))).coordinates]).toEqual(TRIANGLE);
  expect(volume(adapter.toTerm(new THREE.BoxGeometry(1, 2, 3))).floatValue()).toBe(6);
  expect(
    eulerCharacteristic(weld(adapter.toTerm(new THREE.TorusGeometry()), { tolerance: 1e-6 })).numberValue(),
  ).toBe(0);
});

test('arrays are not shared with the term', () => {
  const geometry = new THREE.BoxGeometry();
  const term = adapter.toTerm(geometry);
  geometry.scale(2, 2, 2);
  adapter.fromTerm(term).scale(2, 2, 2);
  expect(area(term).floatValue()).toBe(6);
});

test('polygons are triangulated, and doubles rounded unless asked for', () => {
  expect(adapter.fromTerm(cube()).index!.count).toBe(36);
  expect(adapter.fromTerm(cube()).getAttribute('position').array).toBeInstanceOf(Float32Array);
  expect(
    threeAdapter(THREE, { doubles: true }).fromTerm(cube()).getAttribute('position').array,
  ).toBeInstanceOf(Float64Array);
});

test('corner data splits vertices, and named materials are numbered', () => {
  const geometry = adapter.fromTerm(
    obj.read('v 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nvt 1 1\nusemtl a\nf 1/1 2/1 3/1\nusemtl b\nf 3/2 2/2 1/2'),
  );
  expect([...geometry.getAttribute('uv').array]).toEqual([0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1]);
  expect(geometry.groups).toEqual([
    { start: 0, count: 3, materialIndex: 0 },
    { start: 3, count: 3, materialIndex: 1 },
  ]);
  expect(meshIn(adapter.toTerm(geometry)).groups.map(({ name }) => name)).toEqual(['a', 'b']);
});

test('lines and points say what draws them', () => {
  const single = Float32Array.from(TRIANGLE);
  const terms = [mesh(single), polyline(single), points(single), mesh(single, [[0, 1]])];
  const geometries = terms.map((term) => adapter.fromTerm(term));
  expect(geometries.map(adapter.primitiveOf)).toEqual(['Mesh', 'Line', 'Points', 'LineSegments']);
  geometries.forEach((geometry, i) => expect(String(adapter.toTerm(geometry))).toBe(String(terms[i])));
  expect(failure(() => adapter.fromTerm(collection(terms)))).toContain('lines and points beside faces');
});
