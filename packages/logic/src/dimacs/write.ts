/** A `ClauseSet`, or any propositional formula or problem → text. */
import type { Node, WriteOptions } from '@mathbus/core';
import { withPaths } from '@mathbus/core/adapter';
import { commentOf } from '../comments.js';
import { contentsOf, nameComment } from './clause-set.js';
import { toClauses } from './tseitin.js';

export function writeClauses(term: Node, options?: WriteOptions): string {
  return withPaths(term, () => {
    if (term.labelName() === 'ClauseSet') {
      const { variables, literals } = contentsOf(term);
      return file(commentOf(term), variables, literals);
    }
    const { names, variables, literals } = toClauses(term, options);
    return file(
      names.map((name, i) => nameComment(i + 1, name)),
      variables,
      literals,
    );
  });
}

/** Clauses are joined in batches, so that a large file is never held as millions of small strings. */
const BATCH = 4096;

function file(comments: readonly string[], variables: number, literals: Iterable<number>): string {
  const batches: string[] = [];
  const lines: string[] = [];
  let line = '';
  let clauses = 0;
  for (const literal of literals) {
    if (literal !== 0) line += `${literal} `;
    else {
      if (lines.push(`${line}0`) === BATCH) batches.push(lines.splice(0).join('\n'));
      line = '';
      clauses++;
    }
  }
  const heading = comments.map((comment) => `c${comment}`);
  return [...heading, `p cnf ${variables} ${clauses}`, ...batches, ...lines].join('\n');
}
