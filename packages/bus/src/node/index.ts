import { availableParallelism } from 'node:os';
import { pathToFileURL } from 'node:url';
import { timeoutOf, TransportBus } from '../bus.js';
import { amount, count } from '../settings.js';
import type { Bus, BusOptions, Handler } from '../types.js';
import type { Setup } from './messages.js';
import { Pool } from './pool.js';
import { PoolWorker } from './worker.js';

/** What a pool's module exports as `services`. A loader runs once in each worker, outside the limits. */
export type ServiceLoaders = Readonly<Record<string, () => Handler | Promise<Handler>>>;

/** What `poolBus` accepts. */
export interface PoolOptions extends BusOptions {
  /** Requests that run at once. Default: the number of cores. */
  workers?: number | undefined;
  /** Requests that may wait for a worker. Any more fail with `busy`. Default 256. */
  maxQueue?: number | undefined;
  /** Milliseconds that one request may run, or Infinity. Default 10,000. */
  timeLimit?: number | undefined;
  /** MiB of memory that one request may add to its worker, or Infinity. Default 512. */
  memoryLimit?: number | undefined;
}

/**
 * A bus to the `services` that a module exports, for requests that are not trusted. Each runs in a worker thread
 * with a process to itself, and one that passes a limit is ended without harm to the others.
 */
export async function poolBus(module: URL | string, options: PoolOptions = {}): Promise<Bus> {
  timeoutOf(options);
  const timeLimit = amount('timeLimit', options.timeLimit ?? 10_000);
  const memoryLimit = amount('memoryLimit', options.memoryLimit ?? 512);
  const numbers = Object.entries(options).filter(([, value]) => typeof value === 'number');
  const setup: Setup = {
    module: String(
      typeof module === 'string' && !module.startsWith('file:') ? pathToFileURL(module) : module,
    ),
    memoryLimit: memoryLimit === Infinity ? null : memoryLimit,
    limits: Object.fromEntries(numbers.map(([name, value]) => [name, String(value)])),
  };
  const pool = new Pool(
    () => new PoolWorker(setup, timeLimit),
    count('workers', options.workers ?? availableParallelism(), 1),
    count('maxQueue', options.maxQueue ?? 256, 0),
  );
  await pool.open();
  return new TransportBus(pool, options);
}
