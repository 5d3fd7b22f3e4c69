/** The boxes that hold no others: glyphs, text and spaces. */
import { em, type Font } from '../boxes/pen.js';
import { isInvisible } from '../boxes/symbols.js';
import { mathSymbol, SPACE_WIDTHS } from './characters.js';
import { nearest, OPERATORS, OTHER_OPERATORS, SPACES } from './commands.js';
import { glyphSource, textSource } from './escape.js';
import { inContext, Source, token } from './source.js';

/** An operator by its name, which is already source. */
export function namedOperator(name: string): Source {
  const takesLimits = OPERATORS.get(name);
  if (takesLimits !== undefined) return token(`\\${name}`, 'op', { kind: 'operator', takesLimits });
  const starred = `\\operatorname*{${name}}`;
  return new Source(`\\operatorname{${name}}`, 'op', { kind: 'operator', takesLimits: false, starred });
}

function operatorIn(font: Font, text: string, source: string): Source | undefined {
  if (font !== 'normal' || !(OPERATORS.has(text) || OTHER_OPERATORS.has(text))) return undefined;
  return inContext(new Source(source, 'ord', { kind: 'name', font, text, operator: namedOperator(text) }));
}

function spelled(font: Font, text: string): Source {
  if (isInvisible(text)) return inContext(new Source('', 'ord', { kind: 'invisible', text }));
  const width = SPACE_WIDTHS.get(text);
  if (width !== undefined) return space(width, true);
  const symbol = text.length <= 2 ? mathSymbol(text) : undefined;
  const isPlain = font === 'math' || (font === 'normal' && symbol && symbol.atomClass !== 'ord');
  const latex = glyphSource(isPlain ? 'math' : font, text);
  const name = operatorIn(font, text, latex);
  if (name) return name;
  const keepsClass = isPlain || font === 'bold-italic';
  const source = token(latex, keepsClass ? symbol?.atomClass : 'ord', { kind: 'glyphs', font, text });
  const isOne = symbol ? !/^\{\}|^==|\\prime\\|\w \w/.test(latex) : false;
  source.isAtom = isOne || /^[\d.]+$/.test(text) || (font !== 'math' && /^\\\w+\{[^{}]*\}$/.test(latex));
  source.startsAsNumber = /^\d/.test(text);
  source.needsContext = text === 'ⅆ';
  if (source.left === 'op') source.height = 2;
  return source;
}

/** Short glyphs recur in every formula, and a Source is never changed once made. */
const remembered = new Map<Font, Map<string, Source>>();
const inMath = new Map<string, Source>();
const MOST_REMEMBERED = 1000;

export function glyphs(font: Font, text: string): Source {
  if (text.length > 6) return spelled(font, text);
  let inFont = font === 'math' ? inMath : remembered.get(font);
  if (!inFont) remembered.set(font, (inFont = new Map()));
  let source = inFont.get(text);
  if (source) return source;
  if (inFont.size > MOST_REMEMBERED) inFont.clear();
  inFont.set(text, (source = spelled(font, text)));
  return source;
}

/** A space in em. One of no width is a blank in the source, which keeps letters from being read as a word. */
export function space(width: number, isLoose = false): Source {
  const isExact = SPACES.some(([size]) => Math.abs(size - width) < 0.001);
  const isSmall = Math.abs(width) > 0.03 && width > -0.2 && width < 0.45;
  const command = isExact || isSmall ? nearest(SPACES, width) : `\\hspace{${em(width)}}`;
  const detail = { kind: 'space', width, isLoose: isLoose || (isSmall && !isExact) } as const;
  const source = token(Math.abs(width) > 0.03 ? command : width === 0 && !isLoose ? ' ' : '', 'ord', detail);
  source.isAtom = false;
  return inContext(source);
}

/** Prose that is written as prose, whatever it holds. */
export function prose(font: Font, text: string): Source {
  return inContext(new Source(textSource(font, text), 'ord', { kind: 'text', font, text }));
}

/** Publishers put single symbols, numbers and bold letters in text elements. This is the font that such a one is in. */
function mathFontOf(font: Font, text: string): Font | undefined {
  if (font === 'monospace' || text.length > 20) return undefined;
  if (/^[A-Za-z]$/.test(text)) return font.startsWith('bold') ? font : undefined;
  const isSymbol = /^(?:\d+(?:\.\d+)?|[.,;:=+<>|~()[\]/]|[^\0-\x7fÀ-ÖØ-öø-ɏ‐-‧′-‴°§¶£®])$/u.test(text);
  if (!isSymbol || (text.length <= 2 && !/^\d/.test(text) && !mathSymbol(text))) return undefined;
  return font === 'normal' || font === 'italic' ? 'math' : font;
}

const isSpace = (character: string): boolean => SPACE_WIDTHS.has(character);

/** The items of a row that show some text: as prose, unless it holds only spaces, one symbol or an operator's name. */
export function textItems(font: Font, text: string): Source[] {
  let [start, end] = [0, text.length];
  while (start < end && isSpace(text[start]!)) start++;
  while (start < end && isSpace(text[end - 1]!)) end--;
  const core = text.slice(start, end);
  const mathFont = mathFontOf(font, core);
  const item = mathFont ? glyphs(mathFont, core) : operatorIn(font, core, `\\text{${core}}`);
  if (core && !item) return [prose(font, text)];
  const spaces = (run: string): Source[] => Array.from(run, (each) => glyphs('math', each));
  return [...spaces(text.slice(0, start)), ...(item ? [item] : []), ...spaces(text.slice(end))];
}
