/** The arguments of a call that is being read, and the checks that its handler makes on them. */
import { MathBusError, Node, type Limits } from '@mathbus/core';
import { quote } from '@mathbus/core/adapter';

/** What lasts for the whole of one expression. */
export interface Reading {
  readonly limits: Limits | undefined;
  /** The first `dummy_index` that was seen with each name. */
  readonly dummies: Map<string, string>;
}

export type CallHandlers = Record<string, (call: Call) => Node>;

export class Call {
  readonly values: Node[] = [];
  /** The keyword arguments that no handler has taken yet. */
  keywords: Map<string, Node> | undefined;

  constructor(
    readonly name: string,
    readonly reading: Reading,
  ) {}

  setKeyword(keyword: string, value: Node): void {
    // Nothing is evaluated here anyway.
    if (keyword !== 'evaluate') (this.keywords ??= new Map()).set(keyword, value);
  }

  /** The positional arguments, of which there must be from `least` to `most`. */
  take(least: number, most: number = least): Node[] {
    const count = this.values.length;
    if (count >= least && count <= most) return this.values;
    const wanted = most === least ? least : most === Infinity ? `${least} or more` : `${least} to ${most}`;
    throw this.error(`takes ${wanted} argument${wanted === 1 ? '' : 's'}, not ${count}`);
  }

  takeKeyword(keyword: string): Node | undefined {
    const value = this.keywords?.get(keyword);
    this.keywords?.delete(keyword);
    return value;
  }

  /** Gives `term`, unless a keyword argument was left unused, since that might have changed the meaning. */
  finish(term: Node): Node {
    const [unused] = this.keywords?.keys() ?? [];
    if (unused === undefined) return term;
    throw this.error(`cannot be read with the keyword ${quote(unused)}`, 'unsupported');
  }

  /** An argument that must have one of these labels. */
  expect(argument: Node, wanted: string, ...labels: string[]): Node {
    if (labels.includes(argument.labelName())) return argument;
    throw this.error(`needs ${wanted}, not ${argument.labelName()}`);
  }

  symbol(argument: Node): Node {
    return this.expect(argument, 'a symbol', 'AlgVariable');
  }

  /** A name, which `srepr` prints as a string in some places and as a symbol in others. */
  text(argument: Node): string {
    if (argument.labelName() === 'AlgVariable') return argument.identifier(1);
    return this.expect(argument, 'a string', 'String').stringValue();
  }

  flag(argument: Node | undefined): boolean {
    return (
      argument !== undefined && this.expect(argument, 'True or False', 'True', 'False').labelName() === 'True'
    );
  }

  error(predicate: string, code = 'syntax'): MathBusError {
    return new MathBusError(code, `${this.name.slice(0, 60)} ${predicate}`);
  }
}

export function isSequence(term: Node): boolean {
  return term.labelName() === 'Tuple' || term.labelName() === 'List';
}

/** The items of a tuple or list. SymPy takes anything else for a tuple of one. */
export function itemsOf(term: Node): readonly Node[] {
  return isSequence(term) ? term.children() : [term];
}

/** A handler that gives a call's arguments to a label as they are. */
export function labelled(label: string, least = 1, most: number = least): (call: Call) => Node {
  return (call) => Node.of(label, call.take(least, most));
}
