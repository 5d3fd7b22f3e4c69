/** JSON with what `JSON.parse` lacks: the line and column of a fault, every digit of a number, and limits. */
import { quote, type MathBusError, type Position } from '../error.js';
import { limitError, limitOf, type Limits } from '../limits.js';
import { positionAt, syntaxError } from '../text/position.js';

/** Options of `parseJson`. Each value in the text counts as one node towards `maxNodes`. */
export interface JsonOptions extends Limits {
  /** Makes the value of a number from its literal text. Default `Number`. */
  number?: ((literal: string) => unknown) | undefined;
}

type Key = string | number;
type Container = unknown[] | Record<string, unknown>;

/** The value of JSON text, which has been through `decodeText`. `__proto__` is a key like any other. */
export function parseJson(text: string, options?: JsonOptions): unknown {
  if (!options?.number && text.length <= limitOf(options, 'maxNodes')) {
    try {
      return JSON.parse(text);
    } catch {
      // The scanner finds the same fault, and says where it is.
    }
  }
  const scanner = new Scanner(text, 0, options);
  const value = scanner.value();
  if (!scanner.atEnd()) throw scanner.expected('the end of the input');
  return value;
}

/** Each value in text that holds several, as JSON Lines does, with the offset at which it starts. */
export function* parseJsonSequence(
  text: string,
  options?: JsonOptions,
): Generator<[value: unknown, offset: number]> {
  const scanner = new Scanner(text, 0, options);
  while (!scanner.atEnd()) {
    const offset = scanner.at;
    yield [scanner.value(), offset];
  }
}

/**
 * Where the value that `path` leads to starts in valid JSON text; if there is none, the last value on the way.
 * Indices count from 0. It reads the text again, so it is for reporting an error.
 */
export function jsonPosition(text: string, path: readonly Key[], offset = 0): Required<Position> {
  let found = offset;
  let matched = -1;
  const scanner = new Scanner(text, offset, { maxNodes: Infinity });
  scanner.value((depth, key) => {
    matched = Math.min(matched, depth - 1);
    if (matched < depth - 1 || (depth > 0 && key !== path[depth - 1])) return;
    matched = depth;
    found = scanner.at;
  });
  return positionAt(text, found);
}

const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const WORDS = [true, false, null];

class Scanner {
  readonly #text: string;
  readonly #options: JsonOptions | undefined;
  at: number;

  constructor(text: string, at: number, options: JsonOptions | undefined) {
    this.#text = text;
    this.#options = options;
    this.at = at;
  }

  atEnd(): boolean {
    this.#peek();
    return this.at >= this.#text.length;
  }

  expected(what: string): MathBusError {
    const found = /^(?:[\w.+-]+|[^])/u.exec(this.#text.slice(this.at, this.at + 40))?.[0];
    return found === undefined
      ? syntaxError(this.#text, this.at, `the input ends where ${what} should be`, 'truncated')
      : syntaxError(this.#text, this.at, `expected ${what}, found ${quote(found)}`);
  }

  /** Reads one value. `onValue` is called at the start of it and of each value inside it. */
  value(onValue?: (depth: number, key: Key | undefined) => void): unknown {
    const open: Container[] = [];
    const keys: Key[] = [];
    let room = limitOf(this.#options, 'maxNodes');
    for (;;) {
      const code = this.#peek();
      if (--room < 0) {
        throw limitError(this.#options, 'maxNodes', { position: positionAt(this.#text, this.at) });
      }
      onValue?.(open.length, keys.at(-1));
      let value: unknown;
      if (code === 0x5b || code === 0x7b) {
        const container = code === 0x5b ? [] : {};
        this.at++;
        // Each closing bracket comes two after its opening one in ASCII.
        if (this.#peek() !== code + 2) {
          open.push(container);
          keys.push(code === 0x5b ? 0 : this.#key());
          continue;
        }
        this.at++;
        value = container;
      } else value = code === 0x22 ? this.#string() : this.#literal();

      for (; ; this.at++, keys.pop(), value = open.pop()) {
        const top = open.length - 1;
        if (top < 0) return value;
        const container = open[top]!;
        const isArray = Array.isArray(container);
        if (isArray) container.push(value);
        else setOwn(container, keys[top] as string, value);
        const next = this.#peek();
        if (next === 0x2c) {
          this.at++;
          keys[top] = isArray ? container.length : this.#key();
          break;
        }
        if (next !== (isArray ? 0x5d : 0x7d)) throw this.expected(isArray ? '"," or "]"' : '"," or "}"');
      }
    }
  }

  /** Skips white space, and gives the code of what follows. */
  #peek(): number {
    for (; ; this.at++) {
      const code = this.#text.charCodeAt(this.at);
      if (code !== 0x20 && code !== 0x0a && code !== 0x09 && code !== 0x0d) return code;
    }
  }

  #key(): string {
    if (this.#peek() !== 0x22) throw this.expected('a key in double quotes');
    const key = this.#string();
    if (this.#peek() !== 0x3a) throw this.expected('":"');
    this.at++;
    return key;
  }

  #string(): string {
    const text = this.#text;
    const start = this.at;
    let escaped = false;
    let at = start + 1;
    for (let code = text.charCodeAt(at); code !== 0x22; code = text.charCodeAt(at)) {
      if (code === 0x5c) {
        ESCAPE.lastIndex = at;
        if (!ESCAPE.test(text)) throw syntaxError(text, at, 'this is not an escape that JSON has');
        at = ESCAPE.lastIndex;
        escaped = true;
      } else if (code >= 0x20) at++;
      else if (at >= text.length) throw syntaxError(text, start, 'this string is never closed', 'truncated');
      else throw syntaxError(text, at, `a string cannot hold ${quote(text[at]!)} unescaped`);
    }
    this.at = at + 1;
    return escaped ? (JSON.parse(text.slice(start, at + 1)) as string) : text.slice(start + 1, at);
  }

  #literal(): unknown {
    const start = (NUMBER.lastIndex = this.at);
    if (NUMBER.test(this.#text)) {
      this.at = NUMBER.lastIndex;
      return (this.#options?.number ?? Number)(this.#text.slice(start, this.at));
    }
    const word = WORDS.find((candidate) => this.#text.startsWith(String(candidate), start));
    if (word === undefined) throw this.expected('a JSON value');
    this.at += String(word).length;
    return word;
  }
}

function setOwn(object: Record<string, unknown>, key: string, value: unknown): void {
  if (key !== '__proto__') object[key] = value;
  else Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
}
