/** `calculus1` differentiates a function by its parameters. A term applies that to the parameters themselves. */
import { Node } from '@mathbus/core';
import {
  apply,
  argumentsOf,
  bind,
  integer,
  isSymbol,
  isVariable,
  sameObject,
  type MathObject,
} from './object.js';
import { rewrite, type Rule, type Step } from './rule.js';
import { chunks } from './structures.js';

const LABEL = 'AlgExprPartDeriv';
const BY_DEGREE = 'calculus1.partialdiffdegree';
const BY_INDEX = 'calculus1.partialdiff';

const isInteger = (object: MathObject): boolean => object.term?.labelName() === 'LongInteger';

/** The derivative of an expression by each variable, to its degree. */
export function partialDerivative(
  body: MathObject,
  variables: MathObject[],
  degrees: MathObject[],
): MathObject {
  const total = degrees.every(isInteger)
    ? integer(degrees.reduce((sum, degree) => sum + degree.term!.integerValue(), 0n))
    : apply('arith1.plus', degrees);
  const lambda = bind('fns1.lambda', variables, body);
  return apply(apply(BY_DEGREE, [apply('list1.list', degrees), total, lambda]), variables);
}

function isTotal(total: MathObject, degrees: MathObject[]): boolean {
  if (degrees.every(isInteger)) {
    const sum = degrees.reduce((sum, degree) => sum + degree.term!.integerValue(), 0n);
    return isInteger(total) && total.term!.integerValue() === sum;
  }
  const addends = argumentsOf(total, 'arith1.plus');
  return addends?.length === degrees.length && addends.every((addend, i) => sameObject(addend, degrees[i]!));
}

/** The list, further arguments, body and variables in `key(list(…), …, lambda(x, y: body))(x, y)`. */
function takeApart(object: MathObject, key: string) {
  const [operator, ...point] = object.kind === 'apply' ? object.children : [];
  const [first, ...rest] = argumentsOf(operator, key) ?? [];
  const lambda = rest.pop();
  const list = argumentsOf(first, 'list1.list');
  if (!list || lambda?.kind !== 'bind' || !isSymbol(lambda.children[0], 'fns1.lambda')) return undefined;
  const variables = lambda.children.slice(1, -1);
  const fits =
    point.length > 0 &&
    point.length === variables.length &&
    variables.every((variable, i) => isVariable(variable) && sameObject(variable, point[i]!));
  return fits ? { list, rest, variables, body: lambda.children.at(-1)! } : undefined;
}

function readStep(body: MathObject, variables: MathObject[], degrees: MathObject[]): Step<MathObject, Node> {
  return {
    parts: [body, ...variables.flatMap((variable, i) => [variable, degrees[i]!])],
    build: (terms) => Node.of(LABEL, terms),
  };
}

/** The variables of a well-formed partial derivative, each with its order. */
export function variablesAndOrders(term: Node): Node[][] | undefined {
  const pairs = chunks(term.children().slice(1), 2);
  const fits = pairs.length > 0 && pairs.every(([x, order]) => order && x!.labelName() === 'AlgVariable');
  return fits ? pairs : undefined;
}

const column = <T>(items: T[], offset: number): T[] => items.filter((_, i) => i % 2 === offset);

const byDegree: Rule = {
  name: BY_DEGREE,
  use: 'usual',
  label: LABEL,
  key: BY_DEGREE,
  read(object) {
    const found = takeApart(object, BY_DEGREE);
    if (found?.rest.length !== 1 || found.list.length !== found.variables.length) return undefined;
    return isTotal(found.rest[0]!, found.list)
      ? readStep(found.body, found.variables, found.list)
      : undefined;
  },
  write(term) {
    const pairs = variablesAndOrders(term);
    if (!pairs) return undefined;
    if (new Set(pairs.map(([x]) => x!.identifier(1))).size < pairs.length) {
      // A lambda cannot bind one name twice.
      return rewrite(pairs.reduce((body, pair) => Node.of(LABEL, [body, ...pair]), term.child(1)));
    }
    return {
      parts: term.children(),
      build: ([body, ...rest]) => partialDerivative(body!, column(rest, 0), column(rest, 1)),
    };
  },
};

const byIndex: Rule = {
  name: BY_INDEX,
  use: 'variant',
  label: LABEL,
  key: BY_INDEX,
  read(object) {
    const found = takeApart(object, BY_INDEX);
    if (found?.rest.length !== 0 || !found.list.every(isInteger)) return undefined;
    const indices = found.list.map((index) => index.term!.numberValue());
    const orders = found.variables.map(() => 0);
    for (const [i, index] of indices.entries()) {
      if (index < (indices[i - 1] ?? 1) || index > orders.length) return undefined;
      orders[index - 1]!++;
    }
    return readStep(found.body, found.variables, orders.map(integer));
  },
  write(term) {
    const orders = variablesAndOrders(term)?.map(([, order]) =>
      order!.labelName() === 'LongInteger' ? order!.numberValue() : -1,
    );
    if (!orders?.every((order) => order >= 0 && order <= 64)) return undefined;
    const indices = orders.flatMap((order, i) => Array.from({ length: order }, () => integer(i + 1)));
    return {
      parts: [term.child(1), ...column(term.children().slice(1), 0)],
      build: ([body, ...variables]) =>
        apply(
          apply(BY_INDEX, [apply('list1.list', indices), bind('fns1.lambda', variables, body!)]),
          variables,
        ),
    };
  },
};

export const PARTIAL_DERIVATIVE_RULES: readonly Rule[] = [byDegree, byIndex];
