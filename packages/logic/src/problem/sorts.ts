/** Sorts, and the unification that infers them. */
import { MathBusError, type Node } from '@mathbus/core';

/** The name of a sort, or the `Sort` node of one that has parameters. */
export type Sort = string | Node;

/** TPTP's sort of individuals, and its rationals. */
export const INDIVIDUAL = '$i';
export const RATIONAL = '$rat';

export function isNumeric(sort: Sort | undefined): boolean {
  return sort === 'Real' || sort === 'Int' || sort === RATIONAL;
}

export function sortName(sort: Sort): string {
  return typeof sort === 'string' ? sort : sort.identifier(1);
}

export function sortOf(node: Node): Sort {
  if (node.labelName() !== 'Sort')
    throw new MathBusError('invalid-term', `expected a Sort, found ${node.labelName()}`, { term: node });
  return node.nSubterms() === 1 ? node.identifier(1) : node;
}

/** What inference knows of a sort. All numbers count as Real here, since an Int may stand wherever a Real does. */
export class Type {
  #link: Type | undefined;
  readonly #sort: Sort | undefined;

  constructor(sort?: Sort) {
    this.#sort = isNumeric(sort) ? 'Real' : sort;
  }

  get sort(): Sort | undefined {
    return Type.#root(this).#sort;
  }

  /** Makes two types one, unless they are known to differ. */
  unify(other: Type): boolean {
    const [a, b] = [Type.#root(this), Type.#root(other)];
    if (a === b) return true;
    if (a.#sort === undefined) a.#link = b;
    else if (b.#sort === undefined) b.#link = a;
    else if (typeof a.#sort === 'string' || typeof b.#sort === 'string') return a.#sort === b.#sort;
    else return a.#sort.equals(b.#sort);
    return true;
  }

  static #root(type: Type): Type {
    while (type.#link) type = type.#link = type.#link.#link ?? type.#link;
    return type;
  }
}

export const BOOLEAN = new Type('Bool');
export const NUMBER = new Type('Real');

/** A place that has a sort: a variable, or a parameter or the result of a function. */
export interface Slot {
  readonly type: Type;
  /** The sort, where it was stated. */
  sort?: Sort | undefined;
  /** Whether it is an argument of a theory's function, so that Real would be a poor guess. */
  inTheory?: boolean;
}

export function slotOf(sort?: Sort): Slot {
  return { type: new Type(sort), sort };
}
