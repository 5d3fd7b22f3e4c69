/** The names in `ci` and `csymbol`, which may be written in Presentation MathML. */
import { foldTree, type XmlElement } from '@mathbus/core/adapter';
import { malformed, tagOf } from '../dictionaries/document.js';

type Content = XmlElement | string;

/** Holds a `Tuple` of a variable's name and the `ForeignObject` that it was written as. */
export const PRESENTATION = 'content-mathml.presentation';

/** The key of a `csymbol`'s text in its markup, where that is not its name. */
export const TEXT = '#text';

const CONTENT = {
  children: (item: Content): readonly Content[] => (typeof item === 'string' ? [] : item.children),
  mayRecur: (): boolean => false,
};

/** Without XML's white space at either end. */
export function trimmed(text: string): string {
  let [start, end] = [0, text.length];
  while (start < end && ' \t\n\r'.includes(text[start]!)) start++;
  while (start < end && ' \t\n\r'.includes(text[end - 1]!)) end--;
  return text.slice(start, end);
}

/** The text in content that may hold only the `allowed` elements. */
export function plainText(content: Content, allowed: RegExp): string {
  return foldTree<Content, string>(content, CONTENT, (item, parts) => {
    if (typeof item === 'string') return item;
    if (!allowed.test(item.name)) throw malformed(`${tagOf(item)} cannot stand in a number`);
    return parts.reduce((text, part) => text + part, '');
  });
}

const SCRIPTS = new Map([
  ['msub', '_'],
  ['msup', '^'],
  ['msubsup', '_^'],
]);

/** A name as text: `x_1` for a subscript. Layouts that differ give names that differ. */
export function nameIn(element: XmlElement): string {
  const [first = '', second] = element.children;
  if (typeof first === 'string' && second === undefined) return trimmed(first);
  return foldTree<Content, string>(element, CONTENT, (item, all) => {
    if (typeof item === 'string') return trimmed(item);
    const parts = all.filter((part) => part !== '');
    const join = (between: (i: number) => string): string =>
      parts.reduce((text, part, i) => text + (i > 0 ? between(i) : '') + part, '');
    const scripts = SCRIPTS.get(item.name);
    if (scripts?.length === parts.length - 1) return join((i) => scripts[i - 1]!);
    if (item !== element && !/^(m[inos]|mtext|mrow|mstyle)$/.test(item.name))
      return `${item.name}(${join(() => ',')})`;
    const variant = item.attributes['mathvariant'] ?? 'normal';
    return /^(normal|italic)$/.test(variant) ? join(() => '') : `${variant}(${join(() => '')})`;
  });
}
