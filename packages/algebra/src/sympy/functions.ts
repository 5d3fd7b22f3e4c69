/** How SymPy spells the vocabulary. The Python package's tables are made from these. */
import type { Row } from '@mathbus/core/vocabulary';
import { alike, aritiesOf, pairsOf, reading } from '../rows.js';

/** The functions that SymPy only renames. A name with a dot is a method of the first operand. */
// prettier-ignore
export const RENAMED: readonly Row[] = [
  // Arithmetic and the elementary functions
  ...alike('(x)', `SquareRoot=sqrt Absolute=Abs Sign=sign Floor=floor Ceiling=ceiling FractionalPart=frac
    RealPart=re ImaginaryPart=im Conjugate=conjugate Argument=arg Exponential=exp Logarithm=log Sinc=sinc
    Sine=sin Cosine=cos Tangent=tan Cotangent=cot Secant=sec Cosecant=csc
    ArcSine=asin ArcCosine=acos ArcTangent=atan ArcCotangent=acot ArcSecant=asec ArcCosecant=acsc
    HypSine=sinh HypCosine=cosh HypTangent=tanh HypCotangent=coth HypSecant=sech HypCosecant=csch
    HypArcSine=asinh HypArcCosine=acosh HypArcTangent=atanh
    HypArcCotangent=acoth HypArcSecant=asech HypArcCosecant=acsch`),
  ...alike('(a, b)', 'Root=real_root Modulo=Mod Logarithm=log ArcTangent2=atan2'),
  ...alike('(xs...)', 'Maximum=Max Minimum=Min'),
  // Counting and number theory
  ...alike('(n)', `Factorial=factorial DoubleFactorial=factorial2 Subfactorial=subfactorial
    CatalanNumber=catalan BellNumber=bell HarmonicNumber=harmonic FibonacciNumber=fibonacci
    EulerTotient=totient PrimeCount=primepi MoebiusFunction=mobius`),
  ...alike('(n, k)', 'BinomialCoefficient=binomial RisingFactorial FallingFactorial HarmonicNumber=harmonic'),
  // Special functions
  ...alike('(x)', `GammaFunction=gamma LogGamma=loggamma ZetaFunction=zeta LambertW Heaviside DiracDelta
    ErrorFunction=erf CompErrorFunction=erfc ImagErrorFunction=erfi FresnelC=fresnelc FresnelS=fresnels
    InverseErrorFunction=erfinv InverseCompErrorFunction=erfcinv EllipticK=elliptic_k EllipticE=elliptic_e
    AiryAi=airyai AiryBi=airybi AiryAiPrime=airyaiprime AiryBiPrime=airybiprime
    ExponentialIntegral=Ei LogarithmicIntegral=li SineIntegral=Si CosineIntegral=Ci
    HypSineIntegral=Shi HypCosineIntegral=Chi`),
  ...alike('(a, b)', `Polygamma=polygamma LowerGamma=lowergamma UpperGamma=uppergamma BetaFunction=beta
    HurwitzZeta=zeta Polylogarithm=polylog GeneralExponentialIntegral=expint LambertWBranch=LambertW
    BesselI=besseli BesselJ=besselj BesselK=besselk BesselY=bessely SphericalBesselJ=jn SphericalBesselY=yn
    EllipticPi=elliptic_pi IncompleteEllipticF=elliptic_f IncompleteEllipticE=elliptic_e
    LegendreP=legendre ChebyshevT=chebyshevt ChebyshevU=chebyshevu HermiteH=hermite LaguerreL=laguerre
    Heaviside KroneckerDelta`),
  ...alike('(a, b, c)', `IncompleteEllipticPi=elliptic_pi GegenbauerC=gegenbauer
    AssociatedLegendreP=assoc_legendre AssociatedLaguerreL=assoc_laguerre`),
  ...alike('(n, a, b, x)', 'JacobiP=jacobi'),
  // Logic is called by name: & and | bind more tightly than <, ~True is -2, and sympify takes ^ for a power.
  ...alike('(p)', 'Not'),
  ...alike('(p, q)', 'Implies Equivalent'),
  ...alike('(ps...)', 'And Or Xor'),
  // Sets
  ...alike('(s)', 'PowerSet'),
  ...alike('(a, b)', `Member=Contains SetDifference=Complement SymmetricDifference IntervalClosed=Interval
    IntervalClosedOpen=Interval.Ropen IntervalOpenClosed=Interval.Lopen IntervalOpen=Interval.open`),
  ...alike('(xs...)', 'FiniteSet Union Intersection CartesianProduct=ProductSet'),
  // Vectors and matrices
  ...alike('(m)', `Transpose ConjugateTranspose=Adjoint Determinant Trace MatrixInverse=Inverse
    IdentityMatrix=Identity MatrixExponential=.exp MatrixRank=.rank Norm=.norm`),
  ...alike('(a, b)', 'KroneckerProduct DotProduct=.dot CrossProduct=.cross'),
];

/** The other rows. They are tried before those that rename. */
// prettier-ignore
export const PATTERNS: readonly Row[] = [
  ['LucasNumber(n:!fraction)', 'lucas(n)'],
  ['BernoulliNumber(n)', 'bernoulli(n, 0)'],
  ['IncompleteBeta(x, a, b)', 'betainc(a, b, 0, x)'],
  ['RegularizedBeta(x, a, b)', 'betainc_regularized(a, b, 0, x)'],
  ['Hypergeometric([ps...], [qs...], x)', 'hyper((ps...), (qs...), x)'],
  ['OrderTerm(f, x, a)', 'O(f, (x, a))'],
  ['DiracDelta(x, n:literal)', 'DiracDelta(x, n)'],
  ['ImageSet(Bindings(x), s, f)', 'ImageSet(@AlgFunction(@Bindings(x), f), s)'],
  ['PolynomialRoot(Bindings(x), k, p)', 'CRootOf(p, k)', 'write'],
  ['MatrixNorm(m:matrix, 2)', '.norm(m, 2)', 'write'],
  ...reading({
    'Id(x)': 'x',
    'IdentityFunction()': 'AlgFunction(Bindings(_x), _x)',
    'root(x, n)': 'x^(1/n)',
    'cbrt(x)': 'x^(1/3)',
    'rad(x)': 'x*AngularDegree',
    'deg(x)': 'x/AngularDegree',
    'Abs(@LeastCommonMultiple(ns...))': 'LeastCommonMultiple(ns...)',
    'Pow(a, n, m)': 'ModularPower(a, n, m)',
    'bernoulli(n)': '(-1)^n*BernoulliNumber(n)',
    'isprime(n)': 'n in PrimeNumbers',
    'digamma(x)': 'Polygamma(0, x)',
    'trigamma(x)': 'Polygamma(1, x)',
    'beta(a)': 'BetaFunction(a, a)',
    'erf2(x, y)': 'ErrorFunction(y) - ErrorFunction(x)',
    'hankel1(n, x)': 'BesselJ(n, x) + IComplex*BesselY(n, x)',
    'hankel2(n, x)': 'BesselJ(n, x) - IComplex*BesselY(n, x)',
    'E1(x)': 'GeneralExponentialIntegral(1, x)',
    'hyper([ps...], [qs...], x)': 'Hypergeometric([ps...], [qs...], x)',
    'O(f, x:variable)': 'OrderTerm(f, x, 0)',
    'Nand(ps...)': 'Not(And(ps...))',
    'Nor(ps...)': 'Not(Or(ps...))',
    'ITE(c, p, q)': 'Piecewise(p, c, q)',
    'AppliedPredicate(p, xs...)': 'Application(p, xs...)',
    'Not(x in s)': 'NotMember(x, s)',
    'Eq(@SetDifference(s, t), @EmptySet)': 'Subset(s, t)',
    'Contains(s, @PowerSet(t))': 'Subset(s, t)',
    '.contains(@PowerSet(t), s)': 'Subset(s, t)',
    '.contains(s, x)': 'x in s',
    'Inverse(m, -1)': 'MatrixInverse(m)',
  }),
  ...alike('(x)', `RoundToEven=round SumOfEntries=sum ProductOfEntries=prod
    IdentityMatrix=eye MatrixInverse=.inv`, 'read'),
  ...alike('(a, b)', `Exponentiate=Pow Remainder=Rem ModularInverse=mod_inverse ElementPower=HadamardPower
    EquationEqual=Eq EquationLess=Lt EquationGreat=Gt
    EquationNotEqual=Ne EquationLessEqual=Le EquationGreatEqual=Ge`, 'read'),
  ...alike('(xs...)', 'Plus=Add Times=Mul Tuple', 'read'),
];

/** A constant and its name. `S.` may stand before any name. */
// prettier-ignore
export const CONSTANTS = alike('', `Pi=pi ENatLog=E IComplex=I EulerGamma GoldenRatio CatalanConstant=Catalan
  Infinity=oo ComplexInfinity=zoo NotANumber=nan EmptySet NaturalNumbers=Naturals0 Integers
  RationalNumbers=Rationals RealNumbers=Reals ComplexNumbers=Complexes`);

/** The other names that are not called. */
// prettier-ignore
const NAMES: readonly Row[] = [
  ...alike('', `True False True=true False=false Null=None Pi=S.Pi ENatLog=S.Exp1 IComplex=S.ImaginaryUnit
    Infinity=S.Infinity -Infinity=S.NegativeInfinity ComplexInfinity=S.ComplexInfinity NotANumber=S.NaN
    0=S.Zero 1=S.One -1=S.NegativeOne`, 'read'),
  ...reading({ 'S.Half': 'Rational(1, 2)', Naturals: 'SetDifference(NaturalNumbers, FiniteSet(0))' }),
];

export const ROWS = [...PATTERNS, ...RENAMED, ...CONSTANTS, ...NAMES];
/** How many arguments the rows give each function. */
export const ARITIES = aritiesOf(ROWS.map(([, spelling]) => spelling));

/** The argument `dir` of `Limit`, by label. */
export const DIRECTIONS = new Map(Object.entries({ Limit: '+-', LimitAbove: '+', LimitBelow: '-' }));

/** Other names for those above, and for those that have a handler. */
export const SYNONYMS: ReadonlyMap<string, string> = new Map([
  // What `srepr` prints
  ...pairsOf(`Function=Symbol PurePoly=Poly MatAdd=Add MatMul=Mul MatPow=Pow TupleArg=Tuple ExprCondPair=Tuple
    Equality=Eq Unequality=Ne StrictLessThan=Lt LessThan=Le StrictGreaterThan=Gt GreaterThan=Ge
    Order=O ComplexRootOf=CRootOf AccumulationBounds=AccumBounds UnevaluatedExpr=Id DotProduct=.dot
    MutableDenseMatrix=Matrix ImmutableDenseMatrix=Matrix MutableSparseMatrix=Matrix ImmutableSparseMatrix=Matrix
    MutableDenseNDimArray=Array ImmutableDenseNDimArray=Array
    MutableSparseNDimArray=Array ImmutableSparseNDimArray=Array`),
  // What people type
  ...pairsOf(`RealNumber=Float poly=Poly pow=Pow abs=Abs max=Max min=Min ln=log igcd=gcd ilcm=lcm
    rf=RisingFactorial ff=FallingFactorial RootOf=CRootOf rootof=CRootOf imageset=ImageSet S.IdentityFunction=Id
    diff=Derivative integrate=Integral summation=Sum product=Product limit=Limit
    MutableMatrix=Matrix ImmutableMatrix=Matrix SparseMatrix=Matrix
    transpose=Transpose adjoint=Adjoint det=Determinant trace=Trace kronecker_product=KroneckerProduct
    hadamard_product=HadamardProduct matrix_multiply_elementwise=HadamardProduct`),
  // Methods
  ...pairsOf(`.diff=Derivative .integrate=Integral .subs=Subs .doit=Id .det=Determinant .trace=Trace
    .T=Transpose .transpose=Transpose .H=Adjoint .adjoint=Adjoint .multiply_elementwise=HadamardProduct`),
]);
