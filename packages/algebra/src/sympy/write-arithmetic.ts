/** Operators, and functions of numbers. */
import type { Node } from '@mathbus/core';
import { operands, unsupported } from '@mathbus/core/adapter';
import {
  asNumber,
  associative,
  atLeast,
  ATOM,
  atom,
  bracketed,
  call,
  HAS_FLOAT,
  HAS_SYMBOL,
  isMatrix,
  joined,
  misfit,
  POWER,
  PRODUCT,
  SUM,
  suffixed,
  UNARY,
  type Code,
  type Handler,
  type Sort,
} from './code.js';
import { DEFINITIONS, FUNCTIONS } from './symbols.js';

export const ARITHMETIC: Record<string, Handler> = {
  ...Object.fromEntries(
    FUNCTIONS.map(([label, name, least = 1, most]): [string, Handler] => [
      label,
      (term, parts) => call(name, numbers(term, parts, least, most)),
    ]),
  ),
  ...Object.fromEntries(DEFINITIONS.map(([label]) => [label, byDefinition])),
  Plus(term, parts) {
    const terms = summands(term, parts);
    if (terms.length < 2) return terms[0] ?? atom('0');
    const sort = sortOf(terms);
    return associative('Add', terms, sort, () => infix(terms, ' + ', SUM, sort));
  },
  Difference(term, parts) {
    operands(term, 2);
    const terms = summands(term, parts);
    const sort = sortOf(terms);
    return associative('Add', [terms[0]!, negation(terms[1]!)], sort, () => infix(terms, ' - ', SUM, sort));
  },
  Minus(term, parts) {
    operands(term, 1);
    return negation(numberOrMatrix(term, parts[0]!));
  },
  Times: product,
  Divide: quotient,
  Exponentiate: power,
  ElementTimes(term, parts) {
    operands(term, 2);
    if (parts.every(isMatrix)) return call('HadamardProduct', parts, sortOf(parts));
    return parts.some(isKnownNumber) ? product(term, parts) : byDefinition(term, parts);
  },
  ElementDivide(term, parts) {
    operands(term, 2);
    const [top, bottom] = parts as [Code, Code];
    if (!isMatrix(bottom)) return isKnownNumber(bottom) ? quotient(term, parts) : byDefinition(term, parts);
    const reciprocals = call('HadamardPower', [bottom, atom('-1')], bottom.sort);
    if (isMatrix(top)) return call('HadamardProduct', [top, reciprocals], top.sort);
    return isKnownNumber(top) ? product(term, [top, reciprocals]) : byDefinition(term, parts);
  },
  ElementPower(term, parts) {
    operands(term, 2);
    const both = parts.map((part) => numberOrMatrix(term, part));
    if (both.some(isMatrix)) return call('HadamardPower', both, sortOf(both));
    return both.every(isKnownNumber) ? power(term, parts) : byDefinition(term, parts);
  },
  GreatestCommonDivisor: ofKnownIntegers('gcd', '0'),
  LeastCommonMultiple: ofKnownIntegers('lcm', '1'),
};

/** The operands of `term`, which must be from `least` to `most` numbers. */
export function numbers(term: Node, parts: readonly Code[], least: number, most?: number): Code[] {
  operands(term, least, most);
  return parts.map((part) => asNumber(term, part));
}

function byDefinition(term: Node, parts: readonly Code[]): Code {
  const [, lambda, arity] = DEFINITIONS.find(([label]) => label === term.labelName())!;
  return suffixed({ ...atom(lambda), depth: 3 }, call('', numbers(term, parts, arity)));
}

function isKnownNumber(part: Code): boolean {
  return !isMatrix(part) && !(part.marks & HAS_SYMBOL);
}

function numberOrMatrix(term: Node, part: Code): Code {
  return isMatrix(part) ? part : asNumber(term, part);
}

function sortOf(parts: readonly Code[]): Sort {
  return parts.findLast(isMatrix)?.sort ?? 'number';
}

function summands(term: Node, parts: readonly Code[]): Code[] {
  const terms = parts.map((part) => numberOrMatrix(term, part));
  if (terms.every(isMatrix) || !terms.some(isMatrix)) return terms;
  throw unsupported('sympy', term, `${term.labelName()} of a matrix and a number`);
}

/** Operands of an operator that groups to the left. */
function infix(parts: readonly Code[], sign: string, precedence: number, sort: Sort): Code {
  const wrapped = parts.map((part, i) => {
    if (i === 0) return atLeast(precedence, part);
    return atLeast(part.precedence === UNARY ? ATOM : precedence + 1, part);
  });
  return joined(wrapped, sign, sort, precedence);
}

function negation(part: Code): Code {
  return joined([atom('-'), atLeast(POWER, part)], '', sortOf([part]), UNARY);
}

function product(term: Node, parts: readonly Code[]): Code {
  const factors = parts.map((part) => numberOrMatrix(term, part));
  if (factors.length < 2) return factors[0] ?? atom('1');
  // SymPy's vectors are columns, so only the last can be multiplied.
  const early = factors
    .filter(isMatrix)
    .slice(0, -1)
    .find(({ sort }) => sort === 'vector');
  if (early) throw unsupported('sympy', term, 'a product with a vector on the left of a matrix or vector');
  const sort = sortOf(factors);
  return associative('Mul', factors, sort, () => infix(factors, '*', PRODUCT, sort));
}

function quotient(term: Node, parts: readonly Code[]): Code {
  operands(term, 2);
  const [top, bottom] = [numberOrMatrix(term, parts[0]!), asNumber(term, parts[1]!)];
  const sort = sortOf([top]);
  const reciprocal = infix([atom('1'), bottom], '/', PRODUCT, 'number');
  return associative('Mul', [top, reciprocal], sort, () => infix([top, bottom], '/', PRODUCT, sort));
}

function power(term: Node, parts: readonly Code[]): Code {
  operands(term, 2);
  const base = numberOrMatrix(term, parts[0]!);
  if (base.sort === 'vector') throw misfit(term, base);
  const both = [base, asNumber(term, parts[1]!)].map((part) => atLeast(ATOM, part));
  return joined(both, '**', sortOf([base]), POWER);
}

/**
 * SymPy's `gcd` and `lcm` work on polynomials, at once: `gcd(x, y)` is 1 before x and y have values. `lcm`, and
 * `gcd` of one number, can also be negative.
 */
function ofKnownIntegers(name: string, identity: string): Handler {
  return (term, parts, writing) => {
    const values = numbers(term, parts, 0, Infinity);
    if (values.length < 2) return values[0] ? call('Abs', values) : atom(identity);
    if (values.some(({ marks }) => marks & (HAS_SYMBOL | HAS_FLOAT))) {
      writing.lose(`the meaning of ${term.labelName()} of variables or floats`, term);
      return call(`Function('${name}')`, values);
    }
    const result = call(name, values.length === 2 ? values : [bracketed('[', values, ']', 'list')]);
    return name === 'lcm' ? call('Abs', [result]) : result;
  };
}
