/** The spellings that mean the same in MathJSON and in the vocabulary, used in both directions. */
import { ENGINE_OPERATORS, ENGINE_VALUES } from './library.js';

/** Attributes: the operator or symbol as written, and the metadata of an expression that was an object. */
export const SPELLING = 'mathjson.spelling';
export const OBJECT_FORM = 'mathjson.object';

export interface Operator {
  readonly label: string;
  readonly name: string;
  readonly least: number;
  readonly most: number;
}

/** Rows of `label:name`, or of one word for both. */
function rows(least: number, most: number, text: string): Operator[] {
  return text
    .trim()
    .split(/\s+/)
    .map((row) => {
      const [label, name = label] = row.split(':') as [string, string?];
      return { label, name, least, most };
    });
}

const OPERATORS = [
  ...rows(
    1,
    1,
    `Minus:Negate SquareRoot:Sqrt Absolute:Abs Sign Floor Ceiling:Ceil Truncate Round RealPart:Real
    ImaginaryPart:Imaginary Conjugate Argument Exponential:Exp Sine:Sin Cosine:Cos Tangent:Tan Cotangent:Cot
    Secant:Sec Cosecant:Csc ArcSine:Arcsin ArcCosine:Arccos ArcTangent:Arctan ArcSecant:Arcsec ArcCosecant:Arccsc
    HypSine:Sinh HypCosine:Cosh HypTangent:Tanh HypCotangent:Coth HypSecant:Sech HypCosecant:Csch
    HypArcSine:Arsinh HypArcCosine:Arcosh HypArcTangent:Artanh HypArcCotangent:Arcoth HypArcSecant:Arsech
    HypArcCosecant:Arcsch Factorial DoubleFactorial:Factorial2 GammaFunction:Gamma LogGamma:GammaLn
    ZetaFunction:Zeta ErrorFunction:Erf CompErrorFunction:Erfc ExponentialIntegral:ExpIntegralEi
    SineIntegral:SinIntegral CosineIntegral:CosIntegral FresnelC FresnelS LambertW EulerTotient:Totient
    Cardinality:Count Transpose ConjugateTranspose Determinant Trace MatrixInverse:Inverse Norm Not`,
  ),
  ...rows(
    2,
    2,
    `Difference:Subtract Divide Exponentiate:Power Root Modulo:Mod Complex PlusMinus Divides ArcTangent2:Arctan2
    EquationEqual:Equal EquationNotEqual:NotEqual EquationLess:Less EquationLessEqual:LessEqual
    EquationGreat:Greater EquationGreatEqual:GreaterEqual EquationApprox:Approx BinomialCoefficient:Binomial
    BetaFunction:Beta BesselI BesselJ BesselK BesselY FirstStirlingNum:StirlingS1 SecondStirlingNum:Stirling
    Member:Element NotMember:NotElement Subset:SubsetEqual ProperSubset:Subset SetDifference:SetMinus
    DotProduct:Dot CrossProduct:Cross ElementTimes:HadamardProduct Implies Equivalent Assignment:Assign Coalesce
    AlgFuncDeriv:Derivative`,
  ),
  ...rows(
    0,
    Infinity,
    `Plus:Add Times:Multiply GreatestCommonDivisor:GCD LeastCommonMultiple:LCM And Or Xor List Tuple Sequence
    FiniteSet:Set Block`,
  ),
  ...rows(1, Infinity, 'Maximum:Max Minimum:Min Union Intersection CartesianProduct'),
  ...rows(2, Infinity, 'AlgIndex:At'),
];

/** Other names that are read as one of the operators above. */
const ALIASES = rows(
  0,
  0,
  `Real:Re Imaginary:Im Argument:Arg Binomial:Choose Count:Length Multiply:MatrixMultiply PlusMinus:Measurement
  Tuple:Pair Tuple:Triple Tuple:Single Ceil:Ceiling Csc:Cosec Arsinh:Arcsinh Arcosh:Arccosh Artanh:Arctanh
  GammaLn:LogGamma Sign:Sgn Equal:IdenticallyEqual Approx:ApproxEqual NotEqual:Unequal`,
);

export const BY_LABEL: ReadonlyMap<string, Operator> = new Map(OPERATORS.map((row) => [row.label, row]));

export const BY_NAME: ReadonlyMap<string, Operator> = new Map([
  ...OPERATORS.map((row) => [row.name, row] as const),
  ...ALIASES.map(({ label, name }) => [name, OPERATORS.find((row) => row.name === label)!] as const),
]);

/** Operators to which Compute Engine allows more operands than the vocabulary does. */
export const EXTENDED: ReadonlySet<string> = new Set(
  'Gamma Zeta LambertW Norm Trace Transpose ConjugateTranspose Count Derivative Coalesce Element'.split(' '),
);

const CONSTANTS = rows(
  0,
  0,
  `Pi ENatLog:ExponentialE IComplex:ImaginaryUnit EulerGamma GoldenRatio CatalanConstant
  Infinity:PositiveInfinity ComplexInfinity NotANumber:NaN EmptySet NaturalNumbers:NonNegativeIntegers Integers
  RationalNumbers RealNumbers ComplexNumbers PrimeNumbers:Primes`,
);

export const CONSTANT_SYMBOLS: ReadonlyMap<string, string> = new Map(CONSTANTS.map((c) => [c.label, c.name]));
export const SYMBOL_CONSTANTS: ReadonlyMap<string, string> = new Map(CONSTANTS.map((c) => [c.name, c.label]));

export const PLAIN_SYMBOL = /^[a-zA-Z_]\w*$/;
export const SYMBOL = /^[\p{XID_Start}_]\p{XID_Continue}*$/u;

/** Whether a variable cannot go by this name, or by it and some underscores. `N` and `D` can: the engine allows it. */
function isTaken(name: string): boolean {
  let end = name.length;
  while (end > 0 && name[end - 1] === '_') end--;
  const stem = name.slice(0, end);
  return ENGINE_VALUES.has(stem) || (stem.length > 1 && ENGINE_OPERATORS.has(stem));
}

/** The symbol for a variable. A taken name gains an underscore, and `a b` is `a____000020b`, as in the engine. */
export function symbolOf(name: string): string {
  if (isTaken(name)) return `${name}_`;
  if (PLAIN_SYMBOL.test(name) && name[0] !== '_' && !name.includes('____')) return name;
  const unfit =
    name.normalize() === name
      ? /^_(?=\d*$)|^[^\p{XID_Start}_]|\P{XID_Continue}|_(?=___)/gu
      : /^\d|\W|_(?=___)/gu;
  return name.replace(unfit, (found) => {
    return `____${found.codePointAt(0)!.toString(16).toUpperCase().padStart(6, '0')}`;
  });
}

/** The inverse of `symbolOf`. Any other symbol is its own name. */
export function nameOfSymbol(symbol: string): string {
  if (symbol.endsWith('_') && isTaken(symbol)) return symbol.slice(0, -1);
  if (!symbol.includes('____')) return symbol;
  const name = symbol.replace(/____((?:0[\dA-F]|10)[\dA-F]{4})/g, (_, code: string) =>
    String.fromCodePoint(parseInt(code, 16)),
  );
  return symbolOf(name) === symbol ? name : symbol;
}
