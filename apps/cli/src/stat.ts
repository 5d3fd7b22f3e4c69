import { statSync, type BigIntStats } from 'node:fs';

/**
 * What is at a path, if anything. Always in bigints: after a plain `statSync` of a pipe, Node's loader stops
 * following symbolic links, and under pnpm the next import would load a second copy of core.
 */
export function stat(path: string): BigIntStats | undefined {
  return statSync(path, { bigint: true, throwIfNoEntry: false });
}
