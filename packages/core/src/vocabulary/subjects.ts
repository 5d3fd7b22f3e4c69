/** The entries as their files state them. Once built they hold only their rules: facets.ts says why. */
import { arithmetic } from './entries/arithmetic.js';
import { calculus } from './entries/calculus.js';
import { collections } from './entries/collections.js';
import { constants } from './entries/constants.js';
import { counting } from './entries/counting.js';
import { elementary } from './entries/elementary.js';
import { functions } from './entries/functions.js';
import { logic } from './entries/logic.js';
import { matrices } from './entries/matrices.js';
import { numberTheory } from './entries/number-theory.js';
import { polynomials } from './entries/polynomials.js';
import { programs } from './entries/programs.js';
import { rounding } from './entries/rounding.js';
import { sets } from './entries/sets.js';
import { special } from './entries/special.js';
import { statistics } from './entries/statistics.js';
import type { Entry } from './entry.js';

const SUBJECTS = [
  arithmetic,
  rounding,
  logic,
  elementary,
  counting,
  numberTheory,
  special,
  polynomials,
  statistics,
  collections,
  sets,
  matrices,
  calculus,
  functions,
  programs,
] as const;

type Merged<Parts> = Parts extends readonly [infer First, ...infer Rest] ? First & Merged<Rest> : unknown;

/** The entry of each function, as a type, from which the builders get theirs. */
export type Functions = Merged<typeof SUBJECTS>;

/** The constants, and then the functions. Each facet is in this order. */
export const STATED: readonly Readonly<Record<string, Entry>>[] = [constants, ...SUBJECTS];
