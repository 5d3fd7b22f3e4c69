/** Notation that means one thing for numbers and another for vectors, sets or formulas. */
import { Node } from '@mathbus/core';
import { interval, is, nameOf } from '../mathjson/terms.js';
import type { Reading } from './reading.js';

export const isMatrix = (term: Node): boolean => is(term, 'AlgDenseMatrix');

export const isRow = (term: Node): boolean => isMatrix(term) && term.child(1).arrayValue()[0] === 1;

export function isVector(term: Node): boolean {
  return (
    is(term, 'AlgDenseVector') ||
    is(term, 'CrossProduct') ||
    /^(?![A-Z]_).+?_(vec|bold)(_|$)/.test(nameOf(term) ?? '')
  );
}

export function isSet(term: Node): boolean {
  if (is(term, 'AlgConstant')) return /Numbers|Integers|EmptySet/.test(term.identifier(1));
  return /^(FiniteSet|SetOf|Interval|Union|Intersection|SetDifference|Cartesian)/.test(term.labelName());
}

export function isFormula(term: Node): boolean {
  return /^(Equation|And|Or|Not|Xor|Implies|Equivalent|ForAll|Exists|True|False|Member)/.test(
    term.labelName(),
  );
}

/** Where a set must stand, `(a, b)` and `[a, b]` are intervals. */
export function asSet(term: Node): Node {
  const isOpen = is(term, 'Tuple');
  if (!(isOpen || is(term, 'List')) || term.nSubterms() !== 2) return term;
  return interval(term.child(1), term.child(2), isOpen, isOpen);
}

/** Where a formula must stand, `P(x)` is not a product. */
export function asFormula(term: Node, reading: Reading): Node {
  const isCall = is(term, 'Times') && term.nSubterms() === 2 && is(term.child(1), 'AlgVariable');
  return isCall && reading.bracketed.has(term.child(2)) ? Node.of('Application', term.children()) : term;
}

/** A vector is written as a column, and must stay one where its shape matters. */
export function asColumn(term: Node): Node {
  if (!is(term, 'AlgDenseVector')) return term;
  return Node.of('AlgDenseMatrix', [Node.array(Uint32Array.of(term.nSubterms(), 1)), ...term.children()]);
}
