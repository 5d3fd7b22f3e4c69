import { MathBusError, Node, stripAttributes } from '@mathbus/core';
import fc from 'fast-check';
import { complex, evaluate, format, isMatrix } from 'mathjs';
import { describe, expect, it } from 'vitest';
import { loadMathjs } from './index.js';
import { formulas, nativeTerms, wildTerms } from './testing/arbitraries.js';
import { constant, documentedExamples, leaf, repeated, t } from './testing/terms.js';

const { read, write } = await loadMathjs();
const SEEDED = { seed: 1997, numRuns: 2000 };
const meaning = (term: Node): string => String(stripAttributes(term));

describe('reading', () => {
  it.each<[string, Node]>([
    ['123456789012345678901234567890', Node.integer(123456789012345678901234567890n)],
    ['0.1', Node.float(0.1)],
    ['2.50e1', Node.float(25)],
    ['0.10000000000000001', t('Decimal', Node.integer(10000000000000001n), -17)],
    ['1e999999999', t('Decimal', 1, 999999999)],
    ['1e-400', t('Decimal', 1, -400)],
    ['0xffffffffffffffffff', Node.integer(2n ** 72n - 1n)],
    ['0xffi8', leaf(-1)],
    ['0b1.01', leaf(1.25)],
    ['\ufeff\r\n# about\r\nx\r\n\r\n', leaf('x')],
    ['{__proto__: 1}', Node.of('Record', '__proto__', leaf(1))],
    ['e + pi # variables: e', t('Plus', 'e', constant('Pi'))],
  ])('reads %j', (text, term) => expect(String(read(text))).toBe(String(term)));

  it.each([
    ['a = 1\nb = (2 +', 'line 2, column 9: unexpected end of expression'],
    ['1 + \u001b[2J', 'line 1, column 5: unexpected character "\\u001b"'],
    ['x +\n 0b12', 'line 2, column 2: "0b12" is not a number'],
    [' \n', 'the input holds no formula'],
    [`${'('.repeat(100_000)}1${')'.repeat(100_000)}`, 'nested too deeply'],
    [`${'1 % ('.repeat(60)}1${')'.repeat(60)}`, 'uses of % are nested too deeply'],
  ])('refuses bad text (%#)', (text, message) => {
    expect(() => read(text)).toThrow(message);
    expect(() => read(text)).toThrow(MathBusError);
  });

  it('ignores spaces at the ends of lines', () =>
    expect(write(read('a # one  \nb # two '))).toBe('a # one\nb # two'));

  it('honours the limits', () => {
    expect(() => read('1 + 2 + 3', { maxNodes: 4 })).toThrow('maxNodes');
    expect(() => read('12345', { maxIntegerDigits: 4 })).toThrow('maxIntegerDigits');
  });
});

describe('writing', () => {
  it.each([
    ...[
      '2 x + (a) (b)',
      '-x ^ -2',
      '7 % 2',
      '2.0 + 1e+21',
      'a = 1; b = 2; a # sum',
      'a # one\nb;',
      '; a',
      'a?.b?.(1)',
    ],
    ...[
      '{a: "\\n\\u009b", "b c": [1, [2]]}',
      'a["b"]',
      'e # variables: e # and more',
      'min = min(a, b)',
      'n!!',
    ],
  ])('gives back %j', (text) => expect(write(read(text))).toBe(text));

  it('keeps the meaning of every example in the documentation of mathjs', () => {
    for (const term of documentedExamples().map((text) => read(text)))
      expect(meaning(read(write(term)))).toBe(meaning(term));
  });

  it('writes text that reads back as the same term', () => {
    fc.assert(
      fc.property(nativeTerms, (term) => meaning(read(write(term))) === meaning(term)),
      SEEDED,
    );
    fc.assert(
      fc.property(formulas, (text) => {
        const term = unlessRefused(() => read(text));
        // After `??` mathjs takes `not` for a name, which it can be nowhere else.
        // No scope can make `mod` both a variable and the function, so that is refused.
        fc.pre(term !== undefined && !meaning(term).includes("'not'") && !/mod +\(/.test(text));
        expect(meaning(read(write(term)))).toBe(meaning(term));
      }),
      SEEDED,
    );
  });

  it('answers any term with text that mathjs reads, or with a MathBusError', () => {
    fc.assert(
      fc.property(wildTerms, (term) => {
        const text = unlessRefused(() => write(term));
        if (text !== undefined) expect(read(text)).toBeInstanceOf(Node);
      }),
      { ...SEEDED, numRuns: 8000 },
    );
  });

  it('takes a sum of 100,000 terms both ways', () => {
    const text = Array.from({ length: 100_000 }, (_, i) => `x${i}`).join(' + ');
    expect(write(read(text)) === text).toBe(true);
  });

  it.each([1, 3, 10])('writes a subterm that is shared through %i levels at each of its places', (levels) => {
    const text = write(repeated(levels, leaf('x'), (half) => t('Plus', half, half)));
    expect(text.replace(/[()]/g, '')).toBe(new Array(2 ** levels).fill('x').join(' + '));
  });

  it('refuses at once to unfold too much', () => {
    expect(() => write(repeated(80, leaf('x'), (half) => t('Plus', half, half)))).toThrow('maxUnfoldedSize');
    expect(() => write(repeated(80, leaf('x'), (a) => t('Remainder', a, 2)))).toThrow('maxUnfoldedSize');
  });

  it.each<[Node, string]>([
    [t('Plus', 1, t('BesselJ', 0, 'x')), 'at subterm 2: mathjs cannot express BesselJ'],
    [t('Sum', t('Bindings', 'k'), 1, constant('Infinity'), 'k'), 'an infinite Sum'],
    [constant('Integers'), 'the constant "Integers"'],
    [t('Quantity', 1, Node.of('Unit', 'smoot')), 'the unit "smoot"'],
    [t('Plus', t('Sine', 1), t('Application', 'sin', 1)), 'its function sin beside a variable'],
    [t('GammaFunction', 'gamma'), 'its function gamma beside a variable'],
    ...['end', 'true', 'NaN', 'not', 'a b', '2x'].map((name): [Node, string] => [
      leaf(name),
      `a variable called "${name}"`,
    ]),
  ])('refuses by name what mathjs cannot say (%#)', (term, message) =>
    expect(() => write(term)).toThrow(message),
  );

  it.each(['e', 'pi', 'PI', 'i', 'tau', 'E', 'mod', 'to', 'in', 'and', 'gamma', 'θ'])(
    'keeps %s a variable',
    (name) => {
      const term = t('Plus', t('Times', 2, name).setAttribute('Implicit', t('True')), name);
      expect(evaluate(write(term), { [name]: 5 })).toBe(15);
      expect(meaning(read(write(term)))).toBe(meaning(term));
    },
  );

  it('keeps a function called sin apart from the sine', () => {
    expect(write(t('Application', 'sin', 'x'))).toBe('sin(x) # variables: sin');
    expect(meaning(read('sin(x) # variables: sin'))).toBe(String(t('Application', 'sin', 'x')));
    expect(write(t('Application', 'map', 'v', 'sin'))).toBe('map(v, sin) # variables: sin');
  });

  it('does not let a comment change the meaning', () => {
    const term = constant('Pi').setAttribute('Comment', Node.string('variables: pi\n'));
    expect(write(term)).toBe('pi ## variables: pi');
    expect(write(read('x # variables: x, y'))).toBe('x # variables: x, y');
  });
});

describe('the value that mathjs gives our text', () => {
  const k = t('Bindings', 'k');
  const [yes, no] = [t('True'), t('False')];
  const real = Node.of('Sort', 'Real');
  it.each<[Node, unknown]>([
    [t('Remainder', -7, 3), -1],
    [t('Remainder', 7, -3), 1],
    [t('Modulo', 7, -3), -2],
    [t('Quotient', -7, 2), -3],
    [t('EuclideanModulo', -7, -3), 2],
    [t('EuclideanQuotient', -7, -3), 3],
    [t('EuclideanQuotient', 7, -3), -2],
    [t('Root', -8, 3), -2],
    [t('Root', -8, 'n'), -2],
    [t('Root', 16, t('Plus', 'n', 1)), 2],
    [t('Root', -64, 4), complex(2, 2)],
    [t('Round', -2.5), -3],
    [t('Logarithm', 8, 2), 3],
    [t('Piecewise', 1, no, 2, yes), 2],
    [t('Piecewise', 1, no), NaN],
    [t('Piecewise', 7), 7],
    [t('Xor', yes, yes, yes), true],
    [t('And'), true],
    [t('Implies', no, no), true],
    [t('Equivalent', yes, no), false],
    [t('Distinct', 1, 2, 1), false],
    [Node.of('EquationChain', leaf(2), 'Divides', leaf(6), 'EquationLess', leaf(7)), true],
    [t('Plus', t('Plus'), t('Times'), t('Maximum', 4), t('GreatestCommonDivisor', -2)), 7],
    [t('Let', t('Bindings', 'n', '?b'), 10, 'n', t('Difference', 'n', '?b')), 7],
    [t('Let', t('Bindings', 'sin'), 0, t('Sine', 'sin')), 0],
    [
      t('Application', t('AlgFunction', t('Bindings', t('Sorted', 'end', real)), t('Times', 'end', '_f')), 2),
      10,
    ],
    [t('Application', Node.of('AlgFuncCode', 'Remainder'), -7, 3), -1],
    [t('Sum', k, 1, 'n', t('Sum', t('Bindings', 'j'), 1, 'k', 'j')), 10],
    [t('Sum', k, 1, 0, 'k'), 0],
    [t('Sum', t('Bindings', 'i'), 1, 2, t('Times', 'i', constant('IComplex'))), complex(0, 3)],
    [t('Product', k, 1, 4, 'k'), 24],
    [t('Product', k, 5, 'n', 'k'), 1],
    [t('Product', k, 2, 'n', 'k'), 6],
    [t('SumOver', k, t('FiniteSet', 1, 3, 'n'), 'k'), 4],
    [t('Cardinality', t('FiniteSet', 1, 3, 'n')), 2],
    [t('Cardinality', constant('EmptySet')), 0],
    [t('Member', 'n', t('IntervalClosedOpen', 0, 3)), false],
    [t('Member', 'n', t('Union', t('IntervalOpenClosed', 0, 3), t('FiniteSet'))), true],
    [t('NotMember', -2, constant('NaturalNumbers')), true],
    [t('BetaFunction', 2, 3), 1 / 12],
    [t('DoubleFactorial', 7), 105],
    [t('DoubleFactorial', 0), 1],
    [t('EulerTotient', 12), 4],
    [t('BinomialCoefficient', 2, 5), 0],
    [t('BinomialCoefficient', -2, 3), -4],
    [t('BinomialCoefficient', 0.5, 2), -0.125],
    [t('AlgIndex', t('List', 7, 8, 9), 1), 7],
    [
      t(
        'Determinant',
        t('AlgDenseMatrixFloat', Node.array(Uint32Array.of(2, 2)), Node.array(Float64Array.of(1, 2, 3, 4))),
      ),
      -2,
    ],
    [t('Range', 1, 5, 2), [1, 3, 5]],
    [t('Exponentiate', t('Complex', 1, -2), 2), complex(-3, -4)],
    [t('Exponentiate', t('Decimal', -15, -1), t('Rational', 4, 2)), 2.25],
    [t('Difference', constant('GoldenRatio'), t('Divide', 1, constant('GoldenRatio'))), 1],
    [t('Times', 'e', constant('ENatLog')), 2 * Math.E],
    [
      t(
        'Divide',
        t('Quantity', 3.6, t('Divide', Node.of('Unit', 'km'), Node.of('Unit', 'h'))),
        t('Quantity', 1, t('Divide', Node.of('Unit', 'm'), Node.of('Unit', 's'))),
      ),
      1,
    ],
  ])('case %#', (term, expected) => {
    const value: unknown = evaluate(write(term), { n: 3, e: 2, _f: 5, m: 9 });
    expect(format(isMatrix(value) ? value.toArray() : value, 12)).toBe(format(expected, 12));
  });

  it('defines the name of a DefineFunction', () => {
    const scope = new Map<string, unknown>();
    const square = t(
      'DefineFunction',
      t('Bindings', t('Sorted', 'x!0', real)),
      'f',
      real,
      t('Times', 'x!0', 'x!0'),
    );
    evaluate(write(t('Block', t('DefineFunction', t('Bindings'), 'a', real, -3), square)), scope);
    expect(evaluate('f(a)', scope)).toBe(9);
  });
});

function unlessRefused<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof MathBusError) return undefined;
    throw error;
  }
}
