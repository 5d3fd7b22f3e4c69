/** Term to text. mathjs's own `toString` recurses, rounds literals and drops comments. */
import { MathBusError, type Node, type WriteOptions } from '@mathbus/core';
import { checkUnfolding, foldTree, type Tree as Structure } from '@mathbus/core/adapter';
import type { MathjsOptions } from './options.js';
import { checkedStructure, layoutOf } from './layout.js';
import type { Library, Tree, TreeOf } from './library.js';
import { toMathjs } from './to-mathjs.js';

const MAX_LENGTH = 2 ** 29 - 24;

export function write(term: Node, math: Library, options?: WriteOptions & MathjsOptions): string {
  const tree = toMathjs(term, { math, numberType: 'number', purpose: 'text', options }) as Tree;
  checkUnfolding(term, options);
  const structure = checkedStructure(tree, term, options);
  return tree.type === 'BlockNode' ? block(tree, structure) : print(tree, structure) + comment(tree);
}

function block({ blocks }: TreeOf<'BlockNode'>, structure: Structure<Tree>): string {
  if (blocks.length === 0)
    throw new MathBusError('unsupported', 'mathjs cannot express an empty Block', { path: [] });
  let text = blocks.length === 1 && blocks[0]!.visible ? '; ' : '';
  for (const [i, { node, visible }] of blocks.entries()) {
    const isLast = i === blocks.length - 1;
    const ending = (visible ? '' : ';') + comment(node);
    text += print(node, structure) + ending + (isLast ? '' : ending === ';' ? ' ' : '\n');
  }
  return text;
}

function comment({ comment }: Tree): string {
  return comment ? ` ${comment}` : '';
}

function print(root: Tree, structure: Structure<Tree>): string {
  return foldTree<Tree, string>(root, structure, (tree, below) => {
    if (tree.type === 'BlockNode')
      throw new MathBusError('unsupported', 'mathjs cannot express a Block inside a formula');
    let text = '';
    let next = 0;
    for (const part of layoutOf(tree)) {
      const piece = typeof part === 'string' ? part : below[next++]!;
      if (text.length + piece.length > MAX_LENGTH)
        throw new MathBusError('limit', 'the text is longer than a JavaScript string can be');
      text += piece;
    }
    return text;
  });
}
