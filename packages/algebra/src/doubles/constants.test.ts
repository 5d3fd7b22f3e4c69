import { instantiate } from '@mathbus/core/vocabulary';
import { describe, expect, it } from 'vitest';
import { javascript } from '../javascript/index.js';
import { loadMathjs } from '../mathjs/format.js';
import { sympy } from '../sympy/index.js';

const mathjs = await loadMathjs();

describe('integers beyond 2^53', () => {
  it.each([
    ['Modulo(3^100, 7)', '4'],
    ['Modulo(2^3^20, 100)', '52'],
    ['Modulo((-3)^100001, 7)', '2'],
    ['Modulo(3^100000 + 1, 7)', '5'],
    ['Modulo(Factorial(1000), 1009)', '782'],
    ['ModularPower(2, 3^20, 100)', '52'],
    ['Congruent(3^100, 4, 7)', 'true'],
    ['Congruent(2^3^20, 53, 100)', 'false'],
    ['Divides(7, 3^100 - 4)', 'true'],
    ['GreatestCommonDivisor(2^100 - 1, 2^120 - 1)', '1048575'],
    ['Factorial(200)/Factorial(198)', '39800'],
    ['10^20 + 1 - 10^20', '1'],
  ])('%s is %s', (pattern, value) => {
    const term = instantiate(pattern);
    expect([javascript.write(term), mathjs.write(term, { exactIntegers: true })]).toEqual([value, value]);
  });

  it.each([
    ['10 ^ 18 mod 3', '1'],
    ['10 ^ 13 + 1 == 10 ^ 13', 'false'],
    ['floor((10 ^ 13 - 1) / 10 ^ 13)', '0'],
  ])('works out %s, which mathjs blurs', (text, value) => {
    expect(mathjs.write(mathjs.read(text), { exactIntegers: true })).toBe(value);
  });

  it('gives mathjs the value of a binomial coefficient that it would overflow on', () => {
    const text = mathjs.write(instantiate('BinomialCoefficient(1020, 510)'), { exactIntegers: true });
    expect(Number(text)).toBe(2.8062677682996225e305);
  });

  it.each([
    '3 ^ 10 mod 7',
    '2 ^ 64 + 1',
    '10 ^ 20 > 5',
    '4 ^ 32 == 2 ^ 64',
    '0.1 + 0.2 == 0.3',
    'x ^ 100 mod 7',
  ])('leaves %s as it is', (text) => {
    expect(mathjs.write(mathjs.read(text), { exactIntegers: true })).toBe(text);
  });

  it("returns mathjs's own formula unless asked", () => {
    expect(mathjs.write(mathjs.read('3 ^ 100 mod 7'))).toBe('3 ^ 100 mod 7');
  });

  it.each([
    ['Modulo(3^100, 7)', 'Mod(3**100, 7)'],
    ['Modulo(2^3^20, 100)', '52'],
    ['Congruent(2^3^20, 53, 100)', 'False'],
  ])('gives SymPy %s as %s', (pattern, text) => {
    expect(sympy.write(instantiate(pattern))).toBe(text);
  });
});
