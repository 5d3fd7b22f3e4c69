/** Wolfram's functions and constants. An operator is here under the head that FullForm gives it. */
import { Node } from '@mathbus/core';
import { language, systemName, systemSymbol, type Row } from '@mathbus/core/vocabulary';
import { alike } from '../rows.js';

/** Of a matrix, Wolfram's statistics go column by column. */
const statistics = Object.entries({
  SumOfEntries: 'Total',
  Mean: 'Mean',
  Median: 'Median',
  Variance: 'Variance',
  StandardDeviation: 'StandardDeviation',
}).flatMap(([label, head]): Row[] => [
  ...alike('(v:vector)', `${label}=${head}`),
  ...alike('(v:variable)', `${label}=${head}`),
  [`${label}(a, b, more...)`, `${head}([a, b, more...])`, 'write'],
]);

const loops = ['Sum', 'Product'].flatMap((head): Row[] => [
  [`${head}(Bindings(k:variable), a, b, f)`, `${head}(f, [k:variable, a:!fraction, b:!fraction])`],
  [`${head}Over(Bindings(k:variable), v:vector, f)`, `${head}(f, [k:variable, v:collection])`],
  [`${head}(Bindings(k), 1, b, f)`, `${head}(f, [k:variable, b:!fraction])`, 'read'],
  [`${head}Over(Bindings(k), Range(a, b, step), f)`, `${head}(f, [k:variable, a, b, step])`, 'read'],
]);

const limit = (label: string, direction: string): Row => [
  `${label}(Bindings(x:variable), a, f)`,
  `Limit(f, Rule(x:variable, a)${direction && `, Rule(Direction, ${direction})`})`,
];

const domains = Object.entries({
  RealNumbers: 'Reals',
  Integers: 'Integers',
  NaturalNumbers: 'NonNegativeIntegers',
  RationalNumbers: 'Rationals',
  ComplexNumbers: 'Complexes',
  PrimeNumbers: 'Primes',
}).flatMap(([constant, name]): Row[] => [
  [constant, name],
  [`x:!collection in ${constant}`, `Element(x:!collection, @${constant})`],
]);

// prettier-ignore
const ROWS: readonly Row[] = [
  ...alike('', `True False Null Pi ENatLog=E IComplex=I EulerGamma GoldenRatio CatalanConstant=Catalan
    AngularDegree=Degree Infinity ComplexInfinity NotANumber=Indeterminate`),
  ['Infinity', 'DirectedInfinity(1)', 'read'],
  ['-Infinity', 'DirectedInfinity(-1)', 'read'],
  ['ComplexInfinity', 'DirectedInfinity()', 'read'],
  ...domains,

  // Arithmetic on lists goes entry by entry. The product of matrices is Dot.
  ['ElementDivide(a, b)', 'Divide(a, b:collection)', 'read'],
  ['ElementPower(a, b)', 'Power(a:collection, b)', 'read'],
  ['ElementPower(a, b)', 'Power(a, b:collection)', 'read'],
  ['a:matrix*b:collection', 'Dot(a:matrix, b:!scalar)'],
  ['a:collection*b:matrix', 'Dot(a:!scalar, b:matrix)'],
  ['DotProduct(u:!matrix, v:!matrix)', 'Dot(u:vector, v:vector)'],
  ['m:matrix^n', 'MatrixPower(m:matrix, n)'],
  ['a:!collection:!set*b:collection', 'Times(a, b)', 'write'],
  ...alike('(a, b, more...)', 'Plus Times And Or Xor GreatestCommonDivisor=GCD LeastCommonMultiple=LCM'),
  ...alike('(a, b)', 'Difference=Subtract Divide Exponentiate=Power'),
  ['Plus(terms...)', 'Plus(terms...)', 'read'],
  ['Times(factors...)', 'Times(factors...)', 'read'],
  ['a/b', 'Rational(a, b)', 'read'],
  ['Complex(a, b)', 'Complex(a, b)', 'read'],
  ['Root(x:!complex, 3)', 'CubeRoot(x)'],
  ['Root(x:!complex, n:odd)', 'Surd(x, n)'],
  ['Root(x, n)', 'Surd(x, n)', 'read'],
  ['Root(x, 2)', 'Sqrt(x)', 'write'],
  ['Logarithm(x, b)', 'Log(b, x)'],
  ['Logarithm(x, 2)', 'Log2(x)', 'read'],
  ['Logarithm(x, 10)', 'Log10(x)', 'read'],
  ['ArcTangent2(y, x)', 'ArcTan(x, y)'],
  ['Absolute(x)', 'RealAbs(x)', 'read'],
  ...alike('(x)', `Minus SquareRoot=Sqrt Absolute=Abs Sign RealPart=Re ImaginaryPart=Im Conjugate Argument=Arg
    Exponential=Exp Logarithm=Log Sine=Sin Cosine=Cos Tangent=Tan Cotangent=Cot Secant=Sec Cosecant=Csc Sinc
    ArcSine=ArcSin ArcCosine=ArcCos ArcTangent=ArcTan ArcCotangent=ArcCot ArcSecant=ArcSec ArcCosecant=ArcCsc
    HypSine=Sinh HypCosine=Cosh HypTangent=Tanh HypCotangent=Coth HypSecant=Sech HypCosecant=Csch
    HypArcSine=ArcSinh HypArcCosine=ArcCosh HypArcTangent=ArcTanh HypArcCotangent=ArcCoth HypArcSecant=ArcSech
    HypArcCosecant=ArcCsch Floor Ceiling Truncate=IntegerPart RoundToEven=Round Not Indicator=Boole
    Factorial DoubleFactorial=Factorial2 Subfactorial CatalanNumber BellNumber=BellB BernoulliNumber=BernoulliB
    HarmonicNumber FibonacciNumber=Fibonacci LucasNumber=LucasL EulerTotient=EulerPhi MoebiusFunction=MoebiusMu
    PrimeCount=PrimePi BitNot DiracDelta GammaFunction=Gamma LogGamma ErrorFunction=Erf CompErrorFunction=Erfc
    ImagErrorFunction=Erfi InverseErrorFunction=InverseErf InverseCompErrorFunction=InverseErfc FresnelC FresnelS
    ExponentialIntegral=ExpIntegralEi LogarithmicIntegral=LogIntegral SineIntegral=SinIntegral
    CosineIntegral=CosIntegral HypSineIntegral=SinhIntegral HypCosineIntegral=CoshIntegral AiryAi AiryBi AiryAiPrime
    AiryBiPrime ZetaFunction=Zeta LambertW=ProductLog EllipticK EllipticE IdentityMatrix`),
  ...alike('(a, b)', `Modulo=Mod EquationEqual=Equal EquationNotEqual=Unequal EquationLess=Less
    EquationLessEqual=LessEqual EquationGreat=Greater EquationGreatEqual=GreaterEqual Implies Equivalent
    FallingFactorial=FactorialPower RisingFactorial=Pochhammer FirstStirlingNum=StirlingS1 SecondStirlingNum=StirlingS2
    HarmonicNumber ModularInverse BitAnd BitOr BitXor ShiftLeft=BitShiftLeft KroneckerDelta Polygamma=PolyGamma
    UpperGamma=Gamma BetaFunction=Beta GeneralExponentialIntegral=ExpIntegralE BesselJ BesselY BesselI BesselK
    SphericalBesselJ SphericalBesselY HurwitzZeta Polylogarithm=PolyLog EllipticPi IncompleteEllipticF=EllipticF
    IncompleteEllipticE=EllipticE LegendreP ChebyshevT ChebyshevU HermiteH LaguerreL CrossProduct=Cross Range`),
  ...alike('(a, b, c)', `ModularPower=PowerMod IncompleteBeta=Beta RegularizedBeta=BetaRegularized
    IncompleteEllipticPi=EllipticPi AssociatedLegendreP=LegendreP AssociatedLaguerreL=LaguerreL GegenbauerC Range`),
  ...alike('(n, a, b, x)', 'JacobiP'),
  ...alike('(values...)', 'Maximum=Max Minimum=Min'),
  ...alike('(parts:!collection:!set...)', 'Multinomial'),
  ['a:collection = b:collection', 'Equal(a, b)', 'write'],

  ['a*RoundToEven(x/a)', 'Round(x, a)', 'read'],
  ['a*Floor(x/a)', 'Floor(x, a)', 'read'],
  ['a*Ceiling(x/a)', 'Ceiling(x, a)', 'read'],
  ['x - Truncate(x)', 'FractionalPart(x)', 'read'],
  ['Floor(a/b)', 'Quotient(a, b)', 'read'],
  ['Modulo(a - d, b) + d', 'Mod(a, b, d)', 'read'],
  ['Divides(b, a)', 'Divisible(a, b)', 'read'],
  ['ShiftRight(a, n)', 'BitShiftRight(a:nonnegative, n)', 'read'],
  ['Maximum(a, Minimum(x, b))', 'Clip(x:!collection, [a, b])', 'read'],
  ['Piecewise(a, p, b)', 'If(p, a, b)', 'read'],
  ['not And(ps...)', 'Nand(ps...)', 'read'],
  ['not Or(ps...)', 'Nor(ps...)', 'read'],
  ['x > 0', 'Positive(x)', 'read'],
  ['x < 0', 'Negative(x)', 'read'],
  ['x >= 0', 'NonNegative(x)', 'read'],
  ['n in PrimeNumbers', 'PrimeQ(n:natural)', 'read'],
  ...['ForAll', 'Exists'].flatMap((head): Row[] => [
    [`${head}(Bindings(x:variable), p)`, `${head}(x:variable, p)`],
    [`${head}(Bindings(xs:variable...), p)`, `${head}([xs:variable...], p)`],
  ]),

  // Of two negative integers, Wolfram's Binomial need not be 0.
  ...alike('(n:!negative:!collection, k)', 'BinomialCoefficient=Binomial'),
  ...alike('(n, k:!negative:!collection)', 'BinomialCoefficient=Binomial'),
  ['Heaviside(x, 1)', 'UnitStep(x)'],
  ['Heaviside(x)', 'HeavisideTheta(x)', 'read'],
  ['KroneckerDelta(n, 0)', 'KroneckerDelta(n)', 'read'],
  ['Polygamma(0, x)', 'PolyGamma(x)', 'read'],
  ['LowerGamma(s, x)', 'Gamma(s, 0, x)'],
  ['UpperGamma(s, x)/GammaFunction(s)', 'GammaRegularized(s, x)', 'read'],
  ['ErrorFunction(b) - ErrorFunction(a)', 'Erf(a, b)', 'read'],
  ['HurwitzZeta(s, a)', 'Zeta(s, a:positive)', 'read'],
  ['LambertWBranch(x, k)', 'ProductLog(k, x)'],
  ['LambertW(x)', 'LambertW(x)', 'read'],
  ['Hypergeometric([a, b], [c], x)', 'Hypergeometric2F1(a, b, c, x)'],
  ['Hypergeometric([a], [b], x)', 'Hypergeometric1F1(a, b, x)'],
  ['Hypergeometric([], [b], x)', 'Hypergeometric0F1(b, x)'],
  ['Hypergeometric(a, b, x)', 'HypergeometricPFQ(a, b, x)'],

  ...loops,
  limit('Limit', ''),
  limit('LimitAbove', '"FromAbove"'),
  limit('LimitBelow', '"FromBelow"'),
  // The number is the direction of travel.
  limit('LimitAbove', '-1'),
  limit('LimitBelow', '1'),
  limit('Limit', '"TwoSided"'),
  ['AlgDerivative(f, x, 1)', 'D(f, x:variable)'],
  ['AlgDerivative(f, x, n)', 'D(f, [x:variable, n:!collection])'],
  ['AlgDerivative(y, x, 1)', 'Dt(y:variable, x:variable)', 'read'],
  ['AlgDerivative(y, x, n)', 'Dt(y:variable, [x:variable, n:!collection])', 'read'],
  ['AlgFuncDeriv(f, n)', '@Application(Derivative(n), f)', 'write'],
  ['AlgIntegral(f, x)', 'Integrate(f, x:variable)'],
  ['DefiniteIntegral(Bindings(x:variable), a, b, f)', 'Integrate(f, [x:variable, a, b])'],
  ['DefiniteIntegral(Bindings(x), a, b, f)', 'NIntegrate(f, [x:variable, a, b])', 'read'],
  ['AlgFunction(Bindings(x:variable), f)', 'Function(x:variable, f)'],
  ['AlgFunction(Bindings(xs:variable...), f)', 'Function([xs:variable...], f)'],

  ['List(items...)', 'List(items...)', 'read'],
  ['Range(1, n)', 'Range(n:!collection)', 'read'],
  ['MapEntries(f, v:vector)', 'Map(f, v:vector)'],
  ['MapEntries(AlgFunction(Bindings(k), f), Range(a, b, step...))', 'Table(f:!collection, [k:variable, a, b, step...])', 'read'],
  ['MapEntries(AlgFunction(Bindings(k), f), Range(1, n))', 'Table(f:!collection, [k:variable, n:!collection])', 'read'],
  ['MapEntries(AlgFunction(Bindings(k), f), v)', 'Table(f:!collection, [k:variable, v:vector])', 'read'],
  ['AlgIndex(v:!scalar, LastIndex)', 'Part(v, -1)', 'write'],
  ['AlgIndex(v:!scalar, LastIndex - n)', 'Part(v, -1 - n)', 'write'],
  ['AlgIndex(v:!scalar, i:!negative, more:!negative...)', 'Part(v, i, more...)', 'write'],
  ['AlgIndex(m:!scalar, i:!negative, LastIndex)', 'Part(m, i, -1)', 'write'],
  ['Range(1, LastIndex)', 'All', 'write'],
  ['Range(a, LastIndex, step...)', 'Span(a, -1, step...)', 'write'],
  ['Range(a, LastIndex - n, step...)', 'Span(a, -1 - n, step...)', 'write'],
  ['AlgIndex(v, 1)', 'First(v:collection)', 'read'],
  ['AlgIndex(v, LastIndex)', 'Last(v:collection)', 'read'],
  ['Subscripted(x, i, more...)', 'Subscript(x, i, more...)'],
  ...statistics,
  // Any expression has a length in Wolfram: that of `a + b` is 2.
  ...alike('(v:collection)', 'Length Shape=Dimensions Flatten'),
  ...alike('(v:variable)', 'Length Shape=Dimensions'),
  ...alike('(v:vector)', 'CumulativeSum=Accumulate SortedEntries=NumericalSort DiagonalMatrix'),
  ...alike('(m:!scalar:!vector)', `Transpose ConjugateTranspose Determinant=Det Trace=Tr MatrixInverse=Inverse
    MatrixExponential=MatrixExp MatrixRank`),
  ...alike('(a:!vector, b:!vector)', 'KroneckerProduct'),
  ['MatrixNorm(m, 2)', 'Norm(m:matrix)', 'read'],
  ['FrobeniusNorm(m:!scalar:!vector)', 'Norm(m, "Frobenius")'],
  ['MatrixNorm(m:matrix, p)', 'Norm(m:matrix, p)'],
  ['Norm(v:!matrix)', 'Norm(v)'],
  ['Hypotenuse(a, b, more...)', 'Norm([a, b, more...])', 'write'],
  ['PNorm(v:vector, p:natural:positive)', 'Norm(v, p:!text)'],

  ['Assignment(x:variable, value)', 'Set(x:variable, value)'],
];

/** A user's function, or what gives a function, may be called. A lambda is applied by its definition. */
const CALLABLE = /^(?:AlgVariable|AlgFuncDeriv|Application|Subscripted)$/;

export const WOLFRAM = language({
  name: 'wolfram',
  exact: true,
  rows: ROWS,
  syntax: ['List', 'Rational', 'Piecewise'],
  has: (node) =>
    node.labelName() === 'Application' ? CALLABLE.test(node.children()[0]?.labelName() ?? '') : undefined,
});

/** A call of a built-in, as Wolfram has it. */
export const builtIn = (head: string, args: readonly Node[]): Node =>
  Node.of('Application', [systemSymbol('wolfram', head), ...args]);

/** The arguments, if the term is a `builtIn` call of this head. */
export function argumentsOf(head: string, term: Node | undefined): Node[] | undefined {
  const isCall = term?.labelName() === 'Application' && systemName(term.children()[0], 'wolfram') === head;
  return isCall ? term.children().slice(1) : undefined;
}
