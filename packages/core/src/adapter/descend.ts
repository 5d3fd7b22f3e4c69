/** A recursive computation written as a generator: `yield` a step to get its result. */
export type Descent<R> = Generator<Descent<R>, R, R>;

/**
 * Runs a recursion of any depth without using the call stack. It suits parsers, and walks that hand context
 * down, where `fold` does not fit. Unlike `fold` it knows nothing of sharing or cycles.
 */
export function descend<R>(start: Descent<R>): R {
  const stack = [start];
  let result: R | undefined;
  let failure: { error: unknown } | undefined;
  for (let top: Descent<R> | undefined = start; top; top = stack.at(-1)) {
    try {
      const step: IteratorResult<Descent<R>, R> = failure ? top.throw(failure.error) : top.next(result as R);
      failure = undefined;
      if (step.done) {
        stack.pop();
        result = step.value;
      } else stack.push(step.value);
    } catch (error) {
      stack.pop();
      failure = { error };
    }
  }
  if (failure) throw failure.error;
  return result as R;
}
