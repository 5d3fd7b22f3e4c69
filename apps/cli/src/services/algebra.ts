import type { Handler } from '@mathbus/bus';
import { derivative, evaluate, simplify } from '@mathbus/algebra/mathjs';
import { MathBusError, Node } from '@mathbus/core';
import { freeVariables } from '@mathbus/logic';

const variable = (name: string): Node => Node.of('AlgVariable', name);

/** mathjs builds its functions on first use, so each loader makes one call outside the time limit. */
async function warmed(handler: (term: Node) => Promise<Node>): Promise<Handler> {
  await handler(Node.of('Plus', Node.integer(1), Node.of('Sine', Node.integer(2))));
  return handler;
}

export const loadSimplify = (): Promise<Handler> => warmed(simplify);
export const loadDerivative = (): Promise<Handler> => warmed(differentiate);
export const loadEvaluate = (): Promise<Handler> => warmed(valueOf);

/** Carries out a derivative that is written as one, innermost first. Any other formula is differentiated once. */
async function differentiate(term: Node): Promise<Node> {
  const steps: [by: Node, order: number][] = [];
  let body = term;
  for (let outer = asDerivative(body); outer; outer = asDerivative(body)) {
    for (let i = outer.nSubterms(); i > 1; i -= 2) {
      const [by, order] = [outer.child(i - 1), outer.child(i)];
      if (
        by.labelName() !== 'AlgVariable' ||
        order.labelName() !== 'LongInteger' ||
        order.numberValue() < 0
      ) {
        throw new MathBusError('unsupported', 'a derivative needs a variable and a whole order', {
          term: body,
        });
      }
      steps.push([by, order.numberValue()]);
    }
    body = outer.child(1);
  }
  if (steps.length === 0) return derivative(body, evidentVariable(body));
  for (const [by, order] of steps.reverse()) {
    for (let i = 0; i < order; i++) body = await derivative(body, by);
  }
  return body;
}

/** The term in the shape `body variable order ...`, if it is a derivative or mathjs's `derivative(body, variable)`. */
function asDerivative(term: Node): Node | undefined {
  const label = term.labelName();
  if (label === 'AlgDerivative' || label === 'AlgExprPartDeriv')
    return term.nSubterms() % 2 === 1 ? term : undefined;
  if (label !== 'Application' || term.nSubterms() !== 3) return undefined;
  const head = term.child(1);
  if (head.labelName() !== 'AlgVariable' || head.identifier(1) !== 'derivative') return undefined;
  return Node.of('AlgDerivative', term.child(2), term.child(3), Node.integer(1));
}

function evidentVariable(term: Node): Node {
  const names = freeVariables(term);
  if (names.length === 0 || names.includes('x')) return variable('x');
  if (names.length === 1) return variable(names[0]!);
  throw new MathBusError(
    'unsupported',
    'the formula has several variables; choose one, as in derivative(a * t^2, t)',
  );
}

/** A program that shows one result, such as `x = 3; x^2`, gives that and not a set of one. */
async function valueOf(term: Node): Promise<Node> {
  const value = await evaluate(term);
  return value.labelName() === 'ResultSet' && value.nSubterms() === 1 ? value.child(1) : value;
}
