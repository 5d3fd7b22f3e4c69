import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { MathBusError } from '@mathbus/core';
import { quote } from '@mathbus/core/adapter';

type Resolver = (path: string, from: string | undefined) => { name: string; contents: Uint8Array };

/** Finds what a TPTP problem includes: beside the file that asks, beside the problem, or under `$TPTP`. */
export function includeResolver(problem: string | undefined): Resolver {
  return (path, from) => {
    const folders = [dirname(from ?? problem ?? '.'), dirname(problem ?? '.'), process.env.TPTP];
    const name = folders.flatMap((folder) => (folder ? [resolve(folder, path)] : [])).find(existsSync);
    if (name !== undefined) return { name, contents: readFileSync(name) };
    throw new MathBusError(
      'syntax',
      `the included file ${quote(path)} is neither beside the problem nor under $TPTP`,
    );
  };
}
