/** Pieces of LaTeX source, and how they are joined into a row. */
import type { AtomClass, Font, Style } from '../boxes/pen.js';

/** What some boxes tell their parent, so that it can choose a better command than the general one. */
export type Detail =
  | { kind: 'glyphs' | 'text'; font: Font; text: string }
  | { kind: 'operator'; takesLimits: boolean | undefined; starred?: string }
  | { kind: 'fraction' | 'stack'; above: string; below: string }
  | { kind: 'matrix' | 'cases'; rows: string; line: Source | undefined }
  | { kind: 'delimiter'; command: string; symbol: string }
  | { kind: 'middle'; fenced: string }
  | { kind: 'brackets'; body: string }
  /** `mod n`, and the same in brackets. */
  | { kind: 'modulus'; modulus: string }
  | { kind: 'pmod' }
  /** A space that is `loose` was typed to imitate TeX's spacing, and not in one of TeX's widths. */
  | { kind: 'space'; width: number; isLoose: boolean }
  | { kind: 'invisible'; text: string }
  /** Upright letters that spell an operator's name, and what they are if they stand before an operand. */
  | { kind: 'name'; font: Font; text: string; operator: Source }
  | { kind: 'style'; style: Style; body: Source }
  /** A table of one line, which needs no environment when it is the whole formula. */
  | { kind: 'line'; line: Source }
  /** A row that takes scripts without braces round it: a call, or anything in a pair of brackets. */
  | { kind: 'closed' };

const CLOSED: Detail = { kind: 'closed' };

/** Source text, with facts about it: a long string is a rope, and reading any of it would copy the whole. */
export class Source {
  /** Whether a script can follow without braces round it. */
  isAtom = true;
  /** Whether it ends in a command's name, which a letter must not touch. */
  endsInName = false;
  /** Whether it begins with a digit or a fraction, and so would be read as part of a number before it. */
  startsAsNumber = false;
  /** Whether its spelling depends on its neighbours in a row. */
  needsContext = false;
  /** 0 for one line, 1 with scripts, and 2 or more when brackets round it must grow. */
  height = 0;
  right: AtomClass;

  constructor(
    readonly text: string,
    readonly left: AtomClass = 'ord',
    readonly detail: Detail | undefined = undefined,
  ) {
    this.right = left;
  }
}

export function made(text: string, height: number, atomClass?: AtomClass, detail?: Detail): Source {
  const source = new Source(text, atomClass, detail);
  source.height = height;
  return source;
}

/** A short piece of source, which is cheap to look into. */
export function token(text: string, atomClass?: AtomClass, detail?: Detail): Source {
  const source = new Source(text, atomClass, detail);
  const last = text.charCodeAt(text.length - 1) | 32;
  source.endsInName = last >= 97 && last <= 122 && /\\[A-Za-z]+$/.test(text);
  return source;
}

export function withDetail(source: Source, detail: Detail): Source {
  return Object.assign(new Source(source.text), source, { detail });
}

/** Marks a source as one that idioms.ts must look at. */
export function inContext(source: Source): Source {
  source.needsContext = true;
  return source;
}

export const wrapped = (before: string, body: Source, after = '}'): Source =>
  made(before + body.text + after, body.height);

/** Whether the items are one pair of brackets with all else inside, after at most a function's name. */
function isClosed(row: readonly Source[]): boolean {
  const items = row.filter(({ detail }) => detail?.kind !== 'invisible');
  const start = items[0]!.left === 'ord' || items[0]!.left === 'op' ? 1 : 0;
  if (items[start]?.left !== 'open') return false;
  if (items.length === start + 1) return items[start]!.isAtom && items[start]!.right === 'close';
  let depth = 0;
  for (let i = start; i < items.length; i++) {
    const { left, right, isAtom } = items[i]!;
    if (left === right) depth += left === 'open' ? 1 : left === 'close' ? -1 : 0;
    if (depth === 0) return i === items.length - 1 && isAtom;
  }
  return false;
}

/** The items side by side, as they are. */
export function joined(items: readonly Source[]): Source {
  if (items.length === 1) return items[0]!;
  let text = '';
  let fenced: string | undefined;
  let first: Source | undefined;
  let previous: Source | undefined;
  let beforeSpace: AtomClass | undefined;
  let isSign = false;
  let height = 0;
  for (const item of items) {
    if (item.text.length === 0) continue;
    const isBlank = previous?.detail?.kind === 'space' && previous.text.endsWith(' ');
    const gap = previous && !isBlank && needsSpace(previous, item, isSign) ? ' ' : '';
    // A space is no operand, so it leaves a sign after it a sign.
    const before = previous?.detail?.kind === 'space' ? beforeSpace : previous?.right;
    beforeSpace = before;
    isSign = item.right === 'bin' && before !== 'ord' && before !== 'close' && before !== 'inner';
    if (item.detail?.kind === 'middle') fenced = (fenced ?? text) + gap + item.detail.fenced;
    else if (fenced !== undefined) fenced += gap + item.text;
    text += gap + item.text;
    if (item.height > height) height = item.height;
    first ??= item;
    previous = item;
  }
  let detail: Detail | undefined = fenced === undefined ? undefined : { kind: 'middle', fenced };
  if (!detail && previous?.right === 'close' && isClosed(items)) detail = CLOSED;
  const source = made(text, height, first?.left, detail);
  source.right = previous?.right ?? 'ord';
  source.endsInName = previous?.endsInName ?? false;
  source.startsAsNumber = first?.startsAsNumber ?? false;
  source.isAtom = false;
  return source;
}

/** Spaces go where a person would type them, and wherever a letter could run into a command. */
function needsSpace({ right, endsInName }: Source, { left, detail }: Source, afterSign: boolean): boolean {
  if (detail?.kind === 'pmod') return true;
  if (detail?.kind === 'space' && right === 'punct' && detail.width < 1) return false;
  if (left === 'punct' || left === 'close') return false;
  if (right === 'rel' || right === 'punct' || (right === 'bin' && !afterSign)) return true;
  if (left === 'open') return false;
  return endsInName || right === 'op' || (right !== 'open' && (left === 'bin' || left === 'rel'));
}
