/** The arguments of a call that is being read, and the checks that its handler makes on them. */
import { MathBusError, Node } from '@mathbus/core';
import { parseNumeral, quote } from '@mathbus/core/adapter';
import type { Site } from '@mathbus/core/notation';

export class Call<State = unknown> {
  /** The positional arguments. */
  readonly values: Node[];
  /** The keyword arguments that no handler has taken yet. */
  readonly keywords: Map<string, Node> | undefined;

  /** `before` counts the operands that stand before the brackets: one for a method, whose object is the first value. */
  constructor(
    readonly name: string,
    operands: Node[],
    readonly site: Site<State>,
    before = 0,
  ) {
    this.values = operands;
    if (!site.signs.includes('=')) return;
    this.values = [];
    this.keywords = new Map();
    for (let i = 0; i < operands.length; i++) {
      if (site.signs[i - before] !== '=') {
        this.values.push(operands[i]!);
        continue;
      }
      const keyword = site.source(i);
      const value = operands[++i];
      if (!/^\w+$/.test(keyword) || !value || site.signs[i - before] === '=')
        throw this.error(`has "=" after ${quote(keyword)}, where it is not a keyword with a value`);
      this.keywords.set(keyword, value);
    }
  }

  /** The positional arguments, of which there must be from `least` to `most`. */
  take(least: number, most: number = least): Node[] {
    const count = this.values.length;
    if (count >= least && count <= most) return this.values;
    const wanted = most === least ? least : most === Infinity ? `${least} or more` : `${least} to ${most}`;
    throw this.error(`takes ${wanted} argument${wanted === 1 ? '' : 's'}, not ${count}`);
  }

  /** The only positional argument. */
  only(): Node {
    return this.take(1)[0]!;
  }

  takeKeyword(keyword: string): Node | undefined {
    const value = this.keywords?.get(keyword);
    this.keywords?.delete(keyword);
    return value;
  }

  /** Gives `term`, unless a keyword argument was left unused, since that might have changed the meaning. */
  finish(term: Node): Node {
    if (!this.keywords?.size) return term;
    throw this.error(
      `cannot be read with the keyword ${quote([...this.keywords.keys()][0]!)}`,
      'unsupported',
    );
  }

  /** An argument that must have one of these labels. */
  expect(argument: Node, wanted: string, ...labels: string[]): Node {
    if (labels.includes(argument.labelName())) return argument;
    throw this.error(`needs ${wanted}, not ${argument.labelName()}`);
  }

  /** What stands before the brackets, where that is no bare name. */
  callee(): Node {
    const label = this.values[0]!.labelName();
    if (/^(?:AlgVariable|AlgFunction|Application)$/.test(label)) return this.values[0]!;
    return refuse(`${label} cannot be called; a product needs *`, 'syntax');
  }

  symbol(argument: Node): Node {
    return this.expect(argument, 'a symbol', 'AlgVariable');
  }

  /** The `Bindings` of a symbol, or of a tuple of them. */
  bindings(variables: Node): Node {
    return Node.of(
      'Bindings',
      itemsOf(variables).map((variable) => this.symbol(variable)),
    );
  }

  /** A name, given as a string or as a symbol. */
  text(argument: Node): string {
    if (argument.labelName() === 'AlgVariable') return argument.identifier(1);
    return this.expect(argument, 'a string', 'String').stringValue();
  }

  /** An argument, or the number that it spells if it is a string. */
  number(argument: Node): Node {
    if (argument.labelName() !== 'String') return argument;
    return parseNumeral(argument.stringValue().trim(), this.site.options);
  }

  /** The items of the arguments, each of which must be a pair. */
  pairs(wanted: string): Node[] {
    if (this.values.every((pair) => itemsOf(pair).length === 2)) return this.values.flatMap(itemsOf);
    throw this.error(`needs pairs of ${wanted}`);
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

export function refuse(reason: string, code = 'unsupported'): never {
  throw new MathBusError(code, reason);
}

export function isSequence(term: Node): boolean {
  return term.labelName() === 'Tuple' || term.labelName() === 'List';
}

/** The items of a tuple or list. Anything else is taken for a tuple of one. */
export function itemsOf(term: Node): readonly Node[] {
  return isSequence(term) ? term.children() : [term];
}
