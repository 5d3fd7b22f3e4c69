/** XML attributes that are looks: from elements, through terms, and back into tags. */
import { MathBusError, Node } from '@mathbus/core';
import { escapeXml, quote, type XmlElement } from '@mathbus/core/adapter';
import type { Markup, MathObject } from './object.js';

/** An element's attributes other than `meant`, with a declaration for each prefix that they use. */
export function markupOf(
  element: XmlElement,
  meant: readonly string[] = [],
): Map<string, string> | undefined {
  let markup: Map<string, string> | undefined;
  for (const name in element.attributes) {
    if (name === 'xmlns' || name.startsWith('xmlns:') || meant.includes(name)) continue;
    (markup ??= new Map()).set(name, element.attributes[name]!);
  }
  for (const [prefix, namespace] of element.attributeNamespaces ?? []) {
    if (prefix !== 'xml') markup?.set(`xmlns:${prefix}`, namespace);
  }
  return markup;
}

/** A `Record`, sorted because the order of attributes means nothing. */
export function markupToTerm(markup: Markup): Node {
  return Node.of(
    'Record',
    [...markup.keys()].sort().flatMap((name) => [name, Node.string(markup.get(name)!)]),
  );
}

function entriesOf(record: Node): [string, Node][] {
  return record.children().map((value, i) => [record.identifier(2 * i + 1), value]);
}

export function markupFromTerm(record: Node | undefined): Map<string, string> | undefined {
  return record && new Map(entriesOf(record).map(([name, value]) => [name, value.stringValue()]));
}

const NAME_START = String.raw`A-Z_a-z\xC0-\xD6\xD8-\xF6\xF8-\u02FF\u0370-\u037D\u037F-\u1FFF\u2070-\u218F\u2C00-\u2FEF\u3001-\uD7FF\uF900-\uFDCF\uFDF0-\uFFFD\u{10000}-\u{EFFFF}`;
const LOCAL_NAME = String.raw`[${NAME_START}][\u0300-\u036F${NAME_START}\d.\xB7\u203F\u2040-]*`;
const NAME = new RegExp(`^(?:${LOCAL_NAME}:)?${LOCAL_NAME}$`, 'u');

export function checkXmlName(name: string): string {
  if (NAME.test(name)) return name;
  throw new MathBusError('unsupported', `XML cannot hold the name ${quote(name)}`);
}

/** An attribute with the space before it. */
export function attribute(name: string, value: string): string {
  return ` ${name}="${escapeXml(value)}"`;
}

/** Markup as it goes in a tag, without the id, which is the serializer's to give, or what the caller writes. */
export function spellMarkup(markup: Markup | undefined, written: readonly string[] = []): string {
  let text = '';
  for (const [name, value] of markup ?? []) {
    if (name === 'id' || name === 'xmlns' || name.includes('#') || written.includes(name)) continue;
    text += attribute(checkXmlName(name), value);
  }
  return text;
}

/** The id of an element that nothing will refer to. */
export function spellId(markup: Markup | undefined): string {
  return markup?.has('id') ? attribute('id', markup.get('id')!) : '';
}

/** `spellId` and `spellMarkup` together. */
export function spellWrapper(markup: Markup | undefined): string {
  return spellId(markup) + spellMarkup(markup);
}

/** The markup of the objects that a rule used up between `root` and its parts, by their paths. */
export function innerMarkup(root: MathObject, parts: readonly MathObject[]): Node | undefined {
  // Most rules take all the arguments as they are.
  const isPlain = (child: MathObject, i: number): boolean =>
    i === 0 ? child.kind === 'symbol' && !child.markup : child === parts[i - 1];
  if (root.children.every(isPlain)) return undefined;
  const stops = new Set(parts);
  const found: (string | Node)[] = [];
  // A rule is only a few levels deep.
  const visit = (object: MathObject, path: string): void => {
    for (const [i, child] of object.children.entries()) {
      if (stops.has(child)) continue;
      if (child.markup) found.push(`${path}${i}`, markupToTerm(child.markup));
      visit(child, `${path}${i}.`);
    }
  };
  visit(root, '');
  return found.length > 0 ? Node.of('Record', found) : undefined;
}

/** Puts back what `innerMarkup` found, on copies, as the objects may be shared. */
export function restoreInnerMarkup(root: MathObject, record: Node): void {
  const copies = new Set<MathObject>();
  for (const [path, markup] of entriesOf(record)) {
    let object: MathObject | undefined = root;
    for (const index of path.split('.', 8).map(Number)) {
      const siblings: MathObject[] = object?.children ?? [];
      object = siblings[index];
      if (object && !copies.has(object)) copies.add((object = siblings[index] = object.copy()));
    }
    if (object) object.markup = markupFromTerm(markup);
  }
}
