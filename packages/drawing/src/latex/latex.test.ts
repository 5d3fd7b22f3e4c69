import { Node } from '@mathbus/core';
import fc from 'fast-check';
import katex from 'katex';
import { expect, it, vi } from 'vitest';
import { symbols } from '../boxes/symbols.js';
import { boxes } from '../testing/random.js';
import { nested, term } from '../testing/terms.js';
import { latex } from './index.js';

const r = String.raw;

/** The characters that KaTeX shows for some LaTeX, as XML text. */
function shown(source: string): string {
  const mathml = katex.renderToString(source, { output: 'mathml', strict: false, displayMode: true });
  return mathml.replace(/<annotation.*<\/annotation>|<[^>]*>/gs, '');
}

it.each([
  [`(Noad 'rel' (Glyphs 'math' "R"))`, r`\mathrel{R}`],
  [`(Noad 'op' (Glyphs 'math' "∑") a (Null))`, r`\sum\nolimits_{a}`],
  [`(LimitsBox (Glyphs 'math' "∫") a b)`, r`\int\limits_{a}^{b}`],
  [`(LimitsBox (Noad 'op' (Glyphs 'normal' "argmax")) x (Null))`, r`\operatorname*{argmax}_{x}`],
  [`(LimitsBox (Glyphs 'math' "→") a b)`, r`\xrightarrow[a]{b}`],
  [`(LimitsBox (AccentBox 'wide-under' x "⏟") n (Null))`, r`\underbrace{x}_{n}`],
  [`(FenceBox "⟨" (HList a (DelimiterBox "|" 0) b) "⟩")`, r`\left\langle a\middle|b\right\rangle`],
  [`(RadicalBox x (FenceBox "[" n "]"))`, r`\sqrt[{[n]}]{x}`],
  [`(ColorBox '#f00' (Glyphs 'fraktur' "g"))`, r`\textcolor{#f00}{\mathfrak{g}}`],
  [
    `(TableBox (Record 'columns' "l|r" 'rules' " -") (TableRow a b) (TableRow c))`,
    r`\begin{array}{l|r} a & b \\ \hline c \end{array}`,
  ],
])('writes %s', (source, expected) => expect(latex.write(term(source))).toBe(expected));

it.each([
  ['<script>', '&lt;script&gt;'],
  [r`}\input{x}`, r`}\input{x}`],
  ['$%#_^~--', '$%#_^~--'],
  ['a\n\u001b', r`a\n\u001b`],
])('shows %j as text, in a string, a name and a label', (text, expected) => {
  for (const node of [
    Node.string(text),
    Node.of('AlgVariable', text),
    Node.of('Unit', text),
    Node.of(text),
  ]) {
    expect(shown(latex.write(node))).toContain(expected);
  }
});

it('has a command for each symbol that KaTeX draws as that symbol', () => {
  const differing = [...symbols].filter(
    ([character, { latex }]) =>
      shown(latex) !==
      character
        .replace('<', '&lt;')
        .replace('>', '&gt;')
        .replace('&', (and) => (character === '&' ? '&amp;' : and)),
  );
  // KaTeX's MathML has a look-alike for these.
  expect(differing.map(([character]) => character).join('')).toBe('|‖⟂');
});

it('writes one line that KaTeX accepts, for any boxes', () => {
  // KaTeX warns of each character that its fonts lack.
  const warn = vi.spyOn(console, 'warn').mockReturnValue();
  const property = fc.property(boxes, (box) => {
    const source = latex.write(box);
    katex.renderToString(source, { strict: false, displayMode: true });
    return !/[\n\r]/.test(source);
  });
  fc.assert(property, { seed: 3, numRuns: 500 });
  warn.mockRestore();
});

it('writes a term that is 100,000 levels deep', () => {
  const sum = nested(100_000, (inner) => Node.of('Plus', inner, Node.integer(1)));
  expect(latex.write(sum)).toBe('x' + ' + 1'.repeat(100_000));
});

it('writes a shift as an operator, not as "much greater"', () =>
  expect(latex.write(term('(ShiftRight x 2)'))).toBe(r`x \mathbin{\gg} 2`));
