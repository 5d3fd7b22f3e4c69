/**
 * The samples that are known not to get through a route. Any other that does not is a failure, and so is one of
 * these that does.
 */
import type { Sample } from './samples.js';

/**
 * `refused`: our writer says by name that the format cannot express it. `not computed`: the other system gives an
 * error, NaN or no number. `miscomputed`: it gives another value, which docs/algebra.md must tell of.
 */
export type GapKind = 'refused' | 'not computed' | 'miscomputed';

export interface Gap {
  readonly route: string;
  readonly kind: GapKind;
  /** A name, for all its samples; or the id of one, in which `*` stands for anything. */
  readonly pattern: string;
  covers(sample: Sample): boolean;
}

function gaps(route: string, kind: GapKind, patterns: string): Gap[] {
  return patterns.split(/\s+/).map((pattern) => {
    const ids = new RegExp(`^${pattern.replace(/[().+]/g, '\\$&').replaceAll('*', '.*')}$`);
    return { route, kind, pattern, covers: ({ name, id }) => name === pattern || ids.test(id) };
  });
}

const BITS = 'BitAnd BitOr BitXor BitNot ShiftLeft ShiftRight ShiftRightLogical';
const OPENMATH_OBJECTS = 'DictionarySymbol Binder ErrorObject';
const UNITS_AND_PROGRAMS =
  'Quantity UnitConversion Assignment FunctionDefinition Block Property Coalesce LastIndex';

export const GAPS: readonly Gap[] = [
  ...gaps(
    'back from mathjs',
    'refused',
    `${OPENMATH_OBJECTS} BesselI BesselJ BesselK BesselY ExponentialIntegral SineIntegral CosineIntegral FresnelC
    FresnelS LambertW FirstStirlingNum RationalNumbers ComplexNumbers PrimeNumbers PlusMinus EquationApprox Limit
    LimitAbove LimitBelow AlgDerivative AlgExprPartDeriv AlgFuncDeriv AlgIntegral DefiniteIntegral IntegralOver SetOf
    CartesianProduct ForAll Exists AlgVariable(Infinity) AlgVariable(NaN) AlgVariable(true) AlgVariable(end)
    AlgVariable(sin) EmptySet#1 NaturalNumbers#1 Integers#1 FiniteSet#1 Interval*#1 Union#1 Intersection#1
    SetDifference#1 Reference`,
  ),
  // These come back as calls of mathjs's `unit`, and the samples have no number to compare.
  ...gaps('back from mathjs', 'not computed', 'Quantity UnitConversion'),
  ...gaps(
    'back from mathjson',
    'refused',
    `${OPENMATH_OBJECTS} ${BITS} ElementPower(*variables LastIndex Reference`,
  ),
  ...gaps('back from content-mathml', 'refused', UNITS_AND_PROGRAMS),
  ...gaps('back from openmath', 'refused', UNITS_AND_PROGRAMS),
  ...gaps(
    'back from sympy',
    'refused',
    `${OPENMATH_OBJECTS} ${BITS} ${UNITS_AND_PROGRAMS} GreatestCommonDivisor(*variables LeastCommonMultiple(*variables
    FirstStirlingNum SecondStirlingNum PrimeNumbers PlusMinus EquationApprox SumOver#2 ProductOver#2 ForAll Exists
    Reference`,
  ),

  ...gaps(
    'value in mathjs',
    'not computed',
    'Factorial(-1.5)* LogGamma(-2.3)* BinomialCoefficient(2,5)*variables BinomialCoefficient(-3,2)*variables',
  ),
  // `subs` puts in n before k, and binomial(-3, k) is zoo while k might not be an integer.
  ...gaps('value in SymPy', 'not computed', 'BinomialCoefficient(-3,2)*variables'),
  ...gaps(
    'value in Compute Engine',
    'not computed',
    'Exponentiate(0,0)* DoubleFactorial(-1)* LambertW(-2)* AlgIntegral SetOf#3 ElementTimes(*variables',
  ),
  // It takes the real root where a variable exponent turns out to be 1/5, and the logarithm of |gamma(x)|.
  ...gaps('value in Compute Engine', 'miscomputed', 'Exponentiate(-8,0.2)*variables LogGamma(-2.3)*'),
];
