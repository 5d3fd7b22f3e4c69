import type { Outcome } from '../suite.js';

/** The counts that each line of the `systems` suite has reached. */
export const PINS: Readonly<Record<string, Partial<Record<Outcome, number>>>> = {
  'systems: sympy to mathjs': { right: 444, refused: 122 },
  'systems: mathjson to mathjs': { right: 676, refused: 337, gap: 2 },
  'systems: known faults to mathjs': { right: 16, refused: 2 },
  'systems: sbml-time to mathjs': { right: 25 },
  'systems: mathjs to sympy': { right: 339, refused: 128, gap: 1 },
  'systems: mathjson to sympy': { right: 832, refused: 178, gap: 5 },
  'systems: sbml-time to sympy': { right: 25 },
  'systems: known faults to sympy': { right: 18 },
  'systems: mathjs to mathjson': { right: 334, refused: 122, gap: 1, wrong: 11 },
  'systems: sympy to mathjson': { right: 506, refused: 46, wrong: 14 },
  'systems: sbml-time to mathjson': { right: 25 },
  'systems: known faults to mathjson': { right: 15 },
};
