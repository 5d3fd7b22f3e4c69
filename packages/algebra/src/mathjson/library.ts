/**
 * The names that Compute Engine 0.140 defines. It reads them as its own wherever they stand, so a variable cannot
 * have one. A test compares the lists with the engine.
 */
const words = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

export const ENGINE_VALUES = /* @__PURE__ */ words(`
  AvogadroConstant BoltzmannConstant CatalanConstant ComplexInfinity ComplexNumbers ContinuationPlaceholder
  ElementaryCharge EmptySet EulerGamma ExponentialE ExtendedComplexNumbers ExtendedIntegers
  ExtendedRationalNumbers ExtendedRealNumbers False GasConstant GoldenRatio GravitationalConstant Half
  ImaginaryNumbers ImaginaryUnit Integers MachineEpsilon Missing Mu0 NaN NegativeInfinity NegativeIntegers
  NegativeNumbers NonNegativeIntegers NonNegativeNumbers NonPositiveIntegers NonPositiveNumbers Nothing
  Numbers Pi PlanckConstant PositiveInfinity PositiveIntegers PositiveNumbers Primes RationalNumbers
  RealNumbers SpeedOfLight StandardGravity StefanBoltzmannConstant True VacuumPermittivity e i
  Infinity Undefined
`);

export const ENGINE_OPERATORS = /* @__PURE__ */ words(`
  AGM About Abs AbsArg Add Adjoin AdjugateMatrix AiryAi AiryAiPrime AiryBi AiryBiPrime All Alternatives And
  Angle Annotated Any Apart AppellF1 Append Apply ApplyWhole Approx ApproxEqual ApproxNotEqual Arc Arccos
  Arccot Arccsc Arcosh Arcoth Arcsch Arcsec Arcsin Arctan Arctan2 Arg ArgMax ArgMin Argument Arsech Arsinh
  Artanh AsHsl AsHsv AsOklab AsOklch AsRgb Assign Assume At BaseForm BellNumber BernoulliB BesselI BesselJ
  BesselK BesselY Beta BetaRegularized BigO BinCounts Binomial BinomialDistribution Block Boole Break
  BuiltinFunction CDF Cancel CanonicalForm CarmichaelLambda CartesianProduct CaseFold CatalanNumber Ceil
  CharacterFrom CharacteristicPolynomial Characters ChineseRemainder CholeskyDecomposition Choose Chop Chunk
  ChunkBy CircularIntegrate Clamp Closed Coalesce CoefficientList Colon Color ColorContrast ColorDelta
  ColorFromColorspace ColorMix ColorToColorspace ColorToString Colormap Combinations Complement Complex
  ComplexRoots Comprehension Condition Conforms Congruent Conjugate ConjugateTranspose Contains
  ContainsSequence Continue ContinuedFraction ContrastingColor Correlation Cos CosIntegral Cosh CoshIntegral
  Cot Coth Count CountIf Covariance Cross Csc Csch Cycle D DMS DSolve Declare DeclareConformance
  DeclareProtocol DeclareSumType DeclareType DedekindEta Dedup DefineFunction Degree Degrees DeleteAt
  Delimiter Denominator Derivative Determinant Diagonal Dictionary DictionaryFrom Differences Digamma
  DigitCount DigitSum DigitsFrom Dimension Discriminant Distance Distribute Divide Divides DivisorSigma
  Divisors Dot Drop DropWhile Eigen Eigenvalues Eigenvectors EisensteinE Element ElementMax ElementMin
  EllipticE EllipticF EllipticK EllipticPi EndsWith Equal Equivalent Erf ErfInv Erfc Erfi Error ErrorCode
  Eulerian Evaluate EvaluateAt Exists ExistsUnique Exp Exp2 ExpIntegralEi Expand ExpandAll
  ExponentialDistribution ExtendedGCD Factor FactorInteger Factorial Factorial2 Fibonacci Field Fill Filter
  Find FindFit FindRoot First FixedPoint FlatMap Flatten Floor Fold ForAll Fract FresnelC FresnelS
  FromContinuedFraction FromDigits Function GCD Gamma GammaLn GammaRegularized GamutMap GeometricVector
  GraphemeClusters Greater GreaterEqual GroupBy HadamardProduct Haversine Head Heaviside Histogram Hold
  HoldValues Hom HorizontalSpacing Hsl Hsv HurwitzZeta Hypergeometric1F1 Hypergeometric2F1 Hypot
  IdenticallyEqual Identity IdentityMatrix If Im Imaginary Implies IndexOf IndexWhere IndexedSequence
  Infimum Input Insert IntegerDigits IntegerSqrt IntegerString Integrate InterpolatingFunction Interpret
  InterquartileRange Intersection Interval Inverse InverseFunction InverseHaversine InvisibleOperator
  IsAbundant IsCenteredSquare IsCompatibleUnit IsComposite IsDiagonal IsEmpty IsError IsEven IsHappy IsMatch
  IsMissing IsOctahedral IsOdd IsPerfect IsPerfectPower IsPrime IsSame IsSatisfiable IsSquare IsSquareFree
  IsSquareMatrix IsSymmetric IsTautology IsTriangular Iterate JacobiSymbol JacobiTheta JacobianMatrix Join
  Julia Kernel KeyValuePair Keys KroneckerDelta Kurtosis LCM LUDecomposition LambertW Last Latex LatexString
  Lb LegendreSymbol Length Less LessEqual Lg Limit Limits LinearRegression LinearSolve Linspace List
  ListFrom Ln Log Log10 Log2 LogIntegral Loop Lucas LucasL Mandelbrot Map Match MatchCase MatchesType Matrix
  MatrixMultiply MatrixPower MatrixRank Max MaxBy Mean Measurement Median MemberCall Min MinBy MinimalCNF
  MinimalDNF Mod Mode ModularInverse MoebiusMu Most Multinomial MultiplicativeOrder Multiply N ND NDSolve
  NDSolveFunction NIntegrate NLimit NPartition NamedArgument Nand Negate NextPrime Nor Norm Normal
  NormalDistribution Not NotApprox NotApproxEqual NotApproxNotEqual NotDivides NotElement NotEqual NotExists
  NotForAll NotGreater NotGreaterNotEqual NotLess NotLessNotEqual NotPrecedes NotSubset NotSucceeds
  NotSuperset NotSupersetEqual NotTilde NotTildeEqual NotTildeFullEqual NthPrime NumberFrom Numerator
  NumeratorDenominator Object Oklab Oklch OnesMatrix Open Or Ordering OverParen PDF PadEnd PadStart Pair
  Parallel Parse PartialFraction Partition Permutations Perpendicular Pin Pipe PlusMinus Pochhammer
  PointList PointX PointY PointZ PoissonDistribution PolyGamma PolyLog Polygon Polynomial PolynomialDegree
  PolynomialFit PolynomialGCD PolynomialQuotient PolynomialRemainder PolynomialRoots PopulationCovariance
  PopulationStandardDeviation PopulationVariance Position Power PowerMod PowerSet PreDecrement PreIncrement
  Precedes Predicate Prime PrimeFactors PrimeImplicants PrimeImplicates PrimeNu PrimeNumber PrimeOmega
  PrimePi PrimitiveRoot Print Product ProtocolMember ProtocolProperty PseudoInverse QRDecomposition
  Quadrilateral Quantile Quantity QuantityMagnitude QuantityUnit Quartiles QuotientRing RSolve Radical
  Random RandomChoice RandomExpression RandomPrime RandomSample RandomShuffle Range RangeOf Rank Rational
  Rationalize Re Real Reduce RegExp ReleaseHold Remainder Repeat ReplaceAll ReplaceAt Reshape Residue Rest
  Resultant Reverse Rgb Root RotateLeft RotateRight Round RowReduce Rule RuntimeError SVD Same Scan Sec Sech
  Second Segment Sequence Series Set SetFrom SetMinus Shape Sigma0 Sigma1 SigmaMinus1 Sign Signature
  Simplify Sin SinIntegral Sinc Single SingularValues Sinh SinhIntegral Skewness Slice SlidingWindow Solve
  Sort Sphere Spread Sqrt Square StandardDeviation StartsWith Stirling StirlingS1 String StringCompare
  StringFrom StringJoin StringMatch StringMatchAll StringRepeat StringReplace StringSplit Subfactorial
  Subscript Subset SubsetEqual Subtract Subtype Succeeds Sum Superset SupersetEqual Supremum Symbol
  SymmetricDifference Table Tabulate Tail Take TakeWhile Tally Tan Tanh Text Third Tilde TildeEqual
  TildeFullEqual Timing To ToCNF ToDNF ToLowerCase ToUpperCase Together Totient Trace Transpose Triangle
  TrigExpand TrigReduce TrigToExp Trigamma Trim TrimEnd TrimStart Triple Truncate TruthTable Tuple TupleFrom
  Type TypeFrom Typed Unevaluated UnicodeScalars UniformDistribution Union Unique UnitConvert UnitDimension
  UnitSimplify Utf16 Utf8 Values Variance Vector When Which Wildcard WildcardOptionalSequence
  WildcardSequence WithRandomSeed Xor ZeroMatrix Zeta Zip __unit__ distribution limits
`);
