/** Runs MathBus beside each peer, and prints a Markdown table. */
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { cpus } from 'node:os';
import { describe, HEADING, type Rows } from './row.js';

const GROUPS = ['trees', 'terms', 'matrix', 'meshes', 'smtlib', 'latex', 'startup', 'bundle'];

const [corpus, ...chosen] = process.argv.slice(2);
if (corpus === undefined || !existsSync(corpus) || chosen.some((name) => !GROUPS.includes(name))) {
  console.error(`Usage: npm run bench -- CORPUS_FOLDER [GROUP...]\nGroups: ${GROUPS.join(', ')}`);
  process.exit(2);
}

if (chosen.length === 1) {
  const { rows } = (await import(`./rows/${chosen[0]}.js`)) as { rows: Rows };
  for await (const row of rows(corpus)) console.log(describe(row));
  // Z3's threads would keep the process alive.
  process.exit();
}

console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}\n\n${HEADING}`);
// We share a process with our peers, but not with the heap that another group leaves behind.
for (const group of chosen.length > 0 ? chosen : GROUPS) {
  execFileSync(process.execPath, [process.argv[1]!, corpus, group], { stdio: 'inherit' });
}
