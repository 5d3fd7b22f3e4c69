/** The typed arrays that a node can hold. */
export type NumericArray =
  | Float64Array
  | Float32Array
  | Int8Array
  | Int16Array
  | Int32Array
  | Uint8Array
  | Uint8ClampedArray
  | Uint16Array
  | Uint32Array
  | BigInt64Array
  | BigUint64Array;

export interface NumericArrayType {
  new (length: number): NumericArray;
  new (buffer: ArrayBufferLike, byteOffset: number): NumericArray;
  readonly BYTES_PER_ELEMENT: number;
  readonly name: string;
}

/** How a node holds its subterms: in a plain array, or natively, with the 1997 words computed on demand. */
export type Packing = 'slots' | 'text' | 'integer' | 'float' | 'array';

/** What a slot holds: 0 a node, 1 a word, 2 a string identifier. */
export type Subtype = 0 | 1 | 2;

const ARRAY_TYPES = new Map<string, NumericArrayType>([
  ...[
    Float64Array,
    Float32Array,
    Int8Array,
    Int16Array,
    Int32Array,
    Uint8Array,
    Uint8ClampedArray,
    Uint16Array,
    Uint32Array,
    BigInt64Array,
    BigUint64Array,
  ].map((type): [string, NumericArrayType] => [type.name, type]),
  ['GeoPoint', Float64Array],
]);

const TEXT_LABELS = ['String', 'Token', 'Variable', 'MToken', 'MVariable', 'MLongInteger', 'MString'];

function packingOf(name: string, subTypes: number): Packing {
  if (subTypes !== -1) return 'slots';
  if (name === 'LongInteger') return 'integer';
  if (name === 'IEEEFloat') return 'float';
  return TEXT_LABELS.includes(name) ? 'text' : 'array';
}

/**
 * What a node knows of its label. Nodes point at these records rather than hold numbers, so a label that
 * arrives in input needs no entry in the registry, and is collected with the last node that uses it.
 */
export class Label {
  readonly packing: Packing;
  /** The typed array of an 'array' packing. Plain words are a Uint32Array. */
  readonly arrayType: NumericArrayType;
  /** One-byte `binary` codes for 0 to 3 subterms and for any count, or 0. Here to spare the encoder a lookup. */
  readonly codes = [0, 0, 0, 0, 0];

  constructor(
    readonly name: string,
    readonly subTypes: number,
    /** The number in our own registry file, or -1 for any other label. */
    readonly builtIn = -1,
  ) {
    this.packing = packingOf(name, subTypes);
    this.arrayType = ARRAY_TYPES.get(name) ?? Uint32Array;
  }
}

export function sameLabel(a: Label, b: Label): boolean {
  return a === b || (a.name === b.name && a.subTypes === b.subTypes);
}

export function isSubTypes(value: number): boolean {
  return Number.isInteger(value) && value >= -7 && value <= 0x7fffffff;
}

/** The kind of the slot at `index`, counted from 0. */
export function subtypeAt(subTypes: number, index: number): Subtype {
  if (subTypes >= 0) return index < subTypes ? 1 : 0;
  const first = (index & 1) === 0;
  switch (subTypes) {
    case -1:
      return 1;
    case -2:
      return index === 0 ? 0 : 1;
    case -3:
      return first ? 0 : 1;
    case -4:
      return first ? 1 : 0;
    case -5:
      return index === 0 ? 2 : 0;
    case -6:
      return first ? 0 : 2;
    default:
      return first ? 2 : 0;
  }
}

export const SUBTYPE_NAMES = ['a node', 'a 32-bit word', 'a string identifier'] as const;
