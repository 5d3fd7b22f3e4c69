/** Kinds of definition that many entries have. */
import { Node } from '../../term/node.js';
import { dataOf } from '../arrays.js';
import { recursive, type Context, type Definition } from '../entry.js';
import { exactValues, termOf, type Fraction } from '../exact.js';

/** An associative function: its value with no operands and with one. More than two nest to the left. */
export function associative(none: string, one = 'x'): Definition {
  return recursive((term, context) => {
    const parts = term.children();
    // One number under a connective is a truth value, and not that number.
    const isTested = parts.length === 1 && /^(?:True|False)$/.test(none) && context.is(parts[0]!, 'literal');
    if (isTested) return context.make('x != 0', { x: parts[0]! });
    if (parts.length < 2) return parts[0] ? context.make(one, { x: parts[0] }) : context.make(none, {});
    return parts.length > 2
      ? parts.reduce((left, right) => Node.of(term.labelName(), left, right))
      : undefined;
  });
}

const isPlural = (term: Node, context: Context): boolean =>
  context.is(term, 'collection') || context.is(term, 'set');

/** Collections among the operands give way to their entries. */
export function spread(repeatsMatter: boolean): Definition {
  return recursive((term, context) => {
    const data =
      term.children().some((part) => isPlural(part, context)) && dataOf(term, context, repeatsMatter);
    return data ? Node.of(term.labelName(), data) : undefined;
  });
}

/** A definition for operands that are all numbers, which `spread` has made them. */
export function ofNumbers(
  rule: (numbers: readonly Node[], context: Context) => Node | undefined,
): (term: Node, context: Context) => Node | undefined {
  return (term, context) => {
    const numbers = term.children().some((part) => isPlural(part, context))
      ? undefined
      : dataOf(term, context);
    return numbers && rule(numbers, context);
  };
}

/** Makes a definition apply only where no operand is a collection or a set. */
export function unlessPlural({ rule, ...marks }: Definition): Definition {
  return {
    ...marks,
    rule: (term, context) =>
      typeof rule === 'string' || term.children().some((part) => isPlural(part, context))
        ? undefined
        : rule(term, context),
  };
}

/** The exact value of a function of literal integers, for a format that has no word for it and no formula. */
export function computed(
  value: (...operands: bigint[]) => bigint | Fraction | undefined,
): (term: Node) => Node | undefined {
  return (term) => {
    const operands = exactValues(term.children());
    if (!operands?.every(([, bottom]) => bottom === 1n)) return undefined;
    const result = value(...operands.map(([top]) => top));
    return typeof result === 'bigint' ? Node.integer(result) : result && termOf(result);
  };
}

export const first = (term: Node): Node => term.child(1);

/** Not one of 0, -1, -2 and so on, where the gamma function has its poles. */
export const offPoles = (x: string): string => `(${x} > 0 or not ${x} in Integers)`;
