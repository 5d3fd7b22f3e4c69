/**
 * The result of `work` for each input, in the order of the input, with at most `limit` under way. A result is given
 * as soon as it is due, even while the input pauses. `work` must not reject.
 */
export async function* inOrder<In, Out>(
  inputs: AsyncIterable<In>,
  limit: number,
  work: (input: In) => Promise<Out>,
): AsyncGenerator<Out> {
  type Arrival = { input: In } | { end: true } | { failure: unknown };
  const iterator = inputs[Symbol.asyncIterator]();
  const underWay: Promise<{ result: Out }>[] = [];
  let arrival: Promise<Arrival> | undefined;
  try {
    for (;;) {
      if (underWay.length < limit) {
        arrival ??= iterator.next().then(
          (next) => (next.done ? { end: true } : { input: next.value }),
          (failure: unknown) => ({ failure }),
        );
      }
      const event = await Promise.race([underWay[0], arrival].filter((each) => each !== undefined));
      if ('result' in event) {
        void underWay.shift();
        yield event.result;
      } else if ('input' in event) {
        arrival = undefined;
        underWay.push(work(event.input).then((result) => ({ result })));
      } else {
        for (const due of underWay) yield (await due).result;
        if ('failure' in event) throw event.failure;
        return;
      }
    }
  } finally {
    // Not awaited, as it queues behind a read that may never end.
    iterator.return?.().catch(() => undefined);
  }
}
