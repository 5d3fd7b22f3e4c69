import { MessageChannel, Worker } from 'node:worker_threads';
import { Node } from '@mathbus/core';
import { describe, expect, test } from 'vitest';
import { portBus } from './index.js';
import { contract } from './testing/contract.js';

const ONE = Node.integer(1);

describe('on a MessagePort', () => {
  const cases = contract(async (options) => {
    const { port1, port2 } = new MessageChannel();
    return [portBus(port1, options), portBus(port2, options)];
  });
  test.each(cases)('%s', (_, run) => run());
});

test('transfers the bytes, and passes over messages that are not its own', async () => {
  const { port1, port2 } = new MessageChannel();
  const transferred: ArrayBuffer[] = [];
  const post = port1.postMessage.bind(port1);
  port1.postMessage = (message, buffers) => {
    transferred.push(...(buffers as ArrayBuffer[]));
    post(message, buffers);
  };
  const [client, server] = [portBus(port1), portBus(port2)];
  await server.serve('echo', (term) => term);
  for (const stray of [null, 'text', { mathbus: 'reply', id: 99 }]) port2.postMessage(stray);
  const term = Node.array(new Float64Array(1000));
  expect((await client.request('echo', term)).equals(term)).toBe(true);
  expect(transferred.map((buffer) => buffer.byteLength)).toEqual([0]);
  await server.close();
  await expect(client.request('echo', ONE)).rejects.toMatchObject({ code: 'unavailable' });
  port1.close();
});

describe('with a worker thread', () => {
  const script = new URL('./testing/worker.js', import.meta.url);

  test('holds a request until the worker has loaded', async () => {
    const worker = new Worker(script);
    expect((await portBus(worker).request('double', Node.integer(21))).numberValue()).toBe(42);
    await worker.terminate();
  });

  test('fails what waits when the worker is ended', async () => {
    const worker = new Worker(script);
    const bus = portBus(worker, { timeout: Infinity });
    expect(await bus.services()).toEqual(['double', 'stuck']);
    const outcome = bus.request('stuck', ONE).catch((error: unknown) => error);
    await worker.terminate();
    expect(await outcome).toMatchObject({ code: 'unavailable', message: 'the worker ended' });
  });

  test('says why a worker did not start', async () => {
    const bus = portBus(new Worker('throw new Error("no luck")', { eval: true }));
    await expect(bus.request('double', ONE)).rejects.toThrow('the worker failed: no luck');
  });
});
