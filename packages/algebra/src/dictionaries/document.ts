/** What both readers do with a document: find the formulas, parse their elements, and resolve references. */
import { MathBusError, Node, type ReadOptions } from '@mathbus/core';
import {
  decodeText,
  foldTree,
  positionAt,
  quote,
  readXml,
  syntaxError,
  type XmlElement,
  type XmlReading,
} from '@mathbus/core/adapter';
import { decodeHTMLStrict } from 'entities/decode';
import { SaxesParser } from 'saxes';
import { leaf, MathObject } from './object.js';
import { GENERATED_ID } from './serialize.js';

/** How the elements of one encoding become objects. */
export interface Grammar {
  /** The elements below this one that are parsed before it. */
  children(element: XmlElement): readonly XmlElement[];
  build(element: XmlElement, children: MathObject[]): MathObject;
}

export class Document {
  readonly text: string;
  /** Objects by id, from the formulas before this one. */
  readonly #earlier = new Map<string, MathObject>();

  constructor(
    input: string | Uint8Array,
    readonly options: ReadOptions | undefined,
  ) {
    this.text = decodeText(input, options);
  }

  elements(pick: XmlReading['pick']): Iterable<XmlElement> {
    return readXml(this.text, { Parser: SaxesParser, decodeEntity: decodeHTMLStrict, pick }, this.options);
  }

  /** The error, placed at an offset unless it has a place already. */
  placed(error: unknown, offset: number): unknown {
    if (!(error instanceof MathBusError) || error.position) return error;
    return error.at({ position: positionAt(this.text, offset) });
  }

  /** The objects in an element that holds a formula, with each reference replaced by its target. */
  parse(container: XmlElement, grammar: Grammar): MathObject[] {
    // Null marks an id that is used twice.
    const ids = new Map<string, MathObject | null>();
    let hasReferences = false;
    let current = container;
    const children = (element: XmlElement): readonly XmlElement[] => grammar.children((current = element));
    const visit = (element: XmlElement, below: MathObject[]): MathObject => {
      const object = grammar.build((current = element), below);
      object.offset = element.offset;
      hasReferences ||= object.kind === 'reference';
      const id = element.attributes['id'] ?? element.attributes['xml:id'];
      if (id !== undefined) ids.set(id, ids.has(id) ? null : object);
      return object;
    };
    let roots: MathObject[];
    try {
      roots = childElements(container).map((root) =>
        foldTree(root, { children, mayRecur: () => false }, visit),
      );
    } catch (error) {
      throw this.placed(error, current.offset);
    }
    if (hasReferences) this.#resolve(roots, ids);
    for (const [id, object] of ids) if (object && !GENERATED_ID.test(id)) this.#earlier.set(id, object);
    return roots;
  }

  #resolve(roots: MathObject[], ids: Map<string, MathObject | null>): void {
    const seen = new Set<MathObject>();
    const lists = [roots];
    for (let list = lists.pop(); list; list = lists.pop()) {
      for (const [i, object] of list.entries()) {
        if (object.kind === 'reference') list[i] = this.#targetOf(object, ids);
        else if (object.children.length > 0 && !seen.has(object)) {
          seen.add(object);
          lists.push(object.children);
        }
      }
    }
  }

  #targetOf(reference: MathObject, ids: Map<string, MathObject | null>): MathObject {
    const followed = new Set<string>();
    const fail = (reason: string, code?: string): MathBusError =>
      syntaxError(this.text, reference.offset, reason, code);
    let target = reference;
    while (target.kind === 'reference') {
      const id = target.key.slice(1);
      if (followed.has(id)) throw fail(`the reference to ${quote(id)} leads back to itself`, 'cycle');
      followed.add(id);
      const next = ids.has(id) ? ids.get(id) : this.#earlier.get(id);
      if (!next) throw fail(`${next === null ? 'more than one' : 'no'} element has the id ${quote(id)}`);
      if (GENERATED_ID.test(id) && next.markup?.has('id')) {
        const rest = [...next.markup].filter(([name]) => name !== 'id');
        next.markup = rest.length > 0 ? new Map(rest) : undefined;
      }
      target = next;
    }
    for (const id of followed) ids.set(id, target);
    return target;
  }
}

/** A reference to an id, or a leaf for one to something outside the document, which is never fetched. */
export function referenceTo(href: string): MathObject {
  if (href.startsWith('#')) return new MathObject('reference', undefined, href);
  return leaf(Node.of('Reference', Node.string(href)));
}

/** An error in the element that is being parsed. */
export function malformed(reason: string): MathBusError {
  return new MathBusError('syntax', reason);
}

export function tagOf(element: XmlElement): string {
  return `<${element.name.slice(0, 60)}>`;
}

/** The children of an element that may hold no text. */
export function childElements(element: XmlElement): XmlElement[] {
  const elements: XmlElement[] = [];
  for (const child of element.children) {
    if (typeof child !== 'string') elements.push(child);
    else if (child.trim() !== '')
      throw malformed(`${tagOf(element)} cannot hold the text ${quote(child.trim())}`);
  }
  return elements;
}

/** The text of an element that may hold nothing else. */
export function textOf(element: XmlElement): string {
  const inner = element.children.find((child) => typeof child !== 'string');
  if (inner) throw malformed(`${tagOf(element)} holds only text, not ${tagOf(inner)}`);
  return (element.children[0] as string | undefined) ?? '';
}

export function requiredAttribute(element: XmlElement, name: string): string {
  const value = element.attributes[name];
  if (value === undefined) throw malformed(`${tagOf(element)} needs the attribute ${name}`);
  return value;
}
