/** The functions of numbers: each one's meaning in the registry as a formula for mpmath, and where to try it. */

/** The arguments a, b and c. A complex number is a string, as Python writes it. */
type Point = number | string | readonly (number | string)[];

const Z = '0.5-1.5j';
const BOTH_SIGNS = [0.7, -2.3, Z];
const HALVES = [2.5, -2.5, 0.5, -0.5, 3.5, 1.2, -1.7];
/** Inside and outside [-1, 1], so that every inverse function meets its branch cuts. */
const ROUND_ONE = [0.4, -0.4, 2.5, -2.5, Z];
// prettier-ignore
const MIXED_SIGNS = [[7, 3], [-7, 3], [7, -3], [-7, -3], [-6, 3], [-7.5, 2]];
// prettier-ignore
const PAIRS = [[-2, 3], [3, -2], [-2, -2]];
const TRUNCATED = 'int(a / b)';

// prettier-ignore
export const REFERENCES: readonly (readonly [label: string, formula: string, ...points: Point[]])[] = [
  ['Plus', 'a + b + c', [1.5, -4, 2], [Z, 1, -1]],
  ['Times', 'a * b * c', [1.5, -4, 2], [Z, Z, -1]],
  ['Minus', '-a', ...BOTH_SIGNS],
  ['Difference', 'a - b', ...PAIRS],
  ['Divide', 'a / b', [7, 2], [-7, 2], [1, -3], [1, Z]],
  ['Exponentiate', 'power(a, b)', [2, -3], [-2, 2], [-2, -3], [2, 0.5], [-8, 0.5], [-8, 0.2], [0, 0], [Z, Z]],
  ['SquareRoot', 'sqrt(a)', 2, -4, Z],
  ['Root', '-power(-a, 1 / b) if a < 0 and b % 2 == 1 else power(a, 1 / b)', [8, 3], [-8, 3], [-2, 5], [16, 4], [-16, 4], [-8, -3]],
  ['Modulo', 'a - b * floor(a / b)', ...MIXED_SIGNS],
  ['Remainder', `a - b * ${TRUNCATED}`, ...MIXED_SIGNS],
  ['Quotient', TRUNCATED, ...MIXED_SIGNS],
  ['EuclideanModulo', 'a - abs(b) * floor(a / abs(b))', ...MIXED_SIGNS],
  ['EuclideanQuotient', 'floor(a / b) if b > 0 else ceil(a / b)', ...MIXED_SIGNS],
  ['Absolute', 'abs(a)', ...BOTH_SIGNS],
  ['Sign', 'a / abs(a) if a else 0', ...BOTH_SIGNS, 0],
  ['Floor', 'floor(a)', ...HALVES],
  ['Ceiling', 'ceil(a)', ...HALVES],
  ['Truncate', 'int(a)', ...HALVES],
  ['Round', 'int(a + 0.5) if a > 0 else int(a - 0.5)', ...HALVES],
  ['Maximum', 'max(a, b, c)', [1, -5, 2], [-1, -5, -2]],
  ['Minimum', 'min(a, b, c)', [1, 5, 2], [-1, -5, 2]],
  ['GreatestCommonDivisor', 'max(k for k in range(1, 99) if a % k == b % k == 0)', [12, 18], [-12, 18], [-12, -18], [0, -5]],
  ['LeastCommonMultiple', 'min(k for k in range(1, 99) if k % a == k % b == 0)', [4, 6], [-4, 6], [-4, -6]],
  ['RealPart', 're(a)', ...BOTH_SIGNS],
  ['ImaginaryPart', 'im(a)', ...BOTH_SIGNS],
  ['Conjugate', 'conj(a)', ...BOTH_SIGNS],
  ['Argument', 'arg(a)', ...BOTH_SIGNS],

  ['EquationEqual', 'a == b', ...PAIRS],
  ['EquationNotEqual', 'a != b', ...PAIRS],
  ['EquationLess', 'a < b', ...PAIRS],
  ['EquationLessEqual', 'a <= b', ...PAIRS],
  ['EquationGreat', 'a > b', ...PAIRS],
  ['EquationGreatEqual', 'a >= b', ...PAIRS],
  ['Divides', 'b % a == 0', [3, -6], [-3, 6], [6, 3]],

  ['Exponential', 'exp(a)', ...BOTH_SIGNS],
  ['Logarithm', 'ln(a)', ...BOTH_SIGNS],
  ['Logarithm', 'ln(a) / ln(b)', [8, 2], [7, 10], [5, 3], [-8, 2], [-7, 10], [8, -2]],
  ['Sine', 'sin(a)', ...BOTH_SIGNS],
  ['Cosine', 'cos(a)', ...BOTH_SIGNS],
  ['Tangent', 'tan(a)', ...BOTH_SIGNS],
  ['Cotangent', '1 / tan(a)', ...BOTH_SIGNS],
  ['Secant', '1 / cos(a)', ...BOTH_SIGNS],
  ['Cosecant', '1 / sin(a)', ...BOTH_SIGNS],
  ['ArcSine', 'asin(a)', ...ROUND_ONE],
  ['ArcCosine', 'acos(a)', ...ROUND_ONE],
  ['ArcTangent', 'atan(a)', ...ROUND_ONE],
  ['ArcCotangent', 'atan(1 / a)', ...ROUND_ONE],
  ['ArcSecant', 'acos(1 / a)', ...ROUND_ONE],
  ['ArcCosecant', 'asin(1 / a)', ...ROUND_ONE],
  ['ArcTangent2', 'arg(mpc(b, a))', [1, 2], [1, -2], [-1, 2], [-1, -2], [0, -1]],
  ['HypSine', 'sinh(a)', ...BOTH_SIGNS],
  ['HypCosine', 'cosh(a)', ...BOTH_SIGNS],
  ['HypTangent', 'tanh(a)', ...BOTH_SIGNS],
  ['HypCotangent', '1 / tanh(a)', ...BOTH_SIGNS],
  ['HypSecant', '1 / cosh(a)', ...BOTH_SIGNS],
  ['HypCosecant', '1 / sinh(a)', ...BOTH_SIGNS],
  ['HypArcSine', 'asinh(a)', ...ROUND_ONE],
  ['HypArcCosine', 'acosh(a)', ...ROUND_ONE],
  ['HypArcTangent', 'atanh(a)', ...ROUND_ONE],
  ['HypArcCotangent', 'atanh(1 / a)', ...ROUND_ONE],
  ['HypArcSecant', 'acosh(1 / a)', ...ROUND_ONE],
  ['HypArcCosecant', 'asinh(1 / a)', ...ROUND_ONE],

  ['Factorial', 'gamma(a + 1)', 5, 0, 2.5, -1.5],
  ['DoubleFactorial', 'fac2(a)', 7, 6, 0, -1],
  ['BinomialCoefficient', 'binomial(a, b)', [5, 2], [2, 5], [-3, 2]],
  ['GammaFunction', 'gamma(a)', 5, ...BOTH_SIGNS],
  ['LogGamma', 'loggamma(a)', 5, ...BOTH_SIGNS],
  ['BetaFunction', 'gamma(a) * gamma(b) / gamma(a + b)', [2, 3.5], [-0.5, 2]],
  ['ZetaFunction', 'zeta(a)', 3, -1.5],
  ['ErrorFunction', 'erf(a)', 0.7, -2.3],
  ['CompErrorFunction', '1 - erf(a)', 0.7, -2.3],
  ['BesselI', 'besseli(a, b)', [1, 2.5], [1, -2.5], [-2, 0.5]],
  ['BesselJ', 'besselj(a, b)', [1, 2.5], [1, -2.5], [-1, 0.5]],
  ['BesselK', 'besselk(a, b)', [1, 2.5], [-2, 0.5]],
  ['BesselY', 'bessely(a, b)', [1, 2.5], [-1, 0.5]],
  ['ExponentialIntegral', 'ei(a)', 0.7, -2.3],
  ['SineIntegral', 'quad(sinc, [0, a])', 0.7, -2.3],
  ['CosineIntegral', 'ci(a)', 0.7, -2.3],
  ['FresnelC', 'quad(lambda t: cos(pi * t**2 / 2), [0, a])', 0.7, -2.3],
  ['FresnelS', 'quad(lambda t: sin(pi * t**2 / 2), [0, a])', 0.7, -2.3],
  ['LambertW', 'lambertw(a)', 2, -0.2, -2],
  ['EulerTotient', 'sum(libmp.gcd(int(a), k + 1) == 1 for k in range(int(a)))', 1, 12],
  ['FirstStirlingNum', 'stirling1(a, b)', [4, 2], [5, 2]],
  ['SecondStirlingNum', 'stirling2(a, b)', [4, 2], [5, 3]],

  ['ElementTimes', 'a * b', [-2, 3]],
  ['ElementDivide', 'a / b', [3, -2]],
  ['ElementPower', 'power(a, b)', [-2, 3]],

  ['BitAnd', 'int(a) & int(b)', [12, 10], [-12, 10]],
  ['BitOr', 'int(a) | int(b)', [12, 10], [-12, 10]],
  ['BitXor', 'int(a) ^ int(b)', [12, 10], [-12, 10]],
  ['BitNot', '~int(a)', 12, -12],
  ['ShiftLeft', 'int(a) << int(b)', [3, 2], [-3, 2]],
  ['ShiftRight', 'int(a) >> int(b)', [13, 2], [-13, 2]],
  ['ShiftRightLogical', 'int(a) % 2**32 >> int(b)', [13, 2], [-13, 2]],
];
