/** Each limit, on every format where it applies, in a process with a cap on its memory and its time. */
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Report } from '../limits/child.js';
import { TRIALS } from '../limits/trials.js';
import type { Context } from '../suite.js';

const CHILD = fileURLToPath(new URL('../limits/child.ts', import.meta.url));
const FLAGS = [...process.execArgv, '--max-old-space-size=512', '--expose-gc'];
// Only a hang takes this long.
const TIMEOUT = 240_000;

export async function run({ check }: Context): Promise<void> {
  for (const limit of Object.keys(TRIALS)) {
    for (let done = 0, finished = false; !finished;) {
      const child = spawnSync(process.execPath, [...FLAGS, CHILD, limit, String(done)], {
        timeout: TIMEOUT,
        encoding: 'utf8',
      });
      const reports = child.stdout
        .split('\n')
        .filter(Boolean)
        .map((line) => JSON.parse(line) as Report);
      finished = child.status === 0;
      assert(finished || reports.length % 2 === 1, `${limit} failed outside any trial: ${child.stderr}`);
      const crash = child.error?.message ?? /FATAL.*/.exec(child.stderr)?.[0] ?? child.stderr;
      for (const [index, report] of reports.entries()) {
        if (!('start' in report)) continue;
        const { failure } = (reports[index + 1] ?? { failure: crash }) as { failure: string | null };
        await check(`limits: ${limit}`, report.start, () => assert(failure === null, failure ?? ''));
        done++;
      }
    }
  }
}
