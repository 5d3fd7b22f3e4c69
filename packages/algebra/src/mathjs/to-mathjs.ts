/** From terms to mathjs. */
import { MathBusError, Node } from '@mathbus/core';
import { withPaths } from '@mathbus/core/adapter';
import { withExactIntegers } from '../doubles/constants.js';
import { has, noted, NUMBER, VALUE } from './attributes.js';
import { lastStatement, readDeclaration, writeDeclaration } from './declaration.js';
import { lowered } from './language.js';
import type { NumberType, Tree } from './library.js';
import { termTree } from './to-tree.js';
import { termValue } from './to-value.js';
import { ToMathjs, type Target } from './to-walk.js';

const HANDLERS = { tree: termTree, value: termValue };

/** The tree for a term, or the value if it was one. */
export function toMathjs(given: Node, target: Target): unknown {
  if (!(given instanceof Node)) throw new MathBusError('usage', 'expected a term');
  const term = target.options?.exactIntegers ? withExactIntegers(given) : given;
  return withPaths(term, () => {
    if (target.purpose === 'adapter' && has(term, VALUE)) {
      const walk = new ToMathjs(HANDLERS, term, target, target.options?.variables);
      return walk.run(() => walk.value(term));
    }
    try {
      // Most terms, and all that came from mathjs, are already in its words. They keep every look.
      return declaredTree(term, target);
    } catch (error) {
      if (!(error instanceof MathBusError) || error.code !== 'unsupported') throw error;
    }
    const numberType = (noted(term, NUMBER) as NumberType | undefined) ?? target.numberType;
    return declaredTree(lowered(term, target.options), { ...target, numberType });
  });
}

/** The tree, with a comment that declares the free variables that mathjs would take for its own. */
function declaredTree(term: Node, target: Target): Tree {
  const variables = target.options?.variables;
  const first = new ToMathjs(HANDLERS, term, target, variables);
  const tree = first.tree();
  if (!first.undeclared) {
    const end = lastStatement(tree);
    // A comment is only a look, so it must not pass for a declaration.
    if (end.comment && readDeclaration(end.comment).names.length > 0) end.comment = `#${end.comment}`;
    return tree;
  }
  // The constants that these variables hide must now be written another way.
  const declared = new ToMathjs(HANDLERS, term, target, [...(variables ?? []), ...first.undeclared]).tree();
  const last = lastStatement(declared);
  last.comment = writeDeclaration(first.undeclared, last.comment);
  return declared;
}
