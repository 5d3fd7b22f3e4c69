/** Every function of the vocabulary has its stated value in each system, and after a trip through each format. */
import assert from 'node:assert/strict';
import { GAPS } from '../algebra/gaps.js';
import { trials } from '../algebra/trials.js';
import type { Context } from '../suite.js';

export async function run({ check }: Context): Promise<void> {
  const unused = new Set(GAPS);
  for (const { route, sample, judge } of await trials()) {
    const pin = GAPS.find((gap) => gap.route === route && gap.covers(sample));
    if (pin) unused.delete(pin);
    await check(`functions: ${route}${pin ? `, known to be ${pin.kind}` : ''}`, sample.id, () => {
      const [kind, seen] = judge() ?? [];
      assert(
        kind === pin?.kind,
        kind ? `${kind}: ${seen}` : `is no longer ${pin?.kind}; take it out of gaps.ts`,
      );
    });
  }
  await check('functions: list of known gaps', 'each is of a sample', () =>
    assert.deepEqual(
      Array.from(unused, ({ route, pattern }) => `${route}: ${pattern}`),
      [],
    ),
  );
}
