/** The four kinds of number, from and to the numerals that most formats share. */
import { MathBusError, quote } from '../error.js';
import { checkLimit, type Limits } from '../limits.js';
import { Node } from '../term/node.js';
import { operands } from './refusal.js';

/**
 * The exact term for a numeral: a `LongInteger` for `-12`, a `Decimal` for `1.50` or `2e-3`. Trailing zeros are
 * kept, and an exponent is never multiplied out. As neither kind has a negative zero, `-0.0` is an `IEEEFloat`.
 */
export function parseNumeral(text: string, limits?: Limits): Node {
  const [, sign, whole = '', fraction, exponent] =
    /^([+-]?)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/.exec(text) ?? [];
  const digits = whole + (fraction ?? '');
  if (digits === '') throw new MathBusError('syntax', `${quote(text)} is not a number`);
  checkLimit(limits, 'maxIntegerDigits', Math.max(digits.length, exponent?.length ?? 0));
  const value = Node.integer(digits.length < 16 ? Number(sign + digits) : BigInt(sign + digits));
  if (fraction === undefined && exponent === undefined) return value;
  if (sign === '-' && value.numberValue() === 0) return Node.float(-0);
  return Node.of('Decimal', value, Node.integer(BigInt(exponent ?? 0) - BigInt(fraction?.length ?? 0)));
}

/** A `Rational`, with the sign moved to the numerator. It is not reduced. */
export function rational(numerator: bigint, denominator: bigint): Node {
  if (denominator === 0n) throw new MathBusError('invalid-term', 'a Rational cannot have the denominator 0');
  const sign = denominator < 0n ? -1n : 1n;
  return Node.of('Rational', Node.integer(sign * numerator), Node.integer(sign * denominator));
}

/**
 * The numeral of a `LongInteger`, a `Decimal` or an `IEEEFloat`, as in JSON: `-12`, `1.50`, `2e-30`. A `Decimal`
 * reads back through `parseNumeral` as itself. A float has the fewest digits that tell it from its neighbours,
 * or is `NaN`, `Infinity`, `-Infinity` or `-0`.
 */
export function numeral(term: Node): string {
  const label = term.labelName();
  if (label === 'IEEEFloat') return Object.is(term.floatValue(), -0) ? '-0' : String(term.floatValue());
  if (label !== 'Decimal') {
    const value = term.numberValue();
    return String(Number.isSafeInteger(value) ? value : term.integerValue());
  }
  const [value, exponent] = integerPair(term);
  const sign = value < 0n ? '-' : '';
  const digits = String(value < 0n ? -value : value);
  const leading = exponent + BigInt(digits.length - 1);
  if (exponent >= 0n || leading < -7n) {
    return `${sign}${digits[0]}${digits.length > 1 ? '.' : ''}${digits.slice(1)}e${leading}`;
  }
  const point = Number(exponent);
  const padded = digits.padStart(1 - point, '0');
  return `${sign}${padded.slice(0, point)}.${padded.slice(point)}`;
}

/**
 * The numerator and positive denominator of a number of any kind, not reduced. A finite float counts as its
 * `numeral`, so 0.1 is one tenth. Gives undefined for any other term.
 */
export function fractionOf(
  term: Node,
  limits?: Limits,
): [numerator: bigint, denominator: bigint] | undefined {
  switch (term.labelName()) {
    case 'LongInteger':
      return [term.integerValue(), 1n];
    case 'IEEEFloat':
      return Number.isFinite(term.floatValue())
        ? fractionOf(parseNumeral(String(term.floatValue())))
        : undefined;
    case 'Rational': {
      const pair = integerPair(term);
      if (pair[1] > 0n) return pair;
      throw new MathBusError('invalid-term', 'the denominator of a Rational must be positive', { term });
    }
    case 'Decimal': {
      const [value, exponent] = integerPair(term);
      checkLimit(limits, 'maxIntegerDigits', Math.abs(Number(exponent)));
      return exponent < 0n ? [value, 10n ** -exponent] : [value * 10n ** exponent, 1n];
    }
    default:
      return undefined;
  }
}

function integerPair(term: Node): [bigint, bigint] {
  const [first, second] = operands(term, 2);
  return [first!.integerValue(), second!.integerValue()];
}
