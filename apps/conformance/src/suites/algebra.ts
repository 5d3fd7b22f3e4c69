/** Every formula in `meaning/` reads, and keeps its value on every route to mathjs, and in Compute Engine. */
import assert from 'node:assert/strict';
import { decode, encode, type Node } from '@mathbus/core';
import { byWayOf, FORMAT_NAMES, formatNamed, readRow, type FormatName } from '../algebra/formats.js';
import { assertSameValue, valueInComputeEngine, valueInMathjs } from '../algebra/values.js';
import { meaningRows, type MeaningRow } from '../corpus.js';
import type { Context } from '../suite.js';

const EVALUATORS = { mathjs: valueInMathjs, mathjson: valueInComputeEngine };

export async function run({ corpus, check }: Context): Promise<void> {
  for (const row of meaningRows(corpus)) {
    const id = `${row.source} ${row.id}`;
    let read: Node | undefined;
    await check(`${row.source}: reads`, row.id, async () => (read = await readRow(row)));
    const term = read;
    if (!term) continue;
    await check('meaning: round trip through binary', id, () => assertSame(decode(encode(term)), term));
    if (row.value === undefined || row.value === null) {
      // LaTeX is only read by this package.
      if (row.format === 'latex') continue;
      await check('meaning: no value, round trip through its format', id, async () =>
        assertSame(await byWayOf(row.format as FormatName, term), term),
      );
      continue;
    }
    await check('meaning: value in mathjs', id, () => assertValue(term, row));
    await check('meaning: value in Compute Engine', id, () => assertValue(term, row, 'mathjson'));
    for (const name of FORMAT_NAMES.filter((name) => name !== 'mathjs')) {
      await check(`meaning: value in mathjs by way of ${name}`, id, async () =>
        assertValue(await byWayOf(name, term), row),
      );
    }
  }
}

function assertSame(actual: Node, expected: Node): void {
  assert(actual.equals(expected), `${expected} came back as ${actual}`);
}

async function assertValue(
  term: Node,
  { at = {}, value }: MeaningRow,
  name: keyof typeof EVALUATORS = 'mathjs',
): Promise<void> {
  const text = (await formatNamed(name)).write(term);
  try {
    assertSameValue(EVALUATORS[name](text, at), value!);
  } catch (cause) {
    throw new Error(`${(cause as Error).message}, from ${text}`, { cause });
  }
}
