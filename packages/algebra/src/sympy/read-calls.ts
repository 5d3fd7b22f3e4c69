/** Names and calls to terms: atoms, arithmetic and logic, and the table that joins all the handlers. */
import { MathBusError, Node } from '@mathbus/core';
import { fractionOf, numeral, parseNumeral, quote, rational } from '@mathbus/core/adapter';
import { isSequence, itemsOf, labelled, type Call, type CallHandlers } from './call.js';
import { isAssumption } from './names.js';
import { integerOf } from './offset.js';
import { CALCULUS } from './read-calculus.js';
import { COLLECTIONS } from './read-collections.js';
import {
  ASSUMPTIONS,
  CONNECTIVES,
  CONSTANTS,
  FUNCTIONS,
  INTERVALS,
  OWN,
  OWN_CONSTANTS,
  OWN_FUNCTIONS,
  RELATIONS,
  SET_OPERATIONS,
  SHAPE,
} from './symbols.js';

const constant = (name: string): Node => Node.of('AlgConstant', name);
const own = (name: string): Node => Node.of('AlgVariable', name).setAttribute(OWN, Node.of('True'));

const NAMES = new Map<string, () => Node>([
  ...CONSTANTS.map(([label, name]) => [name, () => constant(label)] as const),
  ...Array.from(OWN_CONSTANTS.keys(), (name) => [name, () => own(name)] as const),
  ...Object.entries({
    True: () => Node.of('True'),
    true: () => Node.of('True'),
    False: () => Node.of('False'),
    false: () => Node.of('False'),
    None: () => Node.of('Null'),
    Naturals: () =>
      Node.of('SetDifference', constant('NaturalNumbers'), Node.of('FiniteSet', Node.integer(0))),
    'S.Zero': () => Node.integer(0),
    'S.One': () => Node.integer(1),
    'S.NegativeOne': () => Node.integer(-1),
    'S.Half': () => rational(1n, 2n),
    'S.Pi': () => constant('Pi'),
    'S.Exp1': () => constant('ENatLog'),
    'S.ImaginaryUnit': () => constant('IComplex'),
    'S.Infinity': () => constant('Infinity'),
    'S.NegativeInfinity': () => Node.of('Minus', constant('Infinity')),
    'S.ComplexInfinity': () => constant('ComplexInfinity'),
    'S.NaN': () => constant('NotANumber'),
  }),
]);

const ATOMS: CallHandlers = {
  Symbol: (call) => symbol(call, call.text(call.take(1)[0]!)),
  Wild: (call) => symbol(call, `${call.text(call.take(1)[0]!)}_`),
  // Named as `str` prints it. Two dummies of one name are different variables, so later ones show their index.
  Dummy(call) {
    const name = `_${call.text(call.take(1)[0]!)}`;
    const given = call.takeKeyword('dummy_index');
    const { dummies } = call.reading;
    const index = given ? numeral(given) : `new${dummies.size}`;
    if (!dummies.has(name)) dummies.set(name, index);
    const unique = dummies.get(name) === index ? name : `${name}_${index}`;
    dummies.set(unique, index);
    return symbol(call, unique);
  },
  MatrixSymbol(call) {
    const [name, ...shape] = call.take(3);
    return Node.of('AlgVariable', call.text(name!)).setAttribute(SHAPE, Node.of('Tuple', shape));
  },
  Str: (call) => Node.string(call.text(call.take(1)[0]!)),
  Integer: (call) => call.expect(number(call, call.take(1)[0]!), 'an integer', 'LongInteger'),
  Rational(call) {
    const given = call.take(1, 2);
    const parts =
      given.length === 1 && given[0]!.labelName() === 'String'
        ? given[0]!
            .stringValue()
            .split('/', 3)
            .map((part) => Node.string(part))
        : given;
    const [top, bottom = [1n, 1n], extra] = parts.map((part) => {
      const fraction = fractionOf(number(call, part), call.reading.limits);
      if (fraction) return fraction;
      throw call.error(`needs numbers, not ${part.labelName()}`);
    });
    if (extra) throw call.error('has more than one "/"');
    return rational(top![0] * bottom[1], top![1] * bottom[0]);
  },
  Float(call) {
    const given = number(call, call.take(1, 2)[0]!);
    const value = call.expect(given, 'a numeral', 'LongInteger', 'Decimal', 'IEEEFloat');
    call.takeKeyword('dps');
    const precision = call.takeKeyword('precision');
    if (precision && integerOf(precision) === 53n) {
      // SymPy's exponents have no bound, so not all its 53-bit numbers are doubles.
      const double = Number(numeral(value));
      const isZero = /^-?[0.]*(?:e|$)/.test(numeral(value));
      if (isZero || (Number.isFinite(double) && Math.abs(double) >= 2 ** -1022)) return Node.float(double);
    }
    return value.labelName() === 'LongInteger' ? Node.of('Decimal', value, Node.integer(0)) : value;
  },
  S: (call) => number(call, call.take(1)[0]!),
  UnevaluatedExpr: (call) => call.take(1)[0]!,
  Poly(call) {
    const domain = call.takeKeyword('domain');
    if (domain && /GF|FF/.test(call.text(domain)))
      throw call.error('over a finite field cannot be read', 'unsupported');
    const [body] = call.take(1, Infinity);
    if (isSequence(body!)) throw call.error('of a list of coefficients cannot be read', 'unsupported');
    return body!;
  },
};

const principalRoot = (base: Node, degree: Node): Node =>
  Node.of('Exponentiate', base, Node.of('Divide', Node.integer(1), degree));
const ofAll = (label: string) => (call: Call) =>
  Node.of(label, call.values.length === 1 ? itemsOf(call.values[0]!) : call.take(2, Infinity));

const ARITHMETIC: CallHandlers = {
  Add: labelled('Plus', 0, Infinity),
  Mul: labelled('Times', 0, Infinity),
  Pow: labelled('Exponentiate', 2),
  Rem: labelled('Remainder', 2),
  root: (call) => principalRoot(call.take(2)[0]!, call.values[1]!),
  cbrt: (call) => principalRoot(call.take(1)[0]!, Node.integer(3)),
  gcd: ofAll('GreatestCommonDivisor'),
  lcm: ofAll('LeastCommonMultiple'),
  Abs(call) {
    const [value] = call.take(1);
    return /^(?:GreatestCommonDivisor|LeastCommonMultiple)$/.test(value!.labelName())
      ? value!
      : Node.of('Absolute', value!);
  },
  // With a second argument these are Hurwitz's function and another branch.
  zeta: (call) => (call.values.length === 2 ? unknown(call.name, call) : labelled('ZetaFunction')(call)),
  LambertW: (call) => (call.values.length === 2 ? unknown(call.name, call) : labelled('LambertW')(call)),
};

const LOGIC: CallHandlers = {
  Not(call) {
    const [formula] = call.take(1);
    return formula!.labelName() === 'Member'
      ? Node.of('NotMember', formula!.children())
      : Node.of('Not', formula!);
  },
  Nand: (call) => Node.of('Not', Node.of('And', call.values)),
  Nor: (call) => Node.of('Not', Node.of('Or', call.values)),
  Equivalent({ values }) {
    const links = values.slice(1).map((formula, i) => Node.of('Equivalent', values[i]!, formula));
    return links.length === 1 ? links[0]! : Node.of('And', links);
  },
  ITE(call) {
    const [condition, then, otherwise] = call.take(3);
    return Node.of('Piecewise', then!, condition!, otherwise!);
  },
  Piecewise(call) {
    const parts = call.take(1, Infinity).flatMap((piece) => {
      if (itemsOf(piece).length === 2) return piece.children();
      throw call.error('needs pairs of a value and a condition');
    });
    return Node.of('Piecewise', parts.at(-1)!.labelName() === 'True' ? parts.slice(0, -1) : parts);
  },
  AppliedPredicate: (call) => Node.of('Application', call.take(1, Infinity)),
};

const CALLS = new Map<string, (call: Call) => Node>([
  ...[...FUNCTIONS, ...CONNECTIVES, ...SET_OPERATIONS, ...INTERVALS].map(
    ([label, name, least, most]) => [name, labelled(label, least, most)] as const,
  ),
  ...RELATIONS.flatMap(([label, , ...names]) => names.map((name) => [name, labelled(label, 2)] as const)),
  ...Object.entries({ ...ATOMS, ...ARITHMETIC, ...LOGIC, ...CALCULUS, ...COLLECTIONS }),
]);

/** Other names for the same thing: those that `srepr` prints, and those that people type. */
const SYNONYMS = new Map(
  Object.entries({
    Symbol: 'Function',
    Poly: 'PurePoly',
    Add: 'MatAdd',
    Mul: 'MatMul',
    Pow: 'MatPow pow',
    Abs: 'abs',
    Max: 'max',
    Min: 'min',
    log: 'ln',
    gcd: 'igcd',
    lcm: 'ilcm',
    Tuple: 'TupleArg ExprCondPair',
    Derivative: 'diff .diff',
    Integral: 'integrate .integrate',
    Sum: 'summation',
    Product: 'product',
    Limit: 'limit',
    Subs: '.subs',
    Matrix: `MutableDenseMatrix ImmutableDenseMatrix MutableSparseMatrix ImmutableSparseMatrix MutableMatrix
      ImmutableMatrix SparseMatrix`,
    Array: 'ImmutableDenseNDimArray MutableDenseNDimArray',
    Transpose: 'transpose .T .transpose',
    Adjoint: 'adjoint .H .adjoint',
    Determinant: 'det .det',
    Trace: 'trace .trace',
    Inverse: '.inv',
    DotProduct: '.dot',
    HadamardProduct: 'hadamard_product .multiply_elementwise',
    Indexed: 'MatrixElement',
    UnevaluatedExpr: '.doit',
    O: 'Order',
    CRootOf: 'ComplexRootOf RootOf rootof',
    AccumBounds: 'AccumulationBounds',
  }).flatMap(([name, others]) => others.split(/\s+/).map((other) => [other, name] as const)),
);

/** A name that is not called. `gamma`, `N` and the like are variables here, because that is how `str` prints them. */
export function readName(name: string): Node {
  const known = NAMES.get(name) ?? (name.startsWith('S.') ? NAMES.get(name.slice(2)) : undefined);
  if (known) return known();
  if (!name.includes('.')) return Node.of('AlgVariable', name);
  if (OWN_FUNCTIONS.has(name)) return own(name);
  throw new MathBusError('unsupported', `${quote(name)} is not a known SymPy name`);
}

export function readCall(call: Call): Node {
  const name = SYNONYMS.get(call.name) ?? call.name;
  const handler = CALLS.get(name);
  return call.finish(handler ? handler(call) : unknown(name, call));
}

/** An attribute or a method, whose object is the call's first value. */
export function readMember(call: Call): Node {
  if (SYNONYMS.has(call.name) || CALLS.has(call.name)) return readCall(call);
  throw call.error('cannot be read, because reading evaluates nothing', 'unsupported');
}

/** A call of what is not a bare name, such as `Function('f')(x)`. */
export function readApplication(head: Node, call: Call): Node {
  if (!/^(?:AlgVariable|AlgFunction|Application)$/.test(head.labelName()))
    throw new MathBusError('syntax', `${head.labelName()} cannot be called; a product needs *`);
  return call.finish(Node.of('Application', [head, ...call.values]));
}

function unknown(name: string, call: Call): Node {
  return Node.of('Application', [
    OWN_FUNCTIONS.has(name) ? own(name) : readFunctionName(name),
    ...call.values,
  ]);
}

function readFunctionName(name: string): Node {
  if (!name.includes('.')) return Node.of('AlgVariable', name);
  throw new MathBusError('unsupported', `${quote(name)} is not a known SymPy function`);
}

function symbol(call: Call, name: string): Node {
  const assumptions = [...(call.keywords?.keys() ?? [])]
    .filter(isAssumption)
    .flatMap((keyword) => [keyword, Node.of(call.flag(call.takeKeyword(keyword)) ? 'True' : 'False')]);
  const variable = Node.of('AlgVariable', name);
  return assumptions.length > 0
    ? variable.setAttribute(ASSUMPTIONS, Node.of('Record', assumptions))
    : variable;
}

/** An argument, or the number that it spells if it is a string. */
function number(call: Call, argument: Node): Node {
  return argument.labelName() === 'String'
    ? parseNumeral(argument.stringValue().trim(), call.reading.limits)
    : argument;
}
