import { Node, type ReadOptions } from '@mathbus/core';
import { freeVariables, instantiate, systemSymbol } from '@mathbus/core/vocabulary';
import { describe, expect, it } from 'vitest';
import { javascript } from '../javascript/index.js';
import { wolfram, type WolframOptions } from './index.js';

const variable = (name: string): Node => Node.of('AlgVariable', name);

function notesOn(text: string, options?: ReadOptions & WolframOptions): string[] {
  const kinds: string[] = [];
  wolfram.read(text, { ...options, onAssumption: ({ kind }) => kinds.push(kind) });
  return kinds;
}

describe('both ways', () => {
  it.each([
    ['-x^2 + a^(-b)/(2*c)', '-x^2 + a^-b/(2*c)'],
    ['Log[b, x]', 'Logarithm(x, b)'],
    ['ArcTan[x, y]', 'ArcTangent2(y, x)'],
    ['Round[x]', 'RoundToEven(x)'],
    ['E^(I*Pi)', 'ENatLog^(IComplex*Pi)'],
    ['Gamma[s, 0, x] + ProductLog[k, x]', 'LowerGamma(s, x) + LambertWBranch(x, k)'],
    ['(n!)!', 'Factorial(Factorial(n))'],
    ['D[x^2, {x, n}]', 'AlgDerivative(x^2, x, n)'],
    ['Dt[y, x]', 'AlgDerivative(y, x, 1)'],
    ['Derivative[2][f][x]', 'Application(AlgFuncDeriv(f, 2), x)'],
    ['Integrate[t, {t, 0, x}]', 'DefiniteIntegral(Bindings(t), 0, x, t)'],
    ['Sum[1/k^2, {k, 1, Infinity}]', 'Sum(Bindings(k), 1, Infinity, 1/k^2)'],
    ['Limit[1/x, x -> 0, Direction -> "FromAbove"]', 'LimitAbove(Bindings(x), 0, 1/x)'],
    ['Piecewise[{{x, x > 0 && !p}}, 1]', 'Piecewise(x, x > 0 and not p, 1)'],
    ['{{1, 2}, {3, 4}} . {x, y}', '[[1, 2], [3, 4]]*[x, y]'],
    ['m[[All, 1]]', 'AlgIndex(m, Range(1, LastIndex), 1)'],
    ['v[[-1]]', 'AlgIndex(v, LastIndex)'],
    ['Function[x, x + 1]', 'AlgFunction(Bindings(x), x + 1)'],
    ['Element[x, Reals]', 'x in RealNumbers'],
    ['0.0015*1.5*^-30', '0.0015*1.5e-30'],
  ])('%s', (text, pattern) => {
    expect(String(wolfram.read(text))).toBe(String(instantiate(pattern)));
    expect(wolfram.write(instantiate(pattern))).toBe(text);
  });

  it.each([
    ...[
      ['E', 'E$'],
      ['I', 'I$'],
      ['N', 'N$'],
      ['D', 'D$'],
      ['E_', 'E$$'],
      ['Sin', 'Sin$'],
      ['Vmax', 'Vmax$'],
    ],
    ...[
      ['x_1', 'x$1'],
      ['_Version', '$Version$'],
      ['A', 'A'],
      ['pi', 'pi'],
      ['π', '\\[Pi]$'],
    ],
    ...[
      ['alpha', '\\[Alpha]'],
      ['α', '\\[Alpha]$'],
      ['Gamma', '\\[CapitalGamma]'],
      ['Δx', '\\[CapitalDelta]x'],
    ],
  ])('the variable %s is %s', (name, text) => {
    expect(wolfram.write(variable(name!))).toBe(text);
    expect(freeVariables(wolfram.read(text!, { strict: true }))).toEqual([name]);
  });

  it.each([
    'AppellF1[a, b, c, d, x, y]',
    'Solve[x^2 == 1, x]',
    'Glaisher*x',
    'Binomial[-3, -5]',
    'Length[a + b]',
    'Mean[{{1, 2}, {3, 4}}]',
    '{1, 2} + {{1, 2}, {3, 4}}',
    '{1, 2}*Eigenvalues[m]',
    'a . b',
    'Head[x] /. x -> 1',
  ])('%s stays its own', (text) => {
    expect(wolfram.write(wolfram.read(text))).toBe(text);
    expect(() => javascript.write(wolfram.read(text))).toThrow(/wolfram\./);
  });
});

describe('reading', () => {
  it.each([
    ['2 x y/3 z', '2*x*y/3*z'],
    ['Plus[Times[a, x], Power[y, 2]]', 'a*x + y^2'],
    ['2\\[Pi] (* a (* b *) *) α', '2*Pi*alpha'],
    ['2^^1.1*^4 + 16^^f*^1', '24 + 240'],
    ['1.5`20*^3 + 2*^3 + 16^^ff + x/.5', '1.5e3 + 2000 + 255 + x/0.5'],
    ['{1, 2} {3, 4}', 'ElementTimes([1, 2], [3, 4])'],
    ['#1 + #2 x &', 'AlgFunction(Bindings(y, z), y + z*x)'],
    ['x // Sin // f', 'Application(f, Sine(x))'],
    ['Plus @@ {a, b}', 'a + b'],
    ['Sin /@ {a, b}', 'MapEntries(Sine, [a, b])'],
    ['x^2 /. x -> 3', 'Let(Bindings(x), 3, x^2)'],
    ["f''[x]", 'Application(AlgFuncDeriv(f, 2), x)'],
    [
      'Integrate[y, {x, 0, 1}, {y, 0, x}]',
      'DefiniteIntegral(Bindings(x), 0, 1, DefiniteIntegral(Bindings(y), 0, x, y))',
    ],
    ['Limit[f, x -> 0, Direction -> 1]', 'LimitBelow(Bindings(x), 0, f)'],
    ['Piecewise[{{x, p}}]', 'Piecewise(x, p, 0)'],
    ['Which[p, 1, True, 2]', 'Piecewise(1, p, 2)'],
    ['a != b != c', 'Distinct(a, b, c)'],
    ['x ≤ 1 \\[And] p', 'x <= 1 and p'],
    ['v[[2 ;; -2]]', 'AlgIndex(v, Range(2, LastIndex - 1))'],
    ['FractionalPart[x] + Quotient[a, b]', '(x - Truncate(x)) + Floor(a/b)'],
    ['f[x_] := x^2', 'FunctionDefinition(Bindings(x), f, x^2)'],
  ])('%s', (text, pattern) =>
    expect(String(wolfram.read(text, { strict: true }))).toBe(String(instantiate(pattern))),
  );

  it('takes each complete line for an expression', () =>
    expect(
      [...wolfram.readAll('\ufeffa +\r\n b\r\n\r\n(* c *)\r\nf[1,\r\n2]')].map((term) => wolfram.write(term)),
    ).toEqual(['a + b', 'f[1, 2]']));

  it.each([
    ['x_1', 'subscript'],
    ['Vmax', 'variable'],
    ['sin(x)', 'product'],
    ['D[y, x]', 'derivative'],
  ])('notes %s', (text, kind) => expect(notesOn(text)).toEqual([kind]));

  it('takes the names that it is given for variables', () => {
    expect(notesOn('Vmax', { variables: ['Vmax'] })).toEqual([]);
    expect(freeVariables(wolfram.read('E Radius', { variables: ['E', 'Radius'] })).sort()).toEqual([
      'E',
      'Radius',
    ]);
  });

  it.each([
    ['Sin[x', /column 6: expected "\]"/],
    ['Sin(x)', /square brackets/],
    ['a--b', /"--" cannot be read/],
    ['1.5e-3', /1\.5\*\^-3/],
    ['2^^12', /not a number in a base/],
    ['\\[Wolf]', /Wolf/],
    ['alpha + \\[Alpha]', /both be the variable alpha/],
    ['## &', /only the slots/],
  ])('refuses %s', (text, reason) => expect(() => wolfram.read(text)).toThrow(reason));
});

describe('writing', () => {
  it.each([
    ['PlusMinus(a, b)', '{a - b, a + b}'],
    ['Root(x, 4)', 'x^(1/4)'],
    ['Piecewise(1, p)', 'Piecewise[{{1, p}}, Indeterminate]'],
    ['(x > 0) + 1', 'Boole[x > 0] + 1'],
    ['Piecewise(a, 2, b)', 'Piecewise[{{a, 2 != 0}}, b]'],
    ['AlgIntegral(Subscripted(x, 1)*x, x)', 'Integrate[x$1*x, x]'],
  ])('%s', (pattern, text) => expect(wolfram.write(instantiate(pattern))).toBe(text));

  it('keeps text as text', () => {
    const text = Node.string('"]; Run["\\\n');
    expect(wolfram.read(wolfram.write(text)).equals(text)).toBe(true);
    expect(wolfram.write(variable('a]; Run[b'))).toBe('a$$$Run$b');
    expect(() => wolfram.write(systemSymbol('wolfram', 'a; b'))).toThrow(/cannot express/);
  });

  it('refuses by name', () => expect(() => wolfram.write(instantiate('FiniteSet(1)'))).toThrow(/FiniteSet/));

  it('takes any depth', () => {
    const text = `${'Sin['.repeat(20_000)}x${']'.repeat(20_000)}`;
    expect(wolfram.write(wolfram.read(text))).toBe(text);
  }, 60_000);
});

it.each([
  ['ExpMinusOne(1e-20)', 'Exp[1/100000000000000000000] - 1'],
  ['LogOnePlus(0.001)', 'Log[1 + 1/1000]'],
])('%s is written with an exact operand, whose digits do not cancel', (pattern, text) => {
  expect(wolfram.write(instantiate(pattern))).toBe(text);
});
