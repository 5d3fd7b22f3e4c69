import type { Context } from './suite.js';

const FAILURES_SHOWN = 10;

/** Counts passes and failures by source, and prints them as a table. */
export class Tally {
  readonly #rows = new Map<string, { passed: number; failed: number }>();

  readonly check: Context['check'] = async (source, id, test) => {
    try {
      await test();
      this.#count(source, 'passed');
    } catch (error) {
      this.fail(source, id, error);
    }
  };

  fail(source: string, id: string, error: unknown): void {
    if (this.#count(source, 'failed') > FAILURES_SHOWN) return;
    console.error(`FAILED ${source}, ${id}: ${String(error).slice(0, 1500)}`);
  }

  #count(source: string, outcome: 'passed' | 'failed'): number {
    const row = this.#rows.get(source) ?? { passed: 0, failed: 0 };
    this.#rows.set(source, row);
    return ++row[outcome];
  }

  /** Prints the table and its totals, and sets the exit status. A run that checked nothing has failed. */
  finish(name: string): void {
    const width = Math.max(6, ...Array.from(this.#rows.keys(), (source) => source.length));
    const total = { passed: 0, failed: 0 };
    console.log(`${'Source'.padEnd(width)}  Passed  Failed`);
    for (const [source, { passed, failed }] of this.#rows) {
      console.log(`${source.padEnd(width)}${String(passed).padStart(8)}${String(failed).padStart(8)}`);
      total.passed += passed;
      total.failed += failed;
    }
    console.log(`${name}: ${total.passed} passed, ${total.failed} failed`);
    process.exitCode = total.failed > 0 || total.passed === 0 ? 1 : 0;
  }
}
