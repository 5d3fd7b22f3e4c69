/** What every target that computes in doubles must do to a term before `lower`, and no definition does. */
import { fold, MathBusError, Node } from '@mathbus/core';
import { declarationOf, guardTest } from '@mathbus/core/vocabulary';
import { corrected, doubleOf, type Corrected } from './constants.js';

function takesNumberAt(node: Node, index: number): boolean {
  const operands = declarationOf(node)?.operands ?? [];
  const sort = (operands[index] ?? operands.at(-1))?.sort ?? '';
  return /^(?:number|integer|natural|data)$/.test(sort) && !node.labelName().startsWith('AlgDense');
}

/** Refuses a part that the printers would pass over, or take for something else, because it is in the wrong place. */
function checkParts(node: Node): void {
  const label = node.labelName();
  for (const [i, part] of node.children().entries()) {
    const inner = part.labelName();
    const isMisplaced =
      label === 'AlgVariable' ||
      (inner === 'Keyword' && (label !== 'Application' || i === 0)) ||
      (inner === 'Bindings' &&
        (declarationOf(node)?.operands[i]?.sort ?? (label === 'Complex' || i > 0 ? '' : 'bound')) !==
          'bound');
    if (isMisplaced)
      throw new MathBusError('invalid-term', `${label} cannot hold ${inner} there`, { term: node });
  }
}

/**
 * The term with two changes. Arithmetic on literals that doubles would get wrong, such as `0.1 + 0.2 = 0.3` or
 * `(10^20 + 1) mod 7`, gives way to its exact value. A truth value that is used as a number becomes an `Indicator`.
 */
export function prepare(term: Node): Node {
  if (term.labelName() === 'Keyword')
    throw new MathBusError('invalid-term', 'Keyword belongs in a call', { term });
  const is = guardTest();
  return fold<Corrected>(term, (given, below) => {
    checkParts(given);
    const exact = corrected(given, below);
    if (exact.node !== given) return exact;
    const before = given.children();
    const children = below.map(({ node }, i) =>
      is(node, 'truth') && takesNumberAt(given, i) ? Node.of('Indicator', node) : node,
    );
    const isSame = children.every((child, i) => child === before[i]);
    return { node: isSame ? given : given.withChildren(children), constant: exact.constant };
  }).node;
}

/** Whether a sum or a product has numbers for terms, and ends that a loop can reach. Undefined for other nodes. */
export function canLoop(node: Node, is: (term: Node, guard: 'collection') => boolean): boolean | undefined {
  const label = node.labelName();
  if (label !== 'Sum' && label !== 'Product' && label !== 'DefiniteIntegral') return undefined;
  const [bindings, ...parts] = node.children();
  if (parts.length !== 3 || bindings!.labelName() !== 'Bindings' || bindings!.nSubterms() !== 1) return false;
  // Asking about the whole first makes it known that the index is an integer.
  if ([node, ...parts].some((part) => is(part, 'collection'))) return false;
  return label === 'DefiniteIntegral' || !parts.slice(0, 2).some(mentionsInfinity);
}

function mentionsInfinity(term: Node): boolean {
  return fold<boolean>(term, (node, below) => {
    if (node.labelName() === 'AlgConstant') return node.identifier(1) === 'Infinity';
    return below.includes(true) || Math.abs(doubleOf(node) ?? 0) > Number.MAX_SAFE_INTEGER;
  });
}

/** The name that an entry of a `Bindings` binds. */
export function boundName(entry: Node): string {
  const variable = entry.labelName() === 'Sorted' ? entry.child(1) : entry;
  if (variable.labelName() === 'AlgVariable') return variable.identifier(1);
  throw new MathBusError('invalid-term', `${variable.labelName()} cannot be bound as a variable`, {
    term: entry,
  });
}
