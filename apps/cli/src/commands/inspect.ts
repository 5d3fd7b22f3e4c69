import { isGeometry, summarize } from '@mathbus/geometry';
import type { Command } from '../command.js';
import { INPUT_FLAGS } from '../flags.js';
import { readInput } from '../input.js';
import { outline, type OutlineOptions } from '../outline.js';
import { withOutput } from '../output.js';
import { placed } from '../report.js';

export const command: Command = {
  usage: ['inspect [FILE...] [-e TEXT] [-f FORMAT]'],
  description: 'Shows each term as a tree, with its sizes and its shared subterms. Geometry is summarised.',
  flags: {
    depth: { value: 'N', help: 'Levels to show (default 16)' },
    all: { help: 'Show every child and line, and geometry as a tree' },
    ...INPUT_FLAGS,
  },
  examples: ["mathbus inspect -f mathjs -e 'sin(x)^2 + 1'", 'mathbus inspect teapot.obj'],
  async run(args) {
    const all = args.has('all');
    const options: OutlineOptions = {
      // The indentation of a deeper tree would grow with the square of its depth.
      depth: args.count('depth', 1) ?? (all ? 1000 : 16),
      width: all ? Infinity : 20,
      lines: all ? Infinity : 300,
      summarize: (term) => (!all && isGeometry(term) ? summarize(term) : undefined),
    };
    await withOutput(undefined, async (emit) => {
      let gap = '';
      for await (const { term, place } of readInput(args, args.positionals)) {
        try {
          await emit(gap + outline(term, options));
        } catch (error) {
          throw placed(error, place);
        }
        gap = '\n';
      }
    });
  },
};
