/** The XML encoding of the OpenMath 2.0 standard, to terms. */
import { Node, type Limits, type ReadOptions } from '@mathbus/core';
import { quote, syntaxError, type XmlElement } from '@mathbus/core/adapter';
import {
  childElements,
  Document,
  malformed,
  referenceTo,
  requiredAttribute,
  tagOf,
  textOf,
  type Grammar,
} from '../dictionaries/document.js';
import { foreignObject } from '../dictionaries/foreign.js';
import { markupOf, markupToTerm } from '../dictionaries/markup.js';
import { parseBytes, spellDouble } from '../dictionaries/numerals.js';
import {
  isVariable,
  leaf,
  MathObject,
  OFFICIAL_BASE,
  subjectOf,
  symbolNamed,
} from '../dictionaries/object.js';
import { toTerm } from '../dictionaries/to-term.js';
import { DIGITS, parseFloatAttributes, parseInteger } from './numbers.js';

export const NAMESPACE = 'http://www.openmath.org/OpenMath';

/** Holds the attributes of the `OMOBJ`, on the root of a term. */
export const OBJECT_ATTRIBUTES = 'openmath.object';

interface Context {
  readonly base: string;
  readonly limits: Limits | undefined;
}

type Handler = (element: XmlElement, children: MathObject[], context: Context) => MathObject;

function marked(object: MathObject, element: XmlElement, meant?: readonly string[]): MathObject {
  object.markup = markupOf(element, meant);
  return object;
}

/** The object with the attributes of its `OMBVAR` or `OMATP` too, each with a `#` before its name. */
function withWrapper(object: MathObject, wrapper: MathObject): MathObject {
  const inner = [...(wrapper.markup ?? [])].map(([name, value]) => [`#${name}`, value] as const);
  if (inner.length > 0) object.markup = new Map([...(object.markup ?? []), ...inner]);
  return object;
}

const isWrapper = (object: MathObject | undefined, name: string): object is MathObject =>
  object?.kind === 'element' && object.key === `#${name}`;

const wrapper: Handler = (element, children) =>
  marked(new MathObject('element', children, `#${element.name}`), element);

const TOKENS: Record<string, Handler> = {
  OMI(element, _, { limits }) {
    const digits = textOf(element).replace(/\s+/g, '');
    const value = parseInteger(digits, limits);
    if (!value) throw malformed(`${quote(digits)} is not an integer`);
    const object = marked(leaf(value), element);
    if (!/^(0|-?[1-9]\d*)$/.test(digits)) object.markup = new Map(object.markup).set(DIGITS, digits);
    return object;
  },
  OMSTR: (element) => marked(leaf(Node.string(textOf(element))), element),
  OMB: (element) => marked(leaf(parseBytes(textOf(element))), element),
  OMFOREIGN: (element) =>
    marked(leaf(foreignObject(element.attributes['encoding'], element.children)), element, ['encoding']),
};

const EMPTY: Record<string, Handler> = {
  OMF(element) {
    const { dec, hex } = element.attributes;
    const value = parseFloatAttributes(dec, hex);
    if (value === undefined)
      throw malformed('<OMF> needs either a decimal in dec or 16 hexadecimal digits in hex');
    return marked(leaf(Node.float(value)), element, dec === spellDouble(value) ? ['dec'] : []);
  },
  OMV: (element) =>
    marked(leaf(Node.of('AlgVariable', requiredAttribute(element, 'name'))), element, ['name']),
  OMS(element, _, { base }) {
    const [dictionary, name] = ['cd', 'name'].map((key) => requiredAttribute(element, key).trim());
    // The writer gives a symbol its own base wherever that is not the official one.
    const implicit = element.attributes['cdbase'] !== OFFICIAL_BASE;
    return marked(
      symbolNamed(dictionary!, name!, base),
      element,
      implicit ? ['cd', 'name', 'cdbase'] : ['cd', 'name'],
    );
  },
  OMR: (element) => marked(referenceTo(requiredAttribute(element, 'href')), element, ['href']),
};

const COMPOUNDS: Record<string, Handler> = {
  OMA(element, children) {
    if (children.length === 0) throw malformed('<OMA> needs something to apply');
    return marked(new MathObject('apply', children), element);
  },
  OME(element, children) {
    if (children[0]?.kind !== 'symbol') throw malformed('<OME> must start with <OMS>');
    return marked(new MathObject('error', children), element);
  },
  OMBIND(element, [head, variables, body, extra]) {
    if (!isWrapper(variables, 'OMBVAR') || !body || extra)
      throw malformed('<OMBIND> holds a binder, <OMBVAR> and a body');
    return withWrapper(
      marked(new MathObject('bind', [head!, ...variables.children, body]), element),
      variables,
    );
  },
  OMBVAR(element, children, context) {
    if (!children.map(subjectOf).every(isVariable)) throw malformed('<OMBVAR> holds only variables');
    return wrapper(element, children, context);
  },
  OMATTR(element, [pairs, subject, extra]) {
    if (!isWrapper(pairs, 'OMATP') || !subject || extra)
      throw malformed('<OMATTR> holds <OMATP> and one object');
    return withWrapper(marked(new MathObject('attribution', [subject, ...pairs.children]), element), pairs);
  },
  OMATP(element, children, context) {
    const paired =
      children.length % 2 === 0 && children.every((child, i) => i % 2 === 1 || child.kind === 'symbol');
    if (!paired || children.length === 0) throw malformed('<OMATP> holds pairs of an <OMS> and a value');
    return wrapper(element, children, context);
  },
};

const HANDLERS = new Map(Object.entries({ ...TOKENS, ...EMPTY, ...COMPOUNDS }));

function grammar(outerBase: string, limits: Limits | undefined): Grammar {
  // Elements are opened and built in nested order, so this is the base of each open one.
  const bases = [outerBase];
  return {
    children(element) {
      const { name, namespace } = element;
      if (!HANDLERS.has(name) || !isOurs(element)) {
        throw malformed(
          `${tagOf(element)}${HANDLERS.has(name) ? ` of ${quote(namespace)}` : ''} is not an OpenMath object`,
        );
      }
      bases.push(element.attributes['cdbase']?.trim() ?? bases.at(-1)!);
      if (name in TOKENS) return [];
      const children = childElements(element);
      if (name in EMPTY && children.length > 0) throw malformed(`${tagOf(element)} must be empty`);
      if (name !== 'OMATP' && name !== 'OME') refuseForeign(children);
      return children;
    },
    build: (element, children) =>
      HANDLERS.get(element.name)!(element, children, { base: bases.pop()!, limits }),
  };
}

function refuseForeign(children: XmlElement['children']): void {
  if (children.some((child) => typeof child !== 'string' && child.name === 'OMFOREIGN')) {
    throw malformed('<OMFOREIGN> belongs in <OMATP> or <OME>');
  }
}

/** OpenMath 1 had no namespace, so its objects have none or that of the document round them. */
function isOurs({ namespace, prefix }: XmlElement): boolean {
  return namespace === NAMESPACE || namespace === '' || prefix === '';
}

export function* readOpenMath(input: string | Uint8Array, options?: ReadOptions): Generator<Node> {
  const document = new Document(input, options);
  const pick = (element: XmlElement, depth: number): boolean =>
    isOurs(element) && (element.name === 'OMOBJ' || (depth === 0 && HANDLERS.has(element.name)));
  for (const element of document.elements(pick)) {
    const bare = element.name !== 'OMOBJ';
    const container = bare ? { ...element, children: [element] } : element;
    const base = container.attributes['cdbase']?.trim() ?? OFFICIAL_BASE;
    const [object, extra] = document.parse(container, grammar(base, options));
    if (!object || extra || object.term?.labelName() === 'ForeignObject') {
      throw syntaxError(document.text, element.offset, '<OMOBJ> holds one object');
    }
    const term = toTerm(object, document, 'openmath');
    const markup = bare ? undefined : markupOf(element);
    yield markup ? term.setAttribute(OBJECT_ATTRIBUTES, markupToTerm(markup)) : term;
  }
}
