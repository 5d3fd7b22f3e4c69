/** SymPy's spellings of the vocabulary, used in both directions. */
import type { Sort } from './code.js';

/** A label, its name in SymPy, and the least and most arguments, which are one unless given. */
type Spelling = readonly [label: string, name: string, least?: number, most?: number];

/** Functions from numbers to a number that mean the same on both sides, with the arguments in the same order. */
export const FUNCTIONS: readonly Spelling[] = [
  ['SquareRoot', 'sqrt'],
  ['Root', 'real_root', 2],
  ['Modulo', 'Mod', 2],
  ['Absolute', 'Abs'],
  ['Sign', 'sign'],
  ['Floor', 'floor'],
  ['Ceiling', 'ceiling'],
  ['Maximum', 'Max', 0, Infinity],
  ['Minimum', 'Min', 0, Infinity],
  ['RealPart', 're'],
  ['ImaginaryPart', 'im'],
  ['Conjugate', 'conjugate'],
  ['Argument', 'arg'],
  ['Exponential', 'exp'],
  ['Logarithm', 'log', 1, 2],
  ['Sine', 'sin'],
  ['Cosine', 'cos'],
  ['Tangent', 'tan'],
  ['Cotangent', 'cot'],
  ['Secant', 'sec'],
  ['Cosecant', 'csc'],
  ['ArcSine', 'asin'],
  ['ArcCosine', 'acos'],
  ['ArcTangent', 'atan'],
  ['ArcCotangent', 'acot'],
  ['ArcSecant', 'asec'],
  ['ArcCosecant', 'acsc'],
  ['ArcTangent2', 'atan2', 2],
  ['HypSine', 'sinh'],
  ['HypCosine', 'cosh'],
  ['HypTangent', 'tanh'],
  ['HypCotangent', 'coth'],
  ['HypSecant', 'sech'],
  ['HypCosecant', 'csch'],
  ['HypArcSine', 'asinh'],
  ['HypArcCosine', 'acosh'],
  ['HypArcTangent', 'atanh'],
  ['HypArcCotangent', 'acoth'],
  ['HypArcSecant', 'asech'],
  ['HypArcCosecant', 'acsch'],
  ['Factorial', 'factorial'],
  ['DoubleFactorial', 'factorial2'],
  ['BinomialCoefficient', 'binomial', 2],
  ['GammaFunction', 'gamma'],
  ['LogGamma', 'loggamma'],
  ['BetaFunction', 'beta', 2],
  ['ZetaFunction', 'zeta'],
  ['ErrorFunction', 'erf'],
  ['CompErrorFunction', 'erfc'],
  ['BesselI', 'besseli', 2],
  ['BesselJ', 'besselj', 2],
  ['BesselK', 'besselk', 2],
  ['BesselY', 'bessely', 2],
  ['ExponentialIntegral', 'Ei'],
  ['SineIntegral', 'Si'],
  ['CosineIntegral', 'Ci'],
  ['FresnelC', 'fresnelc'],
  ['FresnelS', 'fresnels'],
  ['LambertW', 'LambertW'],
  ['EulerTotient', 'totient'],
];

export const CONNECTIVES: readonly Spelling[] = [
  ['And', 'And', 0, Infinity],
  ['Or', 'Or', 0, Infinity],
  ['Xor', 'Xor', 0, Infinity],
  ['Not', 'Not'],
  ['Implies', 'Implies', 2],
  ['Equivalent', 'Equivalent', 2],
];

export const SET_OPERATIONS: readonly Spelling[] = [
  ['Union', 'Union', 0, Infinity],
  ['Intersection', 'Intersection', 0, Infinity],
  ['SetDifference', 'Complement', 2],
  ['CartesianProduct', 'ProductSet', 0, Infinity],
];

/** In the order of `Interval`'s flags read as two bits: left open, right open. */
export const INTERVALS: readonly Spelling[] = [
  ['IntervalClosed', 'Interval', 2],
  ['IntervalClosedOpen', 'Interval.Ropen', 2],
  ['IntervalOpenClosed', 'Interval.Lopen', 2],
  ['IntervalOpen', 'Interval.open', 2],
];

export const RELATIONS: readonly (readonly [label: string, operator: string, ...classes: string[]])[] = [
  ['EquationEqual', '==', 'Eq', 'Equality'],
  ['EquationNotEqual', '!=', 'Ne', 'Unequality'],
  ['EquationLess', '<', 'Lt', 'StrictLessThan'],
  ['EquationLessEqual', '<=', 'Le', 'LessThan'],
  ['EquationGreat', '>', 'Gt', 'StrictGreaterThan'],
  ['EquationGreatEqual', '>=', 'Ge', 'GreaterThan'],
];

export const LIMITS: readonly (readonly [label: string, direction: string])[] = [
  ['Limit', '+-'],
  ['LimitAbove', '+'],
  ['LimitBelow', '-'],
];

export const CONSTANTS: readonly (readonly [constant: string, name: string, sort: Sort])[] = [
  ['Pi', 'pi', 'number'],
  ['ENatLog', 'E', 'number'],
  ['IComplex', 'I', 'number'],
  ['EulerGamma', 'EulerGamma', 'number'],
  ['GoldenRatio', 'GoldenRatio', 'number'],
  ['CatalanConstant', 'Catalan', 'number'],
  ['Infinity', 'oo', 'number'],
  ['ComplexInfinity', 'zoo', 'number'],
  ['NotANumber', 'nan', 'number'],
  ['EmptySet', 'EmptySet', 'set'],
  ['NaturalNumbers', 'Naturals0', 'set'],
  ['Integers', 'Integers', 'set'],
  ['RationalNumbers', 'Rationals', 'set'],
  ['RealNumbers', 'Reals', 'set'],
  ['ComplexNumbers', 'Complexes', 'set'],
];

/**
 * Functions that SymPy lacks, or, like `Rem`, cannot evaluate at an irrational number. Applying a `Lambda` names
 * each argument once, so nesting does not multiply the text, and the reader knows it when it comes back.
 */
export const DEFINITIONS: readonly (readonly [label: string, lambda: string, arity: number])[] = [
  ['Round', 'Lambda(x, sign(x)*floor(Abs(x) + 1/2))', 1],
  ['Truncate', 'Lambda(x, sign(x)*floor(Abs(x)))', 1],
  ['Quotient', 'Lambda((a, b), sign(a/b)*floor(Abs(a/b)))', 2],
  ['Remainder', 'Lambda((a, b), sign(a)*Mod(Abs(a), Abs(b)))', 2],
  ['EuclideanModulo', 'Lambda((a, b), Mod(a, Abs(b)))', 2],
  ['EuclideanQuotient', 'Lambda((a, b), sign(b)*floor(a/Abs(b)))', 2],
  // For variables, which are numbers to SymPy but may be matrices to whoever reads the text next.
  ['ElementTimes', 'Lambda((entry1, entry2), entry1*entry2)', 2],
  ['ElementDivide', 'Lambda((entry1, entry2), entry1/entry2)', 2],
  ['ElementPower', 'Lambda((entry1, entry2), entry1**entry2)', 2],
];

/** On a variable: True when the name was SymPy's own, such as `Heaviside`. */
export const OWN = 'sympy.own';
/** On a variable: a Record of assumptions, such as `positive`. */
export const ASSUMPTIONS = 'sympy.assumptions';
/** On a variable: the Tuple of rows and columns of a `MatrixSymbol`. */
export const SHAPE = 'sympy.shape';

function withSort(sort: Sort, names: string): [string, Sort][] {
  return names.split(/\s+/).map((name) => [name, sort]);
}

/** SymPy's constants that the vocabulary lacks. */
export const OWN_CONSTANTS: ReadonlyMap<string, Sort> = new Map([
  ['TribonacciConstant', 'number'],
  ['UniversalSet', 'set'],
]);

/**
 * SymPy's functions that the vocabulary lacks, by what they give. It is a closed list because a term can claim any
 * name as SymPy's own, and `exec` is one too.
 */
export const OWN_FUNCTIONS: ReadonlyMap<string, Sort> = new Map([
  ...withSort(
    'number',
    `AccumBounds CRootOf Chi CosineTransform DiracDelta E1 FallingFactorial FourierTransform HankelTransform
    Heaviside InverseCosineTransform InverseFourierTransform InverseHankelTransform InverseLaplaceTransform
    InverseMellinTransform InverseSineTransform KroneckerDelta LambertW LaplaceTransform LeviCivita Li
    MellinTransform O Permanent Quaternion RisingFactorial RootSum Shi SineTransform SingularityFunction Ynm Znm
    airyai airyaiprime airybi airybiprime appellf1 assoc_laguerre assoc_legendre bell bernoulli betainc
    betainc_regularized catalan chebyshevt chebyshevu digamma dirichlet_eta divisor_sigma elliptic_e elliptic_f
    elliptic_k elliptic_pi erf2 erf2inv erfcinv erfi erfinv euler exp_polar expint ff fibonacci frac gegenbauer
    genocchi hankel1 hankel2 harmonic hermite hn1 hn2 hyper jacobi jn laguerre legendre lerchphi li lowergamma
    lucas marcumq mathieuc mathieucprime mathieus mathieusprime meijerg mobius multigamma partition
    periodic_argument polar_lift polygamma polylog primenu primeomega primepi principal_branch reduced_totient rf
    riemann_xi sinc stieltjes subfactorial tribonacci trigamma uppergamma yn zeta`,
  ),
  ...withSort('set', 'ComplexRegion DisjointUnion ImageSet PowerSet SymmetricDifference'),
  ...withSort('matrix', 'Identity KroneckerProduct OneMatrix ZeroMatrix diag eye ones zeros'),
  ...withSort(
    'boolean',
    `Q.complex Q.even Q.finite Q.imaginary Q.integer Q.irrational Q.negative Q.nonnegative Q.nonpositive Q.nonzero
    Q.odd Q.positive Q.prime Q.rational Q.real Q.zero`,
  ),
]);
