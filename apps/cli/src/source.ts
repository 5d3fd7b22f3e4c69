/** Where input comes from, as bytes and as lines. */
import { createReadStream, readFileSync } from 'node:fs';
import type { ReadOptions } from '@mathbus/core';
import { checkLimit, ChunkDecoder } from '@mathbus/core/adapter';
import { usageError, type Arguments } from './command.js';
import { stat } from './stat.js';

/** A file, standard input, or the text of `-e`. */
export interface Source {
  /** What messages call it. */
  readonly name: string;
  readonly path?: string;
  readonly text?: string;
}

export function sourcesOf(args: Arguments, files: readonly string[]): Source[] {
  const texts = args.all('expression').map((text) => ({ name: '-e', text }));
  if (texts.length > 0 && files.length > 0) throw usageError('give either -e or files, not both');
  if (texts.length > 0) return texts;
  return (files.length > 0 ? files : ['-']).map((path) =>
    path === '-' ? { name: '<stdin>' } : { name: path, path },
  );
}

export function chunksOf({ path, text }: Source): AsyncIterable<Uint8Array> | Iterable<Uint8Array> {
  if (text !== undefined) return [Buffer.from(text)];
  return path === undefined ? process.stdin : createReadStream(path);
}

/** All of a source. One that is too large is refused before it is held. */
export async function contentsOf(source: Source, options: ReadOptions): Promise<string | Uint8Array> {
  if (source.text !== undefined) return source.text;
  const file = source.path === undefined ? undefined : stat(source.path);
  if (file?.isFile()) {
    checkLimit(options, 'maxInputSize', Number(file.size));
    return readFileSync(source.path!);
  }
  const chunks = [];
  let size = 0;
  for await (const chunk of chunksOf(source)) {
    checkLimit(options, 'maxInputSize', (size += chunk.length));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** The lines that each chunk completes. */
export async function* linesOf(
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  options: ReadOptions,
): AsyncGenerator<string[]> {
  const decoder = new ChunkDecoder(options);
  let unfinished = '';
  for await (const chunk of chunks) {
    const lines = decoder.push(chunk).split('\n');
    lines[0] = unfinished + lines[0]!;
    unfinished = lines.pop()!;
    yield lines;
    checkLimit(options, 'maxInputSize', unfinished.length);
  }
  yield (unfinished + decoder.end()).split('\n');
}

/** The first chunk of a stream, and the whole stream still to be read. */
export async function peek(
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
): Promise<[first: Uint8Array, all: AsyncIterable<Uint8Array>]> {
  const rest = (async function* (): AsyncGenerator<Uint8Array> {
    yield* chunks;
  })();
  const first = ((await rest.next()).value as Uint8Array | undefined) ?? new Uint8Array(0);
  const all = async function* (): AsyncGenerator<Uint8Array> {
    try {
      yield first;
      yield* rest;
    } finally {
      await rest.return(undefined);
    }
  };
  return [first, all()];
}
