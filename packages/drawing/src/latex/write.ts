/** The pen that writes LaTeX. */
import { columnsOf, em, type AtomClass, type Font, type Pen, type TableLayout } from '../boxes/pen.js';
import { INTEGRALS, staySmall, symbols } from '../boxes/symbols.js';
import {
  ACCENT_COMMANDS,
  DELIMITER_SIZES,
  ENCLOSURE_COMMANDS,
  LONG_ARROWS,
  MATRICES,
  nearest,
  OPERATORS,
  PHANTOM_COMMANDS,
  SPACES,
  TYPE_SIZES,
} from './commands.js';
import { glyphSource, mathSource, textSource } from './escape.js';
import { made, row, Source, token, wrapped, type Detail } from './source.js';

/** An optional argument, in braces unless it is sure to hold no `]`. */
function optional({ text, detail }: Source): string {
  return detail?.kind === 'glyphs' && !detail.text.includes(']') ? `[${text}]` : `[{${text}}]`;
}

const delimiterOf = (symbol: string): string => symbols.get(symbol)?.latex ?? '.';

/** A delimiter that a letter may follow. */
function opening(symbol: string): string {
  const latex = delimiterOf(symbol);
  return latex.length > 2 ? `${latex} ` : latex;
}

// Operators and letters recur in every formula, and a Source is never changed once made.
const knownGlyphs = new Map<string, Source>();

function glyphs(font: Font, text: string): Source {
  const isShared = font === 'math' && text.length === 1;
  const known = isShared && knownGlyphs.get(text);
  if (known) return known;
  const symbol = symbols.get(text);
  const isPlain = font === 'math' || (font === 'normal' && symbol && symbol.atomClass !== 'ord');
  const keepsClass = isPlain || font === 'bold-italic';
  const detail = { kind: 'glyphs', font, text } as const;
  const source = token(
    glyphSource(isPlain ? 'math' : font, text),
    keepsClass ? symbol?.atomClass : 'ord',
    detail,
  );
  source.isAtom = !isPlain || text.length === 1 || /^[\d.]+$/.test(text);
  if (source.left === 'op') source.height = 2;
  if (isShared && (symbol || text < '\u0080')) knownGlyphs.set(text, source);
  return source;
}

function operator(nucleus: Source): Source {
  const { detail } = nucleus;
  if (detail?.kind !== 'glyphs' || !/^\p{L}/u.test(detail.text)) {
    // TeX and KaTeX differ on where its scripts go, so it is always told.
    return made(`\\mathop{${nucleus.text}}`, nucleus.height, 'op', {
      kind: 'operator',
      takesLimits: undefined,
    });
  }
  const takesLimits = detail.font === 'normal' ? OPERATORS.get(detail.text) : undefined;
  const name = detail.font === 'normal' ? mathSource(detail.text) : nucleus.text;
  if (takesLimits !== undefined) return token(`\\${name}`, 'op', { kind: 'operator', takesLimits });
  return new Source(`\\operatorname{${name}}`, 'op', {
    kind: 'operator',
    takesLimits: false,
    starred: `\\operatorname*{${name}}`,
  });
}

function classed(atomClass: AtomClass, nucleus: Source): Source {
  const { detail, isAtom, left, right } = nucleus;
  if (isAtom && (left === atomClass || (atomClass === 'ord' && left === 'open' && right === 'close')))
    return nucleus;
  if (atomClass === 'op') return operator(nucleus);
  if (atomClass === 'ord') return detail?.kind === 'call' ? nucleus : wrapped('{', nucleus);
  if (atomClass === 'bin' && detail?.kind === 'glyphs' && detail.text === 'mod')
    return token('\\bmod', 'bin');
  const side = atomClass === 'open' ? 'l' : atomClass === 'close' ? 'r' : undefined;
  const source =
    side && detail?.kind === 'delimiter'
      ? token(detail.command + side + detail.symbol, atomClass)
      : new Source(`\\math${atomClass}{${nucleus.text}}`, atomClass);
  source.height = nucleus.height;
  return source;
}

/** Whether scripts go above and below when nothing says where. Undefined when that is not certain. */
function takesLimits({ detail, left }: Source): boolean | undefined {
  if (detail?.kind === 'operator') return detail.takesLimits;
  return left === 'op' && detail?.kind === 'glyphs' && !INTEGRALS.has(detail.text);
}

function scripted(base: Source, control: string, below?: Source, above?: Source): Source {
  const primes =
    above?.detail?.kind === 'glyphs' && /^′+$/.test(above.detail.text) && above.detail.text.length;
  let text = base.text + control;
  if (below) text += `_{${below.text}}`;
  if (above) text += primes ? "'".repeat(primes) : `^{${above.text}}`;
  const height = Math.max(base.height, 1 + Math.max(below?.height ?? 0, above?.height ?? 0));
  const source = made(text, height, base.left);
  source.right = base.right;
  source.isAtom = false;
  return source;
}

function limits(nucleus: Source, below: Source | undefined, above: Source | undefined): Source {
  if (!below && !above) return nucleus;
  const arrow = nucleus.detail?.kind === 'glyphs' && LONG_ARROWS.get(nucleus.detail.text);
  if (arrow) return made(`${arrow}${below ? optional(below) : ''}{${above?.text ?? ''}}`, 2, 'rel');
  if (nucleus.isAtom && (nucleus.left === 'op' || takesLimits(nucleus))) {
    const starred = nucleus.detail?.kind === 'operator' && nucleus.detail.starred;
    const source = starred
      ? scripted(new Source(starred, 'op'), '', below, above)
      : scripted(nucleus, takesLimits(nucleus) ? '' : '\\limits', below, above);
    source.height = 2;
    return source;
  }
  let text = nucleus.text;
  if (above) text = `\\overset{${above.text}}{${text}}`;
  if (below) text = `\\underset{${below.text}}{${text}}`;
  return made(
    text,
    2,
    nucleus.isAtom && (nucleus.left === 'bin' || nucleus.left === 'rel') ? nucleus.left : 'ord',
  );
}

function fence(open: string, body: Source, close: string): Source {
  const { detail } = body;
  const pair = open + close;
  if (detail?.kind === 'stack' && pair === '()') return made(`\\binom{${detail.above}}{${detail.below}}`, 2);
  if (detail?.kind === 'cases' && open === '{' && !close) return made(environment('cases', detail.rows), 2);
  if (detail?.kind === 'matrix' && MATRICES.has(pair))
    return made(environment(MATRICES.get(pair)!, detail.rows), 2);
  const isSmall = staySmall(open, body.height, close);
  const inside = detail?.kind === 'middle' ? detail.fenced : body.text;
  const end = delimiterOf(close);
  const text = isSmall ? opening(open) + inside + end : `\\left${opening(open)}${inside}\\right${end}`;
  const source = made(text, body.height, 'open');
  source.right = 'close';
  source.endsInName = end.length > 2;
  return source;
}

const environment = (name: string, rows: string, argument = ''): string =>
  `\\begin{${name}}${argument} ${rows} \\end{${name}}`;

const RULES: Record<string, string> = { '-': '\\hline ', ':': '\\hdashline ' };

function table(layout: TableLayout, rows: readonly (readonly Source[])[]): Source {
  let body = '';
  rows.forEach((cells, i) => {
    body += (i > 0 ? ' \\\\ ' : '') + (RULES[layout.rules[i] ?? ''] ?? '');
    // After a line break in an `array`, LaTeX would take a bracket for the start of a length.
    if (i > 0 && cells[0]?.left === 'open' && /[r|:]/.test(layout.columns) && layout.spacing === 'array')
      body += '{}';
    cells.forEach((cell, j) => (body += j > 0 ? ` & ${cell.text}` : cell.text));
  });
  const bottom = RULES[layout.rules[rows.length] ?? ''];
  if (bottom) body += ` \\\\ ${bottom}`;
  const { alignments, rules } = columnsOf(layout, rows);
  const columns = rules.map((rule, i) => rule + (alignments[i] ?? '')).join('');
  const isCentred = /^c+$/.test(columns);
  if (layout.spacing === 'aligned' && /^(?:rl)*r?$/.test(columns))
    return made(environment('aligned', body), 2);
  if (layout.spacing === 'aligned' && columns === 'c') return made(environment('gathered', body), 2);
  if (layout.spacing === 'compact' && isCentred) return made(environment('smallmatrix', body), 2);
  if (isCentred) return made(environment('matrix', body), 2, 'ord', { kind: 'matrix', rows: body });
  const detail = /^ll?$/.test(columns) ? ({ kind: 'cases', rows: body } as const) : undefined;
  return made(environment('array', body, `{${columns}}`), 2, 'ord', detail);
}

/** A colour as KaTeX reads it, which has no short form with opacity. */
const colourOf = (colour: string): string =>
  /^#.{4}$/.test(colour) ? colour.replace(/\w/g, '$&$&') : colour;

const NOTHING = new Source('');

export const latexPen: Pen<Source> = {
  row,
  glyphs,
  limits,
  fence,
  table,
  column: (lines) =>
    table(
      { columns: 'rl', rules: '', spacing: 'aligned' },
      lines.map((line) => [NOTHING, line]),
    ),
  noad(atomClass, nucleus, subscript, superscript) {
    const base = classed(
      atomClass,
      nucleus.text.length > 0 || atomClass !== 'ord' ? nucleus : new Source('{}'),
    );
    if (!subscript && !superscript) return base;
    return scripted(
      base,
      base.isAtom && base.left === 'op' && takesLimits(base) !== false ? '\\nolimits' : '',
      subscript,
      superscript,
    );
  },
  text: (font, text) => new Source(textSource(font, text)),
  glue(width) {
    const steps = Math.round(width * 18);
    const source = token(
      (Math.abs(width * 18 - steps) < 0.01 && SPACES.get(steps)) || `\\hspace{${em(width)}}`,
    );
    source.isAtom = false;
    return source;
  },
  rule(width, height, depth) {
    const source = token(`\\rule${depth ? `[${em(-depth)}]` : ''}{${em(width)}}{${em(height + depth)}}`);
    source.height = 2;
    return source;
  },
  fraction({ text: above }, { text: below }, thickness) {
    if (thickness === undefined) return made(`\\frac{${above}}{${below}}`, 2);
    const detail = thickness === 0 ? ({ kind: 'stack', above, below } as const) : undefined;
    return made(`\\genfrac{}{}{${em(thickness)}}{}{${above}}{${below}}`, 2, 'ord', detail);
  },
  radical: (body, degree) => made(`\\sqrt${degree ? optional(degree) : ''}{${body.text}}`, body.height + 1),
  delimiter(character, size) {
    const symbol = delimiterOf(character);
    const command = nearest(DELIMITER_SIZES, size);
    const detail: Detail =
      size > 0 ? { kind: 'delimiter', command, symbol } : { kind: 'middle', fenced: `\\middle${symbol}` };
    const source = token(command + symbol, 'ord', detail);
    source.height = 2;
    return source;
  },
  accent(kind, body, mark) {
    const command = ACCENT_COMMANDS[kind].get(mark);
    if (!command) return wrapped(`\\${kind.replace('wide-', '')}set{${mathSource(mark)}}{`, body);
    if (!/brac/.test(command)) return wrapped(`${command}{`, body);
    return made(`${command}{${body.text}}`, 2, 'ord', { kind: 'operator', takesLimits: true });
  },
  style: (style, body) => wrapped(`{\\${style}style `, body),
  size: (scale, body) => made(`{${nearest(TYPE_SIZES, scale)} ${body.text}}`, scale > 1 ? 2 : body.height),
  colour(colour, body) {
    const source = wrapped(`\\textcolor{${colourOf(colour)}}{`, body);
    source.isAtom = false;
    return source;
  },
  enclose(notation, body, { background, border }) {
    const [before, after] = ENCLOSURE_COMMANDS[notation];
    if (!background) return wrapped(before, body, after);
    const fill = `{${colourOf(background)}}{$`;
    if (notation === 'box') return wrapped(`\\fcolorbox{${colourOf(border ?? 'black')}}${fill}`, body, '$}');
    return notation === 'none'
      ? wrapped(`\\colorbox${fill}`, body, '$}')
      : wrapped(`\\colorbox${fill}${before}`, body, `${after}$}`);
  },
  phantom: (kind, body) => wrapped(`${PHANTOM_COMMANDS[kind]}{`, body),
  shift: (raise, body) => wrapped(`\\raisebox{${em(raise)}}{$`, body, '$}'),
};

export function sourceOf(source: Source): string {
  return source.text;
}
