/** Measures every reader and writer at two sizes, one ten times the other. Arguments choose cases or formats. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { output } from '../programs.js';
import { figure } from '../table.js';
import { CASES, MOST_GROWTH } from './cases.js';
import { heapAfterFrames, linesPeak } from './flat.js';
import type { Growth, Probed } from './probe.js';

const PROBE = fileURLToPath(new URL('probe.js', import.meta.url));
// In the usual 16 MB the smaller size would die young and the larger would not, and the ratio would show only that.
const SMALL_YOUNG_GENERATION = '--max-semi-space-size=1';

const chosen = process.argv.slice(2);
const isChosen = (...names: string[]): boolean =>
  chosen.length === 0 || names.some((name) => chosen.includes(name));

const times = (ratio: number): string =>
  ratio > MOST_GROWTH ? `**${ratio.toFixed(1)}×**` : `${ratio.toFixed(1)}×`;

function cell(growth: Growth | undefined): string {
  if (!growth) return '';
  if ('refused' in growth) return `refused: ${growth.refused.slice(-90)}`;
  return `${figure(growth.ms)} ms, ${times(growth.ratio)}`;
}

/** Measures a format on a case, prints the row, and gives the ratios of writing and reading. */
function measured(name: string, format: string, size: number): number[] {
  const printed = output(process.execPath, [SMALL_YOUNG_GENERATION, PROBE, name, format, String(size)]);
  const { writing, reading, megabytes } = JSON.parse(String(printed)) as Probed;
  const memory = `${Math.round(megabytes[1])} MB, ${times(megabytes[1] / megabytes[0])}`;
  console.log(`| ${name}, ${figure(size)} | ${format} | ${cell(writing)} | ${cell(reading)} | ${memory} |`);
  return [writing, reading].map((growth) => (growth && 'ratio' in growth ? growth.ratio : NaN));
}

const ratios: number[] = [];
let steps = 0;
console.log('| Case | Format | Writing | Reading | Peak memory |\n| --- | --- | --- | --- | --- |');
for (const [name, { size, larger, formats }] of Object.entries(CASES)) {
  for (const format of formats.filter((each) => isChosen(name, each))) {
    const first = measured(name, format, size);
    const again = larger && first.some((ratio) => ratio > MOST_GROWTH) ? measured(name, format, larger) : [];
    ratios.push(...first.filter((ratio) => !Number.isNaN(ratio)));
    steps += first.filter((ratio, i) => ratio > MOST_GROWTH && again[i]! <= MOST_GROWTH).length;
  }
}
const within = ratios.filter((ratio) => ratio <= MOST_GROWTH).length;
console.log(
  `\n${within} of ${ratios.length} times grow by ${MOST_GROWTH}× at most, and ${steps} more do at the larger size.`,
);

if (isChosen('flat')) {
  const scratch = mkdtempSync(join(tmpdir(), 'mathbus-'));
  const row = (work: string, count: number, measure: (count: number) => number): void => {
    const cells = [count / 10, count].map((each) => `${figure(measure(each))} MB after ${figure(each)}`);
    console.log(`| ${work} | ${cells.join(' | ')} |`);
  };
  try {
    console.log('\n| Work | Early | Ten times as far |\n| --- | --- | --- |');
    for (const from of ['latex', 'mathjs'] as const)
      row(`\`convert --lines\` from \`${from}\`, peak memory`, 1e6, (count) =>
        linesPeak(from, count, scratch),
      );
    row('Decoding frames with fresh names, heap', 5e6, heapAfterFrames);
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
