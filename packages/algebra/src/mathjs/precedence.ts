/** Where mathjs's grammar needs parentheses. Reading and writing ask the same questions of the same trees. */
import { hasMark, type Tree } from './library.js';
import { Numeral } from './numbers.js';
import { LEVEL, OPERATOR_BY_FN, WORDS, type Operator } from './symbols.js';

/** The place of a divisor. It is like that of any later factor, but mathjs reads `1 / 2 x` as `(1 / 2) x`. */
const DIVISOR = LEVEL.product + 0.5;

/** The loosest level that an operand can have without parentheses. */
export function placeOf(operator: Operator, index: number, implicit: boolean): number {
  if (implicit) return index === 0 ? LEVEL.implicit : LEVEL.power;
  return index === 0 ? operator.first : operator.op === '/' ? DIVISOR : operator.rest;
}

export function needsParentheses(tree: Tree, place: number): boolean {
  if (place === LEVEL.assignment) return false;
  const level = levelOf(tree);
  return level < place || (place === DIVISOR && level === LEVEL.implicit && !startsWithName(tree));
}

function levelOf(tree: Tree): number {
  switch (tree.type) {
    case 'OperatorNode':
      if (tree.implicit && tree.fn === 'multiply') return LEVEL.implicit;
      return OPERATOR_BY_FN.get(tree.fn)?.level ?? LEVEL.conditional;
    case 'SymbolNode':
    case 'FunctionNode':
      return LEVEL.atom;
    case 'ConstantNode':
      return levelOfValue(tree.value);
    case 'RangeNode':
      return LEVEL.range;
    case 'RelationalNode':
      return LEVEL.relation;
    case 'ConditionalNode':
      return LEVEL.conditional;
    case 'AssignmentNode':
    case 'FunctionAssignmentNode':
    case 'BlockNode':
      return LEVEL.assignment;
    default:
      return LEVEL.atom;
  }
}

function levelOfValue(value: unknown): number {
  if (typeof value === 'number' || typeof value === 'bigint') return value < 0 ? LEVEL.prefix : LEVEL.numeral;
  if (typeof value !== 'object' || value === null) return LEVEL.atom;
  if (value instanceof Numeral) return value.text.startsWith('-') ? LEVEL.prefix : LEVEL.numeral;
  if (hasMark(value, 'isBigNumber')) return (value as { s: number }).s < 0 ? LEVEL.prefix : LEVEL.numeral;
  // Even a whole Fraction prints as a quotient.
  if (hasMark(value, 'isFraction')) return LEVEL.product;
  return hasMark(value, 'isComplex') || hasMark(value, 'isUnit') ? LEVEL.sum : LEVEL.atom;
}

/** Whether factors written side by side read back as their product: not so `f (x)`, `2 3` or `x mod`. */
export function canJuxtapose(factors: readonly Tree[]): boolean {
  return factors.every(
    (factor, i) =>
      i === 0 ||
      startsWithName(factor) ||
      (firstOf(factor).type === 'ParenthesisNode' && !endsCallable(factors[i - 1]!)),
  );
}

function startsWithName(tree: Tree): boolean {
  const first = firstOf(tree);
  return first.type === 'SymbolNode' && !WORDS.has(first.name);
}

function endsCallable(tree: Tree): boolean {
  while (tree.type === 'OperatorNode' && tree.args.length > 0 && levelOf(tree) !== LEVEL.postfix)
    tree = tree.args.at(-1)!;
  return tree.type === 'SymbolNode' || tree.type === 'AccessorNode';
}

/** The leaf or bracket that the text begins with, or else the construct whose own sign comes first. */
function firstOf(tree: Tree): Tree {
  for (;;) {
    if (tree.type === 'OperatorNode' && tree.args[0] && levelOf(tree) !== LEVEL.prefix) tree = tree.args[0];
    else if (tree.type === 'FunctionNode') tree = tree.fn;
    else if (tree.type === 'AccessorNode') tree = tree.object;
    else return tree;
  }
}
