import { describe, expect, it } from 'vitest';
import { Node, parsePrefix } from '../index.js';
import { failure } from '../testing/terms.js';
import * as adapter from './index.js';

const { denseEntries, descend, escapeXml, fractionOf, importPeer, lossReporter, numeral, parseNumeral } =
  adapter;

describe('numerals', () => {
  it.each([
    ['-12', '(LongInteger -12)', '-12'],
    ['+007', '(LongInteger 7)', '7'],
    ['1.50', '(Decimal (LongInteger 150) (LongInteger -2))', '1.50'],
    ['-.005', '(Decimal (LongInteger -5) (LongInteger -3))', '-0.005'],
    ['2.', '(Decimal (LongInteger 2) (LongInteger 0))', '2e0'],
    ['1.5E-30', '(Decimal (LongInteger 15) (LongInteger -31))', '1.5e-30'],
    ['1e999999999', '(Decimal (LongInteger 1) (LongInteger 999999999))', '1e999999999'],
    ['-0.0', '(IEEEFloat -0)', '-0'],
  ])('%s is %s', (text, term, written) => {
    expect([String(parseNumeral(text)), numeral(parsePrefix(term))]).toEqual([term, written]);
  });

  it.each(['', '.', '1e', '0x1', '1 '])('%j is not one', (text) => {
    expect(failure(() => parseNumeral(text)).code).toBe('syntax');
  });

  it('give fractions, within the limit', () => {
    expect(fractionOf(Node.float(0.1))).toEqual([1n, 10n]);
    expect(fractionOf(adapter.rational(2n, -4n))).toEqual([-2n, 4n]);
    expect(fractionOf(Node.float(NaN))).toBeUndefined();
    expect(failure(() => fractionOf(parseNumeral('1e999999999'))).message).toContain('maxIntegerDigits');
  });
});

describe('denseEntries', () => {
  it.each([
    ['(AlgDenseVectorFloat (Float64Array [1 2]))', [2], [1, 2]],
    ['(AlgDenseMatrix (Uint32Array [0 3]))', [0, 3], []],
    [
      '(AlgSparseMatrixFloat (Uint32Array [2 2]) (Uint32Array [0 1 2]) (Uint32Array [1 0]) (Float64Array [5 6]))',
      [2, 2],
      [0, 6, 5, 0],
    ],
  ])('of %s', (text, shape, values) => {
    const dense = denseEntries(parsePrefix(text));
    expect([dense.shape, dense.entries.map((entry) => entry.numberValue())]).toEqual([shape, values]);
  });

  it.each([
    ['(AlgDenseMatrix (Uint32Array [2 2]) (Null))', 'invalid-term'],
    ['(AlgDenseMatrix (Uint32Array [4000000000 0]))', 'limit'],
  ])('refuses %s', (text, code) => expect(failure(() => denseEntries(parsePrefix(text))).code).toBe(code));
});

it('descend recurses deeply, and lets callers catch', () => {
  function* count(n) {
    if (n === 0) throw new Error('bottom');
    try {
      return (yield count(n - 1)) + 1;
    } catch {
      return 1;
    }
  }
  expect(descend(count(200_000))).toBe(200_000);
  expect(() => descend(count(0))).toThrow('bottom');
});

it('escapes XML, and refuses what it cannot hold', () => {
  expect(escapeXml('<a b="\'">&\n𝑥')).toBe('&lt;a b=&quot;&#39;&quot;&gt;&amp;&#10;𝑥');
  expect(failure(() => escapeXml('\0')).code).toBe('unsupported');
});

it('names the symbol that a format cannot express', () => {
  const symbol = Node.of('DictionarySymbol', Node.string('symbols'), Node.string('time'));
  expect(adapter.unsupported('abacus', symbol).message).toBe(
    'abacus cannot express the DictionarySymbol "symbols.time"',
  );
});

it('refuses a loss unless asked, then reports each kind once', () => {
  expect(failure(() => lossReporter('stl')('colours')).message).toBe(
    'stl cannot express colours; the lossy option drops it',
  );
  const losses = [];
  const lose = lossReporter('stl', { lossy: true, onLoss: (loss) => losses.push(loss) });
  for (const what of ['colours', 'colours', 'groups']) lose(what);
  expect(losses).toEqual(['stl cannot express colours; dropped', 'stl cannot express groups; dropped']);
});

it('names the install command for a missing peer, and hides no other failure', async () => {
  const name = 'not-installed-anywhere';
  await expect(importPeer(name, () => import(name))).rejects.toMatchObject({
    code: 'missing-peer',
    message: expect.stringContaining(`npm install ${name}`),
  });
  await expect(importPeer(name, () => Promise.reject(new TypeError('broken')))).rejects.toThrow(TypeError);
});
