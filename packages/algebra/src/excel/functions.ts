/** Excel's functions and operators. */
import { Node } from '@mathbus/core';
import { LEVEL } from '@mathbus/core/notation';
import { freeVariables, language, systemSymbol, type Row } from '@mathbus/core/vocabulary';
import { canLoop } from '../doubles/prepare.js';
import { pairsOf, reading } from '../rows.js';

/** Each infix sign with its level, and the label that it means for numbers. All group to the left, even `^`. */
export const INFIX: readonly (readonly [sign: string, level: number, label?: string])[] = [
  ['=', LEVEL.relation, 'EquationEqual'],
  ['<>', LEVEL.relation, 'EquationNotEqual'],
  ['<', LEVEL.relation, 'EquationLess'],
  ['<=', LEVEL.relation, 'EquationLessEqual'],
  ['>', LEVEL.relation, 'EquationGreat'],
  ['>=', LEVEL.relation, 'EquationGreatEqual'],
  ['&', LEVEL.range],
  ['+', LEVEL.sum, 'Plus'],
  ['-', LEVEL.sum, 'Difference'],
  ['*', LEVEL.product, 'Times'],
  ['/', LEVEL.product, 'Divide'],
  ['^', LEVEL.power, 'Exponentiate'],
  [':', LEVEL.postfix],
];

/** The attribute of a node that Excel leaves unsaid or says by a sign: TRUE as 1, a number as a condition, and `%`. */
export const IMPLIED = 'excel.implied';

/** Functions of one number, by name. Of an array, they go entry by entry. */
export const UNARY = new Map(
  pairsOf(`
  SQRT=SquareRoot ABS=Absolute SIGN=Sign EXP=Exponential LN=Logarithm INT=Floor SIN=Sine COS=Cosine TAN=Tangent
  COT=Cotangent SEC=Secant CSC=Cosecant ASIN=ArcSine ACOS=ArcCosine ATAN=ArcTangent SINH=HypSine COSH=HypCosine
  TANH=HypTangent COTH=HypCotangent SECH=HypSecant CSCH=HypCosecant ASINH=HypArcSine ACOSH=HypArcCosine
  ATANH=HypArcTangent ACOTH=HypArcCotangent GAMMA=GammaFunction GAMMALN=LogGamma ERFC=CompErrorFunction`),
);

/** Functions of any number of numbers and ranges. The first name of a label is written. */
export const STATISTICS = new Map(
  pairsOf(`
  SUM=SumOfEntries PRODUCT=ProductOfEntries MAX=Maximum MIN=Minimum AVERAGE=Mean MEDIAN=Median VAR.S=Variance
  VAR.P=PopulationVariance STDEV.S=StandardDeviation STDEV.P=PopulationStandardDeviation VAR=Variance
  VARP=PopulationVariance STDEV=StandardDeviation STDEVP=PopulationStandardDeviation`),
);

/** Rows for a function of a rate r, which has another formula where r is 0. */
function annuity(name: string, [first, second]: string, formula: string, atZero: string): Row[] {
  const due = formula.replace('DUE', 'Piecewise(1, type = 0, 1 + r)');
  const forms = [
    [formula.replace('*DUE', ''), `, ${second}, 0`],
    [due, `, ${second}, type`],
  ];
  return forms.flatMap(([meaning, rest]): Row[] => [
    [meaning!, `${name}(r:positive, n, ${first}${rest})`, 'read'],
    [`Piecewise(${atZero}, r = 0, ${meaning})`, `${name}(r, n, ${first}${rest})`, 'read'],
  ]);
}

const NORMAL = (z: string): string => `CompErrorFunction(-${z}/SquareRoot(2))/2`;

// prettier-ignore
const ROWS: readonly Row[] = [
  ['Pi', 'PI()'],
  ['NotANumber', 'NA()'],
  ['ENatLog^x', 'EXP(x)', 'write'],
  ['Logarithm(x, ENatLog)', 'LN(x)', 'write'],
  ['Logarithm(x, 10)', 'LOG10(x)'],
  ['Logarithm(x, b)', 'LOG(x, b)'],
  ['Root(x, 2)', 'SQRT(x)', 'write'],
  ['ArcTangent2(y, x)', 'ATAN2(x, y)'],
  // HyperFormula's INT rounds a negative number up.
  ['Floor(x:!nonnegative:!collection)', 'FLOOR.MATH(x)', 'write'],
  ...[...UNARY].map(([name, label]): Row => [`${label}(x)`, `${name}(x)`]),
  ...[...STATISTICS].map(([name, label]): Row => [`${label}(x, more...)`, `${name}(x, more...)`]),
  ['ErrorFunction(x)', 'ERF(x)'],

  ['Modulo(a, b)', 'MOD(a, b)'],
  ['Quotient(a, b)', 'QUOTIENT(a, b)'],
  ['Truncate(x)', 'TRUNC(x)'],
  ['Ceiling(x)', 'CEILING.MATH(x)'],
  ['Round(x)', 'ROUND(x, 0)'],
  ['RoundToDigits(x, n)', 'ROUND(x, n)'],
  ['TruncateToDigits(x, n)', 'ROUNDDOWN(x, n)'],
  ['Sign(x)*CeilingToDigits(Absolute(x), n)', 'ROUNDUP(x, n)'],

  ['Piecewise(a, p, b)', 'IF(p, a, b)'],
  ['Not(p)', 'NOT(p)'],
  ['And(p, more...)', 'AND(p, more...)'],
  ['Or(p, more...)', 'OR(p, more...)'],
  ['Xor(p, more...)', 'XOR(p, more...)'],
  ['IsFinite(x)', 'ISNUMBER(x)', 'write'],
  // Any other error may be an infinity, and is passed on.
  ['IsNaN(x:!literal:!collection)', 'IF(ISNA(x), @True, x != x)', 'write'],
  ['n:!literal:!collection in PrimeNumbers',
    'IF(n < 2 or n != INT(n), @False, SUMPRODUCT(1 - SIGN(MOD(n, ROW(INDIRECT(CONCATENATE("1:", INT(SQRT(n)))))))) = 1)', 'write'],

  // These drop the fractions of their arguments, and most have no value for a negative one.
  ['Factorial(Truncate(n))', 'FACT(n)', 'write'],
  ['Factorial(n:natural)', 'FACT(n)'],
  ['DoubleFactorial(n:!negative:!fraction:!collection)', 'FACTDOUBLE(n)'],
  ['BinomialCoefficient(Truncate(n), Truncate(k))', 'COMBIN(n, k)', 'write'],
  ['BinomialCoefficient(n:natural, k:natural)', 'IF(k > n, 0, COMBIN(n, k))', 'write'],
  ['BinomialCoefficient(n:!literal:!collection, k:!literal:!collection)',
    'IF(n = INT(n) and k = INT(k) and n >= 0, IF(k < 0 or k > n, 0, COMBIN(n, k)), GAMMA(n + 1)/(GAMMA(k + 1)*GAMMA(n - k + 1)))', 'write'],
  ['Permutations(Truncate(n), Truncate(k))', 'PERMUT(n, k)', 'write'],
  ['Permutations(n:!literal:!collection, k:!literal:!collection)',
    'IF(n = INT(n) and k = INT(k) and n >= 0 and k >= 0, IF(k > n, 0, PERMUT(n, k)), GAMMA(n + 1)/GAMMA(n - k + 1))', 'write'],
  ...pairsOf('GCD=GreatestCommonDivisor LCM=LeastCommonMultiple').flatMap(([name, label]): Row[] => [
    [`${label}(a:natural, more:natural...)`, `${name}(a, more...)`],
    [`${label}(a:integer, b:integer)`, `${name}(ABS(a), ABS(b))`, 'write'],
    [`${label}(a:!fraction:!collection:!set, b:!fraction:!collection:!set)`,
      `IF(a = INT(a) and b = INT(b), ${name}(ABS(a), ABS(b)), NA())`, 'write'],
  ]),
  ...pairsOf('BITAND=BitAnd BITOR=BitOr BITXOR=BitXor').map(([name, label]): Row =>
    [`${label}(a:!negative:!collection, b:!negative:!collection)`, `${name}(a, b)`]),
  // BESSELK has only 7 digits in every program that we could try, so it stays Excel's own.
  ...[...'JYI'].map((kind): Row => [`Bessel${kind}(n:natural, x)`, `BESSEL${kind}(x, n:natural)`]),
  ['FibonacciNumber(n:integer)', 'ROUND(@FibonacciNumber(n), 0)', 'write'],
  ['LucasNumber(n:integer)', 'ROUND(@LucasNumber(n), 0)', 'write'],

  ['InverseCompErrorFunction(x)', '-NORM.S.INV(x/2)/SQRT(2)', 'write'],
  ['LowerGamma(s:!negative:!collection, x:!negative:!collection)', 'GAMMA(s)*GAMMA.DIST(x, s, 1, @True)', 'write'],
  ['RegularizedBeta(x, a, b)', 'BETA.DIST(x, a, b, @True)'],
  ...annuity('PMT', 'vw', '-((v*(1 + r)^n + w)*r/(((1 + r)^n - 1)*DUE))', '-((v + w)/n)'),
  ...annuity('FV', 'pv', '-(v*(1 + r)^n + p*DUE*((1 + r)^n - 1)/r)', '-(v + p*n)'),
  ...annuity('PV', 'pw', '-((w + p*DUE*((1 + r)^n - 1)/r)/(1 + r)^n)', '-(w + p*n)'),
  ...reading({
    'TRUE()': 'True', 'FALSE()': 'False', 'LOG(x)': 'Logarithm(x, 10)', 'SQRTPI(x)': 'SquareRoot(x*Pi)',
    'ACOT(x)': 'Pi/2 - ArcTangent(x)', 'DEGREES(x)': 'x*180/Pi', 'RADIANS(x)': 'x*Pi/180',
    'TRUNC(x, n)': 'TruncateToDigits(x, n)', 'FLOOR.MATH(x)': 'Floor(x)', 'MROUND(x, s)': 's*Round(x/s)',
    'CEILING(x, s)': 's*Ceiling(x/s)', 'FLOOR(x, s)': 's*Floor(x/s)',
    'CEILING.MATH(x, s)': 'Absolute(s)*Ceiling(x/Absolute(s))', 'FLOOR.MATH(x, s)': 'Absolute(s)*Floor(x/Absolute(s))',
    'EVEN(x)': '2*Sign(x)*Ceiling(Absolute(x)/2)',
    'ODD(x)': 'Piecewise(-1, x < 0, 1)*(2*Ceiling((Absolute(x) + 1)/2) - 1)',
    'ISEVEN(x)': 'Modulo(Truncate(x), 2) = 0', 'ISODD(x)': 'Modulo(Truncate(x), 2) = 1',
    'COMBIN(n, k)': 'BinomialCoefficient(n, k)', 'PERMUT(n, k)': 'Permutations(n, k)',
    'MULTINOMIAL(k, more...)': 'Multinomial(k, more...)', 
    'DELTA(a, b)': 'KroneckerDelta(a, b)', 'GESTEP(x)': 'Indicator(x >= 0)', 'GESTEP(x, a)': 'Indicator(x >= a)',
    'ERF(a, b)': 'ErrorFunction(b) - ErrorFunction(a)', 'ERF.PRECISE(x)': 'ErrorFunction(x)',
    'ERFC.PRECISE(x)': 'CompErrorFunction(x)', 'GAMMALN.PRECISE(x)': 'LogGamma(x)',
    'NORMSDIST(z)': NORMAL('z'), 'NORM.S.DIST(z, @True)': NORMAL('z'),
    'NORM.S.DIST(z, @False)': 'Exponential(-z^2/2)/SquareRoot(2*Pi)', 'NORM.DIST(x, m, s, @True)': NORMAL('((x - m)/s)'),
    'NORM.DIST(x, m, s, @False)': 'Exponential(-((x - m)/s)^2/2)/(s*SquareRoot(2*Pi))',
    'NORM.S.INV(p)': '-(SquareRoot(2)*InverseCompErrorFunction(2*p))',
    'GAMMA.DIST(x, s, b, @True)': 'LowerGamma(s, x/b)/GammaFunction(s)', 'SLN(cost, rest, n)': '(cost - rest)/n',
  }),
];

export const EXCEL = language({
  name: 'excel',
  real: true,
  rows: ROWS,
  syntax: [
    ...['True', 'False', 'Rational', 'Minus', 'Application(f:variable, values...)'],
    ...INFIX.flatMap(([, , label]) =>
      label ? [`${label}(a, b${/^(?:Plus|Times)$/.test(label) ? ', more...' : ''})`] : [],
    ),
  ],
  has(node, is) {
    if (node.labelName() !== 'Sum') return node.labelName() === 'List' ? true : undefined;
    // A sum with known ends is written out.
    return canLoop(node, is) && [2, 3].some((end) => freeVariables(node.child(end)).length > 0);
  },
});

/** A call of a function or an operator, as Excel has it. */
export const builtIn = (name: string, args: readonly Node[]): Node =>
  Node.of('Application', [systemSymbol('excel', name), ...args]);
