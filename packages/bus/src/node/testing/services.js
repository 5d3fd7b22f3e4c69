import { setTimeout } from 'node:timers/promises';
import { isMainThread } from 'node:worker_threads';
import { MathBusError, Node } from '@mathbus/core';

const MIB = 2 ** 20;
const leaked = [];

/** A service that takes 400 MiB in pieces, and then waits. */
const hog = (piece) => () => async () => {
  const pieces = Array.from({ length: 50 }, piece);
  await setTimeout(60_000);
  return Node.integer(pieces.length);
};

export const services = {
  pid: () => () => Node.integer(process.pid),
  thread: () => () => Node.of(isMainThread ? 'False' : 'True'),
  refuse: () => () => Promise.reject(new MathBusError('unsupported', 'not this')),
  spin: () => (term) => {
    for (const end = Date.now() + term.numberValue(); Date.now() < end;);
    return term;
  },
  'slow-to-load': () => setTimeout(3000, (term) => term),
  'fails-to-load': () => Promise.reject(new MathBusError('missing-peer', 'install it')),
  heap: hog(() => new Array(MIB).fill(0.5)),
  'typed-arrays': hog(() => new Uint8Array(8 * MIB).fill(1)),
  wasm: () => () => {
    const bytes = new Uint8Array(new WebAssembly.Memory({ initial: 400 * 16 }).buffer).fill(1);
    return setTimeout(60_000).then(() => Node.integer(bytes.length));
  },
  'one-array': () => () => Node.integer(new Array(33_000_000).fill(0.5).map((x) => x + 1).length),
  leak: () => () => (leaked.push(new Uint8Array(30 * MIB).fill(1)), Node.integer(process.pid)),
  exit: () => () => process.exit(3),
};
