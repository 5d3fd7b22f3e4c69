import { MathBusError, type ErrorDetails } from './error.js';

/** Bounds on what one term may cost. Every reader and writer takes them among its options. */
export interface Limits {
  /** Bytes of input for one term, or characters when the input is a string. Default 1 GiB. */
  maxInputSize?: number | undefined;
  /** Nodes that a reader makes for one term. Default 16,000,000. */
  maxNodes?: number | undefined;
  /** Decimal digits in one integer, also once an exponent is multiplied out. Default 5,000,000. */
  maxIntegerDigits?: number | undefined;
  /** Nodes that a writer may add by repeating shared subterms; 8 bytes of data count as one. Default 10,000,000. */
  maxUnfoldedSize?: number | undefined;
}

const DEFAULTS: Record<keyof Limits, number> = {
  maxInputSize: 2 ** 30,
  maxNodes: 16_000_000,
  maxIntegerDigits: 5_000_000,
  maxUnfoldedSize: 10_000_000,
};

const SUBJECTS: Record<keyof Limits, string> = {
  maxInputSize: 'the input is longer than # bytes',
  maxNodes: 'the term has more than # nodes',
  maxIntegerDigits: 'a number has more than # digits',
  maxUnfoldedSize: 'writing out the shared subterms would add more than # nodes',
};

/** The caller's value for a limit, or its default. */
export function limitOf(limits: Limits | undefined, name: keyof Limits): number {
  const value = limits?.[name];
  if (value === undefined) return DEFAULTS[name];
  if (!(value >= 0)) throw new MathBusError('usage', `${name} must be a number that is 0 or more`);
  return value;
}

/** The error for input that is past a limit. It names the option. */
export function limitError(
  limits: Limits | undefined,
  name: keyof Limits,
  place?: ErrorDetails,
): MathBusError {
  const subject = SUBJECTS[name].replace('#', String(limitOf(limits, name)));
  return new MathBusError('limit', `${subject}; raise ${name} to allow it`, place);
}

/** Throws when `amount` is past a limit. */
export function checkLimit(limits: Limits | undefined, name: keyof Limits, amount: number): void {
  if (amount > limitOf(limits, name)) throw limitError(limits, name);
}
