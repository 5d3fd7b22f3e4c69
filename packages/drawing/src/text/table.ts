import { columnsOf, type TableLayout } from '../boxes/pen.js';
import { blank, composed, heightOf, run, type Block, type Placement } from './block.js';

const ACROSS: Record<string, string> = { '-': '─', ':': '╌' };
const DOWN: Record<string, string> = { '|': '│', ':': '╎' };

/** Cells in a grid whose middle row is the baseline. */
export function grid(layout: TableLayout, rows: readonly (readonly Block[])[]): Block {
  const { alignments, rules } = columnsOf(layout, rows);
  const widths = alignments.map(() => 0);
  for (const cells of rows) cells.forEach((cell, j) => (widths[j] = Math.max(widths[j]!, cell.width)));
  // Where the gap before each column begins, and where the column does.
  const gaps: number[] = [];
  const starts: number[] = [];
  let width = 0;
  rules.forEach((rule, j) => {
    const isEdge = j === 0 || j === widths.length;
    const plain = layout.spacing === 'aligned' && j % 2 === 1 ? 0 : layout.spacing === 'compact' ? 1 : 2;
    gaps.push(width + (j > 0 ? 1 : 0));
    width += rule ? (isEdge ? 2 : 3) : isEdge ? 0 : plain;
    starts.push(width);
    width += widths[j] ?? 0;
  });
  const ruled = rules.flatMap((rule, j) => (rule ? [j] : []));
  const isTall = rows.some((cells) => cells.some((cell) => heightOf(cell) > 1));
  const parts: Placement[] = [];
  let top = 0;
  for (let i = 0; i <= rows.length; i++) {
    const across = ACROSS[layout.rules[i] ?? ''];
    if (across) parts.push([0, top++, run(across.repeat(width))]);
    const cells = rows[i];
    if (!cells) break;
    // Tall rows need a blank line between them, to be told apart.
    const leading = isTall && i > 0 && !across ? 1 : 0;
    const ascent = leading + cells.reduce((most, cell) => Math.max(most, cell.ascent), 0);
    const descent = cells.reduce((most, cell) => Math.max(most, cell.descent), 0);
    const line = cells.map((cell, j): Placement => {
      const slack = widths[j]! - cell.width;
      return [
        starts[j]! + (alignments[j] === 'l' ? 0 : alignments[j] === 'r' ? slack : slack >> 1),
        top + ascent,
        cell,
      ];
    });
    for (const j of ruled)
      line.push([gaps[j]!, top, { ...run(DOWN[rules[j]!]!), descent: ascent + descent }]);
    for (const part of line.sort((a, b) => a[0] - b[0] || a[2].width - b[2].width)) parts.push(part);
    top += ascent + 1 + descent;
  }
  const height = Math.max(top, 1);
  return composed([[0, -((height - 1) >> 1), composed([[0, 0, blank(width, 0, height - 1)], ...parts])]]);
}
