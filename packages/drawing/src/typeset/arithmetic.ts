/** Numbers, sums, products and powers: where signs and brackets need the most care. */
import type { Node } from '@mathbus/core';
import { fractionOf, numeral, operands } from '@mathbus/core/adapter';
import type { Pen } from '../boxes/pen.js';
import { constant } from './constants.js';
import { variableName } from './formula.js';
import { mayBeWord } from './names.js';
import {
  atLeast,
  boxOf,
  bracketed,
  NO_OPERANDS,
  operand,
  Piece,
  precedence,
  symbol,
  taking,
  THIN_SPACE,
  TIMES,
  type Box,
  type Draw,
  type Rule,
} from './piece.js';

function signed(piece: Piece, negative: boolean): Piece {
  piece.negative = negative;
  piece.simple &&= !negative;
  return piece;
}

/** A number from its numeral, such as `-1.5e-7`. */
export function number(pen: Pen, text: string): Piece {
  const negative = text[0] === '-';
  const digits = negative ? text.slice(1) : text;
  if (digits === 'NaN') return constant(pen, 'NotANumber');
  if (digits === 'Infinity') return signed(constant(pen, digits), negative);
  const split = digits.indexOf('e');
  if (split < 0) {
    const piece = new Piece(symbol(pen, digits), precedence.atom, 'digit', 'digit');
    piece.simple = true;
    return signed(piece, negative);
  }
  const exponent = boxOf(pen, number(pen, digits.slice(split + 1).replace('+', '')));
  const scale = pen.noad('ord', symbol(pen, '10'), undefined, exponent);
  const body = pen.row([symbol(pen, digits.slice(0, split)), symbol(pen, '×'), scale]);
  return signed(new Piece(body, precedence.product, 'digit', 'digit'), negative);
}

export function fraction(pen: Pen, numerator: Box, denominator: Box): Piece {
  return new Piece(pen.fraction(numerator, denominator), precedence.power, 'fraction', 'fraction');
}

function sum(pen: Pen, parts: readonly Piece[]): Piece {
  if (parts.length < 2) return parts[0] ?? number(pen, '0');
  const head = summand(pen, parts[0]!);
  const items = [head.body];
  for (let i = 1; i < parts.length; i++) {
    const part = summand(pen, parts[i]!);
    items.push(symbol(pen, part.negative ? '−' : '+'), part.body);
  }
  return signed(new Piece(pen.row(items), precedence.sum, head.first), head.negative);
}

/** Readers disagree on `a + b mod c`, so it is never written. */
function summand(pen: Pen, part: Piece): Piece {
  return part.level < precedence.sum || part.operator === 'Modulo' ? bracketed(pen, part) : part;
}

function negation(pen: Pen, part: Piece): Piece {
  const { body, level, first, last, closed, lastLetters } = atLeast(pen, part, precedence.product);
  const piece = new Piece(body, Math.min(level, precedence.product), first, last);
  piece.closed = closed;
  piece.lastLetters = lastLetters;
  return signed(piece, true);
}

/** What goes between two factors: a dot wherever writing them side by side would say something else. */
function addJoint(items: Box[], pen: Pen, { last }: Piece, { first }: Piece): void {
  if (first === 'word' && last === 'digit') return void items.push(symbol(pen, TIMES), pen.glue(THIN_SPACE));
  const apart =
    first === 'digit' ||
    first === 'fraction' ||
    first === 'word' ||
    last === 'word' ||
    (last === 'function' && first !== 'function') ||
    last === 'increment' ||
    (last === 'letter' && (first === 'bracket' || first === 'greedy'));
  items.push(symbol(pen, apart ? '⋅' : TIMES));
}

export function product(pen: Pen, parts: readonly Piece[]): Piece {
  if (parts.length < 2) return parts[0] ?? number(pen, '1');
  const head = parts[0]!.level < precedence.product ? bracketed(pen, parts[0]!) : parts[0]!;
  const items: Box[] = [];
  let left = head;
  let letters = head.lastLetters;
  for (let i = 1; i < parts.length; i++) {
    const right = atLeast(pen, parts[i]!, precedence.product);
    const staysOpen = left.last === 'function' && right.first === 'function';
    items.push(staysOpen ? left.body : (left.closed ?? left.body));
    const isSigned = parts[i]!.negative && parts[i]!.level > precedence.sum;
    if (isSigned) items.push(symbol(pen, '⋅'));
    else addJoint(items, pen, left, right);
    const touches = letters !== '' && right.firstLetters !== '';
    const isSplit = touches && (right.level <= precedence.product || mayBeWord(letters + right.firstLetters));
    if (isSplit) items.push(pen.glue(0));
    // Once letters have been split, all that follow are.
    letters =
      touches && right.simple && right.lastLetters
        ? isSplit
          ? 'word'
          : letters + right.lastLetters
        : right.lastLetters;
    left = right;
  }
  const closed = left.closed && pen.row([...items, left.closed]);
  items.push(left.body);
  const piece = new Piece(pen.row(items), precedence.product, head.first, left.last);
  piece.firstLetters = head.firstLetters;
  piece.lastLetters = letters;
  piece.closed = closed;
  return signed(piece, head.negative);
}

export function power(pen: Pen, base: Piece, exponent: Box): Piece {
  if (base.raise && base.level === precedence.atom) return base.raise(exponent);
  const { body, first, last, firstLetters } = atLeast(pen, base, precedence.atom);
  const end = last === 'letter' || last === 'increment' || last === 'word' ? last : 'other';
  const piece = new Piece(pen.noad('ord', body, undefined, exponent), precedence.power, first, end);
  piece.firstLetters = firstLetters;
  return piece;
}

export function isInteger(term: Node, value: number): boolean {
  return term.labelName() === 'LongInteger' && term.numberValue() === value;
}

/** Whether an exponent could be read as a label, as in x₁⁰ and x₁ᵏ. Small whole powers, n and signed ones cannot. */
function mayBeLabel(exponent: Node, piece: Piece): boolean {
  if (exponent.labelName() === 'LongInteger') return !/^(?:[2-9]|-\d)$/.test(numeral(exponent));
  return !piece.negative && piece.first !== 'fraction' && variableName(exponent) !== 'n';
}

const exponentiate: Draw = (pen, parts, term) => {
  const exponent = operands(term, 2)[1]!;
  const base =
    parts[0]!.isDecorated && mayBeLabel(exponent, parts[1]!) ? bracketed(pen, parts[0]!) : parts[0]!;
  // A plain T would be read as the transpose.
  const isT = variableName(exponent) === 'T';
  let box = isT ? pen.glyphs('italic', 'T') : boxOf(pen, parts[1]!);
  // So too a line over the exponent would be read as a rising factorial.
  if (exponent.labelName() === 'Conjugate') box = pen.row([symbol(pen, '+'), box]);
  // Only a positive whole power goes on a function's name: sin⁻¹ is the inverse.
  const whole = exponent.labelName() === 'LongInteger' && exponent.numberValue() > 0;
  return whole && base.raise ? base.raise(box) : power(pen, base, box);
};

const rational: Draw = (pen, _, term) => {
  const [above, below] = fractionOf(term)!;
  const size = above < 0n ? -above : above;
  return signed(fraction(pen, symbol(pen, String(size)), symbol(pen, String(below))), above < 0n);
};

function isNumber(term: Node, value: number): boolean {
  return isInteger(term, value) || (term.labelName() === 'IEEEFloat' && term.floatValue() === value);
}

const complex: Draw = (pen, parts, term) => {
  const [real, imaginary] = operands(term, 2) as [Node, Node];
  const unit = constant(pen, 'IComplex');
  let multiple = unit;
  if (isNumber(imaginary, -1)) multiple = negation(pen, unit);
  else if (!isNumber(imaginary, 1)) multiple = product(pen, [parts[1]!, unit]);
  return isNumber(real, 0) ? multiple : sum(pen, [parts[0]!, multiple]);
};

const plusMinus: Draw = (pen, parts, term) => {
  operands(term, 1, 2);
  const items = [symbol(pen, '±'), operand(pen, parts.at(-1)!, precedence.product)];
  if (parts.length === 2) items.unshift(boxOf(pen, summand(pen, parts[0]!)));
  return new Piece(pen.row(items), precedence.sum - 1);
};

const modulo: Draw = (pen, [left, right]) => {
  const dividend = atLeast(pen, left!, precedence.product);
  const sign = pen.noad('bin', pen.glyphs('normal', 'mod'));
  const body = pen.row([dividend.closed ?? dividend.body, sign, operand(pen, right!, precedence.prefix)]);
  const piece = new Piece(body, precedence.modulo);
  piece.operator = 'Modulo';
  return piece;
};

/** An angle in degrees. The sign of a negative one stays outside, as in −30°. */
export function degrees(pen: Pen, size: Piece): Piece {
  const { body, first } = size.level < precedence.atom || size.raise ? bracketed(pen, size) : size;
  const piece = new Piece(
    pen.noad('ord', body, undefined, symbol(pen, '∘')),
    precedence.power,
    first,
    'word',
  );
  return signed(piece, size.negative && body === size.body);
}

const isDegree = (term: Node): boolean =>
  term.labelName() === 'AlgConstant' && term.identifier(1) === 'AngularDegree';

const times: Draw = (pen, parts, term) => {
  if (parts.length === 2 && isDegree(term.child(2))) return degrees(pen, parts[0]!);
  const isNegation = parts.length > 1 && isInteger(term.child(1), -1);
  return isNegation ? negation(pen, product(pen, parts.slice(1))) : product(pen, parts);
};

const literal: Rule = { operands: NO_OPERANDS, draw: (pen, _, term) => number(pen, numeral(term)) };

const root: Draw = (pen, [body, degree]) =>
  new Piece(pen.radical(boxOf(pen, body!), degree && boxOf(pen, degree)), precedence.power);

export const arithmetic = {
  LongInteger: literal,
  IEEEFloat: literal,
  Decimal: literal,
  Rational: { operands: NO_OPERANDS, draw: rational },
  Complex: { draw: complex },
  Plus: { draw: sum },
  Minus: taking(1, 1, (pen, [part]) => negation(pen, part!)),
  Difference: taking(2, 2, (pen, [left, right]) => sum(pen, [left!, negation(pen, right!)])),
  PlusMinus: { draw: plusMinus },
  Times: { draw: times },
  Divide: taking(2, 2, (pen, [above, below]) => fraction(pen, boxOf(pen, above!), boxOf(pen, below!))),
  Modulo: taking(2, 2, modulo),
  Exponentiate: { draw: exponentiate },
  SquareRoot: taking(1, 1, root),
  Root: taking(2, 2, root),
} satisfies Record<string, Rule>;
