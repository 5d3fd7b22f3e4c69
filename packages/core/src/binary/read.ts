import { MathBusError } from '../error.js';
import { limitError, limitOf, type Limits } from '../limits.js';
import { subtypeAt, type Label } from '../registry/label.js';
import { hex, registry } from '../registry/registry.js';
import { Node, nodeOf, type Subterm } from '../term/node.js';
import { checkCount, INTEGER } from '../term/storage.js';
import * as codes from './codes.js';
import { corrupt, frameLength, FrameReader } from './frame-reader.js';
import { ALG_VARIABLE, COMMON_COUNTS, COMMON_LABELS, COMMON_NAMES, isNumbered } from './tables.js';

/** For each code of a node that has two nodes below it and nothing else, its label. Null for the other codes. */
const PAIRS = Array.from({ length: 256 }, (_, code) => {
  const label = COMMON_LABELS[code - codes.FIRST_COMMON];
  return label?.subTypes === 0 && label.codes[2] === code ? label : null;
});

/** The term in one `binary` frame. It keeps no reference to `bytes`. */
export function decode(bytes: Uint8Array, limits?: Limits): Node {
  const length = lengthAt(bytesOnly(bytes), 0, 0, limits);
  if (length === 0 || length > bytes.length) throw cutShort(bytes.length);
  const term = decodeFrame(bytes, 0, length, 0, limits);
  if (length < bytes.length)
    throw placed(corrupt('more bytes follow the frame; use readAll or readTerms'), length);
  return term;
}

export function bytesOnly(input: string | Uint8Array): Uint8Array {
  if (ArrayBuffer.isView(input)) return input;
  throw new MathBusError('usage', 'the binary format is read from a Uint8Array, not from text');
}

export function cutShort(offset: number): MathBusError {
  const reason = offset === 0 ? 'the input holds no frame' : 'the input ends inside a frame';
  return new MathBusError('truncated', reason, { position: { offset } });
}

/** `frameLength`, with errors placed in a stream where `bytes` begins at `origin`. */
export function lengthAt(
  bytes: Uint8Array,
  start: number,
  origin: number,
  limits: Limits | undefined,
): number {
  try {
    return frameLength(bytes, start, limits);
  } catch (error) {
    throw placed(error, origin + start);
  }
}

export function decodeFrame(
  bytes: Uint8Array,
  start: number,
  end: number,
  origin: number,
  limits: Limits | undefined,
): Node {
  let input: FrameReader | undefined;
  try {
    input = new FrameReader(bytes, start, end);
    // Most frames have no references, so nodes are numbered only on a second reading, once one is met.
    return new BodyReader(input, limits).read() ?? new BodyReader(input, limits).read([])!;
  } catch (error) {
    throw placed(error, origin + (input?.at ?? start));
  }
}

function placed(error: unknown, offset: number): unknown {
  return error instanceof MathBusError ? error.at({ position: { offset } }) : error;
}

/** A stack machine: each code makes a node from those on top of the stack. */
class BodyReader {
  readonly #names: string[] = [];
  readonly #labels: Label[] = [];
  /** Made with room for a small formula, which then never waits for it to grow. */
  readonly #stack = new Array<Node>(8);
  #height = 0;

  readonly #input: FrameReader;
  readonly #limits: Limits | undefined;

  constructor(input: FrameReader, limits: Limits | undefined) {
    this.#input = input;
    this.#limits = limits;
  }

  /** Gives undefined on meeting a reference when there is no list of nodes to look it up in. */
  read(numbered?: Node[]): Node | undefined {
    const input = this.#input;
    const { bytes, end } = input;
    const stack = this.#stack;
    let nodesLeft = limitOf(this.#limits, 'maxNodes');
    let height = 0;
    // The hot path. Nearly all nodes are made at one call of the constructor, which V8 is then sure to inline.
    for (let at = input.start; at < end;) {
      const code = bytes[at++]!;
      let label = PAIRS[code]!;
      let first: Subterm | undefined;
      let second: Node | null | undefined;
      let node: Node | undefined;
      input.at = at;
      if (label !== null && height > 1) {
        second = stack[--height];
        first = stack[--height];
      } else if (code < codes.FIRST_VARIABLE) {
        label = INTEGER;
        first = code;
      } else if (code < codes.FIRST_COMMON) {
        label = ALG_VARIABLE;
        first = this.#name(code - codes.FIRST_VARIABLE);
        second = null;
      } else if (code === codes.NEW_VARIABLE || code === codes.VARIABLE) {
        label = ALG_VARIABLE;
        first = code === codes.VARIABLE ? this.#name(input.varint()) : this.#newName();
        second = null;
        at = input.at;
      } else if (code === codes.REFERENCE) {
        if (!numbered) return undefined;
        const earlier = numbered[numbered.length - 1 - input.varint()];
        if (!earlier) throw corrupt('a reference points before the first node');
        earlier.parents = 2;
        stack[height++] = earlier;
        at = input.at;
        continue;
      } else {
        this.#height = height;
        node = this.#other(code);
        height = this.#height;
        at = input.at;
      }
      node ??= new Node(label, first!, second);
      if (--nodesLeft < 0) throw limitError(this.#limits, 'maxNodes');
      node.parents = 1;
      stack[height++] = node;
      numbered?.push(node);
    }
    if (height !== 1) throw corrupt(`the frame holds ${height} terms instead of one`);
    stack[0]!.parents = 0;
    return stack[0];
  }

  #other(code: number): Node {
    const input = this.#input;
    const common = COMMON_LABELS[code - codes.FIRST_COMMON];
    if (common) {
      const count = COMMON_COUNTS[code - codes.FIRST_COMMON]!;
      return count === codes.ANY ? this.#counted(common) : this.#node(common, count);
    }
    switch (code) {
      case codes.POSITIVE:
        return Node.integer(input.varint());
      case codes.NEGATIVE:
        return Node.integer(-input.varint());
      case codes.BIG_POSITIVE:
        return Node.integer(input.magnitude(this.#limits));
      case codes.BIG_NEGATIVE:
        return Node.integer(-input.magnitude(this.#limits));
      case codes.FLOAT32:
        return Node.float(input.float(4));
      case codes.FLOAT64:
        return Node.float(input.float(8));
      default:
        return this.#counted(this.#label(code));
    }
  }

  #label(code: number): Label {
    const input = this.#input;
    let label: Label | undefined;
    if (code === codes.NUMBERED_LABEL) {
      const number = input.varint();
      label = isNumbered(number) ? registry.label(number) : undefined;
      if (label?.builtIn !== number) throw corrupt(`${hex(number)} is not a label of format version 1`);
      this.#labels.push(label);
    } else if (code === codes.SPELLED_LABEL) {
      this.#labels.push((label = registry.describedLabel(input.text(), input.varint() - 7)));
    } else if (code === codes.LABEL) label = this.#labels[input.varint()];
    else if (code >= codes.FIRST_LABEL && code < codes.FIRST_SPECIAL)
      label = this.#labels[code - codes.FIRST_LABEL];
    else throw corrupt(`${hex(code)} is not a code`);
    if (!label) throw corrupt('a label is used before it is given');
    return label;
  }

  #counted(label: Label): Node {
    if (label.packing === 'slots') return this.#node(label, this.#input.varint());
    if (label.packing === 'text') return new Node(label, this.#input.text());
    if (label.packing === 'array') return new Node(label, this.#input.array(label.arrayType));
    throw corrupt(`${label.name} has codes of its own`);
  }

  #node(label: Label, count: number): Node {
    const input = this.#input;
    const { subTypes } = label;
    if (count === 1 && subTypes === 0 && this.#height > 0)
      return new Node(label, this.#stack[--this.#height]!, null);
    // Each slot takes a node from the stack or a byte from the input, which bounds the count.
    let children = count > this.#height + input.end - input.at ? Infinity : 0;
    for (let i = 0; i < count && children <= this.#height; i++) if (subtypeAt(subTypes, i) === 0) children++;
    if (children > this.#height) throw corrupt('a node claims more subterms than the frame holds');
    checkCount(label, count);
    let next = (this.#height -= children);
    const slots = new Array<Subterm>(count);
    for (let i = 0; i < count; i++) {
      const subtype = subtypeAt(subTypes, i);
      slots[i] = subtype === 0 ? this.#stack[next++]! : subtype === 1 ? this.#word() : this.#identifier();
    }
    return nodeOf(label, slots);
  }

  #word(): number {
    const word = this.#input.varint();
    if (word >= 2 ** 32) throw corrupt('a word is larger than 32 bits');
    return word;
  }

  #identifier(): string {
    const code = this.#input.varint();
    if (code === 0) return this.#newName();
    return COMMON_NAMES[code - 1] ?? this.#name(code - codes.FIRST_NAME);
  }

  #name(index: number): string {
    const name = this.#names[index];
    if (name === undefined) throw corrupt('a name is used before it is spelled');
    return name;
  }

  #newName(): string {
    const name = this.#input.text();
    this.#names.push(name);
    return name;
  }
}
