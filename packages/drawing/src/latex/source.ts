/** Pieces of LaTeX source, and the rows that join them. */
import type { AtomClass, Font } from '../boxes/pen.js';

/** What some boxes tell their parent, so that it can choose a better command than the general one. */
export type Detail =
  | { kind: 'glyphs'; font: Font; text: string }
  | { kind: 'operator'; takesLimits: boolean | undefined; starred?: string }
  | { kind: 'stack'; above: string; below: string }
  | { kind: 'matrix' | 'cases'; rows: string }
  | { kind: 'delimiter'; command: string; symbol: string }
  | { kind: 'middle'; fenced: string }
  | { kind: 'call' };

const CALL: Detail = { kind: 'call' };

/** Source text, with facts about it: a long string is a rope, and reading any of it would copy the whole. */
export class Source {
  /** Whether a script can follow without braces round it. */
  isAtom = true;
  /** Whether it ends in a command's name, which a letter must not touch. */
  endsInName = false;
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
  source.endsInName = /\\[A-Za-z]+$/.test(text);
  return source;
}

export const wrapped = (before: string, body: Source, after = '}'): Source =>
  made(before + body.text + after, body.height);

export function row(items: readonly Source[]): Source {
  if (items.length === 1) return items[0]!;
  let text = '';
  let fenced: string | undefined;
  let first: Source | undefined;
  let previous: Source | undefined;
  let isSign = false;
  let height = 0;
  for (const item of items) {
    if (item.text.length === 0) continue;
    const before = previous?.right;
    const gap = previous && needsSpace(previous, item, isSign) ? ' ' : '';
    isSign = item.right === 'bin' && before !== 'ord' && before !== 'close' && before !== 'inner';
    if (item.detail?.kind === 'middle') fenced = (fenced ?? text) + gap + item.detail.fenced;
    else if (fenced !== undefined) fenced += gap + item.text;
    text += gap + item.text;
    height = Math.max(height, item.height);
    first ??= item;
    previous = item;
  }
  const isCall =
    items.length === 2 &&
    previous?.isAtom &&
    previous.left === 'open' &&
    previous.right === 'close' &&
    /^o(?:p|rd)$/.test(first!.left);
  const detail: Detail | undefined =
    fenced !== undefined ? { kind: 'middle', fenced } : isCall ? CALL : undefined;
  const source = made(text, height, first?.left, detail);
  source.right = previous?.right ?? 'ord';
  source.endsInName = previous?.endsInName ?? false;
  source.isAtom = false;
  return source;
}

/** Spaces go where a person would type them, and wherever a letter could run into a command. */
function needsSpace({ right, endsInName }: Source, { left }: Source, afterSign: boolean): boolean {
  if (left === 'punct' || left === 'close') return false;
  if (right === 'rel' || right === 'punct' || (right === 'bin' && !afterSign)) return true;
  if (left === 'open') return false;
  return endsInName || right === 'op' || (right !== 'open' && (left === 'bin' || left === 'rel'));
}
