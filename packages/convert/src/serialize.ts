import { MathBusError, Node, type ReadOptions, type WriteOptions, type Writer } from '@mathbus/core';
import { asRecord, concatenate } from '@mathbus/core/adapter';
import { domainOfLabel } from './domain.js';
import { assertionOf, isBoxes, meaningOf } from './meaning.js';
import type { FormatWriteOptions } from './options.js';
import { origins } from './origins.js';
import { explained } from './refusals.js';
import { geometrySvg, lookUp, type Entry, type FormatName } from './table.js';

/** Options for writing. Any others are handed to the format. */
export interface SerializeOptions extends WriteOptions {
  /** A format's name, or a writer of your own. */
  to: string | Writer<never>;
  [option: string]: unknown;
}

/** What a format's writer gives. The mesh formats give bytes or text, as `ascii` and the mesh decide. */
export type OutputOf<To extends FormatName> = To extends 'binary' | 'docx'
  ? Uint8Array
  : To extends 'stl' | 'ply' | 'off'
    ? string | Uint8Array
    : string;

type Output = string | Uint8Array;
/** A writer that may gather several terms into one document. */
type Gathering = Writer & { writeAll?(terms: readonly Node[], options: WriteOptions): Output };
type Options = SerializeOptions & ReadOptions;

/** Writes a term, or several: one after another, as one document, or for a geometry format as one collection. */
export function serialize<const To extends FormatName>(
  terms: Node | readonly Node[],
  options: { to: To } & SerializeOptions &
    ([To] extends [keyof FormatWriteOptions] ? FormatWriteOptions[To] : unknown),
): Promise<OutputOf<To>>;
export function serialize(
  terms: Node | readonly Node[],
  options: SerializeOptions,
): Promise<string | Uint8Array>;
export async function serialize(terms: Node | readonly Node[], options: Options): Promise<Output> {
  const list = terms instanceof Node ? [terms] : terms;
  if (!Array.isArray(list) || list.length === 0 || !list.every((term) => term instanceof Node)) {
    throw new MathBusError('usage', 'serialize needs a Node, or an array of at least one');
  }
  const format = typeof options.to === 'object' ? options.to : lookUp(options.to);
  if (list.length === 1) return write(list[0]!, format, options);
  if (format.concatenates) {
    const records = (await eachOf(list, options, (term) => write(term, format, options))).map(asRecord);
    return typeof records[0] === 'string' ? records.join('') : concatenate(records as Uint8Array[]);
  }
  if (list.every(isGeometry)) return write(Node.of('GeoCollection', list), format, options);
  const writer: Gathering = 'write' in format ? (format as Writer) : await writerOf(format);
  if (writer.writeAll) return writer.writeAll(list, options);
  const reason = `a ${format.name} document holds one term, and there are ${list.length}; convert them one at a time`;
  throw new MathBusError('unsupported', reason);
}

/** With `onError`, a term that fails is reported and passed over, unless they all fail. */
async function eachOf<T>(
  terms: readonly Node[],
  { onError }: Options,
  work: (term: Node) => Promise<T>,
): Promise<T[]> {
  const results: T[] = [];
  for (const [i, term] of terms.entries()) {
    try {
      results.push(await work(term));
    } catch (error) {
      const isOwn = error instanceof MathBusError && error.code !== 'usage' && error.code !== 'missing-peer';
      if (!isOwn || !onError || (results.length === 0 && i === terms.length - 1)) throw error;
      onError(error);
    }
  }
  return results;
}

function isGeometry(term: Node): boolean {
  return domainOfLabel(term.labelName()) === 'geometry';
}

function writerOf(format: Entry): Promise<Writer> {
  if (!format.writer) throw new MathBusError('usage', `${format.name} can be read but not written`);
  return format.writer();
}

async function write(term: Node, format: Entry | Writer<never>, options: Options): Promise<Output> {
  if ('write' in format) return (format as Writer).write(term, options);
  const writer = await (format.name === 'svg' && isGeometry(term) ? geometrySvg() : writerOf(format));
  const ready = format.kind === 'any' ? term : await prepared(term, format, options);
  try {
    return writer.write(ready, withDefaults(options, format, origins.get(term)?.format.name, ready !== term));
  } catch (error) {
    if (format.kind === 'any' || format.kind === 'geometry') throw error;
    throw await explained(error, ready, format);
  }
}

/** A term that may be a stored one is written as it always was. One that was just read needs more care. */
function withDefaults(
  options: Options,
  { name }: Entry,
  source: string | undefined,
  isNew: boolean,
): Options {
  if ((name !== 'mathjs' && name !== 'mathjson') || (source === undefined && !isNew)) return options;
  // Only in a stored term may a plain call of `mean` be the target's own function, and not the user's.
  return { ownFunctions: true, exactIntegers: source !== 'mathjs', ...options };
}

/** The term as the kind of thing that the format holds. */
async function prepared(term: Node, { kind, name }: Entry, options: Options): Promise<Node> {
  if (kind === 'notation') {
    // A problem that is no formula of algebra, such as one about bit vectors, is typeset command by command.
    return assertionOf(term, options).catch((error: unknown) => {
      if (error instanceof MathBusError) return term;
      throw error;
    });
  }
  if (!isBoxes(term)) return kind === 'language' ? assertionOf(term, options) : term;
  if (kind !== 'geometry') return meaningOf(term, options);
  throw new MathBusError('unsupported', `${name} cannot express typeset boxes`, { term, path: [] });
}
