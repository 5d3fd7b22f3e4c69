/** The values of closed terms: exact for as long as they can be, and rounded once. */
import { fold, MathBusError, Node } from '@mathbus/core';
import { parseNumeral } from '@mathbus/core/adapter';
import { declarationOf, freeVariables, substitute } from '@mathbus/core/vocabulary';
import { Complex, Scalars } from '../compare/numeric/complex.js';
import { Fraction, ZERO } from '../compare/numeric/fraction.js';
import { lowered } from '../compare/numeric/lowering.js';
import { resolve } from '../compare/numeric/precision.js';
import { fractionNear, type Real, type Reals } from '../compare/numeric/reals.js';
import { run } from '../compare/numeric/run.js';
import { attempt, Budget, Stop, UNCLEAR, UNDEFINED, type Effort } from '../compare/numeric/stop.js';
import { Tape, type Step } from '../compare/numeric/tape.js';
import { fractionTerm, roundedText, valueTerm } from '../compare/numeric/terms.js';

/** How to give a result. With neither option it is a double, or a `LongInteger` if that is a safe integer. */
export interface Rounding extends Effort {
  readonly exact?: boolean | undefined;
  /** The significant digits of a `Decimal`. */
  readonly digits?: number | undefined;
}

/** Larger arrays are bulk data, which is left to doubles. */
const MOST_ENTRIES = 400;
const ARRAY = /^(?:List|AlgDenseVector|AlgDenseMatrix)$/;
const NUMBER = /^(?:LongInteger|Rational|Decimal|IEEEFloat)$/;
const AT_POLE = new Stop('limit', 'the formula has no value: it meets a pole');

function rounded(x: Real, { exact, digits }: Rounding): Node {
  if (x instanceof Fraction && (exact === true || (x.isWhole && x.size > 308))) return fractionTerm(x);
  // Outside the range of doubles, a decimal is nearer than 0 or Infinity would be.
  if (digits !== undefined || (x.size > -Infinity && (x.size < -307.6 || x.size > 308.25)))
    return parseNumeral(roundedText(x, digits ?? 17));
  const near = fractionNear(x).toNumber();
  return Number.isSafeInteger(near) ? Node.integer(near) : Node.float(near);
}

/** The number with all the digits that are asked for, or 0. */
function sharp(r: Reals, x: Real, digits: number): Real {
  if (x instanceof Fraction || x.error < x.size - digits) return x;
  if (r.sign(x) === 0) return ZERO;
  throw UNCLEAR;
}

function isBulk(term: Node): boolean {
  return fold<boolean>(term, (node, below) => {
    const held = node.labelName().endsWith('Array') ? node.arrayValue().length : 0;
    return below.includes(true) || (ARRAY.test(node.labelName()) ? below.length : held) > MOST_ENTRIES;
  });
}

/** The value of a number, a truth value or an array of them. Undefined where that takes more than the vocabulary. */
export function valueOf(term: Node, rounding: Rounding): Node | undefined {
  if (isBulk(term)) return undefined;
  const root = lowered(term, false);
  const digits = (rounding.digits ?? 17) + 3;
  const work = (reals: Reals, tape: Tape): Node => {
    const s = new Scalars(reals, false);
    const number = (step: Step): Node => {
      const value = run(step, s, new Map());
      if (value === UNDEFINED && reals.hasSettled) throw AT_POLE;
      if (value instanceof Stop) throw value;
      if (typeof value !== 'object') return valueTerm(value, () => step.node);
      const sharpened =
        value instanceof Complex
          ? new Complex(sharp(reals, value.re, digits), sharp(reals, value.im, digits))
          : sharp(reals, value, digits);
      return valueTerm(sharpened, (x) => rounded(x, rounding));
    };
    const isArray = (node: Node): boolean => ARRAY.test(node.labelName());
    return fold<Node>(
      root,
      (node, entries) =>
        isArray(node)
          ? node.withChildren(entries)
          : node.labelName() === 'Uint32Array'
            ? node
            : number(tape.add(node)),
      (node) => (isArray(node) ? node.children() : []),
    );
  };
  const tape = new Tape();
  const result = attempt(() => resolve(new Budget(rounding), digits, (reals) => work(reals, tape)));
  if (!(result instanceof Stop)) return result.value;
  if (result.kind === 'limit')
    throw new MathBusError(result === AT_POLE ? 'evaluation' : 'limit', result.message);
  if (/^an (?:integral|infinite)/.test(result.message)) throw new MathBusError('evaluation', result.message);
  return undefined;
}

/** The results of a program that only names values and functions, and then uses them. */
export function resultsOf(
  block: Node,
  given: ReadonlyMap<string, Node>,
  rounding: Rounding,
): Node | undefined {
  const values = new Map(given);
  const results: Node[] = [];
  for (const each of block.children()) {
    const isSilent = each.labelName() === 'Silent';
    const statement = isSilent ? each.child(1) : each;
    const [label, parts] = [statement.labelName(), statement.children()];
    const isFunction = label === 'FunctionDefinition' && isSilent;
    const target = isFunction ? parts[1] : label === 'Assignment' ? parts[0] : undefined;
    if (target && target.labelName() !== 'AlgVariable') return undefined;
    const written = isFunction
      ? Node.of('AlgFunction', parts[0]!, parts[2]!)
      : target
        ? parts[1]!
        : statement;
    // A function reads the values that names have when it is called, which substitution would not give.
    const term = isFunction ? written : substitute(written, values);
    if (freeVariables(term).length > 0) return undefined;
    const value = isFunction ? term : valueOf(term, rounding);
    if (!value) return undefined;
    if (target) values.set(target.identifier(1), term);
    if (!isSilent) results.push(value);
  }
  return Node.of('ResultSet', results);
}

/** The term with each largest part that is a plain formula of numbers replaced by its value. */
export function withPartsValued(term: Node, rounding: Rounding): Node {
  const closed = new Set<Node>();
  fold<boolean>(term, (node, below) => {
    const entry = declarationOf(node);
    const isPlain =
      entry?.operands.every(({ sort }) => /^(?:number|integer|natural|truth)$/.test(sort)) ?? false;
    const isClosed =
      NUMBER.test(node.labelName()) ||
      (isPlain && !below.includes(false) && node.labelName() !== 'LastIndex') ||
      (node.labelName() === 'DefiniteIntegral' && freeVariables(node).length === 0);
    if (isClosed) closed.add(node);
    return isClosed;
  });
  return fold<Node>(
    term,
    (node, children) => {
      if (!closed.has(node)) return children.length > 0 ? node.withChildren(children) : node;
      const isSimple = node === term || NUMBER.test(node.labelName()) || node.children().length === 0;
      return (!isSimple && valueOf(node, { ...rounding, exact: false })) || node;
    },
    (node) => (closed.has(node) ? [] : node.children()),
  );
}
