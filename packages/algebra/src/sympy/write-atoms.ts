/** Numbers, names and constants. Their subterms are not written as terms. */
import type { Node, WriteOptions } from '@mathbus/core';
import { fractionOf, numeral } from '@mathbus/core/adapter';
import { declarationOf, systemName } from '@mathbus/core/vocabulary';
import { atom, call, HAS_FLOAT, HAS_SYMBOL, type Code, type Sort } from '../python-syntax/code.js';
import { MAX_DIGITS, stringLiteral } from '../python-syntax/literals.js';
import type { Operands } from '../python-syntax/operands.js';
import { integer } from '../python-syntax/write.js';
import { BUILT_INS, OWN_CONSTANTS } from './builtins.js';
import { CONSTANTS } from './functions.js';
import { ASSUMPTION_NAMES, ASSUMPTIONS, isPlainName, OWN } from './names.js';

/** A node that is being written. `isLowered` says that the term has been put into SymPy's own words. */
export type At = Operands<Code, WriteOptions & { readonly isLowered?: boolean }>;
export type Handlers = Record<string, (at: At) => Code>;

const CONSTANT_NAMES = new Map(CONSTANTS.map(([constant, name]) => [constant, name]));

export const ATOMS: Handlers = {
  Rational(at) {
    const [top, bottom] = fractionOf(at.term)!;
    return call('Rational', [integer(top, at.writing), integer(bottom, at.writing)]);
  },
  Decimal({ term }) {
    const [text, exponent] = [numeral(term), term.child(2).numberValue()];
    if (exponent < 0 || text.length + exponent <= MAX_DIGITS) return atom(text, 'number', HAS_FLOAT);
    // Without a precision, SymPy would multiply the exponent out and run into Python's limit.
    return float(text, String(Math.max(15, text.indexOf('e'))));
  },
  IEEEFloat({ term }) {
    const [text, value] = [numeral(term), term.floatValue()];
    if (!Number.isFinite(value)) return atom(Number.isNaN(value) ? 'nan' : value > 0 ? 'oo' : '-oo');
    // SymPy gives a literal of more than 15 digits more than 53 bits, and so another value.
    if (Math.abs(value) >= 1e15 || Number(value.toPrecision(15)) !== value)
      return float(text, 'precision=53');
    return atom(/[.e]/.test(text) ? text : `${text}.0`, 'number', HAS_FLOAT);
  },
  AlgConstant(at) {
    const key = at.term.identifier(1);
    const name = CONSTANT_NAMES.get(key) ?? at.refuse(`the constant ${key.slice(0, 60)}`);
    return atom(name, declarationOf(key)!.gives === 'set' ? 'set' : 'number');
  },
  DictionarySymbol: (at) => ownConstant(at.term) ?? at.refuse(),
  // The parts of a variable are the sizes in its shape.
  AlgVariable(at) {
    if (at.parts.length > 0) return call('MatrixSymbol', [nameOf(at.term), ...at.numbers()], 'matrix');
    return ownConstant(at.term) ?? named('Symbol', at.term, at);
  },
};

/** The name of a symbol that claims to be SymPy's own. */
export function claimedName(term: Node): string | undefined {
  const isStored = term.labelName() === 'AlgVariable' && term.findAttribute(OWN);
  return isStored ? term.identifier(1) : systemName(term, 'sympy');
}

function ownConstant(term: Node): Code | undefined {
  const name = claimedName(term);
  return name && OWN_CONSTANTS.includes(name) ? atom(name, BUILT_INS.get(name) as Sort) : undefined;
}

/** A variable, in a way that neither SymPy nor Python takes for a name of its own. */
export function named(maker: 'Symbol' | 'Function', term: Node, at: At): Code {
  const assumptions = term.findAttribute(ASSUMPTIONS);
  if (!assumptions && isPlainName(term.identifier(1)))
    return atom(term.identifier(1), 'variable', HAS_SYMBOL);
  const keywords = (assumptions?.children() ?? []).map((value, i) => {
    const [keyword, truth] = [assumptions!.identifier(2 * i + 1), value.labelName()];
    const isSound = ASSUMPTION_NAMES.has(keyword) && (truth === 'True' || truth === 'False');
    return isSound ? `${keyword}=${truth}` : at.refuse(`the assumption ${keyword.slice(0, 60)}`);
  });
  return call(maker, [nameOf(term), ...[...new Set(keywords)].map((keyword) => atom(keyword))], 'variable');
}

export const nameOf = (variable: Node): Code =>
  atom(stringLiteral(variable.identifier(1)), 'text', HAS_SYMBOL);

const float = (digits: string, precision: string): Code =>
  call('Float', [atom(`'${digits}'`), atom(precision)], 'number', HAS_FLOAT);
