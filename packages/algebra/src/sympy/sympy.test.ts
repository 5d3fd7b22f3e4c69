import { MathBusError, Node, parsePrefix, stripAttributes } from '@mathbus/core';
import { build, entries } from '@mathbus/core/vocabulary';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { failure } from '../dictionaries/testing/terms.js';
import { sympy } from './index.js';

/** A term from `prefix` text in which `$x` is a variable and `#1` an integer. */
function term(short: string): Node {
  return parsePrefix(
    short.replace(/\$(\w+)/g, "(AlgVariable '$1')").replace(/#(-?\d+)/g, '(LongInteger $1)'),
  );
}

const x = (): Node => Node.of('AlgVariable', 'x');

/** A call of one of SymPy's own functions, as stored terms have it. */
function stored(name: string, ...values: Node[]): Node {
  return Node.of('Application', [
    Node.of('AlgVariable', name).setAttribute('sympy.own', Node.of('True')),
    ...values,
  ]);
}

function nest(count: number, wrap: (inner: Node) => Node): Node {
  let result = x();
  for (let i = 0; i < count; i++) result = wrap(result);
  return result;
}

describe('both ways', () => {
  test.each([
    ['x + 1', '(Plus $x #1)'],
    ['a + b + c - d', '(Difference (Plus $a $b $c) $d)'],
    ['a - (b - c)', '(Difference $a (Difference $b $c))'],
    ['a/(b*c)', '(Divide $a (Times $b $c))'],
    ['1/2', '(Divide #1 #2)'],
    ['Rational(-1, 2)', '(Rational #-1 #2)'],
    ['-x**2', '(Minus (Exponentiate $x #2))'],
    ['-2**x', '(Minus (Exponentiate #2 $x))'],
    ['(-2)**(-x)', '(Exponentiate #-2 (Minus $x))'],
    ['(x**y)**z', '(Exponentiate (Exponentiate $x $y) $z)'],
    ['-1.50', '(Decimal #-150 #-2)'],
    ["Float('0.30000000000000004', precision=53)", '(IEEEFloat 0.30000000000000004)'],
    ['E*I', "(Times (AlgConstant 'ENatLog') (AlgConstant 'IComplex'))"],
    ["Symbol('E')*Symbol('I')*Symbol('lambda')*Symbol('gamma')", '(Times $E $I $lambda $gamma)'],
    ["Function('sin')(omega_0)", '(Application $sin $omega_0)'],
    ['f(x, y)', '(Application $f $x $y)'],
    ['log(x, 2)', '(Logarithm $x #2)'],
    ['real_root(-8, 3)', '(Root #-8 #3)'],
    ['Lambda(x, sign(x)*floor(Abs(x) + 1/2))(y)', '(Round $y)'],
    ['Lambda((entry1, entry2), entry1*entry2)(A, B)', '(ElementTimes $A $B)'],
    ['Abs(lcm([-4, 6, 9]))', '(LeastCommonMultiple #-4 #6 #9)'],
    ['And(x > 0, Not(Eq(y, 1)))', '(And (EquationGreat $x #0) (Not (EquationEqual $y #1)))'],
    ['Piecewise((1, x < 0), (2, True))', '(Piecewise #1 (EquationLess $x #0) #2)'],
    ['Sum(k, (k, 1, n))', '(Sum (Bindings $k) #1 $n $k)'],
    ['Integral(x, x)', '(AlgIntegral $x $x)'],
    ['Derivative(y, (x, 2))', '(AlgDerivative $y $x #2)'],
    ['Derivative(z, x, (y, 2))', '(AlgExprPartDeriv $z $x #1 $y #2)'],
    ["Limit(y, x, 0, dir='-')", '(LimitBelow (Bindings $x) #0 $y)'],
    ['Lambda((x, y), x)', '(AlgFunction (Bindings $x $y) $x)'],
    ['Subs(y, x, 1)', '(Let (Bindings $x) #1 $y)'],
    ['Interval.Lopen(0, 1)', '(IntervalOpenClosed #0 #1)'],
    ['Range(1, n + 1)', '(Range #1 $n)'],
    ['Range(5, 0, -2)', '(Range #5 #1 #-2)'],
    ['Not(Contains(x, Reals))', "(NotMember $x (AlgConstant 'RealNumbers'))"],
    ['Eq(Complement(FiniteSet(x), Integers), EmptySet)', "(Subset (FiniteSet $x) (AlgConstant 'Integers'))"],
    ['Heaviside(x)*zeta(x, 2)', '(Times (Heaviside $x) (HurwitzZeta $x #2))'],
    ['betainc(a, b, 0, x)', '(IncompleteBeta $x $a $b)'],
    ['bernoulli(n, 0)', '(BernoulliNumber $n)'],
    ['hyper((a,), (), x)', '(Hypergeometric (List $a) (List) $x)'],
    ['O(x**5, (x, 0))', '(OrderTerm (Exponentiate $x #5) $x #0)'],
    ['CRootOf(x**5 - x, 1)', '(PolynomialRoot (Bindings $x) #1 (Difference (Exponentiate $x #5) $x))'],
    ["IndexedBase('c')[n + 1]", '(Subscripted $c (Plus $n #1))'],
    ["Function('mean')(Symbol('S'), Symbol('N'))", '(Application $mean $S $N)'],
    ['Eq(A, Matrix([1, 2]), evaluate=False)', '(EquationEqual $A (AlgDenseVector #1 #2))'],
    ['PowerSet(Integers).contains(FiniteSet(1))', "(Subset (FiniteSet #1) (AlgConstant 'Integers'))"],
    ['Matrix([x, y]).norm()', '(Norm (AlgDenseVector $x $y))'],
    ['Matrix([x, y])[n - 1, 0]', '(AlgIndex (AlgDenseVector $x $y) $n)'],
    ['IndexedBase(a)[0, n]', '(AlgIndex $a #1 (Plus $n #1))'],
    ["[(x,), {'a': None}]", '(List (Tuple $x) (Dictionary (String "a") (Null)))'],
  ])('%s', (text, short) => {
    expect(String(sympy.read(text))).toBe(String(term(short)));
    expect(sympy.write(term(short))).toBe(text);
  });

  test.each([
    'Heaviside(x)',
    'zeta(x, 2)',
    'meijerg(((1,), ()), ((), ()), x)',
    'bell(n, x)',
    'simplify(x + x)',
    'root(x, 3, 1)',
    'gcd(x**2, x)',
    'ImageSet(Lambda(n, 2*n), Integers)',
    'Not(Q.prime(x))',
    "Symbol('x', positive=True)",
    "Determinant(MatrixSymbol('A', n, n))",
    "MatrixSymbol('A', n + 1, 2)",
    'Matrix([[1, 2], [x, 4]])',
    'Array([1, 2], (1, 2, 1))',
    "Symbol('it\\'s\\u000a')",
  ])('%s returns as it was', (text) => {
    expect(sympy.write(sympy.read(text))).toBe(text);
  });

  test('any arithmetic returns with the same structure', () => {
    const { formula } = fc.letrec<{ formula: Node }>((tie) => ({
      formula: fc.oneof(
        { maxDepth: 5 },
        fc.string({ unit: 'binary' }).map((name) => Node.of('AlgVariable', name)),
        fc.bigInt({ min: 0n }).map((n) => Node.of('Exponentiate', Node.integer(-n), Node.integer(n))),
        fc
          .tuple(fc.constantFrom('Minus', 'Sine', 'Round'), tie('formula'))
          .map(([label, a]) => Node.of(label, a)),
        fc
          .tuple(
            fc.constantFrom('Difference', 'Divide', 'Exponentiate', 'Remainder'),
            tie('formula'),
            tie('formula'),
          )
          .map(([label, a, b]) => Node.of(label, a, b)),
      ),
    }));
    const returns = (given: Node): boolean => sympy.read(sympy.write(given)).equals(given);
    fc.assert(fc.property(formula, returns), { seed: 4, numRuns: 500 });
  });

  test('a double keeps its value', () => {
    const keeps = (value: number): void => {
      const text = sympy.write(Node.float(value));
      expect(Number(/^Float\('(.*)', precision=53\)$/.exec(text)?.[1] ?? text)).toBe(value);
    };
    fc.assert(fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), keeps), { seed: 4 });
  });
});

describe('reading', () => {
  test.each([
    ["Add(Mul(Integer(2), Symbol('x')), Integer(-1))", '(Plus (Times #2 $x) #-1)'],
    ['gamma*gamma(lambda) + N', '(Plus (Times $gamma (GammaFunction $lambda)) $N)'],
    ['2**3**x', '(Exponentiate #2 (Exponentiate #3 $x))'],
    ['2**-x*y', '(Times (Exponentiate #2 (Minus $x)) $y)'],
    ['2*x^2', '(Times #2 (Exponentiate $x #2))'],
    ['x ^ 2', '(Exponentiate $x #2)'],
    ['p ^ (x > 1)', '(Xor $p (EquationGreat $x #1))'],
    ['~p | q & r', '(Or (Not $p) (And $q $r))'],
    ['0 < x <= 1', "(EquationChain #0 'EquationLess' $x 'EquationLessEqual' #1)"],
    ['LessThan(x, 1)', '(EquationLessEqual $x #1)'],
    ['x // 2 % n!', '(Modulo (Floor (Divide $x #2)) (Factorial $n))'],
    ['S(1)/2 + S.Half + sympy.pi', "(Plus (Divide #1 #2) (Rational #1 #2) (AlgConstant 'Pi'))"],
    ["Rational('0.25')", '(Rational #25 #100)'],
    ["Float('1.0e-400', precision=53)", '(Decimal #10 #-401)'],
    ['root(x, 3)', '(Exponentiate $x (Divide #1 #3))'],
    ['Limit(y, x, 0)', '(LimitAbove (Bindings $x) #0 $y)'],
    ['Integral(z, (x, 0, 1), y)', '(AlgIntegral (DefiniteIntegral (Bindings $x) #0 #1 $z) $y)'],
    ['Sum(k, (k, 5, 1))', '(Minus (Sum (Bindings $k) #2 #4 $k))'],
    ['Subs(Derivative(f(_x), _x), _x, 2)', '(Application (AlgFuncDeriv $f #1) #2)'],
    ['Interval(0, oo)', "(IntervalClosedOpen #0 (AlgConstant 'Infinity'))"],
    ['Q.T', '(Transpose $Q)'],
    ['Contains(FiniteSet(1), PowerSet(Integers))', "(Subset (FiniteSet #1) (AlgConstant 'Integers'))"],
    ['digamma(x) + O(x)', '(Plus (Polygamma #0 $x) (OrderTerm $x $x #0))'],
    ["Indexed(IndexedBase(Symbol('c')), Integer(0))", '(Subscripted $c #0)'],
    ['E(t)*I(t)*lambda(t)', '(Times (Application $E $t) (Application $I $t) (Application $lambda $t))'],
    [
      "Dummy('n', dummy_index=7) + Dummy('n', dummy_index=8) + Dummy('n', dummy_index=7)",
      '(Plus $_n $_n_8 $_n)',
    ],
    ['constructor + __proto__(x)', '(Plus $constructor (Application $__proto__ $x))'],
    ['\ufeff\r\nMax(x,\r\n y) # the larger\r\n\r\n', '(Maximum $x $y)'],
  ])('%s', (text, short) => {
    expect(String(sympy.read(text))).toBe(String(term(short)));
  });

  test.each([
    ['2 x', 'syntax', 'line 1, column 3: expected an operator, found "x"'],
    ['f(x,\n  y', 'truncated', 'line 2, column 4: expected ")", but the input ends'],
    ['1 + sin(x, y)', 'syntax', 'line 1, column 5: sin takes 1 argument, not 2'],
    ['Eq(x)', 'syntax', 'Eq takes 2 arguments, not 1'],
    ['IdentityFunction(y)', 'syntax', 'takes 0 arguments, not 1'],
    ['2(x)', 'syntax', 'a product needs *'],
    ['(x + 1) ^ n', 'syntax', 'a power is **'],
    ['y = x', 'syntax', 'an equation is Eq(a, b)'],
    ['Rational(1, 0)', 'syntax', 'denominator 0'],
    ['Matrix([[1, 2], [3]])', 'syntax', 'row 2 of a matrix'],
    ['Matrix(100000, 100000, [])', 'syntax', 'do not fit its shape'],
    ['Poly(x, x, modulus=2)', 'unsupported', 'the keyword "modulus"'],
    ['x.expand()', 'unsupported', 'reading evaluates nothing'],
    ["Rational('1e999999999')", 'limit', 'maxIntegerDigits'],
    ['x\ny', 'syntax', 'more than one term'],
    ['', 'truncated', 'no term'],
  ])('refuses %j', (text, code, message) => {
    const error = failure(() => sympy.read(text));
    expect([error.code, error.message]).toEqual([code, expect.stringContaining(message)]);
  });

  test('the option variables takes names from the constants', () => {
    expect(sympy.write(sympy.read('I*E', { variables: ['I'] }))).toBe("Symbol('I')*E");
  });

  test.each([
    ['S(t)*N(0)', '(Times (Application $S $t) (Application $N #0))', ['own-function', 'own-function']],
    ['a[n]', '(AlgIndex $a (Plus $n #1))', ['position-or-subscript']],
    ['S(1)/2', '(Divide #1 #2)', []],
  ])('%s is read with notes', (text, short, kinds) => {
    const noted: string[] = [];
    const read = sympy.read(text, { onAssumption: ({ kind }) => noted.push(kind) });
    expect([String(read), noted]).toEqual([String(term(short)), kinds]);
  });

  test("the option functions takes names from SymPy's functions", () => {
    const read = sympy.read('beta(t)*S(0)', { functions: ['beta', 'S'], strict: true });
    expect(sympy.write(read)).toBe("Function('beta')(t)*Function('S')(0)");
  });

  test('each line is a term', () => {
    expect(Array.from(sympy.readAll('x +\n 1\n\n-y\n'), (line) => sympy.write(line))).toEqual([
      'x + 1',
      '-y',
    ]);
  });

  test('limits', () => {
    expect(failure(() => sympy.read('a + b + c + d', { maxNodes: 3 })).message).toContain('maxNodes');
    expect(failure(() => sympy.read('0xffffff', { maxIntegerDigits: 5 })).message).toContain(
      'maxIntegerDigits',
    );
  });

  test('100,000 levels', () => {
    const text = `${'sin(-('.repeat(50_000)}x${'))'.repeat(50_000)}`;
    expect(sympy.read(text).equals(nest(50_000, (inner) => Node.of('Sine', Node.of('Minus', inner))))).toBe(
      true,
    );
  });

  test('any run of tokens gives a term or a MathBusError', () => {
    const tokens =
      `( ( ) ) [ ] { } , , : = - + ** ^ < . ! x 0 2 1.5 'a' True oo S dir Matrix( Array( Sum( Subs( Range(
      Float( Rational( Derivative( Lambda( Limit( Indexed( Dummy( Piecewise( Dict( Interval( .dot(`.split(
        /\s+/,
      );
    const survives = (chosen: string[]): void => {
      try {
        sympy.write(sympy.read(chosen.join(' ')));
      } catch (error) {
        expect(error).toBeInstanceOf(MathBusError);
      }
    };
    fc.assert(fc.property(fc.array(fc.constantFrom(...tokens)), survives), { seed: 4, numRuns: 3000 });
  });
});

describe('writing', () => {
  test.each([
    ['(Plus)', '0'],
    ['(Times (Plus $x))', 'x'],
    ["(Divide #1 (AlgConstant 'Tau'))", '1/(2*pi)'],
    ['(Exponentiate (Complex #1 #2) (IEEEFloat 2))', '(1 + 2*I)**2.0'],
    ["(EquationChain #0 'EquationLess' $x 'EquationNotEqual' #1)", 'And(0 < x, Ne(x, 1))'],
    ['(Plus (EquationLess $x #0) #1)', 'Piecewise((1, x < 0), (0, True)) + 1'],
    ['(Not (Piecewise $q $p $r))', 'Not(ITE(p, q, r))'],
    ['(Piecewise (True) $p $q)', 'ITE(p, True, q)'],
    ['(Sum (Bindings $k) #5 #1 $k)', 'Sum(k, (k, 5, 4))'],
    ['(GreatestCommonDivisor (IEEEFloat 4) #6)', 'gcd(4, 6)'],
    ['(Maximum (List #1 $x))', 'Max(1, x)'],
    ["(Application (AlgFuncCode 'Sine') $x)", 'sin(x)'],
    ['(Application (AlgFuncDeriv $f #2) #0)', 'Subs(Derivative(f(x), (x, 2)), x, 0)'],
    ['(Application (AlgFuncDeriv $v #1) $t)', 'Derivative(v(t), t)'],
    ['(Times (List #1) #2)', '[1*2]'],
    ['(Exponential (AlgDenseVector #1))', 'Matrix([exp(1)])'],
    ['(Plus (AlgDenseVector #1) #1)', 'Matrix([1 + 1])'],
    ['(Determinant (List (List #1 #2) (List #3 $x)))', 'Determinant(Matrix([[1, 2], [3, x]]))'],
    ['(Mean (List #1 #2 #6))', '(1 + 2 + 6)/3'],
    ['(RoundToDigits (Decimal #1005 #-3) #2)', '1.01'],
    ['(ExpMinusOne (Decimal #1 #-20))', 'exp(Rational(1, 100000000000000000000)) - 1'],
    [
      '(EquationEqual (Plus (IEEEFloat 0.1) (IEEEFloat 0.2)) (IEEEFloat 0.3))',
      'Eq(Rational(1, 10) + Rational(2, 10), Rational(3, 10))',
    ],
    ['(Divide (PlusMinus #4 $x) #2)', '((4 - x)/2, (4 + x)/2)'],
    ['(Sequence #0 (PlusMinus #1))', '(0, -1, 1)'],
  ])('%s', (short, text) => {
    expect(sympy.write(term(short))).toBe(text);
  });

  test.each([
    ['(Plus #1 (ForAll (Bindings $x) $x))', 'at subterm 2: sympy cannot express ForAll'],
    ['(Application (DictionarySymbol (String "mathjs") (String "lup")) $x)', 'mathjs.lup'],
    ['(Application (DictionarySymbol (String "sympy") (String "srepr")) $x)', 'sympy.srepr'],
    ['(Application (DictionarySymbol (String "sympy") (String "exec")) $x)', 'sympy.exec'],
    ['(Determinant $A)', 'Determinant of a variable'],
    ['(Member $x $A)', 'Member of a variable'],
    ['(GreatestCommonDivisor $n #6)', 'GreatestCommonDivisor of variables'],
    ['(Not (Application $p $x))', 'an unknown function as a condition'],
    ['(Sine (String "exit()"))', 'Sine of text'],
    ['(Application $f (Tuple (List (String "exit()"))))', 'Application of text'],
  ])('refuses %s', (short, message) => {
    const error = failure(() => sympy.write(term(short)));
    expect([error.code, error.message]).toEqual(['unsupported', expect.stringContaining(message)]);
  });

  test('lossy leaves gcd of variables as an undefined function', () => {
    const losses: string[] = [];
    const options = { lossy: true, onLoss: (loss: string) => losses.push(loss) };
    expect(sympy.write(term('(GreatestCommonDivisor $n #6)'), options)).toBe("Function('gcd')(n, 6)");
    expect(losses).toHaveLength(1);
  });

  test("only a listed function can be claimed as SymPy's own", () => {
    const head = Node.of('AlgVariable', 'exec').setAttribute('sympy.own', Node.of('True'));
    expect(sympy.write(Node.of('Application', head, x()))).toBe("Function('exec')(x)");
    expect(sympy.write(stripAttributes(stored('Heaviside', x())))).toBe("Function('Heaviside')(x)");
    expect(sympy.write(stored('Heaviside', x()))).toBe('Heaviside(x)');
  });

  test('a sum of 100,000 levels is one call', () => {
    const text = sympy.write(nest(100_000, (sum) => Node.of('Difference', sum, x())));
    expect(text === `Add(x${', -x'.repeat(100_000)})`).toBe(true);
  });

  test('an integer that is too long for Python in decimal is hexadecimal', () => {
    const long = Node.integer(-(16n ** 5000n));
    expect(sympy.write(long)).toBe(`-0x1${'0'.repeat(5000)}`);
    expect(sympy.read(sympy.write(long)).equals(long)).toBe(true);
  });

  test.each([
    ['nesting that Python cannot parse', nest(100_000, (inner) => Node.of('Sine', inner))],
    ['sharing', nest(60, (inner) => Node.of('Exponentiate', inner, inner))],
    [
      'chains in chains',
      nest(40, (inner) => Node.of('EquationChain', x(), 'EquationLess', inner, 'EquationLess', x())),
    ],
    ['all pairs', Node.of('Distinct', Array.from({ length: 10_000 }, x))],
  ])('stops at %s', (_, large) => {
    expect(failure(() => sympy.write(large)).code).toBe('limit');
  });

  test('any term gives text that reads, or a MathBusError', () => {
    const labels = [...entries]
      .filter(
        ([key, { operands }]) =>
          typeof build[key as 'Sine'] === 'function' && !operands.some(({ sort }) => sort === 'name'),
      )
      .map(([label]) => label)
      .concat('Decimal', 'Dictionary', 'Bindings', 'Null');
    const leaves = [
      x(),
      Node.integer(2),
      Node.float(-0.5),
      Node.string('a'),
      Node.array(Uint32Array.of(1, 1)),
    ];
    const { any } = fc.letrec<{ any: Node }>((tie) => ({
      any: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom(...leaves, Node.of('Bindings', x())),
        fc
          .tuple(fc.constantFrom(...labels), fc.array(tie('any'), { maxLength: 4 }))
          .map(([label, children]) => Node.of(label, children)),
      ),
    }));
    const survives = (given: Node): void => {
      let text: string;
      try {
        text = sympy.write(given);
      } catch (error) {
        expect(error).toBeInstanceOf(MathBusError);
        return;
      }
      expect(sympy.read(text)).toBeInstanceOf(Node);
    };
    fc.assert(fc.property(any, survives), { seed: 4, numRuns: 5000 });
  });
});

test("SymPy's own zeta is written only with the two arguments that it takes", () => {
  const hurwitz = stored('zeta', Node.of('AlgVariable', 's'), Node.integer(2));
  expect(sympy.write(hurwitz)).toBe('zeta(s, 2)');
  expect(() => sympy.write(Node.of('Application', [...hurwitz.children(), Node.integer(3)]))).toThrow(
    MathBusError,
  );
});

test('a stored call of a function that the vocabulary now has is written as it was', () => {
  const head = "(Attributes (AlgVariable 'DiracDelta') 'sympy.own' (True))";
  expect(sympy.write(parsePrefix(`(Application ${head} (AlgVariable 'x') (LongInteger 3))`))).toBe(
    'DiracDelta(x, 3)',
  );
});
