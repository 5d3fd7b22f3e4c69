/** Numbers, arithmetic and logic, in forms that hold for floats, for integers and for arrays of either. */
import { fractionOf, numeral } from '@mathbus/core/adapter';
import { LEVEL, operator, type Operator } from '@mathbus/core/notation';
import { LONGEST_SUM } from '../doubles/long-sums.js';
import { doubleOf } from '../doubles/constants.js';
import { atom, call, join, list } from '../python-syntax/code.js';
import { ADD, COMPARISONS, DIVIDE, MULTIPLY, NEGATE, SUBTRACT } from '../python-syntax/grammar.js';
import { COMPARE, POWER } from '../python-syntax/print.js';
import { PYTHON_VALUES } from '../python-syntax/write.js';
import { sized, widest, type At, type Code, type Handlers } from './code.js';

const MODULO = operator('_ % _', { level: LEVEL.product });
/** NumPy's integers wrap round beyond this, without a word. */
const MOST_BITS = 62;
/** A higher power of an integer is taken in floats. */
const HIGHEST_INTEGER_POWER = 3;

function float(value: number): Code {
  if (!Number.isFinite(value)) return atom(value > 0 ? 'np.inf' : value < 0 ? '-np.inf' : 'np.nan');
  const text = Object.is(value, -0) ? '-0' : String(value);
  return atom(/[.e]/.test(text) ? text : `${text}.0`);
}

function integer(value: number): Code {
  return Number.isSafeInteger(value)
    ? sized(atom(String(value)), Math.log2(Math.abs(value) || 1))
    : float(value);
}

const asFloat = (code: Code): Code =>
  /^-?\d+$/.test(code.height === 1 ? code.text : '')
    ? atom(`${code.text}.0`)
    : join(MULTIPLY, [atom('1.0'), code]);

function product(at: At): Code {
  const factors = at.numbers();
  const isImaginary = factors.length === 2 && at.labelAt(1) === 'AlgConstant' && factors[0]!.height === 1;
  if (isImaginary && Number.isFinite(doubleOf(at.term.child(1)))) return atom(`${factors[0]!.text}j`);
  // Python multiplies from the left, so what counts is the run of integers that comes first.
  let bits: number | undefined = 0;
  for (const factor of factors) {
    bits = factor.bits === undefined ? undefined : bits + factor.bits;
    if (bits === undefined) break;
    if (bits > MOST_BITS) return join(MULTIPLY, [asFloat(factors[0]!), ...factors.slice(1)]);
  }
  return sized(join(MULTIPLY, factors), bits);
}

function power(at: At): Code {
  const [base, exponent] = at.numbers() as [Code, Code];
  const [x, n] = at.term.children().map(doubleOf);
  const isSmall = n !== undefined && Number.isInteger(n) && n >= 0 && n <= HIGHEST_INTEGER_POWER;
  if (isSmall && (base.bits ?? 0) * n <= MOST_BITS)
    return sized(
      join(POWER, [base, exponent]),
      exponent.bits === undefined ? undefined : base.bits && base.bits * n,
    );
  // Python's own floats raise an error at a pole or an overflow.
  const mayRaise = at.writing.speculative.has(at.term);
  if (!mayRaise && (base.bits === undefined || exponent.bits === undefined))
    return join(POWER, [base, exponent]);
  if (!mayRaise && n !== undefined) return join(POWER, [base, asFloat(exponent)]);
  if (!mayRaise && x !== undefined) return join(POWER, [asFloat(base), exponent]);
  return call('np.float_power', [base, exponent]);
}

function division(at: At, of: Operator<never>, name: string): Code {
  const both = at.numbers();
  const mayRaise = at.writing.speculative.has(at.term) && !doubleOf(at.term.child(2));
  return sized(mayRaise ? call(name, both) : join(of, both), of === MODULO ? widest(both) : undefined);
}

function keepingSize(at: At, of: Operator<never>): Code {
  const operands = at.numbers();
  return sized(join(of, operands), widest(operands));
}

const sum = (at: At, of: Operator<never>): Code =>
  at.parts.length > LONGEST_SUM
    ? sized(call('sum', [list(at.numbers())]), widest(at.parts))
    : keepingSize(at, of);

function connective(sign: string, level: number): Handlers[string] {
  const of = operator(`_ ${sign} _`, { level, left: LEVEL.shift, right: LEVEL.shift });
  return (at) =>
    join(
      of,
      at.parts.map((part) => at.truth(part)),
      'truth',
    );
}

const comparisons = Array.from(COMPARISONS, ([sign, label]): [string, Handlers[string]] => [
  `${label}(a:!collection:!set, b:!collection:!set)`,
  (at) => join(COMPARE, at.numbers(), 'truth', ` ${sign} `),
]);

export const OPERATORS: Handlers = {
  True: PYTHON_VALUES.True,
  False: PYTHON_VALUES.False,
  LongInteger: ({ term }) => integer(doubleOf(term)!),
  Decimal: ({ term }) => (numeral(term).length < 24 ? atom(numeral(term)) : float(doubleOf(term)!)),
  IEEEFloat: ({ term }) => float(term.floatValue()),
  Rational({ term }) {
    const parts = fractionOf(term)!.map(Number);
    return parts.every(Number.isSafeInteger) ? join(DIVIDE, parts.map(integer)) : float(doubleOf(term)!);
  },
  AlgConstant: () => atom('1j'),

  'Plus(a, b, more...)': (at) => sum(at, ADD),
  Difference: (at) => sum(at, SUBTRACT),
  Minus: (at) => keepingSize(at, NEGATE),
  'Times(a, b, more...)': product,
  Divide: (at) => division(at, DIVIDE, 'np.divide'),
  Modulo: (at) => division(at, MODULO, 'np.mod'),
  Exponentiate: power,

  ...Object.fromEntries(comparisons),
  'And(p, q, more...)': connective('&', LEVEL.bitAnd),
  'Or(p, q, more...)': connective('|', LEVEL.bitOr),
  'Xor(p, q, more...)': connective('^', LEVEL.bitXor),
  // `~True` is −2.
  Not: (at) => call('np.logical_not', [at.ofSort(at.parts[0]!, 'truth', 'number')], 'truth'),
};
