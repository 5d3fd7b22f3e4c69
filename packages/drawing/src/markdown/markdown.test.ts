import { Node, type Reader } from '@mathbus/core';
import { describe, expect, it } from 'vitest';
import { latex } from '../latex/index.js';
import { loadMarkdown } from './index.js';

const r = String.raw;
const markdown = await loadMarkdown();
const tex: Reader = {
  name: 'source',
  extensions: [],
  read: (text) => Node.string(String(text).replace(/\s+/g, ' ').trim()),
};
const sources = (text: string): string[] =>
  Array.from(markdown.readAll(text, { tex }), (term) => term.stringValue());

describe('markdown', () => {
  it.each<[string, string[]]>([
    [r`$a$, $$b$$, \(c\), \[d\], $e$$f$ and $ g^2 $`, ['a', 'b', 'c', 'd', 'e', 'f', 'g^2']],
    ['```math\na\n```\n\n~~~ math\nb\n~~~\n\n$`c`$', ['a', 'b', 'c']],
    ['`$a$` and\n\n    $b$\n\n```tex\n$c$\n```\n<code>$d$</code> <!-- $e$ -->\n\n<pre>\n\n$f$\n</pre>', []],
    ['$5 or $6, $5-$6, US$5 and US$6, \\$a\\$, $HOME/$USER, rated $$ or $$$', []],
    ['5$ or 6$, 5 $ or 6 $', []],
    ['$$\na\n> b\n$$', ['a > b']],
    ['It costs $5, so $x$ is `$` and $2y$.', ['x', '2y']],
    ['$a\n\nb$ and $c `d` e$', []],
    [r`$a_1 * b_2 * \{c\} \\ f[x](y) <b>$`, [r`a_1 * b_2 * \{c\} \\ f[x](y) <b>`]],
    ['$$\na\n=\n    b\n- c\n\n+ d\n$$', ['a = b - c + d']],
    ['> $$\n> a\n> > b\n> $$', ['a > b']],
    ['> - ```math\n>   a\n>   ```', ['a']],
    ['[$a$](http://x/$b$) <http://x/$c$>\n\n[d]: http://x/$e$\n\n[^1]: $f$', ['a', 'f']],
    ['---\nprice: $a$\n---\n# $b$\n\n| $c$ | $d$ |\n|-|-|', ['b', 'c', 'd']],
    [r`$a \text{ if $b$}$`, [r`a \text{ if $b$}`]],
    [r`\begin{align}a\end{align}`, [r`\begin{align}a\end{align}`]],
    [r`As in \[1\] \[sic\].`, []],
  ])('finds the formulas of %j', (text, expected) => expect(sources(text)).toEqual(expected));

  it('applies macros to later formulas, and reads MathML', () => {
    const terms = markdown.readAll(r`$\newcommand{\half}{\frac12}$ $\half$ <math><mi>x</mi></math> $\RR$`, {
      macros: { RR: 'R' },
    });
    expect(Array.from(terms, (boxes) => latex.write(boxes))).toEqual([r`\frac{1}{2}`, 'x', 'R']);
  });

  it('reports each bad formula by its line, and reads the rest', () => {
    const text = '$a$\r\n\r\n> $$\r\n> x + \\foo\r\n> $$\r\n\r\n $b$ \\(x^2';
    const errors: string[] = [];
    const places = new Map<Node, unknown>();
    const terms = [
      ...markdown.readAll(text, {
        onError: ({ message }) => errors.push(message),
        onPlace: (box, place) => places.set(box, place().line),
      }),
    ];
    expect(terms.map((boxes) => places.get(boxes))).toEqual([1, 7]);
    expect(errors).toEqual([
      expect.stringMatching(/^line 4, column 7: .*foo/),
      expect.stringMatching(/^line 7, column 6: .*not closed/),
    ]);
    expect(() => [...markdown.readAll(text)]).toThrow('line 4, column 7');
  });

  it('refuses nesting that would stall the parser, and takes what only looks like it', () => {
    expect(() => sources(`a\n${'- '.repeat(201)}$x$`)).toThrow('line 2, column 1: lists and quotations');
    expect(() => sources(`${'['.repeat(2001)}$x$${']'.repeat(2001)}`)).toThrow('brackets are nested');
    expect(sources(`${'> '.repeat(200)}$x$\n\n${'- '.repeat(300)}\n\n${'[0, 1) '.repeat(2001)}$y$`)).toEqual([
      'x',
      'y',
    ]);
  });
});

describe('a long document', () => {
  const headings = 'Title\n=====\n\n'.repeat(300);

  it('has the same formulas under many underlined headings as under one', () => {
    expect(sources(`${headings}Last $a$\n====\n$b$`)).toEqual(['a', 'b']);
    expect(sources(`${headings}Last $a$\n====\n    $code$\n\n$b$`)).toEqual(['a', 'b']);
  });

  it('keeps the formulas of plain paragraphs, and the code that follows them', () => {
    const paragraphs = 'Let $a$ be\nlike $b$.\n\n$$c$$\n\n';
    expect(sources(`${paragraphs}    $code$\n\n${paragraphs}\`$span$\``)).toEqual([...'abcabc']);
  });
});
