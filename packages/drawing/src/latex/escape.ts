/** Characters as LaTeX source that shows them and does nothing else. */
import { escapeControls } from '@mathbus/core/adapter';
import type { Font } from '../boxes/pen.js';
import { symbols } from '../boxes/symbols.js';
import { MATH_FONTS, TEXT_FONTS } from './commands.js';

const TEXT_ESCAPES: Record<string, string> = {
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  '“': '``',
  '”': "''",
  '\u00a0': '~',
  '𝚤': '$\\imath$',
  '°': '\\textdegree{}',
  // As `$\Im$` and `$\Re$`, these would be read as functions.
  ℑ: '{\\char"2111}',
  ℜ: '{\\char"211C}',
};

function within(commands: readonly string[], source: string): string {
  return commands.reduceRight((inner, command) => `${command}{${inner}}`, source);
}

function escapeText(text: string): string {
  return escapeControls(text.normalize('NFC')).replace(
    // Besides the special characters: pairs that TeX would join, and what KaTeX takes only by its number.
    /[\\^~<>|“”\u00a0{}$&#%_]|-(?=-)|['`](?=['`“”])|(?<= ) |[\u0300-\u036f\u00a1-\u00bf×÷\u2016\u2020-\u2bff\ue000-\uf8ff]|𝚤/g,
    (found) => {
      if ('{}$&#%_ '.includes(found)) return `\\${found}`;
      if ("-'`".includes(found)) return `${found}{}`;
      const command = symbols.get(found)?.latex;
      return (
        TEXT_ESCAPES[found] ??
        (command ? `$${command}$` : `{\\char"${found.charCodeAt(0).toString(16).toUpperCase()}}`)
      );
    },
  );
}

export function textSource(font: Font, text: string): string {
  const commands = TEXT_FONTS[font];
  if (!commands) return `\\text{${escapeText(text)}}`;
  // KaTeX fails on a symbol that it lacks in the font, so symbols stay in the plain one.
  const runs = text.split(/([¥ð\u2035\u2100-\u2bff]+)/);
  const source = runs
    .map((run, i) => (i % 2 ? textSource('normal', run) : within(commands, escapeText(run))))
    .join('');
  return runs.length > 1 ? `{${source}}` : source;
}

/** Glyphs in the default font. */
export function mathSource(text: string): string {
  if (/^[A-Za-z\d.]*$/.test(text)) return text;
  return text.replace(/[^A-Za-z\d.]\p{M}*/gu, (found, offset: number) => {
    const latex = symbols.get(found)?.latex ?? textSource('normal', found);
    const runsOn = /[a-z]$/i.test(latex) && /[a-z]/i.test(text[offset + found.length] ?? '');
    return runsOn ? `${latex} ` : latex;
  });
}

export function glyphSource(font: Font, text: string): string {
  return within(MATH_FONTS[font], mathSource(text));
}
