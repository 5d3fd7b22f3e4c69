import { MathBusError, MBS, Node, decode, encode, measure, registry } from '@mathbus/core';
import { build, definitionsOf, entries } from '@mathbus/core/vocabulary';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { precedence, typeset, type Notation } from '../index.js';
import { latex } from '../latex/index.js';
import { mathml } from '../mathml/index.js';
import { anyTerms, boxes } from '../testing/random.js';
import { codeOf, nested, term } from '../testing/terms.js';
import { text } from '../text/index.js';
import { rules } from './table.js';

const r = String.raw;

function table(rows: readonly (readonly [string, string])[]): void {
  it.each(rows)('%s', (source, expected) => expect(latex.write(typeset(term(source)))).toBe(expected));
}

describe('brackets and signs', () =>
  table([
    ['(Minus (Minus x))', '-(-x)'],
    ['(Minus (Difference x 1))', '-(x - 1)'],
    [
      '(Difference (Exponentiate 3 2) (Difference 1 (Divide (Minus 11) 2)))',
      r`3^{2} - \left(1 - \frac{-11}{2}\right)`,
    ],
    ['(Exponentiate (Exponentiate x y) z)', '(x^{y})^{z}'],
    ['(Exponentiate x (Exponentiate y z))', 'x^{y^{z}}'],
    ['(Exponentiate -2 x)', '(-2)^{x}'],
    ['(Minus (Exponentiate 2 x))', '-2^{x}'],
    ['(Exponentiate (Divide 1 2) x)', r`\left(\frac{1}{2}\right)^{x}`],
    ['(Exponentiate 1.5e-7 2)', r`(1.5 \times 10^{-7})^{2}`],
    ['(Factorial (Plus a b))', '(a + b)!'],
    ['(Factorial (Factorial n))', '(n!)!'],
    ['(DoubleFactorial n)', 'n!!'],
    ['(Plus a (Minus b) (Times -2 c) (Rational -1 2))', r`a - b - 2c - \frac{1}{2}`],
    ['(Plus a (Plus (Minus b) c))', 'a - b + c'],
    ['(Difference a (Minus b))', 'a - (-b)'],
    ['(Times -1 x)', '-x'],
    ['(Plus)', '0'],
    ['(Times)', '1'],
    ['(Modulo (Minus a) (Times 2 b))', r`(-a) \bmod (2b)`],
    ['(Plus 1 (Modulo a b))', r`1 + (a \bmod b)`],
    ['(Complex 1 -1)', r`1 - \mathrm{i}`],
  ]));

describe('products', () =>
  table([
    ['(Times 2 x)', '2x'],
    ['(Times 2 3)', r`2 \cdot 3`],
    ['(Times x 2)', r`x \cdot 2`],
    ['(Times 4 (Times 4 4))', r`4 \cdot 4 \cdot 4`],
    ['(Times a (Minus b))', r`a \cdot (-b)`],
    ['(Times 2 (Divide 1 2))', r`2 \cdot \frac{1}{2}`],
    ['(Times a (Plus b 1))', r`a \cdot (b + 1)`],
    ['(Times 2 (Plus b 1))', '2(b + 1)'],
    ['(Times 4 a c)', '4ac'],
    ['(Times l n x)', 'l n x'],
    ['(Times (Times A B) C)', 'A B C'],
    ['(Times Delta u)', r`\Delta \cdot u`],
    ['(Times -30 #AngularDegree)', r`-30^{\circ}`],
    ['(Times f (Plus b 1))', r`f \cdot (b + 1)`],
    ['(Times (Sine x) y)', r`\sin(x) \cdot y`],
    ['(Times (Times 2 (Sine x)) y)', r`2\sin(x) \cdot y`],
    ['(Times (Sine x) (Cosine x))', r`\sin x\cos x`],
    ['(Times (Sum (Bindings k) 1 n k) y)', r`\left(\sum_{k = 1}^{n} k\right)y`],
    ['(Times 2 rate time)', r`2\,\mathrm{rate} \cdot \mathrm{time}`],
  ]));

describe('names', () =>
  table([
    ['(Times #Pi theta r)', r`\pi \theta r`],
    ['(Exponentiate x_1 k)', '(x_{1})^{k}'],
    ['(Exponentiate x_1 2)', 'x_{1}^{2}'],
    ['(List m_rho v_max a_b_c)', r`[m_{\rho}, v_{\mathrm{max}}, \mathrm{a\_b\_c}]`],
    ['(List e #ENatLog pi sin)', r`[\mathit{e}, \mathrm{e}, \mathit{pi}, \mathit{sin}]`],
    ['(Plus (AlgIndex v 1) (Subscripted c (Plus k 1)))', 'v_{[1]} + c_{k + 1}'],
    ['(Sum (Bindings k) 1 n x_k)', r`\sum_{k = 1}^{n} x_{\mathrm{k}}`],
    ['(List Delta_u angle_PQR x_hat)', r`[\Delta u, \angle PQR, \hat{x}]`],
    [
      '(List (Mean x y) (Application mean x) mean)',
      r`[\operatorname{mean}(x, y), \operatorname{\mathit{mean}}(x), \mathit{mean}]`,
    ],
    ['(Application (DictionarySymbol "mathjs" "mad") x)', r`\operatorname{mad}(x)`],
    ['(List (Transpose A) (Exponentiate A T))', r`[A^{\mathsf{T}},\ A^{\mathit{T}}]`],
    ['(Plus constructor __proto__)', r`\mathrm{constructor} + \text{\_\_proto\_\_}`],
  ]));

describe('functions and calculus', () =>
  table([
    ['(Exponentiate (Sine x) 2)', r`\sin^{2} x`],
    ['(Exponentiate (Sine x) -1)', r`(\sin x)^{-1}`],
    ['(Sine (Exponentiate x 2))', r`\sin(x^{2})`],
    ['(Plus (Logarithm x) (Logarithm x 2))', r`\ln x + \log_{2} x`],
    ['(HypArcSine x)', r`\operatorname{arsinh} x`],
    ['(Exponentiate (Application f x) 2)', 'f(x)^{2}'],
    ['(Application erf x)', r`\operatorname{\mathit{erf}}(x)`],
    ['(Frobnicate x 1)', r`\operatorname{Frobnicate}(x, 1)`],
    ['(Root x 3)', r`\sqrt[3]{x}`],
    ['(BinomialCoefficient n k)', r`\binom{n}{k}`],
    ['(BesselJ 0 x)', r`\operatorname{J}_{0}(x)`],
    ['(AlgDerivative y x 2)', r`\frac{\mathrm{d}^{2}y}{\mathrm{d}x^{2}}`],
    ['(AlgExprPartDeriv (Plus x y) x 1 y n)', r`\frac{\partial^{n + 1}}{\partial x\,\partial y^{n}}(x + y)`],
    ['(Application (AlgFuncDeriv f 2) x)', "f''(x)"],
    ['(DefiniteIntegral (Bindings x) 0 1 (Plus x 1))', r`\int_{0}^{1}(x + 1)\,\mathrm{d}x`],
    ['(LimitAbove (Bindings x) 0 x)', r`\lim_{x \to 0^{+}} x`],
  ]));

describe('structures', () =>
  table([
    [
      '(EquationEqual y (Piecewise 1 p (Piecewise 2 q 3)))',
      r`y = \begin{cases} 1 & \text{if }p \\ 2 & \text{if }q \\ 3 & \text{otherwise} \end{cases}`,
    ],
    ['(AlgDenseMatrix (Uint32Array [2 2]) 1 2 3 4)', r`\begin{bmatrix} 1 & 2 \\ 3 & 4 \end{bmatrix}`],
    [
      '(AlgDenseMatrix (Uint32Array [2 1 1]) a b)',
      r`\left[\begin{bmatrix} a \end{bmatrix}, \begin{bmatrix} b \end{bmatrix}\right]`,
    ],
    ["(EquationChain 0 'EquationLess' x 'EquationLessEqual' 1)", r`0 < x \le 1`],
    ['(SetOf (Bindings x) #Integers (EquationGreat x 0))', r`\{x \in \mathbb{Z} \mid x > 0\}`],
    ['(Union A (Intersection B C))', r`A \cup (B \cap C)`],
    [
      "(Quantity -9.8 (Divide (Unit 'm') (Exponentiate (Unit 's') 2)))",
      r`-9.8\,\frac{\mathrm{m}}{\mathrm{s}^{2}}`,
    ],
    ['(List (SquareRoot 2))', r`[\sqrt{2},]`],
    ['(Member x (List 1 5))', r`x \in \{1, 5\}`],
    ['(Member x (IntervalOpen 1 5))', r`x \in (1, 5)`],
    ['(IntervalOpen 1 5)', r`\left]1, 5\right[`],
    ['(Absolute (List 3 -4))', r`\operatorname{abs}([3,\ -4])`],
    ['(Congruent a b n)', r`a \equiv b \pmod{n}`],
    ['(Times k (Subscripted c k))', 'kc_{(k)}'],
    ['(Plus (RisingFactorial x n) (PNorm v 3))', r`x^{\overline{n}} + \left\|v\right\|_{3}`],
    ['(Plus (Conjugate z) (Conjugate x))', r`\overline{z} + \operatorname{conj}(x)`],
    ['(Range 1 9 2)', r`[1, 1 + 2, \ldots, 9]`],
  ]));

describe('logic', () =>
  table([
    ['(And (Or a b) (Not (And c p)))', r`(a \lor b) \land \lnot(c \land p)`],
    ['(Implies (Implies a b) c)', r`(a \Rightarrow b) \Rightarrow c`],
    ["(And (ForAll (Bindings (Sorted x (Sort 'Int'))) p) q)", r`(\forall x : \mathbb{Z}.\;p) \land q`],
    ['(ClauseSet 2 (Int32Array [1 -2 0 2 0]))', r`(x_{1} \lor \lnot x_{2}) \land x_{2}`],
    ['(Let (Bindings y) 1 y)', r`\textbf{let}\ y = 1\ \textbf{in}\ y`],
    [
      `(Script (DeclareFunction "f" (List (Sort 'Real')) (Sort 'Bool')) (Assert (Application f 1)))`,
      r`\begin{aligned}  & f : \mathbb{R} \to \mathrm{Bool} \\  & \textbf{assert}\ f(1) \end{aligned}`,
    ],
  ]));

describe('typeset', () => {
  it('gives box terms', () => {
    const expected = `(Noad 'ord' (Glyphs 'math' "x") (Null) (FractionList (Glyphs 'math' "1") (Glyphs 'math' "2")))`;
    expect(typeset(term('(Exponentiate x (Divide 1 2))')).toString()).toBe(term(expected).toString());
  });

  it("draws Avogadro's number as the vocabulary defines it", () => {
    const [{ term: value }] = definitionsOf(build.AvogadroConstant);
    expect(String(typeset(build.AvogadroConstant))).toBe(String(typeset(value)));
  });

  it('has a row or an entry for each label of algebra and logic', () => {
    const missing = Object.entries(MBS).filter(
      ([label, number]) =>
        [0x11, 0x13].includes(number >> 12) &&
        registry.lookupValue(label, 'SubTypes') !== undefined &&
        !rules.has(label) &&
        !entries.has(label),
    );
    // These hold markup, an address or a failure, for which a function call is the plainest drawing.
    expect(missing.map(([label]) => label)).toEqual([
      'ErrorObject',
      'ForeignObject',
      'XmlElement',
      'Reference',
    ]);
  });

  it('tells a call from a product by invisible operators', () => {
    const invisible = (source: string): unknown => typeset(term(source)).child(2).child(2).stringValue();
    expect([invisible('(Application f x)'), invisible('(Times f x)')]).toEqual(['\u2061', '\u2062']);
  });

  it('leaves boxes as they are, also after they have travelled', () => {
    fc.assert(
      fc.property(boxes, (box) => typeset(decode(encode(box))).equals(box)),
      { seed: 1 },
    );
  });

  it('takes rows of notation, by label or by function name', () => {
    const notation: Record<string, Notation> = {
      Tensor: { infix: '⊗', precedence: precedence.product, associates: 'both' },
      dual: { superscript: '∗' },
      Conjugate: { boxes: ([body]) => Node.of('AccentBox', 'over', body!, Node.string('^')) },
    };
    const formula = term('(Tensor (Plus a b) (Tensor (Application dual v) (Conjugate z)))');
    expect(latex.write(formula, { notation })).toBe(r`(a + b) \otimes v^{\ast} \otimes \hat{z}`);
    expect(latex.write(term('(Conjugate z)'))).toBe(r`\overline{z}`);
  });

  it('names the place of a malformed subterm', () => {
    expect(() => typeset(term('(Plus x (Divide 1))'))).toThrow(
      'at subterm 2: Divide takes 2 subterms, not 1',
    );
    expect(() => typeset(term(`(ColorBox 'red}\\\\input{x' x)`))).toThrow('is neither the name of a colour');
  });

  it('keeps sharing, which the writers refuse to unfold without bound', () => {
    const doubled = nested(200, (inner) => Node.of('Divide', inner, inner));
    expect(measure(typeset(doubled)).nodes).toBe(202);
    for (const writer of [latex, mathml, text]) expect(codeOf(() => writer.write(doubled))).toBe('limit');
  });

  it('refuses a cycle', () => {
    const cases = term('(Piecewise a b c)');
    cases.setSubterm(3, cases);
    expect(codeOf(() => typeset(cases))).toBe('cycle');
  });

  it('gives output or a MathBusError for any term, and the same with or without boxes between', () => {
    const outcome = (work: () => string): string | undefined => {
      try {
        return work();
      } catch (error) {
        if (error instanceof MathBusError) return undefined;
        throw error;
      }
    };
    const property = fc.property(anyTerms, (any) =>
      [latex, mathml, text].every(
        (writer) => outcome(() => writer.write(any)) === outcome(() => writer.write(typeset(any))),
      ),
    );
    fc.assert(property, { seed: 2, numRuns: 1000 });
  });
});
