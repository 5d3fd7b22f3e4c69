/** The operands of a node that is being written, and the checks and conversions that its handler makes on them. */
import { MathBusError, type Node, type WriteOptions } from '@mathbus/core';
import { lossReporter, operands, unsupported } from '@mathbus/core/adapter';
import { printer, type PrintHandler, type Style } from '@mathbus/core/notation';
import { declarationOf, type Guard } from '@mathbus/core/vocabulary';
import { isMatrix, isNumber, layout, type Code, type Sort } from './code.js';
import { checkNesting } from './print.js';

/** How a library says a value of one sort where another is wanted. */
export interface Dialect<C extends Code> {
  readonly name: string;
  /** A truth value counts as 1 or 0, as in mathjs and SBML. */
  number(truth: C): C;
  /** A number is true unless it is 0. */
  truth(number: C): C;
  /** A list of numbers is a vector, and a list of such lists a matrix. */
  matrix(list: C, sort: 'vector' | 'matrix'): C;
}

const DESCRIBED: Partial<Record<Sort, string>> = { text: 'text', truth: 'a truth value', array: 'an array' };

export class Operands<C extends Code = Code, Writing extends WriteOptions = WriteOptions> {
  /** `parts` is the code of each child. */
  constructor(
    readonly term: Node,
    readonly parts: C[],
    readonly writing: Writing,
    readonly dialect: Dialect<C>,
  ) {}

  /** The parts, of which there must be from `least` to `most`. */
  take(least: number, most: number = least): C[] {
    operands(this.term, least, most);
    return this.parts;
  }

  get label(): string {
    return this.term.labelName();
  }

  /** The label of a child, counted from 0, or from the end if the index is negative. */
  labelAt(index: number): string {
    return this.term.children().at(index)?.labelName() ?? '';
  }

  /** Throws, since the library cannot say the node. `what` defaults to its label. */
  refuse(what?: string): never {
    throw unsupported(this.dialect.name, this.term, what);
  }

  /** Throws, unless the caller chose `lossy`. */
  lose(what: string): void {
    lossReporter(this.dialect.name, this.writing)(what, this.term);
  }

  /** Throws, since the library does not take this part here. */
  misfit({ sort }: C): never {
    return this.refuse(`${this.label} of ${DESCRIBED[sort] ?? `a ${sort}`}`);
  }

  ofSort(part: C, ...sorts: Sort[]): C {
    return sorts.includes(part.sort) ? part : this.misfit(part);
  }

  /** Parts that must be the library's objects, rather than Python's. */
  objects(parts: readonly C[]): C[] {
    return parts.map((part) => (part.sort === 'text' || part.sort === 'list' ? this.misfit(part) : part));
  }

  number(part: C): C {
    return isNumber(part) ? part : this.dialect.number(this.ofSort(part, 'truth'));
  }

  numbers(parts: readonly C[] = this.parts): C[] {
    return parts.map((part) => this.number(part));
  }

  numbersOrMatrices(parts: readonly C[] = this.parts): C[] {
    return parts.map((part) => (isMatrix(part) ? part : this.number(part)));
  }

  truth(part: C): C {
    if (part.sort === 'truth' || part.sort === 'variable') return part;
    return (part.truth as C | undefined) ?? this.dialect.truth(this.ofSort(part, 'number'));
  }

  /** A part, by its index, as a truth value. An unknown function is no predicate. */
  condition(index: number): C {
    const child = this.term.children()[index]!;
    if (child.labelName() === 'Application' && child.child(1).labelName() === 'AlgVariable')
      if (this.parts[index]!.sort === 'number')
        throw unsupported(this.dialect.name, child, 'an unknown function as a condition');
    return this.truth(this.parts[index]!);
  }

  /** A part as a vector or a matrix. */
  matrix(part: C): C {
    if (part.sort !== 'list' || !part.items?.length) return this.ofSort(part, 'vector', 'matrix');
    const [entries, shape] =
      layout<Code>(part, ({ sort, items }) => (sort === 'list' ? items : undefined)) ?? [];
    if (!entries?.every(isNumber) || shape!.length > 2) this.misfit(part);
    return this.dialect.matrix(part, shape!.length === 2 ? 'matrix' : 'vector');
  }

  /** The variables of a binder, which must bind no more than `most`. */
  bound(most = Infinity): readonly Node[] {
    const { label } = this;
    if (this.labelAt(0) !== 'Bindings')
      throw new MathBusError('invalid-term', `${label} must begin with Bindings`, { term: this.term });
    const variables = this.term.child(1).children();
    if (most === 1 && variables.length !== 1) this.refuse(`${label} over ${variables.length} variables`);
    return variables;
  }

  /** The sort of the node's value, by the vocabulary. */
  gives(): Sort {
    const { gives } = declarationOf(this.term)!;
    return gives === 'truth' || gives === 'set' || gives === 'vector' || gives === 'matrix'
      ? gives
      : 'number';
  }

  /** The parts, each as the sort that the vocabulary's signature asks for. A binder may bind `most` variables. */
  bySignature(most = Infinity): C[] {
    const signature = declarationOf(this.term)!.operands;
    const needed = signature.filter(({ optional, run }) => !optional && !run).length;
    const parts = this.take(needed, signature.at(-1)!.run ? Infinity : signature.length);
    return parts.map((part, i) => {
      const { sort } = signature[i] ?? signature.at(-1)!;
      if (sort === 'bound') this.bound(most);
      if (sort === 'bound' || sort === 'any') return part;
      if (sort === 'truth') return this.condition(i);
      if (sort === 'set' || sort === 'variable') return this.ofSort(part, sort);
      if (sort === 'matrix') return this.ofSort(this.matrix(part), sort);
      return sort === 'vector' || sort === 'collection' ? this.matrix(part) : this.number(part);
    });
  }
}

/** Whether `bySignature` may take a node's operands. A number will not make a matrix, nor a list a set. */
export function fitsSignature(node: Node, is: (term: Node, guard: Guard) => boolean): boolean {
  const children = node.children();
  return !declarationOf(node.labelName())?.operands.some(({ sort }, i) => {
    const operand = children[i] ?? children[0]!;
    if (sort === 'set') return is(operand, 'collection') && operand.labelName() !== 'Range';
    return (sort === 'matrix' || sort === 'vector') && is(operand, 'scalar');
  });
}

/** Writes a node, given the code of its children. */
export type Handler<C extends Code, Writing extends WriteOptions> = (at: Operands<C, Writing>) => C;

/** What a table of handlers can print, for `lower`. Which constants and symbols it knows, its keys do not show. */
export const syntaxOf = (handlers: object): string[] =>
  Object.keys(handlers).filter((key) => key !== 'AlgConstant' && key !== 'DictionarySymbol');

interface Printing<C extends Code, Writing extends WriteOptions> extends Required<Pick<Style, 'children'>> {
  /** Each stands under a label, or under the pattern of what it can print. */
  readonly handlers: Readonly<Record<string, Handler<C, Writing>>>;
  /** Sees each node with its code, and may refuse it. */
  readonly check?: (term: Node, code: C, writing: Writing) => void;
}

/** The printer of a library. */
export function pythonPrinter<C extends Code, Writing extends WriteOptions>(
  dialect: Dialect<C>,
  { handlers, children, check }: Printing<C, Writing>,
): (term: Node, writing: Writing) => C {
  const checked = Object.entries(handlers).map(([pattern, handler]): [string, PrintHandler] => [
    pattern.split('(')[0]!,
    (term, parts, writing) => {
      const code = handler(new Operands(term, parts as C[], writing as Writing, dialect));
      checkNesting(code);
      check?.(term, code, writing as Writing);
      return code;
    },
  ]);
  const style = { name: dialect.name, handlers: Object.fromEntries(checked), children };
  const print = printer(style);
  return (term, writing) => print(term, writing) as C;
}
