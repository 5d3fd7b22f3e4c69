/** `cn`, in both directions. */
import { Node, type Limits } from '@mathbus/core';
import {
  fractionOf,
  numeral,
  operands,
  parseNumeral,
  quote,
  rational,
  type XmlElement,
} from '@mathbus/core/adapter';
import { malformed } from '../dictionaries/document.js';
import { attribute, markupOf, spellMarkup } from '../dictionaries/markup.js';
import { basedNumber, parseDouble, parseHexDouble, spellDouble } from '../dictionaries/numerals.js';
import { apply, integer, leaf, symbol, type Markup, type MathObject } from '../dictionaries/object.js';
import type { Spelling } from '../dictionaries/serialize.js';
import { plainText } from './names.js';

interface Digits {
  readonly base: number;
  readonly limits: Limits | undefined;
}

function real(text: string, { base, limits }: Digits): Node {
  if (base === 10) return /^[+-]?(INF|NaN)$/i.test(text) ? double(text) : parseNumeral(text, limits);
  const value = basedNumber(text, base, limits);
  if (!value) throw malformed(`${quote(text)} is not a number in base ${base}`);
  return value;
}

function whole(text: string, digits: Digits): Node {
  const value = real(text, digits);
  if (value.labelName() !== 'LongInteger') throw malformed(`${quote(text)} is not an integer`);
  return value;
}

function double(text: string): Node {
  const value = parseDouble(text.replace(/inf$/i, 'INF').replace(/^[+-]?nan$/i, 'NaN'));
  if (value === undefined) throw malformed(`${quote(text)} is not a number`);
  return Node.float(value);
}

/** MathML 2's `type="constant"`, by the character that each entity stands for. */
const CONSTANTS = new Map([
  ['π', 'nums1.pi'],
  ['ⅇ', 'nums1.e'],
  ['ⅈ', 'nums1.i'],
  ['γ', 'nums1.gamma'],
  ['∞', 'nums1.infinity'],
  ['NaN', 'nums1.NaN'],
  ['true', 'logic1.true'],
  ['false', 'logic1.false'],
]);

type Reader = (digits: Digits, ...parts: string[]) => MathObject;

/** The readers by `type`. Those with three parameters take the two sides of a `<sep/>`. */
const TYPES = new Map<string, Reader>(
  Object.entries({
    integer: (digits, text) => leaf(whole(text, digits)),
    real: (digits, text) =>
      CONSTANTS.has(text) && text !== 'NaN' ? symbol(CONSTANTS.get(text)!) : leaf(real(text, digits)),
    double: (_, text) => leaf(double(text)),
    hexdouble(_, text) {
      const value = parseHexDouble(text.padStart(text ? 16 : 0, '0'));
      if (value === undefined) throw malformed(`${quote(text)} is not the 16 hexadecimal digits of a double`);
      return leaf(Node.float(value));
    },
    constant(_, text) {
      if (!CONSTANTS.has(text)) throw malformed(`${quote(text)} is not a known constant`);
      return symbol(CONSTANTS.get(text)!);
    },
    'e-notation'(digits, significand, exponent) {
      const power = whole(exponent, digits);
      if (digits.base === 10) return leaf(parseNumeral(`${significand}e${exponent}`, digits.limits));
      return apply('bigfloat1.bigfloat', [
        leaf(real(significand, digits)),
        integer(digits.base),
        leaf(power),
      ]);
    },
    rational(digits, numerator, denominator) {
      const [a, b] = [numerator, denominator].map((text) => whole(text, digits).integerValue());
      return b === 0n ? apply('arith1.divide', [integer(a!), integer(0)]) : leaf(rational(a!, b!));
    },
    'complex-cartesian': (digits, a, b) => leaf(Node.of('Complex', real(a, digits), real(b, digits))),
    'complex-polar': (digits, r, a) =>
      apply('complex1.complex_polar', [leaf(real(r, digits)), leaf(real(a, digits))]),
  } satisfies Record<string, Reader>),
);

export function readNumber(element: XmlElement, limits: Limits | undefined): MathObject {
  const parts = [''];
  for (const child of element.children) {
    if (typeof child !== 'string' && child.name === 'sep') parts.push('');
    else parts[parts.length - 1] += plainText(child, /^(mn|mi|mo|mrow)$/);
  }
  const type = element.attributes['type']?.trim() ?? 'real';
  const reader = TYPES.get(type);
  if (!reader) throw malformed(`${quote(type)} is not a type of <cn>`);
  if (parts.length !== reader.length - 1) {
    throw malformed(
      `<cn> of type ${type} has ${reader.length === 3 ? 'two parts, with' : 'one part, and no'} <sep/>`,
    );
  }
  const base = Number(element.attributes['base'] ?? 10);
  if (!Number.isInteger(base) || base < 2 || base > 36)
    throw malformed('the base of <cn> must be from 2 to 36');
  const object = reader({ base, limits }, ...parts.map((part) => part.trim().replaceAll('−', '-')));
  const isInteger = object.term?.labelName() === 'LongInteger';
  const markup = markupOf(element, isInteger && base !== 10 ? ['type'] : ['type', 'base']);
  // CellML, whose numbers all have units, does not allow type="integer".
  if (markup && isInteger && element.attributes['type'] !== undefined) markup.set('type', type);
  object.markup = markup;
  return object;
}

const EXACT = /^(LongInteger|Decimal)$/;

/** Whether `cn` can hold a number that is not an integer or a double. */
export function isNumeral(term: Node, strict: boolean): boolean {
  const label = term.labelName();
  if (label === 'Decimal') return !strict || !numeral(term).includes('e');
  if (strict) return false;
  return (
    label === 'Rational' ||
    (label === 'Complex' && operands(term, 2).every((part) => EXACT.test(part.labelName())))
  );
}

function typeAndText(term: Node, markup: Markup | undefined, strict: boolean): [type: string, text: string] {
  switch (term.labelName()) {
    case 'IEEEFloat':
      return ['double', spellDouble(term.floatValue())];
    case 'Rational':
      return ['rational', fractionOf(term)!.join('<sep/>')];
    case 'Complex':
      return ['complex-cartesian', term.children().map(numeral).join('<sep/>')];
    case 'Decimal': {
      const text = numeral(term);
      return text.includes('e') ? ['e-notation', text.replace('e', '<sep/>')] : [strict ? 'real' : '', text];
    }
    default: {
      const type = strict || !markup ? 'integer' : (markup.get('type') ?? '');
      return [/^(real|)$/.test(type) ? type : 'integer', numeral(term)];
    }
  }
}

export function spellNumber(term: Node, markup: Markup | undefined, strict: boolean): Spelling {
  const [type, text] = typeAndText(term, markup, strict);
  const base = Number(markup?.get('base'));
  const based =
    !strict && term.labelName() === 'LongInteger' && Number.isInteger(base) && base >= 2 && base <= 36;
  const attributes = (type && attribute('type', type)) + (based ? ` base="${base}"` : '');
  const digits = based ? term.integerValue().toString(base).toUpperCase() : text;
  return ['<cn', `${attributes}${spellMarkup(markup, ['type', 'base'])}>${digits}</cn>`];
}
