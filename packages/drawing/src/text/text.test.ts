import { Node } from '@mathbus/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { boxes } from '../testing/random.js';
import { codeOf, nested, term } from '../testing/terms.js';
import { text } from './index.js';

it.each([
  ['(Plus (Times 2 (Exponentiate x_1 2)) (Minus (Sine theta)))', ['2x₁² - sin θ']],
  ['(Minus (Divide (Plus a 1) b))', ['  a + 1', '- ─────', '    b']],
  ['(Range 1 n)', ['[1, …, n]']],
  ['(Divide 1 (Divide a b))', [' 1', '───', ' a', ' ─', ' b']],
  ['(Exponentiate x (Plus y 1))', [' y+1', 'x']],
  ['(Exponentiate (Divide 1 2) x)', ['⎛1⎞x', '⎜─⎟', '⎝2⎠']],
  ['(Times (SquareRoot 2) (SquareRoot (Plus x 1)))', ['    ┌─────', '√2 ╲│x + 1']],
  ['(Sum (Bindings k) 1 n k)', [' n', ' ∑  k', 'k=1']],
  ['(DefiniteIntegral (Bindings x) 0 1 x)', ['⌠1', '⎮  x dx', '⌡0']],
  ['(AlgDenseMatrix (Uint32Array [2 2]) 1 200 -30 4)', ['⎡ 1   200⎤', '⎣-30   4 ⎦']],
  ['(Piecewise 1 p 2 q 30)', ['⎧ 1   if p', '⎨ 2   if q', '⎩ 30  otherwise']],
  [
    `(TableBox (Record 'columns' "l|r" 'rules' " -") (TableRow a 10) (TableRow 10 b))`,
    ['a  │ 10', '───────', '10 │  b'],
  ],
  ['(Plus (Divide 速度 t) 1)', ['速度', '──── + 1', ' t']],
  ['(Divide (TextBox \'normal\' "x\u0302e\u0301") 1)', ['x\u0302e\u0301', '──', '1']],
  ['(Divide (TextBox \'normal\' "👩‍🔬") 1)', ['👩‍🔬', '──', '1']],
  ['"<script>\\u001b[2J\\n\\u202e"', [String.raw`“<script>\u001b[2J\n\u202e”`]],
])('draws %s', (source, lines) => expect(text.write(term(source)).split('\n')).toEqual(lines));

it('draws any boxes with nothing that a terminal would obey', () => {
  fc.assert(
    fc.property(boxes, (box) => !/[\p{Cc}\u202e]/u.test(text.write(box).replaceAll('\n', ''))),
    { seed: 5, numRuns: 500 },
  );
});

it('draws a sum that is 100,000 levels deep', () => {
  const sum = nested(100_000, (inner) => Node.of('Plus', inner, Node.integer(1)));
  expect(text.write(sum)).toBe('x' + ' + 1'.repeat(100_000));
});

it('refuses a drawing whose area is out of all proportion', () => {
  expect(codeOf(() => text.write(nested(10_000, (inner) => Node.of('SquareRoot', inner))))).toBe('limit');
});
