/** mathjs formulas go from text to binary and back through the command, and keep their value. */
import assert from 'node:assert/strict';
import { binary, encode, stripAttributes } from '@mathbus/core';
import { evaluate } from 'mathjs';
import { assertAgrees, meaningRows } from '../corpus.js';
import { runMathbus } from '../programs.js';
import type { Context } from '../suite.js';

function convert(from: string, to: string, input: string | Uint8Array, ...flags: string[]): Buffer {
  return runMathbus(['convert', '-f', from, '-t', to, ...flags], { input });
}

function stripped(frames: Uint8Array): Buffer {
  return Buffer.concat(Array.from(binary.readAll!(frames), (term) => encode(stripAttributes(term))));
}

export async function run({ corpus, check }: Context): Promise<void> {
  const rows = meaningRows(corpus).filter(({ format }) => format === 'mathjs');
  const frames = convert('mathjs', 'binary', rows.map(({ text }) => `${text}\n`).join(''), '--lines');
  const routes = { 'through the command': frames, 'through the command, stripped': stripped(frames) };
  for (const [route, input] of Object.entries(routes)) {
    const lines = String(convert('binary', 'mathjs', input, '--lines'))
      .trimEnd()
      .split('\n');
    for (const [i, { source, id, at = {}, value }] of rows.entries()) {
      await check(`${source}: mathjs ${route}`, id, () => {
        assert.equal(lines.length, rows.length);
        assertAgrees(evaluate(lines[i]!, new Map(Object.entries(at))), value!);
      });
    }
  }
  await check('mathjs: a sum of 100,000 terms through the command', 'sum', () => {
    const sum = Array.from({ length: 100_000 }, (_, i) => `${i} * x`).join(' + ');
    assert(String(convert('mathjs', 'mathjs', sum)).trimEnd() === sum, 'the sum came back changed');
  });
}
