/**
 * mathjs lets a scope give `e` or `sin` another meaning, but its syntax cannot say that one is expected. So a
 * formula with such a free variable ends in `# variables: e, sin`, which mathjs skips and we read.
 */
import type { Tree } from './library.js';
import { RESERVED } from './symbols.js';

const DECLARATION = /^# variables: (\w+(?:, \w+){0,200})(?: (?=#)|$)/;

/** The node that holds the comment at the end of the text. */
export function lastStatement(tree: Tree): Tree {
  return tree.type === 'BlockNode' ? (tree.blocks.at(-1)?.node ?? tree) : tree;
}

/** The names that a comment declares, and the rest of it. */
export function readDeclaration(comment: string): { names: string[]; rest: string } {
  const found = DECLARATION.exec(comment);
  const listed = found?.[1]!.split(', ') ?? [];
  const names = listed.filter((name) => RESERVED.has(name));
  // A list with ordinary names in it is the author's, and is kept.
  return { names, rest: found && names.length === listed.length ? comment.slice(found[0].length) : comment };
}

export function writeDeclaration(names: Iterable<string>, rest: string | undefined): string {
  return `# variables: ${[...names].sort().join(', ')}${rest ? ` ${rest}` : ''}`;
}
