/** The arithmetic of the vocabulary, each with its stated meaning, in the few operators that solvers share. */
import { Node } from '@mathbus/core';
import { foldTree, fractionOf, numeral, parseNumeral } from '@mathbus/core/adapter';
import type { Builder } from './builder.js';
import type { Expression } from './expression.js';
import { RATIONAL } from './sorts.js';

export type Rule = (build: Builder, operands: readonly Expression[]) => Expression;

/** Powers up to this are written as plain products, and higher ones by repeated squaring. */
const LONGEST_PRODUCT = 8n;

const unary =
  (rule: (build: Builder, x: Expression) => Expression): Rule =>
  (build, [x]) =>
    rule(build, x!);
const binary =
  (rule: (build: Builder, a: Expression, b: Expression) => Expression): Rule =>
  (build, [a, b]) =>
    rule(build, a!, b!);

/** An associative operator, which needs no application to fewer than two operands. */
export function variadic(op: string, unit: (build: Builder) => Expression): Rule {
  return (build, operands) => {
    if (operands.length === 0) return unit(build);
    return operands.length === 1 && !build.lowering.verbatim ? operands[0]! : build.arithmetic(op, operands);
  };
}

function number(build: Builder): Expression {
  const { source } = build.at;
  if (source.labelName() === 'Rational') {
    const [top, bottom] = fractionOf(source)!;
    return divide(build, build.integer(top), build.integer(bottom));
  }
  if (source.labelName() !== 'IEEEFloat') return build.literal(source);
  if (!Number.isFinite(source.floatValue())) throw build.refusal(`the number ${numeral(source)}`);
  return build.literal(parseNumeral(String(source.floatValue())));
}

const negative = (build: Builder, x: Expression): Expression => build.arithmetic('-', [x]);
const isNonNegative = (build: Builder, x: Expression): Expression =>
  build.relation('>=', [x, build.integer(0)]);
const areIntegers = (a: Expression, b: Expression): boolean => a.sort === 'Int' && b.sort === 'Int';

function divide(build: Builder, a: Expression, b: Expression): Expression {
  const sort = a.sort === RATIONAL && b.sort === RATIONAL ? RATIONAL : 'Real';
  build.lowering.noteDivisor(b);
  return build.make('/', build.widened([a, b], sort), sort);
}

function divideIntegers(build: Builder, op: 'div' | 'mod', a: Expression, b: Expression): Expression {
  build.lowering.noteDivisor(b);
  return build.make(op, [a, b], 'Int');
}

function floor(build: Builder, x: Expression): Expression {
  return x.sort === 'Int' && !build.lowering.verbatim ? x : build.make('to_int', [x], 'Int');
}

function ceiling(build: Builder, x: Expression): Expression {
  return x.sort === 'Int' ? x : negative(build, floor(build, negative(build, x)));
}

/** Extends a function of non-negative numbers so that f(-x) = -f(x). */
function odd(build: Builder, x: Expression, f: (x: Expression) => Expression): Expression {
  return build.ite(isNonNegative(build, x), f(x), negative(build, f(negative(build, x))));
}

function truncate(build: Builder, x: Expression): Expression {
  return x.sort === 'Int' ? x : odd(build, x, (y) => floor(build, y));
}

function round(build: Builder, x: Expression): Expression {
  const half = build.literal(parseNumeral('0.5'));
  return x.sort === 'Int' ? x : odd(build, x, (y) => floor(build, build.arithmetic('+', [y, half])));
}

function absolute(build: Builder, x: Expression): Expression {
  const { verbatim, dialect } = build.lowering;
  if (verbatim || (x.sort === 'Int' && dialect.keepsScripts)) return build.make('abs', [x], x.sort);
  return build.ite(isNonNegative(build, x), x, negative(build, x));
}

function sign(build: Builder, x: Expression): Expression {
  const below = build.ite(build.relation('<', [x, build.integer(0)]), build.integer(-1), build.integer(0));
  return build.ite(build.relation('>', [x, build.integer(0)]), build.integer(1), below);
}

/** `a - b * quotient` */
function rest(build: Builder, a: Expression, b: Expression, quotient: Expression): Expression {
  return build.arithmetic('-', [a, build.arithmetic('*', [b, quotient])]);
}

/** One expression for a positive divisor and one for a negative. A literal divisor needs only its own. */
function bySign(
  build: Builder,
  b: Expression,
  positive: () => Expression,
  otherwise: () => Expression,
): Expression {
  const value = constantOf(build, b);
  if (value) return value[0] > 0n ? positive() : otherwise();
  return build.ite(build.relation('>', [b, build.integer(0)]), positive(), otherwise());
}

function modulo(build: Builder, a: Expression, b: Expression): Expression {
  if (!areIntegers(a, b)) return rest(build, a, b, floor(build, divide(build, a, b)));
  const mod = (x: Expression): Expression => divideIntegers(build, 'mod', x, b);
  return bySign(
    build,
    b,
    () => mod(a),
    () => negative(build, mod(negative(build, a))),
  );
}

function quotient(build: Builder, a: Expression, b: Expression): Expression {
  if (!areIntegers(a, b)) return truncate(build, divide(build, a, b));
  return odd(build, a, (x) => divideIntegers(build, 'div', x, b));
}

function remainder(build: Builder, a: Expression, b: Expression): Expression {
  if (!areIntegers(a, b)) return rest(build, a, b, quotient(build, a, b));
  return odd(build, a, (x) => divideIntegers(build, 'mod', x, b));
}

/** A sort that is not tracked can only have come from a script, where `div` and `mod` are for integers. */
const mayBeIntegers = (a: Expression, b: Expression): boolean =>
  (a.sort ?? 'Int') === 'Int' && (b.sort ?? 'Int') === 'Int';

function euclideanQuotient(build: Builder, a: Expression, b: Expression): Expression {
  if (mayBeIntegers(a, b)) return divideIntegers(build, 'div', a, b);
  const ratio = divide(build, a, b);
  return bySign(
    build,
    b,
    () => floor(build, ratio),
    () => ceiling(build, ratio),
  );
}

function euclideanModulo(build: Builder, a: Expression, b: Expression): Expression {
  return mayBeIntegers(a, b)
    ? divideIntegers(build, 'mod', a, b)
    : rest(build, a, b, euclideanQuotient(build, a, b));
}

function divides(build: Builder, a: Expression, b: Expression): Expression {
  const isZero = (x: Expression): Expression => build.relation('=', [x, build.integer(0)]);
  const exactly = isZero(euclideanModulo(build, b, a));
  return constantOf(build, a)?.[0] ? exactly : build.ite(isZero(a), isZero(b), exactly);
}

function extreme(op: '>=' | '<='): Rule {
  return (build, operands) => operands.reduce((a, b) => build.ite(build.relation(op, [a, b]), a, b));
}

/** The value of a literal, of its negation or of a ratio of such, with a positive denominator. */
export function constantOf(build: Builder, x: Expression, depth = 4): [bigint, bigint] | undefined {
  if (x.op === 'number') return fractionOf(x.head!, build.lowering.limits);
  if (depth === 0 || (x.op !== '-' && x.op !== '/' && x.op !== 'to_real')) return undefined;
  const [a, b] = x.operands.map((operand) => constantOf(build, operand, depth - 1));
  if (x.op === 'to_real') return a;
  if (x.op === '-') return a && x.operands.length === 1 ? [-a[0], a[1]] : undefined;
  if (!a || !b?.[0]) return undefined;
  return b[0] > 0n ? [a[0] * b[1], a[1] * b[0]] : [-a[0] * b[1], a[1] * -b[0]];
}

function integerPower(build: Builder, x: Expression, n: bigint): Expression {
  if (n < 0n) return divide(build, build.integer(1), integerPower(build, x, -n));
  if (n > Number.MAX_SAFE_INTEGER) throw build.refusal(`${build.at.op} with so large an exponent`);
  if (n <= 1n) return n === 0n ? build.integer(1) : x;
  if (n <= LONGEST_PRODUCT) return build.arithmetic('*', new Array<Expression>(Number(n)).fill(x));
  const half = integerPower(build, x, n / 2n);
  return build.arithmetic('*', n % 2n === 0n ? [half, half] : [half, half, x]);
}

function power(build: Builder, x: Expression, exponent: Expression): Expression {
  const value = constantOf(build, exponent);
  if (!value) throw build.refusal('Exponentiate with an exponent that is not a number');
  let [divisor, next] = value;
  while (next !== 0n) [divisor, next] = [next, divisor % next];
  if (divisor < 0n) divisor = -divisor;
  const [top, bottom] = [value[0] / divisor, value[1] / divisor];
  return integerPower(build, bottom === 1n ? x : root(build, x, bottom, false), top);
}

/** A real root is a new constant with a defining formula. That is faithful only where the root always exists. */
function root(build: Builder, x: Expression, degree: bigint, keepsSign: boolean): Expression {
  if (!keepsSign && !isNeverNegative(build, x))
    throw build.refusal(`${build.at.op} of a value that may be negative, whose root would not be real`);
  const result = build.lowering.auxiliary(x);
  const definition = build.relation('=', [integerPower(build, result, degree), x]);
  build.lowering.define(
    keepsSign ? definition : build.formula('and', isNonNegative(build, result), definition),
  );
  if (!keepsSign) build.lowering.nonNegative.set(result, true);
  return result;
}

function nthRoot(build: Builder, x: Expression, n: Expression): Expression {
  const [top, bottom] = constantOf(build, n) ?? [0n, 1n];
  if (top <= 0n || top % bottom !== 0n)
    throw build.refusal('Root with a degree that is not a positive integer');
  return root(build, x, top / bottom, (top / bottom) % 2n === 1n);
}

/** Whether the form of an expression shows that it is 0 or more. */
function isNeverNegative(build: Builder, x: Expression): boolean {
  const known = build.lowering.nonNegative;
  const children = (y: Expression): readonly Expression[] => (known.has(y) ? [] : y.operands);
  const judge = (y: Expression, below: readonly boolean[]): boolean => {
    if (y.op === 'number') return fractionOf(y.head!, build.lowering.limits)![0] >= 0n;
    if (y.op === 'ite') return below[1]! && below[2]!;
    if (y.op === '/') return below[0]! && (constantOf(build, y.operands[1]!)?.[0] ?? 0n) > 0n;
    if (y.op !== '*') return ['+', 'to_real', 'to_int'].includes(y.op) && below.every(Boolean);
    const unpaired = new Set<unknown>();
    y.operands.forEach((factor, i) => {
      const inner = factor.op === 'to_real' ? factor.operands[0]! : factor;
      const key = inner.name && inner.operands.length === 0 ? inner.name : inner;
      if (!below[i] && !unpaired.delete(key)) unpaired.add(key);
    });
    return unpaired.size === 0;
  };
  return foldTree<Expression, boolean>(x, { children }, (y, below) => {
    if (!known.has(y)) known.set(y, judge(y, below));
    return known.get(y)!;
  });
}

export const ARITHMETIC: readonly (readonly [string, Rule])[] = [
  ['number', number],
  ['Plus', variadic('+', (build) => build.literal(Node.integer(0)))],
  ['Times', variadic('*', (build) => build.literal(Node.integer(1)))],
  ['Minus', unary(negative)],
  ['Difference', binary((build, a, b) => build.arithmetic('-', [a, b]))],
  ['Divide', binary(divide)],
  ['Exponentiate', binary(power)],
  ['SquareRoot', unary((build, x) => root(build, x, 2n, false))],
  ['Root', binary(nthRoot)],
  ['Modulo', binary(modulo)],
  ['Remainder', binary(remainder)],
  ['Quotient', binary(quotient)],
  ['EuclideanModulo', binary(euclideanModulo)],
  ['EuclideanQuotient', binary(euclideanQuotient)],
  ['Divides', binary(divides)],
  [
    'Absolute',
    unary((build, x) => {
      const result = absolute(build, x);
      build.lowering.nonNegative.set(result, true);
      return result;
    }),
  ],
  ['Sign', unary(sign)],
  ['Floor', unary(floor)],
  ['Ceiling', unary(ceiling)],
  ['Truncate', unary(truncate)],
  ['Round', unary(round)],
  ['Maximum', extreme('>=')],
  ['Minimum', extreme('<=')],
];
