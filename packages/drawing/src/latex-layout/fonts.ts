/** The fonts that LaTeX's commands choose. */
import { FONTS, type Font } from '../boxes/pen.js';

export const MATH_FONTS = new Map<string, Font>([
  ['mathrm', 'normal'],
  ['mathit', 'italic'],
  ['mathbf', 'bold'],
  ['boldsymbol', 'bold-italic'],
  ['mathbb', 'double-struck'],
  ['mathcal', 'script'],
  ['mathscr', 'script'],
  ['mathfrak', 'fraktur'],
  ['mathsf', 'sans-serif'],
  ['mathsfit', 'sans-serif-italic'],
  ['mathtt', 'monospace'],
]);

/** The text font after a command such as `\textbf`, which changes one trait and keeps the others. */
export function textFont(font: Font, command = ''): Font {
  if (command === '\\texttt') return 'monospace';
  if (command === '\\textnormal') return 'normal';
  const keeps = (trait: string, on: string, off: string): boolean =>
    command === on || (font.includes(trait) && command !== off);
  const sans = keeps('sans', '\\textsf', '\\textrm');
  const bold = keeps('bold', '\\textbf', '\\textmd');
  const italic = command === '\\emph' ? !font.includes('italic') : keeps('italic', '\\textit', '\\textup');
  if (font === 'monospace' && !sans && !bold && !italic && command !== '\\textrm') return font;
  const matches = (name: Font): boolean =>
    !/math|script|fraktur|double/.test(name) &&
    name.includes('sans') === sans &&
    name.includes('bold') === bold &&
    name.includes('italic') === italic;
  return FONTS.find(matches)!;
}
