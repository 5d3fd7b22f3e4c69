/** The algebra formats by name. Each loads on first use, so one that is broken fails only its own cases. */
import type { Format, Node, Reader } from '@mathbus/core';
import type { MeaningRow } from '../corpus.js';

type TextFormat = Format<unknown, string>;

const LOADERS = {
  mathjs: async () => (await import('@mathbus/algebra/mathjs')).loadMathjs(),
  mathjson: async () => (await import('@mathbus/algebra/mathjson')).mathjson,
  'content-mathml': async () => (await import('@mathbus/algebra/content-mathml')).contentMathml,
  openmath: async () => (await import('@mathbus/algebra/openmath')).openmath,
  sympy: async () => (await import('@mathbus/algebra/sympy')).sympy,
} satisfies Record<string, () => Promise<TextFormat>>;

export type FormatName = keyof typeof LOADERS;

/** The algebra formats that are both read and written. */
export const FORMAT_NAMES = Object.keys(LOADERS) as FormatName[];

const loaded = new Map<FormatName, Promise<TextFormat>>();
let latex: Promise<Reader> | undefined;

export function formatNamed(name: FormatName): Promise<TextFormat> {
  if (!loaded.has(name)) loaded.set(name, LOADERS[name]());
  return loaded.get(name)!;
}

function readerNamed(name: string): Promise<Reader> {
  if (name !== 'latex') return formatNamed(name as FormatName);
  return (latex ??= import('@mathbus/algebra/latex').then(({ loadLatex }) => loadLatex()));
}

export async function readRow(row: MeaningRow): Promise<Node> {
  if (row.format !== 'sympy') return (await readerNamed(row.format)).read(row.text);
  // One of Feynman's equations calls a current `I`. Only its point tells that from SymPy's imaginary unit.
  const { sympy } = await import('@mathbus/algebra/sympy');
  return sympy.read(row.text, { variables: Object.keys(row.at ?? {}) });
}

/** The term after it is written in a format and read back. */
export async function byWayOf(name: FormatName, term: Node): Promise<Node> {
  const format = await formatNamed(name);
  return format.read(format.write(term));
}
