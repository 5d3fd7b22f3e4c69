import { MathBusError, parsePrefix, type Node } from '@mathbus/core';

/** A term from prefix text in which `x` is a variable, `2` an integer, `#Pi` a constant and `"a"` a string. */
export function term(text: string): Node {
  return parsePrefix(
    text.replace(
      /\(\w+|'[^']*'|("[^"]*")|#(\w+)|(-?\d+)|([a-z]\w*)/g,
      (all, string, constant, digits, name) => {
        if (string) return `(String ${string})`;
        if (constant) return `(AlgConstant '${constant}')`;
        if (digits) return `(LongInteger ${digits})`;
        return name ? `(AlgVariable '${name}')` : all;
      },
    ),
  );
}

/** The error that `work` must throw. */
export function failure(work: () => unknown): MathBusError {
  try {
    work();
  } catch (error) {
    if (error instanceof MathBusError) return error;
    throw error;
  }
  throw new Error('nothing was thrown');
}

const applied = (operands: string, labels: string): string[] =>
  labels.split(/\s+/).map((label) => `(${label} ${operands})`);

/** A term for each label that comes back from both formats as itself. */
export const VOCABULARY: readonly string[] = [
  ...`Pi ENatLog IComplex EulerGamma CatalanConstant Infinity ComplexInfinity NotANumber EmptySet NaturalNumbers
    Integers RationalNumbers RealNumbers ComplexNumbers PrimeNumbers`
    .split(/\s+/)
    .map((name) => `#${name}`),
  ...applied(
    '(Plus x 1)',
    `Minus SquareRoot Absolute Sign Floor Ceiling Truncate Round RealPart ImaginaryPart Conjugate Argument PlusMinus
    Exponential Logarithm Sine Cosine Tangent Cotangent Secant Cosecant ArcSine ArcCosine ArcTangent ArcCotangent
    ArcSecant ArcCosecant HypSine HypCosine HypTangent HypCotangent HypSecant HypCosecant HypArcSine HypArcCosine
    HypArcTangent HypArcCotangent HypArcSecant HypArcCosecant Factorial DoubleFactorial GammaFunction LogGamma
    ZetaFunction ErrorFunction CompErrorFunction ExponentialIntegral SineIntegral CosineIntegral FresnelC FresnelS
    LambertW EulerTotient Cardinality Transpose Determinant Trace MatrixInverse Norm Not BitNot`,
  ),
  ...applied(
    '(Sine a) (Minus b)',
    `Difference Divide Exponentiate Root Modulo Remainder Quotient EuclideanModulo EuclideanQuotient PlusMinus
    EquationEqual EquationNotEqual EquationLess EquationLessEqual EquationGreat EquationGreatEqual EquationApprox
    Divides Logarithm ArcTangent2 BinomialCoefficient BetaFunction BesselI BesselJ BesselK BesselY FirstStirlingNum
    SecondStirlingNum IntervalClosed IntervalOpen IntervalOpenClosed IntervalClosedOpen Range Member NotMember Subset
    ProperSubset SetDifference AlgIndex AlgFuncDeriv DotProduct CrossProduct ElementTimes ElementDivide ElementPower
    Implies Equivalent BitAnd BitOr BitXor ShiftLeft ShiftRight ShiftRightLogical`,
  ),
  ...['', 'a', 'a b c'].flatMap((operands) =>
    applied(
      operands,
      `Plus Times Maximum Minimum GreatestCommonDivisor LeastCommonMultiple And Or Xor Distinct List Tuple FiniteSet
      Union Intersection CartesianProduct AlgDenseVector Piecewise`,
    ),
  ),
  ...applied('(Bindings x) a b (Sine x)', 'Sum Product DefiniteIntegral'),
  ...applied('(Bindings x) a (Sine x)', 'SumOver ProductOver IntegralOver Limit LimitAbove LimitBelow SetOf'),
  ...applied('(Bindings x y) (EquationLess x y)', 'AlgFunction ForAll Exists'),
  "(ForAll (Bindings (Sorted n (Sort 'Int')) (Sorted p (Sort 'Bool')) (Sorted z #ComplexNumbers)) p)",
  "(Exists (Bindings (Sorted a (Sort 'Array' (Sort 'Bool')))) (True))",
  "(EquationChain a 'EquationLess' b 'EquationLess' c)",
  '(AlgFunction (Bindings) 1)',
  '(AlgDerivative (Sine x) x 1)',
  '(AlgDerivative (Sine x) x n)',
  '(AlgExprPartDeriv (Times x y) x 1 y 2)',
  '(AlgExprPartDeriv (Times x y) x m y n)',
  '(AlgIntegral (Sine x) x)',
  '(Application (AlgFuncDeriv f 1) 0)',
  "(Application f (AlgFuncCode 'Sine') (AlgFuncCode 'Minus') (AlgFuncCode 'Difference') (AlgFuncCode 'Modulo'))",
  '(Binder (Bindings x) (DictionarySymbol "c" "n" "urn:base") x)',
  '(Attribution x (DictionarySymbol "c" "key") (Plus y 1))',
  '(ErrorObject (DictionarySymbol "error" "unhandled_symbol") "why")',
  '(List (False) (Rational -2 4) (Decimal 150 -2) (Decimal 1 999999999) (Complex 1 (Decimal -5 -1)) " a<b ")',
  '(List (Root x 3) (Root x 4) (Root 8 n) (Range 1 n) (Range a b 2) (AlgIndex m i j) (AlgIndex m i j k))',
  '(List pi e true sin plus constructor)',
];
