import { Node } from '@mathbus/core';
import { expect, onTestFinished, test } from 'vitest';
// The built package, since a worker's process runs its files as they are.
import type { Bus } from '../../dist/index.js';
import { poolBus, type PoolOptions } from '../../dist/node/index.js';

const ONE = Node.integer(1);
const MINUTE = Node.integer(60_000);

async function open(options: PoolOptions = {}): Promise<Bus> {
  const module = new URL('./testing/services.js', import.meta.url);
  const bus = await poolBus(module, { workers: 1, timeout: Infinity, timeLimit: 120_000, ...options });
  onTestFinished(() => bus.close());
  return bus;
}

const pid = async (bus: Bus, service = 'pid') => (await bus.request(service, ONE)).numberValue();

test('runs requests in a worker thread, which outlives their errors', async () => {
  const bus = await open({ maxNodes: 2 });
  const first = await pid(bus);
  expect(await bus.services()).toContain('thread');
  expect((await bus.request('thread', ONE)).labelName()).toBe('True');
  await expect(bus.request('refuse', ONE)).rejects.toMatchObject({
    code: 'unsupported',
    message: 'not this',
  });
  await expect(bus.request('fails-to-load', ONE)).rejects.toMatchObject({ code: 'missing-peer' });
  await expect(bus.request('toString', ONE)).rejects.toMatchObject({ code: 'unknown-service' });
  await expect(bus.request('pid', Node.of('List', ONE, MINUTE))).rejects.toThrow('maxNodes');
  expect(await pid(bus)).toBe(first);
});

test('ends a request at the time limit, and answers the one behind it', async () => {
  const bus = await open({ timeLimit: 2000 });
  const [spin, next] = [bus.request('spin', MINUTE), bus.request('slow-to-load', ONE)];
  await expect(spin).rejects.toMatchObject({
    code: 'limit',
    message: 'the request ran for more than 2000 ms; raise timeLimit to allow it',
  });
  // Its loader takes longer than the limit.
  expect((await next).equals(ONE)).toBe(true);
});

test.each(['heap', 'typed-arrays', 'wasm', 'one-array'])(
  'ends a request whose memory is in %s',
  async (name) => {
    const bus = await open({ memoryLimit: 64 });
    const [hog, next] = [bus.request(name, ONE), bus.request('spin', ONE)];
    await expect(hog).rejects.toMatchObject({
      code: 'limit',
      message: 'the request needs more than 64 MiB; raise memoryLimit to allow it',
    });
    expect((await next).equals(ONE)).toBe(true);
  },
);

test('replaces a worker that has leaked, without failing a request', async () => {
  const bus = await open({ memoryLimit: 64 });
  const pids = new Set<number>();
  for (let i = 0; i < 5; i++) pids.add(await pid(bus, 'leak'));
  expect(pids.size).toBe(2);
});

test('a request that ends its worker leaves the others running', async () => {
  const bus = await open({ workers: 2 });
  const other = bus.request('spin', Node.integer(1500));
  await expect(bus.request('exit', ONE)).rejects.toMatchObject({ code: 'service-failed' });
  expect((await other).numberValue()).toBe(1500);
});

test('answers "busy" when the queue is full, and frees the places of aborted requests', async () => {
  const bus = await open({ maxQueue: 2 });
  await bus.request('spin', ONE);
  const first = await pid(bus);
  const controller = new AbortController();
  const held = Promise.allSettled([1, 2, 3].map(() => bus.request('spin', MINUTE, controller)));
  await expect(bus.request('pid', ONE)).rejects.toMatchObject({ code: 'busy' });
  controller.abort();
  expect(await held).toMatchObject(Array(3).fill({ reason: { code: 'aborted' } }));
  expect(await pid(bus)).not.toBe(first);
});

test('closing leaves no process behind', async () => {
  const bus = await open();
  const worker = await pid(bus);
  const outcomes = Promise.allSettled([1, 2].map(() => bus.request('spin', MINUTE)));
  await bus.close();
  expect(await outcomes).toMatchObject(Array(2).fill({ reason: { code: 'unavailable' } }));
  expect(() => process.kill(worker, 0)).toThrow('ESRCH');
});

test('refuses a missing module and bad options', async () => {
  await expect(poolBus('no-such-module.js')).rejects.toThrow('no-such-module.js');
  await expect(open({ workers: 0 })).rejects.toThrow('workers must be a whole number that is 1 or more');
  await expect(open({ timeLimit: -1 })).rejects.toMatchObject({ code: 'usage' });
});
