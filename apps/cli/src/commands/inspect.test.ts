import { encode, Node } from '@mathbus/core';
import { expect, it } from 'vitest';
import { mathbus } from '../testing/run.js';

it('shows the tree, its attributes and its sharing', () => {
  const sine = Node.of('Sine', Node.of('AlgVariable', 'x'));
  const term = Node.of('Times', sine, sine).setAttribute('Comment', Node.string('\x1b[2J'));
  expect(mathbus('inspect', { input: encode(term) }).out).toBe(
    [
      'Times  (6 nodes)',
      '├─ @Comment = String "\\u001b[2J"',
      '├─ Sine  (#1, used 2 times; 2 nodes)',
      "│  └─ AlgVariable 'x'",
      '└─ → #1 Sine',
      '5 nodes (7 nodes unfolded), depth 4, 23 bytes in binary',
      '',
    ].join('\n'),
  );
});

it('stays short on a huge term', () => {
  let term = Node.of(
    'List',
    Array.from({ length: 5000 }, (_, i) => Node.integer(i)),
  );
  for (let i = 0; i < 80; i++) term = Node.of('Plus', term, term);
  const { status, out } = mathbus('inspect', { input: encode(term) });
  expect([status, out.split('\n').length < 50]).toEqual([0, true]);
  expect(out).toContain('5,081 nodes (6.05e+27 nodes unfolded)');
});

it('summarises a mesh', () => {
  const { out } = mathbus('inspect -f obj', { input: 'v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n' });
  expect(out).toMatch(/vertices +3 in 3D.*\n +faces +1 triangle\n[^]*area +0.5\n/);
  expect(out).not.toContain('Float64Array');
});
