import { checkLimit, type Limits } from '../limits.js';
import { foldRaw } from './fold.js';
import type { Node } from './node.js';
import { contentsOf, nodesOf } from './storage.js';

/** The size of a term. Attributes count as the nodes that hold them. */
export interface Measures {
  /** Distinct nodes. */
  readonly nodes: number;
  /** Nodes once every shared subterm is written out. It can be far too large to be exact. */
  readonly unfoldedNodes: number;
  /** Levels from the root to the deepest leaf, both included. */
  readonly depth: number;
}

/** Measures a term at the cost of its DAG. */
export function measure(term: Node): Measures {
  let nodes = 0;
  const whole = foldRaw<Omit<Measures, 'nodes'>>(term, (_, below) => {
    nodes++;
    let unfoldedNodes = 1;
    let depth = 0;
    for (const child of below) {
      unfoldedNodes += child.unfoldedNodes;
      depth = Math.max(depth, child.depth);
    }
    return { unfoldedNodes, depth: depth + 1 };
  });
  return { nodes, ...whole };
}

/** What a node costs apart from its children: 1, and 1 more for each 8 bytes of data. */
function weight(node: Node): number {
  const contents = contentsOf(node);
  let bytes = 0;
  if (typeof contents === 'string') bytes = contents.length;
  else if (typeof contents === 'bigint') bytes = contents.toString(16).length;
  else if (ArrayBuffer.isView(contents)) bytes = contents.byteLength;
  else if (Array.isArray(contents))
    for (const slot of contents)
      if (typeof slot !== 'object') bytes += typeof slot === 'string' ? slot.length : 4;
  return 1 + Math.floor(bytes / 8);
}

/** Whether no node has two parents, and the root has none below it. Then nothing can be met twice. */
function isTree(root: Node): boolean {
  for (const pending = [root]; pending.length > 0;) {
    for (const child of nodesOf(pending.pop()!)) {
      if (child.parents > 1 || child === root) return false;
      pending.push(child);
    }
  }
  return true;
}

/** For writers that repeat shared subterms: refuses a term that would grow past `maxUnfoldedSize`, or has a cycle. */
export function checkUnfolding(term: Node, limits?: Limits): void {
  if (isTree(term)) return checkLimit(limits, 'maxUnfoldedSize', 0);
  let folded = 0;
  const unfolded = foldRaw<number>(term, (node, below) => {
    let size = weight(node);
    folded += size;
    for (const child of below) size += child;
    return size;
  });
  checkLimit(limits, 'maxUnfoldedSize', unfolded - folded);
}
