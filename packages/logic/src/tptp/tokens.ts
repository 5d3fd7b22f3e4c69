import { printable } from '../comments.js';
import { Scanner } from '../scanner.js';
import { unquoted } from './symbols.js';

const WORD = /\$?\$?[A-Za-z]\w*/y;
const NUMBER = /[+-]?\d+(?:\/\d+|(?:\.\d+)?(?:[eE][+-]?\d+)?)/y;
const OPERATOR = /<=>|<~>|=>|<=|~\||~&|!=|!>|[()[\],.:&|~!?=*>@^-]/y;

/** The tokens of TPTP, with one of lookahead. */
export class Tokens extends Scanner {
  /** `word`, `variable`, `defined`, `number`, `object` or `end`; or the text of an operator. */
  kind = 'end';
  /** The text of the token, without its quotes. */
  value = '';

  /** Moves on, and gives the value of the token that was passed. */
  next(): string {
    const passed = this.value;
    const first = this.text[(this.start = this.#skipBlanks())];
    if (first === undefined) this.kind = 'end';
    else if (first === "'" || first === '"') this.#quoted(first);
    else if (this.#match(WORD)) this.kind = first === '$' ? 'defined' : first <= 'Z' ? 'variable' : 'word';
    else if (this.#match(NUMBER)) this.kind = 'number';
    else if (this.#match(OPERATOR)) this.kind = this.value;
    else {
      this.end = this.start + 1;
      throw this.expected('a word, a number or an operator');
    }
    if (!'()],:.'.includes(this.kind)) this.spend();
    return passed;
  }

  at(kind: string): boolean {
    return this.kind === kind;
  }

  /** Moves on if the current token is of this kind. */
  take(kind: string): boolean {
    if (this.kind !== kind) return false;
    this.next();
    return true;
  }

  /** Requires this kind of token, moves on, and gives its value. */
  expect(kind: string, what = `"${kind}"`): string {
    if (this.kind !== kind) throw this.expected(what);
    return this.next();
  }

  /** The error for a part of TPTP that is beyond first-order logic. */
  beyond(what: string): Error {
    return this.error(
      `${what} is not supported; only CNF, FOF and monomorphic TFF are`,
      this.start,
      'unsupported',
    );
  }

  #match(pattern: RegExp): boolean {
    pattern.lastIndex = this.start;
    if (!pattern.test(this.text)) return false;
    this.value = this.text.slice(this.start, (this.end = pattern.lastIndex));
    return true;
  }

  #skipBlanks(): number {
    const { text } = this;
    for (let at = this.end; ;) {
      const code = text.charCodeAt(at);
      if (code === 32 || code === 10 || code === 9 || code === 12) at++;
      // E starts the comments of its proofs with "#".
      else if (code === 37 || code === 35) at = this.lineComment(at);
      else if (code === 47 && text[at + 1] === '*') {
        const close = text.indexOf('*/', at + 2);
        if (close < 0) throw this.error('this comment is never closed', at, 'truncated');
        for (const line of text.slice(at + 2, close).split('\n'))
          this.comments.push(printable(line).trimEnd());
        at = close + 2;
      } else return at;
    }
  }

  #quoted(mark: string): void {
    const { text, start } = this;
    let close = start + 1;
    while (close < text.length && text[close] !== mark && text[close] !== '\n')
      close += text[close] === '\\' ? 2 : 1;
    if (text[close] !== mark)
      throw this.error(
        'this quotation is never closed',
        start,
        close >= text.length ? 'truncated' : 'syntax',
      );
    if (mark === "'" && close === start + 1) throw this.error('a name cannot be empty');
    this.end = close + 1;
    this.kind = mark === '"' ? 'object' : 'word';
    this.value = unquoted(text.slice(start + 1, close));
  }
}
