import { formats } from '@mathbus/convert';
import { usageError, type Command } from '../command.js';
import { columns } from '../help.js';
import { print } from '../output.js';

export const command: Command = {
  usage: ['formats'],
  description: 'Lists the formats, their extensions, and which are read and written.',
  flags: {},
  examples: ['mathbus formats'],
  async run(args) {
    if (args.positionals.length > 0) throw usageError('formats takes no arguments');
    const rows = formats.map(({ name, reads, writes, domain, extensions, description }) => [
      name,
      reads ? 'yes' : 'no',
      writes ? 'yes' : 'no',
      domain,
      extensions.join(' '),
      description,
    ]);
    await print(columns([['Format', 'Read', 'Write', 'Domain', 'Extensions', 'Description'], ...rows]));
  },
};
