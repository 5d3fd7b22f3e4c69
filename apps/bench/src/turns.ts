/** Runs the sides of a job, each in its own process. They take turns, so that a machine that slows down slows them all. */
import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { WAITING, type Job, type Measurement } from './job.js';
import { inRepository } from './programs.js';

const SIDE = fileURLToPath(new URL('side.js', import.meta.url));

/** Settings of glibc's `malloc`: see mallopt(3). Other allocators ignore them. */
const MEMORY = {
  fresh: { MALLOC_MMAP_THRESHOLD_: String(2 ** 17) },
  reused: { MALLOC_MMAP_THRESHOLD_: String(2 ** 25), MALLOC_TRIM_THRESHOLD_: String(2 ** 30) },
};

/** Starts a side, and pauses each time that it waits for its turn. */
async function* turnsOf(args: readonly string[], memory: Job['memory']): AsyncGenerator<void, Measurement> {
  const child = spawn(process.execPath, [SIDE, ...args], {
    cwd: inRepository('apps/bench'),
    env: { ...process.env, ...(memory && MEMORY[memory]) },
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  try {
    for await (const line of createInterface(child.stdout)) {
      if (line.startsWith('{"cost"')) return JSON.parse(line) as Measurement;
      if (line !== WAITING) continue;
      yield;
      child.stdin.write('.');
    }
    throw new Error('a side ended with no measurement');
  } finally {
    child.kill();
  }
}

/** The measurement of each side, given the arguments of its process. */
export async function inTurns(
  sides: readonly (readonly string[])[],
  memory?: Job['memory'],
): Promise<Measurement[]> {
  const running = new Map(sides.map((args, index) => [index, turnsOf(args, memory)]));
  const measurements: Measurement[] = [];
  try {
    while (running.size > 0)
      for (const [index, side] of running) {
        const turn = await side.next();
        if (!turn.done) continue;
        measurements[index] = turn.value;
        running.delete(index);
      }
  } finally {
    for (const side of running.values()) await side.return({ cost: NaN });
  }
  return measurements;
}
