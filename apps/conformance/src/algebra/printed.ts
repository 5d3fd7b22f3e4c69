/** Expressions for SymPy to print. Each must read, and be the same to SymPy once it is written again. */

const lines = (text: string): string[] => text.trim().split(/\s*[;\n]\s*/);

/** These survive both `str` and `srepr`. */
export const PRINTED = lines(`
  x/2 - y/3; -x/y; x**-2; 1/sqrt(x); (-8)**Rational(1, 3); -(x + 1)**2; x**y**z; (x**y)**z; 2**(-x); x*(y + z)/(a*b)
  1.5*x + 1e-30; Float('1.5', 30); 10**30; -oo; zoo; I*x + E**2 + pi; Catalan + EulerGamma + GoldenRatio
  TribonacciConstant; real_root(x, n); Mod(x, 3); -Mod(x, 3); Max(x, y, 1); log(x, 2); atan2(y, x); acot(x)
  factorial(n)/factorial2(n); binomial(n, k); beta(x, y); zeta(x); zeta(x, 2); LambertW(x); LambertW(x, -1)
  besselj(n, x); Ei(x) + Si(x) + Ci(x); fresnelc(x); totient(n); Heaviside(x); DiracDelta(x, 1); polygamma(1, x)
  hyper((1, 2), (3,), x); meijerg(((1,), ()), ((), ()), x); CRootOf(x**5 + x + 3, 0); series(sin(x), x)
  O(x, (x, oo)); AccumBounds(0, 1); KroneckerDelta(i, j); re(x) + im(x) + arg(x) + conjugate(x); f(x, y) + foo(x)
  diff(f(x), x, 2); diff(f(x, y), x, y, y); diff(f(x), (x, n)); diff(f(2*x), x); Subs(x**2, x, 1); Integral(x, x)
  Integral(x*y, (x, 0, 1), y); Sum(x*k, (x, 1, n), (k, 1, 2)); Product(k, (k, 1, n)); Limit(1/x, x, 0)
  Limit(1/x, x, 0, '-'); Limit(1/x, x, 0, '+-'); Limit(1/x, x, oo); Limit(1/x, x, -oo); Lambda(x, x)
  Lambda((x, y), x - y); Piecewise((x, x > 0), (y, True)); Piecewise((1, (x > 0) & (y < 1))); Eq(x, y); Ne(x, y)
  x >= y; (x > 0) & (y <= 1) | ~p; p >> q; Xor(p, q, r); Xor(x > 1, Or(p, q)); Xor(p, And(q, r)); Not(And(p, q))
  Equivalent(p, q); ITE(p, x > 1, y > 1); true; Q.positive(x); Interval(0, 1); Interval.open(0, x)
  Interval.Lopen(0, 1); Interval.Ropen(0, 1); Interval(0, oo); Interval.open(-oo, 0); Reals; Naturals0; Integers
  Rationals; Complexes; EmptySet; UniversalSet; FiniteSet(1, x); FiniteSet(FiniteSet(1), (1, 2))
  Union(Interval(0, 1), FiniteSet(x)); Intersection(Interval(0, 1), FiniteSet(x)); Complement(Reals, FiniteSet(x))
  ProductSet(Reals, Integers); Contains(x, Reals); Not(Contains(x, Integers)); ConditionSet(x, x > 0, Reals)
  ConditionSet(x, x > 0); ImageSet(Lambda(n, 2*n*pi), Integers); Range(5); Range(1, 10, 3); Range(10, 0, -2)
  Range(n); Matrix([[1, 2], [x, 4]]); Matrix([1, 2]); zeros(0, 3); IndexedBase('a')[n]; IndexedBase('a')[n - 1, 0]
  Trace(Matrix([[x, 1], [2, y]])); Tuple(1, x); Tuple(1); [x, (y,)]; {x: 1}; solve(x**2 - a, x, dict=True)
  integrate(exp(-x**2), x); integrate(1/(x**3 + 1), x); dsolve(diff(f(x), x, 2) + f(x)); solve(x**3 + a*x + 1, x)
  summation(x**k, (k, 0, oo)); solve(x**2 > 4); apart(1/(x**3 - x)); Matrix([[a, b], [c, d]]).inv()
`);

/** `str` leaves out what tells these from something else. */
export const PRINTED_BY_SREPR = lines(`
  Symbol('E') + E; Symbol('I')*I; Symbol('a b'); Symbol("it's"); Symbol('x', positive=True); Function('sin')(x)
  Float(0.1)/3; Array([[[1, 2]], [[3, 4]]]); MatrixSymbol('A', 2, 2)*MatrixSymbol('B', 2, 2).T + Identity(2)
  MatrixSymbol('A', n, n)**-1; MatrixSymbol('A', 2, 2)[0, 1]; Determinant(MatrixSymbol('A', 2, 2))
  Adjoint(MatrixSymbol('A', 2, 3)); HadamardProduct(MatrixSymbol('A', 2, 2), MatrixSymbol('B', 2, 2))
`);
