/** Calls of the functions that SymPy only renames, of its own, and of the user's. */
import type { Node } from '@mathbus/core';
import { operands } from '@mathbus/core/adapter';
import * as py from '../python-syntax/code.js';
import { associative } from '../python-syntax/long-runs.js';
import { APPLY } from '../python-syntax/print.js';
import { headOf } from '../rows.js';
import { BUILT_INS } from './builtins.js';
import { ARITIES, RENAMED } from './functions.js';
import { claimedName, named, type At, type Handlers } from './write-atoms.js';
import { substitution } from './write-calculus.js';

export const CALLS: Handlers = {
  ...Object.fromEntries(RENAMED.map(([meaning, spelling]) => [headOf(meaning), renamed(headOf(spelling))])),
  Application(at) {
    const [head, name] = [at.term.child(1), ownName(at.term.child(1))];
    const [first, ...rest] = at.parts.map((part) => (part.sort === 'text' ? at.misfit(part) : part));
    if (name?.startsWith('.')) return method(at, name, [at.matrix(first ?? py.ZERO), ...rest], 'number');
    const [least, most] = (name && !BUILT_INS.has(name) && ARITIES.get(name)) || [0, Infinity];
    operands(at.term, least + 1, most + 1);
    if (name) return py.call(name, at.parts, BUILT_INS.get(name) as py.Sort | undefined);
    if (head.labelName() === 'AlgVariable') return py.join(APPLY, [named('Function', head, at), ...at.parts]);
    const [variables, body] = head.labelName() === 'AlgFunction' ? first!.items! : at.misfit(first!);
    return substitution(at, variables!, at.take(head.child(1).nSubterms() + 1).slice(1), body!);
  },
};

/** The name of the function, if this is the head of a call of one of SymPy's own. */
export function ownName(head: Node): string | undefined {
  const name = claimedName(head) ?? '';
  return (BUILT_INS.has(name) ? BUILT_INS.get(name) !== 'machinery' : ARITIES.has(name)) ? name : undefined;
}

function renamed(name: string): Handlers[string] {
  const isAssociative = /^(?:And|Or|Xor|Union|Intersection)$/.test(name);
  return (at) => {
    const parts = at.objects(at.bySignature());
    const code = name[0] === '.' ? method(at, name, parts, at.gives()) : py.call(name, parts, at.gives());
    return isAssociative ? associative(name, parts, code) : code;
  };
}

/** Methods belong to matrices with explicit entries, which `Matrix` makes of any other. */
function method(at: At, name: string, parts: readonly py.Code[], sort: py.Sort): py.Code {
  const explicit = parts.map((part, i) => {
    const isExplicit = !py.isMatrix(part) || /^(?:AlgDense|List)/.test(at.labelAt(i - parts.length));
    return isExplicit ? part : py.call('Matrix', [part], part.sort);
  });
  return py.join(APPLY, explicit, sort, name);
}
