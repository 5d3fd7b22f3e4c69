/** Values as `corpus/functions/` states them, and when two of them are the same. */

/** A value in JSON. What is not finite is text: `NaN`, `Infinity`, `-Infinity`, or `zoo` for complex infinity. */
export type Value =
  | boolean
  | number
  | string
  | { readonly re: number; readonly im: number }
  | { readonly si: number; readonly unit: string }
  | { readonly set: readonly Value[] }
  | readonly Value[];

/** The values of a formula's variables. */
export type Point = Readonly<Record<string, number | boolean | number[]>>;

const TOLERANCE = 1e-9;
/** The error allowed as a share of the value, so that 1e-19 is not taken for 0. */
const RATIO_TOLERANCE = 1e-6;

/** The value of a complex number, whose parts need not be finite. */
export function numberValue(re: number, im = 0): Value {
  if (Number.isNaN(re) && !(Math.abs(im) === Infinity)) return 'NaN';
  if (im === 0) return Number.isFinite(re) ? re : String(re);
  return Number.isFinite(re) && Number.isFinite(im) ? { re, im } : Number.isNaN(im) ? 'NaN' : 'zoo';
}

/**
 * Whether a value is the expected one. Systems differ in what they have, so a truth value is also 1 or 0, a vector
 * may be one column, a set may be a list in any order, and complex infinity may be either real one.
 */
export function sameValue(actual: Value, expected: Value): boolean {
  if (isList(expected)) {
    if (!isList(actual) || actual.length !== expected.length) return false;
    return expected.every((item, i) => sameValue(actual[i]!, item) || isColumnEntry(actual[i]!, item));
  }
  if (typeof expected === 'string') return actual === expected || (expected === 'zoo' && isInfinite(actual));
  if (typeof expected === 'object' && 'set' in expected) {
    const members = isList(actual) ? actual : typeof actual === 'object' && 'set' in actual && actual.set;
    if (!members || members.length !== expected.set.length) return false;
    return expected.set.every((wanted) => members.some((member) => sameValue(member, wanted)));
  }
  if (typeof expected === 'object' && 'si' in expected && typeof actual === 'object' && 'si' in actual)
    return actual.unit === expected.unit && sameValue(actual.si, expected.si);
  const [found, wanted] = [partsOf(actual), partsOf(expected)];
  if (!found || !wanted) return false;
  const size = Math.hypot(...wanted);
  const error = Math.hypot(found[0] - wanted[0], found[1] - wanted[1]);
  return error <= TOLERANCE * Math.max(1, size) && (size === 0 || error <= RATIO_TOLERANCE * size);
}

function isList(value: Value): value is readonly Value[] {
  return Array.isArray(value);
}

function isColumnEntry(row: Value, entry: Value): boolean {
  return !isList(entry) && isList(row) && row.length === 1 && sameValue(row[0]!, entry);
}

function isInfinite(value: Value): boolean {
  return value === 'Infinity' || value === '-Infinity';
}

export function partsOf(value: Value): [re: number, im: number] | undefined {
  if (typeof value !== 'object') return typeof value === 'string' ? undefined : [Number(value), 0];
  if ('re' in value) return [value.re, value.im];
  return 'si' in value && value.unit === '' ? [value.si, 0] : undefined;
}
