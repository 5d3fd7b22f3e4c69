/** Terms that SymPy can say only in other words. Each is replaced by another term before it is written. */
import { Node } from '@mathbus/core';
import { denseEntries, numeral, operands, quote, unsupported } from '@mathbus/core/adapter';
import type { Writing } from './code.js';
import { integerOf, offset } from './offset.js';
import { CONNECTIVES, DEFINITIONS, FUNCTIONS, RELATIONS } from './symbols.js';
import { ARITHMETIC } from './write-arithmetic.js';
import { COLLECTIONS } from './write-collections.js';
import { LOGIC } from './write-logic.js';

type Restatement = (term: Node, writing: Writing) => Node | undefined;

/** Indexings and ranges that have been given Python's offsets. */
const made = new WeakSet<Node>();

const RESTATEMENTS = new Map<string, Restatement>(
  Object.entries({
    Attribution: (term) => operands(term, 1, Infinity)[0],
    Annotated(term, writing) {
      writing.lose('annotations', term);
      return operands(term, 1, Infinity)[0];
    },
    Complex(term) {
      const [real, imaginary] = operands(term, 2);
      return Node.of('Plus', real!, Node.of('Times', imaginary!, Node.of('AlgConstant', 'IComplex')));
    },
    Maximum: spread,
    Minimum: spread,
    GreatestCommonDivisor: ofIntegers,
    LeastCommonMultiple: ofIntegers,
    Divides(term) {
      const [divisor, multiple] = operands(term, 2);
      const remainder = integerOf(divisor!) === 0n ? multiple! : Node.of('Modulo', multiple!, divisor!);
      return Node.of('EquationEqual', remainder, Node.integer(0));
    },
    NotMember: (term) => Node.of('Not', Node.of('Member', operands(term, 2))),
    Sum: emptyIfBackwards,
    Product: emptyIfBackwards,
    SumOver: (term) => overEnds(term, 'Sum', /^Range$/),
    ProductOver: (term) => overEnds(term, 'Product', /^Range$/),
    IntegralOver: (term) => overEnds(term, 'DefiniteIntegral', /^Interval(?:Open|Closed)+$/),
    AlgFuncCode: (term) => asLambda(term),
    AlgFuncDeriv: (term) => asLambda(term),
    Application(term) {
      const [head, ...values] = operands(term, 1, Infinity);
      return head!.labelName() === 'AlgFuncCode' ? applyCode(head!, values) : undefined;
    },
    Record: (term) =>
      Node.of(
        'Dictionary',
        Array.from(term.subterms(), (slot) => (typeof slot === 'object' ? slot : Node.string(String(slot)))),
      ),
    AlgDenseVectorFloat: dense,
    AlgDenseMatrixFloat: dense,
    AlgSparseMatrix: dense,
    AlgSparseMatrixFloat: dense,
    AlgIndex(term) {
      if (made.has(term)) return undefined;
      const [object, ...indices] = operands(term, 2, Infinity);
      if (object!.labelName() !== 'AlgVariable' && indices.some((index) => (integerOf(index) ?? 1n) < 1n))
        throw unsupported('sympy', term, 'an index below 1');
      return remade(term, [object!, ...indices.map((index) => offset(index, -1n))]);
    },
    Range(term) {
      const [first, last, step] = operands(term, 2, 3);
      const stride = step ? integerOf(step) : 1n;
      if (!stride) throw unsupported('sympy', term, 'a Range whose step is not a fixed integer');
      if (made.has(term)) return undefined;
      return remade(term, [first!, offset(last!, stride > 0n ? 1n : -1n), ...(step ? [step] : [])]);
    },
  } satisfies Record<string, Restatement>),
);

/** The term to write in place of this one, if there is one. */
export function restate(term: Node, writing: Writing): Node | undefined {
  return RESTATEMENTS.get(term.labelName())?.(term, writing);
}

function remade(term: Node, children: Node[]): Node {
  const copy = term.withChildren(children);
  made.add(copy);
  return copy;
}

/** `max([1, 2])` is `Max(1, 2)`. */
function spread(term: Node): Node | undefined {
  const [only, another] = term.children();
  const isCollection = only && !another && /^(?:List|FiniteSet|AlgDenseVector)$/.test(only.labelName());
  return isCollection ? term.withChildren(only.children()) : undefined;
}

/** SymPy's `gcd(4.0, 6)` is 1. */
function ofIntegers(term: Node): Node | undefined {
  const values = term.children().map((value) => {
    const isFloat = value.labelName() === 'Decimal' || value.labelName() === 'IEEEFloat';
    const digits = isFloat ? /^(-?\d+)(?:\.0*)?$/.exec(numeral(value))?.[1] : undefined;
    return digits === undefined ? value : Node.integer(BigInt(digits));
  });
  return values.some((value, i) => value !== term.children()[i]) ? term.withChildren(values) : undefined;
}

/** SymPy sums from 5 to 1 as minus the sum from 2 to 4. */
function emptyIfBackwards(term: Node): Node | undefined {
  const [bound, lower, upper, body] = operands(term, 4);
  const [first, last] = [integerOf(lower!), integerOf(upper!)];
  if (first === undefined || last === undefined || last >= first - 1n) return undefined;
  return term.withChildren([bound!, lower!, Node.integer(first - 1n), body!]);
}

function overEnds(term: Node, label: string, domains: RegExp): Node {
  const [bound, set, body] = operands(term, 3);
  if (domains.test(set!.labelName()) && set!.children().length === 2)
    return Node.of(label, [bound!, ...set!.children(), body!]);
  throw unsupported('sympy', term, `${term.labelName()} of ${set!.labelName()}`);
}

function dense(term: Node, { options }: Writing): Node {
  const { shape, entries } = denseEntries(term, options)!;
  if (shape.length === 1) return Node.of('AlgDenseVector', entries);
  return Node.of('AlgDenseMatrix', [Node.array(Uint32Array.from(shape)), ...entries]);
}

function applyCode(code: Node, values: readonly Node[]): Node {
  const label = code.identifier(1);
  if ([ARITHMETIC, LOGIC, COLLECTIONS].some((handlers) => Object.hasOwn(handlers, label)))
    return Node.of(label, values);
  throw unsupported('sympy', code, `the function ${quote(label)}`);
}

/** A function of the vocabulary, or the derivative of a function, as a lambda. */
function asLambda(term: Node): Node {
  const orders: Node[] = [];
  let base = term;
  for (; base.labelName() === 'AlgFuncDeriv'; base = base.child(1)) orders.push(operands(base, 2)[1]!);
  const label = base.labelName();
  if (label !== 'AlgFunction' && label !== 'AlgFuncCode' && label !== 'AlgVariable')
    throw unsupported('sympy', term, `AlgFuncDeriv of ${label}`);
  const names = label === 'AlgFuncCode' && isBinary(base.identifier(1)) ? ['_x', '_y'] : ['_x'];
  const bound =
    label === 'AlgFunction'
      ? operands(base, 2)[0]!
      : Node.of(
          'Bindings',
          names.map((name) => Node.of('AlgVariable', name)),
        );
  let body = label === 'AlgFunction' ? base.child(2) : Node.of('Application', [base, ...bound.children()]);
  for (const order of orders) body = Node.of('AlgDerivative', body, operands(bound, 1)[0]!, order);
  return Node.of('AlgFunction', bound, body);
}

function isBinary(label: string): boolean {
  const [, , least = 1] = [...FUNCTIONS, ...CONNECTIVES].find(([known]) => known === label) ?? [];
  return (
    least !== 1 ||
    /^(?:Plus|Times|Difference|Divide|Exponentiate)$/.test(label) ||
    RELATIONS.some(([known]) => known === label) ||
    DEFINITIONS.some(([known, , arity]) => known === label && arity === 2)
  );
}
