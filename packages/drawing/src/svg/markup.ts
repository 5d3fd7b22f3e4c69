/** MathJax reads all of MathML 3 and none of CSS, so it gets elements and attributes where a browser gets styles. */
import { columnsOf, em, type Pen } from '../boxes/pen.js';
import { boxed, element, single, xmlOf, type Box } from '../mathml/markup.js';
import { ALIGNMENTS, cellOf, LINES } from '../mathml/write-table.js';
import { escape, mathmlPen, PADDINGS } from '../mathml/write.js';

const table: Pen<Box>['table'] = (layout, rows) => {
  const { alignments, rules } = columnsOf(layout, rows);
  const isAligned = layout.spacing === 'aligned';
  const lines = (marks: readonly string[]): string =>
    marks.map((mark) => LINES[mark] ?? 'none').join(' ') || 'none';
  const edges = {
    left: rules[0],
    right: rules.at(-1),
    top: layout.rules[0],
    bottom: layout.rules[rows.length],
  };
  const frame = Object.entries(edges).flatMap(([side, mark]) => (LINES[mark ?? ''] ? [side] : []));
  const gap = layout.spacing === 'compact' ? '0.3em' : '1em';
  let xml =
    `<mtable displaystyle="${isAligned}" rowspacing="${layout.spacing === 'compact' ? 0.1 : 0.3}em"` +
    ` columnalign="${alignments.map((letter) => ALIGNMENTS[letter]).join(' ')}"` +
    ` columnspacing="${alignments.map((_, j) => (isAligned && j % 2 === 0 ? '0em' : gap)).join(' ')}"` +
    ` columnlines="${lines(rules.slice(1, -1))}" rowlines="${lines(rows.slice(1).map((_, i) => layout.rules[i + 1] ?? ''))}">`;
  for (const cells of rows) {
    xml += '<mtr>';
    (cells.length > 0 ? cells : [[]]).forEach(
      (cell, j) => (xml += `<mtd>${cellOf(cell, isAligned && j % 2 === 1)}</mtd>`),
    );
    xml += '</mtr>';
  }
  xml = rows.length > 0 ? xml + '</mtable>' : '<mrow></mrow>';
  return element(frame.length > 0 ? `<menclose notation="${frame.join(' ')}">${xml}</menclose>` : xml, 2);
};

export const mathjaxPen: Pen<Box> = {
  ...mathmlPen,
  table,
  accent: (kind, body, mark) =>
    mathmlPen.accent(kind, body, kind === 'over' && mark === '→' ? '\u20d7' : mark),
  text(font, text) {
    const variant = font === 'math' ? 'normal' : font;
    return element(`<mtext mathvariant="${variant}">${escape(text).replaceAll(' ', '\u00a0')}</mtext>`, 0);
  },
  glue: (width) => ({
    ...element(`<mspace width="${em(width)}"></mspace>`, 0),
    left: undefined,
    right: undefined,
  }),
  rule: (width, height, depth) =>
    element(
      `<mpadded voffset="${em(-depth)}" height="${em(Math.max(0, height))}" depth="${em(Math.max(0, depth))}">` +
        `<mspace width="${em(width)}" height="${em(Math.max(0, height + depth))}" mathbackground="currentColor"></mspace></mpadded>`,
      2,
    ),
  enclose(notation, body, { background, border }) {
    if ((notation === 'top' || notation === 'bottom') && !background) {
      const [tag, attribute] = notation === 'top' ? ['mover', 'accent'] : ['munder', 'accentunder'];
      const base = single(body);
      return element(
        `<${tag} ${attribute}="true">${xmlOf(base)}<mo stretchy="true">―</mo></${tag}>`,
        base.height,
      );
    }
    const fill = background ? ` mathbackground="${background}"` : '';
    const padding = `<mpadded width="+0.6em" height="+0.3em" depth="+0.3em" lspace="0.3em"${fill}`;
    if (notation === 'none') return boxed(`${padding}>`, body, '</mpadded>');
    if (notation === 'box' && border)
      return boxed(`${padding} style="border:0.05em solid ${border}">`, body, '</mpadded>');
    const name = notation === 'cross' ? 'updiagonalstrike downdiagonalstrike' : notation;
    return boxed(`<menclose notation="${name}"${fill}>`, body, '</menclose>');
  },
  phantom(kind, body) {
    if (kind !== 'llap' && kind !== 'clap') return mathmlPen.phantom(kind, body);
    return boxed(
      `<mpadded ${PADDINGS[kind]} lspace="-${kind === 'llap' ? 1 : 0.5}width">`,
      body,
      '</mpadded>',
    );
  },
  shift(raise, body) {
    const [up, down] = raise < 0 ? ['-', '+'] : ['+', '-'];
    const size = em(Math.abs(raise));
    return boxed(
      `<mpadded voffset="${em(raise)}" height="${up}${size}" depth="${down}${size}">`,
      body,
      '</mpadded>',
    );
  },
};
