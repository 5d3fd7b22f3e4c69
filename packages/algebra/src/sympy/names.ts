/** What a variable carries for SymPy, and which names can be written bare. */

/** The options of the `sympy` format. */
export interface SympyOptions {
  /** Bare names to read as variables although SymPy has constants of those names, such as `I`. Default none. */
  variables?: readonly string[] | undefined;
  /** Called names to read as the user's functions although SymPy has its own, such as `beta`. Default none. */
  functions?: readonly string[] | undefined;
}

/** On a variable: a Record of assumptions, such as `positive`. */
export const ASSUMPTIONS = 'sympy.assumptions';
/** On a variable: the Tuple of rows and columns of a `MatrixSymbol`. */
export const SHAPE = 'sympy.shape';
/** On a variable of a stored term: True when the name is SymPy's own. The reader gives a `systemSymbol` instead. */
export const OWN = 'sympy.own';

const GREEK =
  'alpha|beta|gamma|delta|epsilon|zeta|eta|theta|iota|kappa|mu|nu|xi|rho|sigma|tau|upsilon|phi|chi|psi|omega|' +
  'Gamma|Delta|Theta|Xi|Sigma|Phi|Psi|Omega';
const PLAIN = new RegExp(`^(?:[A-Za-zα-ωΑ-ΡΣ-Ω]|${GREEK})\\d*(?:_[A-Za-z\\d]{1,3})*$`);
const TAKEN = new Set(['E', 'E1', 'I', 'N', 'O', 'Q', 'S', 'beta', 'gamma', 'zeta']);

/**
 * Whether `sympify` makes a symbol of this bare name. SymPy exports some 900 names, and more with each release, so
 * this allows only the shapes that it leaves to mathematicians: `x`, `k1`, `omega_0`.
 */
export function isPlainName(name: string): boolean {
  if (name.length === 1 && name >= 'a' && name <= 'z') return true;
  return name.length <= 32 && PLAIN.test(name) && !TAKEN.has(name);
}

/** The keywords that `Symbol` takes as assumptions. */
export const ASSUMPTION_NAMES: ReadonlySet<string> = new Set(
  `algebraic antihermitian commutative complex composite even extended_negative extended_nonnegative
  extended_nonpositive extended_nonzero extended_positive extended_real finite hermitian imaginary infinite integer
  irrational negative noninteger nonnegative nonpositive nonzero odd polar positive prime rational real
  transcendental zero`.split(/\s+/),
);

/** The labels of what SymPy can differentiate by. */
export const DIFFERENTIABLE_BY = ['AlgVariable', 'Application', 'AlgIndex', 'Subscripted'];
