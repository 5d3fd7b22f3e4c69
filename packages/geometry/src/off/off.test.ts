import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mesh } from '../index.js';
import { anyMesh, channelIn, failure, meshIn, SEEDED, TRIANGLE } from '../testing/shapes.js';
import { off } from './index.js';

const POINTS = '0 0 0\n1 0 0\n0 1 0\n';
const TEXT = `OFF\n3 1 0\n${POINTS}3 0 1 2\n`;

test.each([
  TEXT,
  TEXT.toLowerCase(),
  TEXT.replace('OFF\n', ''),
  TEXT.replace('OFF\n', 'OFF'),
  TEXT.replace('3 1 0', '3 1'),
  `# a\n\n${TEXT.replaceAll('\n', ' # b\r\n\t')}`,
  '4OFF 3 1 0\n0 0 0 2\n2 0 0 2\n0 4 0 4\n3 0 1\n2',
])('%j is a triangle', (text) => expect(off.read(text).equals(mesh(TRIANGLE, [0, 1, 2]))).toBe(true));

test.each([
  TEXT,
  `OFF\n3 2 0\n${POINTS}3 0 1 2 255 0 0\n2 0 1\n`,
  `OFF\n3 1 0\n${POINTS}3 0 1 2 1.0 0.5 0.0 0.75\n`,
  `OFF\n3 1 0\n${POINTS}3 0 1 2 7\n`,
  'STCNOFF\n1 0 0\n1 2 3 0 0 1 255 0 0 255 0.5 0.25\n',
  'nOFF\n4\n2 1 0\n1 2 3 4\n5 6 7 8\n2 0 1\n',
])('%j comes back as it is', (text) => expect(off.write(off.read(text))).toBe(text));

test('a long comment with CRLF line ends is passed over', () => {
  expect(off.write(off.read(Buffer.from('# note\r\n'.repeat(100) + TEXT)))).toBe(TEXT);
});

test('colours are bytes or fractions', () => {
  const colour = (text: string): unknown =>
    channelIn(off.read(TEXT.replace('1 2\n', `1 2 ${text}`)), 'color');
  expect(colour('255 0 9')).toMatchObject({
    per: 'face',
    values: Uint8Array.of(255, 0, 9),
    normalized: true,
  });
  expect(colour('1 0 0')).toMatchObject({ values: Float64Array.of(1, 0, 0) });
});

test('binary OFF is big-endian and single', () => {
  const words = [
    '00000001',
    '00000001',
    '00000000',
    '3f800000',
    '40000000',
    '3f000000',
    '00000001',
    '00000000',
    '00000000',
  ];
  const bytes = Buffer.concat([Buffer.from('OFF BINARY\n'), Buffer.from(words.join(''), 'hex')]);
  expect(meshIn(off.read(bytes)).coordinates).toEqual(Float32Array.of(1, 2, 0.5));
  expect(Buffer.from(off.write(off.read(bytes), { ascii: false }) as Uint8Array)).toEqual(bytes);
  expect(failure(() => off.write(mesh(TRIANGLE.map((x) => x / 3)), { ascii: false }))).toContain(
    'double precision',
  );
});

test.each([
  [TEXT.replace('1 2\n', '1 3\n'), 'line 6, column 7: vertex index 3 is out of range'],
  [TEXT.replace('3 1 0', '3 999999999 0'), 'truncated: line 2, column 3'],
  [TEXT.replace('3 1 0', '3 2 0'), 'truncated'],
  [TEXT.replace('3 1 0', '3 0 0'), 'more than its header counts'],
  [TEXT.replace('1 0 0', '1 0 0 1'), 'this vertex has 4 numbers'],
  ['ply', 'expected "OFF"'],
])('%j is refused', (text, message) => expect(failure(() => off.read(text))).toContain(message));

test('any mesh comes back', () =>
  fc.assert(
    fc.property(anyMesh, (term) => off.read(off.write(term)).equals(term)),
    SEEDED,
  ));
