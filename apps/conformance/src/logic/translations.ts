/** Small problems with known answers, which a wrong translation would turn round. */
import assert from 'node:assert/strict';
import { dimacs } from '@mathbus/logic/dimacs';
import { smtlib } from '@mathbus/logic/smtlib';
import { tptp } from '@mathbus/logic/tptp';
import type { Context } from '../suite.js';
import { askE, askZ3, type Answer } from './solvers.js';

const SECONDS = 60;
const U = '(declare-sort U 0) (declare-const a U) (declare-const B U) (declare-fun P (U) Bool)';

/** Scripts without arithmetic, which E can decide. */
const SCRIPTS: [string, Answer][] = [
  [`${U} (assert (P B)) (assert (not (P a)))`, 'sat'],
  [`${U} (assert (forall ((x U)) (P x))) (assert (not (P B)))`, 'unsat'],
  [`${U} (assert (P a)) (assert (not (P B))) (assert (= (ite (P a) B a) a))`, 'unsat'],
  [`${U} (assert (forall ((x U)) (let ((y x)) (exists ((x U)) (distinct x y)))))`, 'sat'],
  [`${U} (define-fun q ((x U)) Bool (not (P x))) (assert (= (q a) (P a)))`, 'unsat'],
  ['(declare-const p Bool) (declare-const q Bool) (assert (distinct p q (xor p q)))', 'unsat'],
];

const PROBLEMS: [string, Answer][] = [
  ['fof(a, axiom, p(a)). fof(b, conjecture, ! [X] : p(X)).', 'sat'],
  ['fof(a, axiom, p). fof(b, conjecture, p). fof(c, conjecture, q).', 'sat'],
  ["fof(a, axiom, p('X')). fof(b, conjecture, ? [X] : (p(X) & X = 'X')).", 'unsat'],
  ['fof(a, conjecture, "A" != "B").', 'unsat'],
  ['cnf(a, axiom, and(X, let)). cnf(b, negated_conjecture, ~ and(true, Y)).', 'unsat'],
  [
    'tff(a, conjecture, ($quotient_f(-7, 2) = -4 & $quotient_t(-7, 2) = -3 & $quotient_e(7, -2) = -3)).',
    'unsat',
  ],
  [
    'tff(a, conjecture, ($remainder_f(7, -2) = -1 & $remainder_t(-7, 2) = -1 & $ceiling(-1.5) = -1.0)).',
    'unsat',
  ],
  ['tff(a, conjecture, ? [N: $int] : $product(2, N) = 1).', 'sat'],
  ['tff(a, conjecture, ? [X: $real] : $product(2.0, X) = 1.0).', 'unsat'],
];

export async function checkTranslations({ check }: Context): Promise<void> {
  for (const [text, answer] of SCRIPTS) {
    await check('logic: translations', text, () => {
      assert.deepEqual(askZ3(`${text} (check-sat)`, SECONDS), [answer]);
      assert.equal(
        askE(tptp.write(smtlib.read(text)), SECONDS),
        answer === 'sat' ? 'Satisfiable' : 'Unsatisfiable',
      );
      if (!text.includes(U))
        assert.deepEqual(askZ3(dimacs.write(smtlib.read(text)), SECONDS, '-dimacs'), [answer]);
    });
  }
  for (const [text, answer] of PROBLEMS)
    await check('logic: translations', text, () =>
      assert.deepEqual(askZ3(smtlib.write(tptp.read(text)), SECONDS), [answer]),
    );
}
