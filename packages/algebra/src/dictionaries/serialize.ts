/** Objects to XML text. An object that is met again is written as a reference to its first place. */
import { MathBusError, type Node, type WriteOptions } from '@mathbus/core';
import { checkLimit, checkUnfolding, withPaths } from '@mathbus/core/adapter';
import { fromTerm, type Dialect } from './from-term.js';
import { attribute } from './markup.js';
import type { MathObject } from './object.js';

/** What the writers of both XML formats accept. */
export interface SharingOptions {
  /** Write a shared subterm out each time, for programs that do not follow references. Default false. */
  unfoldShared?: boolean | undefined;
}

/** The ids that are made up for references. Readers do not keep them. */
export const GENERATED_ID = /^mb[1-9]\d*$/;

/** An object in its place. */
export interface Place {
  readonly object: MathObject;
  /** `variable` and `key` are places where the grammar allows no reference; `value` allows a foreign object. */
  readonly role?: 'variable' | 'key' | 'value' | undefined;
  /** The `cdbase` in force. */
  readonly base?: string | undefined;
}

/** An element: its start tag up to where an id could go, then the rest. */
export type Spelling = [start: string, ...rest: (string | Place)[]];

export interface Syntax extends Dialect {
  spell(place: Place): Spelling;
  reference(id: string): string;
}

// A leaf that is no longer than this reads better than a reference.
const SHORT_LEAF = 120;

// V8's longest string, with room to spare for ids and the outer element.
const MAX_LENGTH = 2 ** 29 - 2 ** 26;

/** The XML for a term, without the element that goes round a formula. */
export function serialize(
  term: Node,
  syntax: Syntax,
  options: (WriteOptions & SharingOptions) | undefined,
  base?: string,
): string {
  if (options?.unfoldShared) checkUnfolding(term, options);
  const object = fromTerm(term, syntax, options);
  return withPaths(term, () => piecesOf({ object, base }, syntax, options)).join('');
}

function tooLong(): MathBusError {
  return new MathBusError('limit', 'the output is longer than a JavaScript string can be');
}

function piecesOf(
  root: Place,
  syntax: Syntax,
  options: (WriteOptions & SharingOptions) | undefined,
): string[] {
  const output: string[] = [];
  const ids = new Map<MathObject, string>();
  const taken = new Set<string>();
  const long = new Set<MathObject>();
  let generated = 0;
  let repeated = 0;
  let total = 0;

  const identify = (object: MathObject, wanted: string | undefined): string => {
    let id = wanted;
    while (id === undefined || taken.has(id)) id = `mb${++generated}`;
    taken.add(id);
    ids.set(object, id);
    output[object.slot] = attribute('id', id);
    return id;
  };

  const pending: (string | Place)[] = [root];
  for (let place = pending.pop(); place !== undefined; place = pending.pop()) {
    if (typeof place === 'string') {
      output.push(place);
      continue;
    }
    const { object, role } = place;
    const again = object.slot >= 0;
    const mayRefer = again && role !== 'variable' && role !== 'key' && !options?.unfoldShared;
    const worthIt = mayRefer && (object.children.length > 0 || ids.has(object) || long.has(object));
    if (worthIt && object.term?.labelName() !== 'ForeignObject') {
      const reference = syntax.reference(ids.get(object) ?? identify(object, undefined));
      if ((total += reference.length) > MAX_LENGTH) throw tooLong();
      output.push(reference);
      continue;
    }
    const spelling = spellPlace(place, syntax);
    const length = spelling.reduce<number>(
      (sum, piece) => sum + (typeof piece === 'string' ? piece.length : 0),
      0,
    );
    // Names and attributes can be shared too, so the text may be far larger than the term.
    if ((total += length) > MAX_LENGTH) throw tooLong();
    output.push(spelling[0]);
    if (again) checkLimit(options, 'maxUnfoldedSize', (repeated += 1 + (length >> 6)));
    else {
      object.slot = output.push('') - 1;
      if (length > SHORT_LEAF) long.add(object);
      const id = object.markup?.get('id');
      if (id !== undefined && !taken.has(id) && !/\s/.test(id)) identify(object, id);
    }
    for (let i = spelling.length - 1; i > 0; i--) pending.push(spelling[i]!);
  }
  return output;
}

function spellPlace(place: Place, syntax: Syntax): Spelling {
  const { term } = place.object;
  try {
    if (term?.labelName() === 'ForeignObject' && place.role !== 'value') {
      throw new MathBusError('invalid-term', 'a ForeignObject belongs in an Attribution or an ErrorObject');
    }
    return syntax.spell(place);
  } catch (error) {
    if (!(error instanceof MathBusError) || error.term) throw error;
    throw new MathBusError(error.code, error.reason, { term, cause: error.cause });
  }
}

/** The `href` of a `Reference`, which must lead outside the formula. */
export function externalReference(term: Node): string {
  const href = term.child(1).stringValue();
  if (!href.startsWith('#')) return href;
  throw new MathBusError('invalid-term', 'a Reference cannot name an id: share the node instead', { term });
}
