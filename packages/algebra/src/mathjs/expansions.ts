/** Terms that mathjs has no construct for, each as another term of the same value. */
import { MathBusError, Node } from '@mathbus/core';
import { operands, quote, unsupported } from '@mathbus/core/adapter';
import { flag } from './attributes.js';
import type { ToMathjs } from './to-mathjs.js';
import { literalValue } from './usual-call.js';

type Expansion = (term: Node, walk: ToMathjs) => Node;

/** A node in which a JavaScript number stands for an integer. */
function of(label: string, ...parts: (Node | number)[]): Node {
  return Node.of(
    label,
    parts.map((part) => (typeof part === 'number' ? Node.integer(part) : part)),
  );
}

const constant = (name: string): Node => Node.of('AlgConstant', name);
const first: Expansion = (term) => operands(term, 1, Infinity)[0]!;

function unary(expand: (x: Node, walk: ToMathjs) => Node): Expansion {
  return (term, walk) => expand(operands(term, 1)[0]!, walk);
}

function binary(expand: (a: Node, b: Node, walk: ToMathjs) => Node): Expansion {
  return (term, walk) => expand(operands(term, 2)[0]!, term.child(2), walk);
}

/** For a label of any arity: its value with no operands and with one. More than two nest to the left. */
function variadic(none: () => Node, one: (x: Node) => Node = (x) => x): Expansion {
  return (term) => {
    const parts = term.children();
    if (parts.length < 2) return parts[0] ? one(parts[0]) : none();
    return parts.reduce((left, right) => of(term.labelName(), left, right));
  };
}

/** A sum or a product over a new variable. */
function over(label: string, last: Node, walk: ToMathjs, body: (k: Node) => Node): Node {
  const k = Node.of('AlgVariable', walk.freshName('k'));
  return of(label, of('Bindings', k), 1, last, body(k));
}

/** Used for constants that mathjs lacks, and for those that a variable hides. */
const CONSTANTS = new Map<string, () => Node>([
  ['Pi', () => of('ArcCosine', -1)],
  ['Tau', () => of('Times', 2, constant('Pi'))],
  ['ENatLog', () => of('Exponential', 1)],
  ['IComplex', () => of('SquareRoot', -1)],
  ['GoldenRatio', () => of('Divide', of('Plus', 1, of('SquareRoot', 5)), 2)],
  ['EulerGamma', () => Node.float(0.5772156649015329)],
  ['CatalanConstant', () => Node.float(0.915965594177219)],
  ['ComplexInfinity', () => of('Complex', Node.float(Infinity), Node.float(Infinity))],
]);

export const EXPANSIONS = new Map(
  Object.entries<Expansion>({
    AlgConstant: (term) => {
      const expand = CONSTANTS.get(term.identifier(1));
      if (!expand) throw unsupported('mathjs', term, `the constant ${quote(term.identifier(1))}`);
      return expand();
    },
    Application: (term) => related(term.child(1).identifier(1), term.children().slice(1), term),
    Complex: binary(complex),

    Plus: variadic(() => Node.integer(0)),
    Times: variadic(() => Node.integer(1)),
    Maximum: variadic(() => Node.float(-Infinity)),
    Minimum: variadic(() => Node.float(Infinity)),
    GreatestCommonDivisor: variadic(
      () => Node.integer(0),
      (x) => of('Absolute', x),
    ),
    LeastCommonMultiple: variadic(
      () => Node.integer(1),
      (x) => of('Absolute', x),
    ),
    Quotient: binary((a, b) => of('Truncate', of('Divide', a, b))),
    Remainder: binary((a, b) => of('Difference', a, of('Times', b, of('Quotient', a, b)))),
    EuclideanModulo: binary((a, b) => of('Modulo', a, of('Absolute', b))),
    EuclideanQuotient: binary((a, b) =>
      of('Times', of('Sign', b), of('Floor', of('Divide', a, of('Absolute', b)))),
    ),
    Root: binary(root),
    Divides: binary((a, b) => of('EquationEqual', of('Modulo', b, a), 0)),

    CompErrorFunction: unary((x) => of('Difference', 1, of('ErrorFunction', x))),
    BetaFunction: binary((a, b) =>
      of(
        'Divide',
        of('Times', of('GammaFunction', a), of('GammaFunction', b)),
        of('GammaFunction', of('Plus', a, b)),
      ),
    ),
    BinomialCoefficient: binary(binomial),
    DoubleFactorial: unary((n, walk) =>
      over('Product', of('Ceiling', of('Divide', n, 2)), walk, (k) =>
        of('Difference', of('Plus', n, 2), of('Times', 2, k)),
      ),
    ),
    EulerTotient: unary((n, walk) =>
      over('Sum', n, walk, (k) =>
        of('Piecewise', 1, of('EquationEqual', of('GreatestCommonDivisor', k, n), 1), 0),
      ),
    ),

    And: variadic(() => of('True')),
    Or: variadic(() => of('False')),
    Xor: variadic(() => of('False')),
    Implies: binary((a, b) => of('Or', of('Not', a), b)),
    Equivalent: binary((a, b) => of('Not', of('Xor', a, b))),
    Distinct: (term, walk) => {
      const parts = term.children();
      walk.foresee(parts.length ** 2);
      return Node.of(
        'And',
        parts.flatMap((a, i) => parts.slice(i + 1).map((b) => of('EquationNotEqual', a, b))),
      );
    },
    EquationChain: (term) => {
      const parts = term.children();
      return Node.of(
        'And',
        parts.slice(1).map((b, i) => related(term.identifier(2 * i + 2), [parts[i]!, b], term)),
      );
    },
    Member: binary(member),
    NotMember: binary((x, set) => of('Not', of('Member', x, set))),
    Subset: binary((a, b) =>
      Node.of(
        'And',
        listed(a).map((x) => of('Member', x, b)),
      ),
    ),
    ProperSubset: binary((a, b) => of('And', of('Subset', a, b), of('Not', of('Subset', b, a)))),
    Cardinality: unary((set, walk) => {
      const k = Node.of('AlgVariable', walk.freshName('k'));
      return of('SumOver', of('Bindings', k), Node.of('FiniteSet', listed(set)), 1);
    }),

    Sorted: first,
    Annotated: first,
    Attribution: first,
    Silent: (term) => of('Block', term),
    ResultSet: (term) => Node.of('Block', term.children()),
    DefineFunction: defined,
  }),
);

/** A label that a term holds by name, applied. */
function related(label: string, parts: readonly Node[], term: Node): Node {
  // It would turn an argument into a callee, which the checks on untrusted terms have not seen as one.
  if (label === 'Application') throw unsupported('mathjs', term, 'Application as a function');
  try {
    return Node.of(label, parts);
  } catch (error) {
    throw error instanceof MathBusError
      ? unsupported('mathjs', term, `${quote(label)} as a function`)
      : error;
  }
}

function defined(term: Node): Node {
  const [bindings, name, , body] = operands(term, 4) as [Node, Node, Node, Node];
  return bindings.nSubterms() === 0
    ? of('Assignment', name, body)
    : of('FunctionDefinition', bindings, name, body);
}

function complex(re: Node, im: Node): Node {
  // Infinity times i is NaN in its real part.
  if ([re, im].some((part) => part.labelName() === 'IEEEFloat' && !Number.isFinite(part.floatValue())))
    return of('Complex', re, im).setAttribute('mathjs.call', Node.string('complex'));
  const negative = im.labelName() !== 'Decimal' && im.labelName() !== 'Minus' && literalValue(im) < 0;
  const size = !negative
    ? im
    : im.labelName() === 'IEEEFloat'
      ? Node.float(-im.floatValue())
      : Node.integer(-im.integerValue());
  return of(negative ? 'Difference' : 'Plus', re, flag(of('Times', size, constant('IComplex')), 'Implicit'));
}

/** mathjs's `nthRoot` refuses an even root of a negative number, and its `^` gives no real odd root. */
function root(x: Node, n: Node): Node {
  const principal = (base: Node): Node => of('Exponentiate', base, of('Divide', 1, n));
  if (!Number.isNaN(literalValue(n))) return principal(x);
  const isReal = of('And', of('EquationEqual', of('Modulo', n, 2), 1), of('EquationLess', x, 0));
  return of('Piecewise', of('Minus', principal(of('Minus', x))), isReal, principal(x));
}

/** mathjs's `combinations` takes only integers with 0 <= k <= n. */
function binomial(n: Node, k: Node, walk: ToMathjs): Node {
  const count = literalValue(k);
  if (count < 0 && Number.isInteger(count)) return Node.integer(0);
  if (Number.isInteger(count) || (Number.isNaN(count) && Number.isInteger(literalValue(n))))
    return over('Product', k, walk, (j) => of('Divide', of('Difference', of('Plus', n, 1), j), j));
  const factorial = (x: Node): Node => of('GammaFunction', of('Plus', x, 1));
  return of('Divide', factorial(n), of('Times', factorial(k), factorial(of('Difference', n, k))));
}

function listed(set: Node): readonly Node[] {
  if (set.labelName() === 'FiniteSet') return set.children();
  if (set.labelName() === 'AlgConstant' && set.identifier(1) === 'EmptySet') return [];
  throw unsupported('mathjs', set, `the members of ${set.labelName()}`);
}

function member(x: Node, set: Node): Node {
  const label = set.labelName();
  const inEach = (): Node[] => set.children().map((part) => of('Member', x, part));
  if (label === 'Union') return Node.of('Or', inEach());
  if (label === 'Intersection') return Node.of('And', inEach());
  if (label === 'SetDifference')
    return of('And', of('Member', x, operands(set, 2)[0]!), of('NotMember', x, set.child(2)));
  if (/^Interval(Open|Closed|OpenClosed|ClosedOpen)$/.test(label)) {
    const [a, b] = operands(set, 2);
    const below = (open: boolean): string => (open ? 'EquationLess' : 'EquationLessEqual');
    return Node.of(
      'EquationChain',
      a!,
      below(label.startsWith('IntervalOpen')),
      x,
      below(label.endsWith('Open')),
      b!,
    );
  }
  const name = label === 'AlgConstant' ? set.identifier(1) : undefined;
  const isWhole = (): Node => of('EquationEqual', of('Floor', of('RealPart', x)), x);
  if (name === 'RealNumbers') return of('EquationEqual', of('ImaginaryPart', x), 0);
  if (name === 'Integers') return isWhole();
  if (name === 'NaturalNumbers') return of('And', isWhole(), of('EquationGreatEqual', x, 0));
  return Node.of(
    'Or',
    listed(set).map((item) => of('EquationEqual', x, item)),
  );
}
