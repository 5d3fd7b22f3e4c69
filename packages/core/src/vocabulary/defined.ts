/** The declarations with their rules, which is all that lowering and differentiation read. */
import type { Node } from '../term/node.js';
import { declarations, keyOf } from './declarations.js';
import type { Defined } from './entry.js';
import { STATED } from './subjects.js';

const stated = STATED.flatMap((subject) => Object.values(subject));

export const defined: ReadonlyMap<string, Defined> = new Map(
  Array.from(declarations, ([key, declaration], i) => {
    const { definitions, derivatives, linear } = stated[i]!;
    return [key, { definitions, derivatives, ...declaration, ...(linear && { linear }) }];
  }),
);

export const definedOf = (node: Node): Defined | undefined => defined.get(keyOf(node));
