/** Values at the edges, which mutations put in place of ordinary ones. */

// prettier-ignore
export const NUMERALS: readonly string[] = [
  '0', '1', '2', '3', '-1', '-0', '-0.0', '00', '255', '256', '65536', '1000000', '999999999', '2147483647',
  '2147483648', '-2147483649', '4294967295', '4294967296', '9007199254740993', '1'.repeat(400), '.5', '5.', '.',
  '1e', '1e400', '1e-400', '1e999999999', '1e-999999999', `1e${'9'.repeat(30)}`, '0x', '0xff', '0b2', '1/0', '1_0',
  'NaN', 'Infinity', '-Infinity', 'inf', '٣',
];

// prettier-ignore
export const NAMES: readonly string[] = [
  '', ' ', 'x', 'y', 'f', 'e', 'i', 'X', 'x_1', 'x_', '_', '1', 'a b', '__proto__', 'constructor', 'toString',
  'hasOwnProperty', 'length', 'prototype', 'α', 'é', 'x\u0301', '𝑥', '😀', '\ud800', '\udc00', '\0', '\x1b', '\x85',
  '\n', '\r', '\t', '\u00a0', '\u2028', '\ufeff', '\uffff', '\\', '"', "'", '|', '&', '<', ']]>', '--', '%', '#', '$',
  '$&', '{', '}', '(', ')', '[', ']', ',', ';', ':', '^', '~', 'a\nb', 'a\\', '*/',
];

export const FLOATS: readonly number[] = [
  0,
  -0,
  1,
  -1,
  2,
  3,
  0.5,
  255,
  1e9,
  2 ** 31,
  2 ** 32 - 1,
  1e21,
  1e39,
  1e308,
  -1e308,
  5e-324,
  NaN,
  Infinity,
  -Infinity,
];

export const INTEGERS: readonly bigint[] = [
  0n,
  1n,
  2n,
  3n,
  -1n,
  -2n,
  100n,
  65536n,
  999999999n,
  -999999999n,
  2n ** 31n,
  2n ** 32n,
  2n ** 53n + 1n,
  10n ** 400n,
  -(10n ** 400n),
];

export const WORDS: readonly number[] = [0, 1, 2, 3, 4, 5, 255, 65536, 0x7fffffff, 0x80000000, 0xffffffff];
