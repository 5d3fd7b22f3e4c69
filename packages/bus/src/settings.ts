import { MathBusError } from '@mathbus/core';
import { quote } from '@mathbus/core/adapter';

const LONGEST_TIMER = 2 ** 31 - 1;

/** A name is also part of a NATS subject, so every transport refuses those that NATS would misread. */
export function checkServiceName(name: string): void {
  if (typeof name === 'string' && name.length <= 200 && /^[\w-]+(\.[\w-]+)*$/.test(name)) return;
  const rule = 'use up to 200 letters, digits, _ and -, with dots between words';
  throw new MathBusError('usage', `${quote(String(name))} is not a service name: ${rule}`);
}

/** The value of an option that is an amount, which may be Infinity. */
export function amount(name: string, value: number): number {
  if (typeof value === 'number' && value > 0) return value;
  throw new MathBusError('usage', `${name} must be a number above 0`);
}

/** The value of an option that is a count. */
export function count(name: string, value: number, least: number): number {
  if (Number.isInteger(value) && value >= least) return value;
  throw new MathBusError('usage', `${name} must be a whole number that is ${least} or more`);
}

/** `setTimeout`, except that a delay too long for it means never, not at once. */
export function after(delay: number, action: () => void): ReturnType<typeof setTimeout> | undefined {
  return delay > LONGEST_TIMER ? undefined : setTimeout(action, delay);
}
