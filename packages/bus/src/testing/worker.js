import { setTimeout } from 'node:timers/promises';
import { parentPort } from 'node:worker_threads';
import { Node } from '@mathbus/core';
import { portBus } from '../../dist/index.js';

await setTimeout(50);
const bus = portBus(parentPort);
await bus.serve('double', (term) => Node.integer(2n * term.integerValue()));
await bus.serve('stuck', () => new Promise(() => {}));
