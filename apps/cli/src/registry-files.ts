import type { RegistryEntry } from '@mathbus/core';
import { loadRegistryFile } from '@mathbus/core/node';
import type { Arguments } from './command.js';
import { placed } from './report.js';

/** Loads one registry file, and gives the entries that it added. */
export function loadRegistry(file: string, args: Arguments): RegistryEntry[] {
  try {
    return loadRegistryFile(file, { encoding: args.text('encoding') });
  } catch (error) {
    throw placed(error, { file });
  }
}

/** Loads the files that `--registry` names. */
export function loadRegistries(args: Arguments): void {
  for (const file of args.all('registry')) loadRegistry(file, args);
}
