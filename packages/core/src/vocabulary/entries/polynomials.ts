/** The classical orthogonal polynomials. Their sums alternate, so they define only those of a `small` degree. */
import { entry } from '../entry.js';

const keeps = ['real'] as const;
const overHalf = (body: string): string => `Sum(Bindings(k), 0, Floor(n/2), ${body})`;
/** A binomial coefficient as a product, since not every system's takes a fraction. */
const choices = (top: string, count: string): string =>
  `Product(Bindings(j), 1, ${count}, (${top} + 1 - j)/j)`;
const binomial = (top: string, count: string): string => `BinomialCoefficient(${top}, ${count})`;

/** A rule for natural parameters, and one for any. */
const byBinomials = (rule: (guard: string, choose: typeof binomial) => string): string[] => [
  rule(':natural', binomial),
  rule('', choices),
];

export const polynomials = {
  LegendreP: entry('n:natural, x', "Legendre's polynomial", {
    written: 'legendre',
    keeps,
    is: 'JacobiP(n, 0, 0, x)',
  }),
  AssociatedLegendreP: entry(
    'n:natural, m:natural, x',
    "Ferrers' function, with the Condon–Shortley sign (−1)^m",
    {
      written: 'legendre',
      is: 'Piecewise(0, m > n, (-1)^m*SquareRoot(1 - x^2)^m*RisingFactorial(n + 1, m)/2^m*JacobiP(Maximum(n - m, 0), m, m, x))',
      domain: 'Absolute(x) <= 1 or Modulo(m, 2) = 0 or m > n',
    },
  ),
  ChebyshevT: entry('n:natural, x', "Chebyshev's polynomial of the first kind", {
    written: 'chebyshevt',
    keeps,
    is: `ChebyshevT(n:small, x) -> ${overHalf('BinomialCoefficient(n, 2*k)*(x^2 - 1)^k*x^(n - 2*k)')}`,
    derivatives: { x: 'Piecewise(0, n = 0, n*ChebyshevU(Maximum(n - 1, 0), x))' },
  }),
  ChebyshevU: entry('n:natural, x', "Chebyshev's polynomial of the second kind", {
    written: 'chebyshevu',
    keeps,
    is: 'GegenbauerC(n, 1, x)',
  }),
  HermiteH: entry('n:natural, x', "The physicists' Hermite polynomial", {
    written: 'hermite',
    keeps,
    is: `HermiteH(n:small, x) -> ${overHalf('(-1)^k*FallingFactorial(n, 2*k)/Factorial(k)*(2*x)^(n - 2*k)')}`,
    derivatives: { x: '2*x*HermiteH(n, x) - HermiteH(n + 1, x)' },
  }),
  LaguerreL: entry('n:natural, x', "Laguerre's polynomial", {
    written: 'laguerre',
    keeps,
    is: 'AssociatedLaguerreL(n, 0, x)',
  }),
  AssociatedLaguerreL: entry('n:natural, a, x', 'The generalised Laguerre polynomial', {
    written: 'laguerre',
    keeps,
    is: byBinomials(
      (guard, choose) =>
        `AssociatedLaguerreL(n:small, a${guard}, x) -> Sum(Bindings(k), 0, n, ${choose('n + a', 'n - k')}*(-x)^k/Factorial(k))`,
    ),
    derivatives: { x: 'AssociatedLaguerreL(n, a, x) - AssociatedLaguerreL(n, a + 1, x)' },
  }),
  GegenbauerC: entry('n:natural, a, x', "Gegenbauer's polynomial", {
    written: 'gegenbauer',
    keeps,
    is: byBinomials(
      (guard, choose) =>
        `GegenbauerC(n:small, a${guard && ':natural:positive'}, x) -> ` +
        overHalf(`(-1)^k*${choose('a + n - k - 1', 'n - k')}*BinomialCoefficient(n - k, k)*(2*x)^(n - 2*k)`),
    ),
    derivatives: { x: 'Piecewise(0, n = 0, 2*a*GegenbauerC(Maximum(n - 1, 0), a + 1, x))' },
  }),
  JacobiP: entry('n:natural, a, b, x', "Jacobi's polynomial", {
    written: 'jacobi',
    keeps,
    is: byBinomials(
      (guard, choose) =>
        `JacobiP(n:small, a${guard}, b${guard}, x) -> Sum(Bindings(k), 0, n, ` +
        `${choose('n + a', 'n - k')}*${choose('n + b', 'k')}*((x - 1)/2)^k*((x + 1)/2)^(n - k))`,
    ),
    derivatives: { x: 'Piecewise(0, n = 0, (n + a + b + 1)/2*JacobiP(Maximum(n - 1, 0), a + 1, b + 1, x))' },
  }),
  PolynomialRoot: entry(
    'x:bound, index:natural, polynomial',
    'A root of a polynomial in x, counted from 0 as SymPy does: the real ones in rising order, then the others',
  ),
};
