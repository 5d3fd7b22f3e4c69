/**
 * Rows as a person would type them. Published MathML spells out what TeX does by itself: it sets `sin` as text, puts
 * spaces round signs and between single words, and asks for the display style again on each part.
 */
import { inContext, joined, made, Source, withDetail } from './source.js';
import { glyphs, prose, space } from './tokens.js';

const isSpace = (item: Source | undefined): boolean => item?.detail?.kind === 'space';

/** The nearest item on one side that shows something. Looking no further than a few keeps the time linear. */
function neighbour(items: readonly Source[], index: number, step: 1 | -1): Source | undefined {
  for (let i = index + step; Math.abs(i - index) < 8; i += step) {
    const item = items[i];
    if (!item || (item.text.length > 0 && !isSpace(item))) return item;
  }
  return undefined;
}

function isOperand(item: Source | undefined): boolean {
  if (!item || (item.detail?.kind === 'text' && item.detail.text.length > 1)) return false;
  if (item.detail?.kind === 'glyphs' && /^[./|]$/.test(item.detail.text)) return false;
  return item.left === 'ord' || item.left === 'open' || item.left === 'op';
}

/** What to write for an invisible operator: nothing, unless that would be read as something else. */
function visible(
  operator: string,
  before: Source | undefined,
  after: Source | undefined,
): Source | undefined {
  if (!before || !after?.startsAsNumber || (before.right !== 'ord' && before.right !== 'close'))
    return undefined;
  if (operator === '\u2062') {
    return after.detail?.kind !== 'fraction' || before.startsAsNumber ? glyphs('math', '⋅') : undefined;
  }
  if (operator === '\u2063' && before.startsAsNumber) return glyphs('math', ',');
  return operator === '\u2064' && after.detail?.kind !== 'fraction' ? glyphs('math', '+') : undefined;
}

/** Whether a bracket after this item would be read as a factor. */
function looksLikeFactor({ detail }: Source): boolean {
  return detail?.kind === 'glyphs' && detail.font === 'math' && /^[A-Za-ei-z]$/.test(detail.text);
}

/** Whether TeX puts a space between two items by itself. */
function isSpaced(before: Source | undefined, after: Source | undefined): boolean {
  if (!before || !after) return false;
  return /^(?:rel|bin|op|punct)$/.test(before.right) || /^(?:rel|bin|op)$/.test(after.left);
}

/** Joins the words from `start` on that only spaces keep apart. Gives the index of the last. */
function phrase(items: readonly Source[], start: number, written: Source[]): number {
  const first = items[start]!;
  if (first.detail?.kind !== 'text') return start;
  const { font } = first.detail;
  let { text } = first.detail;
  let end = start;
  for (; end + 2 < items.length; end += 2) {
    const [gap, word] = [items[end + 1]!.detail, items[end + 2]!.detail];
    if (gap?.kind !== 'space' || gap.width < 0.25 || gap.width > 0.5) break;
    if (word?.kind !== 'text' || word.font !== font) break;
    text += ` ${word.text}`;
  }
  // A phrase is not joined again, or nested rows would escape the same words over and over.
  written.push(end > start ? new Source(prose(font, text).text) : first);
  return end;
}

/** The item, as it is written between its neighbours. */
function placed(items: readonly Source[], index: number, before: Source | undefined): Source | undefined {
  const item = items[index]!;
  const { detail } = item;
  const after = neighbour(items, index, 1);
  switch (detail?.kind) {
    case 'name':
      return isOperand(after) ? detail.operator : item;
    case 'invisible':
      return visible(detail.text, before, after);
    case 'space': {
      const next = after?.detail?.kind === 'name' && isOperand(neighbour(items, index + 1, 1));
      if (detail.isLoose && detail.width < 0.45 && (next || isSpaced(before, after))) return undefined;
      if (after?.detail?.kind === 'pmod') return undefined;
      const isThin = detail.width > 0 && detail.width < 0.2;
      return isThin && (before?.right === 'rel' || after?.left === 'rel') ? undefined : item;
    }
    case 'style':
      return detail.body.height < 2 ? detail.body : item;
    default:
      return item;
  }
}

function tidied(items: readonly Source[]): Source[] {
  const written: Source[] = [];
  let before: Source | undefined;
  for (let i = 0; i < items.length; i++) {
    const { detail } = items[i]!;
    if (detail?.kind === 'text') {
      i = phrase(items, i, written);
      before = written.at(-1);
      continue;
    }
    let item = items[i]!.needsContext ? placed(items, i, before) : items[i];
    const next = items[i + 1]?.detail;
    const isApplied = detail?.kind === 'invisible' && detail.text === '\u2061';
    if (isApplied && before && next?.kind === 'brackets' && looksLikeFactor(before)) {
      // The braces change nothing on the page. They are how SymPy tells a call from a product.
      item = made(`{\\left(${next.body}\\right)}`, items[++i]!.height, 'open');
      item.right = 'close';
    } else if (detail?.kind === 'glyphs' && detail.text === 'ⅆ' && before === written.at(-1)) {
      if (before?.right === 'ord' || before?.right === 'close') written.push(space(3 / 18));
    }
    if (!item) continue;
    written.push(item);
    if (item.text.length > 0 && !isSpace(item)) before = item;
  }
  return written;
}

/** Whether `tidied` would change more than to drop the signs of products, which show nothing anyway. */
function needsTidying(items: readonly Source[]): boolean {
  for (let i = 0; i < items.length; i++) {
    const { needsContext, detail } = items[i]!;
    if (!needsContext) continue;
    const next = items[i + 1];
    const isPlain = i > 0 && next && next.text.length > 0 && !next.startsAsNumber && !next.needsContext;
    if (!isPlain || detail?.kind !== 'invisible' || detail.text !== '\u2062') return true;
  }
  return false;
}

/** A row of items. */
export function row(items: readonly Source[]): Source {
  if (items.length === 1) return items[0]!;
  const source = joined(needsTidying(items) ? tidied(items) : items);
  const first = items[0]?.detail;
  if (first?.kind !== 'glyphs' || first.text !== 'mod' || source.detail) return source;
  const modulus = joined(tidied(items.slice(isSpace(items[1]) ? 2 : 1))).text;
  return withDetail(source, { kind: 'modulus', modulus });
}

/** A body in the display or the text style. A fraction has commands of its own for them. */
export function styled(style: 'display' | 'text', body: Source): Source {
  const { detail } = body;
  if (detail?.kind === 'style') return body;
  const text =
    detail?.kind === 'fraction'
      ? `\\${style[0]}frac{${detail.above}}{${detail.below}}`
      : `{\\${style}style ${body.text}}`;
  const source = made(text, body.height, 'ord', { kind: 'style', style, body });
  source.startsAsNumber = body.startsAsNumber;
  return inContext(source);
}

/** The whole formula, without the display style and the tables of one line that publishers put round it. */
export function unwrapped(whole: Source): Source {
  for (let source = whole; ;) {
    const { detail } = source;
    if (detail?.kind === 'style' && detail.style === 'display') source = detail.body;
    else if (detail && 'line' in detail && detail.line) source = detail.line;
    else return source;
  }
}

/** A part of something that is in the display style already. */
export const inDisplay = (part: Source): Source =>
  part.detail?.kind === 'style' && part.detail.style === 'display' ? part.detail.body : part;
