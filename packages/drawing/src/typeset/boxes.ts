/** Box terms, which are checked here and drawn as they are. Any other term may stand where a box does. */
import { MathBusError, type Node } from '@mathbus/core';
import { numeral, operands, quote } from '@mathbus/core/adapter';
import {
  ACCENTS,
  CLASSES,
  ENCLOSURES,
  FONTS,
  isColour,
  MAX_LENGTH,
  MIN_SCALE,
  PHANTOMS,
  SPACINGS,
  STYLES,
  type Pen,
  type TableLayout,
} from '../boxes/pen.js';
import { DELIMITERS } from '../boxes/symbols.js';
import { boxOf, Piece, type Box, type Rule } from './piece.js';

function invalid(term: Node, reason: string): MathBusError {
  return new MathBusError('invalid-term', reason, { term });
}

function oneOf<T extends string>(choices: readonly T[], term: Node, found = term.identifier(1)): T {
  if (choices.includes(found as T)) return found as T;
  throw invalid(term, `${term.labelName()} takes one of ${choices.join(', ')}, not ${quote(found)}`);
}

function length(term: Node, least = -MAX_LENGTH): number {
  const value = Number(numeral(term));
  if (value >= least && value <= MAX_LENGTH) return value;
  throw invalid(term, `this length must be from ${least} to ${MAX_LENGTH}, not ${value}`);
}

function colour(term: Node, text: string): string {
  if (isColour(text)) return text;
  throw invalid(term, `${quote(text)} is neither the name of a colour nor # and hexadecimal digits`);
}

function delimiter(term: Node): string {
  const text = term.stringValue();
  if (text === '' || DELIMITERS.has(text)) return text;
  throw invalid(term, `${quote(text)} is not a delimiter`);
}

function field(record: Node | undefined, key: string): string | undefined {
  if (!record) return undefined;
  if (record.labelName() !== 'Record')
    throw invalid(record, `expected a Record, found ${record.labelName()}`);
  for (let i = 1; i <= record.nSubterms(); i += 2) {
    if (record.identifier(i) === key) return record.child(i + 1).stringValue();
  }
  return undefined;
}

function layoutOf(table: Node): TableLayout {
  const record = table.child(1);
  const columns = field(record, 'columns') ?? 'c';
  const rules = field(record, 'rules') ?? '';
  if (/[^lcr|:]/.test(columns)) throw invalid(record, `${quote(columns)} is not made of l, c, r, | and :`);
  if (/[^ :-]/.test(rules)) throw invalid(record, `${quote(rules)} is not made of -, : and spaces`);
  return { columns, rules, spacing: oneOf(SPACINGS, table, field(record, 'spacing') ?? 'array') };
}

function rowsOf(table: Node): (readonly Node[])[] {
  return operands(table, 1, Infinity)
    .slice(1)
    .map((row) => {
      if (row.labelName() === 'TableRow') return row.children();
      throw invalid(row, `expected a TableRow, found ${row.labelName()}`);
    });
}

/** The rule for a box with from `least` to `most` children. `draw` gets the box of each, or none for a Null. */
function box(
  least: number,
  most: number,
  draw: (pen: Pen, boxes: Box[], children: readonly Node[], term: Node) => Box,
): Rule {
  return {
    draw: (pen, parts, term) => {
      const children = operands(term, least, most);
      const boxes = parts.map((part) => boxOf(pen, part));
      return new Piece(draw(pen, boxes, children, term));
    },
  };
}

function present(boxes: Box[], children: readonly Node[], index: number): Box | undefined {
  return children[index]?.labelName() === 'Null' ? undefined : boxes[index];
}

export const boxes = {
  HList: box(0, Infinity, (pen, items) => pen.row(items)),
  VList: box(0, Infinity, (pen, lines) => pen.column(lines)),
  Noad: box(1, 3, (pen, parts, children, term) =>
    pen.noad(oneOf(CLASSES, term), parts[0]!, present(parts, children, 1), present(parts, children, 2)),
  ),
  LimitsBox: box(3, 3, (pen, parts, children) =>
    pen.limits(parts[0]!, present(parts, children, 1), present(parts, children, 2)),
  ),
  Glyphs: box(1, 1, (pen, _, [text], term) => pen.glyphs(oneOf(FONTS, term), text!.stringValue())),
  TextBox: box(1, 1, (pen, _, [text], term) => pen.text(oneOf(FONTS, term), text!.stringValue())),
  GlueBox: box(1, 1, (pen, _, [width]) => pen.glue(length(width!))),
  RuleBox: box(3, 3, (pen, _, [width, height, depth]) =>
    pen.rule(length(width!, 0), length(height!), length(depth!)),
  ),
  FractionList: box(2, 3, (pen, [above, below], [, , thickness]) =>
    pen.fraction(above!, below!, thickness && length(thickness, 0)),
  ),
  RadicalBox: box(1, 2, (pen, [body, degree]) => pen.radical(body!, degree)),
  FenceBox: box(3, 3, (pen, [, body], [open, , close]) =>
    pen.fence(delimiter(open!), body!, delimiter(close!)),
  ),
  DelimiterBox: box(2, 2, (pen, _, [text, size]) => pen.delimiter(delimiter(text!), length(size!, 0))),
  AccentBox: box(2, 2, (pen, [body], [, mark], term) =>
    pen.accent(oneOf(ACCENTS, term), body!, mark!.stringValue()),
  ),
  TableBox: {
    operands: (term) => rowsOf(term).flat(),
    draw: (pen, parts, term) => {
      let next = 0;
      const rows = rowsOf(term).map((cells) => cells.map(() => boxOf(pen, parts[next++]!)));
      return new Piece(pen.table(layoutOf(term), rows));
    },
  },
  StyleBox: box(1, 1, (pen, [body], _, term) => pen.style(oneOf(STYLES, term), body!)),
  SizeBox: box(2, 2, (pen, [, body], [scale]) => pen.size(length(scale!, MIN_SCALE), body!)),
  ColorBox: box(1, 1, (pen, [body], _, term) => pen.colour(colour(term, term.identifier(1)), body!)),
  EncloseBox: box(1, 2, (pen, [body], [, options], term) => {
    const [background, border] = ['background', 'border'].map((key) => {
      const text = field(options, key);
      return text && colour(term, text);
    });
    return pen.enclose(oneOf(ENCLOSURES, term), body!, { background, border });
  }),
  PhantomBox: box(1, 1, (pen, [body], _, term) => pen.phantom(oneOf(PHANTOMS, term), body!)),
  ShiftBox: box(2, 2, (pen, [, body], [raise]) => pen.shift(length(raise!), body!)),
} satisfies Record<string, Rule>;
