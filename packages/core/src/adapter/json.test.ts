import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { jsonPosition, parseJson, parseJsonSequence } from './json.js';

// With a hook for numbers, the scanner does the work and not JSON.parse.
const scan = (text: string): unknown => parseJson(text, { number: Number });

describe('parseJson', () => {
  it('agrees with JSON.parse', () => {
    const property = fc.property(fc.jsonValue({ stringUnit: 'binary' }), fc.nat(2), (value, indent) => {
      const text = JSON.stringify(value, null, indent);
      expect(scan(text)).toEqual(JSON.parse(text));
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it('hands over the text of each number', () => {
    const value = parseJson('[1.50, {"n": -12345678901234567890e400}]', { number: (literal) => literal });
    expect(value).toEqual(['1.50', { n: '-12345678901234567890e400' }]);
  });

  it('treats __proto__ as a key', () => {
    const value = scan('{"__proto__": {"a": 1}}') as object;
    expect(Object.keys(value)).toEqual(['__proto__']);
    expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
  });

  it('reads 100,000 levels', () => {
    let depth = 0;
    for (let value = scan('['.repeat(1e5) + ']'.repeat(1e5)); Array.isArray(value); value = value[0]) depth++;
    expect(depth).toBe(1e5);
  });

  it.each([
    ['', 'line 1, column 1: the input ends where a JSON value should be'],
    ['[1,\n 2,]', 'line 2, column 4: expected a JSON value, found "]"'],
    ['[1 2]', 'line 1, column 4: expected "," or "]", found "2"'],
    ['{a: 1}', 'line 1, column 2: expected a key in double quotes, found "a"'],
    ['{"a" 1}', 'line 1, column 6: expected ":", found "1"'],
    ['["a', 'line 1, column 2: this string is never closed'],
    ['"\\x"', 'line 1, column 2: this is not an escape that JSON has'],
    ['"\t"', 'line 1, column 2: a string cannot hold "\\t" unescaped'],
    ['01', 'line 1, column 2: expected the end of the input, found "1"'],
    ['NaN', 'line 1, column 1: expected a JSON value, found "NaN"'],
  ])('places the fault in %j', (text, message) => {
    expect(() => parseJson(text)).toThrow(message);
  });

  it('honours maxNodes', () => {
    expect(parseJson('[1, 2]', { maxNodes: 3 })).toEqual([1, 2]);
    expect(() => parseJson('[1, 2, 3]', { maxNodes: 3 })).toThrow('raise maxNodes');
  });
});

it('reads a sequence of values', () => {
  expect([...parseJsonSequence('[1]\n\n"x" 2\n')]).toEqual([
    [[1], 0],
    ['x', 5],
    [2, 9],
  ]);
});

it.each([
  [[], 1, 2],
  [['b'], 2, 6],
  [['b', 1, 'a'], 2, 16],
  [['b', 7], 2, 6],
  [['a', 1], 1, 12],
])('finds the value at %j', (path, line, column) => {
  expect(jsonPosition(' {"a": [0, 1],\n"b": [0, {"a": 2}]}', path)).toMatchObject({ line, column });
});
