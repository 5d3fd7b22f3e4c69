/**
 * What one side has a word for and the other must spell out. Each row builds the long form; matching the same
 * form against a term finds the way back.
 */
import { Node, type Subterm } from '@mathbus/core';
import { congruent, constant, degrees, variable } from './terms.js';

type Build = (...operands: Node[]) => Node;

const { of, integer } = Node;
const half = (): Node => of('Rational', integer(1), integer(2));

export class Idiom {
  readonly build: Build;
  readonly #holes: Node[];
  readonly #pattern: Node;

  constructor(build: Build) {
    this.build = build;
    this.#holes = Array.from({ length: build.length }, () => variable(''));
    this.#pattern = build(...this.#holes);
  }

  get arity(): number {
    return this.#holes.length;
  }

  get label(): string {
    return this.#pattern.labelName();
  }

  /** The operands from which `build` makes this term, if there are any. */
  match(term: Node): Node[] | undefined {
    const found: Node[] = [];
    // This recurses on the pattern, which is a few levels deep.
    const fits = (pattern: Subterm, part: Subterm): boolean => {
      if (typeof pattern !== 'object' || typeof part !== 'object') return pattern === part;
      const hole = this.#holes.indexOf(pattern);
      if (hole >= 0) return (found[hole] ??= part) === part || found[hole].equals(part);
      if (pattern.labelName() !== part.labelName() || pattern.nSubterms() !== part.nSubterms()) return false;
      return [...pattern.subterms()].every((below, i) => fits(below, part.subterm(i + 1)));
    };
    return fits(this.#pattern, term) ? found : undefined;
  }
}

function table(rows: Record<string, Build>): ReadonlyMap<string, Idiom> {
  return new Map(Object.entries(rows).map(([name, build]) => [name, new Idiom(build)]));
}

/** Operators of MathJSON, and its symbols, as terms. */
export const MATHJSON_IDIOMS = table({
  Half: half,
  NegativeInfinity: () => of('Minus', constant('Infinity')),
  Nothing: () => of('Undefined'),
  Square: (x) => of('Exponentiate', x, integer(2)),
  Exp2: (x) => of('Exponentiate', integer(2), x),
  MatrixPower: (m, n) => of('Exponentiate', m, n),
  Log: (x) => of('Logarithm', x, integer(10)),
  Lg: (x) => of('Logarithm', x, integer(10)),
  Log10: (x) => of('Logarithm', x, integer(10)),
  Lb: (x) => of('Logarithm', x, integer(2)),
  Log2: (x) => of('Logarithm', x, integer(2)),
  Rational: (a, b) => of('Divide', a, b),
  Degrees: degrees,
  Fract: (x) => of('Modulo', x, integer(1)),
  Hypot: (x, y) =>
    of('SquareRoot', of('Plus', of('Exponentiate', x, integer(2)), of('Exponentiate', y, integer(2)))),
  Haversine: (x) => of('Divide', of('Difference', integer(1), of('Cosine', x)), integer(2)),
  Heaviside: (x) => of('Divide', of('Plus', of('Sign', x), integer(1)), integer(2)),
  Clamp: (x, low, high) => of('Minimum', of('Maximum', x, low), high),
  // From 0 to pi, where the vocabulary's is negative for a negative x.
  Arccot: (x) => of('Difference', of('Divide', constant('Pi'), integer(2)), of('ArcTangent', x)),
  // The quotient is rounded to the nearest integer, halves upwards.
  Remainder: (a, b) =>
    of('Difference', a, of('Times', b, of('Floor', of('Plus', of('Divide', a, b), half())))),
  Round: (x, places) => {
    const scale = of('Exponentiate', integer(10), places);
    return of('Divide', of('Round', of('Times', x, scale)), scale);
  },
  If: (condition, then, otherwise) => of('Piecewise', then, condition, otherwise),
  Boole: (condition) => of('Piecewise', integer(1), condition, integer(0)),
  KroneckerDelta: (a, b) => of('Piecewise', integer(1), of('EquationEqual', a, b), integer(0)),
  Congruent: congruent,
  NotDivides: (a, b) => of('Not', of('Divides', a, b)),
  NotLess: (a, b) => of('Not', of('EquationLess', a, b)),
  NotGreater: (a, b) => of('Not', of('EquationGreat', a, b)),
  NotApprox: (a, b) => of('Not', of('EquationApprox', a, b)),
  NotSubset: (a, b) => of('Not', of('ProperSubset', a, b)),
  Superset: (a, b) => of('ProperSubset', b, a),
  SupersetEqual: (a, b) => of('Subset', b, a),
  SymmetricDifference: (a, b) => of('Union', of('SetDifference', a, b), of('SetDifference', b, a)),
  IsPrime: (n) => of('Member', n, constant('PrimeNumbers')),
  Nand: (a, b) => of('Not', of('And', a, b)),
  Nor: (a, b) => of('Not', of('Or', a, b)),
  MinusPlus: (a, b) => of('PlusMinus', a, of('Minus', b)),
  Subscript: (x, index) => of('AlgIndex', x, index),
});

/** Labels of the vocabulary, as terms that MathJSON can say. */
export const LABEL_IDIOMS = table({
  Remainder: (a, b) => of('Difference', a, of('Times', b, of('Truncate', of('Divide', a, b)))),
  Quotient: (a, b) => of('Truncate', of('Divide', a, b)),
  EuclideanModulo: (a, b) => of('Modulo', a, of('Absolute', b)),
  EuclideanQuotient: (a, b) => of('Times', of('Sign', b), of('Floor', of('Divide', a, of('Absolute', b)))),
  ArcCotangent: (x) => of('ArcTangent', of('Divide', integer(1), x)),
});

/** A principal power, written so that the engine cannot take a real root. */
export const PRINCIPAL_POWER = new Idiom((base, exponent) =>
  of('Exponential', of('Times', exponent, of('Logarithm', base))),
);
