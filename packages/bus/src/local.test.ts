import { Node } from '@mathbus/core';
import { describe, expect, test } from 'vitest';
import { createBus } from './index.js';
import { contract } from './testing/contract.js';

const ONE = Node.integer(1);

describe('in process', () => {
  const cases = contract(async (options) => {
    const bus = createBus(options);
    return [bus, bus];
  });
  test.each(cases)('%s', (_, run) => run());
});

test('passes requests and their cancellation on to another bus, without decoding', async () => {
  const [front, back] = [createBus({ maxNodes: 1 }), createBus()];
  const controller = new AbortController();
  let seen: AbortSignal | undefined;
  await back.serve('count', (term) => Node.integer(term.nSubterms()));
  await back.serve('stuck', (_, { signal }) => new Promise(() => (seen = signal)));
  await front.serve('count', back);
  await front.serve('stuck', back);
  expect((await front.request('count', Node.of('List', ONE, ONE))).numberValue()).toBe(2);
  const request = front.request('stuck', ONE, { signal: controller.signal });
  controller.abort();
  await expect(request).rejects.toMatchObject({ code: 'aborted' });
  expect(seen?.aborted).toBe(true);
});

test('closing gives up on a handler that outlasts the timeout', async () => {
  const bus = createBus({ timeout: 10 });
  await bus.serve('stuck', () => new Promise(() => {}));
  const outcome = bus.request('stuck', ONE, { timeout: Infinity }).catch((error: unknown) => error);
  await bus.close();
  expect(await outcome).toMatchObject({
    code: 'unavailable',
    message: 'stuck stopped before it could answer',
  });
});
