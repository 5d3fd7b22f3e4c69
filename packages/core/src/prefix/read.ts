import { MathBusError, quote, type Position } from '../error.js';
import { checkLimit, limitError, limitOf, type Limits } from '../limits.js';
import { subtypeAt, type Label, type NumericArray } from '../registry/label.js';
import { registry } from '../registry/registry.js';
import { build, Node, nodeOf, type Subterm } from '../term/node.js';
import { FLOAT, INTEGER } from '../term/storage.js';
import { advance, START } from '../text/position.js';
import { PLAIN_NAME } from './write.js';

const SPACE = /\s*/y;
const ATOM = /[^\s()[\]'":]*/y;
const QUOTED_RUN = { "'": /[^'\\]*/y, '"': /[^"\\]*/y };
const WHOLE = /^-?\d+$/;
const REAL = /^(?:-?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?|Infinity)|NaN)$/;
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', '\\': '\\', "'": "'", '"': '"' };

interface OpenNode {
  readonly label: Label;
  readonly start: number;
  /** Where its subterms begin on the stack of values. */
  readonly first: number;
}

/** Reads the terms in a piece of `prefix` text that begins at `origin`. */
export class PrefixParser {
  #at = 0;

  constructor(
    private readonly text: string,
    private readonly limits: Limits | undefined,
    private readonly origin: Required<Position> = START,
  ) {}

  *terms(): Generator<Node> {
    while (this.#peek() !== '') yield this.term();
  }

  /** Throws unless only white space is left. */
  expectEnd(): void {
    if (this.#peek() !== '') throw this.#unexpected('the end of the input');
  }

  term(): Node {
    const maxNodes = limitOf(this.limits, 'maxNodes');
    const open: OpenNode[] = [];
    const values: Subterm[] = [];
    let nodes = 0;
    if (this.#peek() !== '(') throw this.#unexpected('"(" and a label');
    let start = this.#at;
    try {
      do {
        const next = this.#peek();
        start = this.#at;
        if (next === '(') {
          if (++nodes > maxNodes) throw limitError(this.limits, 'maxNodes');
          this.#at++;
          const label = this.#label();
          const packed = label.packing === 'slots' ? undefined : this.#packed(label);
          if (packed) values.push(packed);
          else open.push({ label, start, first: values.length });
        } else if (next === ')') {
          this.#at++;
          const node = open.pop()!;
          start = node.start;
          const slots = values.splice(node.first);
          if (node.label === INTEGER) checkLimit(this.limits, 'maxIntegerDigits', 9 * slots.length - 8);
          values.push(build(node.label, slots));
        } else if (next === "'") values.push(this.#quoted(next));
        else values.push(this.#word(open.at(-1)!, values.length));
      } while (open.length > 0);
    } catch (error) {
      throw error instanceof MathBusError && !error.position
        ? error.at({ position: this.#place(start) })
        : error;
    }
    return values[0] as Node;
  }

  #label(): Label {
    const name = this.#peek() === "'" ? this.#quoted("'") : this.#atom(PLAIN_NAME, 'a label');
    if (this.text[this.#at] !== ':') return registry.label(name);
    this.#at++;
    return registry.describedLabel(name, Number(this.#atom(WHOLE, 'a SubTypes value')));
  }

  #word({ label, first }: OpenNode, next: number): number {
    // A number in the slot of a string identifier would mean different names in different processes.
    if (subtypeAt(label.subTypes, next - first) === 2)
      throw this.#unexpected('a name in single quotes or ")"');
    return Number(this.#atom(WHOLE, 'a subterm or ")"'));
  }

  /** The rest of a node that gives its value natively, or undefined when it is spelled in words. */
  #packed(label: Label): Node | undefined {
    const next = this.#peek();
    const start = this.#at;
    let node: Node;
    if (label.packing === 'text' && next === '"') node = nodeOf(label, this.#quoted(next));
    else if (label.packing === 'array' && next === '[') node = nodeOf(label, this.#array(label));
    else if (label === INTEGER || label === FLOAT) {
      const numeral = label === INTEGER ? this.#atom(WHOLE, 'an integer') : this.#atom(REAL, 'a number');
      if (/[\d-]/.test(this.#peek())) {
        this.#at = start;
        return undefined;
      }
      node = label === FLOAT ? Node.float(Number(numeral)) : Node.integer(this.#integer(numeral));
    } else return undefined;
    if (this.#peek() !== ')') throw this.#unexpected('")"');
    this.#at++;
    return node;
  }

  #integer(numeral: string): number | bigint {
    checkLimit(this.limits, 'maxIntegerDigits', numeral.length - Number(numeral[0] === '-'));
    return numeral.length < 16 ? Number(numeral) : BigInt(numeral);
  }

  #array({ arrayType, name }: Label): NumericArray {
    const floats = arrayType === Float64Array || arrayType === Float32Array;
    const big = !floats && arrayType.BYTES_PER_ELEMENT === 8;
    const probe = new arrayType(1);
    const elements: (number | bigint)[] = [];
    for (this.#at++; this.#peek() !== ']';) {
      const start = this.#at;
      const numeral = floats ? this.#atom(REAL, 'a number or "]"') : this.#atom(WHOLE, 'an integer or "]"');
      const element = (probe[0] = big ? BigInt(this.#integer(numeral)) : Number(numeral));
      if (!floats && probe[0] !== element) throw this.#error(start, `${name} cannot hold ${quote(numeral)}`);
      elements.push(element);
    }
    this.#at++;
    const array = new arrayType(elements.length);
    array.set(elements as number[] & bigint[]);
    return array;
  }

  #quoted(mark: "'" | '"'): string {
    const start = this.#at++;
    let value = '';
    for (;;) {
      value += this.#match(QUOTED_RUN[mark]);
      const next = this.text[this.#at++];
      if (next === mark) return value;
      const letter = this.text[this.#at++];
      if (letter === undefined) throw this.#error(start, `the closing ${mark} is missing`, 'truncated');
      const digits = this.text.slice(this.#at, this.#at + 4);
      if (letter === 'u' && /^[\da-f]{4}$/i.test(digits)) {
        value += String.fromCharCode(parseInt(digits, 16));
        this.#at += 4;
      } else if (letter in ESCAPES) value += ESCAPES[letter];
      else throw this.#error(this.#at - 2, `${quote(`\\${letter}`)} is not an escape`);
    }
  }

  #atom(shape: RegExp, wanted: string): string {
    const start = this.#at;
    const atom = this.#match(ATOM);
    if (shape.test(atom)) return atom;
    this.#at = start;
    throw this.#unexpected(wanted);
  }

  #match(pattern: RegExp): string {
    pattern.lastIndex = this.#at;
    pattern.test(this.text);
    return this.text.slice(this.#at, (this.#at = pattern.lastIndex));
  }

  /** The next character that is not white space, or '' at the end. */
  #peek(): string {
    if (this.text.charCodeAt(this.#at) === 32) this.#at++;
    const code = this.text.charCodeAt(this.#at);
    if (code <= 32 || code > 126) this.#match(SPACE);
    return this.text.charAt(this.#at);
  }

  #unexpected(wanted: string): MathBusError {
    const start = this.#at;
    if (start >= this.text.length)
      return this.#error(start, `the input ends where ${wanted} belongs`, 'truncated');
    return this.#error(start, `expected ${wanted}, found ${quote(this.#match(ATOM) || this.text[start]!)}`);
  }

  #error(offset: number, reason: string, code = 'syntax'): MathBusError {
    return new MathBusError(code, reason, { position: this.#place(offset) });
  }

  #place(offset: number): Position {
    return advance(this.origin, this.text, offset);
  }
}
