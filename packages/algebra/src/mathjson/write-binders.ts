/** Drafts of the terms that bind variables. */
import { MathBusError, Node } from '@mathbus/core';
import { operands, unsupported } from '@mathbus/core/adapter';
import type { Draft, Drafter } from './draft.js';
import { SPELLING } from './symbols.js';
import { is, isInteger, nameOf } from './terms.js';

const SORT_SETS = new Map([
  ['Int', 'Integers'],
  ['Real', 'RealNumbers'],
]);

function checked(term: Node): Node {
  if (is(term, 'AlgVariable')) return term;
  throw unsupported('mathjson', term, `${term.labelName()} in the place of a variable`);
}

function bound(term: Node): readonly Node[] {
  if (is(term.child(1), 'Bindings')) return term.child(1).children();
  throw new MathBusError('invalid-term', `${term.labelName()} must start with Bindings`, { term });
}

function onlyBound(term: Node): Node {
  const variables = bound(term);
  if (variables.length === 1) return checked(variables[0]!);
  throw unsupported('mathjson', term, `${term.labelName()} over ${variables.length} variables at once`);
}

/** A sort says which values a parameter is meant for, and does not change the function's value at them. */
const parameters = (term: Node): Node[] => bound(term).map((v) => checked(is(v, 'Sorted') ? v.child(1) : v));

const between =
  (name: string): Drafter =>
  (term) => {
    const [, lower, upper, body] = operands(term, 4);
    return [name, body!, ['Limits', onlyBound(term), lower!, upper!]];
  };

const over =
  (name: string): Drafter =>
  (term) => {
    const [, set, body] = operands(term, 3);
    return [name, body!, ['Element', onlyBound(term), set!]];
  };

const limit =
  (...side: number[]): Drafter =>
  (term) => {
    const [, point, body] = operands(term, 3);
    return ['Limit', ['Function', body!, onlyBound(term)], point!, ...side];
  };

const integralOver: Drafter = (term) => {
  const [, set, body] = operands(term, 3);
  // The engine drops a domain that is not a pair of limits.
  if (!set!.labelName().startsWith('Interval')) throw unsupported('mathjson', term, 'an integral over a set');
  return ['Integrate', body!, ['Limits', onlyBound(term), ...operands(set!, 2)]];
};

const derivative: Drafter = (term) => {
  const [body, ...steps] = operands(term, 3, is(term, 'AlgDerivative') ? 3 : Infinity);
  const draft: Draft[] = ['D', body!];
  for (let i = 0; i < steps.length; i += 2) {
    const [by, order] = [checked(steps[i]!), term.child(i + 3)];
    const times = [1, 2, 3, 4].find((count) => isInteger(order, count));
    if (times) draft.push(...new Array<Node>(times).fill(by));
    else draft.push(['Set', by, order]);
  }
  return draft;
};

function quantifier(name: string, connective: string): Drafter {
  return (term) => {
    let body = operands(term, 2)[1]!;
    const ranges = bound(term).map((item): Draft => {
      if (!is(item, 'Sorted')) return checked(item);
      const sort = is(item.child(2), 'Sort') ? item.child(2).identifier(1) : item.child(2).labelName();
      const set = sort === 'Bool' ? ['Set', 'True', 'False'] : SORT_SETS.get(sort);
      if (!set) throw unsupported('mathjson', item, `a variable of the sort ${sort}`);
      return ['Element', checked(item.child(1)), set];
    });
    const [only] = ranges;
    if (ranges.length === 1 && only instanceof Node && is(body, connective) && body.nSubterms() === 2) {
      const guard = body.child(1);
      if (is(guard, 'Member') && nameOf(guard.child(1)) === nameOf(only))
        [ranges[0], body] = [guard, body.child(2)];
    }
    return ranges.reduceRight<Draft>((inner, range) => [name, range, inner], body);
  };
}

export const BINDER_DRAFTERS: Readonly<Record<string, Drafter>> = {
  Sum: between('Sum'),
  Product: between('Product'),
  DefiniteIntegral: between('Integrate'),
  SumOver: over('Sum'),
  ProductOver: over('Product'),
  IntegralOver: integralOver,
  AlgIntegral: (term) => ['Integrate', operands(term, 2)[0]!, checked(term.child(2))],
  Limit: limit(),
  LimitAbove: limit(1),
  LimitBelow: limit(-1),
  AlgDerivative: derivative,
  AlgExprPartDeriv: derivative,
  ForAll: quantifier('ForAll', 'Implies'),
  Exists: quantifier('Exists', 'And'),
  SetOf: (term) => ['Set', ['Element', onlyBound(term), term.child(2)], ['Condition', operands(term, 3)[2]!]],
  AlgFunction: (term) => {
    const body = operands(term, 2)[1]!;
    return ['Function', term.findAttribute(SPELLING) ? ['Block', body] : body, ...parameters(term)];
  },
  FunctionDefinition: (term) => [
    'Assign',
    checked(term.child(2)),
    ['Function', operands(term, 3)[2]!, ...parameters(term)],
  ],
  Let: (term) => {
    const names = parameters(term);
    const parts = operands(term, names.length + 2);
    return ['Apply', ['Function', parts.at(-1)!, ...names], ...parts.slice(1, -1)];
  },
};
