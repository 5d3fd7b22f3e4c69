import type { Reader } from '@mathbus/core';
import { decodeText, importPeer } from '@mathbus/core/adapter';
import { formulaReader } from './read.js';

/** How to read what LaTeX leaves open. */
export interface LatexOptions {
  /** Names that are functions before a parenthesis, besides `f`, `g` and `h`. Default none. */
  functions?: readonly string[] | undefined;
  /** Names that are always plain variables, such as `e`, `i`, `pi` or `f`. Default none. */
  variables?: readonly string[] | undefined;
  /** The base of a `\log` that shows none. Default 10. */
  logBase?: number | 'e' | undefined;
}

/** Loads the reader of LaTeX formulas. It needs `@cortex-js/compute-engine`. */
export async function loadLatex(): Promise<Reader<LatexOptions>> {
  const { LatexSyntax } = await importPeer(
    '@cortex-js/compute-engine@0.140.0',
    () => import('@cortex-js/compute-engine/latex-syntax'),
  );
  const read = formulaReader(LatexSyntax);
  return {
    name: 'latex',
    extensions: ['.tex', '.latex'],
    read: (input, options) => read(decodeText(input, options), options),
  };
}
