/** The text of each type of tree, as strings and the trees between them. */
import { measure, type Limits, type Node } from '@mathbus/core';
import { checkLimit, foldTree, limitOf, type Tree as Structure } from '@mathbus/core/adapter';
import type { Tree, TreeOf } from './library.js';
import { Numeral } from './numbers.js';
import { isIdentifier, LEVEL, OPERATOR_BY_FN } from './symbols.js';

type Layout = (string | Tree)[];

const LAYOUTS: { [Type in Tree['type']]: (tree: TreeOf<Type>) => Layout } = {
  SymbolNode: ({ name }) => [name],
  ConstantNode: ({ value }) => [
    value instanceof Numeral ? value.text : typeof value === 'string' ? stringLiteral(value) : String(value),
  ],
  ParenthesisNode: ({ content }) => ['(', content, ')'],
  OperatorNode: ({ op, fn, args, implicit }) => {
    if (args.length > 1) return separated(args, implicit ? ' ' : ` ${op} `);
    return OPERATOR_BY_FN.get(fn)!.level === LEVEL.postfix
      ? [args[0]!, op]
      : [op === 'not' ? 'not ' : op, args[0]!];
  },
  FunctionNode: ({ fn, args, optional }) => [fn, optional ? '?.(' : '(', ...separated(args, ', '), ')'],
  AccessorNode: ({ object, index, optionalChaining }) => [
    object,
    optionalChaining ? (index.dotNotation ? '?' : '?.') : '',
    index,
  ],
  IndexNode: ({ dimensions, dotNotation }) =>
    dotNotation
      ? [`.${(dimensions[0] as TreeOf<'ConstantNode'>).value as string}`]
      : ['[', ...separated(dimensions, ', '), ']'],
  ArrayNode: ({ items }) => ['[', ...separated(items, ', '), ']'],
  ObjectNode: ({ properties }) => [
    '{',
    ...Object.entries(properties).flatMap(([key, value], i) => [
      `${i > 0 ? ', ' : ''}${isIdentifier(key) ? key : stringLiteral(key)}: `,
      value,
    ]),
    '}',
  ],
  RangeNode: ({ start, step, end }) => separated(step ? [start, step, end] : [start, end], ':'),
  RelationalNode: ({ conditionals, params }) =>
    params.flatMap((part, i) =>
      i === 0 ? [part] : [` ${OPERATOR_BY_FN.get(conditionals[i - 1]!)!.op} `, part],
    ),
  ConditionalNode: ({ condition, trueExpr, falseExpr }) => [condition, ' ? ', trueExpr, ' : ', falseExpr],
  AssignmentNode: ({ object, index, value }) => [object, index ?? '', ' = ', value],
  FunctionAssignmentNode: ({ name, params, expr }) => [`${name}(${params.join(', ')}) = `, expr],
  BlockNode: ({ blocks }) => blocks.map(({ node }) => node),
};

export function layoutOf(tree: Tree): Layout {
  return LAYOUTS[tree.type](tree as never);
}

const TREES: Structure<Tree> = {
  children: (tree) => layoutOf(tree).filter((part) => typeof part !== 'string'),
  mayRecur: ({ type }) => type !== 'SymbolNode' && type !== 'ConstantNode',
};

/** What mathjs lacks is written with operands repeated, so a tree can unfold to far more than its term does. */
export function checkRepetition(root: Tree, limits: Limits | undefined): void {
  let distinct = 0;
  const unfolded = foldTree<Tree, number>(root, TREES, (_, sizes) => {
    distinct++;
    return sizes.reduce((sum, size) => sum + size, 1);
  });
  checkLimit(limits, 'maxUnfoldedSize', unfolded - distinct);
}

const UNSHARED: Structure<Tree> = { ...TREES, mayRecur: () => false };

/** A tree that unfolds to no more than this many times the size of its term is walked as if nothing were shared. */
const MOST_UNFOLDING = 4;

/**
 * How to walk the tree of a term, once it has passed `checkRepetition`. Few trees share much, and a map of all the
 * nodes of a large one outgrows the cache.
 */
export function checkedStructure(root: Tree, term: Node, limits: Limits | undefined): Structure<Tree> {
  let room = Math.min(MOST_UNFOLDING * measure(term).nodes, limitOf(limits, 'maxUnfoldedSize'));
  const pending = [root];
  while (pending.length > 0 && pending.length <= room--)
    for (const child of TREES.children(pending.pop()!)) pending.push(child);
  if (pending.length === 0) return UNSHARED;
  checkRepetition(root, limits);
  return TREES;
}

function separated(trees: readonly Tree[], separator: string): Layout {
  const layout: Layout = [];
  for (const tree of trees) {
    if (layout.length > 0) layout.push(separator);
    layout.push(tree);
  }
  return layout;
}

/** mathjs has the escapes of JSON. Whatever a terminal would obey is escaped too. */
function stringLiteral(text: string): string {
  return JSON.stringify(text).replace(
    /[\p{Cc}\u2028-\u202e\u2066-\u2069\ufeff]/gu,
    (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
