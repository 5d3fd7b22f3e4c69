/** The constants. Those that are letters are upright, so that no variable looks the same. */
import { parseNumeral } from '@mathbus/core/adapter';
import type { Pen } from '../boxes/pen.js';
import { variable, word } from './names.js';
import { Piece, precedence, symbol, type Box, type Rule } from './piece.js';

const sign = (text: string) => (pen: Pen) => symbol(pen, text);
const roman = (text: string) => (pen: Pen) => pen.glyphs('normal', text);
/** Publishers set letters upright for their looks, so the noad says that this one is meant. */
const marked = (text: string) => (pen: Pen) => pen.noad('ord', pen.glyphs('normal', text));
const blackboard = (text: string) => (pen: Pen) => pen.glyphs('double-struck', text);

const CONSTANTS = new Map<string, (pen: Pen) => Box>(
  Object.entries({
    Pi: sign('π'),
    ENatLog: roman('e'),
    IComplex: roman('i'),
    Tau: marked('τ'),
    EulerGamma: marked('γ'),
    GoldenRatio: marked('φ'),
    CatalanConstant: marked('G'),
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

export function constant(pen: Pen, name: string): Piece {
  if (name === 'AngularDegree')
    return new Piece(
      pen.noad('ord', symbol(pen, '1'), undefined, symbol(pen, '∘')),
      precedence.power,
      'digit',
      'word',
    );
  if (name === 'SimulationTime') return variable(pen, 'time');
  const box = CONSTANTS.get(name)?.(pen);
  if (!box) return word(pen, name === 'NotANumber' ? 'NaN' : name);
  const piece = new Piece(box, precedence.atom, 'letter', 'letter');
  piece.simple = true;
  return piece;
}

/** Asking the vocabulary for this would bring all its definitions into a page that only typesets. */
const AVOGADRO = '6.02214179e23';

export const constants: Rule = {
  // SBML fixes a value that is not today's, so the usual symbol would say another number.
  operands: (term) => (term.identifier(1) === 'AvogadroConstant' ? [parseNumeral(AVOGADRO)] : []),
  draw: (pen, [value], term) => value ?? constant(pen, term.identifier(1)),
};
