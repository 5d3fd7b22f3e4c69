import type { Command } from '../command.js';
import { INPUT_FLAGS, OUTPUT_FLAGS } from '../flags.js';
import { readInput } from '../input.js';
import { outputFormat, writeItems } from '../write-items.js';

export const command: Command = {
  usage: ['convert [FILE...] [-e TEXT] [-f FORMAT] [-t FORMAT] [-o FILE] [--lines] [--lossy]'],
  description:
    'Converts files, or standard input, from one format to another. What the target cannot say is refused by name.\n' +
    'A FORMAT is a name from "mathbus formats", or the path of a module whose default export is a format.',
  flags: { ...INPUT_FLAGS, ...OUTPUT_FLAGS },
  examples: [
    "mathbus convert -f latex -t sympy -e '\\frac{1}{2} m v^2'",
    "mathbus convert -f mathjs -t smtlib -e 'x^2 + y^2 < 2*x*y' | z3 -in",
    'mathbus convert -f mathjs --lines formulas.txt -o formulas.mbus',
    'mathbus convert teapot.obj -o teapot.ply',
  ],
  async run(args) {
    const to = await outputFormat(args);
    await writeItems(args, readInput(args, args.positionals, to), to);
  },
};
