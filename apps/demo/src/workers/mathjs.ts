import { mathjsAdapter } from '@mathbus/algebra';
import { loadMathjs, mathjsOperations, type MathjsOperations } from '@mathbus/algebra/mathjs';
import type { Node } from '@mathbus/core';
import type { MathJsInstance, MathNode } from 'mathjs';

export interface Mathjs extends MathjsOperations {
  readonly math: MathJsInstance;
  read(text: string): Node;
  write(term: Node): string;
  treeOf(term: Node): MathNode;
  termOf(tree: MathNode): Node;
}

/** An instance of mathjs, with the adapter, the text format and the operations on it. */
export async function startMathjs(): Promise<Mathjs> {
  const [{ create, all }, format] = await Promise.all([import('mathjs'), loadMathjs()]);
  const math = create(all!);
  const adapter = mathjsAdapter(math);
  return {
    ...mathjsOperations(math),
    math,
    read: (text) => format.read(text),
    write: (term) => format.write(term),
    treeOf: (term) => adapter.fromTerm(term) as MathNode,
    termOf: (tree) => adapter.toTerm(tree),
  };
}
