import fc from 'fast-check';
import { expect } from 'vitest';
import { MathBusError, Node, registry, type Subterm } from '../index.js';
import { subtypeAt } from '../registry/label.js';

export const SEEDED = { seed: 1997, numRuns: 400 };

export const variable = (name: string): Node => Node.of('AlgVariable', name);

/** `Plus(t, t)`, `times` over. */
export function doubled(times: number): Node {
  let term = variable('x');
  for (let i = 0; i < times; i++) term = Node.of('Plus', term, term);
  return term;
}

/** The MathBusError that `work` throws. */
export function failure(work: () => unknown): MathBusError {
  try {
    work();
  } catch (error) {
    expect(error).toBeInstanceOf(MathBusError);
    return error as MathBusError;
  }
  throw new Error('nothing was thrown');
}

const text = fc.oneof(
  fc.constantFrom('x', 'y', 'Pi', 'Plus', '', '__proto__', '\ufeffa', "it's", 'a\r\nb', '(")\\'),
  fc.string({ unit: fc.integer({ min: 0, max: 0xffff }).map((unit) => String.fromCharCode(unit)) }),
  fc.string({ unit: 'grapheme', maxLength: 80 }),
);
const word = fc.oneof(fc.nat(300), fc.integer({ min: 0, max: 0xffffffff }));

const leaf = fc.oneof(
  text.map(variable),
  text.map(Node.string),
  text.map((value) => Node.packed('Token', value)),
  fc.oneof(fc.integer({ min: -40, max: 40 }), fc.maxSafeInteger(), fc.bigInt()).map(Node.integer),
  fc.oneof(fc.double(), fc.float()).map(Node.float),
  fc.float64Array().map((values) => Node.packed('GeoPoint', values)),
  fc.array(word).map((words) => Node.of('TermIndex', words)),
  fc
    .oneof(
      ...[fc.float64Array(), fc.float32Array(), fc.int8Array(), fc.int16Array(), fc.int32Array()],
      ...[fc.uint8Array(), fc.uint8ClampedArray(), fc.uint16Array(), fc.uint32Array()],
      ...[fc.bigInt64Array(), fc.bigUint64Array()],
    )
    .map(Node.array),
);

const SHAPED = [-7, -6, -5, -4, -3, -2, -1, 0, 1, 3].map((subTypes) => {
  registry.defineLabel(`Shape ${subTypes}`, subTypes);
  return `Shape ${subTypes}`;
});
const label = fc.constantFrom(
  'Plus',
  'Sequence',
  'Sine',
  'Record',
  'RegistryStoreLocal',
  'Unregistered',
  ...SHAPED,
);

/** Terms of every packing and shape, with attributes and sharing. */
export const terms: fc.Arbitrary<Node> = fc
  .tuple(
    fc.array(leaf, { minLength: 1, maxLength: 5 }),
    fc.array(fc.tuple(label, fc.array(fc.tuple(fc.nat(4), word, text), { maxLength: 5 }), fc.option(text)), {
      maxLength: 6,
    }),
  )
  .map(([leaves, steps]) => {
    const made = [...leaves];
    const recent = (back: number): Node => made.at(-1 - (back % made.length))!;
    for (const [name, slots, attribute] of steps) {
      const subTypes = registry.lookupValue(name, 'SubTypes') ?? 0;
      const node = Node.of(
        name,
        slots.map(([back, value, id], i): Subterm => [recent(back), value, id][subtypeAt(subTypes, i)]!),
      );
      made.push(attribute === null ? node : node.setAttribute(attribute, recent(1)));
    }
    return made.at(-1)!;
  });

/** Bytes cut into pieces whose sizes repeat `sizes`. */
export function cut(bytes: Uint8Array, sizes: readonly number[]): Uint8Array[] {
  const pieces = [];
  for (let at = 0; at < bytes.length;)
    pieces.push(bytes.slice(at, (at += sizes[pieces.length % sizes.length]!)));
  return pieces;
}
