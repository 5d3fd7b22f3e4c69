/** The state of one parse: a cursor over the tokens, which Compute Engine's parser moves. */
import type { MathBusError, Node } from '@mathbus/core';
import { escapeControls, quote, syntaxError } from '@mathbus/core/adapter';
import { Letters } from '../mathjson/terms.js';
import type { Token } from './tokens.js';

/** How tightly each kind of operator binds. */
export const LEVEL = {
  over: 5,
  definition: 10,
  binder: 20,
  equivalence: 25,
  implication: 30,
  or: 40,
  and: 50,
  relation: 60,
  bits: 70,
  union: 80,
  intersection: 85,
  sum: 90,
  modulo: 100,
  product: 110,
  juxtaposition: 115,
  factor: 120,
} as const;

/** What the grammar needs of the parser. */
export interface Engine {
  index: number;
  /** An expression whose operators are all of `level` or above. */
  expression(level: number): Node;
}

export interface Settings {
  readonly functions: Set<string>;
  readonly variables: ReadonlySet<string>;
  readonly logBase: number | 'e';
  isOperator(sign: string): boolean;
  number(text: string): Node;
}

/** What changes the meaning of a token up to the next bracket. */
interface Scope {
  /** The variables of the `dx` that have been passed, inside an integral. */
  differentials?: string[] | undefined;
  /** Whether an expression ends here, besides at the usual signs. */
  stops?: ((token: Token) => boolean) | undefined;
}

const STOPS = new Set(String.raw`, ; . : & \\ \if \otherwise \letin`.split(' '));

export class Reading {
  readonly text: string;
  readonly tokens: readonly Token[];
  readonly settings: Settings;
  readonly letters = new Letters();
  /** Terms that were written in brackets. */
  readonly bracketed = new Set<Node>();
  /** How many of the open sums and products run over each name. */
  readonly indices = new Map<string, number>();
  /** How many subscripts that are indices are open. */
  subscripts = 0;
  /** The side from which the point of a limit is approached, once `^+` or `^-` is read. Undefined outside a limit. */
  side: string | undefined;
  scope: Scope = {};
  engine!: Engine;
  /** The level that the innermost expression was asked for. */
  level = 0;
  readonly #end: Token;

  constructor(text: string, tokens: readonly Token[], settings: Settings) {
    this.text = text;
    this.tokens = tokens;
    this.settings = settings;
    this.#end = {
      kind: 'close',
      text: '',
      offset: text.trimEnd().length,
      font: '',
      spaced: false,
      partner: -1,
      listed: false,
    };
  }

  get index(): number {
    return this.engine.index;
  }

  set index(index: number) {
    this.engine.index = index;
  }

  get token(): Token {
    return this.tokenAt(this.index);
  }

  tokenAt(index: number): Token {
    return this.tokens[index] ?? this.#end;
  }

  /** The sign or bracket at an index, or nothing if a name or a number is there. */
  signAt(index = this.index): string {
    const { kind, text } = this.tokenAt(index);
    return kind === 'sign' || kind === 'open' ? text : '';
  }

  /** The index after the token or the whole bracket at `index`. */
  after(index: number): number {
    const token = this.tokenAt(index);
    return (token.kind === 'open' ? token.partner : index) + 1;
  }

  next(): Token {
    return this.tokenAt(this.engine.index++);
  }

  accept(sign: string): boolean {
    if (this.signAt() !== sign) return false;
    this.index++;
    return true;
  }

  expect(sign: string): void {
    if (!this.accept(sign)) throw this.expected(sign);
  }

  fail(reason: string, token = this.token, code = 'syntax'): MathBusError {
    return syntaxError(this.text, token.offset, escapeControls(reason), code);
  }

  /** The error for notation that is good LaTeX but has no term. */
  refuse(reason: string, token = this.token): MathBusError {
    return this.fail(reason, token, 'unsupported');
  }

  expected(what: string): MathBusError {
    if (this.token === this.#end) return this.fail(`the formula ends where ${what} should be`);
    const [found] = /^(\\(left|right)?[a-zA-Z]+|\\(left|right)?.|[\d.]+|.)/su.exec(
      this.text.slice(this.token.offset, this.token.offset + 40),
    ) ?? [''];
    return this.fail(`expected ${what}, found ${quote(found)}`);
  }

  /** Whether `d` and a variable start at an index. */
  isDifferential(index = this.index): boolean {
    const [sign, name] = [this.tokenAt(index), this.tokenAt(index + 1)];
    const isName = name.kind === 'letter' || (name.kind === 'word' && name.font !== 'operator');
    return isName && this.isD(sign);
  }

  isD({ kind, text, font }: Token): boolean {
    if (text !== 'd') return false;
    return kind === 'letter' ? !this.settings.variables.has('d') : font === 'upright' || font === 'operator';
  }

  /** Whether the expression that is being read ends here. */
  atStop(): boolean {
    const { token, scope } = this;
    if (token.kind === 'close' || (token.kind === 'sign' && STOPS.has(token.text)) || scope.stops?.(token))
      return true;
    if (!scope.differentials) return false;
    return this.isDifferential() || (scope.differentials.length > 0 && /^[+-]$/.test(this.signAt()));
  }

  /** Whether another operand starts here. */
  atOperand(): boolean {
    return !this.atStop() && !this.settings.isOperator(this.signAt());
  }

  skipEmptyGroups(): void {
    while (this.signAt() === '{' && this.token.partner === this.index + 1) this.index += 2;
  }

  expression(level = 0): Node {
    this.skipEmptyGroups();
    this.level = level;
    return this.engine.expression(level);
  }

  within<T>(scope: Scope, read: () => T): T {
    const outer = this.scope;
    this.scope = scope;
    const result = read();
    this.scope = outer;
    return result;
  }

  /** Reads all that is inside the bracket that opens here. */
  inside<T>(read: () => T, scope: Scope = {}): T {
    const { partner } = this.next();
    const result = this.within(scope, read);
    if (this.index !== partner) throw this.expected(`an operator or ${this.tokenAt(partner).text}`);
    this.index++;
    return result;
  }

  /** Expressions with commas between them, up to a closing bracket. */
  list(): Node[] {
    const items: Node[] = [];
    while (this.token.kind !== 'close' && (items.length === 0 || this.accept(',') || this.accept(';'))) {
      if (items.length !== 1 || this.tokenAt(this.index).kind !== 'close') items.push(this.expression());
    }
    return items;
  }
}
