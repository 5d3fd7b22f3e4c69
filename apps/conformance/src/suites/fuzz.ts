/** A short seeded run of the fuzzer. `npm run fuzz` makes long ones. */
import assert from 'node:assert/strict';
import { describeFaults, fuzz } from '../fuzz/run.js';
import type { Context } from '../suite.js';

export async function run({ corpus, check }: Context): Promise<void> {
  // Hangs still count. Slow cases are left to the long runs, since they depend on the machine.
  const rows = await fuzz({ corpus, seed: 1, first: 0, cases: 20_000, slowSeconds: 3600 });
  for (const [target, row] of rows) {
    await check('fuzz', target, () => {
      assert(row.faults.size === 0, `\n${describeFaults(row).join('\n')}`);
      assert(row.accepted > 0, 'every case was refused, so none reached far');
    });
  }
}
