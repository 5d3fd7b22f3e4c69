/** The declaration of each entry, and the way from a node to its own. A page that uses only these carries no rules. */
import { BUILT_IN } from '../registry/built-in.js';
import type { Node } from '../term/node.js';
import { operandsOf, type Declaration } from './entry.js';
import { CONSTANT_COUNT, OTHER_TRAITS, SIGNATURES, STEPS, WRITTEN_NAMES } from './facets.js';

let place = 0;
const keys = STEPS.map((step) => BUILT_IN[(place += step)]![0]);
const constants = new Set(keys.slice(0, CONSTANT_COUNT));

/** `entries` without their meanings, definitions, domains and derivatives, and so a fraction of their size. */
export const declarations: ReadonlyMap<string, Declaration> = new Map(
  keys.map((key, i) => {
    const [signature, written] = [SIGNATURES[i]!, WRITTEN_NAMES[i]];
    return [
      key,
      { signature, operands: operandsOf(signature), ...(written && { written }), ...OTHER_TRAITS[i] },
    ];
  }),
);

/** The declaration for a label, the name of a constant, or a node. */
export function declarationOf(key: string | Node): Declaration | undefined {
  return declarations.get(typeof key === 'string' ? key : keyOf(key));
}

export const isConstant = (name: string): boolean => constants.has(name);

/** What a table of rules is indexed by: the label, or for a constant its name. */
export function keyOf(node: Node): string {
  const label = node.labelName();
  return label === 'AlgConstant' && isConstant(node.identifier(1)) ? node.identifier(1) : label;
}

/** The declaration of a function that may be applied to operands by name, as an `AlgFuncCode` is. */
export function applicable(label: string): Declaration | undefined {
  const found = isConstant(label) || label === 'Application' ? undefined : declarations.get(label);
  return found?.operands.some(({ sort }) => sort === 'name' || sort === 'bound') ? undefined : found;
}
