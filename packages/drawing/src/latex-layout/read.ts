/** KaTeX's parse tree to boxes. */
import { MathBusError, type Node } from '@mathbus/core';
import { fontIn } from '../boxes/alphabets.js';
import { isColour, type AtomClass, type Enclosure, type Font, type Style } from '../boxes/pen.js';
import { inEms } from '../boxes/reading.js';

import { termPen as pen } from '../boxes/terms.js';
import type { Characters } from './characters.js';
import { MATH_FONTS, textFont } from './fonts.js';
import { boxOf, classed, isRun, joined, LINE_BREAK, type Item } from './runs.js';
import type { Kind, Measurement, Of, Parsed } from './tree.js';

/** What TeX hands down from a box to those inside it. */
export interface Setting {
  readonly characters: Characters;
  readonly font: Font;
  readonly textFont: Font;
  readonly style: Style;
  readonly scale: number;
}

const ENCLOSURES = new Map<string, Enclosure>([
  ['\\colorbox', 'none'],
  ['\\cancel', 'updiagonalstrike'],
  ['\\bcancel', 'downdiagonalstrike'],
  ['\\xcancel', 'cross'],
  ['\\sout', 'horizontalstrike'],
  ['\\angl', 'actuarial'],
]);

const SCALES = [0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.2, 1.44, 1.728, 2.074, 2.488];
const SMALLER: Record<Style, Style> = {
  display: 'text',
  text: 'script',
  script: 'scriptscript',
  scriptscript: 'scriptscript',
};

const inScript = (at: Setting): Setting => ({
  ...at,
  style: at.style.startsWith('script') ? 'scriptscript' : 'script',
});
const ems = (length: Measurement): number => inEms(length.number, length.unit) ?? 0;
const colourOf = (text: string | undefined): string | undefined =>
  text && isColour(text) ? text : undefined;

const items = (nodes: readonly Parsed[], at: Setting): Item[] =>
  joined(nodes.flatMap((node) => read(node, at)));

export function row(nodes: readonly Parsed[], at: Setting): Node {
  return boxOf(items(nodes, at));
}

/** An argument, whose braces do not make it an atom. */
function argument(node: Parsed, at: Setting): Node {
  return row(node.type === 'ordgroup' ? node.body : [node], at);
}

function symbol(node: Of<'atom' | 'mathord' | 'textord'>, at: Setting): Item[] {
  const character = at.characters.symbol(node.text, node.mode);
  if (node.mode === 'text') return [{ isText: true, font: at.textFont, text: character }];
  const atomClass = 'family' in node ? (node.family as AtomClass) : 'ord';
  const [font, plain] = fontIn(character) ?? [at.font, character];
  const text = atomClass === 'rel' ? plain : ('|‖'['∣∥'.indexOf(plain)] ?? plain);
  const run = { isText: false, font: atomClass === 'ord' ? font : 'math', text } as const;
  return text === '\u0338' ? [run] : classed(atomClass, [run]);
}

function operatorNucleus(node: Of<'op'> | Of<'operatorname'>, at: Setting): Node {
  if (node.type === 'op') {
    if (node.body) return row(node.body, at);
    return node.symbol
      ? pen.glyphs('math', at.characters.symbol(node.name!, 'math'))
      : pen.glyphs('normal', node.name!.slice(1));
  }
  // In a name, a hyphen is not a minus sign.
  const body = node.body.map((part): Parsed =>
    part.type === 'atom' && part.text === '-' ? { ...part, type: 'textord', mode: 'text' } : part,
  );
  return row(body, { ...at, font: 'normal' });
}

function scripts({ base, sub, sup }: Of<'supsub'>, at: Setting): Node {
  const [below, above] = [sub, sup].map((script) => script && argument(script, inScript(at)));
  if (base?.type === 'horizBrace') return pen.limits(row([base], at), below, above);
  if (base?.type === 'op' || base?.type === 'operatorname') {
    const nucleus = operatorNucleus(base, at);
    const isDisplay = at.style === 'display';
    const hasLimits =
      base.type === 'op'
        ? base.limits && (isDisplay || base.symbol || base.alwaysHandleSupSub)
        : base.alwaysHandleSupSub && (isDisplay || base.limits);
    if (!hasLimits) return pen.noad('op', nucleus, below, above);
    // `\overset` and `\stackrel` make an operator of their base only to have limits.
    const isPlain = base.type === 'op' && (base.symbol || 'suppressBaseShift' in base);
    return pen.limits(isPlain ? nucleus : pen.noad('op', nucleus), below, above);
  }
  const atomClass = base?.type === 'atom' ? base.family : base && 'mclass' in base ? classIn(base) : 'ord';
  return pen.noad(atomClass, base ? argument(base, at) : pen.row([]), below, above);
}

const classIn = (node: { mclass: string }): AtomClass => node.mclass.slice(1) as AtomClass;

/** A cell without the empty group that KaTeX puts before the second of an aligned pair. The writers add their own. */
function withoutStart(cell: Parsed): Parsed {
  const group = cell.type === 'styling' && cell.body[0];
  return group && group.type === 'ordgroup'
    ? { ...cell, body: [{ ...group, body: group.body.slice(1) }] }
    : cell;
}

function table(node: Of<'array'>, at: Setting): Node {
  const kind = node.colSeparationType;
  const spacing = kind === 'small' ? 'compact' : kind || node.tags ? 'aligned' : 'array';
  const inside: Setting = { ...at, style: spacing === 'aligned' ? 'display' : kind ? 'script' : 'text' };
  const rows = node.body.map((cells) =>
    cells.map((cell, j) =>
      argument(j % 2 === 1 && kind?.startsWith('align') ? withoutStart(cell) : cell, inside),
    ),
  );
  let columns = (node.cols ?? [])
    .map((column) => (column.type === 'align' ? column.align : column.separator))
    .join('');
  if (node.tags?.some(Array.isArray)) {
    const count = rows.reduce((most, cells) => Math.max(most, cells.length), 0);
    columns = `${(columns || 'c').repeat(count).slice(0, count)}r`;
    rows.forEach((cells, i) => {
      const tag = node.tags![i];
      if (!Array.isArray(tag)) return;
      while (cells.length < count) cells.push(pen.row([]));
      cells.push(pen.row([pen.glue(1), row(tag, at)]));
    });
  }
  const rules = node.hLinesBeforeRow
    .map(([isDashed]) => (isDashed === undefined ? ' ' : isDashed ? ':' : '-'))
    .join('')
    .trimEnd();
  if (rows.length === 1 && rows[0]!.length === 1 && node.tags) return rows[0]![0]!;
  const whole = pen.table({ columns: columns || 'c', rules, spacing }, rows);
  return spacing === 'compact' ? pen.style('script', whole) : whole;
}

const contents = (node: { body: Parsed[] }, at: Setting): Item[] => items(node.body, at);
const content = (node: { body: Parsed }, at: Setting): Node => argument(node.body, at);

const HANDLERS: { [K in Kind]: (node: Of<K>, at: Setting) => Item | Item[] } = {
  atom: symbol,
  mathord: symbol,
  textord: symbol,
  spacing(node, at) {
    if (/^\\(?:nobreak|allowbreak)$/.test(node.text)) return [];
    return node.mode === 'text' ? { isText: true, font: at.textFont, text: ' ' } : pen.glue(0.3333);
  },
  verb: (node) => pen.text('monospace', node.star ? node.body.replaceAll(' ', '␣') : node.body),
  ordgroup: (node, at) =>
    node.semisimple || node.mode === 'text'
      ? contents(node, at)
      : classed(
          'ord',
          contents(node, at).filter((item) => item !== LINE_BREAK),
        ),
  hbox: contents,
  text: (node, at) => contents(node, { ...at, textFont: textFont(at.textFont, node.font) }),
  font(node, at) {
    const font = MATH_FONTS.get(node.font) ?? 'math';
    const body = node.body.type === 'ordgroup' ? node.body.body : [node.body];
    const list = items(body, {
      ...at,
      font,
      textFont: node.mode === 'text' && font !== 'math' ? font : at.textFont,
    });
    // Two names side by side stay two.
    return node.mode === 'text' ? list : boxOf(list);
  },
  pmb: (node, at) =>
    contents(node, { ...at, font: at.font === 'math' ? 'bold-italic' : 'bold', textFont: 'bold' }),
  color: (node, at) =>
    isColour(node.color) ? pen.colour(node.color, row(node.body, at)) : contents(node, at),
  styling(node, at) {
    const inside = { ...at, style: node.style, font: node.resetFont ? 'math' : at.font } as const;
    const [only] = node.body;
    const list = node.body.length === 1 && only!.type === 'ordgroup' ? only!.body : node.body;
    const body = node.style === at.style ? items(list, inside) : [pen.style(node.style, row(list, inside))];
    // A formula inside text is one atom.
    return node.mode === 'text' ? classed('ord', body) : body;
  },
  sizing(node, at) {
    const scale = SCALES[node.size - 1]!;
    return scale === at.scale
      ? contents(node, at)
      : pen.size(Number((scale / at.scale).toFixed(3)), row(node.body, { ...at, scale }));
  },
  mathchoice: (node, at) => items(node[at.style], at),
  htmlmathml: (node, at) => items(node.mathml, at),
  mclass: (node, at) => classed(classIn(node), contents(node, at)),
  op: (node, at) => (node.symbol ? operatorNucleus(node, at) : pen.noad('op', operatorNucleus(node, at))),
  operatorname: (node, at) => pen.noad('op', operatorNucleus(node, at)),
  supsub: scripts,
  genfrac(node, at) {
    const inside = { ...at, style: SMALLER[at.style] };
    const thickness = node.barSize ? Math.max(0, ems(node.barSize)) : node.hasBarLine ? undefined : 0;
    const fraction = pen.fraction(argument(node.numer, inside), argument(node.denom, inside), thickness);
    if (!node.leftDelim && !node.rightDelim) return fraction;
    return pen.fence(
      at.characters.delimiter(node.leftDelim),
      fraction,
      at.characters.delimiter(node.rightDelim),
    );
  },
  sqrt: (node, at) =>
    pen.radical(content(node, at), node.index ? argument(node.index, inScript(at)) : undefined),
  leftright: (node, at) =>
    pen.fence(at.characters.delimiter(node.left), row(node.body, at), at.characters.delimiter(node.right)),
  middle: (node, at) => pen.delimiter(at.characters.delimiter(node.delim), 0),
  delimsizing(node, at) {
    const delimiter = pen.delimiter(at.characters.delimiter(node.delim), (6 + 6 * node.size) / 10);
    return node.mclass === 'mord' ? delimiter : pen.noad(classIn(node), delimiter);
  },
  accent(node, at) {
    if (node.label === '\\textcircled') return pen.enclose('circle', argument(node.base, at), {});
    const mark = at.characters.mark(node.label, node.mode);
    const list = items(node.base.type === 'ordgroup' ? node.base.body : [node.base], at);
    const [only] = list;
    const combining = node.mode === 'text' && at.characters.combining(node.label);
    if (combining && list.length === 1 && isRun(only) && only.text.length < 4) {
      return { ...only, text: (only.text.replace('ı', 'i') + combining).normalize('NFC') };
    }
    return pen.accent(
      node.isStretchy ? 'wide-over' : node.label === '\\c' ? 'under' : 'over',
      boxOf(list),
      mark,
    );
  },
  accentUnder: (node, at) =>
    pen.accent('wide-under', argument(node.base, at), at.characters.mark(node.label, 'math')),
  horizBrace: (node, at) =>
    pen.accent(
      node.isOver ? 'wide-over' : 'wide-under',
      argument(node.base, at),
      at.characters.mark(node.label, 'math'),
    ),
  xArrow(node, at) {
    const arrow = pen.glyphs('math', at.characters.mark(node.label, 'math'));
    const [below, above] = [node.below, node.body].map((label) =>
      label ? argument(label, inScript(at)) : undefined,
    );
    return pen.limits(arrow, below, above);
  },
  overline: (node, at) => pen.enclose('top', content(node, at), {}),
  underline: (node, at) => pen.enclose('bottom', content(node, at), {}),
  enclose(node, at) {
    if (node.label === '\\phase')
      return [pen.glyphs('math', '∠'), pen.enclose('bottom', content(node, at), {})];
    const colours = { background: colourOf(node.backgroundColor), border: colourOf(node.borderColor) };
    return pen.enclose(ENCLOSURES.get(node.label) ?? 'box', content(node, at), colours);
  },
  phantom: (node, at) => pen.phantom('phantom', row(node.body, at)),
  vphantom: (node, at) => pen.phantom('vphantom', content(node, at)),
  smash: ({ smashHeight, smashDepth, body }, at) =>
    smashHeight || smashDepth
      ? pen.phantom(!smashDepth ? 'smash-top' : smashHeight ? 'smash' : 'smash-bottom', argument(body, at))
      : argument(body, at),
  lap: (node, at) => pen.phantom(node.alignment, content(node, at)),
  raisebox: (node, at) => pen.shift(ems(node.dy), content(node, at)),
  vcenter: content,
  reflectbox: content,
  kern: (node) => pen.glue(ems(node.dimension)),
  rule(node) {
    const shift = node.shift ? ems(node.shift) : 0;
    return pen.rule(Math.max(0, ems(node.width)), inEms(ems(node.height) + shift, 'em')!, 0 - shift);
  },
  cr: (node) => (node.newLine ? LINE_BREAK : []),
  tag: (node, at) => [row(node.body, at), pen.glue(2), row(node.tag, at)],
  array: table,
  cdlabel: (node, at) => pen.style('script', argument(node.label, inScript(at))),
  cdlabelparent: (node, at) => argument(node.fragment, at),
  href: contents,
  html: contents,
  includegraphics: () => [],
  internal: () => [],
};

function read(node: Parsed, at: Setting): Item | Item[] {
  const handler = HANDLERS[node.type] as ((node: Parsed, at: Setting) => Item | Item[]) | undefined;
  if (handler) return handler(node, at);
  throw new MathBusError('unsupported', `there is no box for what KaTeX calls ${node.type}`);
}
