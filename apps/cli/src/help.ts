import type { Command } from './command.js';

/** Rows as aligned columns. */
export function columns(rows: readonly (readonly string[])[], indent = ''): string {
  const widths = (rows[0] ?? []).map((_, i) => rows.reduce((most, row) => Math.max(most, row[i]!.length), 0));
  return rows
    .map(
      (row) =>
        `${indent}${row
          .map((cell, i) => cell.padEnd(widths[i]!))
          .join('  ')
          .trimEnd()}\n`,
    )
    .join('');
}

export function examplesHelp(examples: readonly string[]): string {
  return `Examples:\n${examples.map((example) => `  ${example}\n`).join('')}`;
}

/** The text of `mathbus COMMAND --help`. */
export function commandHelp({ usage, description, flags, examples }: Command): string {
  const rows = Object.entries(flags).map(([name, { short, value, help }]) => [
    `${short ? `-${short},` : '   '} --${name}${value ? ` ${value}` : ''}`,
    help,
  ]);
  return [
    `Usage: ${usage.map((line) => `mathbus ${line}`).join('\n       ')}\n`,
    `${description}\n`,
    ...(rows.length > 0 ? [`Flags:\n${columns(rows, '  ')}`] : []),
    examplesHelp(examples),
  ].join('\n');
}
