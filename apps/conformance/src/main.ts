/** Runs the suites on a corpus folder, and prints a table of passes per source. */
import { existsSync, readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Context, Suite } from './suite.js';

const FAILURES_SHOWN = 10;

const suites = readdirSync(new URL('suites', import.meta.url)).map((file) => file.replace(/\.ts$/, ''));
const [folder, ...chosen] = process.argv.slice(2);
if (folder === undefined || !existsSync(folder) || chosen.some((name) => !suites.includes(name))) {
  console.error(`Usage: npm run conformance -- CORPUS_FOLDER [SUITE...]\nSuites: ${suites.join(', ')}`);
  process.exit(2);
}

const table = new Map<string, { passed: number; failed: number }>();

function count(source: string, outcome: 'passed' | 'failed'): number {
  const row = table.get(source) ?? { passed: 0, failed: 0 };
  table.set(source, row);
  return ++row[outcome];
}

function fail(source: string, id: string, error: unknown): void {
  if (count(source, 'failed') > FAILURES_SHOWN) return;
  console.error(`FAILED ${source}, ${id}: ${String(error).slice(0, 600)}`);
}

const context: Context = {
  corpus: resolve(folder),
  async check(source, id, test) {
    try {
      await test();
      count(source, 'passed');
    } catch (error) {
      fail(source, id, error);
    }
  },
};

for (const name of chosen.length > 0 ? chosen : suites) {
  try {
    await ((await import(`./suites/${name}.ts`)) as Suite).run(context);
  } catch (error) {
    fail(`suite ${name}`, 'outside any case', error);
  }
}

const width = Math.max(6, ...Array.from(table.keys(), (source) => source.length));
const total = { passed: 0, failed: 0 };
console.log(`${'Source'.padEnd(width)}  Passed  Failed`);
for (const [source, { passed, failed }] of table) {
  console.log(`${source.padEnd(width)}${String(passed).padStart(8)}${String(failed).padStart(8)}`);
  total.passed += passed;
  total.failed += failed;
}
console.log(`conformance: ${total.passed} passed, ${total.failed} failed`);
process.exitCode = total.failed > 0 || total.passed === 0 ? 1 : 0;
