/** A lowered term as a flat list of steps on numbered registers. A shared subterm is computed once. */
import { MathBusError, type Limits, type Node } from '@mathbus/core';
import { checkLimit, descend, quote, unsupported, type Descent } from '@mathbus/core/adapter';
import { declarationOf, systemName } from '@mathbus/core/vocabulary';
import { doubleOf } from '../doubles/constants.js';
import { boundName } from '../doubles/prepare.js';
import { mathMember } from './math.js';
import { isPrime } from './numerics/discrete.js';
import { ASSOCIATIVE, BINDERS, ROUTINES, SIGNS, type Binder, type Routine } from './routines.js';

/** Each step but `else` and `end` puts a value into the register `to`. */
export type Step =
  | { readonly kind: 'number'; readonly to: number; readonly value: number }
  | {
      readonly kind: 'call';
      readonly to: number;
      readonly from: number[];
      readonly routine: Routine;
      readonly sign?: string | undefined;
    }
  | { readonly kind: 'list' | 'truth'; readonly to: number; readonly from: number[] }
  | Jump;

/**
 * A step that may skip to just after the step at `target`. `if` does so when `from` is false, and when it is NaN it
 * puts NaN and skips the `else` part too. `else` and `end` close a part, whose value is in `from`. `over` runs its part
 * for each value that `binder` puts in the register `to`, where its result then goes.
 */
export type Jump = { readonly to: number; readonly from: number[]; target: number } & (
  { readonly kind: 'if' | 'else' | 'end' | 'return' } | { readonly kind: 'over'; readonly binder: Binder }
);

/** The parameters are in the first registers. */
export interface Program {
  readonly parameters: number;
  readonly registers: number;
  readonly steps: readonly Step[];
  readonly result: number;
  /** How deeply the parts nest. */
  readonly depth: number;
}

interface Value {
  readonly register: number;
  /** A `list` may also be a choice that has one. */
  readonly sort: 'number' | 'truth' | 'list';
}

/** Sums and integrals inside one another are calls inside one another, and so use the stack. */
const MOST_BINDERS = 200;
/** Powers up to this are products, which are several times as fast. */
const LONGEST_PRODUCT = 4;

function missingName(name: string): MathBusError {
  return new MathBusError(
    'usage',
    `the formula has the variable ${quote(name)}, which is not among the names`,
  );
}

class Builder {
  readonly steps: Step[] = [];
  readonly #scope: Map<string, number>;
  /** What has been computed on the way to this step, and the order in which it was, so that a part can forget its own. */
  #known = new Map<Node, Value>();
  readonly #order: Node[] = [];
  /** The labels of the sums and integrals that are open. */
  readonly #binders: string[] = [];
  #open = 0;
  registers: number;
  depth = 0;

  constructor(
    names: readonly string[],
    readonly limits: Limits | undefined,
  ) {
    this.#scope = new Map(names.map((name, i) => [name, i]));
    this.registers = names.length;
  }

  *value(node: Node): Descent<Value> {
    let value = this.#known.get(node);
    if (value) return value;
    value = yield* this.#compute(node);
    this.#known.set(node, value);
    this.#order.push(node);
    return value;
  }

  /** The register of a value in the form that the caller gets. */
  output({ register, sort }: Value): number {
    return sort === 'truth'
      ? this.#add({ kind: 'truth', to: this.registers++, from: [register] }).to
      : register;
  }

  *#compute(node: Node): Descent<Value> {
    const label = node.labelName();
    const literal = label === 'True' ? 1 : label === 'False' ? 0 : doubleOf(node);
    if (literal !== undefined)
      return this.#number(literal, /^(?:True|False)$/.test(label) ? 'truth' : 'number');
    if (label === 'AlgVariable') {
      const register = this.#scope.get(node.identifier(1));
      if (register === undefined) throw missingName(node.identifier(1));
      return { register, sort: 'number' };
    }
    if (label === 'DictionarySymbol') return this.#number(ownOf(node, 'number') as number);
    if (label === 'Piecewise') return yield* this.#choice(node);
    if (Object.hasOwn(BINDERS, label)) return yield* this.#binder(node);
    const values: Value[] = [];
    for (const child of node.children().slice(label === 'Application' ? 1 : 0))
      values.push(yield this.value(child));
    if (label !== 'List') return this.#operation(node, scalars(node, values));
    const from = values.map((value) => this.output(value));
    return { register: this.#add({ kind: 'list', to: this.registers++, from }).to, sort: 'list' };
  }

  #operation(node: Node, from: number[]): Value {
    let label = node.labelName();
    if (label === 'DiracDelta' && this.#binders.includes('DefiniteIntegral'))
      throw unsupported('compile', node, 'DiracDelta in an integral');
    const exponent = label === 'Exponentiate' ? (doubleOf(node.child(2)) ?? 0) : 0;
    if (Number.isInteger(exponent) && exponent > 1 && exponent <= LONGEST_PRODUCT)
      [label, from] = ['Times', new Array<number>(exponent).fill(from[0]!)];
    const routine = label === 'Application' ? (ownOf(node.child(1), 'function') as Routine) : ROUTINES[label];
    if (typeof routine !== 'function') throw unsupported('compile', node);
    const call = (...registers: number[]): number =>
      this.#add({ kind: 'call', to: this.registers++, from: registers, routine, sign: SIGNS[label] }).to;
    const register = ASSOCIATIVE.has(label) ? from.reduce((a, b) => call(a, b)) : call(...from);
    return {
      register,
      sort: declarationOf(node)?.gives === 'truth' || routine === isPrime ? 'truth' : 'number',
    };
  }

  *#choice(node: Node): Descent<Value> {
    const [then, condition, otherwise] = node.children() as [Node, Node, Node];
    const from = scalars(node, [yield this.value(condition)]);
    const to = this.registers++;
    const test = this.#add<Jump>({ kind: 'if', to, from, target: 0 });
    const first = yield* this.#part(then);
    test.target = this.steps.length;
    const turn = this.#add<Jump>({ kind: 'else', to, from: [first.register], target: 0 });
    const second = yield* this.#part(otherwise);
    turn.target = this.steps.length;
    this.#add({ kind: 'end', to, from: [second.register], target: 0 });
    const isList = first.sort === 'list' || second.sort === 'list';
    const isTruth = first.sort === 'truth' && (second.sort === 'truth' || Number.isNaN(doubleOf(otherwise)));
    return { register: to, sort: isList ? 'list' : isTruth ? 'truth' : 'number' };
  }

  *#binder(node: Node): Descent<Value> {
    const [bindings, lower, upper, body] = node.children() as [Node, Node, Node, Node];
    const from = scalars(node, [yield this.value(lower), yield this.value(upper)]);
    if (this.#binders.push(node.labelName()) > MOST_BINDERS)
      throw new MathBusError('limit', `more than ${MOST_BINDERS} sums and integrals are inside one another`);
    const [name, to] = [boundName(bindings.child(1)), this.registers++];
    const [hidden, known] = [this.#scope.get(name), this.#known];
    const over = this.#add<Jump>({ kind: 'over', to, from, target: 0, binder: BINDERS[node.labelName()]! });
    this.#scope.set(name, to);
    // A subterm that is shared with the outside may mean something else here.
    this.#known = new Map();
    const result = scalars(node, [yield* this.#part(body)]);
    this.#known = known;
    if (hidden === undefined) this.#scope.delete(name);
    else this.#scope.set(name, hidden);
    this.#binders.pop();
    over.target = this.steps.length;
    this.#add({ kind: 'return', to, from: result, target: 0 });
    return { register: to, sort: 'number' };
  }

  /** The steps of a term that may not be run, so that nothing after them can rely on them. */
  *#part(node: Node): Descent<Value> {
    const before = this.#order.length;
    this.depth = Math.max(this.depth, ++this.#open);
    const value = yield this.value(node);
    this.#open--;
    for (const inner of this.#order.splice(before)) this.#known.delete(inner);
    return value;
  }

  #number(value: number, sort: Value['sort'] = 'number'): Value {
    return { register: this.#add({ kind: 'number', to: this.registers++, value }).to, sort };
  }

  #add<Made extends Step>(step: Made): Made {
    checkLimit(this.limits, 'maxUnfoldedSize', this.steps.push(step));
    return step;
  }
}

function scalars(node: Node, values: readonly Value[]): number[] {
  if (values.some(({ sort }) => sort === 'list'))
    throw unsupported('compile', node, `${node.labelName()} of a list`);
  return values.map(({ register }) => register);
}

/** The constant or the function that a row has named. */
function ownOf(symbol: Node, type: 'number' | 'function'): unknown {
  const name = systemName(symbol, 'compile') ?? '';
  const own = name === 'isPrime' ? isPrime : mathMember(name);
  if (typeof own === type) return own;
  throw unsupported('compile', symbol);
}

export function programOf(term: Node, names: readonly string[], limits: Limits | undefined): Program {
  const builder = new Builder(names, limits);
  const result = builder.output(descend(builder.value(term)));
  const { registers, steps, depth } = builder;
  return { parameters: names.length, registers, steps, result, depth };
}
