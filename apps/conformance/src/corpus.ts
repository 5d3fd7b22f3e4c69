import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The rows of a JSON Lines file. A file with none is a failure. */
export function readRows<Row>(...path: string[]): Row[] {
  const lines = readFileSync(join(...path), 'utf8').split('\n');
  const rows = lines.filter((line) => line.trim() !== '').map((line) => JSON.parse(line) as Row);
  assert(rows.length > 0, `${join(...path)} has no rows`);
  return rows;
}

/** The paths of the files in a folder whose names match. Finding none is a failure. */
export function listFiles(folder: string, pattern: RegExp): string[] {
  const names = readdirSync(folder).filter((name) => pattern.test(name));
  assert(names.length > 0, `${folder} has no file that matches ${pattern}`);
  return names.sort().map((name) => join(folder, name));
}

/** A formula, with its value at a point where that is known. */
export interface MeaningRow {
  readonly id: string;
  readonly format: string;
  readonly text: string;
  readonly at?: Record<string, number>;
  readonly value?: number | boolean;
  /** The file that it came from, such as `meaning/pitfalls.jsonl`. */
  readonly source: string;
}

/** Every row of every file in `meaning/`. */
export function meaningRows(corpus: string): MeaningRow[] {
  return listFiles(join(corpus, 'meaning'), /\.jsonl$/).flatMap((file) =>
    readRows<MeaningRow>(file).map((row) => ({ ...row, source: file.slice(file.lastIndexOf('meaning')) })),
  );
}

/** Throws unless a value is the expected one, to within `tolerance` × max(1, |expected|). */
export function assertAgrees(actual: unknown, expected: number | boolean, tolerance = 1e-9): void {
  const close =
    typeof actual === 'number' &&
    typeof expected === 'number' &&
    Math.abs(actual - expected) <= tolerance * Math.max(1, Math.abs(expected));
  assert(close || actual === expected, `expected ${expected}, got ${String(actual)}`);
}
