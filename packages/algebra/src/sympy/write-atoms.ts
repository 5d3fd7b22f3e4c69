/** Numbers, names and constants. Their subterms are not written as terms. */
import type { Node } from '@mathbus/core';
import { checkLimit, fractionOf, numeral, operands, unsupported } from '@mathbus/core/adapter';
import {
  atom,
  call,
  HAS_FLOAT,
  HAS_SYMBOL,
  joined,
  PRODUCT,
  UNARY,
  type Code,
  type Handler,
  type Writing,
} from './code.js';
import { isAssumption, isPlainName, stringLiteral } from './names.js';
import { ASSUMPTIONS, CONSTANTS, OWN, OWN_CONSTANTS, OWN_FUNCTIONS, SHAPE } from './symbols.js';

/** Python refuses to convert more than 4,300 decimal digits to an integer. It has no such limit on hexadecimal. */
const MAX_DIGITS = 4000;
const TOO_LONG = 10n ** BigInt(MAX_DIGITS);

const CONSTANT_CODE = new Map<string, Code>([
  ...CONSTANTS.map(([constant, name, sort]) => [constant, atom(name, sort)] as const),
  ['Tau', joined([atom('2'), atom('pi')], '*', 'number', PRODUCT)],
]);

export const ATOMS: Record<string, Handler> = {
  True: () => atom('True', 'boolean'),
  False: () => atom('False', 'boolean'),
  Null: () => atom('None', 'text'),
  String: (term) => atom(stringLiteral(term.stringValue()), 'text'),
  LongInteger: (term, _, writing) =>
    Number.isSafeInteger(term.numberValue()) ? signed(numeral(term)) : integer(term.integerValue(), writing),
  Rational: (term, _, writing) =>
    call(
      'Rational',
      fractionOf(term)!.map((part) => integer(part, writing)),
    ),
  Decimal(term) {
    const text = numeral(term);
    const exponent = operands(term, 2)[1]!.numberValue();
    if (exponent < 0 || text.length + exponent <= MAX_DIGITS) return signed(text, HAS_FLOAT);
    // Without a precision, SymPy would multiply the exponent out and run into Python's limit.
    const digits = Math.max(15, text.indexOf('e'));
    return call('Float', [atom(`'${text}'`, 'text', HAS_FLOAT), atom(String(digits))]);
  },
  IEEEFloat(term) {
    const value = term.floatValue();
    if (Number.isNaN(value)) return atom('nan');
    if (!Number.isFinite(value)) return signed(value > 0 ? 'oo' : '-oo');
    const text = numeral(term);
    // SymPy gives a literal of more than 15 digits more than 53 bits, and so another value.
    const isShort = Math.abs(value) < 1e15 && Number(value.toPrecision(15)) === value + 0;
    if (isShort) return signed(/[.e]/.test(text) ? text : `${text}.0`, HAS_FLOAT);
    return call('Float', [atom(`'${text}'`, 'text', HAS_FLOAT), atom('precision=53')]);
  },
  AlgConstant(term) {
    const code = CONSTANT_CODE.get(term.identifier(1));
    if (code) return code;
    throw unsupported('sympy', term, `the constant ${term.identifier(1).slice(0, 60)}`);
  },
  AlgVariable(term) {
    const name = term.identifier(1);
    const sort = term.findAttribute(OWN) && OWN_CONSTANTS.get(name);
    if (sort) return atom(name, sort);
    const shape = term.findAttribute(SHAPE);
    if (!shape) return named('Symbol', term);
    return call('MatrixSymbol', [nameOf(term), ...operands(shape, 2).map(size)], 'matrix');
  },
};

/** A variable as the head of a call. The sort is that of the call's result. */
export function functionName(term: Node): Code {
  const name = term.identifier(1);
  const sort = term.findAttribute(OWN) && OWN_FUNCTIONS.get(name);
  return sort ? atom(name, sort) : { ...named('Function', term), sort: 'number' };
}

function named(maker: 'Symbol' | 'Function', term: Node): Code {
  const name = term.identifier(1);
  const assumptions = term.findAttribute(ASSUMPTIONS);
  if (!assumptions && isPlainName(name)) return atom(name, 'symbol', HAS_SYMBOL);
  const keywords = (assumptions?.children() ?? []).map((value, i) => {
    const [keyword, truth] = [assumptions!.identifier(2 * i + 1), value.labelName()];
    if (isAssumption(keyword) && (truth === 'True' || truth === 'False')) return `${keyword}=${truth}`;
    throw unsupported('sympy', term, `the assumption ${keyword.slice(0, 60)}`);
  });
  return call(maker, [nameOf(term), ...[...new Set(keywords)].map((keyword) => atom(keyword))], 'symbol');
}

function nameOf(variable: Node): Code {
  return atom(stringLiteral(variable.identifier(1)), 'text', HAS_SYMBOL);
}

function size(term: Node): Code {
  if (term.labelName() === 'AlgVariable') return named('Symbol', term);
  if (term.labelName() === 'LongInteger') return signed(numeral(term));
  throw unsupported('sympy', term, `a MatrixSymbol whose size is ${term.labelName()}`);
}

function integer(value: bigint, { options }: Writing): Code {
  const magnitude = value < 0n ? -value : value;
  if (magnitude < TOO_LONG) return signed(String(value));
  const digits = magnitude.toString(16);
  checkLimit(options, 'maxIntegerDigits', Math.floor(digits.length * Math.log10(16)));
  return signed(`${value < 0n ? '-' : ''}0x${digits}`);
}

function signed(text: string, marks = 0): Code {
  const code = atom(text, 'number', marks);
  return text.startsWith('-') ? { ...code, precedence: UNARY } : code;
}
