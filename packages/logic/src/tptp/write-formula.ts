/** Lowered expressions as text. First-order TPTP has neither `let` nor `ite`, so both become definitions. */
import type { Limits, Node } from '@mathbus/core';
import { checkLimit, foldTree, fractionOf, numeral } from '@mathbus/core/adapter';
import { EXPRESSIONS, type Expression, type Name } from '../problem/expression.js';
import type { Signature } from '../problem/signature.js';
import { INDIVIDUAL, type Sort } from '../problem/sorts.js';
import { joined } from '../text.js';
import { Names, refusal, theoryRefusal } from './names.js';
import { DEFINED, FUNCTIONS, inQuotes, isDefinedWord } from './symbols.js';

/** A repeated subterm whose text is longer than this gets a definition. */
const LONGEST_REPEAT = 120;

const CONNECTIVES = new Map([
  ['and', '&'],
  ['or', '|'],
  ['=>', '=>'],
]);

const THEORIES = new Map([
  ['String', 'String'],
  ['BitVector', 'BitVec'],
]);

export class FormulaWriter {
  readonly names = new Names();
  /** The lines written so far, to which definitions are added as they are needed. */
  readonly lines: string[] = [];
  /** Whether something has been written, since this was last cleared, that only `tff` can say. */
  isTyped = false;
  isClause = false;
  readonly #defined = new Map<Expression, string>();
  readonly #sorts = new Set<string>();
  #added = 0;

  constructor(
    readonly signature: Signature,
    readonly limits: Limits | undefined,
  ) {}

  write(root: Expression): string {
    const children = (expression: Expression): readonly Expression[] => {
      // Naming a binder's variables on the way down gives the outermost the plainest names.
      for (const variable of expression.scope?.variables ?? []) this.names.word(variable, expression.source);
      return this.#defined.has(expression) ? [] : expression.operands;
    };
    return foldTree<Expression, string>(root, { ...EXPRESSIONS, children }, (expression, below) => {
      const known = this.#defined.get(expression);
      if (known !== undefined) return known;
      if (expression.op === 'ite' && expression.sort !== 'Bool') {
        const [test, then, otherwise] = below;
        return this.#define(
          expression,
          (call) => `((${test} => ${call} = ${then}) & (~ (${test}) => ${call} = ${otherwise}))`,
        );
      }
      const text = this.#text(expression, below);
      if (expression.uses < 2 || text.length <= LONGEST_REPEAT || expression.name?.parameters?.length === 0)
        return text;
      return this.#define(expression, (call) => equation(call, text, expression.sort));
    });
  }

  /** The word for a sort, which is declared first if nothing else declares it. */
  sort(sort: Sort, term: Node): string {
    const isDeclared = typeof sort === 'string' && this.signature.declaredSorts.has(sort);
    const word = this.names.sort(sort, term, isDeclared);
    if (!isDeclared && !word.startsWith('$') && this.#sorts.size < this.#sorts.add(word).size)
      this.lines.push(`tff(${this.names.fresh('sort')}, type, ${word}: $tType).`);
    return word;
  }

  /** The type of a function: `(a * b) > c`. */
  rank(parameters: readonly Sort[], result: Sort, term: Node): string {
    if (parameters.includes('Bool')) throw refusal(term, 'an argument of sort Bool');
    const [left, right] = [parameters.map((sort) => this.sort(sort, term)), this.sort(result, term)];
    return left.length === 0 ? right : `${left.length === 1 ? left[0] : `(${left.join(' * ')})`} > ${right}`;
  }

  /** Declares a function, unless it has the type that TPTP assumes. */
  declare(word: string, parameters: readonly Sort[], result: Sort, term: Node): void {
    if (parameters.every((sort) => sort === INDIVIDUAL) && (result === INDIVIDUAL || result === 'Bool'))
      return;
    const rank = this.rank(parameters, result, term);
    this.lines.push(
      `tff(${this.names.fresh(`${/^[a-z]\w*$/.test(word) ? word : 'function'}_type`)}, type, ${word}: ${rank}).`,
    );
    this.isTyped = true;
  }

  /** `entries` are those of the binder, where they may state a sort that would go without saying. */
  quantify(
    quantifier: string,
    variables: readonly Name[],
    body: string,
    term: Node,
    entries: readonly Node[] = [],
  ): string {
    if (variables.length === 0) return body;
    const texts = variables.map((variable, i) => {
      const [word, sort] = [this.names.word(variable, term), this.signature.settled(variable.result)];
      if (sort === 'Bool') throw refusal(term, 'a bound variable of sort Bool');
      if (sort === INDIVIDUAL && entries[i]?.labelName() !== 'Sorted') return word;
      this.isTyped = true;
      return `${word}: ${this.sort(sort, term)}`;
    });
    return `${quantifier} [${texts.join(', ')}] : ${body}`;
  }

  addAxiom(name: string, formula: string): void {
    this.lines.push(`${this.isTyped ? 'tff' : 'fof'}(${name}, axiom, ${formula}).`);
  }

  /** Makes a function of the variables in scope stand for an expression. */
  #define(expression: Expression, definition: (call: string) => string): string {
    const { source, sort, home } = expression;
    if (sort === undefined) throw refusal(source, 'a shared subterm of an unknown sort');
    const visible = new Map(
      this.names.quantified(home).map((variable) => [this.names.word(variable, source), variable]),
    );
    const variables = [...visible.values()];
    this.#repeat(variables.length * 4);
    const word = this.names.fresh('defined');
    const call = applied(word, [...visible.keys()]);
    this.declare(
      word,
      variables.map(({ result }) => this.signature.settled(result)),
      sort,
      source,
    );
    this.addAxiom(word, this.quantify('!', variables, definition(call), source));
    this.#defined.set(expression, call);
    return call;
  }

  #repeat(nodes: number): void {
    checkLimit(this.limits, 'maxUnfoldedSize', (this.#added += nodes));
  }

  #text(expression: Expression, below: readonly string[]): string {
    const { op, operands, source, sort, name, scope } = expression;
    if (sort !== 'Bool' && sort !== INDIVIDUAL && sort !== undefined) this.isTyped = true;
    const connective = CONNECTIVES.get(op);
    if (connective) return `(${joined(below, ` ${connective} `)})`;
    switch (op) {
      case 'name':
        if (!name!.parameters)
          throw refusal(source, `the function ${name!.name}, which has more than one type`);
        return applied(this.names.word(name!, source), below);
      case 'not':
        return /^(?:=|distinct)$/.test(operands[0]!.op) && !this.isClause
          ? `~ (${below[0]})`
          : `~ ${below[0]}`;
      case 'xor':
        return below.reduce((a, b) => `(${a} <~> ${b})`);
      case 'ite':
        return `((${below[0]} => ${below[1]}) & (~ (${below[0]}) => ${below[2]}))`;
      case '=':
        return equation(
          below[0]!,
          below[1]!,
          source.labelName() === 'Equivalent' ? 'Bool' : operands[0]!.sort,
        );
      case 'distinct':
        return this.#distinct(below, operands[0]!.sort);
      case 'forall':
      case 'exists':
        return this.quantify(
          op === 'forall' ? '!' : '?',
          scope!.variables,
          below[0]!,
          source,
          source.child(1).children(),
        );
      case 'number':
        return (
          numeral(expression.head!) +
          (sort === 'Real' && expression.head!.labelName() === 'LongInteger' ? '.0' : '')
        );
      case 'object':
        return literal(source.child(1));
      case 'spelled':
      case 'theory':
        return this.#theory(expression, below);
      case '+':
      case '*':
        return below.reduce((a, b) => applied(FUNCTIONS.get(op)!, [a, b]));
      default: {
        const word = FUNCTIONS.get(op === '-' && below.length === 1 ? 'negation' : op);
        if (!word) throw refusal(source);
        return applied(word, below);
      }
    }
  }

  #distinct(texts: readonly string[], sort: Sort | undefined): string {
    const differ = (a: string, b: string): string => (sort === 'Bool' ? `(${a} <~> ${b})` : `${a} != ${b}`);
    if (texts.length === 2) return differ(texts[0]!, texts[1]!);
    this.#repeat(1.5 * texts.length ** 2);
    return `(${joined(
      texts.flatMap((a, i) => texts.slice(i + 1).map((b) => differ(a, b))),
      ' & ',
    )})`;
  }

  #theory({ op, head, source }: Expression, below: readonly string[]): string {
    const label = head!.labelName();
    if (label === 'Rational') return literal(head!);
    const symbol = THEORIES.get(label) ?? (label === 'Sorted' ? head!.child(1) : head!).identifier(1);
    if (label !== 'TheorySymbol' || head!.nSubterms() > 1 || !isDefinedWord(symbol))
      throw theoryRefusal(source, symbol);
    if (op === 'theory' && (DEFINED.has(symbol) || symbol === '$to_real'))
      throw refusal(source, `${symbol} as a TheorySymbol, since it has a label of its own`);
    return applied(symbol, below);
  }
}

export function applied(word: string, values: readonly string[]): string {
  return values.length === 0 ? word : `${word}(${joined(values, ', ')})`;
}

export function equation(left: string, right: string, sort: Sort | undefined): string {
  return sort === 'Bool' ? `(${left} <=> ${right})` : `${left} = ${right}`;
}

/** A distinct object or a number. */
export function literal(node: Node): string {
  if (node.labelName() === 'String') return inQuotes(node.stringValue(), '"');
  if (node.labelName() === 'Rational') return fractionOf(node)!.join('/');
  if (node.labelName() !== 'IEEEFloat') return numeral(node);
  if (!Number.isFinite(node.floatValue())) throw refusal(node, `the number ${numeral(node)}`);
  return Object.is(node.floatValue(), -0) ? '-0.0' : numeral(node);
}
