import type { Node } from '@mathbus/core';
import type { AtomClass, Font } from '../boxes/pen.js';
import { rowOf } from '../boxes/reading.js';
import { classOf } from '../boxes/symbols.js';
import { termPen as pen } from '../boxes/terms.js';

/** Characters are held back as runs, so that neighbours can join into a word or a number. */
export interface Run {
  readonly isText: boolean;
  readonly font: Font;
  text: string;
}

export const LINE_BREAK = Symbol();
export type Item = Node | Run | typeof LINE_BREAK;

export const isRun = (item: Item | undefined): item is Run => typeof item === 'object' && 'isText' in item;

function joins(run: Run, next: Run): boolean {
  if (run.isText !== next.isText || run.font !== next.font) return false;
  const kinds = run.font === 'math' ? /^(?:\d+|′+)$/ : /^[\p{L}\d_]+$/u;
  // Only the ends are looked at, so that a long run costs no more than a short one.
  return run.isText || kinds.test(run.text.slice(-1) + next.text);
}

/** The items with their runs joined. A stroke from `\not` goes on the symbol after it. */
export function joined(items: readonly Item[]): Item[] {
  const list: Item[] = [];
  let previous: Run | undefined;
  for (const item of items) {
    const last = list.at(-1);
    if (isRun(item) && isRun(last) && last.text === '\u0338') {
      list[list.length - 1] = classed('rel', [
        { ...item, text: (item.text + last.text).normalize('NFC') },
      ])[0]!;
    } else if (isRun(item) && isRun(last) && joins(previous!, item)) last.text += item.text;
    else list.push(isRun(item) ? { ...item } : item);
    if (isRun(item)) previous = item;
  }
  return list;
}

export function boxOf(list: readonly Item[]): Node {
  const lines: Node[][] = [[]];
  for (const item of list) {
    if (item === LINE_BREAK) lines.push([]);
    else lines.at(-1)!.push(isRun(item) ? pen[item.isText ? 'text' : 'glyphs'](item.font, item.text) : item);
  }
  if (lines.length > 1 && lines.at(-1)!.length === 0) lines.pop();
  if (lines.length === 1) return rowOf(lines[0]!);
  return pen.table(
    { columns: 'c', rules: '', spacing: 'aligned' },
    lines.map((line) => [rowOf(line)]),
  );
}

export function classed(atomClass: AtomClass, list: Item[]): Item[] {
  const only = list.length === 1 ? list[0]! : LINE_BREAK;
  if (isRun(only)) {
    if ((only.isText ? 'ord' : classOf(only.text)) === atomClass) return list;
  } else if (only !== LINE_BREAK && only.labelName() === 'Noad' && only.nSubterms() === 2) {
    // The outer class is the one that counts.
    const nucleus = only.child(2);
    const isSo = nucleus.labelName() === 'Glyphs' && classOf(nucleus.child(2).stringValue()) === atomClass;
    return [isSo ? nucleus : pen.noad(atomClass, nucleus)];
  }
  return [pen.noad(atomClass, boxOf(list))];
}
