import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { mathjsAdapter } from '@mathbus/algebra';
import { all, create, type MathNode } from 'mathjs';

export const math = create(all!);
export const adapter = mathjsAdapter(math);

/** The text of the 100 Feynman formulas. */
function feynman(corpus: string): string[] {
  const lines = readFileSync(join(corpus, 'meaning/feynman.mathjs.jsonl'), 'utf8').trim().split('\n');
  return lines.map((line) => (JSON.parse(line) as { text: string }).text);
}

function balancedSum(trees: readonly MathNode[]): MathNode {
  if (trees.length === 1) return trees[0]!;
  const half = trees.length >> 1;
  return new math.OperatorNode('+', 'add', [
    balancedSum(trees.slice(0, half)),
    balancedSum(trees.slice(half)),
  ]);
}

/** Small is the formulas, a message each. Large is one balanced sum of 5,000 unshared copies of them. */
export function workloads(corpus: string): [size: string, trees: MathNode[]][] {
  const texts = feynman(corpus);
  const copies = Array.from({ length: 5000 }, (_, i) => math.parse(texts[i % texts.length]!));
  return [
    ['small', texts.map((text) => math.parse(text))],
    ['large', [balancedSum(copies)]],
  ];
}
