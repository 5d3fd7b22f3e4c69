import { escapeControls } from '../error.js';
import type { Limits } from '../limits.js';
import type { Label } from '../registry/label.js';
import { checkUnfolding } from '../term/measure.js';
import type { Node, Subterm } from '../term/node.js';
import { packedValue, slotsOf } from '../term/storage.js';

export const PLAIN_NAME = /^[A-Za-z_][\w.-]*$/;

/** The `prefix` text of a term, on one line. Shared subterms are written out. */
export function toPrefix(term: Node, limits?: Limits): string {
  checkUnfolding(term, limits);
  // Joined a batch at a time, which takes far less memory than one rope of every token.
  const batches: string[] = [];
  let tokens: string[] = [];
  const pending: (Subterm | null)[] = [term];
  for (let space = ''; pending.length > 0; space = ' ') {
    const next = pending.pop() as Subterm | null;
    if (next === null) tokens.push(')');
    else if (typeof next === 'number') tokens.push(` ${next}`);
    else if (typeof next === 'string') tokens.push(' ', quoted(next, "'"));
    else if (next.tag.packing !== 'slots')
      tokens.push(space, '(', labelText(next.tag), packedText(next), ')');
    else {
      tokens.push(space, '(', labelText(next.tag));
      pending.push(null);
      const slots = slotsOf(next);
      for (let i = slots.length - 1; i >= 0; i--) pending.push(slots[i]!);
    }
    if (tokens.length > 8192) {
      batches.push(tokens.join(''));
      tokens = [];
    }
  }
  return batches.join('') + tokens.join('');
}

/** A label that is not built in carries its SubTypes, so that any reader knows its shape. */
function labelText({ name, subTypes, builtIn }: Label): string {
  if (builtIn >= 0) return name;
  return (PLAIN_NAME.test(name) ? name : quoted(name, "'")) + (subTypes === 0 ? '' : `:${subTypes}`);
}

function packedText(node: Node): string {
  const value = packedValue(node);
  if (typeof value === 'string') return ` ${quoted(value, '"')}`;
  if (typeof value !== 'object') return ` ${numberText(value)}`;
  const elements = Array.from<number | bigint, string>(value, numberText).join(' ');
  if (node.tag.arrayType !== Uint32Array || node.tag.name === 'Uint32Array') return ` [${elements}]`;
  return elements && ` ${elements}`;
}

function numberText(value: number | bigint): string {
  return Object.is(value, -0) ? '-0' : String(value);
}

function quoted(text: string, mark: "'" | '"'): string {
  if (/^[\w .]*$/.test(text)) return mark + text + mark;
  return mark + escapeControls(text.replaceAll('\\', '\\\\').replaceAll(mark, `\\${mark}`)) + mark;
}
