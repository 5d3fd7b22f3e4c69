/** Lambdas, and the operations that bind a variable. */
import { integerOf } from '../integers.js';
import * as py from '../python-syntax/code.js';
import { APPLY } from '../python-syntax/print.js';
import { integer } from '../python-syntax/write.js';
import { DIRECTIONS } from './functions.js';
import { DIFFERENTIABLE_BY } from './names.js';
import type { At, Handlers } from './write-atoms.js';

export const CALCULUS: Handlers = {
  Bindings(at) {
    const other = at.parts.findIndex(({ sort }, i) => at.labelAt(i) !== 'AlgVariable' || sort !== 'variable');
    if (other >= 0) at.refuse(`${at.labelAt(other)} as a bound variable`);
    return at.parts.length === 1 ? at.parts[0]! : py.tuple(at.parts);
  },
  AlgFunction: (at) => lambda(at, at.bySignature()[0]!, at.parts[1]!),
  Let: (at) => substitution(at, at.take(at.bound().length + 2)[0]!, at.parts.slice(1, -1), at.parts.at(-1)!),
  Sum: (at) => betweenEnds(at, 'Sum'),
  Product: (at) => betweenEnds(at, 'Product'),
  DefiniteIntegral: (at) => betweenEnds(at, 'Integral'),
  AlgIntegral: (at) => binder(at, 'Integral', at.bySignature()),
  Limit: limit,
  LimitAbove: limit,
  LimitBelow: limit,
  AlgDerivative: derivative,
  AlgExprPartDeriv: derivative,
  SetOf(at) {
    const [variables, whole, condition] = at.bySignature();
    return py.call('ConditionSet', [variables!, condition!, whole!], 'set', py.HAS_BINDER);
  },
};

function binder(at: At, name: string, [given, ...rest]: readonly py.Code[]): py.Code {
  const body = py.isMatrix(given!) ? given! : at.number(given!);
  return py.call(name, [body, ...rest], py.valueSort(body), py.HAS_BINDER);
}

function betweenEnds(at: At, name: string): py.Code {
  const [variable, lower, upper, body] = at.bySignature(1);
  // SymPy sums from 5 to 1 as minus the sum from 2 to 4.
  const [first, last] = [integerOf(at.term.child(2)), integerOf(at.term.child(3))];
  const isBackwards = name !== 'Integral' && first !== undefined && last !== undefined && last < first - 1n;
  const end = isBackwards ? integer(first - 1n, at.writing) : upper!;
  return binder(at, name, [body!, py.tuple([variable!, lower!, end])]);
}

function limit(at: At): py.Code {
  const [variable, point, body] = at.bySignature(1);
  return binder(at, 'Limit', [
    at.number(body!),
    variable!,
    point!,
    py.atom(`dir='${DIRECTIONS.get(at.label)}'`),
  ]);
}

function derivative(at: At): py.Code {
  const [body, ...rest] = at.take(Math.max(3, at.parts.length | 1));
  const steps = rest.flatMap((by, i) => {
    if (i % 2 === 1) return [];
    if (!DIFFERENTIABLE_BY.includes(at.labelAt(i + 1)))
      at.refuse(`a derivative with respect to ${at.labelAt(i + 1)}`);
    return integerOf(at.term.child(i + 3)) === 1n ? by : py.tuple([by, at.number(rest[i + 1]!)]);
  });
  return binder(at, 'Derivative', [body!, ...steps]);
}

function lambda(at: At, variables: py.Code, body: py.Code): py.Code {
  if (body.sort === 'text') at.misfit(body);
  return py.holding(py.call('Lambda', [variables, body], 'function', py.HAS_BINDER), [variables, body]);
}

/**
 * Calling a `Lambda` replaces its variables blindly, even where the body binds them again or differentiates
 * by them. `Subs` is careful, but it takes only numbers, and one variable at a time.
 */
export function substitution(at: At, variables: py.Code, values: readonly py.Code[], body: py.Code): py.Code {
  for (const value of values) at.ofSort(value, 'number', 'variable', 'truth');
  const binds = py.marked([body], py.HAS_BINDER);
  if (values.length === 1 && [body, ...values].every(py.isNumber) && (binds || at.label === 'Let'))
    return py.call('Subs', [body, variables, values[0]!], 'number', py.HAS_BINDER);
  if (binds) at.refuse(`${at.label} into a body that binds variables`);
  return py.join(APPLY, [lambda(at, variables, body), ...values], py.valueSort(body));
}
