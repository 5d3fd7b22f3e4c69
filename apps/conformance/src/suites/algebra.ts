/** Every formula in `meaning/` reads, and keeps its value on every route to mathjs. */
import assert from 'node:assert/strict';
import { decode, encode, type Node } from '@mathbus/core';
import { evaluate } from 'mathjs';
import { byWayOf, FORMAT_NAMES, formatNamed, readRow, type FormatName } from '../algebra/formats.js';
import { assertAgrees, meaningRows, type MeaningRow } from '../corpus.js';
import type { Context } from '../suite.js';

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

async function assertValue(term: Node, { at = {}, value }: MeaningRow): Promise<void> {
  const text = (await formatNamed('mathjs')).write(term);
  try {
    assertAgrees(evaluate(text, new Map(Object.entries(at))), value!);
  } catch (cause) {
    throw new Error(`${(cause as Error).message}, from ${text}`, { cause });
  }
}
