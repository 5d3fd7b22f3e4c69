import { describe, expect, it } from 'vitest';
import { foldTree, unsupported } from '../adapter/index.js';
import * as core from '../index.js';
import { doubled, failure, variable } from '../testing/terms.js';

const { decode, decodeBase64, encode, encodeBase64, fold, measure, Node, parsePrefix, stripAttributes } =
  core;

it('visits children first, and a shared node once', () => {
  const x = variable('x');
  const seen = [];
  const term = Node.of('Plus', Node.of('Sine', x).setAttribute('a', Node.integer(1)), x);
  const size = fold(term, (node, below) => (seen.push(node.labelName()), below.reduce((a, b) => a + b, 1)));
  expect([seen, size]).toEqual([['AlgVariable', 'Sine', 'Plus'], 4]);
});

it('gives an error the path of the node at fault', () => {
  const term = Node.of('List', Node.integer(1), Node.of('Record', 'k', Node.of('Sine', variable('x'))));
  const error = failure(() =>
    fold(term, (node) => {
      if (node.labelName() === 'Sine') throw unsupported('abacus', node);
    }),
  );
  expect([error.path, error.message]).toEqual([[2, 2], 'at subterm 2.2: abacus cannot express Sine']);
});

it('handles a term 1,000,000 levels deep', () => {
  let term = variable('x');
  for (let i = 1; i < 1_000_000; i++) term = Node.of('Minus', term);
  expect(measure(term)).toEqual({ nodes: 1e6, unfoldedNodes: 1e6, depth: 1e6 });
  expect(decode(encode(term)).equals(term)).toBe(true);
  expect(parsePrefix(term.toString()).equals(term)).toBe(true);
  expect(decodeBase64(encodeBase64(term)).equals(term)).toBe(true);
  expect(Node.of('Minus', term).equals(term)).toBe(false);
});

describe('a term that doubles 80 times', () => {
  const term = doubled(80);

  it('costs its 81 nodes', () => {
    expect(encode(term).length).toBeLessThan(1000);
    expect(decode(encode(term)).equals(doubled(80))).toBe(true);
    expect(term.equals(Node.of('Plus', doubled(79), doubled(78)))).toBe(false);
    expect(term.hashCode()).toBe(doubled(7).hashCode());
    expect(measure(stripAttributes(term)).nodes).toBe(81);
  });

  it.each([String, encodeBase64])('is refused by a writer that unfolds', (write) => {
    expect(failure(() => write(term)).message).toContain('raise maxUnfoldedSize');
  });

  it('is as cheap when the sharing is under attributes, or skipped by the caller', () => {
    let hidden = variable('x');
    let skipped = variable('x');
    for (let i = 0; i < 80; i++) {
      const base = Node.of('Minus', hidden);
      hidden = Node.of(
        'Plus',
        Node.of('Attributes', base, 'a', base),
        Node.of('Attributes', base, 'b', base),
      );
      const middle = Node.of('Minus', skipped);
      skipped = Node.of('Plus', middle, middle);
    }
    const depth = (_, below) => 1 + Math.max(0, ...below);
    expect(fold(hidden, depth)).toBe(161);
    expect(fold(skipped, depth, (node) => node.children().map((child) => child.child(1)))).toBe(81);
  });
});

it('counts a shared long string against unfolding', () => {
  const text = Node.string('x'.repeat(1_000_000));
  expect(failure(() => String(Node.of('List', Array(1000).fill(text)))).code).toBe('limit');
});

describe.each([0, 3])('a cycle %i levels down', (levels) => {
  const cyclic = () => {
    let term = new Node('Minus', 1);
    term.setSubterm(1, Node.of('Sine', term));
    for (let i = 0; i < levels; i++) term = Node.of('Cosine', term);
    return term;
  };

  it.each([encode, encodeBase64, String, measure, stripAttributes, (term) => term.equals(cyclic())])(
    'is an error in %o',
    (work) => expect(failure(() => work(cyclic())).code).toBe('cycle'),
  );
});

it('folds the trees of other libraries, and finds their cycles', () => {
  const tree = { children: (item) => (Array.isArray(item) ? item : []) };
  const sum = (item, below) => (Array.isArray(item) ? below.reduce((a, b) => a + b, 0) : item);
  const inner = [2, 3];
  expect(foldTree([1, inner, inner], tree, sum)).toBe(11);
  inner.push([inner]);
  expect(failure(() => foldTree([inner], tree, sum)).code).toBe('cycle');
});
