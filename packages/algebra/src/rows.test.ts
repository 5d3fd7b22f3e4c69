import { expect, test } from 'vitest';
import { alike, aritiesOf, reading } from './rows.js';

test('rows that rename, and rows that are only read', () => {
  expect(alike('(x)', ' Sine=sin\n Heaviside')).toEqual([
    ['Sine(x)', 'sin(x)'],
    ['Heaviside(x)', 'Heaviside(x)'],
  ]);
  expect(reading({ 'cbrt(x)': 'x^(1/3)' })).toEqual([['x^(1/3)', 'cbrt(x)', 'read']]);
});

test('arities count only the outer arguments', () => {
  const calls = ['pi', 'log(x, b)', 'log(x)', 'hyper((ps...), [a, (b, c)], x)', 'f(p, xs...)', 'g()'];
  expect(Object.fromEntries(aritiesOf(calls))).toEqual({
    log: [1, 2],
    hyper: [3, 3],
    f: [1, Infinity],
    g: [0, 0],
  });
});
