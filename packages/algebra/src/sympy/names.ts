/** Names and text, written so that Python takes them for nothing else. */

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
  return name.length <= 32 && PLAIN.test(name) && !TAKEN.has(name);
}

/** A Python string literal on one line. */
export function stringLiteral(text: string): string {
  const escaped = text.replace(/[\\'\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069\ufeff]/gu, (found) =>
    found === '\\' || found === "'"
      ? `\\${found}`
      : `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return `'${escaped}'`;
}

const ASSUMPTIONS = new Set(
  `algebraic antihermitian commutative complex composite even extended_negative extended_nonnegative
  extended_nonpositive extended_nonzero extended_positive extended_real finite hermitian imaginary infinite integer
  irrational negative noninteger nonnegative nonpositive nonzero odd polar positive prime rational real
  transcendental zero`.split(/\s+/),
);

/** Whether `Symbol` takes this keyword as an assumption. */
export function isAssumption(keyword: string): boolean {
  return ASSUMPTIONS.has(keyword);
}
