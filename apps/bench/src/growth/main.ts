/** Measures every reader and writer at its usual size and at ten times that. Arguments choose cases or formats. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { formats } from '@mathbus/convert';
import { figure } from '../row.js';
import { CASES } from './cases.js';
import { heapAfterFrames, linesPeak } from './flat.js';
import type { Probed } from './probe.js';

const PROBE = fileURLToPath(new URL('probe.js', import.meta.url));
const MOST_GROWTH = 13;
// A small run dies young, in memory that is cached, and a large one does not. With this much room neither does.
const ROOMY = ['--min-semi-space-size=512', '--max-semi-space-size=512'];

const chosen = process.argv.slice(2);
const scratch = mkdtempSync(join(tmpdir(), 'mathbus-'));

/** A cell of the table, and whether both sizes were handled. */
function growth(name: string, format: string, direction: 'write' | 'read'): [cell: string, done: boolean] {
  const probe = (scale: string, ...flags: string[]): Probed => {
    const args = [...flags, PROBE, name, format, direction, scale, join(scratch, scale)];
    return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' })) as Probed;
  };
  const [usual, tenfold] = [probe('1'), probe('10')];
  if ('refused' in usual) return [`refused: ${usual.refused.slice(-90)}`, false];
  if ('refused' in tenfold) return [`refused at 10×: ${tenfold.refused.slice(-90)}`, false];
  const ratio = (key: 'ms' | 'megabytes'): string => {
    const value = tenfold[key] / usual[key];
    return value > MOST_GROWTH ? `**${value.toFixed(1)}×**` : `${value.toFixed(1)}×`;
  };
  const roomy = (scale: string): number => (probe(scale, ...ROOMY) as typeof usual).ms;
  const aside =
    tenfold.ms / usual.ms > MOST_GROWTH ? ` (${(roomy('10') / roomy('1')).toFixed(1)}× roomy)` : '';
  return [
    `${figure(tenfold.ms)} ms, ${ratio('ms')}${aside}; ${Math.round(tenfold.megabytes)} MB, ${ratio('megabytes')}`,
    true,
  ];
}

try {
  console.log('| Case | Format | Writing | Reading |\n| --- | --- | --- | --- |');
  for (const [name, each] of Object.entries(CASES)) {
    for (const format of each.formats) {
      if (chosen.length > 0 && !chosen.includes(name) && !chosen.includes(format)) continue;
      const [writing, written] = growth(name, format, 'write');
      const readable = written && formats.find((info) => info.name === format)?.reads !== false;
      const reading = readable ? growth(name, format, 'read')[0] : '';
      console.log(`| ${name}, ${figure(10 * each.size)} | ${format} | ${writing} | ${reading} |`);
    }
  }
  if (chosen.length === 0 || chosen.includes('flat')) {
    const lines = [100_000, 1_000_000].map(
      (count) => `${figure(linesPeak(count, scratch))} MB for ${figure(count)}`,
    );
    const frames = [500_000, 5_000_000].map(
      (count) => `${figure(heapAfterFrames(count))} MB after ${figure(count)}`,
    );
    console.log(
      `\nPeak memory of --lines: ${lines.join(', ')}.\nHeap after frames with fresh names: ${frames.join(', ')}.`,
    );
  }
} finally {
  rmSync(scratch, { recursive: true });
}
