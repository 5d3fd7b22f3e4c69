/** Pieces of Python, with what a writer must know about each in order to put it inside another. */
import { phrase, word, type Operator, type Phrase } from '@mathbus/core/notation';
import { CALL, LIST, TUPLE, TUPLE_OF_ONE } from './print.js';

/**
 * What the library will make of a piece. It checks types as it builds, or worse does not: `[1, 2]*2` repeats the
 * list. A `variable` serves as a number or a truth value. `text` is whatever holds a string, which SymPy would run.
 */
export type Sort =
  | 'number'
  | 'variable'
  | 'truth'
  | 'set'
  | 'vector'
  | 'matrix'
  | 'array'
  | 'function'
  | 'tuple'
  | 'list'
  | 'text';

/** Marks that pass from a piece to all that contains it. */
export const [HAS_SYMBOL, HAS_FLOAT, HAS_BINDER] = [1, 2, 4] as const;

export interface Code extends Phrase {
  sort: Sort;
  marks: number;
  /** For a list, a tuple or a lambda: what it holds. */
  items: readonly Code[] | undefined;
  /** For a choice among variables: how to write it where a truth value is wanted. */
  truth: Code | undefined;
  /** For an associative operation: its name, how many operands it has however they are grouped, and its own. */
  run:
    { readonly name: string; readonly count: number; readonly operands: () => readonly Code[] } | undefined;
}

function coded({ text, level, signed, depth, height }: Phrase, sort: Sort, marks: number): Code {
  return {
    text,
    level,
    signed,
    depth,
    height,
    sort,
    marks,
    items: undefined,
    truth: undefined,
    run: undefined,
  };
}

export const atom = (text: string, sort: Sort = 'number', marks = 0): Code => coded(word(text), sort, marks);

export function join(
  of: Operator<never>,
  parts: readonly Code[],
  sort: Sort = 'number',
  token = '',
  marks = 0,
): Code {
  for (const part of parts) marks |= part.marks;
  return coded(phrase(of, parts, token), sort, marks);
}

export const call = (name: string, parts: readonly Code[], sort?: Sort, marks = 0): Code =>
  join(CALL, parts, sort, name, marks);

export function holding(code: Code, items: readonly Code[]): Code {
  code.items = items;
  return code;
}

export const tuple = (parts: readonly Code[], sort: Sort = 'tuple'): Code =>
  holding(join(parts.length === 1 ? TUPLE_OF_ONE : TUPLE, parts, sort), parts);
export const list = (parts: readonly Code[], sort: Sort = 'list'): Code =>
  holding(join(LIST, parts, sort), parts);

export const [ZERO, ONE, TRUE] = [atom('0'), atom('1'), atom('True', 'truth')] as const;

export const isMatrix = ({ sort }: Code): boolean => sort === 'matrix' || sort === 'vector';
export const isNumber = ({ sort }: Code): boolean => sort === 'number' || sort === 'variable';

/** The sort of what has a piece as its value. */
export const valueSort = ({ sort }: Code): Sort => (sort === 'variable' ? 'number' : sort);

/** Whether any of the pieces has any of the marks. */
export const marked = (parts: readonly Code[], marks: number): boolean =>
  parts.some((part) => (part.marks & marks) !== 0);

/** Entries as a list of rows. */
export const rows = (entries: readonly Code[], width: number): Code =>
  list(
    Array.from({ length: entries.length / width }, (_, i) => list(entries.slice(i * width, (i + 1) * width))),
  );

/** The entries of lists inside lists, row by row, and the sizes. Undefined if they are ragged. */
export function layout<T>(
  root: T,
  itemsOf: (item: T) => readonly T[] | undefined,
): [entries: readonly T[], shape: number[]] | undefined {
  let level: readonly T[] = [root];
  const shape: number[] = [];
  while (level.some(itemsOf)) {
    const size = itemsOf(level[0]!)?.length;
    if (size === undefined || level.some((item) => itemsOf(item)?.length !== size)) return undefined;
    shape.push(size);
    level = level.flatMap((item) => itemsOf(item)!);
  }
  return [level, shape];
}
