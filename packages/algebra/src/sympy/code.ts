/** Pieces of Python, with what the writer must know about each in order to put it inside another. */
import type { Node, WriteOptions } from '@mathbus/core';
import { unsupported } from '@mathbus/core/adapter';

/**
 * What SymPy will make of a piece. It checks types as it builds, or worse does not: `[1, 2]*2` repeats the list.
 * A `symbol` serves as a number or a truth value. `text` is whatever holds a string, which any SymPy function
 * would run as code.
 */
export type Sort =
  | 'number'
  | 'symbol'
  | 'boolean'
  | 'set'
  | 'vector'
  | 'matrix'
  | 'array'
  | 'function'
  | 'tuple'
  | 'list'
  | 'text';

export const [COMPARISON, SUM, PRODUCT, UNARY, POWER, ATOM] = [1, 2, 3, 4, 5, 6] as const;

/** Marks that pass from a piece to all that contains it. */
export const [HAS_SYMBOL, HAS_FLOAT, HAS_BINDER] = [1, 2, 4] as const;

export interface Code {
  readonly text: string;
  readonly sort: Sort;
  readonly precedence: number;
  /** Levels of brackets. */
  readonly depth: number;
  /** Levels of Python's syntax tree, in which `a + b + c` is two. */
  readonly height: number;
  readonly marks: number;
  /** For an associative operation: its operands, and theirs if they are the same operation. */
  readonly run?: { readonly name: string; readonly count: number; readonly operands: Code };
  /** For a `Piecewise` of variables: how to write it where a truth value is wanted. */
  readonly truth?: Code | undefined;
  /** For a list or a tuple: what it holds. */
  readonly items?: readonly Code[];
  /** For a `Lambda`: its two arguments. */
  readonly lambda?: { readonly variables: Code; readonly body: Code };
}

/** What lasts for the whole of one term. */
export interface Writing {
  readonly options: WriteOptions | undefined;
  lose(what: string, term: Node): void;
  /** Gives a piece for further uses, and counts them against `maxUnfoldedSize`. */
  repeat(code: Code, times?: number): Code;
}

/** Writes a node, given the code of its children. */
export type Handler = (term: Node, parts: readonly Code[], writing: Writing) => Code;

export function atom(text: string, sort: Sort = 'number', marks = 0): Code {
  return { text, sort, precedence: ATOM, depth: 0, height: 1, marks };
}

export function marked(code: Code, marks: number): Code {
  return { ...code, marks: code.marks | marks };
}

/** Pieces with a separator between them. `precedence` is that of the separator, or 0 for a comma. */
export function joined(parts: readonly Code[], separator: string, sort: Sort, precedence = 0): Code {
  let [text, depth, height, marks] = ['', 0, 0, 0];
  for (let i = 0; i < parts.length; i++) {
    const part = parts[i]!;
    text = i === 0 ? part.text : text + separator + part.text;
    depth = Math.max(depth, part.depth);
    height = Math.max(height, part.height) + (precedence > 0 && i > 0 ? 1 : 0);
    marks |= part.marks;
  }
  return { text, sort, precedence, depth, height, marks };
}

export function bracketed(open: string, parts: readonly Code[], close: string, sort: Sort): Code {
  const { text, depth, height, marks } = parts.length === 1 ? parts[0]! : joined(parts, ', ', sort);
  return { text: open + text + close, sort, precedence: ATOM, depth: depth + 1, height: height + 1, marks };
}

export function call(name: string, parts: readonly Code[], sort: Sort = 'number'): Code {
  return bracketed(`${name}(`, parts, ')', sort);
}

export function tuple(parts: readonly Code[], sort: Sort = 'tuple'): Code {
  return bracketed('(', parts, parts.length === 1 ? ',)' : ')', sort);
}

/** An operand followed by arguments, an index or a method. */
export function suffixed(operand: Code, suffix: Code): Code {
  return joined([atLeast(ATOM, operand), suffix], '', suffix.sort, ATOM);
}

/** The piece, in parentheses if it binds less tightly than `precedence`. */
export function atLeast(precedence: number, code: Code): Code {
  return code.precedence >= precedence ? code : bracketed('(', [code], ')', code.sort);
}

const LONGEST_RUN = 32;

/**
 * Python compiles `a + b + c` by recursion and gives up after a few thousand terms, or after 200 nested brackets.
 * So a long run of one associative operation, however it is grouped, is written as one call: `Add(a, b, c)`.
 */
export function associative(name: string, operands: readonly Code[], sort: Sort, usual: () => Code): Code {
  let count = 0;
  const flattened = operands.map((operand) => {
    const inner = operand.run?.name === name ? operand.run : undefined;
    count += inner?.count ?? 1;
    return inner?.operands ?? operand;
  });
  const run = { name, count, operands: joined(flattened, ', ', sort) };
  const { text, precedence, depth, height, marks } =
    count > LONGEST_RUN ? call(name, [run.operands], sort) : usual();
  return count === 0 ? usual() : { text, sort, precedence, depth, height, marks, run };
}

const DESCRIPTIONS: Record<Sort, string> = {
  number: 'a number',
  symbol: 'a variable',
  boolean: 'a truth value',
  set: 'a set',
  vector: 'a vector',
  matrix: 'a matrix',
  array: 'an array',
  function: 'a function',
  tuple: 'a tuple',
  list: 'a list',
  text: 'text',
};

/** The error for an operand of `term` that SymPy does not take there. */
export function misfit(term: Node, operand: Code): Error {
  return unsupported('sympy', term, `${term.labelName()} of ${DESCRIPTIONS[operand.sort]}`);
}

/** An operand of `term` that must be of one of these sorts. */
export function ofSort(term: Node, operand: Code, ...sorts: Sort[]): Code {
  if (sorts.includes(operand.sort)) return operand;
  throw misfit(term, operand);
}

/** An operand of `term` that must be one of SymPy's objects, rather than one of Python's. */
export function asObject(term: Node, operand: Code): Code {
  if (operand.sort === 'text' || operand.sort === 'list') throw misfit(term, operand);
  return operand;
}

/** An operand of `term` as a number. A truth value counts as 1 or 0, as in mathjs and SBML. */
export function asNumber(term: Node, operand: Code): Code {
  if (operand.sort === 'number' || operand.sort === 'symbol') return operand;
  return call('Piecewise', [
    tuple([atom('1'), ofSort(term, operand, 'boolean')]),
    tuple([atom('0'), atom('True')]),
  ]);
}

/** An operand of `term` as a truth value. A number is true unless it is 0. */
export function asCondition(term: Node, operand: Code): Code {
  if (operand.sort === 'boolean' || operand.sort === 'symbol') return operand;
  return operand.truth ?? call('Ne', [ofSort(term, operand, 'number'), atom('0')], 'boolean');
}

export function isMatrix({ sort }: Code): boolean {
  return sort === 'matrix' || sort === 'vector';
}
