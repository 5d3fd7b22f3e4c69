/** Which function of mathjs a term is written with when no attribute says. */
import type { Node } from '@mathbus/core';
import { numeral } from '@mathbus/core/adapter';
import { CALLABLE_BY_NAME, FUNCTION_BY_LABEL, type Callable } from './symbols.js';

const LOGARITHMS = ['log10', 'log2'].map((name) => CALLABLE_BY_NAME.get(name)!);

/** Undefined where the label is an operator, or where mathjs's function would refuse these arguments. */
export function usualCall(label: string, args: readonly Node[]): Callable | undefined {
  const callable = FUNCTION_BY_LABEL.get(label);
  if (!callable || args.length < callable.least || args.length > callable.most) return undefined;
  if (args.length === 1) return callable;
  const [a, b] = [literalValue(args[0]!), literalValue(args[1]!)];
  switch (label) {
    case 'Logarithm':
      return LOGARITHMS.find(({ special }) => special!.argument(args)) ?? callable;
    case 'Root':
      return Math.abs(b % 2) === 1 || a >= 0 ? callable : undefined;
    case 'BinomialCoefficient':
      return a < b || [a, b].some((n) => n < 0 || n % 1 > 0) ? undefined : callable;
    case 'Complex':
      return undefined;
    default:
      return callable;
  }
}

/** The value of a number that is written out, with or without a minus sign. NaN for any other term. */
export function literalValue(term: Node): number {
  const negated = term.labelName() === 'Minus' && term.nSubterms() === 1;
  const number = negated ? term.child(1) : term;
  const label = number.labelName();
  if (label !== 'LongInteger' && label !== 'IEEEFloat' && label !== 'Decimal') return NaN;
  return (negated ? -1 : 1) * (label === 'Decimal' ? Number(numeral(number)) : number.numberValue());
}
