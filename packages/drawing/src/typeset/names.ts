/** Names and constants, each set so that no other name looks the same in LaTeX. */
import type { Pen } from '../boxes/pen.js';
import { namedLetters } from '../boxes/symbols.js';
import { Piece, precedence, symbol, type Box, type Edge } from './piece.js';

/** Names that would be read as a constant, an operator or a function if they were set in the usual way. */
const RESERVED = new Set(
  `e i d pi true false True False NaN null undefined end mod and or not xor AND OR if iff implies let in else otherwise
  sin cos tan cot sec csc sinh cosh tanh coth sech csch tg ctg cotg cosec arctg arcctg atan2 arctan2 exp ln log lg lb
  sqrt abs sgn sign floor ceil round trunc rem quot emod ediv min max gcd lcm Re Im re im arg Arg conj det tr Tr
  trace norm card distinct lim liminf limsup inf sup erf erfc lgamma totient Ei Si Ci FresnelC FresnelS stirling1 nCr`.split(
    /\s+/,
  ),
);
for (const name of ['sin', 'cos', 'tan', 'cot', 'sec', 'csc']) {
  for (const prefix of ['a', 'ar', 'arc']) RESERVED.add(prefix + name).add(`${prefix + name}h`);
}

/** Names that are taken for the vocabulary's functions when they are applied. */
const SPECIAL_FUNCTIONS = new Set(['B', 'W', 'I', 'J', 'K', 'Y', 'Gamma', 'zeta']);

/** Letters that are taken for functions before a bracket. */
const CALLABLE = new Set('fghΓζ');

/** Letters whose commands are a constant, a function or a sign. As a whole name, one is set as text. */
const TAKEN_LETTER = /^[πℑℜðıȷϝ]$/;

const WORD = /^[A-Za-z][A-Za-z\d_]*$/;

function letterOf(name: string): string | undefined {
  return name.length === 1 ? (/[\p{Lu}\p{Ll}]/u.test(name) ? name : undefined) : namedLetters.get(name);
}

/** A name in upright type. One that is not a plain word is set as text, so that its signs are not operators. */
export function upright(pen: Pen, name: string): Box {
  return WORD.test(name) ? pen.glyphs('normal', name) : pen.text('normal', name);
}

function subscriptOf(pen: Pen, text: string): Box | undefined {
  const letter = /^\d+$/.test(text) ? text : letterOf(text);
  if (letter) return symbol(pen, letter);
  return /^[A-Za-z][A-Za-z\d]*$/.test(text) ? pen.glyphs('normal', text) : undefined;
}

/** A nucleus with a subscript, which an exponent will stand above. */
export function subscripted(pen: Pen, nucleus: Box, subscript: Box, first: Edge, last: Edge): Piece {
  const piece = new Piece(pen.noad('ord', nucleus, subscript), precedence.atom, first, last);
  piece.raise = (exponent) =>
    new Piece(pen.noad('ord', nucleus, subscript, exponent), precedence.power, first, last);
  return piece;
}

function simple(piece: Piece): Piece {
  piece.simple = true;
  return piece;
}

export function variable(pen: Pen, name: string): Piece {
  if (RESERVED.has(name)) {
    const edge = name.length === 1 ? 'letter' : 'word';
    return simple(new Piece(pen.glyphs('italic', name), precedence.atom, edge, edge));
  }
  if (TAKEN_LETTER.test(name)) return word(pen, name);
  const split = name.length > 2 ? name.indexOf('_') : -1;
  const letter = letterOf(split < 0 ? name : name.slice(0, split));
  if (letter) {
    const last = CALLABLE.has(letter) ? 'callable' : 'letter';
    if (split < 0) return simple(new Piece(symbol(pen, letter), precedence.atom, 'letter', last));
    const subscript = subscriptOf(pen, name.slice(split + 1));
    if (subscript) return simple(subscripted(pen, symbol(pen, letter), subscript, 'letter', last));
  }
  return new Piece(upright(pen, name), precedence.atom, 'word', 'word');
}

export function operatorName(pen: Pen, name: string, subscript?: Box): Box {
  return pen.noad('op', /^[A-Za-z]$/.test(name) ? symbol(pen, name) : upright(pen, name), subscript);
}

/** The name of a function that the vocabulary lacks, ready for its bracket. */
export function functionName(pen: Pen, name: string): Box {
  if (/^[fgh](?:_[A-Za-z\d]+)?$/.test(name)) return variable(pen, name).body;
  if (RESERVED.has(name) || SPECIAL_FUNCTIONS.has(name)) return pen.noad('op', pen.glyphs('italic', name));
  const letter = namedLetters.get(name);
  return letter ? pen.noad('op', symbol(pen, letter)) : operatorName(pen, name);
}

const sign = (text: string) => (pen: Pen) => symbol(pen, text);
const roman = (text: string) => (pen: Pen) => pen.glyphs('normal', text);
const blackboard = (text: string) => (pen: Pen) => pen.glyphs('double-struck', text);

const CONSTANTS = new Map<string, (pen: Pen) => Box>(
  Object.entries({
    Pi: sign('π'),
    ENatLog: roman('e'),
    IComplex: roman('i'),
    Tau: roman('τ'),
    EulerGamma: roman('γ'),
    GoldenRatio: roman('φ'),
    CatalanConstant: roman('G'),
    Infinity: sign('∞'),
    ComplexInfinity: (pen: Pen) => pen.accent('over', symbol(pen, '∞'), '~'),
    EmptySet: sign('∅'),
    NaturalNumbers: blackboard('N'),
    Integers: blackboard('Z'),
    RationalNumbers: blackboard('Q'),
    RealNumbers: blackboard('R'),
    ComplexNumbers: blackboard('C'),
    PrimeNumbers: blackboard('P'),
  }),
);

export function word(pen: Pen, text: string): Piece {
  return new Piece(upright(pen, text), precedence.atom, 'word', 'word');
}

export function constant(pen: Pen, name: string): Piece {
  const box = CONSTANTS.get(name)?.(pen);
  if (!box) return word(pen, name === 'NotANumber' ? 'NaN' : name);
  return simple(new Piece(box, precedence.atom, 'letter', 'letter'));
}
