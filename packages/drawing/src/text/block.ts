/** Rectangles of character cells, which are placed as a tree and painted once at the end. */
import { escapeControls } from '@mathbus/core/adapter';
import stringWidth from 'string-width';
import type { AtomClass } from '../boxes/pen.js';
import type { Atom } from '../boxes/spacing.js';

const ASCII = /^[ -~]*$/;

/** A block at a column and a row of its parent. Rows count down from the baseline. */
export type Placement = readonly [column: number, row: number, block: Block];

export interface Block extends Atom {
  readonly width: number;
  /** Rows above the baseline's row, and below it. */
  readonly ascent: number;
  readonly descent: number;
  /** The text of each of its rows, or its parts. Parts that share a row are listed from left to right. */
  readonly contents: string | readonly Placement[];
  /** What a parent may want to treat specially. */
  readonly kind?: 'fraction' | 'middle' | 'kern' | undefined;
}

/** The cells that text takes on a terminal. */
function widthOf(text: string): number {
  if (ASCII.test(text)) return text.length;
  // Splitting text into graphemes is quadratic in its length, so it is done in short runs.
  const runs = text.match(/[^]{1,200}(?:[\p{M}\p{Emoji_Modifier}]|\u200d[^]){0,50}/gu)!;
  return runs.reduce((width, run) => width + (ASCII.test(run) ? run.length : stringWidth(run)), 0);
}

/** Our own characters, on one row. */
export function run(text: string, width = text.length, atomClass: AtomClass = 'ord'): Block {
  return { left: atomClass, right: atomClass, width, ascent: 0, descent: 0, contents: text };
}

/** Anyone's text, with nothing in it that a terminal would obey. */
export function label(text: string, atomClass?: AtomClass): Block {
  const shown = escapeControls(text);
  return run(shown, widthOf(shown), atomClass);
}

export function blank(width: number, ascent = 0, descent = 0): Block {
  return { ...run('', width), ascent, descent, contents: [] };
}

export const heightOf = (block: Block): number => block.ascent + 1 + block.descent;

export function composed(parts: readonly Placement[]): Block {
  let width = 0;
  let ascent = 0;
  let descent = 0;
  for (const [column, row, block] of parts) {
    width = Math.max(width, column + block.width);
    ascent = Math.max(ascent, block.ascent - row);
    descent = Math.max(descent, block.descent + row);
  }
  return { left: 'ord', right: 'ord', width, ascent, descent, contents: parts };
}

/** Blocks from left to right on one baseline. */
export function beside(blocks: readonly Block[]): Block {
  let column = 0;
  return composed(blocks.map((block) => [(column += block.width) - block.width, 0, block]));
}

/** The row at which `block` sits just above `base`, or just below it. */
export const rowAbove = (base: Block, block: Block): number => -base.ascent - 1 - block.descent;
export const rowBelow = (base: Block, block: Block): number => base.descent + 1 + block.ascent;

/** Blocks centred above and below one that keeps the baseline. */
export function stacked(above: Block | undefined, base: Block, below: Block | undefined): Block {
  const width = Math.max(base.width, above?.width ?? 0, below?.width ?? 0);
  const parts: Placement[] = [[(width - base.width) >> 1, 0, base]];
  if (above) parts.push([(width - above.width) >> 1, rowAbove(base, above), above]);
  if (below) parts.push([(width - below.width) >> 1, rowBelow(base, below), below]);
  return composed(parts);
}

/** A column as tall as `size`. `pieces` are its top, its filling, its bottom, and perhaps its middle. */
export function upright(pieces: string, size: Pick<Block, 'ascent' | 'descent'>): Block {
  const { ascent, descent } = size;
  const [top, filling, bottom, middle = filling] = pieces;
  const centre = (descent - ascent) >> 1;
  const fill = (from: number, to: number): Placement[] =>
    from > to ? [] : [[0, from, { ...run(filling!), descent: to - from }]];
  return composed([
    [0, -ascent, run(top!)],
    ...fill(1 - ascent, centre - 1),
    ...(centre > -ascent && centre < descent ? [[0, centre, run(middle!)] as const] : []),
    ...fill(centre + 1, descent - 1),
    ...(ascent + descent > 0 ? [[0, descent, run(bottom!)] as const] : []),
  ]);
}

export function paint(whole: Block): string {
  const lines = new Array<string>(heightOf(whole)).fill('');
  const ends = new Array<number>(lines.length).fill(0);
  const pending: Placement[] = [[0, whole.ascent, whole]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [column, row, { contents, width, descent }] = next;
    if (typeof contents !== 'string') {
      for (let i = contents.length - 1; i >= 0; i--) {
        const [across, down, part] = contents[i]!;
        pending.push([column + across, row + down, part]);
      }
      continue;
    }
    for (let line = row; line <= row + descent; line++) {
      lines[line] += ' '.repeat(column - ends[line]!) + contents;
      ends[line] = column + width;
    }
  }
  return lines.map((line) => line.trimEnd()).join('\n');
}
