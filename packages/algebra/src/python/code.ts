/** What the writer must know of a piece for NumPy, whose integers wrap round. */
import type { Node, WriteOptions } from '@mathbus/core';
import type { Identifiers } from '../doubles/names.js';
import * as py from '../python-syntax/code.js';
import type { Dialect, Operands } from '../python-syntax/operands.js';
import { COMPARE } from '../python-syntax/print.js';

export interface Code extends py.Code {
  /** How many bits it may have if its variables hold integers. Undefined if it is a float whatever they hold. */
  readonly bits?: number | undefined;
}

export interface Writing extends WriteOptions {
  readonly names: Identifiers;
  readonly isComplex: boolean;
  /** The variables that are functions, or arrays that are used whole, and so are never broadcast. */
  readonly wholes: ReadonlySet<string>;
  /** Nodes that are computed also where their value is not wanted, and so must not raise an error there. */
  readonly speculative: ReadonlySet<Node>;
}

export type At = Operands<Code, Writing>;
/** Handlers by the pattern of what each can print. */
export type Handlers = Readonly<Record<string, (at: At) => Code>>;

/** The size of integer that a variable is expected to hold. With more, a product of four might pass NumPy's 63 bits. */
export const VARIABLE_BITS = 15;

export const sized = (code: py.Code, bits: number | undefined): Code => ({ ...code, bits });

export const keyword = (name: string, value: string): Code => py.atom(`${name}=${value}`);

/** The bits of a value that is about as large as the largest of some others. */
export function widest(parts: readonly Code[]): number | undefined {
  return parts.some(({ bits }) => bits === undefined)
    ? undefined
    : parts.reduce((most, { bits }) => Math.max(most, bits!), 0);
}

export const NUMPY: Dialect<Code> = {
  name: 'python',
  // NumPy's sum of two truth values would be their `or`.
  number: (truth) => sized(py.call('np.where', [truth, py.ONE, py.ZERO]), 1),
  truth: (number) => py.join(COMPARE, [number, py.ZERO], 'truth', ' != '),
  matrix: (list) => py.call('np.array', [list], 'list'),
};
