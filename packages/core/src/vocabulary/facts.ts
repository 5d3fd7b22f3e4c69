/** Works out what the form of a term shows about its value: the bits of guards.ts. */
import { freeVariables } from '../binders/free.js';
import { boundName } from '../binders/shape.js';
import { fold, foldTree, type Tree } from '../term/fold.js';
import type { Node } from '../term/node.js';
import { applicable, declarationOf } from './declarations.js';
import { isEntrywise, type Declaration } from './entry.js';
import { exactValue, isArithmetic, type Fraction } from './exact.js';
import { COLLECTION, GUARDS, passes, PLURAL, REAL, SHAPE, type Guard } from './guards.js';

const NOT_A_NUMBER = PLURAL | GUARDS.truth | GUARDS.function | GUARDS.text;
const LARGEST_SMALL = 16n;
const MAX_RECURSION = 40;
/** Working out the facts of fewer nodes than this again is quicker than an entry in a WeakMap. */
const WORTH_KEEPING = 12;

function ofFraction([top, bottom]: Fraction): number {
  const sign = top > 0n ? GUARDS.positive : top < 0n ? GUARDS.negative : GUARDS.nonnegative;
  const known = GUARDS.literal | GUARDS.scalar | sign;
  if (bottom !== 1n) return known | GUARDS.fraction;
  return (
    known | (top & 1n ? GUARDS.odd : GUARDS.even) | (top >= 0n && top <= LARGEST_SMALL ? GUARDS.small : 0)
  );
}

/** Most integers in a formula are among these, and are spared arithmetic on bigints. */
const OF_SMALL = Array.from({ length: 17 }, (_, n) => ofFraction([BigInt(n), 1n]));

const NONE: readonly number[] = [];
const isLiteral = (facts: number): boolean => (facts & GUARDS.literal) === GUARDS.literal;
const shapeOf = (facts: number): number => (facts & COLLECTION ? facts & SHAPE : 0);

/** A list of vectors is a matrix, and a list of anything else that is plural has no simple shape. */
function ofList(items: readonly number[]): number {
  if (!items.some((item) => item & PLURAL)) return GUARDS.vector;
  return items.every((item) => passes(item, 'vector')) ? GUARDS.matrix : COLLECTION;
}

function ofProduct(factors: readonly number[]): number {
  const shapes = factors.map(shapeOf).filter(Boolean);
  return shapes.reduce((left, right) => (left === GUARDS.matrix ? right : left));
}

function ofPower(base: number, exponent: number): number {
  if (passes(base, 'positive') && exponent & REAL) {
    return GUARDS.positive | (passes(exponent, 'natural') ? base & GUARDS.integer : 0);
  }
  if (passes(base, 'nonnegative') && exponent & REAL) return GUARDS.nonnegative;
  if (!(base & REAL) || !passes(exponent, 'integer')) return 0;
  const whole = passes(exponent, 'natural') ? base & GUARDS.integer : REAL;
  return whole | (passes(exponent, 'even') ? GUARDS.nonnegative : 0);
}

/** The facts of a value that is one of several. Being a literal or a variable is a matter of form, and is lost. */
function ofChoice(values: readonly number[]): number {
  const always = values.reduce((a, b) => a & b, values[0] ?? 0);
  const ever = values.reduce((a, b) => a | b, 0);
  return (always & ~(GUARDS.variable | (GUARDS.literal & ~REAL))) | (ever & (GUARDS.complex | PLURAL));
}

/** Labels whose facts are not those that their entry states for numbers. */
const SPECIAL = new Map<string, (below: readonly number[], node: Node) => number>([
  ['List', ofList],
  ['Tuple', ofList],
  ['Piecewise', (below) => ofChoice(below.filter((_, i) => i % 2 === 0))],
  ...['Attribution', 'Annotated', 'Sorted', 'Transpose', 'ConjugateTranspose'].map(
    (label) => [label, ([first = 0]: readonly number[]) => ofChoice([first])] as const,
  ),
  ...['Let', 'Sum', 'Product', 'DefiniteIntegral', 'SumOver', 'ProductOver'].map(
    (label) => [label, (below: readonly number[]) => below.at(-1)! & (SHAPE | GUARDS.complex)] as const,
  ),
  ['AlgDerivative', ([body = 0]) => body & (SHAPE | GUARDS.complex)],
  ['MapEntries', (below) => below.map(shapeOf).reduce((a, b) => (b === GUARDS.matrix ? b : a || b), 0)],
  ['AlgIndex', ofIndex],
  ['Application', ofApplication],
]);

function ofIndex([object = 0, ...indices]: readonly number[]): number {
  const rank = passes(object, 'matrix') ? 2 : indices.length;
  const left = rank - indices.filter((index) => !(index & COLLECTION)).length;
  return left <= 0 ? 0 : left === 1 ? GUARDS.vector : GUARDS.matrix;
}

function ofApplication([, ...values]: readonly number[], node: Node): number {
  const head = node.children()[0];
  const entry = head?.labelName() === 'AlgFuncCode' ? applicable(head.identifier(1)) : undefined;
  return entry ? ofEntry(head!.identifier(1), entry, values) : 0;
}

function ofEntry(label: string, entry: Declaration, below: readonly number[]): number {
  let always = ~0;
  let ever = 0;
  for (const facts of below) {
    always &= facts;
    ever |= facts;
  }
  if (ever & COLLECTION) {
    if (label === 'Times') return ofProduct(below);
    const isSpread =
      below.length > 1 && (label === 'GreatestCommonDivisor' || label === 'LeastCommonMultiple');
    if (isSpread || isEntrywise(entry) || label === 'Divide' || label === 'Exponentiate')
      return below.some((facts) => passes(facts, 'matrix')) ? GUARDS.matrix : shapeOf(ever);
  }
  let facts: number = GUARDS[entry.gives ?? 'any'];
  if (facts & NOT_A_NUMBER) return facts;
  if (always & REAL) facts |= GUARDS[entry.givesOnReals ?? 'any'];
  if (entry.keeps && below.length > 0)
    for (const kept of entry.keeps) if (passes(always, kept)) facts |= GUARDS[kept];
  if (label === 'Exponentiate') facts |= ofPower(below[0] ?? 0, below[1] ?? 0);
  if (label === 'Complex') facts |= GUARDS.complex;
  return facts | (always & GUARDS.scalar) | (facts & REAL ? 0 : ever & GUARDS.complex);
}

/** The variable of a sum or a product, and what its first value shows about all its values. */
function indexOf(node: Node): [name: string, facts: number] | undefined {
  const label = node.labelName();
  if ((label !== 'Sum' && label !== 'Product') || node.nSubterms() !== 4) return undefined;
  const [index] = node.child(1).labelName() === 'Bindings' ? node.child(1).children() : [];
  const first = exactValue(node.child(2));
  const mask = GUARDS.natural | GUARDS.positive | GUARDS.scalar;
  return index && [boundName(index), first ? ofFraction(first) & mask : 0];
}

/** What is known of each name in a term, wherever it stands. Only the indices of sums and products are known. */
function namesIn(term: Node): Map<string, number> {
  const names = new Map(freeVariables(term).map((name) => [name, 0]));
  fold(term, (node) => {
    const [bindings] = node.children();
    if (bindings?.labelName() !== 'Bindings') return;
    const [index, facts = 0] = indexOf(node) ?? [];
    for (const name of bindings.children().map(boundName))
      names.set(name, (names.get(name) ?? ~0) & (name === index ? facts : 0));
  });
  return names;
}

/** Remembers the facts of each node that it is asked about, so those nodes must not change while it is in use. */
export class Facts {
  #known: WeakMap<Node, number> | undefined;
  /** Nodes worked out since a result was last kept. */
  #work = 0;
  #names: Map<string, number> | undefined;
  /** Know only literals, for a caller that asks afresh at every node and cannot pay for a walk each time. */
  shallow = false;

  /** `root` is the whole term, if there is one. With `overReals`, a number is real unless it is built from i. */
  constructor(
    readonly root?: Node,
    readonly overReals = false,
  ) {}

  of(node: Node): number {
    this.#work = 0;
    return this.#within(node, MAX_RECURSION);
  }

  /** Recursion is quicker than `foldTree`, so it takes the top of a term. */
  #within(node: Node, room: number): number {
    const children = node.children();
    this.#work++;
    if (children.length === 0) return this.#visit(node, NONE);
    const known = this.#known?.get(node);
    if (known !== undefined) return known;
    if (this.shallow) {
      const value = exactValue(node);
      return value ? ofFraction(value) : 0;
    }
    if (room === 0) return this.#deep(node);
    this.#noteIndex(node);
    const before = this.#work;
    const below = new Array<number>(children.length);
    for (let i = 0; i < below.length; i++) below[i] = this.#within(children[i]!, room - 1);
    const facts = this.#visit(node, below);
    // With a root, what is known of names grows, and a node must keep its first answer.
    if (this.root || this.#work - before > WORTH_KEEPING) {
      (this.#known ??= new WeakMap()).set(node, facts);
      this.#work = before;
    }
    return facts;
  }

  #deep(node: Node): number {
    const known = (this.#known ??= new WeakMap());
    const tree: Tree<Node> = {
      children: (each) => {
        if (known.has(each)) return [];
        this.#noteIndex(each);
        return each.children();
      },
      mayRecur: (each) => each.parents > 1,
    };
    return foldTree<Node, number>(node, tree, (each, below) => {
      let facts = known.get(each);
      if (facts === undefined) {
        facts = this.#visit(each, below);
        if (below.length > 0) known.set(each, facts);
      }
      return facts;
    });
  }

  is(node: Node, guard: Guard): boolean {
    return passes(this.of(node), guard);
  }

  #noteIndex(node: Node): void {
    const index = this.root && indexOf(node);
    if (!index) return;
    const [name, facts] = index;
    this.#names ??= namesIn(this.root!);
    // A name that the root lacks was made for this one sum.
    if (!this.#names.has(name)) this.#names.set(name, facts);
  }

  #visit(node: Node, below: readonly number[]): number {
    const facts = this.#byForm(node, below);
    return this.overReals && !(facts & (NOT_A_NUMBER | GUARDS.complex))
      ? facts | REAL | GUARDS.scalar
      : facts;
  }

  #byForm(node: Node, below: readonly number[]): number {
    const label = node.labelName();
    switch (label) {
      case 'AlgVariable':
        return GUARDS.variable | (this.#names?.get(node.identifier(1)) ?? 0);
      case 'String':
        return GUARDS.text;
      case 'LongInteger':
      case 'Rational':
      case 'Decimal':
      case 'IEEEFloat': {
        const small = label === 'LongInteger' ? OF_SMALL[node.numberValue()] : undefined;
        if (small !== undefined) return small;
        const value = exactValue(node);
        return value ? ofFraction(value) : GUARDS.real | GUARDS.scalar;
      }
    }
    if (below.every(isLiteral) && isArithmetic(label)) {
      const value = exactValue(node);
      if (value) return ofFraction(value);
    }
    const special = below.length > 0 || label === 'List' ? SPECIAL.get(label) : undefined;
    if (special) return special(below, node);
    const entry = declarationOf(node);
    return entry ? ofEntry(label, entry, below) : 0;
  }
}

/** What sort of value a term has, as far as its form shows. A variable counts as a number. */
export type Kind = 'number' | 'truth' | 'vector' | 'matrix' | 'collection' | 'set' | 'function' | 'text';

const KINDS = ['truth', 'vector', 'matrix', 'collection', 'set', 'function', 'text'] as const;

/** What sort of value a term has, as far as its form shows. */
export function kindOf(term: Node): Kind {
  const facts = new Facts(term).of(term);
  return KINDS.find((kind) => passes(facts, kind)) ?? 'number';
}

/**
 * A test of guards, as in `is(n, 'integer')`, that remembers what it has worked out, so that asking about every node
 * of a term costs its size. Given the whole term, it also knows that the indices of its sums are integers.
 */
export function guardTest(root?: Node): (term: Node, guard: Guard) => boolean {
  const facts = new Facts(root);
  if (root) facts.of(root);
  return (term, guard) => facts.is(term, guard);
}
