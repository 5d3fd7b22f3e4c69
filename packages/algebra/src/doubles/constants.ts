/** Arithmetic on literals, done exactly and in doubles, to find where doubles would get it wrong. */
import { fold, Node } from '@mathbus/core';
import { fractionOf, numeral, rational } from '@mathbus/core/adapter';
import { byResidues } from '../residues.js';

type Fraction = readonly [top: bigint, bottom: bigint];

/** Arithmetic on literals, done both ways. A truth value is 1 or 0. */
interface Constant {
  readonly exact: Fraction;
  readonly double: number;
  /** Whether it passes through a number so large that mathjs takes the next integer for the same. */
  readonly isLarge: boolean;
}

/** How to work out a label of one or two operands. One of more operands goes from the left. */
type Arithmetic = readonly [
  exact: (a: Fraction, b: Fraction) => Fraction | undefined,
  double: (a: number, b: number) => number,
];

/** Larger numbers are left to doubles, so that a tower of powers costs nothing. */
const MOST_BITS = 4096;
const LARGEST = 1n << BigInt(MOST_BITS);
const SAFE_BITS = 53;
const TOLERANCE = 1e-13;
/** mathjs takes numbers that differ by this share for equal, in comparing and in rounding. */
const NEARLY = 1e-12;

const magnitude = (n: bigint): bigint => (n < 0n ? -n : n);
const isLarge = (double: number): boolean => !(Math.abs(double) * NEARLY < 1);
const bitsOf = (n: bigint): number => magnitude(n).toString(16).length * 4;
const floor = ([p, q]: Fraction): bigint => p / q - (p % q < 0n ? 1n : 0n);
const whole = (x: Fraction | undefined): Fraction | undefined => x && [x[0] / x[1], 1n];
const subtract = ([p, q]: Fraction, [r, s]: Fraction): Fraction => [p * s - r * q, q * s];
const divide = ([p, q]: Fraction, [r, s]: Fraction): Fraction | undefined =>
  r === 0n ? undefined : r < 0n ? [-p * s, -q * r] : [p * s, q * r];

function power(base: Fraction, [p, q]: Fraction): Fraction | undefined {
  const n = magnitude(p / q);
  if (p % q !== 0n || Number(n) * Math.max(...base.map(bitsOf)) > 4 * MOST_BITS) return undefined;
  const raised = [base[0] ** n, base[1] ** n] as const;
  return p < 0n ? divide([1n, 1n], raised) : raised;
}

function remainder(a: Fraction, b: Fraction, round: (x: Fraction) => bigint): Fraction | undefined {
  const ratio = divide(a, b);
  return ratio && subtract(a, [round(ratio) * b[0], b[1]]);
}

const relation = (holds: (a: number | bigint, b: number | bigint) => boolean): Arithmetic => [
  (a, b) => [BigInt(holds(subtract(a, b)[0], 0n)), 1n],
  (a, b) => Number(holds(a, b)),
];

function factorial([p, q]: Fraction): Fraction | undefined {
  if (p % q !== 0n || p < 0n || p / q > MOST_BITS / 8) return undefined;
  let product = 1n;
  for (let k = 2n; k <= p / q; k++) product *= k;
  return [product, 1n];
}

/** An operation that only integers have. */
const ofIntegers =
  (operate: (a: bigint, b: bigint) => bigint | undefined): Arithmetic[0] =>
  ([p, q], [r, s]) => {
    const value = p % q === 0n && r % s === 0n ? operate(p / q, r / s) : undefined;
    return value === undefined ? undefined : [value, 1n];
  };

function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return magnitude(a);
}

const gcdOfDoubles = (a: number, b: number): number =>
  Number.isInteger(a) && Number.isInteger(b) ? Number(gcd(BigInt(a), BigInt(b))) : NaN;

/** The top and the bottom of a binomial coefficient. */
function binomial(n: bigint, k: bigint): Fraction | undefined {
  if (k < 0n || k > n || n > MOST_BITS) return undefined;
  let [top, bottom] = [1n, 1n];
  for (let j = 0n; j < k && j < n - k; j++) [top, bottom] = [top * (n - j), bottom * (j + 1n)];
  return [top, bottom];
}

/** mathjs divides one product by the other, and so overflows long before the value does. */
function binomialOfDoubles(n: number, k: number): number {
  const parts = Number.isInteger(n) && Number.isInteger(k) ? binomial(BigInt(n), BigInt(k)) : undefined;
  return Number(parts?.[0]) / Number(parts?.[1]);
}

const UNARY = new Map<string, Arithmetic>([
  ['Minus', [([p, q]) => [-p, q], (a) => -a]],
  ['Absolute', [([p, q]) => [magnitude(p), q], Math.abs]],
  [
    'Factorial',
    [factorial, (n) => (Number.isSafeInteger(n) ? Number(factorial([BigInt(n), 1n])?.[0]) : NaN)],
  ],
  ['Floor', [(a) => [floor(a), 1n], Math.floor]],
  ['Ceiling', [([p, q]) => [-floor([-p, q]), 1n], Math.ceil]],
  ['Truncate', [([p, q]) => [p / q, 1n], Math.trunc]],
  [
    'Round',
    [
      ([p, q]) => [(2n * p + (p < 0n ? -q : q)) / (2n * q), 1n],
      (a) => Math.sign(a) * Math.round(Math.abs(a)),
    ],
  ],
]);

const BINARY = new Map<string, Arithmetic>([
  ['Plus', [(a, [r, s]) => subtract(a, [-r, s]), (a, b) => a + b]],
  ['Difference', [subtract, (a, b) => a - b]],
  ['Times', [([p, q], [r, s]) => [p * r, q * s], (a, b) => a * b]],
  ['Divide', [divide, (a, b) => a / b]],
  ['Exponentiate', [power, Math.pow]],
  ['Modulo', [(a, b) => remainder(a, b, floor), (a, b) => ((a % b) + b) % b]],
  ['Remainder', [(a, b) => remainder(a, b, ([p, q]) => p / q), (a, b) => a % b]],
  ['Quotient', [(a, b) => whole(divide(a, b)), (a, b) => Math.trunc(a / b)]],
  ['GreatestCommonDivisor', [ofIntegers(gcd), gcdOfDoubles]],
  ['BinomialCoefficient', [ofIntegers((n, k) => whole(binomial(n, k))?.[0]), binomialOfDoubles]],
  ['EquationEqual', relation((a, b) => a === b)],
  ['EquationNotEqual', relation((a, b) => a !== b)],
  ['EquationLess', relation((a, b) => a < b)],
  ['EquationLessEqual', relation((a, b) => a <= b)],
  ['EquationGreat', relation((a, b) => a > b)],
  ['EquationGreatEqual', relation((a, b) => a >= b)],
]);

function quotientOf([top, bottom]: Fraction): number {
  if (bitsOf(top) <= 52 && bitsOf(bottom) <= 52) return Number(top) / Number(bottom);
  const digits = 25 - Math.floor((bitsOf(top) - bitsOf(bottom)) * Math.log10(2));
  const scale = 10n ** BigInt(Math.abs(digits));
  return Number(`${digits < 0 ? top / (bottom * scale) : (top * scale) / bottom}e${-digits}`);
}

/** The double that is nearest to a number of any of the four kinds. Undefined for any other term. */
export function doubleOf(term: Node): number | undefined {
  const label = term.labelName();
  if (label === 'Rational') return quotientOf(fractionOf(term)!);
  return /^(?:LongInteger|Decimal|IEEEFloat)$/.test(label) ? Number(numeral(term)) : undefined;
}

function constantOf(node: Node, below: readonly (Constant | undefined)[]): Constant | undefined {
  const label = node.labelName();
  const double = label === 'IEEEFloat' ? undefined : doubleOf(node);
  if (double !== undefined) {
    const isVast = label === 'Decimal' && Math.abs(node.child(2).numberValue()) > MOST_BITS / 4;
    return isVast ? undefined : { exact: fractionOf(node)!, double, isLarge: isLarge(double) };
  }
  const [first, ...rest] = below;
  const arithmetic = (rest.length === 0 ? UNARY : BINARY).get(label);
  if (!arithmetic || (rest.length > 1 && label !== 'Plus' && label !== 'Times')) return undefined;
  return (rest.length === 0 ? [first] : rest).reduce((a, b) => {
    const exact = a && b && arithmetic[0](a.exact, b.exact);
    if (!exact?.every((part) => magnitude(part) < LARGEST)) return undefined;
    const double = arithmetic[1](a!.double, b!.double);
    return { exact, double, isLarge: a!.isLarge || b!.isLarge || isLarge(double) };
  }, first);
}

/** A term, and its value if it is arithmetic on literals. */
export interface Corrected {
  readonly node: Node;
  readonly constant: Constant | undefined;
}

/** Whether mathjs's tolerance may change the value of an operation on large numbers, where doubles would not. */
function isBlurred(label: string, [a, b]: readonly Corrected[]): boolean {
  if (!label.startsWith('Equation'))
    return /^(?:Modulo|Remainder|Quotient|Floor|Ceiling|Truncate)$/.test(label);
  const [x, y] = [a!.constant!, b!.constant!];
  return subtract(x.exact, y.exact)[0] !== 0n && Math.abs(x.double / y.double - 1) < 2 * NEARLY;
}

/** A node as it is, or its exact value if doubles would get that wrong. `forMathjs` looks only at large numbers. */
export function corrected(node: Node, below: readonly Corrected[], forMathjs = false): Corrected {
  const constant = constantOf(
    node,
    below.map((child) => child.constant),
  );
  if (!constant) {
    const value = byResidues(node, forMathjs ? -Math.log2(NEARLY) : SAFE_BITS);
    return { node: value ?? node, constant: value && constantOf(value, []) };
  }
  const nearest = quotientOf(constant.exact);
  const isRight = constant.double === nearest || Math.abs(constant.double / nearest - 1) < TOLERANCE;
  const isKept = forMathjs ? !constant.isLarge || (isRight && !isBlurred(node.labelName(), below)) : isRight;
  if (isKept) return { node, constant };
  const [top, bottom] = constant.exact;
  const number = top % bottom === 0n ? Node.integer(top / bottom) : rational(top, bottom);
  const isTruth = node.labelName().startsWith('Equation');
  return {
    node: isTruth ? Node.of(top ? 'True' : 'False') : number,
    constant: { ...constant, double: nearest },
  };
}

/** The term with its exact value for each piece of arithmetic on large numbers that mathjs would get wrong. */
export function withExactIntegers(term: Node): Node {
  return fold<Corrected>(term, (given, below) => {
    const exact = corrected(given, below, true);
    const isSame = exact.node !== given || below.every(({ node }, i) => node === given.children()[i]);
    return isSame ? exact : { ...exact, node: given.withChildren(below.map(({ node }) => node)) };
  }).node;
}
