import { readFileSync } from 'node:fs';
import type { ReadOptions } from '../format.js';
import type { RegistryEntry } from '../registry/file.js';
import { registry } from '../registry/registry.js';

/**
 * Adds the registry file at `path` to the global half, and gives the entries that were new. On any error nothing
 * is added. A failure to read the file is thrown as itself.
 */
export function loadRegistryFile(path: string | URL, options?: ReadOptions): RegistryEntry[] {
  return registry.loadRegistryFile(readFileSync(path), options);
}
