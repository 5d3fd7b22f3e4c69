import { isatty } from 'node:tty';
import { detectFormat, formats, serialize, type SerializeOptions } from '@mathbus/convert';
import type { Node } from '@mathbus/core';
import { asRecord } from '@mathbus/core/adapter';
import { usageError, type Arguments } from './command.js';
import { formatOptions } from './flags.js';
import { chooseFormat } from './format-choice.js';
import { reportOrThrow, type Item } from './input.js';
import { withOutput } from './output.js';
import { placed, warn } from './report.js';

/** The format that OUTPUT_FLAGS ask for. `fallback` serves when they ask for none and there is no terminal. */
export async function outputFormat(args: Arguments, fallback?: string): Promise<SerializeOptions['to']> {
  const name =
    args.text('to') ?? detectFormat({ name: args.text('output') }) ?? (toTerminal(args) ? 'text' : fallback);
  if (name === undefined)
    throw usageError('give the output format with -t, or an -o whose extension shows it');
  return chooseFormat(name, 'write');
}

function toTerminal(args: Arguments): boolean {
  return (args.text('output') ?? '-') === '-' && isatty(1);
}

/** Writes terms as OUTPUT_FLAGS ask. With `--lines`, one that cannot be written is reported and passed over. */
export async function writeItems(
  args: Arguments,
  items: AsyncIterable<Item>,
  to: SerializeOptions['to'],
): Promise<void> {
  const losses = new Set<string>();
  const onLoss = (loss: string): void => {
    if (!losses.has(loss)) warn(loss);
    losses.add(loss);
  };
  const options = { ...formatOptions(args), to, onLoss };
  const format = typeof to === 'string' ? formats.find(({ name }) => name === to)! : to;
  const terminal = toTerminal(args);
  const lines = args.has('lines');

  const record = async (terms: Node | Node[]): Promise<string | Uint8Array> => {
    const output = asRecord(await serialize(terms, options));
    if (typeof output === 'string') return terminal && !output.endsWith('\n') ? `${output}\n` : output;
    if (terminal) throw usageError(`${format.name} output is not text; give -o FILE, or a pipe`);
    return output;
  };

  // Meshes and maps gather into one document. Scripts and pictures can follow each other when lines are asked for.
  const inTurn = format.concatenates || (lines && !('domain' in format && format.domain === 'geometry'));
  await withOutput(args.text('output'), async (emit) => {
    const gathered: Item[] = [];
    for await (const item of items) {
      if (!inTurn) {
        gathered.push(item);
        continue;
      }
      let output;
      try {
        output = await record(item.term);
      } catch (error) {
        if (!lines) throw placed(error, item.place);
        reportOrThrow(error, item.place);
        continue;
      }
      await emit(output);
    }
    if (gathered.length === 0) return;
    const output = await record(gathered.map(({ term }) => term)).catch((error: unknown) => {
      throw gathered.length === 1 ? placed(error, gathered[0]!.place) : error;
    });
    await emit(output);
  });
}
