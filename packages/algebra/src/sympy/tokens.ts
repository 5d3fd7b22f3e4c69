/** The tokens of a Python expression. */
import type { MathBusError } from '@mathbus/core';
import { quote, syntaxError } from '@mathbus/core/adapter';

export type TokenKind = 'name' | 'number' | 'string' | 'operator' | 'newline' | 'end';

const NAME = /[\p{ID_Start}_]\p{ID_Continue}*/uy;
const NUMBER = /0[xX][\da-fA-F]+|(?:\d[\d_]*(?:\.[\d_]*)?|\.\d[\d_]*)(?:[eE][+-]?\d+)?[jJ]?/y;
const OPERATOR = /\*\*|\/\/|<<|>>|[<>=!]=|!!|[-+*/%@&|^~<>=!()[\]{},:.]/y;
const ESCAPE = /\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|U([\da-fA-F]{8})|([0-7]{1,3})|([^]))/g;
const ESCAPES = new Map(
  Object.entries({ a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v', '\n': '' }),
);

/** A cursor on one token at a time. A line end is a token only outside brackets. */
export class Tokens {
  kind: TokenKind = 'newline';
  /** The token's text. For a string, its value. */
  value = '';
  start = 0;
  end = 0;
  /** Where the token before this one ended. */
  previousEnd = 0;
  #openBrackets = 0;

  constructor(readonly text: string) {
    this.next();
  }

  next(): void {
    this.previousEnd = this.end;
    const start = (this.start = this.#skipSpace(this.end));
    const first = this.text[start];
    if (first === undefined) return this.#found('end', '', start);
    if (first === '\n') return this.#found('newline', first, start + 1);
    if (first === "'" || first === '"') return this.#string(first);
    if (this.#match('number', NUMBER) || this.#match('name', NAME)) return;
    if (!this.#match('operator', OPERATOR)) {
      const character = String.fromCodePoint(this.text.codePointAt(start)!);
      throw this.error(`${quote(character)} has no meaning in a SymPy expression`);
    }
    if ('([{'.includes(first)) this.#openBrackets++;
    else if (')]}'.includes(first)) this.#openBrackets--;
  }

  /** Whether the token is this operator or bracket. */
  is(operator: string): boolean {
    return this.kind === 'operator' && this.value === operator;
  }

  /** Passes the token if it is this operator or bracket. */
  take(operator: string): boolean {
    if (!this.is(operator)) return false;
    this.next();
    return true;
  }

  /** Whether the token is a name that `=` follows. */
  isKeyword(): boolean {
    if (this.kind !== 'name') return false;
    const after = this.#skipSpace(this.end);
    return this.text[after] === '=' && this.text[after + 1] !== '=';
  }

  /** The error for finding this token instead of what was wanted. */
  unexpected(wanted: string): MathBusError {
    if (this.kind === 'end') return this.error(`expected ${wanted}, but the input ends`, 'truncated');
    const found = this.kind === 'newline' ? 'the end of the line' : quote(this.value);
    return this.error(`expected ${wanted}, found ${found}`);
  }

  error(reason: string, code?: string): MathBusError {
    return syntaxError(this.text, this.start, reason, code);
  }

  #skipSpace(from: number): number {
    const { text } = this;
    for (let at = from; ; at++) {
      const next = text[at];
      if (next === '#') {
        while (at + 1 < text.length && text[at + 1] !== '\n') at++;
      } else if (next === '\\' && text[at + 1] === '\n') at++;
      else if (next === '\n' ? this.#openBrackets <= 0 : !isSpace(next)) return at;
    }
  }

  #match(kind: TokenKind, pattern: RegExp): boolean {
    pattern.lastIndex = this.start;
    if (!pattern.test(this.text)) return false;
    this.#found(kind, this.text.slice(this.start, pattern.lastIndex), pattern.lastIndex);
    return true;
  }

  #found(kind: TokenKind, value: string, end: number): void {
    this.kind = kind;
    this.value = value;
    this.end = end;
  }

  #string(mark: string): void {
    const { text, start } = this;
    let at = start + 1;
    for (; text[at] !== mark; at += text[at] === '\\' ? 2 : 1) {
      if (at >= text.length) throw this.error('this string is not closed', 'truncated');
      if (text[at] === '\n') throw this.error('this string is not closed on its line');
    }
    const value = text
      .slice(start + 1, at)
      .replace(
        ESCAPE,
        (whole, byte?: string, unit?: string, point?: string, octal?: string, other?: string) => {
          if (other !== undefined && !'xuUN'.includes(other))
            return ESCAPES.get(other) ?? (`\\'"`.includes(other) ? other : whole);
          const code = octal ? parseInt(octal, 8) : parseInt(byte ?? unit ?? point ?? '', 16);
          if (code <= 0x10ffff) return String.fromCodePoint(code);
          throw this.error(`the escape ${quote(whole)} in this string cannot be read`);
        },
      );
    this.#found('string', value, at + 1);
  }
}

function isSpace(character: string | undefined): boolean {
  return character === ' ' || character === '\t' || character === '\f' || character === '\u00a0';
}
