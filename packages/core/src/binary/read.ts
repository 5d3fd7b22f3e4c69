import { MathBusError } from '../error.js';
import { limitError, limitOf, type Limits } from '../limits.js';
import { subtypeAt, type Label } from '../registry/label.js';
import { hex, registry } from '../registry/registry.js';
import { Node, nodeOf, type Subterm } from '../term/node.js';
import { checkCount, FLOAT, INTEGER } from '../term/storage.js';
import { narrowInteger } from '../term/words.js';
import * as codes from './codes.js';
import { corrupt, frameLength, FrameReader } from './frame-reader.js';

const { ALG_VARIABLE, ANY, FIRST_COMMON, FIRST_LABEL, FIRST_NAME, FIRST_SPECIAL, FIRST_VARIABLE } = codes;
const COMMON_LABELS = codes.COMMON_NODES.map(([label]) => label);
const COMMON_COUNTS = codes.COMMON_NODES.map(([, count]) => count);

/** The term in one `binary` frame. It keeps no reference to `bytes`. */
export function decode(bytes: Uint8Array, limits?: Limits): Node {
  if (!ArrayBuffer.isView(bytes))
    throw new MathBusError('usage', 'the binary format is read from a Uint8Array');
  const length = lengthAt(bytes, 0, 0, limits);
  if (length === 0 || length > bytes.length) throw cutShort(bytes.length);
  const term = decodeFrame(bytes, 0, length, 0, limits);
  if (length < bytes.length)
    throw corrupt('more bytes follow the frame; use readAll or readTerms for several', length);
  return term;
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
    return new BodyReader(input, limits).read(undefined) ?? new BodyReader(input, limits).read([])!;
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
  readonly #stack: Node[] = [];
  #height = 0;

  constructor(
    private readonly input: FrameReader,
    private readonly limits: Limits | undefined,
  ) {}

  /** Gives undefined on meeting a reference when there is no list of nodes to look it up in. */
  read(numbered: Node[] | undefined): Node | undefined {
    const { input } = this;
    const { bytes, end } = input;
    const stack = this.#stack;
    let nodesLeft = limitOf(this.limits, 'maxNodes');
    for (input.at = input.start; input.at < end;) {
      const code = bytes[input.at++]!;
      let node: Node;
      if (code < FIRST_VARIABLE) node = new Node(INTEGER, code, undefined);
      else if (code < FIRST_COMMON) node = new Node(ALG_VARIABLE, this.#name(code - FIRST_VARIABLE), null);
      else if (code < FIRST_COMMON + COMMON_LABELS.length) {
        const label = COMMON_LABELS[code - FIRST_COMMON]!;
        const count = COMMON_COUNTS[code - FIRST_COMMON]!;
        if (count === 2 && label.subTypes === 0 && this.#height >= 2) {
          const top = (this.#height -= 2);
          node = new Node(label, stack[top]!, stack[top + 1]!);
        } else if (count === 1 && label.subTypes === 0 && this.#height >= 1) {
          node = new Node(label, stack[--this.#height]!, null);
        } else node = count === ANY ? this.#counted(label) : this.#node(label, count);
      } else if (code === codes.REFERENCE) {
        if (!numbered) return undefined;
        const earlier = numbered[numbered.length - 1 - input.varint()];
        if (!earlier) throw corrupt('a reference points before the first node');
        earlier.parents = 2;
        stack[this.#height++] = earlier;
        continue;
      } else node = this.#special(code);
      if (--nodesLeft < 0) throw limitError(this.limits, 'maxNodes');
      node.parents = 1;
      stack[this.#height++] = node;
      numbered?.push(node);
    }
    if (this.#height !== 1) throw corrupt(`the frame holds ${this.#height} terms instead of one`);
    stack[0]!.parents = 0;
    return stack[0];
  }

  #special(code: number): Node {
    const { input } = this;
    switch (code) {
      case codes.NEW_VARIABLE:
        return new Node(ALG_VARIABLE, this.#newName(), null);
      case codes.VARIABLE:
        return new Node(ALG_VARIABLE, this.#name(input.varint()), null);
      case codes.POSITIVE:
        return new Node(INTEGER, input.varint(), undefined);
      case codes.NEGATIVE:
        return new Node(INTEGER, 0 - input.varint(), undefined);
      case codes.BIG_POSITIVE:
        return new Node(INTEGER, narrowInteger(input.magnitude(this.limits)), undefined);
      case codes.BIG_NEGATIVE:
        return new Node(INTEGER, narrowInteger(-input.magnitude(this.limits)), undefined);
      case codes.FLOAT32:
        return new Node(FLOAT, input.float(4), undefined);
      case codes.FLOAT64:
        return new Node(FLOAT, input.float(8), undefined);
      default:
        return this.#counted(this.#label(code));
    }
  }

  #label(code: number): Label {
    const { input } = this;
    let label: Label | undefined;
    if (code === codes.NUMBERED_LABEL) {
      const number = input.varint();
      label = codes.isNumbered(number) ? registry.label(number) : undefined;
      if (label?.builtIn !== number) throw corrupt(`${hex(number)} is not a label of format version 1`);
      this.#labels.push(label);
    } else if (code === codes.SPELLED_LABEL) {
      this.#labels.push((label = registry.describedLabel(input.text(), input.varint() - 7)));
    } else if (code === codes.LABEL) label = this.#labels[input.varint()];
    else if (code >= FIRST_LABEL && code < FIRST_SPECIAL) label = this.#labels[code - FIRST_LABEL];
    else throw corrupt(`${hex(code)} is not a code`);
    if (!label) throw corrupt('a label is used before it is given');
    return label;
  }

  #counted(label: Label): Node {
    if (label.packing === 'slots') return this.#node(label, this.input.varint());
    if (label.packing === 'text') return new Node(label, this.input.text(), undefined);
    if (label.packing === 'array') return new Node(label, this.input.array(label.arrayType), undefined);
    throw corrupt(`${label.name} has codes of its own`);
  }

  #node(label: Label, count: number): Node {
    const { input } = this;
    const { subTypes } = label;
    // Each slot takes a node from the stack or a byte from the input, which bounds the count.
    if (count > this.#height + input.end - input.at) throw missingSubterms(label);
    let children = subTypes === 0 ? count : 0;
    if (subTypes !== 0) for (let i = 0; i < count; i++) if (subtypeAt(subTypes, i) === 0) children++;
    if (children > this.#height) throw missingSubterms(label);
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
    const word = this.input.varint();
    if (word > 0xffffffff) throw corrupt('a word is larger than 32 bits');
    return word;
  }

  #identifier(): string {
    const code = this.input.varint();
    if (code === 0) return this.#newName();
    return codes.COMMON_NAMES[code - 1] ?? this.#name(code - FIRST_NAME);
  }

  #name(index: number): string {
    const name = this.#names[index];
    if (name === undefined) throw corrupt('a name is used before it is spelled');
    return name;
  }

  #newName(): string {
    const name = this.input.text();
    this.#names.push(name);
    return name;
  }
}

function missingSubterms(label: Label): MathBusError {
  return corrupt(`a node claims more subterms than the frame has for it (SubTypes ${label.subTypes})`);
}
