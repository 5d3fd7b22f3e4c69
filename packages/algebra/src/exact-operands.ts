/**
 * For the systems that compute exactly. They take a decimal for a binary float, so `exp(1e-20) - 1` is 0 in them, and
 * they work out a power in full before they take its remainder.
 */
import { fold, Node, type Limits } from '@mathbus/core';
import { fractionOf, rational } from '@mathbus/core/adapter';
import { declarationOf } from '@mathbus/core/vocabulary';
import { byResidues } from './residues.js';

const LARGEST_EXPONENT = 400;
const MOST_BITS = 2 ** 24;

/** The value of a remainder of an integer that would take too long to work out. */
export const vastRemainder = (term: Node): Node | undefined => byResidues(term, MOST_BITS);

const isFloat = (term: Node): boolean => /^(?:Decimal|IEEEFloat)$/.test(term.labelName());

/** Whether the definition of a function cancels the digits of a small operand. */
export const cancels = (term: Node): boolean => /^(?:LogOnePlus|ExpMinusOne)$/.test(term.labelName());

/** Whether the least error in an operand can make the value jump, or a function of integers refuse it. */
export function jumps(term: Node): boolean {
  const label = term.labelName();
  if (/^(?:Floor|Ceiling|Round|Truncate|Equation\w+)$/.test(label))
    return term.children().some((child) => !isFloat(child) && child.children().length > 0);
  if (/Digits|Modulo|Remainder|Quotient|Divi(?:des|sor)|Multiple|Range|Member|DoubleF/.test(label))
    return true;
  return declarationOf(label)?.operands.some(({ sort }) => sort === 'integer' || sort === 'natural') ?? false;
}

interface Versions {
  /** What to write. */
  readonly value: Node;
  /** The term with fractions for its floats. Undefined if it has a variable. */
  readonly exact: Node | undefined;
}

/**
 * The term with fractions for the floats under each node that `needs` them and has no variable, and with the value of
 * each `vastRemainder`.
 */
export function withExactOperands(term: Node, needs: (node: Node) => boolean, limits?: Limits): Node {
  return fold<Versions>(term, (node, below) => {
    const remade = (children: readonly Node[]): Node =>
      children.every((child, i) => child === node.children()[i]) ? node : node.withChildren(children);
    if (isFloat(node)) return { value: node, exact: exactly(node, limits) };
    const remainder = vastRemainder(node);
    if (remainder) return { value: remainder, exact: remainder };
    const isConstant = node.labelName() !== 'AlgVariable' && below.every(({ exact }) => exact);
    const exact = isConstant ? remade(below.map((child) => child.exact!)) : undefined;
    return { value: exact && needs(node) ? exact : remade(below.map(({ value }) => value)), exact };
  }).value;
}

function exactly(float: Node, limits: Limits | undefined): Node {
  const isExtreme =
    float.labelName() === 'Decimal' && Math.abs(float.child(2).numberValue()) > LARGEST_EXPONENT;
  const [top, bottom] = (isExtreme ? undefined : fractionOf(float, limits)) ?? [];
  if (top === undefined) return float;
  return top % bottom! === 0n ? Node.integer(top / bottom!) : rational(top, bottom!);
}
