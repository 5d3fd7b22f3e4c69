/** The spellings of LaTeX, and of the Unicode that people paste into it. */

const words = (text: string): string[] => text.trim().split(/\s+/);

/** Rows of `meaning:spelling,spelling`, by spelling. */
function table(text: string): ReadonlyMap<string, string> {
  return new Map(
    words(text).flatMap((row) => {
      const [meaning, spellings] = row.split(':') as [string, string];
      return spellings.split(',').map((spelling) => [spelling, meaning] as const);
    }),
  );
}

/** Letters that have a name, by command and by character. */
export const NAMED_LETTERS: ReadonlyMap<string, string> = new Map(
  words(`αalpha βbeta γgamma δdelta ϵepsilon εvarepsilon ζzeta ηeta θtheta ϑvartheta ιiota κkappa ϰvarkappa λlambda
    μmu µmu νnu ξxi οomicron πpi ϖvarpi ρrho ϱvarrho σsigma ςvarsigma τtau υupsilon ϕphi φvarphi χchi ψpsi ωomega
    ΓGamma ΔDelta ∆Delta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega ℏhbar ℓell ℵaleph`).flatMap(
    (row) => [[row[0]!, row.slice(1)] as const, [`\\${row.slice(1)}`, row.slice(1)] as const],
  ),
);

/** The one spelling of each sign that the grammar uses, followed by its others. */
export const SIGNS: ReadonlyMap<string, string> = new Map(
  String.raw`- − – ‐ ‑ \minus
  \cdot · ⋅ ∙ * ∗ \ast \cdotp \centerdot \bullet
  \times ×
  / ÷ \div ∕ ⁄ \slash
  \pm ± \plusmn
  \mp ∓
  ^ **
  = == \doteq
  \ne ≠ \neq
  < \lt
  > \gt
  \le ≤ ⩽ ≦ <= \leq \leqslant \leqq
  \ge ≥ ⩾ ≧ >= \geq \geqslant \geqq
  \approx ≈ ≃ \simeq \approxeq \thickapprox
  \equiv ≡
  \coloneqq ≔ := \coloneq \colonequals \triangleq
  : \colon
  \in ∈ \isin
  \notin ∉
  \ni ∋
  \subseteq ⊆
  \subsetneq ⊊ ⊂ \subset \varsubsetneq \subsetneqq
  \supseteq ⊇
  \supsetneq ⊋ ⊃ \supset
  \mid ∣
  \nmid ∤
  \cup ∪
  \cap ∩
  \setminus ∖ \backslash \smallsetminus
  \land ∧ \wedge
  \lor ∨ \vee
  \veebar ⊻
  \oplus ⊕
  \odot ⊙
  \oslash ⊘
  \circ ∘
  \lnot ¬ \neg
  \implies ⇒ ⟹ => \Rightarrow \Longrightarrow
  \impliedby ⇐ ⟸ \Leftarrow \Longleftarrow
  \iff ⇔ ⟺ ↔ <=> \Leftrightarrow \Longleftrightarrow \leftrightarrow \longleftrightarrow
  \to → ⟶ -> \rightarrow \longrightarrow
  \mapsto ↦ \longmapsto
  \coalesce ??
  \forall ∀
  \exists ∃ \exist
  \nexists ∄
  \infty ∞ \infin
  \emptyset ∅ \varnothing \empty
  \partial ∂
  \sum ∑
  \prod ∏
  \int ∫
  \iint ∬
  \iiint ∭
  \sqrt √
  \frac \dfrac \tfrac \cfrac \nicefrac \sfrac
  \binom \dbinom \tbinom
  \ldots … ⋯ ... \dots \cdots \dotsc \dotsb
  \degree °
  ' ′ ’
  \dagger † \dag
  \top ⊤ \intercal
  \bot ⊥
  \\ \cr \newline
  ( \lparen
  ) \rparen
  [ \lbrack
  ] \rbrack
  \{ \lbrace
  \} \rbrace
  | \vert \lvert \rvert
  \| ‖ \Vert \lVert \rVert
  \langle ⟨ \lang
  \rangle ⟩ \rang
  \lfloor ⌊
  \rfloor ⌋
  \lceil ⌈
  \rceil ⌉`
    .split('\n')
    .flatMap((row) => words(row).map((spelling, _, [sign]) => [spelling, sign!] as const)),
);

/** Signs that are operators on bits only inside `\mathbin`. */
export const BIT_SIGNS = table(String.raw`\bitor:| \shiftleft:\ll \shiftright:\gg`);

/** Functions by name, as a command or in `\operatorname`. */
export const FUNCTIONS =
  table(`Sine:sin Cosine:cos Tangent:tan,tg Cotangent:cot,ctg,cotg Secant:sec Cosecant:csc,cosec
  ArcSine:arcsin,asin ArcCosine:arccos,acos ArcTangent:arctan,atan,arctg ArcCotangent:arccot,acot,arcctg
  ArcSecant:arcsec,asec ArcCosecant:arccsc,acsc HypSine:sinh HypCosine:cosh HypTangent:tanh HypCotangent:coth
  HypSecant:sech HypCosecant:csch HypArcSine:arsinh,arcsinh,asinh HypArcCosine:arcosh,arccosh,acosh
  HypArcTangent:artanh,arctanh,atanh HypArcCotangent:arcoth,arccoth,acoth HypArcSecant:arsech,arcsech,asech
  HypArcCosecant:arcsch,arccsch,acsch ArcTangent2:atan2,arctan2 Exponential:exp Logarithm:ln,log,lg,lb SquareRoot:sqrt
  Absolute:abs Sign:sgn,sign Floor:floor Ceiling:ceil Round:round Truncate:trunc Modulo:mod Remainder:rem
  Quotient:quot EuclideanModulo:emod EuclideanQuotient:ediv Maximum:max Minimum:min GreatestCommonDivisor:gcd
  LeastCommonMultiple:lcm RealPart:Re,re ImaginaryPart:Im,im Argument:arg,Arg Conjugate:conj Determinant:det
  Trace:tr,Tr,trace Norm:norm Cardinality:card Distinct:distinct ErrorFunction:erf CompErrorFunction:erfc
  GammaFunction:Gamma ZetaFunction:zeta BetaFunction:B LogGamma:lgamma EulerTotient:totient LambertW:W
  ExponentialIntegral:Ei SineIntegral:Si CosineIntegral:Ci FresnelC:FresnelC FresnelS:FresnelS
  FirstStirlingNum:stirling1 BinomialCoefficient:nCr BesselI:I BesselJ:J BesselK:K BesselY:Y`);

/** How many arguments a function takes: one, unless it is here. */
export function arityOf(label: string): number | undefined {
  if (/^(M..imum|GreatestCommonDivisor|LeastCommonMultiple|Distinct)$/.test(label)) return undefined;
  return /Modulo|Quotient|Remainder|Tangent2|Beta|Stirling|Binomial|Bessel/.test(label) ? 2 : 1;
}

/** Constants in upright type. */
export const UPRIGHT_CONSTANTS = table(
  'ENatLog:e IComplex:i Pi:pi Tau:tau EulerGamma:gamma GoldenRatio:varphi,phi CatalanConstant:G NotANumber:NaN',
);

export const UPRIGHT_VALUES = table('True:true,True False:false,False Null:null Undefined:undefined');

/** Sets in blackboard bold. */
export const NUMBER_SETS = table(
  'NaturalNumbers:N Integers:Z RationalNumbers:Q RealNumbers:R ComplexNumbers:C PrimeNumbers:P',
);

/** Commands that set a name, by what they say about it. */
export const FONTS = table(`upright:mathrm,mathup,rm italic:mathit,mathnormal,it operator:operatorname,mathop
  bold:mathbf,boldsymbol,bm,pmb,bf,mathbfit blackboard:mathbb,Bbb calligraphic:mathcal,cal script:mathscr
  fraktur:mathfrak sans:mathsf upright:mathtt`);

/** Accents make another name: `\hat{x}` is `x_hat`. */
export const ACCENTS = table(
  'hat:hat,widehat bar:bar tilde:tilde,widetilde vec:vec,overrightarrow dot:dot ddot:ddot check:check breve:breve',
);

/** Words of prose that the grammar knows, and the sign for each. */
export const KEYWORDS =
  table(String.raw`\if:if,If,for,when,whenever \otherwise:otherwise,Otherwise,else,elsewhere
  \land:and,AND \lor:or,OR \veebar:xor \lnot:not \bmod:mod \iff:iff \implies:implies \let:let \letin:in`);

/** Commands that are short for a name in some font. */
export const SHORTHANDS =
  table(String.raw`blackboard-N:\N,ℕ blackboard-Z:\Z,ℤ blackboard-Q:\Q,ℚ blackboard-R:\R,ℝ
  blackboard-C:\C,ℂ upright-e:\exponentialE,ⅇ upright-i:\imaginaryI,ⅈ upright-d:\differentialD,\dd,ⅆ
  operator-Re:ℜ operator-Im:ℑ operator-deg:\deg operator-dim:\dim operator-hom:\hom operator-ker:\ker
  operator-Pr:\Pr`);
