/** Brings a term down to what the rules can write: published symbols where a definition leads to them, else our own. */
import { MathBusError, type Node, type WriteOptions } from '@mathbus/core';
import { declarationOf, lower, type Guard } from '@mathbus/core/vocabulary';
import { ruleIndex } from './rules.js';

/** Whether a collection stands among the data of a function such as `Maximum`. The dictionaries take only numbers. */
export function hasCollectedData(term: Node, is: (term: Node, guard: Guard) => boolean): boolean {
  const [first] = declarationOf(term.labelName())?.operands ?? [];
  return first?.sort === 'data' && term.children().some((part) => is(part, 'collection') || is(part, 'set'));
}

/** `own` gains each label that must be written as a symbol of our own. */
export function lowered(
  root: Node,
  name: string,
  canWrite: (term: Node) => boolean,
  own: Set<string>,
  options: WriteOptions | undefined,
): Node {
  const has = (term: Node): boolean =>
    term.labelName() === 'Application' ? term.children()[0]?.labelName() !== 'AlgFuncCode' : canWrite(term);
  for (;;) {
    try {
      // A symbol of our own loses nothing, so no definition that would lose digits is needed.
      return lower(root, { name, has }, { ...options, lossy: false });
    } catch (error) {
      const label = error instanceof MathBusError && error.code === 'unsupported' && error.term?.labelName();
      if (!label || own.has(label) || !ruleIndex().own.has(label)) throw error;
      own.add(label);
    }
  }
}
