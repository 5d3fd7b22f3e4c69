/** Runs a range of cases in a process of its own, which a hang or a full heap may end. */
import { openSync, writeSync } from 'node:fs';
import { casesOf, outcomeOf, show } from './cases.js';
import type { Job, Message } from './run.js';
import { loadSeeds } from './seeds.js';
import { shrink } from './shrink.js';

const job = JSON.parse(process.argv[2]!) as Job;
const caseAt = casesOf(await loadSeeds(job.corpus), job.seed, new RegExp(job.only ?? ''));
const journal = openSync(job.journal, 'a');
const seen = new Set<string>();

// Written at once, so that the journal is whole however the process ends.
function note(message: Message): void {
  writeSync(journal, `${JSON.stringify(message)}\n`);
}

function processorSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

if (job.describe)
  note({ index: job.first, start: caseAt(job.first).target, example: show(caseAt(job.first).subject) });
for (let index = job.first; index < job.cases && !job.describe; index++) {
  const trial = caseAt(index);
  note({ index, start: trial.target });
  const began = performance.now();
  const { accepted, fault, detail = '' } = await outcomeOf(trial, trial.subject);
  if (fault !== undefined) {
    const key = trial.target + fault;
    const isSlow = performance.now() - began > 100;
    const smallest =
      seen.has(key) || isSlow
        ? trial.subject
        : await shrink(trial.subject, async (subject) => (await outcomeOf(trial, subject)).fault === fault);
    note({ index, fault, example: seen.has(key) ? '' : `${show(smallest)}\n      ${detail}` });
    seen.add(key);
  } else if (performance.now() - began > job.slowSeconds * 1000) {
    // Again, by the processor's clock: the first run may have loaded a library, or waited its turn.
    const before = processorSeconds();
    await outcomeOf(trial, trial.subject);
    const seconds = processorSeconds() - before;
    if (seconds > job.slowSeconds)
      note({ index, fault: 'slow', example: `${seconds.toFixed(1)} s: ${show(trial.subject)}` });
  }
  if (accepted) note({ index, accepted });
}
