/** Short ways to write the rows of a language, and what can be seen from their text. */
import type { Row } from '@mathbus/core/vocabulary';

/** The two sides of each `left=right` in a list of words. A word with no sign is both. */
export const pairsOf = (text: string): [string, string][] =>
  text
    .trim()
    .split(/\s+/)
    .map((pair) => [pair.split('=')[0]!, pair.split('=').at(-1)!]);

/** Rows that only rename, for a list of `Label=name`. */
export const alike = (operands: string, names: string, only?: 'read'): Row[] =>
  pairsOf(names).map(([label, name]) =>
    only ? [label + operands, name + operands, only] : [label + operands, name + operands],
  );

/** Rows that are only read, as the meaning of each spelling. */
export const reading = (meanings: Readonly<Record<string, string>>): Row[] =>
  Object.entries(meanings).map(([spelling, meaning]) => [meaning, spelling, 'read']);

/** The least and the most arguments that a call takes. */
export type Arity = readonly [least: number, most: number];

/** What stands before the bracket of a call. */
export const headOf = (call: string): string => call.slice(0, call.indexOf('('));

function arityOf(call: string): Arity {
  let list = call.slice(call.indexOf('(') + 1, -1);
  for (let last = ''; last !== list;) [last, list] = [list, list.replace(/[([][^()[\]]*[)\]]/g, '_')];
  const count = list === '' ? 0 : list.split(',').length;
  return list.includes('...') ? [count - 1, Infinity] : [count, count];
}

/** For each head among some calls, such as `log(x)` and `log(x, b)`, how many arguments they have. */
export function aritiesOf(calls: readonly string[]): ReadonlyMap<string, Arity> {
  const arities = new Map<string, Arity>();
  for (const call of calls.filter((each) => each.endsWith(')'))) {
    const [least, most] = arityOf(call);
    const [fewest, greatest] = arities.get(headOf(call)) ?? [least, most];
    arities.set(headOf(call), [Math.min(least, fewest), Math.max(most, greatest)]);
  }
  return arities;
}
