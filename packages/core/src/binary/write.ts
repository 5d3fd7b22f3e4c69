import type { Label, NumericArray } from '../registry/label.js';
import { checkTerm, type Node } from '../term/node.js';
import { cycleError, FLOAT, INTEGER, packedValue, slotAt, slotCount, slotsOf } from '../term/storage.js';
import * as codes from './codes.js';
import { FrameWriter } from './frame-writer.js';
import { ALG_VARIABLE, COMMON_NAMES, isNumbered } from './tables.js';

// Up to this many names, a search is quicker than making a Map.
const FEW_NAMES = 12;
const IN_PROGRESS = -1;
const out = new FrameWriter();

/** A term as one `binary` frame. Shared subterms are written once. */
export function encode(term: Node): Uint8Array<ArrayBuffer> {
  checkTerm(term, 'encode');
  try {
    new BodyWriter(term).write(term, 0);
    return out.finish();
  } finally {
    out.reset();
  }
}

/** Writes each node after its children. It walks by itself, as `fold` would allocate results that nobody needs. */
class BodyWriter {
  readonly #names: string[] = [];
  #nameIndexes: Map<string, number> | undefined;
  #labels: Map<Label | string, number> | undefined;
  #shared: Map<Node, number> | undefined;
  #written = 0;
  /**
   * Never read. A large term is out of the cache, and the walk mostly waits for memory. Asking what lies below a second
   * child has it fetched while the first is written, and V8 would drop the question if the answer went nowhere.
   */
  // eslint-disable-next-line no-unused-private-class-members
  #ahead = 0;

  readonly #root: Node;

  constructor(root: Node) {
    this.#root = root;
  }

  /** Recursion is quicker than a stack of our own, so it takes the small unshared nodes near the root. */
  write(node: Node, depth: number): void {
    const MAX_RECURSION = 100;
    const { tag, first, second } = node;
    if (depth > 0 && (node.parents > 1 || depth > MAX_RECURSION)) return this.#walk(node);
    if (second === null && tag === ALG_VARIABLE) this.#variable(first as string);
    else if (second !== undefined && tag.subTypes === 0) {
      const below = (second as Node | null)?.first;
      if (typeof below === 'object') this.#ahead = (below as Node).parents;
      this.write(first as Node, depth + 1);
      if (second !== null) this.write(second as Node, depth + 1);
      const code = tag.codes[second === null ? 1 : 2]!;
      if (code !== 0) out.byte(code);
      else this.#node(node);
    } else if (tag === INTEGER && typeof first === 'number') writeInteger(first);
    else {
      if (tag.subTypes !== -1)
        for (const slot of slotsOf(node)) if (typeof slot === 'object') this.write(slot, depth + 1);
      this.#node(node);
    }
    this.#written++;
  }

  /** Writes a subterm of any depth and sharing. */
  #walk(top: Node): void {
    const stack: (Node | number)[] = [];
    if (!this.#enter(top)) return;
    let node = top;
    let next = 0;
    for (;;) {
      if (node.tag.subTypes !== -1 && next < slotCount(node)) {
        const child = slotAt(node, next++);
        if (typeof child !== 'object' || !this.#enter(child)) continue;
        stack.push(node, next);
        node = child;
        next = 0;
      } else {
        this.#node(node);
        if (node.parents > 1) this.#shared!.set(node, this.#written);
        this.#written++;
        if (stack.length === 0) return;
        next = stack.pop() as number;
        node = stack.pop() as Node;
      }
    }
  }

  /** Whether a node is still to be written. If it is not, this writes the reference to it. */
  #enter(node: Node): boolean {
    if (node === this.#root) throw cycleError();
    if (node.parents < 2) return true;
    const index = (this.#shared ??= new Map<Node, number>()).get(node);
    if (index === IN_PROGRESS) throw cycleError();
    if (index === undefined) this.#shared.set(node, IN_PROGRESS);
    else {
      out.byte(codes.REFERENCE);
      out.varint(this.#written - 1 - index);
    }
    return index === undefined;
  }

  /** Writes a node whose children are written. */
  #node(node: Node): void {
    const { tag } = node;
    if (tag.subTypes === -1) return this.#packed(node);
    if (tag === ALG_VARIABLE && node.second === null) return this.#variable(node.first as string);
    const count = slotCount(node);
    const code = count < 4 ? tag.codes[count]! : 0;
    if (code !== 0) out.byte(code);
    else {
      this.#label(tag);
      out.varint(count);
    }
    if (tag.subTypes === 0) return;
    for (let i = 0; i < count; i++) {
      const slot = slotAt(node, i);
      if (typeof slot === 'number') out.varint(slot);
      else if (typeof slot === 'string') this.#identifier(slot);
    }
  }

  #packed(node: Node): void {
    const { tag } = node;
    const value = packedValue(node);
    if (tag === INTEGER) writeInteger(value as number | bigint);
    else if (tag === FLOAT) {
      const single = Object.is(Math.fround(value as number), value);
      out.byte(single ? codes.FLOAT32 : codes.FLOAT64);
      out.float(value as number, single ? 4 : 8);
    } else {
      this.#label(tag);
      if (typeof value === 'string') out.text(value);
      else out.array(value as NumericArray);
    }
  }

  #label(label: Label): void {
    if (label.codes[4] !== 0) return out.byte(label.codes[4]!);
    const labels = (this.#labels ??= new Map<Label | string, number>());
    // A label that is not built in may have several records.
    const key = label.builtIn >= 0 ? label : `${label.subTypes} ${label.name}`;
    const index = labels.get(key);
    if (index === undefined) {
      labels.set(key, labels.size);
      defineLabel(label);
    } else if (index < codes.FIRST_SPECIAL - codes.FIRST_LABEL) out.byte(codes.FIRST_LABEL + index);
    else {
      out.byte(codes.LABEL);
      out.varint(index);
    }
  }

  #variable(name: string): void {
    const index = this.#nameIndex(name);
    if (index < 0) {
      out.byte(codes.NEW_VARIABLE);
      out.text(name);
    } else if (index < codes.FIRST_COMMON - codes.FIRST_VARIABLE) out.byte(codes.FIRST_VARIABLE + index);
    else {
      out.byte(codes.VARIABLE);
      out.varint(index);
    }
  }

  #identifier(name: string): void {
    const common = COMMON_NAMES.indexOf(name);
    if (common >= 0) return out.byte(common + 1);
    const index = this.#nameIndex(name);
    out.varint(index < 0 ? 0 : codes.FIRST_NAME + index);
    if (index < 0) out.text(name);
  }

  /** The index of a name in this frame, or -1 for a new one, which then has the next index. */
  #nameIndex(name: string): number {
    const names = this.#names;
    if (names.length <= FEW_NAMES) {
      for (let i = 0; i < names.length; i++) if (names[i] === name) return i;
      names.push(name);
      return -1;
    }
    const indexes = (this.#nameIndexes ??= new Map(names.map((each, i) => [each, i])));
    const index = indexes.get(name);
    if (index === undefined) indexes.set(name, indexes.size);
    return index ?? -1;
  }
}

function defineLabel({ name, subTypes, builtIn }: Label): void {
  if (isNumbered(builtIn)) {
    out.byte(codes.NUMBERED_LABEL);
    out.varint(builtIn);
  } else {
    out.byte(codes.SPELLED_LABEL);
    out.text(name);
    out.varint(subTypes + 7);
  }
}

function writeInteger(value: number | bigint): void {
  if (typeof value === 'bigint') {
    out.byte(value < 0n ? codes.BIG_NEGATIVE : codes.BIG_POSITIVE);
    out.magnitude(value < 0n ? -value : value);
  } else if (value >= 0 && value < codes.FIRST_VARIABLE) out.byte(value);
  else {
    out.byte(value < 0 ? codes.NEGATIVE : codes.POSITIVE);
    out.varint(Math.abs(value));
  }
}
