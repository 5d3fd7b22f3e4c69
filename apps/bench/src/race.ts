import { quantile, type Contender, type Row, type Target } from './row.js';

const WARM_UP_MS = 1000;
// A batch is long enough to pay for its own garbage.
const BATCH_MS = 150;
const ROUNDS = 15;

/** The mean time of one run, over a batch that lasts at least `least` milliseconds. */
function batch({ run }: Contender, least: number): number {
  const start = performance.now();
  for (let runs = 1; ; runs++) {
    run();
    const elapsed = performance.now() - start;
    if (elapsed >= least) return elapsed / runs;
  }
}

/** Times us against the fastest of some peers: all checked, warmed up, and then run in turn, in rotating order. */
export function race(work: string, target: Target, ours: Contender, ...peers: Contender[]): Row {
  const all = [ours, ...peers];
  for (const each of all) {
    each.check(each.run());
    batch(each, WARM_UP_MS);
  }
  const times = all.map((): number[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (let turn = 0; turn < all.length; turn++) {
      const index = (round + turn) % all.length;
      times[index]!.push(batch(all[index]!, BATCH_MS));
    }
  }
  for (const each of all) each.check(each.run());
  const medians = times.slice(1).map((each) => quantile(each, 0.5));
  const best = 1 + medians.indexOf(Math.min(...medians));
  const beside = all[best]!.name + (peers.length > 1 ? `, the fastest of ${peers.length}` : '');
  return { work, beside, unit: 'ms', target, rounds: times[0]!.map((time, i) => [time, times[best]![i]!]) };
}

/** A row that compares sizes. */
export function weigh(work: string, target: Target, ours: number, beside: string, theirs: number): Row {
  return { work, beside, unit: 'bytes', target, rounds: [[ours, theirs]] };
}
