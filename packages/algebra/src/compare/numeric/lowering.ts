/** Rewrites a term, by the vocabulary's definitions, into the few functions that are computed directly. */
import { fold, MathBusError, Node } from '@mathbus/core';
import { domainOf, declarationOf, instantiate, lower, match, type Natives } from '@mathbus/core/vocabulary';
import { FUNCTIONS, RELATIONS } from './functions.js';

/** How to compute what the vocabulary defines by no other function: the series of the DLMF, and its integrals. */
// prettier-ignore
const METHODS = new Map(Object.entries({
  ErrorFunction: ['x', '2*x*Exponential(-x^2)/SquareRoot(Pi)*Hypergeometric([1], [3/2], x^2)'],
  ImagErrorFunction: ['x', '2*x/SquareRoot(Pi)*Hypergeometric([1/2], [3/2], x^2)'],
  FresnelC: ['x', 'x*Hypergeometric([1/4], [1/2, 5/4], -(Pi^2*x^4/16))'],
  FresnelS: ['x', 'Pi*x^3/6*Hypergeometric([3/4], [3/2, 7/4], -(Pi^2*x^4/16))'],
  ExponentialIntegral: ['x', 'EulerGamma + Logarithm(Absolute(x)) + x*Hypergeometric([1, 1], [2, 2], x)'],
  SineIntegral: ['x', 'x*Hypergeometric([1/2], [3/2, 3/2], -(x^2/4))'],
  HypSineIntegral: ['x', 'x*Hypergeometric([1/2], [3/2, 3/2], x^2/4)'],
  CosineIntegral: ['x', 'EulerGamma + Logarithm(x) - x^2/4*Hypergeometric([1, 1], [2, 2, 3/2], -(x^2/4))'],
  HypCosineIntegral: ['x', 'EulerGamma + Logarithm(x) + x^2/4*Hypergeometric([1, 1], [2, 2, 3/2], x^2/4)'],
  BesselJ: ['n, x', '(x/2)^n/GammaFunction(n + 1)*Hypergeometric([], [n + 1], -(x^2/4))'],
  BesselI: ['n, x', '(x/2)^n/GammaFunction(n + 1)*Hypergeometric([], [n + 1], x^2/4)'],
  LowerGamma: ['s, x', 'x^s/s*Hypergeometric([s], [s + 1], -x)'],
  UpperGamma: ['s, x', 'GammaFunction(s) - x^s/s*Hypergeometric([s], [s + 1], -x)'],
  EllipticK: ['m', 'Pi/2*Hypergeometric([1/2, 1/2], [1], m)'],
  EllipticE: ['m', 'Pi/2*Hypergeometric([-1/2, 1/2], [1], m)'],
}));

const STRUCTURES = ['And', 'Or', 'Not', 'True', 'False', 'Piecewise', 'Infinity', 'NotANumber'];
const BINDERS = ['Sum', 'Product', 'DefiniteIntegral'];
const LEAVES = ['AlgVariable', 'LongInteger', 'Rational', 'Decimal', 'IEEEFloat', 'Bindings'];
const PARTLY = new Map([
  ['Logarithm', 'Logarithm(x)'],
  ['Polygamma', 'Polygamma(0, x)'],
]);
const DIRECT = new Set([...FUNCTIONS.keys(), ...RELATIONS.keys(), ...STRUCTURES, ...BINDERS, ...LEAVES]);

const LISTED = [
  ...[...DIRECT].filter((key) => !LEAVES.includes(key)).map((key) => PARTLY.get(key) ?? key),
  ...METHODS.keys(),
  ...['Rational', 'Hypergeometric', 'List', 'AlgDenseVector', 'AlgDenseMatrix'],
];

/** Over the reals these are left to their definitions, which say that a number is its own real part. */
const PARTS = ['RealPart', 'ImaginaryPart'];
const LISTED_FOR_REALS = LISTED.filter((key) => !PARTS.includes(key));

const keyOf = (node: Node): string =>
  node.labelName() === 'AlgConstant' ? node.identifier(1) : node.labelName();

function isDirect(node: Node): boolean {
  const key = keyOf(node);
  return (
    DIRECT.has(key) &&
    !PARTS.includes(key) &&
    key !== 'Polygamma' &&
    (key !== 'Logarithm' || node.nSubterms() === 1)
  );
}

/** The definition of a function of integers may give a number for other operands too, which would mean nothing. */
function withinDomain(node: Node): Node {
  const operands = isDirect(node) ? [] : (declarationOf(node)?.operands ?? []);
  const wholes = node.children().filter((child, i) => {
    const sort = operands[i]?.sort;
    return (sort === 'integer' || sort === 'natural') && child.labelName() !== 'LongInteger';
  });
  if (wholes.length === 0 || operands.some(({ sort }) => !/^(?:number|integer|natural)$/.test(sort)))
    return node;
  const conditions = [
    ...wholes.map((n) => instantiate('n in Integers', { n })),
    domainOf(node) ?? Node.of('True'),
  ];
  return Node.of('Piecewise', node, Node.of('And', conditions));
}

function byMethod(node: Node): Node {
  const [operands, formula] = METHODS.get(node.labelName()) ?? [];
  const captures = operands && match(`${node.labelName()}(${operands})`, node);
  return captures ? instantiate(formula!, captures) : node;
}

const mapped = (term: Node, change: (node: Node) => Node): Node =>
  fold<Node>(term, (node, children) =>
    change(children.every((child, i) => child === node.children()[i]) ? node : node.withChildren(children)),
  );

/** Whether a term holds only functions that are computed directly. */
export const isLowered = (term: Node): boolean =>
  fold<boolean>(term, (node, below) => isDirect(node) && !below.includes(false));

/** The lowered term. Where that cannot be had it is the term itself, whose steps then say what they lack. */
export function lowered(term: Node, overReals: boolean): Node {
  if (isLowered(term)) return term;
  const natives: Natives = {
    name: 'arithmetic',
    has: overReals ? LISTED_FOR_REALS : LISTED,
    exact: true,
    real: overReals,
  };
  const options = { maxUnfoldedSize: 200_000 };
  try {
    const result = lower(mapped(term, withinDomain), natives, options);
    const computed = mapped(result, byMethod);
    return computed === result ? result : lower(computed, natives, options);
  } catch (error) {
    if (error instanceof MathBusError && (error.code === 'unsupported' || error.code === 'limit'))
      return term;
    throw error;
  }
}
