/** The Unicode characters behind KaTeX's names for symbols, accents and arrows. */
import { accentMark, DELIMITERS, symbols } from '../boxes/symbols.js';
import type { Katex } from './tree.js';

const ESCAPED: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', '#x27': "'" };

// KaTeX draws these by hand, and has no character for them.
const SEGMENTS = [
  ['\\overlinesegment', '⎴'],
  ['\\underlinesegment', '⎵'],
  ['\\\\cdrightarrow', '→'],
  ['\\\\cdleftarrow', '←'],
  ['\\\\cdlongequal', '='],
] as const;

const TEXT_ACCENTS = new Map(
  '\'\u0301 `\u0300 ^\u0302 ~\u0303 =\u0304 u\u0306 .\u0307 "\u0308 r\u030a H\u030b v\u030c c\u0327'
    .split(' ')
    .map((pair) => [`\\${pair[0]}`, pair[1]!]),
);

export class Characters {
  /** It grows only by commands that KaTeX has accepted, so it is bounded. */
  readonly #known = new Map<string, string>([
    ...Array.from(symbols, ([character, { latex }]) => [latex, character] as const),
    ['*', '∗'],
    ['\\varvdots', '⋮'],
    ...SEGMENTS,
  ]);

  constructor(private readonly katex: Katex) {}

  /** What KaTeX's own MathML has in its last token. */
  #ask(key: string, source: string): string {
    let character = this.#known.get(key);
    if (character === undefined) {
      const mathml = this.katex.renderToString(source, {
        output: 'mathml',
        strict: false,
        throwOnError: false,
      });
      const tokens = [...mathml.matchAll(/<m(?:i|o|n|text)\b[^>]*>([^<]*)</g)];
      character = (tokens.at(-1)?.[1] ?? '').replace(
        /&(#?\w+);/g,
        (found, name: string) => ESCAPED[name] ?? found,
      );
      this.#known.set(key, character);
    }
    return character;
  }

  symbol(name: string, mode: 'math' | 'text'): string {
    if (mode === 'text')
      return /^(?:\\.|['`-]+$)/.test(name) ? this.#ask(`text ${name}`, `\\text{${name}}`) : name;
    return /^\\./.test(name) ? this.#ask(name, name) : (this.#known.get(name) ?? name);
  }

  delimiter(name: string | null): string {
    const character = name ? this.symbol(name, 'math') : '';
    const form = '|‖⟨⟩'['∣∥<>'.indexOf(character || ' ')] ?? character;
    return DELIMITERS.has(form) ? form : '';
  }

  /** The mark of an accent, a brace or a long arrow. */
  mark(command: string, mode: 'math' | 'text'): string {
    const source = mode === 'text' ? `\\text{${command}{}}` : `${command}{}`;
    const character = this.#ask(command, source);
    return accentMark(character) ?? character;
  }

  /** The combining character for an accent of text mode. */
  combining(command: string): string | undefined {
    return TEXT_ACCENTS.get(command);
  }
}
