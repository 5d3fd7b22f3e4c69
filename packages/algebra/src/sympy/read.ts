/** Python's expression grammar, by precedence climbing. Nothing is evaluated: a call is looked up in a table. */
import { MathBusError, Node, type ReadOptions } from '@mathbus/core';
import {
  checkLimit,
  decodeText,
  descend,
  limitError,
  limitOf,
  parseNumeral,
  positionAt,
  quote,
  type Descent,
} from '@mathbus/core/adapter';
import { Call, type Reading } from './call.js';
import { readApplication, readCall, readMember, readName } from './read-calls.js';
import { readIndex } from './read-collections.js';
import { DEFINITIONS, RELATIONS } from './symbols.js';
import { Tokens } from './tokens.js';

const [COMPARISON, OR, XOR, AND, SHIFT, SUM, PRODUCT, UNARY, POWER] = [1, 2, 3, 4, 5, 6, 7, 8, 9] as const;

interface Operator {
  readonly precedence: number;
  /** Whether `a + b + c` is one node. */
  readonly gathers?: boolean;
  build(operands: Node[]): Node;
}

function operator(label: string, precedence: number, gathers = false): Operator {
  return { precedence, gathers, build: (operands) => Node.of(label, operands) };
}

const OPERATORS = new Map<string, Operator>([
  ...RELATIONS.map(([label, sign]) => [sign, operator(label, COMPARISON)] as const),
  ['|', operator('Or', OR, true)],
  ['^', { precedence: XOR, gathers: true, build: exclusiveOr }],
  ['&', operator('And', AND, true)],
  ['>>', operator('Implies', SHIFT)],
  ['<<', { precedence: SHIFT, build: ([a, b]) => Node.of('Implies', b!, a!) }],
  ['+', operator('Plus', SUM, true)],
  ['-', operator('Difference', SUM)],
  ['*', operator('Times', PRODUCT, true)],
  ['@', operator('Times', PRODUCT, true)],
  ['/', operator('Divide', PRODUCT)],
  ['//', { precedence: PRODUCT, build: (operands) => Node.of('Floor', Node.of('Divide', operands)) }],
  ['%', operator('Modulo', PRODUCT)],
  ['**', operator('Exponentiate', POWER)],
]);
const RELATION_OF = new Map(RELATIONS.map(([label, sign]) => [sign, label]));
const DEFINED = new Map(DEFINITIONS.map(([label, lambda, arity]) => [lambda, { label, arity }]));
const LONGEST_DEFINITION = Math.max(...DEFINITIONS.map(([, lambda]) => lambda.length));
const MODULE = /^(?:sympy|sp)$/;
const NAMESPACE = /^(?:S|Q|Interval)$/;
const FORMULA =
  /^(?:AlgVariable|Application|True|False|And|Or|Not|Xor|Implies|Equivalent|Equation.*|.*Member|Subset|Piecewise)$/;

/** The options of the `sympy` format. */
export interface SympyOptions {
  /** Bare names to read as variables although SymPy has constants of those names, such as `I`. Default none. */
  variables?: readonly string[] | undefined;
}

/** Each expression in the input. They are separated by line ends outside brackets. */
export function* readSympy(
  input: string | Uint8Array,
  options?: ReadOptions & SympyOptions,
): Generator<Node> {
  const tokens = new Tokens(decodeText(input, options));
  const variables = new Set(options?.variables);
  for (;;) {
    while (tokens.kind === 'newline') tokens.next();
    if (tokens.kind === 'end') return;
    yield descend(new Parser(tokens, options, variables).line());
  }
}

class Parser implements Reading {
  readonly dummies = new Map<string, string>();
  #nodesLeft: number;

  constructor(
    private readonly tokens: Tokens,
    readonly limits: ReadOptions | undefined,
    private readonly variables: ReadonlySet<string>,
  ) {
    this.#nodesLeft = limitOf(limits, 'maxNodes');
  }

  *line(): Descent<Node> {
    const { tokens } = this;
    const items = [yield this.#expression(0)];
    const ended = (): boolean => tokens.kind === 'newline' || tokens.kind === 'end';
    const isTuple = tokens.is(',');
    while (tokens.take(',') && !ended()) items.push(yield this.#expression(0));
    if (tokens.is('=')) throw tokens.error('an assignment is not an expression; an equation is Eq(a, b)');
    if (!ended()) throw tokens.unexpected('an operator');
    return isTuple ? Node.of('Tuple', items) : items[0]!;
  }

  /** An expression whose operators all bind more tightly than `floor`. */
  *#expression(floor: number): Descent<Node> {
    const { tokens } = this;
    const { start } = tokens;
    this.#count();
    let left: Node;
    if (tokens.take('-')) {
      const isLiteral = tokens.kind === 'number';
      left = negate(yield this.#expression(UNARY), isLiteral);
    } else if (tokens.take('+')) left = yield this.#expression(UNARY);
    else if (tokens.take('~')) left = Node.of('Not', yield this.#expression(UNARY));
    else {
      if (tokens.kind === 'name') {
        const name = this.#dottedName();
        if (tokens.take('(')) {
          const call = new Call(name, this);
          yield* this.#arguments(call);
          left = this.#placed(start, () => readCall(call));
        } else if (this.variables.has(name)) left = Node.of('AlgVariable', name);
        else left = this.#placed(start, () => readName(name));
      } else left = tokens.kind === 'operator' ? yield this.#display() : this.#literal();
      while (tokens.kind === 'operator' && '([.!!'.includes(tokens.value))
        left = yield this.#trailer(left, start);
    }
    for (let found = this.#operator(); found && found.precedence > floor; found = this.#operator()) {
      this.#count();
      if (found.precedence === COMPARISON) {
        left = yield this.#comparison(left);
        continue;
      }
      const at = tokens.start;
      const operands = [left];
      do {
        tokens.next();
        while (tokens.kind === 'newline') tokens.next();
        operands.push(yield this.#expression(found.precedence === POWER ? UNARY : found.precedence));
      } while (found.gathers && this.#operator() === found);
      const { build } = found;
      left = this.#placed(at, () => build(operands));
    }
    return left;
  }

  /**
   * `sympify` takes `^` for a power, but `str` prints it for `Xor`, always between spaces and never beside a
   * number. So that is what tells them apart.
   */
  #operator(): Operator | undefined {
    const { kind, value, text, start } = this.tokens;
    if (kind !== 'operator') return undefined;
    const isPower =
      value === '^' && !(text[start - 1] === ' ' && /^ [^-+.\d]/.test(text.slice(start + 1, start + 3)));
    return OPERATORS.get(isPower ? '**' : value);
  }

  *#comparison(first: Node): Descent<Node> {
    const links: (Node | string)[] = [first];
    while (this.#operator()?.precedence === COMPARISON) {
      links.push(RELATION_OF.get(this.tokens.value)!);
      this.tokens.next();
      links.push(yield this.#expression(COMPARISON));
    }
    return links.length > 3 ? Node.of('EquationChain', links) : Node.of(links[1] as string, first, links[2]!);
  }

  /** A name, with its namespace if it has one, as in `S.Half`. */
  #dottedName(): string {
    const { tokens } = this;
    let name = this.#name();
    if (tokens.is('.') && MODULE.test(name) && tokens.take('.')) name = this.#name();
    // A matrix may well be called S or Q.
    const isTranspose = /^\.[TH](?!\w)/.test(
      tokens.is('.') ? tokens.text.slice(tokens.start, tokens.start + 3) : '',
    );
    return tokens.is('.') && !isTranspose && NAMESPACE.test(name) && tokens.take('.')
      ? `${name}.${this.#name()}`
      : name;
  }

  #name(): string {
    const { kind, value } = this.tokens;
    if (kind !== 'name') throw this.tokens.unexpected('a name');
    this.tokens.next();
    return value;
  }

  #literal(): Node {
    const { kind, value, start } = this.tokens;
    if (kind !== 'string' && kind !== 'number') throw this.tokens.unexpected('an expression');
    this.tokens.next();
    return kind === 'string' ? Node.string(value) : this.#placed(start, () => readNumber(value, this.limits));
  }

  /** What is in round, square or curly brackets. */
  *#display(): Descent<Node> {
    const { tokens } = this;
    const close = ')]}'['([{'.indexOf(tokens.value)];
    if (!close) throw tokens.unexpected('an expression');
    tokens.next();
    const items: Node[] = [];
    let isDictionary = close === '}';
    let commas = 0;
    while (!tokens.is(close)) {
      items.push(yield this.#expression(0));
      if (items.length === 1) isDictionary &&= tokens.is(':');
      if (isDictionary) {
        this.#expect(':');
        items.push(yield this.#expression(0));
      }
      if (!tokens.take(',')) break;
      commas++;
    }
    this.#expect(close);
    if (close === '}') return Node.of(isDictionary ? 'Dictionary' : 'FiniteSet', items);
    if (close === ']') return Node.of('List', items);
    return items.length === 1 && commas === 0 ? items[0]! : Node.of('Tuple', items);
  }

  /** What follows an operand that began at `operandStart`: arguments, an index, a method or a factorial sign. */
  *#trailer(operand: Node, operandStart: number): Descent<Node> {
    const { tokens } = this;
    const { start, previousEnd } = tokens;
    this.#count();
    if (tokens.take('!')) return Node.of('Factorial', operand);
    if (tokens.take('!!')) return Node.of('DoubleFactorial', operand);
    if (tokens.is('[')) {
      const indices = (yield this.#display()).children();
      return this.#placed(start, () => readIndex(operand, indices));
    }
    const isMember = tokens.take('.');
    const call = new Call(isMember ? `.${this.#name()}` : 'a function', this);
    if (isMember) call.values.push(operand);
    if (tokens.take('(')) yield* this.#arguments(call);
    if (isMember) return this.#placed(start, () => readMember(call));
    const isShort = previousEnd - operandStart <= LONGEST_DEFINITION;
    const defined = isShort ? DEFINED.get(tokens.text.slice(operandStart, previousEnd)) : undefined;
    return this.#placed(start, () =>
      defined ? Node.of(defined.label, call.take(defined.arity)) : readApplication(operand, call),
    );
  }

  *#arguments(call: Call): Generator<Descent<Node>, void, Node> {
    const { tokens } = this;
    while (!tokens.is(')')) {
      if (tokens.isKeyword()) {
        const keyword = this.#name();
        tokens.next();
        call.setKeyword(keyword, yield this.#expression(0));
      } else call.values.push(yield this.#expression(0));
      if (!tokens.take(',')) break;
    }
    this.#expect(')');
  }

  #expect(bracket: string): void {
    if (!this.tokens.take(bracket)) throw this.tokens.unexpected(quote(bracket));
  }

  #count(): void {
    if (--this.#nodesLeft >= 0) return;
    throw limitError(this.limits, 'maxNodes', { position: positionAt(this.tokens.text, this.tokens.start) });
  }

  /** Builds a term, and gives any error the position `offset`. */
  #placed(offset: number, build: () => Node): Node {
    try {
      return build();
    } catch (error) {
      if (!(error instanceof MathBusError)) throw error;
      const code = error.code === 'invalid-term' ? 'syntax' : error.code;
      throw new MathBusError(code, error.reason, { position: positionAt(this.tokens.text, offset) });
    }
  }
}

function readNumber(text: string, limits: ReadOptions | undefined): Node {
  if (text[1] === 'x' || text[1] === 'X') {
    checkLimit(limits, 'maxIntegerDigits', Math.floor((text.length - 2) * Math.log10(16)));
    return Node.integer(BigInt(text));
  }
  const digits = text.includes('_') ? text.replaceAll('_', '') : text;
  if (!'jJ'.includes(text.at(-1)!)) return parseNumeral(digits, limits);
  return Node.of('Times', parseNumeral(digits.slice(0, -1), limits), Node.of('AlgConstant', 'IComplex'));
}

/** The sign joins a numeral that directly follows it, unless that is a zero. */
function negate(term: Node, isLiteral: boolean): Node {
  const label = isLiteral ? term.labelName() : '';
  if (label === 'LongInteger' && term.numberValue() !== 0) return Node.integer(-term.integerValue());
  if (label !== 'Decimal') return Node.of('Minus', term);
  const digits = term.child(1).integerValue();
  return digits === 0n ? Node.float(-0) : Node.of('Decimal', Node.integer(-digits), term.child(2));
}

function exclusiveOr(operands: Node[]): Node {
  if (operands.every((operand) => FORMULA.test(operand.labelName()))) return Node.of('Xor', operands);
  throw new MathBusError('syntax', '" ^ " is how SymPy prints Xor, but this joins numbers; a power is **');
}
