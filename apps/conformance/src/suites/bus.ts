/** The bus against a real nats-server on loopback, which each case starts for itself. */
import type { Bus, BusOptions } from '@mathbus/bus';
import { access } from '../bus/access.js';
import { withCluster } from '../bus/cluster.js';
import { commands } from '../bus/commands.js';
import { delivery } from '../bus/delivery.js';
import type { Context } from '../suite.js';

/** The tests that the package runs on its other transports. They are not part of what it publishes. */
const CONTRACT = new URL('../../../../packages/bus/src/testing/contract.ts', import.meta.url);

interface Contract {
  contract(connect: (options: BusOptions) => Promise<Bus[]>): [string, () => Promise<void>][];
}

export async function run({ check }: Context): Promise<void> {
  const { contract } = (await import(CONTRACT.href)) as Contract;
  await withCluster('', async (cluster) => {
    const cases = contract((options) => Promise.all([cluster.connect(options), cluster.connect(options)]));
    for (const [name, test] of cases) await check('bus: contract on NATS', name, test);
  });
  for (const [group, cases] of Object.entries({ delivery, access, commands })) {
    for (const [name, test] of Object.entries(cases)) await check(`bus: ${group}`, name, test);
  }
}
