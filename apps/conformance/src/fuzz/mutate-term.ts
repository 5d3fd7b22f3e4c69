/** Structural mutations of terms. Each result is a legal `Node`, which a frame could carry to any writer. */
import { Node, registry, type NumericArray, type Subterm } from '@mathbus/core';
import { FLOATS, INTEGERS, NAMES, WORDS } from './awkward.js';
import type { Random } from './random.js';

/** What mutations draw on for one domain. */
export interface TermStock {
  readonly terms: readonly Node[];
  /** The labels that its terms use. */
  readonly labels: readonly string[];
  /** The names and strings that its code knows. */
  readonly words: readonly string[];
  readonly attributes: readonly string[];
}

const LABELS = registry.globalEntries().flatMap(({ name, type }) => (type === 'SubTypes' ? [name] : []));
const ARRAY_TYPES = [Float64Array, Float32Array, Uint32Array, Int32Array, Uint8Array, Int16Array];

/** Every subterm, attributes included. A `Node` has no public view of these, so they are found by raw slot. */
export function slotsOf(node: Node): Subterm[] {
  if (node.attributeNames().length === 0 && node.packedValue() !== undefined) return [];
  return Array.from({ length: node.nSubtermsq() }, (_, i) => node.subtermq(i + 1));
}

export function rawLabel(node: Node): string {
  return node.attributeNames().length > 0 ? 'Attributes' : node.labelName();
}

/** A node, if these subterms suit the label. */
export function tryNode(label: string, slots: readonly Subterm[]): Node | undefined {
  try {
    const node = Node.of(label, slots);
    // This refuses attributes on attributes past the depth that any method takes.
    node.labelName();
    return node;
  } catch {
    return undefined;
  }
}

function name(random: Random, stock: TermStock): string {
  if (random.oneIn(8)) return random.pick(NAMES) + random.pick(stock.words) + random.pick(NAMES);
  return random.pick(random.pick([NAMES, NAMES, stock.words, stock.words, LABELS]));
}

function someSubterm(random: Random, root: Node): Node {
  const children = root.children();
  return children.length === 0 || random.oneIn(4) ? root : someSubterm(random, random.pick(children));
}

function anyTerm(random: Random, stock: TermStock): Node {
  switch (random.below(10)) {
    case 0:
      return Node.integer(random.pick(INTEGERS));
    case 1:
      return Node.float(random.pick(FLOATS));
    case 2:
      return Node.string(name(random, stock));
    case 3:
      return Node.of(random.oneIn(4) ? 'AlgConstant' : 'AlgVariable', name(random, stock));
    case 4: {
      const parts = [random.pick(INTEGERS), random.pick(INTEGERS)].map(Node.integer);
      return Node.of(random.pick(['Decimal', 'Rational', 'Complex']), parts);
    }
    case 5:
      return tryNode(random.pick(random.oneIn(2) ? LABELS : stock.labels), []) ?? Node.of('Null');
    default:
      return someSubterm(random, random.pick(stock.terms));
  }
}

function changeArray(array: NumericArray, random: Random): NumericArray {
  if (random.oneIn(20)) return BigInt64Array.from(array as Iterable<unknown>, () => 1n);
  const values = Array.from(array as Iterable<number | bigint>, Number);
  const at = random.below(values.length);
  const choice = random.below(10);
  if (choice === 0) values.fill(random.pick(FLOATS));
  else if (choice === 1) values.length = random.oneIn(2) ? 0 : at;
  else if (random.oneIn(4)) values.splice(at, random.below(4), ...values.slice(0, random.below(4)));
  else values[at] = random.pick(random.oneIn(2) ? FLOATS : values);
  const same = ARRAY_TYPES.find((type) => array instanceof type);
  return new (same && !random.oneIn(6) ? same : random.pick(ARRAY_TYPES))(values);
}

function changeValue(node: Node, random: Random, stock: TermStock): Node | undefined {
  const value = node.packedValue();
  if (typeof value === 'string') return Node.packed(node.labelName(), name(random, stock));
  if (typeof value === 'bigint') return Node.integer(random.pick(INTEGERS));
  if (typeof value === 'number') return Node.float(random.pick(FLOATS));
  if (value === undefined) return undefined;
  const array = changeArray(value, random);
  return node.labelName() === 'GeoPoint' && array instanceof Float64Array
    ? Node.packed('GeoPoint', array)
    : Node.array(array);
}

function changeSlots(node: Node, random: Random, stock: TermStock): Node | undefined {
  const slots = slotsOf(node);
  const at = random.below(slots.length);
  const plain = random.pick(slots.flatMap((slot, i) => (typeof slot === 'object' ? [] : [i])));
  const step = rawLabel(node) === 'Record' || rawLabel(node) === 'Attributes' ? 2 : 1;
  const choice = random.below(plain === undefined ? 5 : 8);
  if (choice === 0) slots.splice(at, step);
  else if (choice === 1) slots.length = at;
  else if (choice === 2) slots.push(...slots.slice(at, at + step));
  else if (choice === 3) slots.splice(random.below(slots.length + 1), 0, anyTerm(random, stock));
  else if (choice === 4) slots.push(...slots.splice(at, step));
  else slots[plain] = typeof slots[plain] === 'string' ? name(random, stock) : random.pick(WORDS);
  return tryNode(rawLabel(node), slots);
}

/** Puts a node where one of its own subterms was, over and over: deep, or with every subterm shared. */
function nest(node: Node, random: Random): Node | undefined {
  const slots = slotsOf(node);
  const at = random.below(slots.length);
  const shared = random.oneIn(2);
  let nested: Node | undefined = node;
  for (let left = shared ? 40 : random.pick([3, 30, 30, 6000]); left > 0 && nested; left--) {
    const inner: Node = nested;
    const next = slots.map((slot, i) => (typeof slot === 'object' && (shared || i === at) ? inner : slot));
    nested = tryNode(rawLabel(node), next);
  }
  return nested;
}

type Change = (node: Node, random: Random, stock: TermStock) => Node | undefined;

const CHANGES: readonly Change[] = [
  changeValue,
  changeValue,
  changeSlots,
  changeSlots,
  changeSlots,
  (_, random, stock) => anyTerm(random, stock),
  (_, random, stock) => anyTerm(random, stock),
  (node, random) => random.pick(node.children()),
  (node, random, { labels }) => tryNode(random.pick(random.oneIn(3) ? LABELS : labels), slotsOf(node)),
  (node, random, stock) => {
    const operands = [node, ...Array.from({ length: random.below(3) }, () => anyTerm(random, stock))];
    const label = random.oneIn(10) ? name(random, stock) : random.pick(stock.labels);
    return tryNode(label, random.oneIn(2) ? operands : operands.reverse());
  },
  (node, random, stock) =>
    tryNode('Attributes', [node, random.pick(stock.attributes), anyTerm(random, stock)]),
  (node, random) => (random.oneIn(20) ? nest(node, random) : undefined),
];

function changeSomewhere(node: Node, random: Random, stock: TermStock, depth: number): Node {
  const slots = slotsOf(node);
  const places = slots.flatMap((slot, at) => (typeof slot === 'object' ? [at] : []));
  if (places.length > 0 && depth < 50 && !random.oneIn(4)) {
    const at = random.pick(places);
    slots[at] = changeSomewhere(slots[at] as Node, random, stock, depth + 1);
    return tryNode(rawLabel(node), slots) ?? node;
  }
  for (;;) {
    const changed = random.pick(CHANGES)(node, random, stock);
    if (changed) return changed;
  }
}

/** A term of the stock with a few changes. The stock's own terms stay as they are. */
export function mutateTerm(random: Random, stock: TermStock): Node {
  let term = random.pick(stock.terms);
  for (let left = random.changes(); left > 0; left--) term = changeSomewhere(term, random, stock, 0);
  return term;
}
