/** What every target that computes in doubles must do to a term before `lower`, and no definition does. */
import { fold, MathBusError, Node } from '@mathbus/core';
import { fractionOf, numeral, rational } from '@mathbus/core/adapter';
import { declarationOf, guardTest } from '@mathbus/core/vocabulary';

type Fraction = readonly [top: bigint, bottom: bigint];

/** Arithmetic on literals, done both ways. A truth value is 1 or 0. */
interface Constant {
  readonly exact: Fraction;
  readonly double: number;
}

/** How to work out a label of one or two operands. One of more operands goes from the left. */
type Arithmetic = readonly [
  exact: (a: Fraction, b: Fraction) => Fraction | undefined,
  double: (a: number, b: number) => number,
];

/** Larger numbers are left to doubles, so that a tower of powers costs nothing. */
const MOST_BITS = 4096;
const LARGEST = 1n << BigInt(MOST_BITS);
const TOLERANCE = 1e-13;

const magnitude = (n: bigint): bigint => (n < 0n ? -n : n);
const bitsOf = (n: bigint): number => magnitude(n).toString(16).length * 4;
const floor = ([p, q]: Fraction): bigint => p / q - (p % q < 0n ? 1n : 0n);
const subtract = ([p, q]: Fraction, [r, s]: Fraction): Fraction => [p * s - r * q, q * s];
const divide = ([p, q]: Fraction, [r, s]: Fraction): Fraction | undefined =>
  r === 0n ? undefined : r < 0n ? [-p * s, -q * r] : [p * s, q * r];

function power(base: Fraction, [p, q]: Fraction): Fraction | undefined {
  const n = magnitude(p / q);
  if (p % q !== 0n || Number(n) * Math.max(...base.map(bitsOf)) > 4 * MOST_BITS) return undefined;
  const raised = [base[0] ** n, base[1] ** n] as const;
  return p < 0n ? divide([1n, 1n], raised) : raised;
}

function remainder(a: Fraction, b: Fraction, whole: (x: Fraction) => bigint): Fraction | undefined {
  const ratio = divide(a, b);
  return ratio && subtract(a, [whole(ratio) * b[0], b[1]]);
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
    return isVast ? undefined : { exact: fractionOf(node)!, double };
  }
  const [first, ...rest] = below;
  const arithmetic = (rest.length === 0 ? UNARY : BINARY).get(label);
  if (!arithmetic || (rest.length > 1 && label !== 'Plus' && label !== 'Times')) return undefined;
  return (rest.length === 0 ? [first] : rest).reduce((a, b) => {
    const exact = a && b && arithmetic[0](a.exact, b.exact);
    if (!exact?.every((part) => magnitude(part) < LARGEST)) return undefined;
    return { exact, double: arithmetic[1](a!.double, b!.double) };
  }, first);
}

function takesNumberAt(node: Node, index: number): boolean {
  const operands = declarationOf(node)?.operands ?? [];
  const sort = (operands[index] ?? operands.at(-1))?.sort ?? '';
  return /^(?:number|integer|natural|data)$/.test(sort) && !node.labelName().startsWith('AlgDense');
}

/** Refuses a part that the printers would pass over, or take for something else, because it is in the wrong place. */
function checkParts(node: Node): void {
  const label = node.labelName();
  for (const [i, part] of node.children().entries()) {
    const inner = part.labelName();
    const isMisplaced =
      label === 'AlgVariable' ||
      (inner === 'Keyword' && (label !== 'Application' || i === 0)) ||
      (inner === 'Bindings' &&
        (declarationOf(node)?.operands[i]?.sort ?? (label === 'Complex' || i > 0 ? '' : 'bound')) !==
          'bound');
    if (isMisplaced)
      throw new MathBusError('invalid-term', `${label} cannot hold ${inner} there`, { term: node });
  }
}

/**
 * The term with two changes. Arithmetic on literals that doubles would get wrong, such as `0.1 + 0.2 = 0.3` or
 * `(10^20 + 1) mod 7`, gives way to its exact value. A truth value that is used as a number becomes an `Indicator`.
 */
export function prepare(term: Node): Node {
  if (term.labelName() === 'Keyword')
    throw new MathBusError('invalid-term', 'Keyword belongs in a call', { term });
  const is = guardTest();
  return fold<{ node: Node; constant?: Constant | undefined }>(term, (given, below) => {
    checkParts(given);
    const constant = constantOf(
      given,
      below.map((child) => child.constant),
    );
    const nearest = constant && quotientOf(constant.exact);
    if (constant && constant.double !== nearest && !(Math.abs(constant.double / nearest! - 1) < TOLERANCE)) {
      const [top, bottom] = constant.exact;
      const number = top % bottom === 0n ? Node.integer(top / bottom) : rational(top, bottom);
      const node = is(given, 'truth') ? Node.of(top ? 'True' : 'False') : number;
      return { node, constant: { exact: constant.exact, double: nearest! } };
    }
    const before = given.children();
    const children = below.map(({ node }, i) =>
      is(node, 'truth') && takesNumberAt(given, i) ? Node.of('Indicator', node) : node,
    );
    const isSame = children.every((child, i) => child === before[i]);
    return { node: isSame ? given : given.withChildren(children), constant };
  }).node;
}

/** Whether a sum or a product has numbers for terms, and ends that a loop can reach. Undefined for other nodes. */
export function canLoop(node: Node, is: (term: Node, guard: 'collection') => boolean): boolean | undefined {
  const label = node.labelName();
  if (label !== 'Sum' && label !== 'Product' && label !== 'DefiniteIntegral') return undefined;
  const [bindings, ...parts] = node.children();
  if (parts.length !== 3 || bindings!.labelName() !== 'Bindings' || bindings!.nSubterms() !== 1) return false;
  // Asking about the whole first makes it known that the index is an integer.
  if ([node, ...parts].some((part) => is(part, 'collection'))) return false;
  return label === 'DefiniteIntegral' || !parts.slice(0, 2).some(mentionsInfinity);
}

function mentionsInfinity(term: Node): boolean {
  return fold<boolean>(term, (node, below) => {
    if (node.labelName() === 'AlgConstant') return node.identifier(1) === 'Infinity';
    return below.includes(true) || Math.abs(doubleOf(node) ?? 0) > Number.MAX_SAFE_INTEGER;
  });
}

/** The name that an entry of a `Bindings` binds. */
export function boundName(entry: Node): string {
  const variable = entry.labelName() === 'Sorted' ? entry.child(1) : entry;
  if (variable.labelName() === 'AlgVariable') return variable.identifier(1);
  throw new MathBusError('invalid-term', `${variable.labelName()} cannot be bound as a variable`, {
    term: entry,
  });
}
