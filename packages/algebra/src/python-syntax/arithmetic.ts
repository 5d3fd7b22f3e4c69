/** Python's arithmetic, for a library whose operators take numbers and matrices, as `*` does in algebra. */
import type { WriteOptions } from '@mathbus/core';
import type { Operator } from '@mathbus/core/notation';
import { isMatrix, isNumber, join, ONE, ZERO, type Code } from './code.js';
import { ADD, DIVIDE, MULTIPLY, NEGATE, SUBTRACT } from './grammar.js';
import { associative, inverted } from './long-runs.js';
import type { Handler, Operands } from './operands.js';
import { POWER } from './print.js';

/** It gives a number, unless an operand is a vector or a matrix. */
const operate = (of: Operator<never>, parts: readonly Code[]): Code =>
  join(of, parts, parts.findLast(isMatrix)?.sort);

/** The terms of a sum, which are all numbers or all matrices. */
function summands(at: Operands, parts: Code[]): Code[] {
  if (parts.every(isNumber) || parts.every(isMatrix)) return parts;
  return parts.some(isMatrix) ? at.refuse(`${at.label} of a matrix and a number`) : at.numbers();
}

/** The factors of a product. A vector is a column, so it can only be the last that is no number. */
function factorsOf(at: Operands): Code[] {
  const factors = at.numbersOrMatrices();
  const vector = factors.findIndex(({ sort }) => sort === 'vector');
  if (vector >= 0 && vector < factors.findLastIndex(isMatrix))
    at.refuse('a product with a vector on the left of a matrix or vector');
  return factors;
}

/** The handlers, given the library's functions for a sum and a product of many operands. */
export function arithmetic(sum: string, product: string): Record<string, Handler<Code, WriteOptions>> {
  return {
    Plus(at) {
      const terms = summands(at, at.parts);
      return terms.length < 2 ? (terms[0] ?? ZERO) : associative(sum, terms, operate(ADD, terms));
    },
    Difference(at) {
      const [a, b] = summands(at, at.take(2)) as [Code, Code];
      return inverted(sum, a, operate(SUBTRACT, [a, b]), () => join(NEGATE, [b], b.sort));
    },
    Minus: (at) => operate(NEGATE, summands(at, at.take(1))),
    Times(at) {
      const factors = factorsOf(at);
      return factors.length < 2
        ? (factors[0] ?? ONE)
        : associative(product, factors, operate(MULTIPLY, factors));
    },
    Divide(at) {
      const [first, second] = at.take(2) as [Code, Code];
      const a = isMatrix(first) ? first : at.number(first);
      const b = at.number(second);
      return inverted(product, a, operate(DIVIDE, [a, b]), () => join(DIVIDE, [ONE, b]));
    },
    Exponentiate(at) {
      const [base, exponent] = at.take(2) as [Code, Code];
      return operate(POWER, [base.sort === 'matrix' ? base : at.number(base), at.number(exponent)]);
    },
  };
}
