/** Terms to the XML encoding of the OpenMath 2.0 standard, on one line. */
import { MathBusError, type Limits, type Node, type WriteOptions } from '@mathbus/core';
import { escapeXml, numeral, quote } from '@mathbus/core/adapter';
import { spellEncoding, spellForeign } from '../dictionaries/foreign.js';
import { attribute, markupFromTerm, spellMarkup, spellWrapper } from '../dictionaries/markup.js';
import { spellBytes, spellDouble } from '../dictionaries/numerals.js';
import { OFFICIAL_BASE, type Markup, type MathObject } from '../dictionaries/object.js';
import {
  externalReference,
  serialize,
  type Place,
  type SharingOptions,
  type Spelling,
} from '../dictionaries/serialize.js';
import { DIGITS, parseFloatAttributes, parseInteger } from './numbers.js';
import { NAMESPACE, OBJECT_ATTRIBUTES } from './read.js';

const MEANT = ['name', 'cd', 'href', 'encoding', 'dec', 'hex'];

function element(name: string, attributes: string, markup: Markup | undefined, content = ''): Spelling {
  return [`<${name}`, attributes + spellMarkup(markup, MEANT) + (content ? `>${content}</${name}>` : '/>')];
}

const LEAVES: Record<string, (term: Node, markup: Markup | undefined, limits?: Limits) => Spelling> = {
  AlgVariable: (term, markup) => element('OMV', attribute('name', term.identifier(1)), markup),
  LongInteger(term, markup, limits) {
    const digits = markup?.get(DIGITS);
    const current =
      digits !== undefined && parseInteger(digits, limits)?.integerValue() === term.integerValue();
    return element('OMI', '', markup, current ? digits : numeral(term));
  },
  IEEEFloat(term, markup) {
    const [dec, hex] = [markup?.get('dec'), markup?.get('hex')];
    const current = Object.is(parseFloatAttributes(dec, hex), term.floatValue());
    if (!current) return element('OMF', attribute('dec', spellDouble(term.floatValue())), markup);
    return element('OMF', dec === undefined ? attribute('hex', hex!) : attribute('dec', dec), markup);
  },
  String: (term, markup) => element('OMSTR', '', markup, escapeXml(term.stringValue())),
  Uint8Array: (term, markup) => element('OMB', '', markup, spellBytes(term)),
  Reference: (term, markup) => element('OMR', attribute('href', externalReference(term)), markup),
  ForeignObject: (term, markup, limits) =>
    element('OMFOREIGN', spellEncoding(term), markup, spellForeign(term, NAMESPACE, limits)),
};

function spellSymbol({ symbol, markup }: MathObject, inherited: string | undefined): Spelling {
  const { dictionary, name, base } = symbol!;
  if (dictionary === '') {
    throw new MathBusError(
      'unsupported',
      `openmath cannot express the symbol ${quote(name)}, which has no dictionary`,
    );
  }
  const own = base !== inherited || markup?.has('cdbase') ? attribute('cdbase', base) : '';
  const names = attribute('cd', dictionary) + attribute('name', name);
  return ['<OMS', `${own}${names}${spellMarkup(markup, [...MEANT, 'cdbase'])}/>`];
}

/** The markup of the `OMBVAR` or `OMATP` inside an element. */
function wrapperMarkup(markup: Markup | undefined): Markup {
  const inner = [...(markup ?? [])].filter(([name]) => name.startsWith('#'));
  return new Map(inner.map(([name, value]) => [name.slice(1), value]));
}

function spell({ object, role, base: inherited }: Place, limits: Limits | undefined): Spelling {
  const { kind, children, markup, term } = object;
  if (term) return LEAVES[term.labelName()]!(term, markup, limits);
  if (kind === 'symbol') return spellSymbol(object, inherited);
  const base = markup?.get('cdbase')?.trim() ?? inherited;
  const attributes = `${spellMarkup(markup)}>`;
  if (kind === 'apply')
    return ['<OMA', attributes, ...children.map((object) => ({ object, base })), '</OMA>'];
  if (kind === 'error') {
    const places = children.map((object, i): Place => ({ object, base, role: i === 0 ? 'key' : 'value' }));
    return ['<OME', attributes, ...places, '</OME>'];
  }
  const wrapper = wrapperMarkup(markup);
  const innerBase = wrapper.get('cdbase')?.trim() ?? base;
  if (kind === 'bind') {
    const variables = children
      .slice(1, -1)
      .map((object): Place => ({ object, base: innerBase, role: 'variable' }));
    const [head, body] = [children[0]!, children.at(-1)!].map((object) => ({ object, base }));
    const start = `<OMBVAR${spellWrapper(wrapper)}>`;
    return ['<OMBIND', attributes, head!, start, ...variables, '</OMBVAR>', body!, '</OMBIND>'];
  }
  const pairs = children
    .slice(1)
    .map((object, i): Place => ({ object, base: innerBase, role: i % 2 ? 'value' : 'key' }));
  const subject: Place = { object: children[0]!, base, role: role === 'variable' ? role : undefined };
  return [
    '<OMATTR',
    `${attributes}<OMATP${spellWrapper(wrapper)}>`,
    ...pairs,
    '</OMATP>',
    subject,
    '</OMATTR>',
  ];
}

export function writeOpenMath(term: Node, options?: WriteOptions & SharingOptions): string {
  const markup = markupFromTerm(term.findAttribute(OBJECT_ATTRIBUTES));
  const body = serialize(
    term,
    {
      format: 'openmath',
      spell: (place) => spell(place, options),
      reference: (id) => `<OMR${attribute('href', `#${id}`)}/>`,
    },
    options,
    markup?.get('cdbase')?.trim() ?? OFFICIAL_BASE,
  );
  return `<OMOBJ xmlns="${NAMESPACE}"${spellWrapper(markup)}>${body}</OMOBJ>`;
}
