/** The tree for each label that mathjs has a construct for. The others are in expansions.ts and binders.ts. */
import { MathBusError, Node } from '@mathbus/core';
import { denseEntries, fractionOf, operands, quote, unsupported } from '@mathbus/core/adapter';
import {
  CALL,
  CONSTANT,
  has,
  IMPLICIT,
  NOTATION,
  noted,
  OPERATOR,
  OPTIONAL,
  PERCENT,
  TYPE,
} from './attributes.js';
import { applied, BINDERS } from './binders.js';
import { EXPANSIONS } from './expansions.js';
import type { Tree } from './library.js';
import { nest } from './matrices.js';
import { fitsDouble, numberOf, numberTerm, numeralOf } from './numbers.js';
import { canJuxtapose, placeOf } from './precedence.js';
import * as symbols from './symbols.js';
import type { ToMathjs } from './to-mathjs.js';
import { fillRecord, isTypedArray } from './to-value.js';
import { unitText } from './units.js';
import { usualCall } from './usual-call.js';

export type Handler = (term: Node, walk: ToMathjs) => Tree;

const { LEVEL, OPERATOR_BY_FN, RELATIONS } = symbols;
const UNARY_PLUS = OPERATOR_BY_FN.get('unaryPlus')!;

const fixed =
  (value: unknown): Handler =>
  (_, walk) =>
    new walk.make.ConstantNode(value);

const HANDLERS = new Map<string, Handler>([
  ...[...EXPANSIONS.keys()].map((label): [string, Handler] => [label, expansion]),
  ...symbols.FUNCTIONS.map(({ label }): [string, Handler] => [label, functionCall]),
  ...symbols.OPERATORS.filter((operator) => operator !== UNARY_PLUS).map((operator): [string, Handler] => [
    operator.label,
    (term, walk) => operation(operator, term, walk),
  ]),
  ...Object.entries<Handler>({
    ...BINDERS,
    AlgVariable: (term, walk) => new walk.make.SymbolNode(walk.nameOf(term)),
    AlgConstant: constant,
    AlgFuncCode: functionValue,
    LastIndex: (term, walk) => walk.builtIn(symbols.END, term),
    LongInteger: literal,
    IEEEFloat: literal,
    Decimal: literal,
    Rational: (term, walk) =>
      walk.numberType === 'Fraction' && !walk.isText ? literal(term, walk) : ratio(term, walk),
    String: (term, walk) => new walk.make.ConstantNode(term.stringValue()),
    True: fixed(true),
    False: fixed(false),
    Null: fixed(null),
    Undefined: fixed(undefined),
    Application: application,
    EquationChain: chain,
    Piecewise: piecewise,
    Range: (term, walk) => {
      const [first, last, step] = walk.operands(term, operands(term, 2, 3), LEVEL.sum);
      return new walk.math.RangeNode(first!, last!, step);
    },
    List: list,
    Tuple: list,
    AlgDenseVector: list,
    AlgDenseVectorFloat: matrix,
    AlgDenseMatrix: matrix,
    AlgDenseMatrixFloat: matrix,
    AlgSparseMatrix: (term, walk) => walk.call('sparse', term, [matrix(term, walk)]),
    AlgSparseMatrixFloat: (term, walk) => walk.call('sparse', term, [matrix(term, walk)]),
    Record: (term, walk) =>
      new walk.math.ObjectNode(fillRecord({}, term, walk.operands(term, term.children()))),
    AlgIndex: access,
    Property: access,
    // A bare `m` would be whatever the scope says it is.
    Unit: (term, walk) => walk.call('unit', term, [units(term, walk)]),
    Quantity: (term, walk) =>
      walk.call('unit', term, [walk.operand(operands(term, 2)[0]!), units(term.child(2), walk)]),
  }),
]);

export function termTree(term: Node, walk: ToMathjs): Tree {
  if (!walk.isText && has(term, CONSTANT)) return new walk.make.ConstantNode(walk.value(term));
  const name = noted(term, CALL);
  const spelled = name === undefined ? undefined : spelledCall(name, term, walk);
  if (spelled) return spelled;
  const handler = HANDLERS.get(term.labelName());
  if (handler) return handler(term, walk);
  if (!isTypedArray(term)) throw unsupported('mathjs', term);
  walk.foresee(term.arrayValue().length);
  return walk.expanded(term, () => {
    const entry = (x: number | bigint): Node =>
      Number.isInteger(Number(x)) ? Node.integer(x) : Node.float(x as number);
    return Node.of('List', Array.from<number | bigint, Node>(term.arrayValue(), entry));
  });
}

function expansion(term: Node, walk: ToMathjs): Tree {
  return walk.expanded(term, EXPANSIONS.get(term.labelName())!);
}

function literal(term: Node, walk: ToMathjs): Tree {
  const label = term.labelName();
  let type = walk.numberType;
  if (label === 'IEEEFloat' && !Number.isFinite(term.floatValue())) type = 'number';
  else if (walk.isText) return new walk.make.ConstantNode(numeralOf(term));
  else if (type === 'bigint' && label !== 'LongInteger') type = 'number';
  if (type === 'number' && walk.purpose === 'adapter' && !fitsDouble(term)) type = 'BigNumber';
  return new walk.make.ConstantNode(numberOf(term, type, walk.math, walk.limits));
}

function ratio(term: Node, walk: ToMathjs): Tree {
  return walk.expanded(term, () =>
    Node.of(
      'Divide',
      fractionOf(term)!.map((part) => Node.integer(part)),
    ),
  );
}

function constant(term: Node, walk: ToMathjs): Tree {
  const label = term.identifier(1);
  if (label === 'Infinity' || label === 'NotANumber')
    return new walk.make.ConstantNode(label === 'Infinity' ? Infinity : NaN);
  const spelling = noted(term, 'Spelling');
  if (spelling && symbols.CONSTANT_BY_NAME.get(spelling) === label && !walk.scope.hides(spelling))
    return new walk.make.SymbolNode(spelling);
  for (const [name, meaning] of symbols.CONSTANT_BY_NAME)
    if (meaning === label && !walk.scope.hides(name)) return new walk.make.SymbolNode(name);
  return expansion(term, walk);
}

function functionValue(term: Node, walk: ToMathjs): Tree {
  const name = symbols.FUNCTION_VALUES.get(term.identifier(1));
  if (name === undefined || (walk.isText && name === 'not'))
    throw unsupported('mathjs', term, `the function ${quote(term.identifier(1))} as a value`);
  return walk.builtIn(name, term);
}

function operation(usual: symbols.Operator, term: Node, walk: ToMathjs): Tree {
  const parts = term.children();
  const sign = noted(term, OPERATOR);
  const operator = sign !== undefined && parts.length === 1 && usual.label === 'Plus' ? UNARY_PLUS : usual;
  if (parts.length < operator.least || parts.length > operator.most) {
    if (EXPANSIONS.has(operator.label)) return expansion(term, walk);
    operands(term, operator.least);
  }
  const forced = !walk.isText && has(term, IMPLICIT);
  const juxtaposed = operator.label === 'Times' && (forced || has(term, 'Implicit'));
  const args =
    parts.length === 2
      ? [
          walk.operand(parts[0]!, placeOf(operator, 0, juxtaposed)),
          walk.operand(parts[1]!, placeOf(operator, 1, juxtaposed)),
        ]
      : walk.each(term, parts, (part, i) => walk.operand(part, placeOf(operator, i, juxtaposed)));
  if (operator.level === LEVEL.relation && !walk.isText && noted(term, TYPE) === 'RelationalNode')
    return new walk.math.RelationalNode([operator.fn], args);
  // In text `in` can be an inch, so `%` is the one other sign that is safe.
  const op =
    sign === undefined || (walk.isText && !(sign === '%' && operator.fn === 'mod')) ? operator.op : sign;
  const implicit = forced || (juxtaposed && canJuxtapose(args));
  return new walk.make.OperatorNode(op, operator.fn, args, implicit, has(term, PERCENT));
}

function functionCall(term: Node, walk: ToMathjs): Tree {
  const label = term.labelName();
  const parts = term.children();
  const callable = usualCall(label, parts);
  if (callable)
    return walk.call(callable.name, term, walk.operands(term, callable.special ? [parts[0]!] : parts));
  const { least, most } = symbols.FUNCTION_BY_LABEL.get(label)!;
  if (most < Infinity) operands(term, least, most);
  return expansion(term, walk);
}

/** The call that an attribute names, if the term still fits it. */
function spelledCall(name: string, term: Node, walk: ToMathjs): Tree | undefined {
  const callable = symbols.CALLABLE_BY_NAME.get(name);
  if (callable?.label !== term.labelName() || (walk.isText && name === 'not')) return undefined;
  const argument = callable.special?.argument(term.children());
  const args = callable.special ? (argument ? [argument] : []) : term.children();
  if (args.length < callable.least || args.length > callable.most || walk.scope.hides(name)) return undefined;
  return new walk.make.FunctionNode(walk.builtIn(name, term), walk.operands(term, args), has(term, OPTIONAL));
}

function application(term: Node, walk: ToMathjs): Tree {
  const [head, ...parts] = operands(term, 1, Infinity) as [Node, ...Node[]];
  const { math } = walk;
  if (head.labelName() === 'AlgFuncCode') return expansion(term, walk);
  const args = walk.operands(term, parts);
  const optional = has(term, OPTIONAL);
  if (head.labelName() === 'AlgVariable' && !head.findAttribute('Parentheses')) {
    const sign = walk.isText ? undefined : noted(term, OPERATOR);
    if (sign !== undefined)
      return new math.OperatorNode(sign, head.identifier(1), args, has(term, IMPLICIT), has(term, PERCENT));
    const last =
      parts.length > 1 && symbols.TAKES_CALLBACK.has(head.identifier(1)) ? parts.at(-1) : undefined;
    if (
      last?.labelName() === 'AlgVariable' &&
      symbols.labelOfCallback(last.identifier(1)) &&
      args.at(-1)!.type === 'SymbolNode'
    )
      walk.nameOf(last, true);
    const name = walk.nameOf(head, symbols.callableFor(head.identifier(1), parts) !== undefined);
    return new math.FunctionNode(new math.SymbolNode(name), args, optional);
  }
  const fn = walk.operand(head, LEVEL.atom);
  const direct = fn.type === 'AccessorNode' || fn.type === 'SymbolNode';
  if (direct || optional || (!walk.isText && noted(term, TYPE) === 'FunctionNode'))
    return new math.FunctionNode(fn, args, optional);
  return applied(fn, args, walk);
}

function access(term: Node, walk: ToMathjs): Tree {
  const { math } = walk;
  const isProperty = term.labelName() === 'Property';
  const [base, ...indices] = isProperty ? operands(term, 2) : operands(term, 1, Infinity);
  let dot = false;
  if (isProperty) {
    const canDot = symbols.isIdentifier(indices[0]!.stringValue());
    dot = canDot !== has(term, NOTATION) && (canDot || !walk.isText);
  }
  const object = walk.operand(base!, LEVEL.atom);
  const dimensions = isProperty
    ? [new math.ConstantNode(indices[0]!.stringValue())]
    : walk.operands(term, indices);
  return new math.AccessorNode(object, new math.IndexNode(dimensions, dot), has(term, OPTIONAL));
}

function chain(term: Node, walk: ToMathjs): Tree {
  const parts = operands(term, 2, Infinity);
  if (term.nSubterms() % 2 === 0)
    throw new MathBusError('invalid-term', 'a chain ends in a relation', { term });
  const relations = parts.slice(1).map((_, i) => RELATIONS.get(term.identifier(2 * i + 2))?.fn);
  if (relations.includes(undefined)) return expansion(term, walk);
  return new walk.math.RelationalNode(relations as string[], walk.operands(term, parts, LEVEL.shift));
}

/** Where no condition holds and there is no other value, the value is NaN. */
function piecewise(term: Node, walk: ToMathjs): Tree {
  const parts = term.children();
  const otherwise = parts.length % 2 ? parts.length - 1 : -1;
  const trees = walk.each(term, parts, (part, i) =>
    walk.operand(part, i === otherwise ? LEVEL.conditional : i % 2 ? LEVEL.or : LEVEL.sum),
  );
  let tree = otherwise < 0 ? new walk.make.ConstantNode(NaN) : trees.pop()!;
  while (trees.length > 0) tree = new walk.math.ConditionalNode(trees.pop()!, trees.pop()!, tree);
  return tree;
}

function list(term: Node, walk: ToMathjs): Tree {
  const items = walk.operands(term, term.children());
  if (walk.isText || noted(term, TYPE) !== 'IndexNode') return new walk.math.ArrayNode(items);
  return new walk.math.IndexNode(items, has(term, NOTATION));
}

function matrix(term: Node, walk: ToMathjs): Tree {
  const { shape, entries } = denseEntries(term, walk.limits)!;
  // Brackets cannot show the sizes that come after a 0.
  if (shape.slice(0, -1).includes(0))
    return walk.call(
      'zeros',
      term,
      walk.operands(
        term,
        shape.map((size) => Node.integer(size)),
      ),
    );
  // In the Float forms a whole number is a double only for the sake of the array.
  const whole = (entry: Node): Node =>
    term.labelName().endsWith('Float') ? numberTerm(entry.numberValue()) : entry;
  const trees = walk.each(term, entries, (entry) => walk.operand(whole(entry)));
  return nest(trees, shape, walk, (items) => new walk.math.ArrayNode(items));
}

function units(term: Node, walk: ToMathjs): Tree {
  const text = unitText(term, walk.math);
  if (text === '') throw unsupported('mathjs', term, 'a quantity with no unit');
  return new walk.make.ConstantNode(text);
}
