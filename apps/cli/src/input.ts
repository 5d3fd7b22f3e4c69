import { detectFormat, formats, parse, type ParseOptions } from '@mathbus/convert';
import { base64, binary, readTerms, type Node, type Reader } from '@mathbus/core';
import { usageError, type Arguments } from './command.js';
import { formatOptions } from './flags.js';
import { chooseFormat } from './format-choice.js';
import { includeResolver } from './includes.js';
import { showProgress } from './progress.js';
import { loadRegistries } from './registry-files.js';
import { placed, report, type Place } from './report.js';
import { chunksOf, contentsOf, linesOf, peek, sourcesOf, type Source } from './source.js';

/** A term that was read, and where. */
export interface Item {
  readonly term: Node;
  readonly place: Place;
}

// Reading this much takes long enough to say so.
const LARGE_INPUT = 4_000_000;

/** Formats that mark the end of each term themselves, so `--lines` takes their terms instead of lines. */
const FRAMED: ReadonlyMap<unknown, Reader> = new Map<unknown, Reader>([
  ['binary', binary],
  ['base64', base64],
]);

/**
 * The terms that INPUT_FLAGS and `files` name, in order. With `--lines` a bad line is reported and passed over;
 * any other fault is thrown. `to` is the format that the terms are bound for, if they go there unchanged.
 */
export async function* readInput(
  args: Arguments,
  files: readonly string[],
  to?: ParseOptions['to'],
): AsyncGenerator<Item> {
  const name = args.text('from');
  const from = name === undefined ? undefined : await chooseFormat(name, 'read');
  const options = { ...formatOptions(args), from, to };
  const sources = sourcesOf(args, files);
  loadRegistries(args);
  for (const source of sources) {
    try {
      const read = args.has('lines') ? readLines : readWhole;
      yield* read(source, { ...options, resolveInclude: includeResolver(source.path) });
    } catch (error) {
      throw placed(error, { file: source.name });
    }
  }
}

function formatOf(source: Source, content: string | Uint8Array): string {
  const format = detectFormat({ name: source.path, content });
  if (format === undefined)
    throw usageError('neither a name nor the content shows the format; give it with -f');
  return format;
}

async function* readWhole(source: Source, options: ParseOptions): AsyncGenerator<Item> {
  const contents = await contentsOf(source, options);
  const large = contents.length > LARGE_INPUT;
  showProgress(() => `Reading ${source.name} (${(contents.length / 1e6).toFixed(1)} MB)…`, large);
  const terms = await parse(contents, { ...options, from: options.from ?? formatOf(source, contents) });
  showProgress(() => `Converting ${source.name}…`, large);
  for (const term of terms) yield { term, place: { file: source.name } };
}

async function* readLines(source: Source, given: ParseOptions): AsyncGenerator<Item> {
  const file = source.name;
  const [first, chunks] = await peek(chunksOf(source));
  const options = { ...given, from: given.from ?? formatOf(source, first) };
  const format = FRAMED.get(options.from);
  let line = 0;
  const progress = (): string => `${file}: ${line.toLocaleString('en')} ${format ? 'terms' : 'lines'}`;
  if (format) {
    for await (const term of readTerms(chunks, { ...options, format })) {
      line++;
      showProgress(progress);
      yield { term, place: { file: `${file}, term ${line}` } };
    }
    return;
  }
  if (
    formats.some(({ name, domain }) => name === options.from && domain === 'geometry' && name !== 'geojson')
  ) {
    throw usageError(`--lines needs one term on each line, which ${String(options.from)} does not have`);
  }
  for await (const lines of linesOf(chunks, options)) {
    for (const text of lines) {
      const place = { file, line: ++line };
      if (text.trim() === '') continue;
      showProgress(progress);
      let terms: Node[] = [];
      try {
        terms = await parse(text, options);
      } catch (error) {
        reportOrThrow(error, place);
      }
      for (const term of terms) yield { term, place };
    }
  }
}

/** Reports the fault of one line, so that the next can be tried. What would fail for every line is thrown. */
export function reportOrThrow(error: unknown, place: Place): void {
  const { code } = error as { code?: unknown };
  if (code === 'usage' || code === 'missing-peer') throw error;
  report(placed(error, place));
}
