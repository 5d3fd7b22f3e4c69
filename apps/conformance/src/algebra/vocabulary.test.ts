import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { registryEntries } from './registry.js';
import { SAMPLES } from './samples.js';
import { PAGE, vocabularyPage } from './vocabulary.js';

/** These occur only inside another construct, or as the result of a program. */
const PARTS = ['AlgConstant', 'ForeignObject', 'XmlElement', 'Unit', 'Silent', 'ResultSet', 'Sorted', 'Sort'];

test('every name that formulas are made of has a sample', () => {
  const sampled = new Set(SAMPLES.map(({ name }) => name));
  const wanted = registryEntries().filter(({ section }) => /^Algebra|^Logic: formulas/.test(section));
  expect(wanted.map(({ name }) => name).filter((name) => !sampled.has(name))).toEqual(PARTS);
});

test('docs/vocabulary.md is current; if not, run `pnpm --filter @mathbus/conformance generate`', async () => {
  expect(readFileSync(PAGE, 'utf8')).toBe(await vocabularyPage());
});
