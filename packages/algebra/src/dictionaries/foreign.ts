/** Markup that a formula carries: `OMFOREIGN`, and MathML's annotations. */
import { MathBusError, Node, type Limits } from '@mathbus/core';
import { checkUnfolding, escapeXml, foldTree, operands, type XmlElement } from '@mathbus/core/adapter';
import { attribute, checkXmlName, markupFromTerm, markupOf, markupToTerm } from './markup.js';

type Content = XmlElement | string;

export function foreignObject(encoding: string | undefined, content: readonly Content[]): Node {
  const first = encoding === undefined ? Node.of('Null') : Node.string(encoding);
  return Node.of('ForeignObject', [first, ...content.map(contentToTerm)]);
}

function contentToTerm(root: Content): Node {
  return foldTree<Content, Node>(
    root,
    { children: (item) => (typeof item === 'string' ? [] : item.children), mayRecur: () => false },
    (item, content) => {
      if (typeof item === 'string') return Node.string(item);
      const markup = markupOf(item) ?? new Map<string, string>();
      // Values and text may use a prefix too, so every declaration stays.
      for (const name in item.attributes)
        if (name.startsWith('xmlns:')) markup.set(name, item.attributes[name]!);
      markup.delete(`xmlns:${item.prefix}`);
      const head = [Node.string(item.namespace), Node.string(item.name), markupToTerm(markup)];
      const term = Node.of('XmlElement', head.concat(content));
      const prefixed = item.prefix !== '' && item.namespace !== '';
      return prefixed ? term.setAttribute('Spelling', Node.string(`${item.prefix}:${item.name}`)) : term;
    },
  );
}

/** The `encoding` attribute of a `ForeignObject`, or nothing. */
export function spellEncoding(foreign: Node): string {
  const encoding = foreign.child(1);
  return encoding.labelName() === 'Null' ? '' : attribute('encoding', encoding.stringValue());
}

interface Closing {
  readonly tag: string;
  readonly shadowed: [declaration: string, namespace: string | undefined][];
}

/** The content of a `ForeignObject` as XML, inside an element whose default namespace is `outer`. */
export function spellForeign(foreign: Node, outer: string, limits?: Limits): string {
  checkUnfolding(foreign, limits);
  const scope = new Map<string, string | undefined>([['xmlns', outer]]);
  const pending: (Node | Closing)[] = foreign.children().slice(1).reverse();
  let text = '';
  for (let item = pending.pop(); item; item = pending.pop()) {
    if (!(item instanceof Node)) {
      text += `</${item.tag}>`;
      for (const [declaration, namespace] of item.shadowed) scope.set(declaration, namespace);
    } else if (item.labelName() === 'XmlElement') {
      const closing = { tag: tagOf(item), shadowed: [] };
      text += `<${closing.tag}${spellAttributes(item, closing, scope)}>`;
      pending.push(closing);
      for (const child of item.children().slice(3).reverse()) pending.push(child);
    } else text += escapeXml(item.stringValue());
  }
  return text;
}

function tagOf(element: Node): string {
  const [namespace, name] = operands(element, 3, Infinity)
    .slice(0, 2)
    .map((part) => part.stringValue());
  if (name!.includes(':')) {
    throw new MathBusError('invalid-term', 'the name of an XmlElement has no prefix', { term: element });
  }
  const spelling = element.findAttribute('Spelling')?.stringValue();
  return checkXmlName(namespace && spelling?.endsWith(`:${name}`) ? spelling : name!);
}

function spellAttributes(
  element: Node,
  { tag, shadowed }: Closing,
  scope: Map<string, string | undefined>,
): string {
  const markup = markupFromTerm(element.child(3))!;
  markup.set(tag.includes(':') ? `xmlns:${tag.split(':')[0]}` : 'xmlns', element.child(1).stringValue());
  let text = '';
  for (const [name, value] of markup) {
    if (name === 'xmlns' || name.startsWith('xmlns:')) {
      if (scope.get(name) === value) continue;
      shadowed.push([name, scope.get(name)]);
      scope.set(name, value);
    }
    text += attribute(checkXmlName(name), value);
  }
  return text;
}
