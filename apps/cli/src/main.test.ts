import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { mathbus } from './testing/run.js';

it('prints its version', () => {
  const { version } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
  expect(mathbus('--version')).toMatchObject({ status: 0, out: `${version}\n` });
});

it.each([
  '--help',
  'convert --help',
  'inspect -h',
  'help formats',
  'registry --help',
  'call --help',
  'serve --help',
])('%s shows examples', (args) => {
  expect(mathbus(args)).toMatchObject({
    status: 0,
    out: expect.stringMatching(/^Usage: [^]*Examples:\n {2}mathbus/),
  });
});

it('lists the formats', () => {
  expect(mathbus('formats').out).toMatch(/^binary +yes +yes[^]*^svg +no +yes/m);
});

it.each([
  ['frobnicate', '"frobnicate" is not a command'],
  ['convert --wat', '"--wat" is not a flag'],
  ['convert -t', '-t takes a value'],
  ['convert -e x -f mathjs', 'give the output format with -t'],
  ['convert -e x -t prefix', 'give it with -f'],
  ['convert -e x -f abacus -t prefix', '"abacus" is not a format'],
  ['convert -e x -f svg -t prefix', 'svg can be written but not read'],
  ['convert -e x -f mathjs -t prefix a.txt', 'either -e or files'],
  ['convert -e x -f mathjs -t prefix --max-nodes many', 'takes a whole number'],
  ['convert -e x -f mathjs -t base64 --strings utf8', 'takes utf16 or bytes'],
  ['registry generate --lang cobol', 'is not one of the languages'],
])('%s is bad usage', (args, message) => {
  const { status, out, err } = mathbus(args);
  expect([status, out, err.split('\n').length]).toEqual([2, '', 3]);
  expect(err).toContain(message);
});
