import { fold } from './fold.js';
import { copyRaw, type Node } from './node.js';
import { baseOf } from './storage.js';

/** A copy of the term with no attributes anywhere. Sharing is kept, and typed arrays are not copied. */
export function stripAttributes(term: Node): Node {
  return fold<Node>(term, (node, children) => copyRaw(baseOf(node), children));
}
