/** Indices and the ends of ranges, which languages count from different places. */
import { Node } from '@mathbus/core';

/** The value of an integer literal, with or without a minus sign before it. */
export function integerOf(term: Node | undefined): bigint | undefined {
  const negated = term?.labelName() === 'Minus' && term.children().length === 1;
  const literal = negated ? term.child(1) : term;
  if (literal?.labelName() !== 'LongInteger') return undefined;
  return negated ? -literal.integerValue() : literal.integerValue();
}

/** Whether a term is ∞ or −∞. */
export function isInfinite(term: Node): boolean {
  const magnitude = term.labelName() === 'Minus' ? term.child(1) : term;
  return magnitude.labelName() === 'AlgConstant' && magnitude.identifier(1) === 'Infinity';
}

export const isNotANumber = (term: Node): boolean =>
  term.labelName() === 'AlgConstant'
    ? term.identifier(1) === 'NotANumber'
    : Object.is(term.packedValue(), NaN);

/** `term + amount`, merged into a literal that is already there, so that opposite offsets cancel. */
export function offset(term: Node, amount: bigint): Node {
  const literal = integerOf(term);
  if (literal !== undefined) return Node.integer(literal + amount);
  const sign = term.labelName() === 'Plus' ? 1n : term.labelName() === 'Difference' ? -1n : 0n;
  const earlier = sign !== 0n && term.children().length === 2 ? integerOf(term.child(2)) : undefined;
  const base = earlier === undefined ? term : term.child(1);
  const total = amount + sign * (earlier ?? 0n);
  if (total === 0n) return base;
  return total > 0n
    ? Node.of('Plus', base, Node.integer(total))
    : Node.of('Difference', base, Node.integer(-total));
}
