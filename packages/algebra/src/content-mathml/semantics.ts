/** `semantics`, which is an attribution, in both directions. */
import type { Limits } from '@mathbus/core';
import type { XmlElement } from '@mathbus/core/adapter';
import { childElements, malformed, tagOf } from '../dictionaries/document.js';
import { foreignObject, spellEncoding, spellForeign } from '../dictionaries/foreign.js';
import { attribute, markupOf, spellId, spellMarkup } from '../dictionaries/markup.js';
import { leaf, MathObject, symbol } from '../dictionaries/object.js';
import type { Place } from '../dictionaries/serialize.js';
import { chunks } from '../dictionaries/structures.js';
import { addressOf, DEFAULT_KEY, NAMESPACE, symbolAt } from './symbols.js';

const PRESENTATION =
  /^m(i|n|o|s|text|space|glyph|row|frac|sqrt|root|style|error|padded|phantom|fenced|enclose|sub|sup|subsup|under|over|underover|multiscripts|table|action|stack|longdiv)$/;

export function isPresentation(element: XmlElement): boolean {
  return PRESENTATION.test(element.name);
}

/** The one element in an annotation that holds Content MathML. */
function contentIn(annotation: XmlElement): XmlElement | undefined {
  const encoding = annotation.attributes['encoding'] ?? '';
  if (annotation.name !== 'annotation-xml' || !/^(application\/)?mathml-content(\+xml)?$/i.test(encoding))
    return undefined;
  const [only, extra] = childElements(annotation);
  const inner = only?.name === 'math' ? childElements(only) : [only];
  return extra || inner.length > 1 ? undefined : inner[0];
}

function keyOf({ attributes: { cd, name, definitionURL } }: XmlElement): MathObject | undefined {
  if (cd === undefined && name === undefined && definitionURL === undefined) return undefined;
  const dictionary = cd ?? (definitionURL === undefined ? 'mathmlkeys' : undefined);
  return symbolAt(definitionURL, dictionary, name ?? 'alternate-representation');
}

/** In parallel markup that shows its presentation first, the meaning is in one of the annotations. */
function takeApart(element: XmlElement): {
  subject: XmlElement;
  shown?: XmlElement;
  annotations: XmlElement[];
} {
  const [first, ...annotations] = childElements(element);
  const stray = annotations.find(({ name }) => name !== 'annotation' && name !== 'annotation-xml');
  if (!first || stray)
    throw malformed(
      `<semantics> holds a formula and then annotations${stray ? `, not ${tagOf(stray)}` : ''}`,
    );
  const meaning = isPresentation(first) ? annotations.find(contentIn) : undefined;
  if (!meaning) return { subject: first, annotations };
  return {
    subject: contentIn(meaning)!,
    shown: first,
    annotations: annotations.filter((other) => other !== meaning),
  };
}

/** An annotation that names its key and holds Content MathML has a term as its value. */
const valueIn = (annotation: XmlElement): XmlElement | undefined =>
  keyOf(annotation) && contentIn(annotation);

/** The elements to parse before `readSemantics`. */
export function formulasInSemantics(element: XmlElement): XmlElement[] {
  const { subject, annotations } = takeApart(element);
  return [subject, ...annotations.flatMap((annotation) => valueIn(annotation) ?? [])];
}

const MEANT = ['cd', 'name', 'definitionURL', 'encoding'];

export function readSemantics(element: XmlElement, formulas: MathObject[]): MathObject {
  const { shown, annotations } = takeApart(element);
  const children = [formulas[0]!];
  if (shown) children.push(symbol(DEFAULT_KEY), leaf(foreignObject('MathML-Presentation', [shown])));
  let next = 1;
  for (const annotation of annotations) {
    children.push(keyOf(annotation) ?? symbol(DEFAULT_KEY));
    if (valueIn(annotation)) children.push(formulas[next++]!);
    else {
      children.push(leaf(foreignObject(annotation.attributes['encoding'], annotation.children)));
      children.at(-1)!.markup = markupOf(annotation, MEANT);
    }
  }
  return children.length === 1 ? children[0]! : new MathObject('attribution', children);
}

/** The annotations of an attribution. */
export function spellAnnotations({ children }: MathObject, limits: Limits | undefined): (string | Place)[] {
  return chunks(children.slice(1), 2).flatMap(([key, value]): (string | Place)[] => {
    const { cd, url } = addressOf(key!.symbol!);
    const names =
      (url === undefined || cd !== undefined ? attribute('cd', cd ?? '') : '') +
      attribute('name', key!.symbol!.name) +
      (url === undefined ? '' : attribute('definitionURL', url));
    const { term, markup } = value!;
    if (term?.labelName() !== 'ForeignObject') {
      return [`<annotation-xml${names} encoding="MathML-Content">`, { object: value! }, '</annotation-xml>'];
    }
    const tag = term.children().some((child) => child.labelName() === 'XmlElement')
      ? 'annotation-xml'
      : 'annotation';
    const attributes =
      spellId(markup) +
      (key!.key === DEFAULT_KEY ? '' : names) +
      spellEncoding(term) +
      spellMarkup(markup, MEANT);
    return [`<${tag}${attributes}>${spellForeign(term, NAMESPACE, limits)}</${tag}>`];
  });
}
