import { decode, encode, Node, stripAttributes } from '@mathbus/core';
import { describe, expect, test, vi } from 'vitest';
import { alphaEquivalent } from '../index.js';
import { smtlib } from '../smtlib/index.js';
import { TPTP_PROBLEM } from '../testing/samples.js';
import { bind, call, failure, iterate, t, term } from '../testing/terms.js';
import { tptp, type TptpOptions } from './index.js';

vi.setConfig({ testTimeout: 600_000 });

const formulaIn = (text: string): Node => stripAttributes(tptp.read(text).children().at(-1)!.child(3));
const fromSmtlib = (text: string): string[] => tptp.write(smtlib.read(text)).split('\n');

describe('reading', () => {
  test.each([
    [
      'cnf(a, axiom, p(X) | ~ q(Y, X)).',
      bind('ForAll', 'X Y', t('Or', call('p', 'X'), t('Not', call('q', 'Y', 'X')))),
    ],
    [
      'fof(a, axiom, ! [X] : p(X) <= ~ a = b).',
      t('Implies', t('Not', t('EquationEqual', 'a', 'b')), bind('ForAll', 'X', call('p', 'X'))),
    ],
    ["fof(a, axiom, ? [X] : p(X, 'X', 'a')).", bind('Exists', 'X_', call('p', 'X_', 'X', 'a'))],
    ['/* c */ fof(a, axiom, p ~& q).', t('Not', t('And', 'p', 'q'))],
    [
      'tff(a, axiom, $remainder_f(-7, 2) = $sum(0.50, 1/2)).',
      t('EquationEqual', t('Modulo', -7, 2), t('Plus', t('Decimal', 50, -2), t('Rational', 1, 2))),
    ],
  ])('%s', (text, expected) => expect(String(formulaIn(text))).toBe(String(expected)));

  test('a problem comes back as it was, through binary', () => {
    expect(tptp.write(decode(encode(tptp.read(TPTP_PROBLEM))))).toBe(TPTP_PROBLEM);
  });

  test.each([
    [
      '\nthf(a, axiom, p).',
      'unsupported: line 2, column 1: THF (higher-order logic) is not supported; only CNF, FOF and monomorphic TFF are',
    ],
    [
      'tff(a, type, f: !>[A: $tType]: A).',
      'unsupported: line 1, column 17: polymorphic TFF (TF1) is not supported; only CNF, FOF and monomorphic TFF are',
    ],
    ['fof(a, axiom, p(X)).', 'syntax: line 1, column 17: no quantifier binds the variable "X"'],
    ['fof(a, axiom, p & q | r).', 'syntax: line 1, column 21: "|" after "&" needs parentheses'],
    ['fof(a, axiom, p)', 'truncated: line 1, column 17: expected ".", but the input ends'],
    [
      "include('a.ax').",
      'usage: line 1, column 1: include("a.ax"): give the option resolveInclude to read other files',
    ],
  ])('refuses %j', (text, message) => expect(failure(() => tptp.read(text))).toBe(message));
});

describe('include', () => {
  const files = new Map([
    ['a', "fof(a1, axiom, p). include('b'). fof(a2, axiom, q)."],
    ['b', 'fof(b1, axiom, r).'],
    ['loop', "include('loop')."],
    ['bad', '\nfof(x, axiom, &).'],
  ]);
  const asked: unknown[] = [];
  const options: TptpOptions = {
    resolveInclude(path, from) {
      asked.push([path, from]);
      return { name: `/${path}`, contents: files.get(path)! };
    },
  };

  test('goes through the resolver, and selects by name', () => {
    const problem = tptp.read("include('a', [a2, b1]).", options);
    expect(problem.children().map((formula) => formula.child(1).stringValue())).toEqual(['b1', 'a2']);
    expect(asked).toEqual([
      ['a', undefined],
      ['b', '/a'],
    ]);
  });

  test.each([
    ["include('loop').", /^cycle: .*includes itself/],
    ["include('bad').", /^syntax: line 1, column 1: include\("bad"\): line 2, column 15/],
    ["include('b', [c]).", /has no formula named "c"/],
  ])('refuses %s', (text, message) => expect(failure(() => tptp.read(text, options))).toMatch(message));
});

describe('writing', () => {
  test('case never changes what is a variable', () => {
    const formula = bind('ForAll', 'x X α', call('P', 'x', 'X', 'α', 'Y', 'é', '$sum'));
    expect(tptp.write(formula, { formulaRole: 'conjecture' })).toBe(
      "fof(formula_1, conjecture, ! [X, X_1, X_2] : 'P'(X, X_1, X_2, 'Y', '\\\\u00e9', '$sum')).",
    );
    expect(alphaEquivalent(formulaIn(tptp.write(formula)), formula)).toBe(true);
  });

  test('arithmetic is typed', () => {
    expect(
      tptp.write(t('EquationLess', t('Plus', 'x', 1, t('Floor', 'x')), t('Divide', 1, 2))).split('\n'),
    ).toEqual([
      'tff(x_type, type, x: $real).',
      'tff(formula_1, axiom, $less($sum($sum(x, 1.0), $to_real($to_int(x))), $quotient(1.0, 2.0))).',
    ]);
  });

  test('let does not capture, and ite becomes a definition', () => {
    const text = `(declare-sort U 0) (declare-fun U (U) Bool)
      (assert (forall ((x U)) (let ((y x)) (exists ((x U)) (U (ite (U y) x y))))))`;
    expect(fromSmtlib(text)).toEqual([
      "tff(sort, type, 'U_1': $tType).",
      "tff(function_type, type, 'U': 'U_1' > $o).",
      "tff(defined_type, type, defined: ('U_1' * 'U_1') > 'U_1').",
      "tff(defined, axiom, ! [X: 'U_1', X_1: 'U_1'] : (('U'(X) => defined(X, X_1) = X_1) & (~ ('U'(X)) => defined(X, X_1) = X))).",
      "tff(formula_1, axiom, ! [X: 'U_1'] : ? [X_1: 'U_1'] : 'U'(defined(X, X_1))).",
    ]);
  });

  test('sharing is not unfolded', () => {
    const formula = bind(
      'ForAll',
      'x',
      call(
        'p',
        iterate(200, term('x'), (below) => call('f', below, below)),
      ),
    );
    expect(tptp.write(formula).length).toBeLessThan(20_000);
  });

  test.each([
    ['(declare-const a (Array Int Int))', 'the theory of arrays'],
    ['(assert (= #b1 #b1))', 'the theory of bit-vectors'],
    ['(declare-const h Float32)', 'the theory of floating point'],
    ['(assert (= "a" "b"))', 'the theory of strings'],
    ['(declare-datatype C ((r)))', 'the theory of datatypes'],
    ['(check-sat) (assert false) (check-sat)', 'a check-sat before the last'],
  ])('refuses %s', (text, what) =>
    expect(failure(() => fromSmtlib(text))).toContain(`tptp cannot express ${what}`),
  );

  test('any depth', () => {
    const formula = iterate(100_000, term('p'), (below) => t('Implies', 'q', below));
    expect(formulaIn(tptp.write(formula)).equals(formula)).toBe(true);
  });
});

test('to SMT-LIB, the conjectures are negated together and objects are distinct', () => {
  const problem = tptp.read(
    'fof(a, axiom, ! [X] : and(X, "A", 1)). fof(b, conjecture, p). fof(c, conjecture, p(a)).',
  );
  expect(smtlib.write(problem).split('\n')).toEqual([
    '(set-logic UF)',
    '(declare-sort $i 0)',
    '(declare-const object!1 $i)',
    '(declare-const object!2 $i)',
    '(assert (distinct object!1 object!2))',
    '(declare-fun var!and ($i $i $i) Bool)',
    '; a',
    '(assert (forall ((X $i)) (var!and X object!1 object!2)))',
    '(declare-const p Bool)',
    '(declare-const a $i)',
    '(declare-fun p/1 ($i) Bool)',
    '; b',
    '(assert (not (and p (p/1 a))))',
    '(check-sat)',
  ]);
});
