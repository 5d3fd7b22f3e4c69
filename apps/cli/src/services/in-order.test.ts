import { setTimeout } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { inOrder } from './in-order.js';

async function* upTo(count: number, then?: () => Promise<void>): AsyncGenerator<number> {
  for (let i = 0; i < count; i++) yield i;
  await then?.();
}

it('keeps the order, with no more than the limit under way', async () => {
  let [underWay, most] = [0, 0];
  const work = async (i: number): Promise<number> => {
    most = Math.max(most, ++underWay);
    await setTimeout((i * 7) % 5);
    underWay--;
    return i;
  };
  const results = [];
  for await (const result of inOrder(upTo(40), 4, work)) results.push(result);
  expect(results).toEqual(Array.from({ length: 40 }, (_, i) => i));
  expect(most).toBe(4);
});

it('gives a result while the input pauses', async () => {
  const results = inOrder(
    upTo(1, () => new Promise(() => {})),
    4,
    async (i) => i + 10,
  );
  expect((await results.next()).value).toBe(10);
  await results.return(undefined);
});

it('gives what came before a fault in the input', async () => {
  const results = inOrder(
    upTo(1, () => Promise.reject(new Error('cut'))),
    4,
    (i) => setTimeout(5, i),
  );
  expect((await results.next()).value).toBe(0);
  await expect(results.next()).rejects.toThrow('cut');
});
