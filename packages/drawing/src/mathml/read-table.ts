/** The layout of an `mtable`, from MathML 3's attributes or from the styles that stand for them in Core. */
import type { XmlElement } from '@mathbus/core/adapter';
import type { TableLayout } from '../boxes/pen.js';
import { attribute, lengthOf, property } from './attributes.js';

/** A list whose last entry repeats. */
function entries(element: XmlElement, name: string): (index: number) => string {
  const list = attribute(element, name)?.split(/\s+/) ?? [''];
  return (index) => list[Math.min(index, list.length - 1)]!;
}

const markOf = (line: string | undefined, solid: string): string =>
  line?.includes('dashed') ? ':' : line?.includes('solid') ? solid : '';

export function layoutOf(table: XmlElement, rows: readonly (readonly XmlElement[])[]): TableLayout {
  const longest = rows.reduce((best, cells) => (cells.length > best.length ? cells : best), []);
  const border = (cell: XmlElement | undefined, side: string): string | undefined =>
    cell && property(cell, `border-${side}`);
  const frame = attribute(table, 'frame');
  const [alignments, columnLines, rowLines] = ['columnalign', 'columnlines', 'rowlines'].map((name) =>
    entries(table, name),
  );
  const columns = longest.map((cell, j) => {
    const side = attribute(cell, 'columnalign') ?? property(cell, 'text-align') ?? alignments!(j);
    const rule = markOf(border(cell, 'left') ?? (j === 0 ? frame : columnLines!(j - 1)), '|');
    return rule + (side.endsWith('left') ? 'l' : side.endsWith('right') ? 'r' : 'c');
  });
  const rules = rows.map(
    ([cell], i) => markOf(border(cell, 'top') ?? (i === 0 ? frame : rowLines!(i - 1)), '-') || ' ',
  );
  const isAligned =
    attribute(table, 'displaystyle') === 'true' || lengthOf(entries(table, 'columnspacing')(0)) === 0;
  return {
    columns: columns.join('') + markOf(border(longest.at(-1), 'right') ?? frame, '|'),
    rules: (rules.join('') + markOf(border(rows.at(-1)?.[0], 'bottom') ?? frame, '-')).trimEnd(),
    spacing: isAligned ? 'aligned' : 'array',
  };
}
