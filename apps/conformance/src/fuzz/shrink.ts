/** Smaller versions of a case, so that a report shows little but its cause. */
import { Node } from '@mathbus/core';
import type { Input } from './mutate-input.js';
import { rawLabel, slotsOf, tryNode } from './mutate-term.js';

const TRIES = 400;

function* smallerInputs(input: Input): Generator<Input> {
  for (let size = input.length >> 1; size > 0; size >>= 1) {
    for (let at = 0; at < input.length; at += size) {
      yield typeof input === 'string'
        ? input.slice(0, at) + input.slice(at + size)
        : Buffer.concat([input.subarray(0, at), input.subarray(at + size)]);
    }
  }
}

function* smallerTerms(term: Node, depth = 0): Generator<Node | undefined> {
  const slots = slotsOf(term);
  const label = rawLabel(term);
  yield* slots.filter((slot) => slot instanceof Node);
  for (const at of slots.keys())
    yield tryNode(
      label,
      slots.filter((_, i) => i !== at),
    );
  for (const [at, slot] of slots.entries()) {
    if (!(slot instanceof Node) || depth > 20) continue;
    for (const smaller of smallerTerms(slot, depth + 1)) {
      if (smaller)
        yield tryNode(
          label,
          slots.map((other, i) => (i === at ? smaller : other)),
        );
    }
  }
}

/** The smallest subject found for which `fails` still holds. */
export async function shrink<T extends Input | Node>(
  subject: T,
  fails: (subject: T) => Promise<boolean>,
): Promise<T> {
  let tries = 0;
  search: for (;;) {
    for (const smaller of subject instanceof Node ? smallerTerms(subject) : smallerInputs(subject)) {
      if (++tries > TRIES) return subject;
      if (smaller === undefined || !(await fails(smaller as T))) continue;
      subject = smaller as T;
      continue search;
    }
    return subject;
  }
}
