import type { Limits, Node } from '@mathbus/core';
import type { MathObject } from './object.js';

/** One step of a translation: the parts still to translate, and how to put their results together. */
export interface Step<From, To> {
  readonly parts: readonly From[];
  /** The number of parts, where that can be far more than the input holds. It is checked before `parts` is read. */
  readonly size?: number;
  build(results: To[]): To;
}

/**
 * - `usual`: read, and written.
 * - `variant`: read, and written only for a term that was read by it.
 * - `definition`: only written, as what it gives reads well enough by other rules.
 */
export type Use = 'usual' | 'variant' | 'definition';

/** A correspondence between terms with one label and objects with one symbol at their head. */
export interface Rule {
  /** Recorded in terms, so that a variant can be written again. */
  readonly name: string;
  readonly use: Use;
  readonly label: string;
  readonly key: string;
  /** Whether the symbol takes just the subterms, in order, so that alone it is the function. */
  readonly direct?: boolean;
  read?(object: MathObject, limits?: Limits): Step<MathObject, Node> | undefined;
  write(term: Node, limits?: Limits): Step<Node, MathObject> | undefined;
}

/** A step that writes another term in this one's place. */
export function rewrite(term: Node): Step<Node, MathObject> {
  return { parts: [term], build: ([object]) => object! };
}

/** The first symbol of an object, as in `diff(f)(x)`. Rules are looked up by it. */
export function headOf(object: MathObject): MathObject {
  for (let depth = 0; depth < 2 && (object.kind === 'apply' || object.kind === 'bind'); depth++) {
    object = object.children[0]!;
  }
  return object;
}

export function groupRules(rules: readonly Rule[], by: 'key' | 'label'): Map<string, Rule[]> {
  const groups = new Map<string, Rule[]>();
  for (const rule of rules) groups.set(rule[by], [...(groups.get(rule[by]) ?? []), rule]);
  return groups;
}
