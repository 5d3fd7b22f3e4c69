import { readSync, writeSync } from 'node:fs';

/** What one side of a job cost, in the job's unit. */
export interface Measurement {
  readonly cost: number;
  /** Shown after the cost. */
  readonly remark?: string;
}

/** Measures one side, given the corpus folder. It throws if the side's result is wrong. */
export type Side = (corpus: string) => Measurement | Promise<Measurement>;

/** That we are `faster` or smaller by a factor, take at most a `share` of the peer's cost, or cost at `most` so much. */
export type Target = { readonly faster: number } | { readonly share: number } | { readonly most: number };

/** What our side is set beside. Each is a row of the table. */
export interface Peer {
  readonly name: string;
  /** The best of these counts. A budget has none. */
  readonly sides: readonly Side[];
  readonly target?: Target;
}

/** A piece of work, done by us and by others. Each file in `jobs/` exports a list of them as `jobs`. */
export interface Job {
  readonly work: string;
  /** A side that is not counted in bytes runs in a process of its own. `verdict` is milliseconds for each. */
  readonly unit: 'ms' | 'verdict' | 'bytes';
  readonly ours: Side;
  readonly peers: readonly Peer[];
  /** How many processes of each side a run averages, where one differs much from the next. Default 1. */
  readonly processes?: number;
  /**
   * Where every side's large buffers come from: pages that are `fresh` from the system, or ones `reused` from earlier
   * passes. By default glibc settles on either by chance, and copying into fresh pages takes six times as long.
   */
  readonly memory?: 'fresh' | 'reused';
}

export const GROUPS =
  'reading notations trees terms matrix compile compare python meshes smtlib startup bundles'.split(' ');

export async function jobsOf(group: string): Promise<readonly Job[]> {
  return ((await import(`./jobs/${group}.js`)) as { jobs: readonly Job[] }).jobs;
}

/** Ours first, and then each peer's in order. */
export const sidesOf = ({ ours, peers }: Job): Side[] => [ours, ...peers.flatMap(({ sides }) => sides)];

const WARM_UP_MS = 1000;
// Together long enough that work which allocates much meets many collections, and pays for them.
const TURNS = 24;
const TURN_MS = 100;
const MOST_MS = 8000;

/** What a side prints when it waits for its turn, which a byte on its standard input begins. */
export const WAITING = 'waiting';

/** Runs for at least so many milliseconds, and gives the number of passes and their total time. */
function repeated(run: () => unknown, least: number): [passes: number, elapsed: number] {
  const start = performance.now();
  for (let passes = 1; ; passes++) {
    run();
    const elapsed = performance.now() - start;
    if (elapsed >= least) return [passes, elapsed];
  }
}

function takeTurn(): void {
  writeSync(1, `\n${WAITING}\n`);
  readSync(0, Buffer.alloc(1));
}

/** Times `run`. `check` throws unless a result is right, and comes last so that it leaves no garbage to the timing. */
export function timed<T>(run: () => T, check: (result: T) => void): Measurement {
  repeated(run, WARM_UP_MS);
  let [passes, total] = [0, 0];
  for (let turn = 0; turn < TURNS && total < MOST_MS; turn++) {
    takeTurn();
    const [count, elapsed] = repeated(run, TURN_MS);
    passes += count;
    total += elapsed;
  }
  check(run());
  return { cost: total / passes };
}

/**
 * `timed`, but only the quickest pass counts. A busy neighbour on the same core slows calls and lookups more
 * than it slows arithmetic, so taking turns does not cancel it. Not for work that leaves the collector anything to copy.
 */
export function timedAtBest<T>(run: () => T, check: (result: T) => void): Measurement {
  repeated(run, WARM_UP_MS);
  let cost = Infinity;
  for (let turn = 0; turn < TURNS; turn++) {
    takeTurn();
    const end = performance.now() + TURN_MS;
    for (let start = performance.now(); start < end;) {
      run();
      const now = performance.now();
      cost = Math.min(cost, now - start);
      start = now;
    }
  }
  check(run());
  return { cost };
}
