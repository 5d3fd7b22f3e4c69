import type { Node } from '@mathbus/core';
import { assume, decodeText, importPeer, quote } from '@mathbus/core/adapter';
import type { Excerpt } from '@mathbus/core/tex';
import { delimitedIn, type Delimited } from '../documents/delimited.js';
import { documentReader, Page, type DocumentOptions, type DocumentReader } from '../documents/reading.js';
import { mathml } from '../mathml/format.js';
import { checkNesting } from './nesting.js';
import { outlineOf, type Outline } from './outline.js';

export type { DocumentOptions, DocumentReader };

/** Markdown also writes a plain bracket as `\[`, and programs do so for a citation or a remark: `\[1\]`, `\[sic\]`. */
function isBracketedText({ start, end }: Delimited, text: string): boolean {
  if (!/^\\\[(?:\d+|[A-Za-z]{3,}(?: [A-Za-z]+)*)\\\]$/.test(text.slice(start, end))) return false;
  return /[^\n]/.test((text[start - 1] ?? '') + (text[end] ?? ''));
}

/** The body of a formula. In a quotation, each line has as many `>` as the first, and any more are part of the formula. */
function excerptOf(source: string, start: number, [from, to]: readonly [number, number]): Excerpt {
  let text = source.slice(from, to);
  if (text.includes('\n') && text.includes('>')) {
    const before = source.slice(source.lastIndexOf('\n', start) + 1, start);
    const depth = /^[\s>*+\d.)-]*/.exec(before)![0].split('>').length - 1;
    const marks = new RegExp(`(?<=\\n${source[from - 1] === '\n' ? '|^' : ''})(?:[ \\t]*>){0,${depth}}`, 'g');
    text = text.replace(marks, (found) => ' '.repeat(found.length));
  }
  return { text, start, sourceOffset: (offset) => from + offset };
}

function* formulasOf(page: Page, { prose, blocks }: Outline): Generator<Node> {
  const { source } = page;
  for (const found of [...blocks, ...delimitedIn(prose)].sort((a, b) => a.start - b.start)) {
    const { start, body } = found;
    if ('kind' in found) {
      const excerpt = excerptOf(source, start, found.body);
      yield* found.kind === 'tex' ? page.tex(excerpt) : page.read(excerpt, mathml.read);
    } else if (!body) page.unclosed(start, source.slice(start, found.end));
    else if (!isBracketedText(found, source)) yield* page.tex(excerptOf(source, start, body));
    else {
      const message = `${quote(source.slice(start, found.end))} is taken for text in brackets; put a formula between dollars`;
      page.attempt(() => void assume(page.options, 'escaped-brackets', message, () => page.position(start)));
    }
  }
}

/** Gives the reader of the formulas in Markdown. It needs the package `mdast-util-from-markdown`. */
export async function loadMarkdown(): Promise<DocumentReader> {
  const { fromMarkdown } = await importPeer(
    'mdast-util-from-markdown',
    () => import('mdast-util-from-markdown'),
  );
  return documentReader('markdown', ['.md', '.markdown'], (input, options) => {
    const source = decodeText(input, options);
    const page = new Page(source, options);
    checkNesting(page);
    return formulasOf(page, outlineOf(source, fromMarkdown(simplified(source), parsingOf(source))));
  });
}

/** Lines that follow a blank one and can begin or end no code, link, tag, list or quotation. */
const PLAIN_LINES = /(?<=^|\n\n)(?:[$\\\p{L}][^\n`~<>[\]]*\n+){2,1000}/gu;

/** The source with each run of plain paragraphs as one word of the same length, which the parser passes quickly. */
function simplified(source: string): string {
  return source.replace(PLAIN_LINES, (run) => {
    const { length } = run.trimEnd();
    return 'x'.repeat(length) + run.slice(length);
  });
}

const MOST_UNDERLINES = 200;
/** An underline, and on the next line what can follow a heading but cannot break into a paragraph. */
const TELLING_UNDERLINE = /^[ >]{0,20}[=-]+[ \t]*\r?\n[> ]{0,20}?(?: {4}|\t|\d{1,9}[.)] |<)/m;

/**
 * Emphasis hides no formula, and pairing the `_` and `*` of TeX takes time that grows with their square. So do
 * underlined headings, which matter only to the very next line.
 */
function parsingOf(source: string): { extensions: { disable: { null: string[] } }[] } {
  const disabled = ['attention', 'characterReference'];
  const hasMany = (source.match(/[=-][ \t]*$/gm)?.length ?? 0) > MOST_UNDERLINES;
  if (hasMany && !TELLING_UNDERLINE.test(source)) disabled.push('setextUnderline');
  return { extensions: [{ disable: { null: disabled } }] };
}
