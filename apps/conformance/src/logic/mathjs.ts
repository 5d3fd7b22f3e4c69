/** Formulas from mathjs to a solver, and models back. */
import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import { mathjsAdapter } from '@mathbus/algebra';
import type { Node } from '@mathbus/core';
import { smtlib } from '@mathbus/logic/smtlib';
import { tptp } from '@mathbus/logic/tptp';
import { z3Adapter } from '@mathbus/logic/z3';
import * as math from 'mathjs';
import { init } from 'z3-solver';
import { assertAgrees } from '../corpus.js';
import { runMathbus, runProgram } from '../programs.js';
import type { Context } from '../suite.js';
import { askZ3 } from './solvers.js';

const SOURCE = 'logic: with mathjs';

/** Each has a value at x = -7.5, y = 2 that mathjs and Z3 must agree on. */
const EXPRESSIONS = [
  'mod(x, y)',
  'mod(-x, -y)',
  'x % 4',
  'x / y',
  '7 / 2',
  'abs(x)',
  'floor(x)',
  'ceil(x)',
  'fix(x)',
  'round(x)',
  'sign(x)',
  'max(x, y, 1)',
  'min(x, y)',
  'x^3',
  'y^-2',
  'sqrt(y^2 + 12)',
  'nthRoot(-8, 3)',
  '2 x - 0.1',
  'x < y ? 1 : 2',
  '(x < 0 <= y) ? 1 : 2',
  '(x > 0 xor y > 0) and not (x == y) ? 1 : 2',
];

/** The model of each must make it true in mathjs. */
const CONSTRAINTS = [
  'x^2 == 2 and x > 0',
  '3 x == 1 and (p or y < x)',
  'f(1) == 2 and f(x) > 3',
  'x / y == 2',
  'mod(n, 5) == 3 and n < 0',
];

/** A program that must end by itself, though it has set Z3's threads and its timer going. */
const PROGRAM = `
  import { init } from 'z3-solver';
  import { smtlib } from '@mathbus/logic/smtlib';
  import { z3Adapter } from '@mathbus/logic/z3';
  const z3 = z3Adapter((await init()).Context('main'));
  console.log((await z3.check(smtlib.read('(> x 1)'), { timeout: 600000 })).status);`;

export async function checkWithMathjs({ check }: Context): Promise<void> {
  const mathjs = mathjsAdapter(math);
  const parse = (text: string): Node => mathjs.toTerm(math.parse(text));
  const z3 = z3Adapter((await init()).Context('main'));
  const solve = async (text: string): Promise<Record<string, unknown>> => {
    const { model } = await z3.check(parse(text));
    assert(model, 'there is no model');
    return (mathjs.fromTerm(model) as math.MathNode).evaluate() as Record<string, unknown>;
  };

  await check(SOURCE, 'the command, piped to z3', () => {
    const input = runMathbus(['convert', '-f', 'mathjs', '-t', 'smtlib', '-e', 'x^2 + y^2 < 2*x*y']);
    assert.equal(String(runProgram('z3', ['-in'], { input })), 'unsat\n');
  });
  await check(SOURCE, 'a model, evaluated', async () =>
    assert.deepEqual(await solve('x + y == 10 and x - y == 2'), { x: 6, y: 4 }),
  );
  for (const text of CONSTRAINTS)
    await check(SOURCE, text, async () => assert.equal(math.evaluate(text, await solve(text)), true));
  for (const text of EXPRESSIONS) {
    await check(SOURCE, text, async () => {
      const value = math.evaluate(text, { x: -7.5, y: 2 }) as number;
      assertAgrees(Number((await solve(`x == -7.5 and y == 2 and v == (${text})`))['v']), value);
      const denial = tptp.write(parse(`x == -7.5 and y == 2 and (${text}) != ${value}`));
      assert.deepEqual(askZ3(smtlib.write(tptp.read(denial)), 60), ['unsat']);
    });
  }
  await check(SOURCE, 'the process exits after a check', () => {
    const cwd = fileURLToPath(new URL('.', import.meta.url));
    assert.equal(
      String(runProgram(process.execPath, ['--input-type=module', '-e', PROGRAM], { cwd, timeout: 120_000 })),
      'sat\n',
    );
  });
}
