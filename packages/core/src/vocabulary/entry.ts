/** The shape of an entry of the vocabulary. The entries themselves are in `entries/`, by subject. */
import type { Limits } from '../limits.js';
import type { Node } from '../term/node.js';
import type { Guard } from './guards.js';

/**
 * What an operand must be. `data` is a number or a collection whose entries all count, `bound` is a `Bindings`, and
 * `name` is a string identifier.
 */
export type Sort =
  | 'number'
  | 'integer'
  | 'natural'
  | 'truth'
  | 'data'
  | 'collection'
  | 'vector'
  | 'matrix'
  | 'set'
  | 'function'
  | 'variable'
  | 'bound'
  | 'name'
  | 'any';

/** One operand of a signature. A `run` stands for any number of them. */
export interface Operand {
  readonly name: string;
  readonly sort: Sort;
  readonly optional: boolean;
  readonly run: boolean;
}

/** The sizes of a collection, and its entries row by row. */
export interface Entries {
  readonly shape: readonly number[];
  readonly entries: readonly Node[];
}

/** What a rule that is a function may ask for. */
export interface Context {
  readonly limits?: Limits | undefined;
  /** Whether the form of a term shows that it passes a guard. */
  is(term: Node, guard: Guard): boolean;
  /** A collection or a set with its items written out, by as many definitions as that takes. Else the term itself. */
  spell(term: Node): Node;
  /** The entries of a collection, if they can be written out. */
  entriesOf(term: Node): Entries | undefined;
  /** A variable that occurs nowhere else. */
  fresh(hint: string): Node;
  /** Like `fresh`, but the same variable each time for one hint. */
  named(hint: string): Node;
  /** Fills in a formula. */
  make(template: string, values: Readonly<Record<string, Node | readonly Node[] | number>>): Node;
  /** A function of the vocabulary applied to operands, if it takes that many. */
  apply(label: string, operands: readonly Node[]): Node | undefined;
  /** The variables of a lambda that would stand for a function of the vocabulary. */
  parametersOf(label: string): Node[] | undefined;
  differentiate(term: Node, name: string): Node;
  /** To call before making this many nodes. It throws at the limit. */
  foresee(count: number): void;
}

/**
 * A formula in the operands of the signature, or `pattern -> formula`, or a function that gives undefined where it
 * does not apply.
 */
export type Rule = string | ((term: Node, context: Context) => Node | undefined);

/** A rule, with the conditions on its use. */
export interface Definition {
  readonly rule: Rule;
  /** `doubles`: equal on paper, but loses digits in floating point. `exact`: good only to the digits of a double. */
  readonly lossyIn?: 'doubles' | 'exact' | 'all';
  /** Holds only for real operands, or passes through complex values on the way. */
  readonly over?: 'reals' | 'complexes';
  /** It makes the term simpler, so it may be used again on its own result. */
  readonly recursive?: boolean;
}

/** All that the vocabulary knows of a function or a constant. */
export interface Entry<Signature extends string = string> {
  /** The operands, as in `x, base?` or `p:truth, rest...`. One with no sort is a number. */
  readonly signature: Signature;
  readonly operands: readonly Operand[];
  readonly meaning: string;
  /** The name that people write, where it is no symbol. */
  readonly written?: string;
  /** What the value always is. Default: a number. */
  readonly gives?: Guard;
  /** What the value is when the operands are real. */
  readonly givesOnReals?: Guard;
  /** What the value is whenever all the operands are. */
  readonly keeps?: readonly Guard[];
  /** A function of numbers applies to a collection entry by entry, unless it takes it `whole`. */
  readonly whole?: boolean;
  /** Other terms of the same value, best first. */
  readonly definitions: readonly Definition[];
  /** Where real operands give a finite real value. The first rule that applies counts; with none, everywhere. */
  readonly domain: readonly Rule[];
  /** The partial derivative by each operand that has one. */
  readonly derivatives: Readonly<Record<string, Definition>>;
  /** The derivative is the same function of the derivatives of the operands. */
  readonly linear?: boolean;
}

/** What an entry says of a function's operands and its value. Reading and typesetting need no more. */
export type Declaration = Pick<
  Entry,
  'signature' | 'operands' | 'written' | 'gives' | 'givesOnReals' | 'keeps' | 'whole'
>;

/** A declaration with the rules that rewrite the function. */
export type Defined = Omit<Entry, 'meaning' | 'domain'>;

type Given = Rule | Definition;

interface Parts extends Partial<Omit<Entry, 'definitions' | 'domain' | 'derivatives'>> {
  readonly is?: Given | readonly Given[];
  readonly domain?: string | readonly string[];
  readonly derivatives?: Readonly<Record<string, Given>>;
}

const definition = (given: Given): Definition => (typeof given === 'object' ? given : { rule: given });

export function entry<const Signature extends string>(
  signature: Signature,
  meaning: string,
  { is = [], domain = [], derivatives = {}, ...rest }: Parts = {},
): Entry<Signature> {
  return {
    ...rest,
    signature,
    operands: operandsOf(signature),
    meaning,
    definitions: [is].flat().map(definition),
    domain: [domain].flat(),
    derivatives: Object.fromEntries(Object.entries(derivatives).map(([by, rule]) => [by, definition(rule)])),
  };
}

export const operandsOf = (signature: string): Operand[] =>
  signature ? signature.split(', ').map(operandOf) : [];

function operandOf(text: string): Operand {
  const [name, sort = 'number'] = text.match(/\w+/g)!;
  return { name: name, sort: sort as Sort, optional: text.endsWith('?'), run: text.endsWith('...') };
}

/** The operand of the signature that stands at an index, counted from 0. */
export function operandAt({ operands }: Declaration, index: number, count: number): Operand | undefined {
  const run = operands.findIndex((operand) => operand.run);
  if (run < 0 || index < run) return operands[index];
  return operands[Math.max(run, operands.length - (count - index))];
}

/** The least and the most operands that a function takes. */
export function arityOf({ operands }: Declaration): [least: number, most: number] {
  const least = operands.filter((operand) => !operand.optional && !operand.run).length;
  return [least, operands.some((operand) => operand.run) ? Infinity : operands.length];
}

const SCALAR_SORTS: readonly Sort[] = ['number', 'integer', 'natural', 'truth'];

/** Whether an operand of this sort is one number or one truth value. */
export const isScalarSort = (sort: Sort): boolean => SCALAR_SORTS.includes(sort);

/** Whether a function, given collections, applies to their entries one by one. */
export function isEntrywise(entry: Declaration): boolean {
  const ofScalars = entry.operands.length > 0 && entry.operands.every(({ sort }) => isScalarSort(sort));
  return ofScalars && !entry.whole && !['set', 'vector', 'matrix'].includes(entry.gives ?? '');
}

const marked =
  (marks: Omit<Definition, 'rule'>) =>
  (given: Given): Definition => ({ ...definition(given), ...marks });

export const lossy = marked({ lossyIn: 'doubles' });
export const rounded = marked({ lossyIn: 'exact' });
export const real = marked({ over: 'reals' });
export const complex = marked({ over: 'complexes' });
export const recursive = marked({ recursive: true });
