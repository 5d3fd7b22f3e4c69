/** The uses of a label that SymPy has a word for, and yet cannot take. A definition may serve instead. */
import { fold, type Node } from '@mathbus/core';
import type { Guard } from '@mathbus/core/vocabulary';
import { vastRemainder } from '../exact-operands.js';
import { integerOf, isNotANumber } from '../integers.js';
import { fitsSignature } from '../python-syntax/operands.js';

/** `real_root` is made of `sign` and `Abs`, which have no derivative by a complex symbol. */
const hasRoot = (part: Node, below: boolean[]): boolean =>
  below.includes(true) || (part.labelName() === 'Root' && !part.children().every((x) => integerOf(x)));

/** Whether the printer could say a node, but SymPy would then give an error or no value. */
export function isBeyondSympy(node: Node): boolean {
  const label = node.labelName();
  if (label === 'Member') return node.children()[1]?.labelName() === 'PowerSet';
  if (label === 'Subset') return node.children().some((side) => side.labelName() === 'Range');
  if (label === 'MoebiusFunction') return node.children().some((n) => (integerOf(n) ?? 1n) < 1n);
  if (label === 'Modulo' || label === 'EuclideanModulo') return vastRemainder(node) !== undefined;
  if (label === 'DiracDelta') return node.nSubterms() === 2;
  if (label === 'AlgDerivative') return fold(node, hasRoot);
  return /^Equation(?:Less|Great)/.test(label) && node.children().some(isNotANumber);
}

/** Whether the printer can say a node. Undefined leaves it to the patterns. */
export function canSay(node: Node, is: (term: Node, guard: Guard) => boolean): boolean | undefined {
  const [first, ...rest] = node.children();
  if (!first) return undefined;
  const [head, hasList] = [first.labelName(), rest.some((operand) => is(operand, 'collection'))];
  switch (node.labelName()) {
    case 'Application':
      if (head !== 'AlgFuncDeriv' && head !== 'AlgFunction') return head === 'AlgVariable';
      return rest.length === 1 && !hasList && (head === 'AlgFunction' || !is(rest[0]!, 'variable'));
    case 'Round':
    case 'Truncate':
      return is(first, 'complex') || (is(first, 'scalar') && !is(first, 'real')) ? false : undefined;
    case 'EquationEqual':
    case 'EquationNotEqual':
      return !is(first, 'collection') || !hasList;
    case 'Range':
      return !node.children().some((end) => is(end, 'fraction')) && (!rest[1] || !!integerOf(rest[1]));
    case 'Cardinality':
      return head === 'Range' || (head === 'FiniteSet' && first.children().every((x) => is(x, 'scalar')));
    case 'AlgIndex':
      return !is(first, 'collection') || (head.startsWith('AlgDense') && !hasList);
    case 'Transpose':
    case 'ConjugateTranspose':
      return !is(first, 'vector');
  }
  return isBeyondSympy(node) || !fitsSignature(node, is) ? false : undefined;
}
