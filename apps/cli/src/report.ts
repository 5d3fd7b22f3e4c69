/** Messages on standard error: one line each, with the place first and never a stack trace. */
import { getSystemErrorMap } from 'node:util';
import { MathBusError } from '@mathbus/core';
import { escapeControls } from '@mathbus/core/adapter';
import { withFlagNames } from './flags.js';
import { clearProgress } from './progress.js';

/** Where a term came from. */
export interface Place {
  readonly file: string;
  /** Its line, when each line is read alone. */
  readonly line?: number | undefined;
}

/** An error together with the file that it concerns. */
class PlacedError extends Error {
  constructor(
    readonly place: Place,
    cause: unknown,
  ) {
    super(place.file, { cause });
  }
}

/** Ties an error to a place, unless it has one. */
export function placed(error: unknown, place: Place): PlacedError {
  return error instanceof PlacedError ? error : new PlacedError(place, error);
}

/** Prints a line that is not a failure. */
export function warn(message: string): void {
  clearProgress();
  process.stderr.write(`mathbus: ${escapeControls(withFlagNames(message))}\n`);
}

/** Prints an error, and makes the exit status say so. */
export function report(error: unknown): void {
  const [place, cause] = error instanceof PlacedError ? [error.place, error.cause] : [undefined, error];
  const usage = cause instanceof MathBusError && cause.code === 'usage';
  process.exitCode = usage ? 2 : 1;
  warn(describe(cause, place));
}

function describe(error: unknown, place: Place | undefined): string {
  if (!place) return reasonOf(error);
  const position = error instanceof MathBusError ? error.position : undefined;
  const numbers = [place.line ?? position?.line, position?.column].filter((number) => number !== undefined);
  const reason = position?.line === undefined ? reasonOf(error) : (error as MathBusError).reason;
  return `${[place.file, ...numbers].join(':')}: ${reason}`;
}

function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  // Node's own message repeats the path, which may be that of a temporary file.
  const { errno } = error as NodeJS.ErrnoException;
  const [code, meaning] = (errno !== undefined && getSystemErrorMap().get(errno)) || [];
  return meaning ? `${meaning} (${code})` : error.message;
}
