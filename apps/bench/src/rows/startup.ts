import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { decode } from '@mathbus/core';
import { MATHBUS } from '../command.js';
import { race } from '../race.js';
import { contender, type Contender, type Rows } from '../row.js';

function node(...args: string[]): Buffer {
  return execFileSync(process.execPath, args, { cwd: new URL('..', import.meta.url) });
}

function script(source: string): Contender {
  return contender(
    `\`node -e "${source}"\``,
    () => node('-e', source),
    (output) => assert.equal(output.length, 0),
  );
}

export const rows: Rows = async function* () {
  const term = "(Plus (AlgVariable 'x') (LongInteger 1))";
  yield race(
    '`mathbus convert`, `prefix` to `binary`',
    { share: 2.5 },
    contender(
      'MathBus',
      () => node(MATHBUS, 'convert', '-f', 'prefix', '-t', 'binary', '-e', term),
      (output) => assert.equal(String(decode(output)), term),
    ),
    script(''),
  );
  yield race(
    '`mathbus convert`, `mathjs` to `latex`',
    { share: 0.5 },
    contender(
      'MathBus',
      () => node(MATHBUS, 'convert', '-f', 'mathjs', '-t', 'latex', '-e', 'sqrt(x) / 2'),
      (output) => assert.equal(String(output), '\\frac{\\sqrt{x}}{2}\n'),
    ),
    script("require('mathjs')"),
  );
};
