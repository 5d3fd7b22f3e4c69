/** Measures one reader or writer at one size, in a process of its own so that its peak memory can be told. */
import { readFileSync, writeFileSync } from 'node:fs';
import { parse, serialize } from '@mathbus/convert';
import { CASES } from './cases.js';

export type Probed = { ms: number; megabytes: number } | { refused: string };

const LEAST_RUNS = 3;
const LEAST_MS = 400;

const [name, format, direction, scale, file] = process.argv.slice(2) as [
  string,
  string,
  string,
  string,
  string,
];
const { make, size } = CASES[name]!;
const options = format === 'latex-layout' ? { from: 'latex', to: 'mathml' } : { from: format };
const target = { to: options.from };

async function prepare(): Promise<() => Promise<unknown>> {
  if (direction === 'read') {
    const input = readFileSync(file);
    return () => parse(input, options);
  }
  const term = make(size * Number(scale));
  return async () => {
    const output = await serialize(term, target);
    // Text that is still a rope has not been paid for.
    return typeof output === 'string' ? Buffer.from(output) : output;
  };
}

async function probe(): Promise<Probed> {
  const run = await prepare();
  const output = await run();
  const megabytes = process.resourceUsage().maxRSS / 1024;
  if (direction === 'write') writeFileSync(file, output as Uint8Array);
  // The mean of runs in a row, so that both sizes pay for their garbage.
  const start = performance.now();
  let runs = 0;
  for (; runs < LEAST_RUNS || performance.now() - start < LEAST_MS; runs++) await run();
  return { ms: (performance.now() - start) / runs, megabytes };
}

const refusal = (error: Error): Probed => {
  if (error.name !== 'MathBusError') throw error;
  return { refused: error.message };
};
console.log(JSON.stringify(await probe().catch(refusal)));
