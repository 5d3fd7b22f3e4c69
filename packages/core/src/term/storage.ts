/** How a node's contents are held. These functions see the raw node, and count slots from 0. */
import { MathBusError } from '../error.js';
import type { Label } from '../registry/label.js';
import { registry } from '../registry/registry.js';
import type { Node, Subterm } from './node.js';
import { packWords, wordAt, wordCount, type Packed } from './words.js';

/**
 * An array of subterms, or a packed value. A node of a packed label holds an array only while it is being
 * spelled word by word through `setSubterm`.
 */
export type Contents = Subterm[] | Packed;

export const ATTRIBUTES = registry.label('Attributes');
export const NULL = registry.label('Null');
export const STRING = registry.label('String');
export const INTEGER = registry.label('LongInteger');
export const FLOAT = registry.label('IEEEFloat');

/** The node under any attributes. */
export function baseOf(node: Node): Node {
  // Small enough that V8 always inlines it.
  return node.tag === ATTRIBUTES ? underAttributes(node) : node;
}

function underAttributes(node: Node): Node {
  // Bounded so that looking through attributes takes constant time, and ends on a cycle.
  const MAX_ATTRIBUTE_LAYERS = 16;
  for (let layers = 0; node.tag === ATTRIBUTES; layers++) {
    if (layers === MAX_ATTRIBUTE_LAYERS) {
      throw new MathBusError('invalid-term', `Attributes nodes form a cycle, or nest over ${layers} deep`);
    }
    node = (node.first as Node[])[0]!;
  }
  return node;
}

/**
 * Gives a node its label and contents. One or two slots go into the node's own fields: an array would double the
 * memory of a formula, and the time that the garbage collector takes over it. `Attributes` always has an array.
 */
export function hold(node: Node, label: Label, contents: Contents): Node {
  const count = label.packing === 'slots' && label !== ATTRIBUTES ? (contents as Subterm[]).length : 0;
  node.tag = label;
  node.first = count === 1 || count === 2 ? (contents as Subterm[])[0]! : contents;
  node.second = count === 2 ? (contents as Subterm[])[1]! : count === 1 ? null : undefined;
  return node;
}

/** V8 may make the arrays of a busy literal in its old generation, where dead ones keep their nodes alive. Not these. */
export const youngSlots = (...slots: Subterm[]): Subterm[] => slots;

/** A node's contents. An array of slots may be a copy. */
export function contentsOf({ first, second }: Node): Contents {
  if (second === undefined) return first as Contents;
  return second === null ? [first as Subterm] : [first as Subterm, second];
}

/** The slots of a node whose label is not packed. */
export const slotsOf = contentsOf as (node: Node) => readonly Subterm[];

export function slotCount({ tag, first, second }: Node): number {
  if (second !== undefined) return second === null ? 1 : 2;
  return Array.isArray(first) ? first.length : wordCount(tag, first as Packed);
}

export function slotAt({ tag, first, second }: Node, index: number): Subterm {
  if (second !== undefined) return index === 0 ? (first as Subterm) : second!;
  return Array.isArray(first) ? first[index]! : wordAt(tag, first as Packed, index);
}

const NO_NODES: readonly Node[] = Object.freeze([]);

/** The subterms that are nodes. */
export function nodesOf(node: Node): readonly Node[] {
  const { subTypes } = node.tag;
  if (subTypes === 0) return slotsOf(node) as Node[];
  if (subTypes === -1 || (node.second === null && typeof node.first !== 'object')) return NO_NODES;
  return slotsOf(node).filter((slot) => typeof slot === 'object');
}

/** Whether `nodes` are just the node's own slots, as `nodesOf` gives them. */
export function areSlotsOf({ first, second }: Node, nodes: readonly Node[]): boolean {
  if (second === undefined) return nodes === first;
  return nodes[0] === first && nodes.length < 3 && (nodes[1] ?? null) === second;
}

/** The value of a node whose label is packed. */
export function packedValue({ tag, first }: Node): Packed {
  return Array.isArray(first) ? packWords(tag, first as number[]) : (first as Packed);
}

/**
 * Notes that a node has gained a parent. Only a node with several parents can be met twice in a walk, so walks
 * keep a table of those alone. The count never falls: too high a count costs a table entry and nothing else.
 */
export function adopt(node: Node): Node {
  if (node.parents < 2) node.parents++;
  return node;
}

export function checkCount(label: Label, count: number): void {
  if (label === ATTRIBUTES && count % 2 === 0) {
    throw new MathBusError('invalid-term', 'Attributes needs a base node, then pairs of a name and a value');
  }
}

export function cycleError(): MathBusError {
  return new MathBusError('cycle', 'the term contains itself');
}
