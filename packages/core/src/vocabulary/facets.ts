/**
 * The parts of the entries that are plain data. A bundler keeps or drops a whole table, so each part that a page may
 * do without is a table of its own. The build replaces this module by its values, and takes the same parts out of the
 * files in `entries/`: see scripts/split-vocabulary.js. The source and the built package give the same entries.
 */
import { BUILT_IN } from '../registry/built-in.js';
import type { Declaration, Entry } from './entry.js';
import { STATED } from './subjects.js';

const TRAITS = ['gives', 'givesOnReals', 'keeps', 'whole'] as const;

type Traits = Pick<Declaration, (typeof TRAITS)[number]>;

const all = STATED.flatMap((subject) => Object.values(subject));
const places = STATED.flatMap((subject) =>
  Object.keys(subject).map((key) => {
    const place = BUILT_IN.findIndex(([name]) => name === key);
    if (place < 0) throw new Error(`${key} has an entry, but is not in the registry`);
    return place;
  }),
);

const traitsOf = (entry: Entry): Traits =>
  Object.fromEntries(TRAITS.filter((trait) => trait in entry).map((trait) => [trait, entry[trait]]));

/** How many of the entries, from the first, are of constants. */
export const CONSTANT_COUNT: number = Object.keys(STATED[0]!).length;

/** How far each name stands from the one before in `BUILT_IN`, which every page has already. */
export const STEPS: readonly number[] = places.map((place, i) => place - (places[i - 1] ?? 0));

export const SIGNATURES: readonly string[] = all.map(({ signature }) => signature);

/** Empty where there is none. */
export const WRITTEN_NAMES: readonly string[] = all.map(({ written = '' }) => written);

export const OTHER_TRAITS: readonly Traits[] = all.map(traitsOf);

export const MEANINGS: readonly string[] = all.map(({ meaning }) => meaning);

export const DOMAINS: readonly Entry['domain'][] = all.map(({ domain }) => domain);
