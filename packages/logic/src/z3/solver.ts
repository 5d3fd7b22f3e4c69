import { MathBusError } from '@mathbus/core';
import { escapeControls } from '@mathbus/core/adapter';
import type { Context, Solver } from 'z3-solver';

/** `z3-solver` passes text on a stack of 20 MB, and does not survive overflowing it. */
const LONGEST_SCRIPT = 16_000_000;

/** Gives a solver the commands of a script. */
export function load<Name extends string>(solver: Solver<Name>, lines: readonly string[]): void {
  const text = lines.join('\n');
  if (new TextEncoder().encode(text).length > LONGEST_SCRIPT)
    throw new MathBusError('limit', `z3-solver cannot take a problem of more than ${LONGEST_SCRIPT} bytes`);
  try {
    solver.fromString(text);
  } catch (cause) {
    throw failure(cause);
  }
}

/** Z3's own complaint, without its place in a text that the caller never saw. */
export function failure(cause: unknown): MathBusError {
  if (cause instanceof MathBusError) return cause;
  if (cause instanceof RangeError)
    return new MathBusError('limit', 'the term is nested too deeply for Z3', { cause });
  const message = cause instanceof Error ? cause.message : String(cause);
  const reason = /\(error "(?:line \d+ column \d+: )?([^\n]*?)(?:"\))?$/m.exec(message)?.[1] ?? message;
  return new MathBusError('invalid-term', `Z3 refuses the term: ${escapeControls(reason.slice(0, 300))}`, {
    cause,
  });
}

/** Gives `work` a solver, and frees it at once: the garbage collector might do so while Z3 is busy on another thread. */
export function withSolver<Name extends string, T>(
  context: Context<Name>,
  work: (solver: Solver<Name>) => T,
): T {
  const solver = new context.Solver();
  try {
    return work(solver);
  } catch (cause) {
    throw failure(cause);
  } finally {
    solver.release();
  }
}
