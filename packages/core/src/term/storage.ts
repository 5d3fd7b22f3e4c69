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

// Bounded so that looking through attributes takes constant time, and ends on a cycle.
const MAX_ATTRIBUTE_LAYERS = 16;

/** The node under any attributes. */
export function baseOf(node: Node): Node {
  for (let layers = 0; node.tag === ATTRIBUTES; layers++) {
    if (layers === MAX_ATTRIBUTE_LAYERS) {
      throw new MathBusError('invalid-term', `Attributes nodes form a cycle, or nest over ${layers} deep`);
    }
    node = (node.contents as Node[])[0]!;
  }
  return node;
}

export function slotCount({ tag, contents }: Node): number {
  return Array.isArray(contents) ? contents.length : wordCount(tag, contents);
}

export function slotAt({ tag, contents }: Node, index: number): Subterm {
  return Array.isArray(contents) ? contents[index]! : wordAt(tag, contents, index);
}

const NO_NODES: readonly Node[] = Object.freeze([]);

/** The subterms that are nodes. */
export function nodesOf({ tag, contents }: Node): readonly Node[] {
  if (tag.subTypes === 0) return contents as Node[];
  if (tag.subTypes === -1) return NO_NODES;
  const slots = contents as Subterm[];
  if (slots.length === 1 && typeof slots[0] !== 'object') return NO_NODES;
  return slots.filter((slot) => typeof slot === 'object');
}

/** The value of a node whose label is packed. */
export function packedValue({ tag, contents }: Node): Packed {
  return Array.isArray(contents) ? packWords(tag, contents as number[]) : contents;
}

/**
 * Notes that a node has gained a parent. Only a node with several parents can be met twice in a walk, so walks
 * keep a table of those alone. The count never falls: too high a count costs a table entry and nothing else.
 */
export function adopt(node: Node): void {
  if (node.parents < 2) node.parents++;
}

export function checkCount(label: Label, count: number): void {
  if (label === ATTRIBUTES && count % 2 === 0) {
    throw new MathBusError('invalid-term', 'Attributes needs a base node, then pairs of a name and a value');
  }
}

export function cycleError(): MathBusError {
  return new MathBusError('cycle', 'the term contains itself');
}
