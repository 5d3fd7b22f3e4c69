/** Runs the trials of one limit from a given one on, and prints a line before and after each. */
import { writeSync } from 'node:fs';
import { TRIALS } from './trials.js';

/** A line of the output. A trial that has started and not ended took the process with it. */
export type Report = { readonly start: string } | { readonly failure: string | null };

// The cap on the heap does not count typed arrays.
const MOST_BUFFER_BYTES = 2 ** 27;

const report = (line: Report): number => writeSync(1, `${JSON.stringify(line)}\n`);
const [limit, first] = process.argv.slice(2);

for (const [id, run] of TRIALS[limit!]!().slice(Number(first))) {
  report({ start: id });
  try {
    await run();
    const { arrayBuffers } = process.memoryUsage();
    report({
      failure: arrayBuffers > MOST_BUFFER_BYTES ? `it allocated ${arrayBuffers} bytes of arrays` : null,
    });
  } catch (error) {
    report({ failure: String(error).slice(0, 500) });
  }
}
