/** The names of variables and functions, each set so that it is read back as that name and as nothing else. */
import { declarationOf, declarations } from '@mathbus/core/vocabulary';
import type { Pen } from '../boxes/pen.js';
import { namedLetters } from '../boxes/symbols.js';
import type { Formula } from './formula.js';
import { Piece, precedence, symbol, type Box, type Edge } from './piece.js';

/** The name that people write for an entry of the vocabulary, or else its label. */
export const writtenName = (label: string): string => declarationOf(label)?.written ?? label;

/** The names that a reader takes for the vocabulary's functions and constants. */
const TAKEN = new Set([
  ...declarations.keys(),
  ...Array.from(declarations.keys(), writtenName),
  'Gamma',
  'B',
  'W',
  'Li',
]);

/** Words of logic, TeX's operators, and other spellings of the vocabulary's functions. */
const KEYWORDS = new Set(
  `e i d pi π true false NaN null undefined end mod and or not xor AND OR if iff implies let in else otherwise
  tg ctg cotg cosec arctg arcctg arctan2 exp ln log lg lb sqrt abs sign floor ceil re im Arg conj Tr trace norm
  lim liminf limsup inf sup deg dim hom ker Pr argmax argmin nCr nPr`.split(/\s+/),
);
for (const name of ['sin', 'cos', 'tan', 'cot', 'sec', 'csc']) {
  for (const prefix of ['a', 'ar', 'arc']) KEYWORDS.add(prefix + name).add(`${prefix + name}h`);
}

const RESERVED = new Set([...KEYWORDS, ...[...TAKEN].filter((name) => !letterOf(name))]);

/** Whether a name would be read as something else if it were set in the usual way. */
const isReserved = (name: string): boolean => RESERVED.has(name);

/** Whether the letters of some factors, side by side, might be read as one name. */
export function mayBeWord(letters: string): boolean {
  if (letters.length > 3 || isKnownWord(letters) || /[A-Z]{2}/.test(letters)) return true;
  return letters.length === 3 && isKnownWord(letters.slice(1));
}

const isKnownWord = (letters: string): boolean => isReserved(letters) || namedLetters.has(letters);

/** Letters whose commands are a function or a sign. */
const TAKEN_LETTER = /^[ℑℜðıȷϝ]$/;

const WORD = /^[A-Za-z][A-Za-z\d_]*$/;

function isLatin(letter: string): boolean {
  const lower = letter.charCodeAt(0) | 32;
  return lower >= 97 && lower <= 122;
}

function letterOf(name: string): string | undefined {
  if (name.length !== 1) return namedLetters.get(name);
  return isLatin(name) || /[\p{Lu}\p{Ll}]/u.test(name) ? name : undefined;
}

/**
 * A name in upright type. One that is not a plain word is set as text, so that its signs are not operators. One that is
 * only a sign or a number would still be read as that, so it is in typewriter type.
 */
export function upright(pen: Pen, name: string): Box {
  if (WORD.test(name)) return pen.glyphs('normal', name);
  return pen.text(/^\s*(?:[\d.]+|.)\s*$/u.test(name) ? 'monospace' : 'normal', name);
}

export function word(pen: Pen, text: string): Piece {
  return new Piece(upright(pen, text), precedence.atom, 'word', 'word');
}

/** The subscript of a name. An upright one is never taken for an index. */
function subscriptOf(pen: Pen, stem: string, text: string, formula: Formula | undefined): Box | undefined {
  const letter = /^\d+$/.test(text) ? text : letterOf(text);
  // Readers take `c_0` for a member of the family of `c_k`, in any type.
  if (/^\d/.test(text) && formula?.isFamily(stem)) return undefined;
  if (letter) return pen.glyphs(formula?.suggestsIndex(stem, text) ? 'normal' : 'math', letter);
  return /^[A-Za-z][A-Za-z\d]*$/.test(text) ? pen.glyphs('normal', text) : undefined;
}

/** A nucleus with a subscript, which an exponent will stand above. */
export function subscripted(pen: Pen, nucleus: Box, subscript: Box, first: Edge, last: Edge): Piece {
  const piece = new Piece(pen.noad('ord', nucleus, subscript), precedence.atom, first, last);
  piece.isDecorated = true;
  piece.raise = (exponent) => {
    const raised = new Piece(pen.noad('ord', nucleus, subscript, exponent), precedence.power, first, last);
    raised.firstLetters = piece.firstLetters;
    return raised;
  };
  return piece;
}

const ACCENTS = new Map(Object.entries({ hat: '^', bar: '¯', tilde: '~' }));

/** A name that is a sign before letters, such as `Delta_u` and `angle_PQR`. */
function signedName(pen: Pen, stem: string, rest: string): Piece | undefined {
  const isAngle = stem === 'angle' && /^(?:[A-Z]|[A-Z]{3})$/.test(rest);
  const isChange = stem === 'Delta' && !KEYWORDS.has(rest) && letterOf(rest);
  if (!isAngle && !isChange) return undefined;
  const letters = isAngle ? [...rest] : [letterOf(rest)!];
  const body = pen.row([isAngle ? '∠' : 'Δ', ...letters].map((text) => symbol(pen, text)));
  return new Piece(body, precedence.power, 'letter', 'word');
}

/** A letter, alone or with a subscript or an accent. */
function lettered(pen: Pen, stem: string, rest: string | undefined, formula?: Formula): Piece | undefined {
  const letter = letterOf(stem);
  if (!letter) return undefined;
  const nucleus = symbol(pen, letter);
  const latin = isLatin(letter) ? letter : '';
  if (rest === undefined) {
    const piece = new Piece(
      nucleus,
      precedence.atom,
      'letter',
      letter === 'Δ' || letter === 'δ' ? 'increment' : 'letter',
    );
    piece.firstLetters = piece.lastLetters = latin;
    return piece;
  }
  const mark = ACCENTS.get(rest);
  if (mark) {
    const piece = new Piece(pen.accent('over', nucleus, mark), precedence.atom, 'letter', 'letter');
    piece.isDecorated = true;
    return piece;
  }
  const subscript = subscriptOf(pen, stem, rest, formula);
  const piece = subscript && subscripted(pen, nucleus, subscript, 'letter', 'letter');
  if (piece) piece.firstLetters = latin;
  return piece;
}

export function variable(pen: Pen, name: string, formula?: Formula): Piece {
  const split = name.length > 2 ? name.indexOf('_') : -1;
  const stem = split < 0 ? name : name.slice(0, split);
  const rest = split < 0 ? undefined : name.slice(split + 1);
  const signed = rest !== undefined && signedName(pen, stem, rest);
  if (signed) return signed;
  if (!isLatin(name) && TAKEN_LETTER.test(name)) return word(pen, name);
  const edge = name.length === 1 ? 'letter' : 'word';
  const piece = isReserved(name)
    ? new Piece(pen.glyphs('italic', name), precedence.atom, edge, edge)
    : lettered(pen, stem, rest, formula);
  if (!piece) return word(pen, name);
  piece.simple = true;
  return piece;
}

export function operatorName(pen: Pen, name: string, subscript?: Box): Box {
  const letter = name.length === 1 && letterOf(name);
  return pen.noad('op', letter ? pen.glyphs('normal', letter) : upright(pen, name), subscript);
}

/** The name of a user's function, ready for its bracket. In italic, it is never one of the vocabulary's. */
export function functionName(pen: Pen, name: string, formula?: Formula): Box {
  if (/^[fgh](?:_[A-Za-z\d]+)?$/.test(name)) return variable(pen, name, formula).body;
  const letter = letterOf(name);
  if (KEYWORDS.has(name) || TAKEN.has(name)) return pen.noad('op', pen.glyphs('italic', letter ?? name));
  return letter ? pen.noad('op', symbol(pen, letter)) : operatorName(pen, name);
}
