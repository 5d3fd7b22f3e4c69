/** The fixed tables of format version 1. Stored frames depend on every row: see docs/binary.md. */
import type { Label } from '../registry/label.js';
import { registry } from '../registry/registry.js';

export const MAGIC_0 = 0xb5;
export const MAGIC_1 = 0x4d;
export const VERSION = 1;

/** Codes below this are the integers from 0 up. */
export const FIRST_VARIABLE = 0x20;
/** Codes from FIRST_VARIABLE to here are variables, by their index in the frame's names. */
export const FIRST_COMMON = 0x80;
/** Codes from here are nodes, by their index in the frame's labels. */
export const FIRST_LABEL = 0xd0;
export const FIRST_SPECIAL = 0xf0;

export const POSITIVE = 0xf0;
export const NEGATIVE = 0xf1;
export const BIG_POSITIVE = 0xf2;
export const BIG_NEGATIVE = 0xf3;
export const FLOAT32 = 0xf4;
export const FLOAT64 = 0xf5;
export const VARIABLE = 0xf6;
export const NEW_VARIABLE = 0xf7;
export const REFERENCE = 0xf8;
export const LABEL = 0xf9;
export const NUMBERED_LABEL = 0xfa;
export const SPELLED_LABEL = 0xfb;

/** In the count of a common node: the count, or a packed value, follows the code. */
export const ANY = -1;

function common(count: number, names: string): [Label, number][] {
  return names.split(' ').map((name) => [registry.label(name), count]);
}

/** The label and subterm count of each code from FIRST_COMMON. */
export const COMMON_NODES: readonly (readonly [Label, number])[] = [
  ...common(0, 'Null True False'),
  ...common(1, 'AlgConstant Minus SquareRoot Exponential Logarithm Sine Cosine Tangent ArcSine ArcCosine'),
  ...common(1, 'ArcTangent HypTangent Absolute Factorial Not Assert Bindings'),
  ...common(
    2,
    'Plus Times Difference Divide Exponentiate Rational Decimal Complex Application And Or Implies',
  ),
  ...common(
    2,
    'EquationEqual EquationNotEqual EquationLess EquationLessEqual EquationGreat EquationGreatEqual',
  ),
  ...common(2, 'Equivalent ForAll Exists Sorted Assignment Noad Glyphs'),
  ...common(3, 'Attributes Plus Times Application Piecewise'),
  ...common(ANY, 'String Attributes Plus Times Application And Or Sequence List Record Bindings Sort'),
  ...common(ANY, 'TheorySymbol AlgDenseVector AlgDenseMatrix HList Float64Array Float32Array Uint32Array'),
];

/** String identifiers that are never spelled. They have the codes from 1 up. */
export const COMMON_NAMES: readonly string[] =
  'Parentheses Implicit Spelling Comment Pi ENatLog IComplex Infinity Bool Int Real'.split(' ');

/** Identifier codes from here are indexes into the frame's names. */
export const FIRST_NAME = 16;

/** For each block of 0x1000 registry numbers, the first that version 1 does not know. */
const BLOCK_ENDS = new Map([
  [0x0, 0x107],
  [0x2, 0x2012],
  [0x10, 0x1001b],
  [0x11, 0x110b5],
  [0x12, 0x1200d],
  [0x13, 0x1301a],
  [0x14, 0x14015],
]);

/** Whether every reader of version 1 knows a label by its number. Later labels are spelled, like local ones. */
export function isNumbered(number: number): boolean {
  return number < (BLOCK_ENDS.get(Math.floor(number / 0x1000)) ?? -Infinity);
}

export const ALG_VARIABLE = registry.label('AlgVariable');
