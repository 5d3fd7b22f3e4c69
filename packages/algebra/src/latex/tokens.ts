/** LaTeX as tokens that know their place, with one spelling for each sign and without what is only looks. */
import type { Limits } from '@mathbus/core';
import { limitError, limitOf, positionAt, syntaxError } from '@mathbus/core/adapter';
import { BIT_SIGNS, FONTS, FUNCTIONS, KEYWORDS, NAMED_LETTERS, SHORTHANDS, SIGNS } from './symbols.js';

export interface Token {
  /** A `word` is a name in a font. A `sign` is anything else, and `open` and `close` are the signs that pair up. */
  kind: 'number' | 'letter' | 'word' | 'string' | 'sign' | 'open' | 'close';
  text: string;
  offset: number;
  /** A word's font. On a bracket, the side that `\left` or `\right` gave it. */
  font: string;
  /** Whether a spacing command comes before it. */
  spaced: boolean;
  /** The index of a bracket's other half. */
  partner: number;
  /** Whether an opening bracket has a comma directly inside it. */
  listed: boolean;
}

const sticky = (source: string): RegExp => new RegExp(source.replace(/\n\s*/g, ''), 'uy');

const BRACED = String.raw`\s*\{(?:[^{}]|\{[^{}]{0,200}\}){0,200}\}`;
const END = '(?![a-zA-Z])';

const BLANK = sticky(String.raw`[\s\u200b-\u200f\u2061-\u2063]+|%.*`);
const SPACE =
  sticky(String.raw`~|\\[,;:>!\s]|\\(?:q?quad|enspace|enskip|(?:neg)?(?:thin|med|thick)space|space|hfill)${END}
  |\\[hm]space\*?${BRACED}|\\(?:[hm]skip|m?kern)\s*-?[\d.]+\s*[a-z]{2}`);
const LOOKS =
  sticky(String.raw`\\(?:(?:display|text|script|scriptscript)style|(?:no)?limits|nonumber|notag|hline|strut
  |mathstrut|relax|allowbreak|tiny|small|normalsize|[lL]arge|[hH]uge|boxed|[bx]?cancel|smash|mathord|mathinner|ensuremath)${END}
  |\\(?:label|tag\*?|(?:text)?color|[hv]?phantom)${BRACED}`);
const SIZE = sticky(String.raw`\\(?:m?(left|right|middle)|[bB]igg?([lrm]?))${END}\s*`);
const GAP = String.raw`(?:\\,|\\ |[ ~\u2009\u202f]|,\\!|\{,\})`;
const NUMBER = sticky(String.raw`(?:[1-9]\d{0,2}(?:${GAP}\d{3}(?!\d))+|\d+|(?=\.\d))
  (?:\.\d*\\(?:overline|bar|dot)\s*(?:\{\d+\}|\d)
  |(?:\.\d{3}(?:\\,\d{1,3})+(?!\d)|\.\d+|\{,\}\d+)?(?:[eE][+\-]?\d+(?!\.\d))?)`);
const COMMAND = sticky(String.raw`\\[a-zA-Z]+|\\[^]|<=>|[<>=:]=|[=\-]>|\*\*|\?\?|\.\.\.|\p{L}\p{M}*|[^]`);
const NAME = String.raw`(?:\p{L}|\\[a-zA-Z]+${END})(?:[\p{L}\p{M}\d]|\\_|_\{2\}(?<=atan_...)){0,1000}`;
const FONT_ARGUMENT = sticky(
  String.raw`\*?\s*(?:\{\s*(?:\\(mathit|mathrm|text)\{(${NAME})\}|(${NAME}))\s*\}|(\p{L}|\\[a-zA-Z]+))`,
);
const SWITCHED = sticky(String.raw`\{\s*\\(rm|it|bf|cal)${END}\s*(${NAME})\s*\}`);
const CLASSED = sticky(String.raw`\\math(?:bin|rel|punct)\s*\{\s*(\\[a-zA-Z]+|\\?[^{}\\]|\?\?)\s*\}`);
const ENVIRONMENT = sticky(String.raw`\s*\{(?:(array|alignat|alignedat)\*?\}${BRACED}|([a-zA-Z]+)\*?\})`);
const STACK = sticky(String.raw`\{\}\{\}\{0[a-z]*\}\{\}`);
const ROW_GAP = sticky(String.raw`\[\s*-?[\d.]+\s*[a-z]{2}\s*\]`);
const SCRIPT = sticky('[⁰¹²³⁴-⁹⁺⁻ⁿ]+|[₀-₉]+');
const DELIMITER = /^([()[\]|./]|\\([{}|]|mid|[lr](angle|floor|ceil)))$/;
const RUN = sticky(String.raw`[a-zA-Z]+`);
const CALL = sticky(String.raw`\s*(?:\\left\s*)?\(`);

const TEXT_ESCAPES: Record<string, string> = {
  backslash: '\\',
  asciicircum: '^',
  asciitilde: '~',
  less: '<',
  greater: '>',
  bar: '|',
};

function unescapeText(text: string): string {
  return text.replace(
    /\\text(backslash|asciicircum|asciitilde|less|greater|bar)(?:\{\})?|\\char"([\dA-F]{1,5})|\\([^a-zA-Z])|[{}~]/g,
    (found, name?: string, code?: string, escaped?: string) =>
      name
        ? TEXT_ESCAPES[name]!
        : code
          ? String.fromCodePoint(parseInt(code, 16))
          : (escaped ?? (found === '~' ? ' ' : '')),
  );
}

class Scanner {
  readonly tokens: Token[] = [];
  readonly #text: string;
  readonly #functions: ReadonlySet<string>;
  #at = 0;
  #start = 0;
  #spaced = false;
  #depth = 0;
  /** The font that holds until the group at `#fontDepth` ends, as in `\mathrm{km/h}`. */
  #font = '';
  #fontDepth = 0;
  /** The depths of the `\text` groups whose mathematics, between dollars, is being read. */
  readonly #inText: number[] = [];

  constructor(text: string, functions: ReadonlySet<string>, limits: Limits | undefined) {
    this.#text = text;
    this.#functions = functions;
    // Brackets and operators are tokens but not nodes. The term itself is counted afterwards.
    const most = 8 * limitOf(limits, 'maxNodes');
    while (this.#at < text.length) {
      this.#next();
      if (this.tokens.length > most)
        throw limitError(limits, 'maxNodes', { position: positionAt(text, this.#start) });
    }
  }

  #match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#at;
    const found = pattern.exec(this.#text);
    if (found) this.#at = pattern.lastIndex;
    return found;
  }

  #push(kind: Token['kind'], text: string, font = ''): void {
    this.tokens.push({
      kind,
      text,
      offset: this.#start,
      font,
      spaced: this.#spaced,
      partner: -1,
      listed: false,
    });
    this.#spaced = false;
  }

  #next(): void {
    const text = this.#text;
    const start = (this.#start = this.#at);
    const first = text[start]!;
    if (
      first === '%' &&
      /\d/.test(text[start - 1] ?? '') &&
      !/^\n\s*\S/.test(text.slice(start + 1, start + 200))
    ) {
      throw syntaxError(text, start, '% starts a comment; write \\% for per cent');
    }
    if (this.#match(BLANK)) return;
    if (first === '\\' || first === '~') {
      if (this.#match(SPACE)) return void (this.#spaced = true);
      if (this.#match(LOOKS)) return;
      const size = this.#match(SIZE);
      if (size) return this.#delimiter(size[1]?.[0] ?? size[2]!);
      const classed = this.#match(CLASSED)?.[1];
      if (classed) return this.#push('sign', BIT_SIGNS.get(classed) ?? SIGNS.get(classed) ?? classed);
    } else if (/[\d.]/.test(first)) {
      const number = this.#match(NUMBER);
      if (number) return this.#push('number', number[0]);
    } else if (/[a-zA-Z]/.test(first)) return this.#letters();
    if (first === '{' && this.#match(/\{\\sim\}/y)) return this.#push('sign', '\\bitnot');
    const switched = first === '{' && this.#match(SWITCHED);
    if (switched && this.#word(switched[2]!, FONTS.get(switched[1]!)!)) return;
    this.#at = start;
    const script = first > '~' && this.#match(SCRIPT)?.[0];
    if (script) return this.#script(script);
    this.#command(this.#match(COMMAND)![0]);
  }

  #delimiter(side: string): void {
    const found = this.#match(COMMAND)?.[0] ?? '';
    const sign = found[0] === '<' ? '\\langle' : found[0] === '>' ? '\\rangle' : (SIGNS.get(found) ?? found);
    if (found[0] === '<' || found[0] === '>') this.#at -= found.length - 1;
    if (found === '...') this.#at -= 2;
    else if (!DELIMITER.test(sign))
      throw syntaxError(this.#text, this.#start, 'this command needs a bracket after it');
    if (side === 'm' && sign === '|') this.#push('sign', '\\mid');
    else this.#push('sign', found === '...' ? '.' : sign, side === 'm' || sign === '/' ? '' : side);
  }

  /** Letters stand alone, unless a font joins them or they are a function's name that lacks its backslash. */
  #letters(): void {
    const run = this.#match(RUN)![0];
    if (this.#font && this.#word(run, this.#font)) return;
    if (run.length > 1 && (this.#functions.has(run) || (FUNCTIONS.has(run) && /^ln|^[a-z]{3}/.test(run)))) {
      CALL.lastIndex = this.#at;
      if (CALL.test(this.#text)) return this.#push('word', run, 'operator');
    }
    for (const letter of run) {
      this.#push('letter', letter);
      this.#start++;
    }
  }

  #script(characters: string): void {
    this.#push('sign', /[₀-₉]/.test(characters) ? '_' : '^');
    this.#push('sign', '{');
    for (const part of characters.normalize('NFKC').match(/\d+|./g)!) {
      this.#push(/\d/.test(part) ? 'number' : part === 'n' ? 'letter' : 'sign', SIGNS.get(part) ?? part);
    }
    this.#push('sign', '}');
  }

  #word(source: string, font: string): boolean {
    const name = NAMED_LETTERS.get(source) ?? source.replace(/\\_/g, '_').replace('_{2}', '2').normalize();
    if (name.includes('\\')) return false;
    if (/^(upright|operator)$/.test(font) && /^(and|or|xor|not|mod)$/.test(name))
      this.#push('sign', KEYWORDS.get(name)!);
    else this.#push('word', name, font);
    return true;
  }

  #command(source: string): void {
    const name = source[0] === '\\' ? source.slice(1) : '';
    const letter = NAMED_LETTERS.get(source) ?? NAMED_LETTERS.get(source.normalize());
    const shorthand = SHORTHANDS.get(source)?.split('-');
    if (letter) return this.#push('letter', letter);
    if (shorthand) return this.#push('word', shorthand[1]!, shorthand[0]);
    if (FONTS.has(name)) return this.#fontCommand(name);
    if (/^(text(rm|it|bf|sf|tt|up|normal)?|mbox|hbox)$/.test(name) && this.#match(/\s*\{/y))
      return this.#prose();
    if (name === 'begin' || name === 'end') {
      const found = this.#match(name === 'end' ? /\s*\{([a-zA-Z]+)\*?\}/y : ENVIRONMENT);
      if (found) return this.#push('sign', `\\${name}{${found[1] ?? found[2]}}`);
    }
    if (name === 'genfrac' && this.#match(STACK)) return this.#push('sign', '\\stack');
    if (
      name !== 'mod' &&
      name.length > 1 &&
      (FUNCTIONS.has(name) || this.#functions.has(name)) &&
      name !== 'sqrt'
    ) {
      return this.#push('word', name, 'operator');
    }
    if (/^\p{L}/u.test(source)) {
      const plain = source.normalize('NFKC');
      return this.#push('letter', NAMED_LETTERS.get(plain) ?? plain);
    }
    if (/^[¼-¾⅐-⅞]$/.test(source)) {
      this.#push('sign', '\\frac');
      return this.#push('number', source.normalize('NFKC').replace('⁄', ' '));
    }
    this.#sign(source);
  }

  #sign(source: string): void {
    if (source === '$' && this.#inText.at(-1) === this.#depth) {
      this.#inText.pop();
      return this.#prose();
    }
    if (source === '{') this.#depth++;
    if (source === '}' && this.#depth-- === this.#fontDepth) this.#font = '';
    if (source === '\\\\') this.#match(ROW_GAP);
    // In TeX, `n!=6` is a factorial. With a space before it, it is what programmers mean.
    if (source === '!' && this.#text[this.#start - 1] === ' ' && this.#match(/=/y))
      return this.#push('sign', '\\ne');
    this.#push('sign', SIGNS.get(source) ?? source, /^\\([lr])[vV]ert$/.exec(source)?.[1]);
  }

  #fontCommand(command: string): void {
    const font = FONTS.get(command)!;
    const isSwitch = /^(rm|it|bf|cal)$/.test(command);
    const after = this.#at;
    const [, inner, nested, braced, bare] = (!isSwitch && this.#match(FONT_ARGUMENT)) || [];
    const name = nested ?? braced ?? bare;
    if (name && this.#word(name, font === 'operator' && inner === 'mathit' ? 'user' : font)) return;
    this.#at = after;
    if (font === 'operator') {
      const found = this.#match(/\*?\s*\{\\text\{((?:[^{}\\]|\\.|\{\}){1,1000})\}\}/y);
      if (found) this.#push('word', unescapeText(found[1]!), 'user');
    } else if (!this.#font && (isSwitch || /^\s*\{/.test(this.#text.slice(after, after + 20)))) {
      this.#font = font;
      this.#fontDepth = this.#depth + (isSwitch ? 0 : 1);
    }
  }

  /** The rest of a `\text` group, up to its end or to a dollar. */
  #prose(): void {
    const text = this.#text;
    let end = this.#at;
    for (let depth = 0; text[end] !== '$' && (text[end] !== '}' || depth-- > 0); end++) {
      if (end >= text.length) throw syntaxError(text, this.#start, 'this text is never closed', 'truncated');
      if (text[end] === '{') depth++;
      if (text[end] === '\\') end++;
    }
    const raw = text.slice(this.#at, end);
    this.#at = end + 1;
    if (text[end] === '$') this.#inText.push(this.#depth);
    if (/^(``|“|")[^]*(''|”|")$/.test(raw))
      return this.#push('string', unescapeText(raw.replace(/^(``|.)|(''|.)$/g, '')));
    const padded = unescapeText(raw);
    const [, comma, phrase] = /^([,;]?)\s*([^]*)$/.exec(padded.trim().replace(/(?<=[a-z])[.,]$|^\.$/, ''))!;
    if (comma) this.#push('sign', comma);
    const keyword = phrase === 'for all' ? '\\forall' : KEYWORDS.get(phrase!);
    if (keyword) this.#push('sign', keyword);
    else if (
      /^(where|with|then|such that|assert)$/.test(phrase!) ||
      (/\s/.test(phrase!) && padded !== phrase)
    ) {
      throw syntaxError(
        text,
        this.#start,
        'this text is prose, which has no meaning as a formula',
        'unsupported',
      );
    } else if (phrase) this.#push('word', phrase.normalize(), 'upright');
    else this.#spaced = true;
  }
}

/** `functions` are the names that may be written without a command. */
export function tokenize(text: string, functions: ReadonlySet<string>, limits?: Limits): Token[] {
  return new Scanner(text, functions, limits).tokens;
}
