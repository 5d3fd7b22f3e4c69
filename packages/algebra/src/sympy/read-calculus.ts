/** The calls that bind a variable, and derivatives. */
import { Node } from '@mathbus/core';
import { itemsOf, type Call, type CallHandlers } from './call.js';
import { integerOf } from './offset.js';
import { LIMITS } from './symbols.js';

export const CALCULUS: CallHandlers = {
  Lambda(call) {
    const [variables, body] = call.take(2);
    return Node.of('AlgFunction', bindings(call, itemsOf(variables!)), body!);
  },
  IdentityFunction(call) {
    call.take(0);
    return Node.of(
      'AlgFunction',
      Node.of('Bindings', Node.of('AlgVariable', '_x')),
      Node.of('AlgVariable', '_x'),
    );
  },
  Sum: (call) => overLimits(call, (body, limit) => series(call, 'Sum', body, limit)),
  Product: (call) => overLimits(call, (body, limit) => series(call, 'Product', body, limit)),
  Integral: (call) =>
    overLimits(call, (body, [variable, ...ends]) => {
      if (!variable || ends.length > 2) throw call.error('needs x, (x, a) or (x, a, b)');
      if (ends.length === 2) return Node.of('DefiniteIntegral', [bindings(call, [variable]), ...ends, body]);
      const antiderivative = Node.of('AlgIntegral', body, call.symbol(variable));
      return ends[0] ? Node.of('Let', bindings(call, [variable]), ends[0], antiderivative) : antiderivative;
    }),
  Derivative(call) {
    const [body, ...rest] = call.take(2, Infinity);
    const pairs: Node[] = [];
    for (const argument of rest) {
      const [variable, order = Node.integer(1), extra] = itemsOf(argument);
      if (!variable || extra) throw call.error('needs x or (x, n)');
      if (argument.labelName() === 'LongInteger' && pairs.length > 0) pairs[pairs.length - 1] = argument;
      else pairs.push(call.expect(variable, 'a symbol', 'AlgVariable', 'Application', 'AlgIndex'), order);
    }
    return Node.of(pairs.length === 2 ? 'AlgDerivative' : 'AlgExprPartDeriv', [body!, ...pairs]);
  },
  Limit(call) {
    const [body, variable, point, given = call.takeKeyword('dir')] = call.take(3, 4);
    const direction = given ? call.text(given) : '+';
    const label = LIMITS.find(([, spelling]) => spelling === direction)?.[0];
    if (!label) throw call.error(`needs the direction '+', '-' or '+-'`);
    return Node.of(isInfinite(point!) ? 'Limit' : label, bindings(call, [variable!]), point!, body!);
  },
  // SymPy substitutes one variable after another, so each gets a Let of its own.
  Subs(call) {
    const [body, variables, points] = call.take(3);
    const values = itemsOf(points!);
    if (values.length !== itemsOf(variables!).length) throw call.error('needs one value for each variable');
    return itemsOf(variables!).reduce(
      (inner, variable, i) => substitution(call, inner, variable, values[i]!),
      body!,
    );
  },
};

export function bindings(call: Call, variables: readonly Node[]): Node {
  return Node.of(
    'Bindings',
    variables.map((variable) => call.symbol(variable)),
  );
}

/** The first limit is the innermost. */
function overLimits(call: Call, wrap: (body: Node, limit: readonly Node[]) => Node): Node {
  const [body, ...limits] = call.take(2, Infinity);
  return limits.reduce((inner, limit) => wrap(inner, itemsOf(limit)), body!);
}

function series(call: Call, label: 'Sum' | 'Product', body: Node, limit: readonly Node[]): Node {
  if (limit.length !== 3) throw call.error('needs (k, first, last)');
  const bound = bindings(call, limit.slice(0, 1));
  const [first, last] = [integerOf(limit[1]!), integerOf(limit[2]!)];
  if (first === undefined || last === undefined || last >= first - 1n)
    return Node.of(label, bound, limit[1]!, limit[2]!, body);
  // Karr's convention: running backwards undoes the terms strictly between the ends.
  const between = Node.of(label, bound, Node.integer(last + 1n), Node.integer(first - 1n), body);
  return label === 'Sum' ? Node.of('Minus', between) : Node.of('Divide', Node.integer(1), between);
}

/** `Subs(Derivative(f(x), x), x, a)` is how SymPy says f'(a). */
function substitution(call: Call, body: Node, variable: Node, value: Node): Node {
  if (body.labelName() === 'AlgDerivative' && body.child(3).labelName() === 'LongInteger') {
    const [head, argument, extra] =
      body.child(1).labelName() === 'Application' ? body.child(1).children() : [];
    const isName = head?.labelName() === 'AlgVariable';
    if (isName && !extra && argument?.equals(call.symbol(variable)) && body.child(2).equals(variable))
      return Node.of('Application', Node.of('AlgFuncDeriv', head, body.child(3)), value);
  }
  return Node.of('Let', bindings(call, [variable]), value, body);
}

export function isInfinite(term: Node): boolean {
  const magnitude = term.labelName() === 'Minus' ? term.child(1) : term;
  return magnitude.labelName() === 'AlgConstant' && magnitude.identifier(1) === 'Infinity';
}
