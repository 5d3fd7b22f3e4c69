/** Measures one format on one case at both sizes, in a process of its own so that its peak memory can be told. */
import { formats, parse, serialize } from '@mathbus/convert';
import { CASES, MOST_GROWTH } from './cases.js';

/** The time at the full size, and how many times that at a tenth of it this is. */
export type Growth = { ms: number; ratio: number } | { refused: string };

export interface Probed {
  readonly writing: Growth;
  readonly reading: Growth | undefined;
  /** Peak memory after the first work at a tenth of the size, and at the end. */
  readonly megabytes: readonly [number, number];
}

// A steep result is measured again, and the least times count: another program can only have added to them.
const MOST_ROUNDS = 3;

const [name, format, fullSize] = process.argv.slice(2) as [string, string, string];
const { make } = CASES[name]!;
const size = Number(fullSize);
const options = format === 'latex-layout' ? { from: 'latex', to: 'mathml' } : { from: format };
const isRead = formats.some((info) => info.name === options.from && info.reads);

async function write(term: ReturnType<typeof make>): Promise<Uint8Array> {
  const output = await serialize(term, { to: options.from });
  // Text that is still a rope has not been paid for.
  return typeof output === 'string' ? Buffer.from(output) : output;
}

const read = (bytes: Uint8Array): Promise<unknown> => parse(bytes, options);

/** The mean time of `count` runs. Their results are kept to the end, so that small ones outlive a collection too. */
async function meanTime(run: () => Promise<unknown>, count: number): Promise<number> {
  const results: unknown[] = [];
  const start = performance.now();
  while (results.length < count) results.push(await run());
  return (performance.now() - start) / results.length;
}

async function growthOf<T>(work: (input: T) => Promise<unknown>, small: T, full: T): Promise<Growth> {
  let [tenth, ms] = [Infinity, Infinity];
  for (
    let round = 0;
    round < MOST_ROUNDS && !(ms / tenth <= MOST_GROWTH && (round > 1 || ms > 50));
    round++
  ) {
    // The full size goes first, so that what is left of warming up counts against us.
    ms = Math.min(ms, await meanTime(() => work(full), 1));
    tenth = Math.min(tenth, await meanTime(() => work(small), 10));
  }
  return { ms, ratio: ms / tenth };
}

function refusal(error: Error): Growth {
  if (error.name !== 'MathBusError') throw error;
  return { refused: error.message };
}

const peak = (): number => process.resourceUsage().maxRSS / 1024;

async function probe(): Promise<Probed> {
  // The first runs also load the format and warm it up.
  const small = make(size / 10);
  const smallBytes = await write(small);
  const unread = isRead ? await read(smallBytes).then(() => undefined, refusal) : undefined;
  const before = peak();
  const full = make(size);
  let fullBytes = smallBytes;
  const writeAndKeep = async (term: typeof full): Promise<Uint8Array> => {
    const bytes = await write(term);
    return term === full ? (fullBytes = bytes) : bytes;
  };
  const writing = await growthOf(writeAndKeep, small, full);
  const reading = unread ?? (isRead ? await growthOf(read, smallBytes, fullBytes).catch(refusal) : undefined);
  return { writing, reading, megabytes: [before, peak()] };
}

const unwritten = (error: Error): Probed => ({
  writing: refusal(error),
  reading: undefined,
  megabytes: [peak(), peak()],
});
console.log(JSON.stringify(await probe().catch(unwritten)));
