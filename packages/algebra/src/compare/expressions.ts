/** Compares two formulas whose values are numbers. */
import type { Node } from '@mathbus/core';
import { declarationOf } from '@mathbus/core/vocabulary';
import { canJump, nearThresholds } from './near-thresholds.js';
import { im, re, Scalars } from './numeric/complex.js';
import { DOUBLES } from './numeric/floats.js';
import { resolve, type Resolved, type Scale } from './numeric/precision.js';
import { errorOf, isClear, Reals, type Real } from './numeric/reals.js';
import { run, type Point } from './numeric/run.js';
import { attempt, Stop, UNCLEAR, UNDEFINED } from './numeric/stop.js';
import type { Step, Value } from './numeric/tape.js';
import { thresholdsOf } from './numeric/thresholds.js';
import type { Settings } from './options.js';
import { Pair } from './pair.js';
import { countOfPoints, FIRST_POINTS, pointAt, type ExactPoint } from './points.js';
import { same, unknown, type Comparison } from './verdict.js';

const FEWEST_POINTS = 6;
const WANTED_POINTS = 12;
const MOST_POINTS = 300;
/** Where the numbers in a formula span more digits than this, doubles could hide a part of it. */
const WIDEST_FOR_DOUBLES = 6;
/** Exact powers of sample values grow long, and cost more than they tell. */
const LONGEST_AT_POINT = 500;
/** A point that needs more digits than this to show rough agreement is passed over. */
const ROUGH_DIGITS = 150;

export function compareExpressions(first: Node, second: Node, settings: Settings): Comparison {
  const pair = new Pair(first, second, settings);
  const result =
    pair.a === pair.b
      ? same(true, 'they are the same formula')
      : pair.names.length > 0
        ? new Sampling(pair).verdict()
        : compareNumbers(pair);
  const forComplex = ['Conjugate', 'RealPart', 'ImaginaryPart', 'Argument'].some((label) =>
    pair.labels.has(label),
  );
  if (
    result.verdict === 'same' &&
    forComplex &&
    pair.overReals &&
    pair.names.some((name) => !settings.domains.has(name))
  )
    return unknown('they agree for real numbers but seem meant for complex ones; give each variable a kind');
  return result;
}

/** Whether a − b is 0 by the rules of arithmetic alone, which hold for finite numbers. */
function isIdentity({ a, b, polynomials, tape }: Pair): boolean {
  const isNumber = ({ label, node }: Step): boolean =>
    !/Infinity|NotANumber|OrderTerm|AlgIntegral|PlusMinus|Limit|Unit|String/.test(label) &&
    !/^(?:set|vector|matrix|collection|function)$/.test(declarationOf(node)?.gives ?? '');
  if (!tape.steps.every(isNumber)) return false;
  return attempt(() => polynomials.difference(polynomials.of(a), polynomials.of(b)).size) === 0;
}

const BY_ALGEBRA = same(true, 'their difference is 0 by algebra');

function valuesAt({ a, b }: Pair, s: Scalars, point: Point): [Value, Value] | Stop {
  const x = run(a, s, point);
  if (x === UNDEFINED) return x;
  const y = run(b, s, point);
  if (y === UNDEFINED || (y instanceof Stop && x === UNCLEAR)) return y;
  return x instanceof Stop ? x : y instanceof Stop ? y : [x, y];
}

/** Whether the errors of two values are large enough to explain their difference. */
function seemEqual(s: Scalars, [x, y]: [Value, Value]): boolean {
  if (typeof x !== 'object' || typeof y !== 'object') return x === y;
  const gap = s.subtract(x, y);
  return !isClear(re(gap)) && !isClear(im(gap));
}

/** Whether the error in two values leaves several digits that agree. */
function roughlyAgree(s: Scalars, [x, y]: [Value, Value]): boolean {
  if (typeof x !== 'object' || typeof y !== 'object') return x === y;
  const gap = s.subtract(x, y);
  if (isClear(re(gap)) || isClear(im(gap))) return false;
  return Math.max(errorOf(re(gap)), errorOf(im(gap))) < Math.max(re(x).size, im(x).size, -2) - 7;
}

/** Functions that take long with many digits, and have no exact value for a witness. */
const COSTLY = /^(?:Sine|Cosine|Tangent|Exponential|Logarithm)$/;

/** Whether doubles give two values to more digits than a witness shows, and the first few of those differ. */
function arePlainlyApart({ settings, tape }: Pair, s: Scalars, [x, y]: [Value, Value]): boolean {
  if (settings.tolerance || typeof x !== 'object' || typeof y !== 'object') return false;
  if (x !== re(x) || y !== re(y) || !tape.steps.some(({ label, varies }) => varies && COSTLY.test(label)))
    return false;
  const isSharp = (z: Real): boolean => isClear(z) && errorOf(z) < z.size - 12;
  return [x, y].map(re).every(isSharp) && re(s.subtract(x, y)).size > Math.max(re(x).size, re(y).size) - 4;
}

/** The verdict if they differ at a point. With `rough`, agreement to several digits is enough. */
function check(
  pair: Pair,
  point: Point,
  rough: boolean,
  scale?: Scale,
): Resolved<Comparison | undefined> | Stop {
  const work = (reals: Reals): Comparison | undefined => {
    const s = new Scalars(reals, pair.overReals);
    if (point.size > 0) reals.longestExact = LONGEST_AT_POINT;
    const values = valuesAt(pair, s, point);
    if (values instanceof Stop) throw values;
    const [x, y] = values;
    if (rough && roughlyAgree(s, values)) return undefined;
    const differ = typeof x === 'object' && typeof y === 'object' ? pair.areApart(s, x, y) : x !== y;
    return differ ? pair.differentAt(s, point, x, y) : undefined;
  };
  return resolve(pair.settings.budget, pair.margin, work, scale, rough ? ROUGH_DIGITS : Infinity);
}

function compareNumbers(pair: Pair): Comparison {
  const result = check(pair, new Map(), false);
  if (result instanceof Stop)
    return result !== UNDEFINED && isIdentity(pair) ? BY_ALGEBRA : unknown(result.message);
  if (result.value) return result.value;
  if (pair.settings.tolerance) return same(result.places === undefined, 'they are within the tolerance');
  if (result.places === undefined) return same(true, 'they are the same number');
  return isIdentity(pair) ? BY_ALGEBRA : same(false, `they agree to ${result.places} decimal places`);
}

/** The points on one side of every corner. There each formula is one smooth function. */
interface Region {
  /** Those at which the formulas agree roughly. */
  readonly points: { point: ExactPoint; scale: Scale; width: number }[];
  failure?: Stop;
}

/** Tries many points in doubles, and then one of each region with as many digits as it takes. */
class Sampling {
  readonly #fast: Scalars;
  readonly #regions = new Map<string, Region>();
  readonly #tried = new Set<string>();
  readonly #postponed: { point: ExactPoint; region: Region; sides: string }[] = [];
  #corners: readonly Step[] = [];
  #agreeing = 0;
  #lack: Stop | undefined;

  constructor(readonly pair: Pair) {
    this.#fast = new Scalars(new Reals(DOUBLES, pair.settings.budget), pair.overReals);
    this.#fast.reals.longestExact = LONGEST_AT_POINT / 10;
  }

  verdict(): Comparison {
    const { pair } = this;
    const { names, settings } = pair;
    const pointOf = (i: number): ExactPoint => pointAt(i, names, settings.domains);
    const opening = this.#try(pointOf(0));
    if (opening) return opening;
    const isProved = isIdentity(pair);
    if (isProved && (this.#agreeing > 0 || this.#lack)) return BY_ALGEBRA;
    const thresholds = thresholdsOf(pair.tape, [pair.a, pair.b]);
    this.#corners = thresholds.corners;
    if (this.#corners.length > 0) this.#forget();
    for (let i = 0; i < FIRST_POINTS || (i < MOST_POINTS && this.#agreeing < WANTED_POINTS); i++) {
      const found = this.#try(pointOf(i));
      if (found) return found;
      if (isProved && this.#agreeing > 0) return BY_ALGEBRA;
      if (i > FIRST_POINTS && this.#agreeing === 0 && (this.#lack ?? this.#postponed.length > WANTED_POINTS))
        break;
    }
    const best = [...this.#regions.values()]
      .flatMap(({ points }) => points.slice(0, 1))
      .map(({ point }) => point);
    const bases = [...best.slice(0, 2), pointOf(0), pointOf(FIRST_POINTS - 6)];
    for (const point of nearThresholds(pair, this.#fast, thresholds, bases, this.#agreeing < WANTED_POINTS)) {
      const found = this.#try(point);
      if (found) return found;
    }
    const late = this.#catchUp();
    if (late) return late;
    if (isProved && this.#agreeing > 0) return BY_ALGEBRA;
    if (this.#agreeing < Math.min(FEWEST_POINTS, countOfPoints(names, settings.domains)))
      return unknown(
        this.#lack?.message ?? `both have a value at only ${this.#agreeing} of the points tried`,
      );
    return this.#confirm();
  }

  #forget(): void {
    this.#regions.clear();
    this.#tried.clear();
    this.#postponed.length = 0;
    this.#agreeing = 0;
  }

  /** Gives the verdict if the formulas differ at the point. */
  #try(point: ExactPoint): Comparison | undefined {
    const key = [...point.values()].join();
    if (this.#tried.has(key)) return undefined;
    this.#tried.add(key);
    const [{ pair }, s] = [this, this.#fast];
    const rounded = new Map(
      [...point].map(([name, x]) => [name, x.isWhole || x.length > 200 ? x : s.reals.ball(x)]),
    );
    s.reals.largest = s.reals.smallest = 0;
    const values = valuesAt(pair, s, rounded);
    if (values === UNDEFINED) return undefined;
    const scale = { largest: s.reals.largest, smallest: s.reals.smallest };
    const sides = this.#corners.map((corner) => sideOf(s, run(corner, s, rounded))).join('');
    let region = this.#regions.get(sides);
    if (!region) this.#regions.set(sides, (region = { points: [] }));
    if (values === UNCLEAR) this.#postponed.push({ point, region, sides });
    else if (values instanceof Stop) this.#lack = region.failure = values;
    else if (attempt(() => roughlyAgree(s, values)) === true) this.#count(region, point, scale);
    else if (attempt(() => seemEqual(s, values)) === true) this.#postponed.push({ point, region, sides });
    else if (arePlainlyApart(pair, s, values)) return pair.differentAt(s, point, ...values);
    else return this.#retry(point, region);
    return undefined;
  }

  #count({ points }: Region, point: ExactPoint, scale: Scale): void {
    points.push({ point, scale, width: scale.largest - scale.smallest });
    this.#agreeing++;
  }

  /** Tries a point with more digits than doubles have. */
  #retry(point: ExactPoint, region: Region): Comparison | undefined {
    const result = check(this.pair, point, true);
    if (result === UNDEFINED) return undefined;
    if (result instanceof Stop) this.#lack = region.failure = result;
    else if (result.value) return result.value;
    else this.#count(region, point, result.scale);
    return undefined;
  }

  /** Goes back to the points that doubles left unclear, where their regions have no better ones or a value may jump. */
  #catchUp(): Comparison | undefined {
    const mayJump = canJump(this.pair);
    for (const { point, region, sides } of this.#postponed.splice(0)) {
      const isBare = region.points.length === 0 && !sides.includes('0');
      const found = (mayJump || isBare || this.#agreeing < FEWEST_POINTS) && this.#retry(point, region);
      if (found) return found;
    }
    return undefined;
  }

  #confirm(): Comparison {
    const { pair } = this;
    let doubt: Stop | undefined;
    let isConfirmed = false;
    const hasExtremes = pair.tape.steps.some(
      ({ varies, value, literal }) =>
        !varies && Math.max(literal?.length ?? 0, extentOf(value)) > WIDEST_FOR_DOUBLES - 2,
    );
    for (const [sides, { points, failure }] of [...this.#regions].sort(
      ([, x], [, y]) => y.points.length - x.points.length,
    )) {
      // At small integers two formulas are too likely to agree by chance.
      const rank = ({ point, width }: Region['points'][number]): number =>
        width + ([...point.values()].some((x) => x.isWhole) ? 3 : 0);
      const [best] = points.toSorted((x, y) => rank(x) - rank(y));
      if (!best) doubt ??= /[0?]/.test(sides) ? undefined : failure;
      if (
        !best ||
        (isConfirmed && !hasExtremes && (sides.includes('?') || best.width < 2 * WIDEST_FOR_DOUBLES))
      )
        continue;
      const result = check(pair, best.point, false, best.scale);
      if (result instanceof Stop) doubt ??= result;
      else if (result.value) return result.value;
      isConfirmed = true;
    }
    if (doubt) return unknown(doubt.message);
    return same(
      false,
      `they agree${pair.settings.tolerance ? ' within the tolerance' : ''} at ${this.#agreeing} points`,
    );
  }
}

/** How many digits a value is from 1, either way. */
function extentOf(value: Value | Stop | undefined): number {
  if (value === UNCLEAR) return Infinity;
  return typeof value === 'object' && !(value instanceof Stop) && isClear(re(value))
    ? Math.abs(re(value).size)
    : 0;
}

function sideOf(s: Scalars, value: Value | Stop): string {
  if (typeof value !== 'object' || value instanceof Stop) return '?';
  return !isClear(re(value)) ? '0' : s.reals.sign(re(value)) < 0 ? '-' : '+';
}
