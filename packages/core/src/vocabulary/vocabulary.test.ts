import { describe, expect, it } from 'vitest';
import { measure, Node } from '../index.js';
import {
  alphaEquivalent,
  build,
  differentiate,
  domainOf,
  entries,
  freeVariables,
  instantiate as f,
  language,
  lower,
  match,
  rewrite,
  substitute,
  systemSymbol,
  validate,
} from './index.js';

const x = build.variable('x');
const ARITHMETIC = ['Plus', 'Minus', 'Difference', 'Times', 'Divide', 'Exponentiate', 'List'];
const same = (found, expected) => expect(String(found)).toBe(String(f(expected)));

function iterate(count, step) {
  let term = x;
  for (let i = 0; i < count; i++) term = step(term);
  return term;
}

describe('build', () => {
  it('takes numbers for terms', () => same(build.Plus(build.Sine(x), 1), 'Sine(x) + 1'));

  it('has a builder for every entry', () =>
    expect([...entries.keys()].filter((key) => !(key in build))).toEqual([]));
});

describe('match', () => {
  it.each([
    ['a + b', 'x + 1', { a: 'x', b: '1' }],
    ['a + a', 'Sine(x) + Sine(x)', { a: 'Sine(x)' }],
    ['a^n:even', 'x^4', { a: 'x', n: '4' }],
  ])('%s fits %s', (pattern, term, expected) => {
    const captures = match(pattern, f(term));
    expect(Object.keys(captures)).toEqual(Object.keys(expected));
    for (const [name, value] of Object.entries(expected)) same(captures[name], value);
  });

  it.each([
    ['a + a', 'x + y'],
    ['a^n:even', 'x^3'],
    ['a^n:even', 'x^y'],
    ['Sine(a)', 'Cosine(x)'],
  ])('%s does not fit %s', (pattern, term) => expect(match(pattern, f(term))).toBeUndefined());

  it('takes a run of operands', () =>
    same(match('Maximum(a, rest...)', f('Maximum(1, 2, 3)')).rest, 'Sequence(2, 3)'));
});

describe('rewrite', () => {
  it('goes on until no rule applies', () =>
    same(
      rewrite(f('Sine((x + 0)*1) + 0'), [
        ['a + 0', 'a'],
        ['a*1', 'a'],
      ]),
      'Sine(x)',
    ));

  it.each([
    ['turn in a circle', ['a + b', 'b + a']],
    ['grow', ['a + b', 'Sine(a) + b']],
  ])('stops at a limit where rules %s', (_, rule) =>
    expect(() => rewrite(f('x + y'), [rule])).toThrow(expect.objectContaining({ code: 'limit' })),
  );
});

describe('binders', () => {
  const sum = f('Sum(Bindings(k), 1, n, k*x)');

  it('hide their variable', () => expect([...freeVariables(sum)].sort()).toEqual(['n', 'x']));

  it('do not capture what is put in', () =>
    expect(
      alphaEquivalent(substitute(sum, { x: build.variable('k') }), f('Sum(Bindings(j), 1, n, j*k)')),
    ).toBe(true));
});

describe('validate', () => {
  it('passes a sound term', () => expect(() => validate(f('Mean(1, x) + Sine(x)'))).not.toThrow());

  it.each([[Node.of('Sine', x, x)], [Node.of('Not', Node.integer(2))], [Node.of('Sine', Node.string('a'))]])(
    'refuses %s',
    (term) =>
      expect(() => validate(build.Minus(term))).toThrow(expect.objectContaining({ code: 'invalid-term' })),
  );
});

describe('lower', () => {
  it.each([
    ['Mean(1, 2, x)', 'Plus(1, 2, x)/3'],
    ['[1, 2] + x', '[1 + x, 2 + x]'],
    ['Determinant([[a, b], [c, d]])', 'a*d + b*(-c)'],
    ['Quantity(x, Unit("rad"))', 'x'],
    ['Coalesce(Null, x) + Coalesce(2, x)', 'x + 2'],
  ])('%s is %s', (term, expected) => same(lower(f(term), ARITHMETIC), expected));

  it('writes out vectors and matrices of doubles', () => {
    const doubles = (...values) => Node.array(Float64Array.from(values));
    const words = (...values) => Node.array(Uint32Array.from(values));
    const lists = (term) => {
      const items = (node) => (node.labelName() === 'List' ? node.children().map(items) : node.numberValue());
      return items(lower(term, ARITHMETIC));
    };
    expect(lists(Node.of('AlgDenseVectorFloat', doubles(0.5, 2)))).toEqual([0.5, 2]);
    expect(lists(Node.of('AlgDenseMatrixFloat', words(2, 1), doubles(0.5, 2)))).toEqual([[0.5], [2]]);
    const sparse = [words(2, 2), words(0, 1, 1), words(1)];
    const expected = [
      [0, 0],
      [7, 0],
    ];
    expect(lists(Node.of('AlgSparseMatrixFloat', [...sparse, doubles(7)]))).toEqual(expected);
    expect(lists(Node.of('AlgSparseMatrix', [...sparse, Node.integer(7)]))).toEqual(expected);
  });

  it('keeps what the target has', () => {
    const term = f('x^2 + 1');
    expect(lower(term, ARITHMETIC)).toBe(term);
  });

  it('refuses by name, with the path', () =>
    expect(() => lower(f('1 + AiryAi(x)'), ARITHMETIC)).toThrow(/^at subterm 2: .*cannot express AiryAi/));

  it('needs lossy for a definition that loses digits', () => {
    const [term, natives] = [f('CompErrorFunction(x)'), [...ARITHMETIC, 'ErrorFunction']];
    expect(() => lower(term, natives)).toThrow('lossy');
    const losses = [];
    same(lower(term, natives, { lossy: true, onLoss: (loss) => losses.push(loss) }), '1 - ErrorFunction(x)');
    expect(losses).toHaveLength(1);
  });

  it("refuses another system's function, and with lossy gives its bare name", () => {
    const term = Node.of('Application', systemSymbol('mathjs', 'random'), x);
    expect(() => lower(term, ['Application'])).toThrow('mathjs.random');
    expect(lower(term, ['Application'], { lossy: true }).child(1).identifier(1)).toBe('random');
  });

  it("makes SBML's time a variable that is not the formula's own", () => {
    const lowered = lower(f('SimulationTime + time'), ARITHMETIC);
    expect(freeVariables(lowered)).toHaveLength(2);
  });

  it('makes a subscripted name one variable', () => same(lower(f('Subscripted(c, 0)'), ARITHMETIC), 'c_0'));
});

describe('a language', () => {
  const toy = language({ name: 'toy', rows: [['Logarithm(x, b)', 'Log(b, x)']], syntax: ARITHMETIC });

  it('reads and writes by one row', () => {
    same(toy.read('Log', [Node.integer(2), x]), 'Logarithm(x, 2)');
    const written = toy.write(f('Logarithm(x, 2)'));
    expect(written.equals(Node.of('Application', systemSymbol('toy', 'Log'), Node.integer(2), x))).toBe(true);
  });

  it('has no reading for other arguments', () => expect(toy.read('Log', [x])).toBeUndefined());
});

it('gives the domain of one node', () => {
  same(domainOf(f('1/(x - 1)')), 'x - 1 != 0');
  expect(domainOf(f('Sine(1/x)'))).toBeUndefined();
});

it('differentiates by the chain rule', () =>
  same(differentiate(f('Sine(Sine(x))'), 'x'), 'Cosine(Sine(x))*Cosine(x)'));

describe.each([
  ['100,000 levels', () => iterate(100_000, (below) => build.Plus(below, 1))],
  ['2 to the 200 unfolded nodes', () => iterate(200, (below) => build.Mean(below, below))],
])('a term of %s', (_, make) => {
  it.each([
    ['lower', (term) => lower(term, ARITHMETIC)],
    ['rewrite', (term) => rewrite(term, [['a + 1', 'a - 2']])],
    ['substitute', (term) => substitute(term, { x: build.variable('y') })],
    ['differentiate', (term) => differentiate(term, 'x')],
  ])('is no trouble to %s', (_, work) => {
    const term = make();
    validate(term);
    expect(measure(work(term)).nodes).toBeLessThan(20 * measure(term).nodes);
  });
});

it.each(['And', 'Or', 'Xor'])('%s of one number is a truth value', (label) => {
  same(lower(f(`${label}(2)`), ['EquationNotEqual']), '2 != 0');
  same(lower(f(`${label}(p)`), []), 'p');
});

it('a row that only renames takes its own number of arguments', () => {
  const rows = [
    ['Logarithm(x)', 'log(x)'],
    ['Logarithm(x, b)', 'log(b, x)'],
    ['Maximum(a, rest...)', 'max(a, rest...)'],
    ['Times(a, a)', 'square(a, a)'],
  ];
  const { read } = language({ name: 'some', rows, syntax: [] });
  const [one, two] = [f('1'), f('2')];
  same(read('log', [one]), 'Logarithm(1)');
  same(read('log', [one, two]), 'Logarithm(2, 1)');
  same(read('max', [one, two, x]), 'Maximum(1, 2, x)');
  expect([read('log', []), read('max', []), read('square', [one, two])]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});
