/** Functions, their application, and the operations that bind a variable. */
import { MathBusError, type Node } from '@mathbus/core';
import { operands, unsupported } from '@mathbus/core/adapter';
import {
  asNumber,
  asObject,
  ATOM,
  atom,
  call,
  HAS_BINDER,
  isMatrix,
  joined,
  marked,
  misfit,
  ofSort,
  suffixed,
  tuple,
  type Code,
  type Handler,
} from './code.js';
import { integerOf } from './offset.js';
import { LIMITS, OWN } from './symbols.js';
import { functionName } from './write-atoms.js';
import { condition } from './write-logic.js';

export const CALCULUS: Record<string, Handler> = {
  Bindings(term, parts) {
    const other = term
      .children()
      .find((variable, i) => variable.labelName() !== 'AlgVariable' || parts[i]!.sort !== 'symbol');
    if (other) throw unsupported('sympy', other, `${other.labelName()} as a bound variable`);
    return parts.length === 1 ? parts[0]! : tuple(parts);
  },
  AlgFunction(term, parts) {
    boundBy(term, 2);
    return lambda(term, parts[0]!, parts[1]!);
  },
  Application(term, [head, ...values]) {
    const [written] = operands(term, 1, Infinity);
    const text = values.find(({ sort }) => sort === 'text');
    if (text) throw misfit(term, text);
    if (written!.labelName() === 'AlgVariable') {
      const name = functionName(written!);
      // With one argument, each of these has a label.
      if (written!.findAttribute(OWN) && /^(zeta|LambertW)$/.test(written!.identifier(1))) operands(term, 3);
      return suffixed(name, call('', values, name.sort));
    }
    if (!head!.lambda) throw misfit(term, head!);
    return substitution(term, head!.lambda.variables, values, head!.lambda.body);
  },
  Let(term, parts) {
    const count = boundBy(term, 2, Infinity).length;
    operands(term, count + 2);
    return substitution(term, parts[0]!, parts.slice(1, -1), parts.at(-1)!);
  },
  Sum: betweenEnds('Sum'),
  Product: betweenEnds('Product'),
  DefiniteIntegral: betweenEnds('Integral'),
  AlgIntegral(term, [body, variable]) {
    operands(term, 2);
    return binder('Integral', term, body!, [ofSort(term, variable!, 'symbol')]);
  },
  ...Object.fromEntries(
    LIMITS.map(([label, direction]): [string, Handler] => [
      label,
      (term, [variable, point, body]) => {
        oneBoundBy(term, 3);
        return binder('Limit', term, asNumber(term, body!), [
          variable!,
          asNumber(term, point!),
          atom(`dir='${direction}'`),
        ]);
      },
    ]),
  ),
  AlgDerivative(term, parts) {
    operands(term, 3);
    return derivative(term, parts);
  },
  AlgExprPartDeriv: derivative,
  SetOf(term, [variables, set, test]) {
    boundBy(term, 3);
    const parts = [variables!, condition(term, term.child(3), test!), ofSort(term, set!, 'set')];
    return marked(call('ConditionSet', parts, 'set'), HAS_BINDER);
  },
};

/** The variables that a binder of so many subterms binds. */
function boundBy(term: Node, least: number, most?: number): readonly Node[] {
  const [bindings] = operands(term, least, most);
  if (bindings!.labelName() === 'Bindings') return bindings!.children();
  throw new MathBusError('invalid-term', `${term.labelName()} must begin with Bindings`, { term });
}

function oneBoundBy(term: Node, count: number): void {
  const { length } = boundBy(term, count);
  if (length !== 1) throw unsupported('sympy', term, `${term.labelName()} over ${length} variables`);
}

function binder(name: string, term: Node, body: Code, rest: readonly Code[]): Code {
  const checked = isMatrix(body) ? body : asNumber(term, body);
  return marked(call(name, [checked, ...rest], isMatrix(body) ? body.sort : 'number'), HAS_BINDER);
}

function betweenEnds(name: string): Handler {
  return (term, [variable, lower, upper, body]) => {
    oneBoundBy(term, 4);
    return binder(name, term, body!, [tuple([variable!, asNumber(term, lower!), asNumber(term, upper!)])]);
  };
}

function derivative(term: Node, parts: readonly Code[]): Code {
  const children = operands(term, 3, Infinity);
  if (children.length % 2 === 0)
    throw new MathBusError('invalid-term', `${term.labelName()} needs an order for each variable`, { term });
  const steps: Code[] = [];
  for (let i = 1; i < children.length; i += 2) {
    const label = children[i]!.labelName();
    if (!/^(?:AlgVariable|Application|AlgIndex)$/.test(label))
      throw unsupported('sympy', term, `a derivative with respect to ${label}`);
    steps.push(
      integerOf(children[i + 1]!) === 1n ? parts[i]! : tuple([parts[i]!, asNumber(term, parts[i + 1]!)]),
    );
  }
  return binder('Derivative', term, parts[0]!, steps);
}

function lambda(term: Node, variables: Code, body: Code): Code {
  const code = call('Lambda', [variables, body.sort === 'list' ? body : asObject(term, body)], 'function');
  return { ...marked(code, HAS_BINDER), lambda: { variables, body } };
}

/**
 * Calling a `Lambda` replaces its variables blindly, even where the body binds them again or differentiates by them.
 * `Subs` is careful, but it takes only numbers, and one variable at a time.
 */
function substitution(term: Node, variables: Code, values: readonly Code[], body: Code): Code {
  for (const value of values) ofSort(term, value, 'number', 'symbol', 'boolean');
  const isOfNumbers = [body, ...values].every(({ sort }) => sort === 'number' || sort === 'symbol');
  const binds = (body.marks & HAS_BINDER) !== 0;
  if (
    variables.sort === 'symbol' &&
    values.length === 1 &&
    isOfNumbers &&
    (binds || term.labelName() === 'Let')
  )
    return marked(call('Subs', [body, variables, values[0]!]), HAS_BINDER);
  if (binds) throw unsupported('sympy', term, `${term.labelName()} into a body that binds variables`);
  const sort = body.sort === 'symbol' ? 'number' : body.sort;
  return joined([lambda(term, variables, body), call('', values)], '', sort, ATOM);
}
