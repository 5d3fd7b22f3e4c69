/** Damaged files and malformed terms give a result or a MathBusError, and nothing else. */
import { Node, type Subterm } from '@mathbus/core';
import fc from 'fast-check';
import * as THREE from 'three';
import { expect, test } from 'vitest';
import { geojson } from './geojson/index.js';
import {
  boundary,
  collection,
  feature,
  measures,
  mesh,
  point,
  points,
  polygon,
  polyline,
  simplicialComplex,
  summarize,
  viewOf,
  weld,
} from './index.js';
import { obj } from './obj/index.js';
import { off } from './off/index.js';
import { ply } from './ply/index.js';
import { stl } from './stl/index.js';
import { svg } from './svg/index.js';
import { CUBE_CORNERS, CUBE_FACES, failure, SEEDED, TRIANGLE } from './testing/shapes.js';
import { threeAdapter } from './three/index.js';

const RUNS = Number(process.env.FUZZ_RUNS ?? 1000);
const FORMATS = [obj, stl, ply, off, geojson];

const SEEDS = [
  mesh(CUBE_CORNERS, [...CUBE_FACES, [0, 7], [1]], {
    data: [
      { per: 'vertex', name: 'color', width: 3, values: new Uint8Array(24).fill(9), normalized: true },
      { per: 'face', name: 'normal', width: 3, values: new Float32Array(24).fill(0.5) },
      {
        per: 'corner',
        name: 'uv',
        width: 2,
        values: Float64Array.of(0, 0, 1, 0.1),
        rows: Int32Array.from({ length: 27 }, (_, i) => i % 2),
      },
    ],
    groups: [{ kind: 'object', name: 'a', start: 1, count: 2 }],
  }),
  collection([
    feature(
      polygon([
        [
          [0, 0],
          [4, 0],
          [0, 4],
        ],
        [
          [1, 1],
          [2, 1],
          [1, 2],
        ],
      ]),
      { name: Node.string('n') },
    ),
    polyline(TRIANGLE),
    points(TRIANGLE),
    point([1, 2]),
  ]),
  simplicialComplex(3, CUBE_CORNERS, [0, 1, 2, 4]),
];

const WORDS = [
  '-1',
  '0',
  '4294967296',
  '1e999',
  'nan',
  '\n',
  ' ',
  '/',
  '\\',
  '#',
  '[]',
  'null',
  'list',
  'C',
  'n',
];
const edits = fc.array(
  fc.tuple(
    fc.nat(),
    fc.nat(6),
    fc.oneof(
      fc.uint8Array({ maxLength: 2 }),
      fc.constantFrom(...WORDS).map((word) => Buffer.from(word)),
    ),
  ),
  { minLength: 1, maxLength: 3 },
);

test.each(FORMATS)(
  'damaged $name gives a sound term or an error with its place',
  (format) => {
    const files = SEEDS.flatMap((seed) =>
      [true, false].map((ascii) => Buffer.from(format.write(seed, { ascii, lossy: true }))),
    );
    fc.assert(
      fc.property(fc.constantFrom(...files), edits, (file, changes) => {
        for (const [place, cut, added] of changes) {
          const at = place % file.length;
          file = Buffer.concat([file.subarray(0, at), added, file.subarray(at + cut)]);
        }
        let term: Node | undefined;
        const outcome = failure(() => (term = format.read(file)));
        if (!term) return void expect(outcome).toMatch(/^\w+: (line|offset) \d|^encoding/);
        viewOf(term);
        format.read(format.write(term, { lossy: true }));
      }),
      { ...SEEDED, numRuns: RUNS },
    );
  },
  600_000,
);

const PIECES: Subterm[] = [
  ...[0, 1, 2, 4, 2 ** 32 - 1, 'color', 'position', '__proto__'],
  ...[0, 1, -1, 2 ** 40].map((n) => Node.integer(n)),
  ...[
    new Float32Array(0),
    Float64Array.of(NaN, Infinity, 0),
    new Uint8Array(0),
    new BigInt64Array(24),
    new Float64Array(24),
    Uint32Array.of(0, 0, 0),
  ].map((values) => Node.array(values)),
  ...['Null', 'Undefined', 'Record', 'GeoCollection', 'GeoPointSymb'].map((label) => Node.of(label)),
  Node.of(
    'Record',
    'elements',
    Node.of('Record', 'face', Node.of('Record', 'a', Node.array(new Int8Array(1)))),
  ),
  point([]),
  ...SEEDS,
];

/** A copy with one slot replaced, if the label takes that kind of subterm there. */
function replaced(term: Node, [step, ...rest]: number[], piece: Subterm): Node {
  if (step === undefined || term.children().length === 0) return typeof piece === 'object' ? piece : term;
  const slots = [...term.subterms()];
  const slot = slots[step % slots.length]!;
  slots[step % slots.length] =
    typeof slot === 'object' ? replaced(slot, rest, piece) : typeof slot === typeof piece ? piece : slot;
  return Node.of(term.labelName(), slots);
}

test('whatever a writer makes of a malformed term can be read', () => {
  const others = [measures, summarize, boundary, weld, threeAdapter(THREE, { lossy: true }).fromTerm];
  const changes = fc.array(
    fc.tuple(fc.array(fc.nat(), { minLength: 1, maxLength: 3 }), fc.constantFrom(...PIECES)),
    { minLength: 1, maxLength: 3 },
  );
  fc.assert(
    fc.property(fc.constantFrom(...SEEDS), changes, fc.boolean(), fc.nat(3), (term, steps, ascii, draw) => {
      for (const [path, piece] of steps) term = replaced(term, path, piece);
      for (const operation of others) failure(() => operation(term));
      if (draw === 0) failure(() => svg.write(term, { pictureSize: 100 }));
      for (const format of FORMATS) {
        let file: string | Uint8Array | undefined;
        failure(() => (file = format.write(term, { ascii, lossy: true })));
        if (file !== undefined) expect(failure(() => viewOf(format.read(file!)))).toBe('no failure');
      }
    }),
    { ...SEEDED, numRuns: RUNS },
  );
}, 600_000);
