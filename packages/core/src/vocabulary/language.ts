/** A language's table of functions, used in both directions. */
import type { WriteOptions } from '../format.js';
import { Node } from '../term/node.js';
import { keyOf } from './declarations.js';
import { Facts } from './facts.js';
import { holesOf, keyOfFormula, parseFormula, type Compound, type Formula, type Hole } from './formula.js';
import { Lowering, type Natives, type Spelling } from './lower.js';
import { always, capture, fill, operandsFit, type Captures, type Matching } from './pattern.js';

/**
 * A meaning, and how the language says it: `['Logarithm(x, b)', 'Log(b, x)']`. A third item makes it go one way. On
 * the right, a name that is no hole of the left is the language's own, `@Name` is the vocabulary's, and
 * `name := value` is a named argument. Guards count on the side that is being matched. The first row that fits is used.
 */
export type Row = readonly [meaning: string, spelling: string, only?: 'read' | 'write'];

export interface LanguageOptions extends Omit<Natives, 'has' | 'also'> {
  readonly rows: readonly Row[];
  /** The labels and patterns that its printer says with operators and brackets, as for `lower`. */
  readonly syntax: readonly string[];
  /** A test that is asked before `syntax`, and may give undefined to leave the answer to it. */
  readonly has?: Exclude<Natives['has'], readonly string[]> | undefined;
}

export interface Language {
  /** Whether a row reads this name, with any arguments. */
  knows(name: string): boolean;
  /** The meaning of a call, or with no `args` of a constant. Undefined if no row fits. */
  read(name: string, args?: readonly Node[]): Node | undefined;
  /** The same value in only the language's syntax, its own symbols, and `Application`s of those. */
  write(term: Node, options?: WriteOptions): Node;
}

/** A function or a constant that is built into a system. It returns to that system, and others refuse it by name. */
export function systemSymbol(system: string, name: string): Node {
  return Node.of('DictionarySymbol', Node.string(system), Node.string(name));
}

/** The name of a `systemSymbol` of this system, or undefined for any other term. */
export function systemName(term: Node | undefined, system: string): string | undefined {
  if (term?.labelName() !== 'DictionarySymbol' || term.nSubterms() !== 2) return undefined;
  const [owner, name] = term.children().map((part) => part.packedValue());
  return owner === system && typeof name === 'string' ? name : undefined;
}

interface Reading {
  readonly meaning: Formula;
  /** The arguments, or undefined for a constant. */
  readonly call: Compound | undefined;
  /** The label, if the row only renames. Most do, and need no matching. */
  readonly renamed: string | undefined;
}

function renamedBy(meaning: Formula, call: Compound | undefined): string | undefined {
  if (meaning.type !== 'node' || meaning.name !== undefined || !call) return undefined;
  const names = holesOf(meaning);
  const isPlain = (operand: Formula, i: number): boolean =>
    operand.type === 'hole' &&
    operand.name === names[i] &&
    operand.wanted.length + operand.unwanted.length === 0;
  const isSame = [meaning, call].every(
    ({ operands }) => operands.length === names.length && operands.every(isPlain),
  );
  return isSame && new Set(names).size === names.length ? meaning.label : undefined;
}

const takes = ({ operands }: Compound, count: number): boolean =>
  operands.length === count || (count >= operands.length - 1 && operands.some((each) => (each as Hole).run));

interface Tables {
  readonly readings: Map<string, Reading[]>;
  readonly spellings: Map<string, Spelling[]>;
}

function append<T>(table: Map<string, T[]>, key: string, item: T): void {
  table.set(key, [...(table.get(key) ?? []), item]);
}

function tablesOf(system: string, rows: readonly Row[]): Tables {
  const tables: Tables = { readings: new Map(), spellings: new Map() };
  for (const [left, right, only] of rows) {
    const meaning = parseFormula(left);
    const spelling = parseFormula(right, { system, holes: new Set(holesOf(meaning)) });
    const key = keyOfFormula(meaning);
    if (only !== 'read' && key !== undefined) {
      append(tables.spellings, key, (node, expansion, matching) => {
        const captures = capture(meaning, node, matching);
        return captures && fill(spelling, captures, (name) => expansion.fresh(name));
      });
    }
    if (only === 'write' || spelling.type !== 'node') continue;
    const isCall = spelling.label === 'Application';
    const [head, ...operands] = isCall ? spelling.operands : [spelling];
    const name = head?.type === 'node' && head.label === 'DictionarySymbol' ? head.operands[1] : undefined;
    const call = isCall ? { ...spelling, operands } : undefined;
    if (name?.type === 'text')
      append(tables.readings, name.text, { meaning, call, renamed: renamedBy(meaning, call) });
  }
  return tables;
}

/** A language from its table. The rows are parsed on first use. */
export function language(options: LanguageOptions): Language {
  const { name: system, rows, syntax } = options;
  let tables: Tables | undefined;
  const loaded = (): Tables => (tables ??= tablesOf(system, rows));
  // A reader asks about each call as it builds the term, so what is known of the arguments is kept between calls.
  const matching: Matching = { facts: new Facts(), takesPlural: always };
  const natives: Natives = {
    ...options,
    also: syntax,
    has(node, is) {
      const head = node.labelName() === 'Application' ? node.children()[0] : node;
      if (systemName(head, system) !== undefined || node.labelName() === 'Keyword') return true;
      // The refusal of another system's function then names the function, and not the call.
      if (head !== node && head?.labelName() === 'DictionarySymbol') return true;
      return options.has?.(node, is);
    },
  };
  return {
    knows: (name) => loaded().readings.has(name),
    read(name, args) {
      for (const { meaning, call, renamed } of loaded().readings.get(name) ?? []) {
        if (renamed !== undefined && args && takes(call!, args.length)) return Node.of(renamed, args);
        const captures: Captures = Object.create(null);
        if (args ? call && operandsFit(call, args, captures, matching) : !call)
          return fill(meaning, captures);
      }
      return undefined;
    },
    write(term, writeOptions) {
      const { spellings } = loaded();
      return new Lowering(term, natives, writeOptions, (node) => spellings.get(keyOf(node))).run();
    },
  };
}
