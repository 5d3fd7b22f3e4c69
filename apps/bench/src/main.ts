/** Runs MathBus beside each peer, and prints a Markdown table. Progress goes to standard error. */
import { existsSync } from 'node:fs';
import { cpus } from 'node:os';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { GROUPS, jobsOf, sidesOf, type Job } from './job.js';
import { HEADING, linesOf, type Run } from './table.js';
import { inTurns } from './turns.js';

const { values, positionals } = parseArgs({ options: { runs: { type: 'string' } }, allowPositionals: true });
const [folder = '', ...chosen] = positionals;
const count = Number(values.runs ?? 1);
if (!existsSync(folder) || !(count >= 1) || chosen.some((name) => !GROUPS.includes(name))) {
  console.error(`Usage: npm run bench -- CORPUS_FOLDER [--runs N] [GROUP...]\nGroups: ${GROUPS.join(', ')}`);
  process.exit(2);
}
const corpus = resolve(folder);

interface Entry {
  readonly group: string;
  readonly index: number;
  readonly job: Job;
  readonly runs: Run[];
}

async function runOnce({ group, index, job, runs }: Entry): Promise<Run> {
  const sides = sidesOf(job);
  if (job.unit === 'bytes') return runs[0] ?? Promise.all(sides.map(async (side) => side(corpus)));
  const rounds: Run[] = [];
  while (rounds.length < (job.processes ?? 1))
    rounds.push(
      await inTurns(
        sides.map((_, side) => [corpus, group, String(index), String(side)]),
        job.memory,
      ),
    );
  return rounds[0]!.map((first, side) => ({
    ...first,
    cost: rounds.reduce((sum, round) => sum + round[side]!.cost, 0) / rounds.length,
  }));
}

const entries: Entry[] = [];
for (const group of chosen.length > 0 ? chosen : GROUPS)
  entries.push(...(await jobsOf(group)).map((job, index) => ({ group, index, job, runs: [] })));

// Whole runs follow one another, so that the spread includes how the machine drifts over minutes.
for (let run = 0; run < count; run++) {
  for (const entry of entries) {
    try {
      entry.runs.push(await runOnce(entry));
      console.error(linesOf(entry.job, entry.runs.slice(-1)).join('\n'));
    } catch (error) {
      console.error(`${entry.job.work}: ${(error as Error).message.split('\n')[0]}`);
      process.exitCode = 1;
    }
  }
}

console.log(
  `\n${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}, runs: ${count}\n\n${HEADING}`,
);
for (const { job, runs } of entries)
  console.log(
    runs.length < count ? `| ${job.work} | | | | | | | **failed** |` : linesOf(job, runs).join('\n'),
  );
