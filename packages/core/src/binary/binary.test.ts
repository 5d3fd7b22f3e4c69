import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { binary, decode, encode, Node, parsePrefix, registry } from '../index.js';
import { failure, SEEDED, terms, variable } from '../testing/terms.js';
import { checksum } from './checksum.js';

const ascii = (text) => [...Buffer.from(text)];
const bodyOf = (term) => Buffer.from(encode(term).slice(4, -4)).toString('hex');

/** A frame with a correct checksum round any body of under 128 bytes. */
function framed(body, version = 1) {
  const frame = Buffer.from([0xb5, 0x4d, version, body.length, ...body, 0, 0, 0, 0]);
  frame.writeInt32LE(checksum(frame, 0, frame.length - 4), frame.length - 4);
  return frame;
}

// The values are those of the reference implementation of XXH32.
it.each([
  [0, 46947589],
  [3, 1715378773],
  [15, 1472208590],
  [16, 3072866292],
  [103, 2869444215],
  [511, 3646212845],
  [512, 4078555847],
  [40001, 3053210074],
])('the checksum of %i counting bytes is %i', (length, sum) => {
  const bytes = Uint8Array.from({ length: length + 1 }, (_, i) => i - 1);
  expect(checksum(bytes, 1, length + 1) >>> 0).toBe(sum);
});

it.each([
  ["(Plus (AlgVariable 'x') (LongInteger 1))", 'f7027801 94'],
  ["(Times (AlgVariable 'x') (AlgVariable 'x'))", 'f7027820 95'],
  ["(AlgConstant 'Pi')", '8305'],
  ['(LongInteger -300)', 'f1ac02'],
  ['(LongInteger 18446744073709551616)', 'f209 010000000000000000'],
  ['(IEEEFloat 1.5)', 'f40000c03f'],
  ['(IEEEFloat NaN)', 'f40000c07f'],
  ['(Level)', 'fa8240 00'],
  ['(Mine:1 7 (Mine:1))', 'fb084d696e6508 00 d0 02 07'],
])('%s has the body %s', (text, body) => {
  expect(bodyOf(parsePrefix(text))).toBe(body.replaceAll(' ', ''));
});

it('aligns arrays in the frame, and does not keep the memory it read', () => {
  const values = Float64Array.of(Math.PI, Math.E);
  const frame = encode(Node.of('List', Node.array(Uint8Array.of(1, 2, 3)), Node.array(values)));
  expect(Buffer.from(frame).indexOf(Buffer.from(values.buffer)) % 8).toBe(0);
  const input = Buffer.concat([Buffer.of(0), frame]).subarray(1);
  const term = decode(input);
  input.fill(0);
  expect(term.child(2).arrayValue()).toEqual(values);
});

it('reads many names and labels', () => {
  const term = Node.of(
    'List',
    Array.from({ length: 1200 }, (_, i) => Node.of(`L${i % 200}`, variable(`v${i % 300}`))),
  );
  expect(decode(encode(term)).equals(term)).toBe(true);
});

it('gives variables that can be changed one by one', () => {
  const term = decode(encode(Node.of('Plus', variable('x'), variable('x'))));
  term.child(1).setSubterm(1, 'y');
  expect(String(term)).toBe("(Plus (AlgVariable 'y') (AlgVariable 'x'))");
});

it('decodes, prints and encodes a label that it never heard of, and leaves no trace', () => {
  const frame = framed([0xfb, 10, ...ascii('Alien'), 2, 1, 0, 8, ...ascii('name')]);
  const term = decode(frame);
  expect([String(term), Buffer.from(encode(term))]).toEqual(["(Alien:-5 'name')", frame]);
  expect([registry.hasNumericLabel('Alien'), registry.hasNumericLabel('name')]).toEqual([false, false]);
  expect(registry.lookupValue('Alien', 'SubTypes')).toBeUndefined();
});

describe('damage', () => {
  it('every cut and every flipped bit is refused', () => {
    fc.assert(
      fc.property(terms, (term) => {
        const frame = encode(term);
        fc.pre(frame.length < 150);
        for (let i = 0; i < frame.length; i++) {
          expect(failure(() => decode(frame.subarray(0, i))).code).toBe('truncated');
          for (let bit = 1; bit < 256; bit *= 2) failure(() => decode(frame.with(i, frame[i] ^ bit)));
        }
      }),
      { ...SEEDED, numRuns: 40 },
    );
  });

  it('a later version asks for an upgrade', () => {
    expect(failure(() => decode(framed([1], 2)))).toMatchObject({ code: 'upgrade', position: { offset: 0 } });
  });

  it.each([
    [[], 'holds 0 terms'],
    [[1, 2], 'holds 2 terms'],
    [[1, 0x94], 'claims more subterms'],
    [[0xfa, 0x85, 2, 0xff, 0xff, 0xff, 0xff, 0x0f], 'claims more subterms'],
    [[0xfa, 0x86, 0x40, 0xff, 0xff, 0xff, 0xff, 0x0f], 'runs past the end'],
    [[0x20], 'before it is spelled'],
    [[0xd0, 0], 'before it is given'],
    [[0xf8, 0], 'points before the first node'],
    [[0xfa, 0, 0], 'Void'],
    [[0xfa, 3, 0], 'LongInteger has codes of its own'],
    [[0xf7, 2, 0xff], 'not valid UTF-8'],
    [[0xf0, ...Array(9).fill(0xff), 1], '53 bits'],
    [[0xfb, 8, ...ascii('Plus'), 6, 0], 'the registry has 0'],
    [[0xff], '0xFF is not a code'],
  ])('the body %j is refused: %s', (body, reason) => {
    const error = failure(() => decode(framed(body)));
    expect(error.message).toContain(reason);
    expect(error.position.offset).toBeGreaterThanOrEqual(4);
  });

  it('bytes after a frame are not dropped', () => {
    const two = Buffer.concat([framed([1]), framed([2])]);
    expect(failure(() => decode(two)).message).toContain('offset 9: more bytes follow');
    expect(Array.from(binary.readAll(two), String)).toEqual(['(LongInteger 1)', '(LongInteger 2)']);
  });
});

it.each([
  ['maxNodes', 2],
  ['maxInputSize', 20],
  ['maxIntegerDigits', 90],
])('%s is kept, and named', (name, value) => {
  const frame = encode(Node.of('Plus', variable('x'), Node.integer(10n ** 100n)));
  expect(failure(() => decode(frame, { [name]: value })).message).toContain(`raise ${name}`);
});
