import { MathBusError, stripAttributes, type Node } from '@mathbus/core';

/** A term on one line and without attributes, with bare variables and integers, and `#` before constants. */
export function brief(term: Node): string {
  return String(stripAttributes(term))
    .replace(/\s+/g, ' ')
    .replace(/\(AlgVariable '([^']*)'\)/g, '$1')
    .replace(/\(LongInteger (-?\d+)\)/g, '$1')
    .replace(/\(AlgConstant '(\w*)'\)/g, '#$1');
}

/** The lines of a table of examples, each split at `=>>`. */
export function examples(text: string): [string, string][] {
  const lines = text.trim().split('\n');
  return lines.map((line) => line.split('=>>').map((part) => part.trim()) as [string, string]);
}

/** What `work` throws, unless that is a `MathBusError`. */
export function crashOf(work: () => unknown): unknown {
  try {
    work();
    return undefined;
  } catch (error) {
    return error instanceof MathBusError ? undefined : error;
  }
}
