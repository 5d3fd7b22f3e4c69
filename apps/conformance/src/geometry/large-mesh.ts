/** A mesh of 2,000,000 triangles through the command, with its peak memory. */
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sample } from '@mathbus/geometry';
import { obj } from '@mathbus/geometry/obj';
import { inScratchFolder, MATHBUS, runProgram } from '../programs.js';

const REPORT_PEAK = 'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';

function peakBytes(...args: string[]): number {
  return (
    1024 *
    Number(runProgram(process.execPath, ['--import', REPORT_PEAK, MATHBUS, 'convert', ...args]).toString())
  );
}

export async function checkLargeMesh(): Promise<void> {
  await inScratchFolder((folder) => {
    const [source, frame, back] = ['large.obj', 'large.mbus', 'back.obj'].map((name) =>
      join(folder, name),
    ) as [string, string, string];
    const surface = sample((x, y) => Math.sin(x) * Math.cos(y), {
      x: [0, Math.PI],
      y: [0, Math.E],
      steps: 1000,
    });
    assert.equal(surface.child(3).arrayValue().length, 3 * 2_000_000);
    writeFileSync(source, obj.write(surface));
    const peaks = [peakBytes(source, '-o', frame), peakBytes(frame, '-o', back)];
    console.log(
      `2,000,000 triangles, obj to binary and back: peaks of ${peaks.map((peak) => Math.round(peak / 1e6)).join(' and ')} MB`,
    );
    assert(peaks.every((peak) => peak > 0 && peak < 1e9));
    assert(readFileSync(back).equals(readFileSync(source)), 'the file came back changed');
  });
}
