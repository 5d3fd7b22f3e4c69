import { MathBusError } from '../error.js';
import { toPrefix } from '../prefix/write.js';
import { subtypeAt, SUBTYPE_NAMES, type Label, type NumericArray, type Subtype } from '../registry/label.js';
import { hex, registry } from '../registry/registry.js';
import { SubtermEnumeration } from './enumeration.js';
import { equals } from './equals.js';
import { hashCode } from './hash.js';
import {
  adopt,
  ATTRIBUTES,
  baseOf,
  checkCount,
  contentsOf,
  FLOAT,
  hold,
  INTEGER,
  nodesOf,
  NULL,
  packedValue,
  slotAt,
  slotCount,
  STRING,
  youngSlots,
  type Contents,
} from './storage.js';
import { narrowInteger, packWords, type Packed } from './words.js';

/** What a slot holds: a node, a 32-bit word, or a string identifier. */
export type Subterm = Node | number | string;

const MAX_COUNT = 2 ** 25;

/**
 * A term: a label and a fixed number of subterms, counted from 1. A node with attributes is an `Attributes` node
 * round a base node. Methods look through to the base, except those whose names end in `q`.
 */
export class Node {
  /** @internal */
  declare tag: Label;
  /** @internal The contents, or the first slot when `second` is not undefined. See `hold`. */
  declare first: Contents | Subterm;
  /** @internal The second of two slots, or null when there is one. */
  declare second: Subterm | null | undefined;
  /** @internal 0, 1, or 2 for more. See `adopt`. */
  declare parents: number;

  /** A node to fill with `setSubterm`. Its slots start as `Null` nodes, zeros and empty names. */
  constructor(label: number | string, count: number);
  /** @internal Checks nothing. The caller adopts the children. */
  constructor(label: Label, first: Node['first'], second?: Node['second']);
  constructor(label: number | string | Label, first: Node['first'], second?: Node['second']) {
    this.tag = label as Label;
    this.first = first;
    this.second = second;
    this.parents = 0;
    if (typeof label !== 'object') blank(this, label, first as number);
  }

  /** A node with these subterms. A name that the registry lacks is a local label whose subterms are all nodes. */
  static of(label: number | string, ...subterms: Subterm[]): Node;
  /** The same from an array, which may be of any length. */
  static of(label: number | string, subterms: readonly Subterm[]): Node;
  static of(label: number | string, first?: Subterm | readonly Subterm[], second?: Subterm): Node {
    // Most nodes have one or two subterms, and `arguments` spares those an array.
    const tag = registry.label(label);
    const count = arguments.length - 1;
    // One call of the constructor keeps this short enough for V8 to inline whole.
    const isSmall =
      tag.subTypes === 0
        ? first instanceof Node &&
          (count === 1 || (count === 2 && second instanceof Node && adopt(second))) &&
          adopt(first)
        : tag.subTypes === -5 && count === 1 && typeof first === 'string';
    if (isSmall) return new Node(tag, first as Subterm, second ?? null);
    if (count === 1 && Array.isArray(first)) return build(tag, first.slice() as Subterm[]);
    const slots = new Array<Subterm>(count);
    // eslint-disable-next-line prefer-rest-params
    for (let i = 0; i < count; i++) slots[i] = arguments[i + 1] as Subterm;
    return build(tag, slots);
  }

  /** A `String` node. */
  static string(text: string): Node {
    if (typeof text !== 'string') throw wrongValue('Node.string', 'a string', text);
    return new Node(STRING, text);
  }

  /** A `LongInteger` node. */
  static integer(value: number | bigint): Node {
    if (Number.isSafeInteger(value)) return new Node(INTEGER, value === 0 ? 0 : value);
    if (typeof value !== 'bigint' && !Number.isInteger(value))
      throw wrongValue('Node.integer', 'an integer', value);
    return new Node(INTEGER, narrowInteger(BigInt(value)));
  }

  /** An `IEEEFloat` node. */
  static float(value: number): Node {
    if (typeof value !== 'number') throw wrongValue('Node.float', 'a number', value);
    return new Node(FLOAT, value);
  }

  /** A node that holds a typed array, without copying it. The label is the name of the array's type. */
  static array(values: NumericArray): Node {
    if (!ArrayBuffer.isView(values)) throw wrongValue('Node.array', 'a typed array', values);
    return Node.packed(values[Symbol.toStringTag], values);
  }

  /** A node of another label that is packed like a string (`Token`) or like an array (`GeoPoint`). */
  static packed(label: number | string, value: string | NumericArray): Node {
    const tag = registry.label(label);
    const fits =
      typeof value === 'string'
        ? tag.packing === 'text'
        : tag.packing === 'array' && value?.[Symbol.toStringTag] === tag.arrayType.name;
    if (!fits) throw new MathBusError('invalid-term', `${tag.name} cannot hold ${describe(value)}`);
    return new Node(tag, value);
  }

  /** The label's number. This registers a label that has none, so prefer `labelName` on untrusted terms. */
  label(): number {
    return baseOf(this).labelq();
  }

  /** The label's name. */
  labelName(): string {
    return baseOf(this).tag.name;
  }

  /** The number of subterms. */
  nSubterms(): number {
    return slotCount(baseOf(this));
  }

  /** Subterm `index`, counted from 1. A string identifier is given as its name. */
  subterm(index: number): Subterm {
    // Most nodes hold their slots in their own fields, and V8 can then inline all that runs.
    if (index === 1 && this.second !== undefined) return this.first as Subterm;
    return (index === 2 && this.second) || baseOf(this).subtermq(index);
  }

  /** Replaces subterm `index`, and gives the new subterm. A string identifier may be a name or its number. */
  setSubterm(index: number, value: Subterm): Subterm {
    return baseOf(this).setSubtermq(index, value);
  }

  /** `label` of the raw node. */
  labelq(): number {
    const { name, subTypes, builtIn } = this.tag;
    if (builtIn >= 0) return builtIn;
    return subTypes === 0 ? registry.numericLabel(name) : registry.defineLabel(name, subTypes);
  }

  /** `nSubterms` of the raw node. */
  nSubtermsq(): number {
    return slotCount(this);
  }

  /** `subterm` of the raw node. */
  subtermq(index: number): Subterm {
    const count = slotCount(this);
    if (index >= 1 && index <= count && Number.isInteger(index)) return slotAt(this, index - 1);
    const reason = `${this.tag.name} has no subterm ${index}: it has ${count}, counted from 1`;
    throw new MathBusError('invalid-term', reason, { term: this });
  }

  /** `setSubterm` of the raw node. */
  setSubtermq(index: number, value: Subterm): Subterm {
    this.subtermq(index);
    const subterm = admit(this.tag, index - 1, value);
    const contents = contentsOf(this);
    const slots = Array.isArray(contents)
      ? contents
      : Array.from({ length: slotCount(this) }, (_, i) => slotAt(this, i));
    slots[index - 1] = subterm;
    hold(this, this.tag, slots);
    return subterm;
  }

  /** Subterm `index`, which must be a node. */
  child(index: number): Node {
    const subterm = this.subterm(index);
    if (typeof subterm !== 'object') throw wrongSlot(this, index, 0);
    return subterm;
  }

  /** Subterm `index`, which must be a word. */
  word(index: number): number {
    const subterm = this.subterm(index);
    if (typeof subterm !== 'number') throw wrongSlot(this, index, 1);
    return subterm;
  }

  /** Subterm `index`, which must be a string identifier. */
  identifier(index: number): string {
    const subterm = this.subterm(index);
    if (typeof subterm !== 'string') throw wrongSlot(this, index, 2);
    return subterm;
  }

  /** The subterms that are nodes. The array may be the node's own: do not change it. */
  children(): readonly Node[] {
    return nodesOf(baseOf(this));
  }

  /** A new node with this label, words, names and attributes, and other children. */
  withChildren(children: readonly Node[]): Node {
    const base = baseOf(this);
    if (base.tag.subTypes !== 0 && children.length !== nodesOf(base).length) {
      throw new MathBusError('invalid-term', `${base.tag.name} needs ${nodesOf(base).length} children here`);
    }
    const copy = base.tag.subTypes === 0 ? build(base.tag, children.slice()) : copyRaw(base, children);
    for (const name of this.attributeNames()) copy.setAttribute(name, this.getAttribute(name));
    return copy;
  }

  /** An enumeration of all subterms, which is also an iterator. */
  subterms(): SubtermEnumeration {
    return new SubtermEnumeration(baseOf(this));
  }

  /** The text of a `String` node, or of one that is packed like it. */
  stringValue(): string {
    return valueOf(this, 'text', 'a string') as string;
  }

  /** The value of a `LongInteger` node. */
  integerValue(): bigint {
    return BigInt(valueOf(this, 'integer', 'an integer') as number | bigint);
  }

  /** The value of an `IEEEFloat` node. */
  floatValue(): number {
    return valueOf(this, 'float', 'a float') as number;
  }

  /** The value of an `IEEEFloat` node, or the double nearest to a `LongInteger`. */
  numberValue(): number {
    if (typeof this.first === 'number' && this.second === undefined) return this.first;
    return baseOf(this).tag === FLOAT ? this.floatValue() : Number(valueOf(this, 'integer', 'a number'));
  }

  /** The typed array that the node holds, not a copy of it. */
  arrayValue(): NumericArray {
    return valueOf(this, 'array', 'a numeric array') as NumericArray;
  }

  /** Whatever the node holds natively: text, a bigint, a double or a typed array. Undefined for any other node. */
  packedValue(): string | bigint | number | NumericArray | undefined {
    const base = baseOf(this);
    if (base.tag.packing === 'slots') return undefined;
    return base.tag === INTEGER ? this.integerValue() : packedValue(base);
  }

  /** The value of an attribute, or a `Null` node when there is none. */
  getAttribute(id: string | number): Node {
    return this.findAttribute(id) ?? nodeOf(NULL, []);
  }

  /** The value of an attribute, or undefined when there is none. */
  findAttribute(id: string | number): Node | undefined {
    if (this.tag !== ATTRIBUTES) return undefined;
    const name = typeof id === 'string' ? id : registry.symbolicLabel(id);
    const slots = this.first as Subterm[];
    for (let i = 1; i < slots.length; i += 2) if (slots[i] === name) return slots[i + 1] as Node;
    return baseOf(this) === slots[0] ? undefined : (slots[0] as Node).findAttribute(id);
  }

  /** The names of the node's attributes. */
  attributeNames(): string[] {
    if (this.tag !== ATTRIBUTES) return [];
    const slots = this.first as Subterm[];
    const names = slots.filter((slot) => typeof slot === 'string');
    return baseOf(this) === slots[0]
      ? names
      : [...new Set([...names, ...(slots[0] as Node).attributeNames()])];
  }

  /** Sets an attribute, and gives this node. Attributes stay sorted by name, so the order of calls leaves no mark. */
  setAttribute(id: string | number, value: Node): this {
    const name = admit(ATTRIBUTES, 1, id) as string;
    admit(ATTRIBUTES, 2, value);
    if (this.tag !== ATTRIBUTES) {
      hold(this, ATTRIBUTES, youngSlots(adopt(new Node(this.tag, this.first, this.second)), name, value));
      return this;
    }
    const slots = this.first as Subterm[];
    let at = slots.indexOf(name);
    if (at < 0) for (at = 1; at < slots.length && (slots[at] as string) < name;) at += 2;
    slots.splice(at, slots[at] === name ? 2 : 0, name, value);
    return this;
  }

  /** Removes an attribute if it is there, and gives this node. */
  deleteAttribute(id: string | number): this {
    if (!this.findAttribute(id)) return this;
    const name = admit(ATTRIBUTES, 1, id);
    const before = new Node(this.tag, this.first, this.second);
    // A copy, because someone else may hold the base.
    const copy = copyRaw(baseOf(this), this.children());
    hold(this, copy.tag, contentsOf(copy));
    for (const other of before.attributeNames())
      if (other !== name) this.setAttribute(other, before.getAttribute(other));
    return this;
  }

  /** Whether two terms are the same, attributes included. Sharing makes no difference. NaN equals NaN; -0 is not 0. */
  equals(other: Node): boolean {
    return other instanceof Node && equals(this, other);
  }

  /** An unsigned 32-bit hash that is the same in every process. It ignores attributes. */
  hashCode(): number {
    return hashCode(this);
  }

  /** The `prefix` text, which `parsePrefix` reads back. */
  toString(): string {
    return toPrefix(this);
  }
}

/** A checked node that takes over `slots`. `perWord` is that of `packWords`. */
export function build(label: Label, slots: Subterm[], perWord?: 2 | 4): Node {
  for (let i = 0; i < slots.length; i++) {
    const slot = slots[i]!;
    if (label.subTypes === 0 && slot instanceof Node) adopt(slot);
    else slots[i] = admit(label, i, slot);
  }
  checkCount(label, slots.length);
  return nodeOf(label, label.packing === 'slots' ? slots : packWords(label, slots as number[], perWord));
}

/** A node that takes over `contents`. Checks nothing. The caller adopts the children. */
export function nodeOf(label: Label, contents: Contents): Node {
  return hold(new Node(label, contents), label, contents);
}

/** A copy of a raw node, with `children` in its node slots. */
export function copyRaw(node: Node, children: readonly Node[]): Node {
  const { tag } = node;
  const contents = contentsOf(node);
  if (!Array.isArray(contents)) return nodeOf(tag, contents);
  let next = 0;
  const slots = contents.map((slot, i) =>
    typeof slot === 'object' ? admit(tag, i, children[next++]) : slot,
  );
  return nodeOf(tag, slots);
}

/** Checks that a value suits a slot, and gives it as it is stored. */
function admit(label: Label, index: number, value: unknown): Subterm {
  const subtype = subtypeAt(label.subTypes, index);
  if (subtype === 0 && value instanceof Node) return adopt(value);
  if (subtype === 2 && typeof value === 'string') return value;
  if (subtype !== 0 && typeof value === 'number' && (value === value >>> 0 || value === (value | 0))) {
    const stored = subtype === 1 ? value >>> 0 : registry.symbolicLabel(value >>> 0);
    if (stored !== undefined) return stored;
    throw new MathBusError('unknown-label', `${hex(value >>> 0)} is not a string identifier in the registry`);
  }
  throw wrongValue(`subterm ${index + 1} of ${label.name}`, SUBTYPE_NAMES[subtype], value);
}

function blank(node: Node, id: number | string, count: number): void {
  const label = registry.label(id);
  if (!Number.isInteger(count) || count < 0 || count > MAX_COUNT) {
    throw wrongValue('new Node', `a count from 0 to ${MAX_COUNT}`, count);
  }
  checkCount(label, count);
  const slots = Array.from({ length: count }, (_, i) => {
    const subtype = subtypeAt(label.subTypes, i);
    return subtype === 0 ? adopt(nodeOf(NULL, [])) : subtype === 1 ? 0 : '';
  });
  hold(node, label, slots);
}

function valueOf(node: Node, packing: Label['packing'], wanted: string): Packed {
  const base = baseOf(node);
  if (base.tag.packing === packing) return packedValue(base);
  throw new MathBusError('invalid-term', `expected ${wanted}, found ${base.tag.name}`, { term: node });
}

function describe(value: unknown): string {
  if (value instanceof Node) return 'a node';
  if (typeof (value ?? 0) === 'number') return String(value);
  return `a value of type ${Object.prototype.toString.call(value).slice(8, -1)}`;
}

function wrongValue(who: string, wanted: string, found: unknown): MathBusError {
  return new MathBusError('invalid-term', `${who} needs ${wanted}, not ${describe(found)}`);
}

function wrongSlot(term: Node, index: number, wanted: Subtype): MathBusError {
  const reason = `subterm ${index} of ${term.labelName()} is not ${SUBTYPE_NAMES[wanted]}`;
  return new MathBusError('invalid-term', reason, { term });
}

/** Throws unless a caller's argument is a term. */
export function checkTerm(value: unknown, who: string): void {
  if (!(value instanceof Node)) throw wrongValue(who, 'a Node', value);
}
