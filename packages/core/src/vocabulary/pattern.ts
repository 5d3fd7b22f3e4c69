/** Takes terms apart by formulas, and builds terms from them. Both recurse on the formula alone. */
import { parseNumeral } from '../adapter/numbers.js';
import { MathBusError, quote } from '../error.js';
import { Node } from '../term/node.js';
import { stripAttributes } from '../term/strip.js';
import { declarationOf } from './declarations.js';
import { isScalarSort, operandAt } from './entry.js';
import { exactValue } from './exact.js';
import { Facts } from './facts.js';
import { parseFormula, type Compound, type Formula, type Hole } from './formula.js';
import { passes, PLURAL } from './guards.js';

/** What each hole of a pattern matched. A run is a `Sequence`. */
export type Captures = Record<string, Node>;

/** What may fill a hole: a term, a number, or for a run an array of those. */
export type Filling = Node | number | bigint | readonly (Node | number | bigint)[];

export interface Matching {
  readonly facts: Facts;
  /** Whether a hole with no guard may match a collection or a set where the signature has a number. */
  readonly takesPlural: (label: string) => boolean;
}

export function capture(formula: Formula, term: Node, matching: Matching): Captures | undefined {
  const found: Captures = Object.create(null);
  return fits(formula, term, found, matching, false) ? found : undefined;
}

function fits(formula: Formula, term: Node, found: Captures, matching: Matching, single: boolean): boolean {
  switch (formula.type) {
    case 'hole':
      return passesGuards(formula, term, matching, single) && bind(found, formula.name, term);
    case 'text':
      return term.labelName() === 'String' && term.stringValue() === formula.text;
    case 'number':
      return isNumeral(term) && sameValue(term, parseNumeral(formula.text));
    case 'node':
      if (term.labelName() === 'Rational' && formula.label === 'Divide' && formula.operands.every(isNumber))
        return sameValue(term, fill(formula, found));
      return (
        term.labelName() === formula.label &&
        (formula.name === undefined || term.subterm(1) === formula.name) &&
        operandsFit(formula, term.children(), found, matching)
      );
  }
}

const isNumber = (formula: Formula): boolean => formula.type === 'number';

/** A number, perhaps negated. Other arithmetic is left as it was written, so `1 + 1` does not match 2. */
function isNumeral(term: Node): boolean {
  const bare = term.labelName() === 'Minus' ? term.children()[0] : term;
  return /^(?:LongInteger|Decimal|IEEEFloat|Rational)$/.test(bare?.labelName() ?? '');
}

function sameValue(a: Node, b: Node): boolean {
  const [x, y] = [exactValue(a), exactValue(b)];
  return x !== undefined && x[0] === y?.[0] && x[1] === y[1];
}

export function operandsFit(
  { label, operands }: Compound,
  children: readonly Node[],
  found: Captures,
  matching: Matching,
): boolean {
  const run = operands.findIndex((operand) => operand.type === 'hole' && operand.run);
  const extra = children.length - operands.length;
  if (run < 0 ? extra !== 0 : extra < -1) return false;
  const entry = matching.takesPlural(label) ? undefined : declarationOf(label);
  const isSingle = (index: number): boolean => {
    const sort = entry && operandAt(entry, index, children.length)?.sort;
    return sort !== undefined && (sort === 'data' || isScalarSort(sort));
  };
  return operands.every((operand, i) => {
    if (i !== run) {
      const index = run >= 0 && i > run ? i + extra : i;
      return fits(operand, children[index]!, found, matching, isSingle(index));
    }
    const items = children.slice(i, i + extra + 1);
    return (
      items.every((item, k) => passesGuards(operand as Hole, item, matching, isSingle(i + k))) &&
      bind(found, (operand as Hole).name, Node.of('Sequence', items))
    );
  });
}

function passesGuards({ wanted, unwanted }: Hole, term: Node, matching: Matching, single: boolean): boolean {
  if (!single && wanted.length + unwanted.length === 0) return true;
  const facts = matching.facts.of(term);
  if (single && wanted.length === 0 && facts & PLURAL) return false;
  return wanted.every((guard) => passes(facts, guard)) && !unwanted.some((guard) => passes(facts, guard));
}

function bind(found: Captures, name: string, term: Node): boolean {
  const earlier = (found[name] ??= term);
  return earlier === term || isSameTerm(earlier, term);
}

/** Equality that ignores looks. */
export function isSameTerm(a: Node, b: Node): boolean {
  return a === b || (a.hashCode() === b.hashCode() && stripAttributes(a).equals(stripAttributes(b)));
}

/** A term for an operand that may be a JavaScript number. */
export function termFor(value: Node | number | bigint): Node {
  if (value instanceof Node) return value;
  if (typeof value === 'bigint' || (Number.isSafeInteger(value) && !Object.is(value, -0)))
    return Node.integer(value);
  return Node.float(value);
}

/** Builds a formula's term. `unfilled` gives the term for a name that has no value; by default it is a variable. */
export function fill(
  formula: Formula,
  values: Readonly<Record<string, Filling>>,
  unfilled: (name: string) => Node = (name) => Node.of('AlgVariable', name),
): Node {
  const others = new Map<string, Node>();
  const termsOf = (part: Formula): readonly Node[] => {
    if (part.type === 'node') {
      const children = part.operands.flatMap(termsOf);
      return [Node.of(part.label, part.name === undefined ? children : [part.name, ...children])];
    }
    if (part.type !== 'hole')
      return [part.type === 'text' ? Node.string(part.text) : parseNumeral(part.text)];
    if (!Object.hasOwn(values, part.name)) {
      if (!others.has(part.name)) others.set(part.name, unfilled(part.name));
      return [others.get(part.name)!];
    }
    const value = values[part.name]!;
    if (Array.isArray(value) && part.run) return value.map(termFor);
    if (Array.isArray(value) || (part.run && !(value instanceof Node))) {
      const reason = `${quote(part.name)} needs ${part.run ? 'an array' : 'one term'}`;
      throw new MathBusError('usage', reason);
    }
    return part.run ? (value as Node).children() : [termFor(value as Node)];
  };
  const [term, another] = termsOf(formula);
  if (term && !another) return term;
  throw new MathBusError('usage', 'a run must stand among the operands of something');
}

const MOST_REMEMBERED = 4000;
const parsed = new Map<string, Formula>();

/** `parseFormula`, remembered. A program that makes up patterns for ever does not grow. */
export function formulaOf(text: string): Formula {
  let formula = parsed.get(text);
  if (!formula) {
    if (parsed.size >= MOST_REMEMBERED) parsed.clear();
    parsed.set(text, (formula = parseFormula(text)));
  }
  return formula;
}

export const always = (): boolean => true;

/** What each hole of a pattern such as `Sine(x)^n:integer` stands for in a term, or undefined. Looks are ignored. */
export function match(pattern: string, term: Node): Captures | undefined {
  return capture(formulaOf(pattern), term, { facts: new Facts(), takesPlural: always });
}

/** The term of a template such as `2*Sine(x)`, with its holes filled. A name with no value is a variable. */
export function instantiate(template: string, values: Readonly<Record<string, Filling>> = {}): Node {
  return fill(formulaOf(template), values);
}
