import {
  MathBusError,
  Node,
  type Reader,
  type ReadOptions,
  type WriteOptions,
  type Writer,
} from '@mathbus/core';
import { asRecord, concatenate, quote } from '@mathbus/core/adapter';
import { detectFormat } from './detect.js';
import { domainOfLabel } from './domain.js';
import { geometrySvg, latexLayout, TABLE, type Entry } from './table.js';

/** Options for reading. Any others are handed to the format. */
export interface ParseOptions extends ReadOptions {
  /** A format's name, or a reader of your own. Default: what the content shows, where that is certain. */
  from?: string | Reader<never> | undefined;
  /** Where the terms are bound. For a drawing format, LaTeX is read for its looks instead of its meaning. */
  to?: string | Writer<never> | undefined;
  [option: string]: unknown;
}

/** Options for writing. Any others are handed to the format. */
export interface SerializeOptions extends WriteOptions {
  /** A format's name, or a writer of your own. */
  to: string | Writer<never>;
  [option: string]: unknown;
}

/** Options for `convert`. */
export type ConvertOptions = ParseOptions & SerializeOptions;

const DRAWING_FORMATS: readonly unknown[] = ['latex', 'mathml', 'svg', 'text'];

/** Converts text or bytes from one format to another. Binary formats give bytes, and the others a string. */
export async function convert(
  input: string | Uint8Array,
  options: ConvertOptions,
): Promise<string | Uint8Array> {
  if (typeof options?.to !== 'object') lookUp(options?.to);
  return serialize(await parse(input, options), options);
}

/** Every term in the input. Most inputs hold one. */
export async function parse(input: string | Uint8Array, options: ParseOptions = {}): Promise<Node[]> {
  if (typeof input !== 'string' && !ArrayBuffer.isView(input)) {
    throw new MathBusError('usage', 'the input must be a string or a Uint8Array');
  }
  const reader = await readerFor(options.from ?? detectFormat({ content: input }), options.to);
  const terms = reader.readAll ? [...reader.readAll(input, options)] : [reader.read(input, options)];
  if (terms.length > 0) return terms;
  throw new MathBusError('truncated', `the input holds no ${reader.name} term`, { position: { offset: 0 } });
}

/** Writes a term, or several: one after another, or for a geometry format as one collection. */
export async function serialize(
  terms: Node | readonly Node[],
  options: SerializeOptions,
): Promise<string | Uint8Array> {
  const list = terms instanceof Node ? [terms] : terms;
  if (!Array.isArray(list) || list.length === 0 || !list.every((term) => term instanceof Node)) {
    throw new MathBusError('usage', 'serialize needs a Node, or an array of at least one');
  }
  const format = typeof options.to === 'object' ? options.to : lookUp(options.to);
  if (list.length === 1) return write(list[0]!, format, options);
  if (format.concatenates) {
    const records = [];
    for (const term of list) records.push(asRecord(await write(term, format, options)));
    return typeof records[0] === 'string' ? records.join('') : concatenate(records as Uint8Array[]);
  }
  if (list.every(isGeometry)) return write(Node.of('GeoCollection', list), format, options);
  const reason = `a ${format.name} document holds one term, and there are ${list.length}; convert them one at a time`;
  throw new MathBusError('unsupported', reason);
}

function lookUp(name: unknown): Entry {
  const entry = TABLE.find((each) => each.name === name);
  if (entry) return entry;
  const known = TABLE.map((each) => each.name).join(', ');
  throw new MathBusError('usage', `${quote(String(name))} is not a format; the formats are ${known}`);
}

function readerFor(from: ParseOptions['from'], to: unknown): Reader | Promise<Reader> {
  if (from === undefined)
    throw new MathBusError('usage', 'the content does not show its format; name it in the from option');
  if (typeof from === 'object') return from as Reader;
  if (from === 'latex' && DRAWING_FORMATS.includes(to)) return latexLayout();
  const { reader } = lookUp(from);
  if (!reader) throw new MathBusError('usage', `${from} can be written but not read`);
  return reader();
}

function isGeometry(term: Node): boolean {
  return domainOfLabel(term.labelName()) === 'geometry';
}

async function write(
  term: Node,
  format: Entry | Writer<never>,
  options: WriteOptions,
): Promise<string | Uint8Array> {
  if ('write' in format) return (format as Writer).write(term, options);
  if (
    format.domain !== 'core' &&
    !DRAWING_FORMATS.includes(format.name) &&
    domainOfLabel(term.labelName()) === 'drawing'
  ) {
    const reason = `${format.name} cannot express typeset boxes, which say how a formula looks and not what it means; start from a format with meaning, such as content-mathml or latex`;
    throw new MathBusError('unsupported', reason, { term, path: [] });
  }
  const load = format.name === 'svg' && isGeometry(term) ? geometrySvg : format.writer;
  return (await load()).write(term, options);
}
