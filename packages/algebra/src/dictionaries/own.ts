/** What no published dictionary has is a symbol of the dictionary `mathbus`, named after its label. */
import { declarations, type Declaration } from '@mathbus/core/vocabulary';
import { renaming } from './row.js';
import type { Rule } from './rule.js';

/** These are no functions of mathematics, or have rules that take them apart. */
const NO_FUNCTIONS = new RegExp(
  '^(?:Quantity|UnitConversion|Assignment|Block|Silent|ResultSet|Property|Coalesce|Annotated|Sorted|Attribution|' +
    'Application|DictionarySymbol|Rational|Piecewise|Alg\\w+)$',
);

function isFunction(label: string, { operands }: Declaration): boolean {
  const isPlain = operands.every(({ sort }) => sort !== 'name' && sort !== 'bound');
  return operands.length > 0 && isPlain && !NO_FUNCTIONS.test(label);
}

/** A rule for each function of the vocabulary. It is written only as a last resort, or for a term that it read. */
export function ownRules(): Map<string, Rule> {
  const rules = new Map<string, Rule>();
  for (const [label, entry] of declarations) {
    if (!isFunction(label, entry)) continue;
    const key = `mathbus.${label}`;
    const least = entry.operands.filter(({ optional, run }) => !optional && !run).length;
    const most = entry.operands.some(({ run }) => run) ? Infinity : entry.operands.length;
    rules.set(label, { name: key, use: 'variant', label, key, ...renaming(label, key, least, most) });
  }
  return rules;
}
