import { registry } from '@mathbus/core';
import { escapeControls } from '@mathbus/core/adapter';
import { generate, type Language } from '@mathbus/core/generate';
import { usageError, type Arguments, type Command } from '../command.js';
import { INPUT_FLAGS, OUTPUT_FILE_FLAG, REGISTRY_FLAG } from '../flags.js';
import { withOutput } from '../output.js';
import { loadRegistries, loadRegistry } from '../registry-files.js';

/** The global half as a registry file, with the entries of one name on one line. */
function list(): string {
  const lines = new Map<string, string[]>();
  for (const { name, type, value } of registry.globalEntries()) {
    const shown = type === 'StringId' ? `0x${value.toString(16).toUpperCase()}` : value;
    lines.set(name, [...(lines.get(name) ?? []), `${name} ${type} ${shown}`]);
  }
  return Array.from(lines.values(), (entries) => `${escapeControls(entries.join('  '))}\n`).join('');
}

function perform(action: string | undefined, files: string[], args: Arguments): string {
  const language = args.text('lang');
  if (action !== 'check' && action !== 'list' && action !== 'generate') {
    throw usageError('registry needs one of check, list and generate');
  }
  if (action === 'check' && files.length === 0) throw usageError('registry check needs a file');
  if (action === 'generate' && language === undefined) throw usageError('registry generate needs --lang');
  loadRegistries(args);
  const added = files.map((file) => loadRegistry(file, args).length);
  if (action === 'list') return list();
  if (action === 'generate') return generate(language as Language);
  return files
    .map(
      (file, i) => `${escapeControls(file)}: ok, ${added[i]} new ${added[i] === 1 ? 'entry' : 'entries'}\n`,
    )
    .join('');
}

export const command: Command = {
  usage: ['registry check FILE...', 'registry list [FILE...]', 'registry generate --lang LANGUAGE [FILE...]'],
  description:
    'check loads registry files and reports the first fault. list prints the global half of the registry, with\n' +
    'the files added. generate writes the same as constants and tables in another language.',
  flags: {
    lang: { value: 'LANGUAGE', help: 'typescript, java, cpp, lisp or ml' },
    ...OUTPUT_FILE_FLAG,
    ...REGISTRY_FLAG,
    encoding: INPUT_FLAGS.encoding!,
  },
  examples: [
    'mathbus registry check site.registry',
    'mathbus registry generate --lang java site.registry -o MBS.java',
  ],
  async run(args) {
    const [action, ...files] = args.positionals;
    await withOutput(args.text('output'), async (emit) => emit(perform(action, files, args)));
  },
};
