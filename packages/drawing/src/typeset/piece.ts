/** A drawn subterm, with what its parent must know to put it next to others. */
import type { Limits, Node } from '@mathbus/core';
import type { Pen } from '../boxes/pen.js';

/** How tightly each kind of notation binds. An operand that binds less tightly than its place needs is bracketed. */
export const precedence = Object.freeze({
  statement: 10,
  binder: 20,
  implication: 30,
  or: 40,
  and: 50,
  relation: 60,
  range: 70,
  union: 80,
  sum: 90,
  modulo: 100,
  product: 110,
  prefix: 120,
  power: 130,
  atom: 140,
});

/** What a pen made. Only that pen knows its form. */
export type Box = object;

/**
 * What stands at one end of a piece. A `callable` would be read as a function before a bracket; a `greedy` end,
 * as that of a sum or a limit, would take in a factor that followed it.
 */
export type Edge =
  'digit' | 'letter' | 'word' | 'callable' | 'function' | 'greedy' | 'fraction' | 'bracket' | 'other';

export class Piece {
  /** Whether a minus sign comes before `body`. It is held apart, so that a sum can write `a - b`. */
  negative = false;
  /** Whether it is one letter or number, and so needs no brackets after `sin`. */
  simple = false;
  /** The body with its open end shut, as `sin(x)` for `sin x`, for when a factor follows. */
  closed: Box | undefined = undefined;
  /** Sets an exponent that belongs inside the piece, as in `sin² x` and `x₁²`. */
  raise: ((exponent: Box) => Piece) | undefined = undefined;
  /** The label of the operator that joins it, which decides whether it can merge with a parent of its level. */
  operator = '';

  constructor(
    readonly body: Box,
    readonly level: number = precedence.atom,
    readonly first: Edge = 'other',
    readonly last: Edge = 'other',
  ) {}
}

/** How one label is drawn. */
export interface Rule {
  /** The subterms to draw first. Default: the term's children. */
  readonly operands?: (term: Node, limits: Limits | undefined) => readonly Node[];
  readonly draw: Draw;
}

export type Draw = (pen: Pen, parts: Piece[], term: Node) => Piece;

export const NO_OPERANDS = (): readonly Node[] => [];

export const THIN_SPACE = 3 / 18;

export function symbol(pen: Pen, text: string): Box {
  return pen.glyphs('math', text);
}

/** The whole piece, with its sign. */
export function boxOf(pen: Pen, piece: Piece): Box {
  return piece.negative ? pen.row([symbol(pen, '−'), piece.body]) : piece.body;
}

export function bracketed(pen: Pen, piece: Piece): Piece {
  return new Piece(pen.fence('(', boxOf(pen, piece), ')'), precedence.atom, 'bracket');
}

/** The piece, in brackets if it binds less tightly than `level`. A leading minus binds like a sum. */
export function atLeast(pen: Pen, piece: Piece, level: number): Piece {
  return piece.level < level || (piece.negative && level > precedence.sum) ? bracketed(pen, piece) : piece;
}

/** The box of `atLeast`. */
export function operand(pen: Pen, piece: Piece, level: number): Box {
  return boxOf(pen, atLeast(pen, piece, level));
}

/** Boxes with a separator between each two. */
export function separated(pen: Pen, boxes: readonly Box[], separator = ','): Box {
  if (boxes.length === 1) return boxes[0]!;
  const items: Box[] = [];
  for (const box of boxes) {
    if (items.length > 0) items.push(symbol(pen, separator));
    items.push(box);
  }
  return pen.row(items);
}

/** Pieces apart by commas. */
export function listOf(pen: Pen, parts: readonly Piece[]): Box {
  const level = parts.length > 1 ? precedence.binder + 1 : 0;
  return separated(
    pen,
    parts.map((part) => operand(pen, part, level)),
  );
}

/** A word of prose between formulas, with a space on the sides that `text` has one. */
export function prose(pen: Pen, text: string): Box {
  return pen.text('normal', text);
}
