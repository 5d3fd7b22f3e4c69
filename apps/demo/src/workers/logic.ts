import { Node } from '@mathbus/core';
import { z3Adapter } from '@mathbus/logic/z3';
import { record } from '../records.js';
import type { Line, Services } from './line.js';

export function services(line: Line): Services<'logic'> {
  const solver = line.library('Z3', async (report) => {
    const { loadZ3 } = await import('./z3.js');
    return z3Adapter(await loadZ3(report));
  });
  return {
    /** Looks for values that make a claim false. */
    async refute(claim) {
      const result = await (await solver()).check(Node.of('Not', claim));
      const reason = result.status === 'unknown' ? result.reason : undefined;
      return record({ status: result.status, model: result.model, reason });
    },
  };
}
