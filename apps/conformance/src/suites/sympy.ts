/** The real SymPy evaluates what we write, and prints what we read. */
import assert from 'node:assert/strict';
import { sympy } from '@mathbus/algebra/sympy';
import { Node } from '@mathbus/core';
import { readRow } from '../algebra/formats.js';
import { Oracle } from '../algebra/oracle.js';
import { PRINTED, PRINTED_BY_SREPR } from '../algebra/printed.js';
import { assertSameValue, toValue } from '../algebra/values.js';
import { meaningRows } from '../corpus.js';
import type { Context } from '../suite.js';

const AWKWARD_NAMES = [
  '',
  'a b',
  "x') + exit('",
  'a\nb',
  'back\\slash',
  '1x',
  'x.y',
  'µ',
  'ℌ',
  '𝑥',
  '__class__',
];

export async function run({ corpus, check }: Context): Promise<void> {
  const oracle = new Oracle();
  const later: Parameters<Context['check']>[] = [];

  /** `prepare` asks its questions at once. The test that it gives runs when all have been asked. */
  async function plan(
    source: string,
    id: string,
    prepare: () => Promise<() => void> | (() => void),
  ): Promise<void> {
    try {
      later.push([source, id, await prepare()]);
    } catch (error) {
      later.push([source, id, () => Promise.reject(error)]);
    }
  }

  const names = oracle.ask('names');
  const printed = [...PRINTED, ...PRINTED_BY_SREPR].map(
    (source) => [source, oracle.ask('prints', source)] as const,
  );

  for (const [source, texts] of printed) {
    for (const [i, printer] of ['str', 'srepr'].entries()) {
      if (printer === 'str' && !PRINTED.includes(source)) continue;
      await plan(`sympy: ${printer} there and back`, source, () => {
        const text = sympy.write(sympy.read((texts() as string[])[i]!));
        const same = oracle.ask('same', source, text);
        return () => assert(same(), `came back as ${text}`);
      });
    }
  }

  for (const row of meaningRows(corpus)) {
    if (row.value === undefined || row.value === null) continue;
    await plan('meaning: value in SymPy', `${row.source} ${row.id}`, async () => {
      const value = oracle.ask('evaluate', sympy.write(await readRow(row)), row.at ?? {});
      return () => assertSameValue(toValue(value()), row.value!);
    });
  }

  for (const name of [...(names() as string[]), ...AWKWARD_NAMES]) {
    await plan('sympy: a name stays a name', name, () => {
      const term = Node.of('Application', Node.of('AlgVariable', name), Node.of('AlgVariable', name));
      const found = oracle.ask('names_in', sympy.write(term));
      return () => {
        assert.deepEqual(found(), [name, name]);
        assert(sympy.read(sympy.write(term)).equals(term));
      };
    });
  }

  for (const [id, term, expected] of pastPythonsLimits()) {
    await plan("sympy: past Python's limits", id, () => {
      const value = oracle.ask('evaluate', sympy.write(term), { x: 1 });
      return () => assertSameValue(toValue(value()), expected);
    });
  }

  for (const step of later) await check(...step);
}

/** Terms that Python would refuse if they were written in the obvious way, with their values where x is 1. */
function pastPythonsLimits(): [id: string, term: Node, value: number | boolean][] {
  const x = Node.of('AlgVariable', 'x');
  const nest = (count: number, start: Node, wrap: (inner: Node, i: number) => Node): Node =>
    Array.from({ length: count }).reduce<Node>((inner, _, i) => wrap(inner, i), start);
  const exceeds = (bound: number): Node => Node.of('EquationGreat', x, Node.integer(bound));
  const huge = Node.integer(10n ** 5000n);
  return [
    ['a wide sum', Node.of('Plus', new Array<Node>(5000).fill(x)), 5000],
    [
      'a sum nested to the left',
      nest(5000, x, (sum, i) => Node.of(i % 5 ? 'Plus' : 'Difference', sum, x)),
      3001,
    ],
    ['a sum nested to the right', nest(5000, x, (sum) => Node.of('Plus', x, sum)), 5001],
    [
      'a long quotient',
      nest(5001, x, (product, i) => Node.of(i % 2 ? 'Times' : 'Divide', product, Node.integer(2))),
      0.5,
    ],
    ['a long conjunction', nest(1000, exceeds(0), (all) => Node.of('And', all, exceeds(-1))), true],
    [
      'a long conditional',
      nest(250, x, (rest, i) => Node.of('Piecewise', Node.integer(i), exceeds(i), rest)),
      0,
    ],
    ['the deepest nesting', nest(188, x, (inner) => Node.of('Absolute', inner)), 1],
    ['an integer of 5,001 digits', Node.of('Divide', Node.integer(3n * 10n ** 5000n), huge), 3],
    [
      'an exponent of 5,000',
      Node.of('Divide', Node.of('Decimal', Node.integer(3), Node.integer(5000)), huge),
      3,
    ],
    [
      'a decimal of 5,001 digits',
      Node.of('Decimal', Node.integer(3n * 10n ** 5000n), Node.integer(-5000)),
      3,
    ],
  ];
}
