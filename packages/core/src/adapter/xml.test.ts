import { SaxesParser } from 'saxes';
import { describe, expect, it } from 'vitest';
import type { Limits } from '../limits.js';
import { readXml, type XmlElement } from './xml.js';

const reading = {
  Parser: SaxesParser,
  decodeEntity: (reference: string) => ({ '&alpha;': 'α', '&lt;': '<' })[reference] ?? reference,
  pick: (element: XmlElement) => element.name === 'a',
};
const read = (text: string, limits?: Limits): XmlElement[] => [...readXml(text, reading, limits)];

describe('readXml', () => {
  it('gives the picked elements, with namespaces, offsets and joined text', () => {
    const text =
      '<r xmlns="u" xmlns:p="v"><a p:k="&lt;">&alpha;<!-- c --><![CDATA[&]]><p:b xmlns:p="w"/><p:b/></a></r>';
    expect(read(text)).toMatchObject([
      {
        namespace: 'u',
        offset: 25,
        attributes: { 'p:k': '<' },
        attributeNamespaces: new Map([['p', 'v']]),
        children: ['α&', { namespace: 'w', prefix: 'p', name: 'b' }, { namespace: 'v' }],
      },
    ]);
  });

  it('reads documents one after another, each with its own declaration', () => {
    const text = '\n<?xml version="1.0"?><a/>\n<?xml version="1.0"?><r><a/></r><a/><!-- end -->\n';
    expect(read(text).map(({ offset }) => offset)).toEqual([22, 51, 59]);
    expect(read(' ')).toEqual([]);
  });

  it('gives what was complete before a fault', () => {
    const elements = readXml('<r><a/><a></b></r>', reading);
    expect(elements.next().value).toMatchObject({ offset: 3 });
    expect(() => elements.next()).toThrow('"</b>" does not match');
  });

  it('expands entities that the document declares as text', () => {
    expect(read('<!DOCTYPE a [<!ENTITY x "&alpha;b"><!ENTITY y "&x;&x;">]><a>&y;</a>')[0]!.children).toEqual([
      'αbαb',
    ]);
  });

  it('takes 100,000 levels', { timeout: 60_000 }, () => {
    let depth = 0;
    let [element] = read(`<a xmlns="u">${'<b>'.repeat(100_000)}${'</b>'.repeat(100_000)}</a>`);
    for (; element!.children.length > 0; depth++) element = element!.children[0] as XmlElement;
    expect([depth, element!.namespace]).toEqual([100_000, 'u']);
  });

  const nested = Array.from({ length: 9 }, (_, i) => `<!ENTITY e${i + 1} "${`&e${i};`.repeat(10)}">`).join(
    '',
  );

  it.each([
    ['<a>\n<b>', 'truncated', 2, 4],
    ['<a/>\n x', 'syntax', 2, 2],
    ['<a k=1/>', 'syntax', 1, 6],
    ['<a>&constructor;</a>', 'syntax', 1, 4],
    ['<!DOCTYPE a [<!ENTITY x SYSTEM "x.txt">]>\n<a>&x;</a>', 'unsupported', 2, 4],
    ['<!DOCTYPE a [<!ENTITY x "&x;">]>\n<a>&x;</a>', 'limit', 2, 4],
    [`<!DOCTYPE a [<!ENTITY e0 "text">${nested}]>\n<a>&e9;</a>`, 'limit', 2, 4],
    ['<a><b/><b/><b/></a>', 'limit', 1, 12],
  ])('refuses %j', (text, code, line, column) => {
    expect(() => read(text, { maxNodes: 3 })).toThrow(
      expect.objectContaining({ code, position: expect.objectContaining({ line, column }) }),
    );
  });
});
