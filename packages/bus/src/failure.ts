import { MathBusError, type Position } from '@mathbus/core';
import { escapeControls, quote } from '@mathbus/core/adapter';

/** An error as it travels. The stack and the cause stay behind. */
export interface Failure {
  readonly code: string;
  readonly reason: string;
  readonly position?: Position | undefined;
  readonly path?: readonly number[] | undefined;
}

const MAX_REASON = 2000;

/** What a caller is told of something that a service threw. */
export function toFailure(error: unknown): Failure {
  if (!(error instanceof MathBusError)) {
    return { code: 'service-failed', reason: `the service failed: ${messageOf(error).slice(0, MAX_REASON)}` };
  }
  const { code, reason, position, path } = error;
  return { code, reason: reason.slice(0, MAX_REASON), position, path };
}

/** The error for a failure from the far side, which may have sent anything. */
export function fromFailure(failure: unknown): MathBusError {
  const { code, reason, position, path } = Object(failure) as Record<string, unknown>;
  if (typeof code !== 'string' || typeof reason !== 'string') {
    return new MathBusError('service-failed', 'the service failed without saying why');
  }
  const numbers = Object.entries(Object(position) as object).filter(([, value]) => typeof value === 'number');
  return new MathBusError(escapeControls(code), escapeControls(reason), {
    position: numbers.length > 0 ? Object.fromEntries(numbers) : undefined,
    path: Array.isArray(path) && path.every(Number.isInteger) ? (path as number[]) : undefined,
  });
}

export function messageOf(error: unknown): string {
  const message: unknown = typeof error === 'object' ? (error as Partial<Error> | null)?.message : error;
  return typeof message === 'object' || message === undefined ? 'no reason was given' : String(message);
}

export function unknownService(service: string): MathBusError {
  return new MathBusError('unknown-service', `nothing on the bus serves ${quote(service)}`);
}

export function closedError(): MathBusError {
  return new MathBusError('unavailable', 'the bus is closed');
}
