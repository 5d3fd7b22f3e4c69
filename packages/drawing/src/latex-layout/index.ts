import { MathBusError, type Reader } from '@mathbus/core';
import { decodeText, importPeer, syntaxError } from '@mathbus/core/adapter';
import { counted, dropper, type LayoutOptions } from '../boxes/reading.js';
import { Characters } from './characters.js';
import { parse } from './parse.js';
import { row } from './read.js';
import type { Katex } from './tree.js';

export type { LayoutOptions };

/** A reader of LaTeX for its looks alone: it gives boxes for any formula that KaTeX, which it needs, can parse. */
export async function loadLatexLayout(): Promise<Reader<LayoutOptions>> {
  const katex = (await importPeer('katex', () => import('katex'))).default as unknown as Katex;
  const characters = new Characters(katex);
  return {
    name: 'latex',
    extensions: ['.tex', '.latex'],
    read(input, options) {
      const source = decodeText(input, options);
      if (source.trim() === '')
        throw syntaxError(source, source.length, 'the input holds no formula', 'truncated');
      try {
        const nodes = parse(katex, source, dropper(options));
        return counted(
          row(nodes, { characters, font: 'math', textFont: 'normal', style: 'display', scale: 1 }),
          options,
        );
      } catch (cause) {
        if (!(cause instanceof RangeError)) throw cause;
        throw new MathBusError('limit', 'the formula is too deeply nested or too long for KaTeX', { cause });
      }
    },
  };
}
