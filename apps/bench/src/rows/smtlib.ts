import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { smtlib } from '@mathbus/logic/smtlib';
import { init } from 'z3-solver';
import { race } from '../race.js';
import { contender, type Rows } from '../row.js';

export const rows: Rows = async function* (corpus) {
  const folder = join(corpus, 'smtlib');
  const texts = readdirSync(folder).flatMap((name) =>
    name.endsWith('.smt2') ? [readFileSync(join(folder, name), 'utf8')] : [],
  );
  const assertions = texts.map((text) => text.replace(/^\s*;.*/gm, '').match(/\(\s*assert\b/g)?.length ?? 0);
  const check = (counts: number[]): void => assert.deepEqual(counts, assertions);

  // The low-level call with one context for all files is the least work that Z3 can be asked to do.
  const { Z3 } = await init();
  const context = Z3.mk_context_rc(Z3.mk_config());
  const theirs = (text: string): number => {
    const formulas = Z3.parse_smtlib2_string(context, text, [], [], [], []);
    Z3.ast_vector_inc_ref(context, formulas);
    const count = Z3.ast_vector_size(context, formulas);
    Z3.ast_vector_dec_ref(context, formulas);
    return count;
  };
  const ours = (text: string): number =>
    smtlib
      .read(text)
      .children()
      .filter((command) => command.labelName() === 'Assert').length;
  yield race(
    `Reading ${texts.length} SMT-LIB benchmarks`,
    { faster: 1 },
    contender('MathBus', () => texts.map(ours), check),
    contender("z3-solver's parser", () => texts.map(theirs), check),
  );
};
