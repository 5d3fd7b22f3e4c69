import { Node } from '@mathbus/core';
import { expect, test, vi } from 'vitest';
import { alphaEquivalent, freeVariables, substitute } from '../index.js';
import { failure, iterate } from '../testing/terms.js';
import { nuprl, type NuprlOperator, type NuprlTerm } from './index.js';

vi.setConfig({ testTimeout: 600_000 });

const token = (text: string): Node => Node.packed('Token', text);

test('the view of a term, and back', () => {
  const level = Node.of('Level', Node.integer(1), Node.string('i'), Node.integer(2));
  const index = Node.of('TermIndex', 7);
  const leaf = Node.of('Term', Node.of('ParmList', Node.string('univ'), Node.string('Itt')), level, index);
  const term = Node.of(
    'Term',
    token('f'),
    Node.integer(5),
    Node.packed('MToken', 'm'),
    leaf,
    Node.of('Bindings', Node.packed('Variable', 'x')),
    leaf,
  );
  const parameters = [
    { kind: 'level', constant: 1n, variables: [{ name: 'i', offset: 2n }] },
    { kind: 'node', node: index },
  ];
  const view = { operator: ['univ', 'Itt'], parameters, subterms: [] };
  expect(nuprl.fromTerm(term)).toEqual({
    operator: 'f',
    parameters: [
      { kind: 'number', value: 5n },
      { kind: 'meta-token', value: 'm' },
    ],
    subterms: [{ term: view }, { variables: ['x'], term: view }],
  });
  expect(nuprl.toTerm(nuprl.fromTerm(term)).equals(term)).toBe(true);
});

test.each<[NuprlOperator]>([['variable'], [['var', 'Perv']]])(
  'binder functions know the variables of %j',
  (operator) => {
    const use = (value: string): NuprlTerm => ({
      operator,
      parameters: [{ kind: 'variable', value }],
      subterms: [],
    });
    const spread = (pair: string, bound: string, body: string): Node =>
      nuprl.toTerm({
        operator: 'spread',
        parameters: [],
        subterms: [{ variables: [bound], term: use(body) }, { term: use(pair) }],
      });
    expect(freeVariables(spread('u', 'u', 'v'))).toEqual(['u', 'v']);
    expect(
      substitute(spread('u', 'u', 'v'), { v: nuprl.toTerm(use('u')) }).equals(spread('u', 'u_1', 'u')),
    ).toBe(true);
    expect(alphaEquivalent(spread('p', 'u', 'u'), spread('p', 'w', 'w'))).toBe(true);
    expect(alphaEquivalent(spread('u', 'u', 'u'), spread('w', 'w', 'w'))).toBe(false);
  },
);

test('depth and sharing', () => {
  const term = iterate(50_000, Node.of('Term', token('nil')), (below) =>
    Node.of('Term', token('pair'), below, below),
  );
  expect(nuprl.toTerm(nuprl.fromTerm(term)).equals(term)).toBe(true);
});

test('refuses what is malformed', () => {
  expect(failure(() => nuprl.fromTerm(Node.of('Term', token('f'), Node.of('Bindings'))))).toBe(
    'invalid-term: at the root: a Bindings must be followed by a Term',
  );
  expect(failure(() => nuprl.toTerm({} as NuprlTerm))).toMatch(/^usage/);
});
