/** Non-strict applications as strict ones, after "The Strict Content MathML Transformation" of MathML 3. */
import { Node } from '@mathbus/core';
import { quote } from '@mathbus/core/adapter';
import { malformed } from '../dictionaries/document.js';
import {
  apply,
  argumentsOf,
  bind,
  integer,
  isVariable,
  leaf,
  MathObject,
  sameObject,
  subjectOf,
  symbol,
} from '../dictionaries/object.js';
import { partialDerivative } from '../dictionaries/partial-derivatives.js';
import { CHAINED } from '../dictionaries/structures.js';
import { lambda, occurrence, typeOf, type Operands } from './qualifiers.js';
import { OPERATORS_BY_ELEMENT } from './symbols.js';

type Handler = (operands: Operands) => MathObject;

const COUNTING = 'interval1.integer_interval';
const CLOSED = 'interval1.interval_cc';

/** The one argument, as a function of the bound variables if there are any. */
function asFunction(variables: MathObject[], operands: Operands): MathObject {
  return variables.length > 0 ? lambda(variables, operands.only()) : operands.only();
}

/** The set or list of the argument's values over the domain. */
export function comprehension(
  dictionary: 'set1' | 'list1',
  operands: Operands,
  range: string = CLOSED,
): MathObject {
  const variables = operands.takeVariables();
  const domain = operands.takeDomain(variables, range);
  const [body] = operands.exactly(0, 1);
  const itself = !body || (variables.length === 1 && sameObject(subjectOf(body), subjectOf(variables[0]!)));
  if (itself && dictionary === 'set1') return domain;
  if (!body && variables.length !== 1) operands.only();
  return apply(`${dictionary}.map`, [
    body ? asFunction(variables, operands) : lambda(variables, occurrence(variables[0]!)),
    domain,
  ]);
}

const series =
  (key: string): Handler =>
  (operands) => {
    const variables = operands.takeVariables();
    return apply(key, [
      operands.takeDomain(variables, COUNTING, 'setname1.Z'),
      asFunction(variables, operands),
    ]);
  };

const extremum =
  (key: string): Handler =>
  (operands) => {
    if (operands.has('bvar') || operands.hasDomain) return apply(key, [comprehension('set1', operands)]);
    const [first, second] = operands.arguments;
    const isSet =
      first && (argumentsOf(first, 'set1.set') !== undefined || first.markup?.get('type') === 'set');
    return apply(key, [isSet && !second ? first : apply('set1.set', operands.arguments)]);
  };

const quantifier =
  (key: string, connective: string): Handler =>
  (operands) => {
    const declared = operands.takeVariables();
    const set = operands.takeSet(CLOSED);
    const members = declared.map(occurrence);
    const member = members.length === 1 ? members[0]! : apply('mathbus.Tuple', members);
    const guards = [set && apply('set1.in', [member, set]), operands.takeCondition()].filter(
      (guard) => !!guard,
    );
    const guard = guards.length > 1 ? apply('logic1.and', guards) : guards[0];
    const variables = declared.map((variable) => {
      const type = typeOf(variable);
      return type ? new MathObject('attribution', [variable, symbol('sts.type'), symbol(type)]) : variable;
    });
    // MathML 2 lets the condition alone say what exists.
    if (guard && operands.arguments.length === 0 && connective === 'logic1.and')
      return bind(key, variables, guard);
    return bind(key, variables, guard ? apply(connective, [guard, operands.only()]) : operands.only());
  };

/** A relation that holds between each operand and the next. */
const chain =
  (name: string): Handler =>
  (operands) => {
    const { key } = OPERATORS_BY_ELEMENT.get(name)![0]!;
    const items = operands.exactly(1, Infinity);
    if (items.length === 2 || (items.length > 2 && CHAINED.has(name))) return apply(key, items);
    const links = items.slice(1).map((item, i) => apply(key, [items[i]!, item]));
    return links.length > 0 ? apply('logic1.and', links) : symbol('logic1.true');
  };

/** An operator of vector calculus, whose bound variables are the coordinates. */
const field =
  (key: string): Handler =>
  (operands) =>
    apply(key, [asFunction(operands.takeVariables(), operands)]);

const APPROACHES = new Map([
  ['above', 'limit1.above'],
  ['below', 'limit1.below'],
  ['all', 'limit1.both_sides'],
  ['two-sided', 'limit1.both_sides'],
]);

function onlyVariable(operands: Operands, variables: MathObject[]): MathObject {
  if (variables.length !== 1) throw malformed(`${operands.tag} takes one <bvar>, not ${variables.length}`);
  return variables[0]!;
}

/** Differentiation and antiderivatives leave their variable free, so nothing is declared about it. */
const free = (variable: MathObject): MathObject => (isVariable(variable) ? variable : subjectOf(variable));

const SPECIAL: Record<string, Handler> = {
  root(operands) {
    const degree = operands.take('degree');
    // Unlike arith1.root, the element is the radical sign, whose odd roots are real.
    return degree
      ? apply('mathbus.Root', [operands.only(), degree])
      : apply('arith1.root', [operands.only(), integer(2)]);
  },
  log: (operands) => apply('transc1.log', [operands.take('logbase') ?? integer(10), operands.only()]),
  max: extremum('minmax1.max'),
  min: extremum('minmax1.min'),
  sum: series('arith1.sum'),
  product: series('arith1.product'),
  forall: quantifier('quant1.forall', 'logic1.implies'),
  exists: quantifier('quant1.exists', 'logic1.and'),
  int(operands) {
    const variables = operands.takeVariables();
    if (operands.hasDomain) {
      const domain = operands.takeDomain(variables, 'interval1.oriented_interval', 'setname1.R');
      return apply('calculus1.defint', [domain, asFunction(variables, operands)]);
    }
    if (variables.length === 0) return apply('calculus1.int', [operands.only()]);
    return variables
      .map(free)
      .reduce((body, x) => apply(apply('calculus1.int', [lambda([x], body)]), [x]), operands.only());
  },
  diff(operands) {
    const [variables, degrees] = operands.takeVariablesAndDegrees();
    // CellML files often have the degree beside the bvar.
    const degree = degrees[0] ?? operands.take('degree');
    const derivative = (f: MathObject): MathObject =>
      degree ? apply('calculus1.nthdiff', [degree, f]) : apply('calculus1.diff', [f]);
    if (variables.length === 0) return derivative(operands.only());
    const x = free(onlyVariable(operands, variables));
    return apply(derivative(lambda([x], operands.only())), [x]);
  },
  partialdiff(operands) {
    const [variables, degrees] = operands.takeVariablesAndDegrees();
    if (variables.length === 0) return apply('calculus1.partialdiff', operands.exactly(2));
    const total = operands.take('degree');
    const orders = degrees.map(
      (degree) => degree ?? (variables.length === 1 ? total : undefined) ?? integer(1),
    );
    return partialDerivative(operands.only(), variables.map(free), orders);
  },
  limit(operands) {
    const x = onlyVariable(operands, operands.takeVariables());
    const condition = operands.takeCondition();
    const [moving, target] = argumentsOf(condition, 'limit1.tendsto') ?? [];
    const point = condition
      ? target && sameObject(subjectOf(moving!), subjectOf(x)) && target
      : operands.take('lowlimit');
    if (!point)
      throw malformed('<limit> needs a <lowlimit>, or a <condition> that its variable tends to a point');
    const type = condition?.children[0]!.markup?.get('type') ?? 'all';
    if (!APPROACHES.has(type)) throw malformed(`${quote(type)} is not a type of <tendsto>`);
    return apply('limit1.limit', [point, symbol(APPROACHES.get(type)!), lambda([x], operands.only())]);
  },
  selector(operands) {
    const [object, ...indices] = operands.exactly(1, Infinity);
    if (indices.length === 0) return object!;
    if (indices.length > 2) return apply('mathbus.AlgIndex', operands.arguments);
    return apply(indices.length === 1 ? 'linalg1.vector_selector' : 'linalg1.matrix_selector', [
      ...indices,
      object!,
    ]);
  },
  moment(operands) {
    const head = [operands.take('degree') ?? integer(1), operands.take('momentabout') ?? integer(0)];
    const data = operands.exactly(1, Infinity);
    return apply(data.length === 1 ? 's_dist1.moment' : 's_data1.moment', head.concat(data));
  },
  divergence: field('veccalc1.divergence'),
  grad: field('veccalc1.grad'),
  curl: field('veccalc1.curl'),
  laplacian: field('veccalc1.Laplacian'),
  ...Object.fromEntries(
    [...CHAINED.keys(), 'equivalent', 'subset', 'prsubset'].map((name) => [name, chain(name)]),
  ),
};

/** What the elements that symbols.ts does not list mean when they are not applied. */
const UNAPPLIED = new Map([
  ['root', 'mathbus.SquareRoot'],
  ['max', 'mathbus.Maximum'],
  ['min', 'mathbus.Minimum'],
  ['sum', 'arith1.sum'],
  ['product', 'arith1.product'],
  ['forall', 'quant1.forall'],
  ['exists', 'quant1.exists'],
  ['partialdiff', 'calculus1.partialdiff'],
  ['limit', 'limit1.limit'],
  ['tendsto', 'limit1.tendsto'],
  ['selector', 'mathbus.AlgIndex'],
  ['moment', 's_dist1.moment'],
]);

export function isOperator(name: string): boolean {
  return OPERATORS_BY_ELEMENT.has(name) || UNAPPLIED.has(name) || name === 'log';
}

/** An operator as a value. */
export function operatorValue(name: string): MathObject {
  if (name !== 'log') return symbol(UNAPPLIED.get(name) ?? OPERATORS_BY_ELEMENT.get(name)![0]!.key);
  const x = leaf(Node.of('AlgVariable', 'x'));
  return lambda([x], apply('transc1.log', [integer(10), x]));
}

/** An operator element, whose value is `head`, applied to its operands. */
export function applyOperator(name: string, head: MathObject, operands: Operands): MathObject {
  if (Object.hasOwn(SPECIAL, name)) return SPECIAL[name]!(operands);
  const meanings = OPERATORS_BY_ELEMENT.get(name);
  if (!meanings) return apply(head, operands.arguments);
  const most = Math.max(...meanings.map((meaning) => meaning.most));
  if (most === Infinity && (operands.has('bvar') || operands.hasDomain)) {
    if (name === 'plus' || name === 'times') return SPECIAL[name === 'plus' ? 'sum' : 'product']!(operands);
    if (name === 'and' || name === 'or') return SPECIAL[name === 'and' ? 'forall' : 'exists']!(operands);
    return apply('fns2.apply_to_list', [head, comprehension('list1', operands, COUNTING)]);
  }
  const { length } = operands.exactly(Math.min(...meanings.map((meaning) => meaning.least)), most);
  const { key } = meanings.find((meaning) => length >= meaning.least && length <= meaning.most)!;
  return apply(key === head.key ? head : key, operands.arguments);
}

/** Any other head applied to its operands. With a bound variable, it is a binder. */
export function applyHead(head: MathObject, operands: Operands): MathObject {
  const bound = operands.has('bvar');
  const variables = operands.takeVariables();
  if (!operands.hasDomain)
    return bound ? bind(head, variables, operands.only()) : apply(head, operands.arguments);
  const domain = operands.takeDomain(variables, CLOSED);
  if (bound) return apply(head, [domain, ...operands.arguments.map((body) => lambda(variables, body))]);
  return apply(apply('fns1.restriction', [head, domain]), operands.arguments);
}

export function readLambda(operands: Operands): MathObject {
  const variables = operands.takeVariables();
  const f = lambda(variables, operands.only());
  return operands.hasDomain ? apply('fns1.restriction', [f, operands.takeDomain(variables, CLOSED)]) : f;
}
