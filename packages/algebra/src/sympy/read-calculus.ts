/** The calls that bind a variable, and derivatives. */
import { Node } from '@mathbus/core';
import { build, freeVariables, match } from '@mathbus/core/vocabulary';
import { integerOf, isInfinite } from '../integers.js';
import { itemsOf, type Call } from '../python-syntax/call.js';
import { DIRECTIONS } from './functions.js';
import { DIFFERENTIABLE_BY } from './names.js';
import type { CallHandlers } from './read-atoms.js';

export const CALCULUS: CallHandlers = {
  Lambda: (call) => Node.of('AlgFunction', call.bindings(call.take(2)[0]!), call.values[1]!),
  Sum: (call) => overLimits(call, (body, limit) => series(call, 'Sum', body, limit)),
  Product: (call) => overLimits(call, (body, limit) => series(call, 'Product', body, limit)),
  Integral: (call) =>
    overLimits(call, (body, [variable, ...ends]) => {
      if (!variable || ends.length > 2) throw call.error('needs x, (x, a) or (x, a, b)');
      const bound = call.bindings(call.symbol(variable));
      if (ends.length === 2) return Node.of('DefiniteIntegral', [bound, ...ends, body]);
      const antiderivative = build.AlgIntegral(body, variable);
      return ends[0] ? Node.of('Let', bound, ends[0], antiderivative) : antiderivative;
    }),
  Derivative(call) {
    const [body, ...rest] = call.take(2, Infinity);
    const pairs: Node[] = [];
    for (const argument of rest) {
      const [variable, order = Node.integer(1), extra] = itemsOf(argument);
      if (!variable || extra) throw call.error('needs x or (x, n)');
      if (argument.labelName() === 'LongInteger' && pairs.length > 0) pairs[pairs.length - 1] = argument;
      else pairs.push(call.expect(variable, 'a symbol', ...DIFFERENTIABLE_BY), order);
    }
    return Node.of(pairs.length === 2 ? 'AlgDerivative' : 'AlgExprPartDeriv', [body!, ...pairs]);
  },
  Limit(call) {
    const [body, variable, point, given = call.takeKeyword('dir')] = call.take(3, 4);
    const [label] = [...DIRECTIONS].find(([, side]) => side === (given ? call.text(given) : '+')) ?? [];
    if (!label) throw call.error(`needs the direction '+', '-' or '+-'`);
    return Node.of(isInfinite(point!) ? 'Limit' : label, call.bindings(variable!), point!, body!);
  },
  // SymPy substitutes one variable after another, so each gets a Let of its own.
  Subs(call) {
    const [body, given, points] = call.take(3);
    const [variables, values] = [call.bindings(given!).children(), itemsOf(points!)];
    if (values.length !== variables.length) throw call.error('needs one value for each variable');
    return variables.reduce((inner, variable, i) => substitution(inner, variable, values[i]!), body!);
  },
  O({ values: [body, extra] }) {
    const variable = body && !extra ? onlyVariable(body) : undefined;
    return variable && build.OrderTerm(body!, variable, 0);
  },
  // `str` leaves out the variable of the polynomial, which is a dummy.
  RootSum({ values }) {
    const names = values.length === 2 ? freeVariables(values[0]!) : [];
    const [dummy, another] = names.length > 1 ? names.filter((name) => name.startsWith('_')) : [];
    if (dummy !== undefined && another === undefined) values.push(build.variable(dummy));
    return undefined;
  },
  CRootOf({ values: [body, index, extra] }) {
    const variable = index && !extra && (integerOf(index) ?? -1n) >= 0n ? onlyVariable(body!) : undefined;
    return variable && build.PolynomialRoot(variable, index!, body!);
  },
};

function onlyVariable(term: Node): Node | undefined {
  const [name, another] = freeVariables(term);
  return name !== undefined && another === undefined ? build.variable(name) : undefined;
}

/** The first limit is the innermost. */
function overLimits(call: Call, wrap: (body: Node, limit: readonly Node[]) => Node): Node {
  const [body, ...limits] = call.take(2, Infinity);
  return limits.reduce((inner, limit) => wrap(inner, itemsOf(limit)), body!);
}

function series(call: Call, label: 'Sum' | 'Product', body: Node, limit: readonly Node[]): Node {
  if (limit.length !== 3) throw call.error('needs (k, first, last)');
  const bound = call.bindings(call.symbol(limit[0]!));
  const [first, last] = [integerOf(limit[1]!), integerOf(limit[2]!)];
  if (first === undefined || last === undefined || last >= first - 1n)
    return Node.of(label, bound, limit[1]!, limit[2]!, body);
  // Karr's convention: running backwards undoes the terms strictly between the ends.
  const between = Node.of(label, bound, Node.integer(last + 1n), Node.integer(first - 1n), body);
  return label === 'Sum' ? build.Minus(between) : build.Divide(1, between);
}

/** `Subs(Derivative(f(x), x), x, a)` is how SymPy says f'(a). */
function substitution(body: Node, variable: Node, value: Node): Node {
  const { f, x, n } = match('AlgDerivative(Application(f:variable, x), x, n)', body) ?? {};
  if (n?.labelName() !== 'LongInteger' || !x!.equals(variable)) return build.Let(variable, value, body);
  return build.Application(build.AlgFuncDeriv(f!, n), value);
}
