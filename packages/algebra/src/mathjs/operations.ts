/**
 * Computations from terms to terms. The vocabulary does all that it can, since mathjs rounds as it goes and simplifies
 * by rules that do not always hold. mathjs evaluates the rest: units, programs, bulk arrays and imported functions.
 */
import { fold, MathBusError, Node, stripAttributes, type Limits } from '@mathbus/core';
import { checkLimit, checkUnfolding, escapeControls } from '@mathbus/core/adapter';
import { freeVariables, kindOf, substitute } from '@mathbus/core/vocabulary';
import { doubleOf } from '../doubles/constants.js';
import { derivativeOf } from '../operations/derivative.js';
import { bare, simplified } from '../operations/simplify.js';
import { resultsOf, valueOf, withPartsValued } from '../operations/value.js';
import { viewOf } from './adapter.js';
import { Aliases } from './aliases.js';
import { CALL, noted } from './attributes.js';
import { fromMathjs } from './from-mathjs.js';
import { checkRepetition } from './layout.js';
import type { MathjsInstance, Tree } from './library.js';
import { createInstance } from './load.js';
import { numberTerm } from './numbers.js';
import { toMathjs } from './to-mathjs.js';

type Value = Node | number | bigint | boolean;

/** The values of variables, by name. */
export type Values = Readonly<Record<string, Value>> | ReadonlyMap<string, Value>;

export interface EvaluateOptions {
  /** Give a rational result as a `LongInteger` or a `Rational`, and not as the nearest double. Default false. */
  exact?: boolean | undefined;
  /** The most significant digits to compute with. Default 1,000. */
  maxDigits?: number | undefined;
  /** The most work to do, where a step is about one operation on doubles. Default 10,000,000. */
  maxSteps?: number | undefined;
}

/** `simplify`, `derivative` and `evaluate` on one instance. Results have no attributes, but for those that declare a symbol. */
export interface MathjsOperations {
  simplify(term: Node): Node;
  /** `variable` is a name or an `AlgVariable`. */
  derivative(term: Node, variable: string | Node): Node;
  evaluate(term: Node, scope?: Values, options?: EvaluateOptions): Node;
}

/**
 * The operations on your own instance, with its configuration and the functions that you imported. A term cannot
 * reach the functions that change the instance or evaluate text, and it leaves nothing behind.
 */
export function mathjsOperations(instance: MathjsInstance, limits?: Limits): MathjsOperations {
  const view = viewOf(instance);
  const { math } = view;

  /** Gives `work` the tree of a term, and gives back the term for what it returns. */
  function compute(
    term: Node,
    given: Iterable<string>,
    work: (tree: Tree, aliases: Aliases) => unknown,
  ): Node {
    const { tree, aliases } = prepare(term, given);
    const result = explained(aliases, () => work(tree, aliases));
    return aliases.restore(fromMathjs(result, view.numberType, limits));
  }

  function prepare(term: Node, given: Iterable<string>): { tree: Tree; aliases: Aliases } {
    checkUnfolding(term, limits);
    checkRanges(term, limits);
    const aliases = new Aliases(term, given);
    const target = { math, numberType: view.numberType, purpose: 'arithmetic' as const, options: limits };
    const tree = toMathjs(aliases.hide(term), target) as Tree;
    checkRepetition(tree, limits);
    return { tree, aliases };
  }

  function explained<T>(aliases: Aliases, work: () => T): T {
    // mathjs remembers the last unit that it parsed of each dimension, and prefers it in later results.
    const auto = 'Unit' in instance ? math.Unit.UNIT_SYSTEMS.auto : {};
    const before = { ...auto };
    try {
      return work();
    } catch (cause) {
      throw failure(cause, aliases);
    } finally {
      for (const key of Object.keys(auto)) Reflect.deleteProperty(auto, key);
      Object.assign(auto, before);
    }
  }

  function mathjsValue(term: Node): unknown {
    const { tree, aliases } = prepare(term, []);
    return explained(aliases, () => tree.compile().evaluate(new Map()));
  }

  /** mathjs would take a letter with no value for a unit: h for hours. Only its own syntax may mean that. */
  function refuseFalseUnits(term: Node, values: ReadonlyMap<string, Node>): void {
    const missing = freeVariables(term).filter((name) => !values.has(name) && !(name in math));
    const isUnit = (name: string): boolean => 'Unit' in instance && math.Unit.isValuelessUnit(name);
    if (!missing.some(isUnit) || hasMathjsSyntax(term)) return;
    const names = escapeControls(missing.slice(0, 10).join(', ').slice(0, 300));
    throw new MathBusError('evaluation', `Undefined symbol${missing.length > 1 ? 's' : ''} ${names}`);
  }

  function evaluate(term: Node, scope: Values = {}, options?: EvaluateOptions): Node {
    checkUnfolding(checked(term), limits);
    const given = [...(scope instanceof Map ? scope : Object.entries(scope))] as [string, Value][];
    const values = new Map(given.map(([name, value]) => [name, termOf(value)]));
    const calls = callsIn(term);
    const isExact = options?.exact === true || calls.has('fraction') || calls.has('bigint');
    const digits =
      view.numberType === 'BigNumber' || calls.has('bignumber')
        ? (math.config() as { precision?: number }).precision
        : undefined;
    const rounding = { ...options, digits, exact: isExact || view.numberType === 'Fraction' };
    const byMathjs = (rest: Node): Node =>
      compute(rest, values.keys(), (tree, aliases) =>
        tree
          .compile()
          .evaluate(new Map([...values].map(([name, value]) => [aliases.of(name), mathjsValue(value)]))),
      );
    const isProgram = fold<boolean>(
      term,
      (node, below) => below.includes(true) || PROGRAM.test(node.labelName()),
    );
    const closed = isProgram || values.size === 0 ? term : substitute(term, values);
    const value =
      term.labelName() === 'Block'
        ? resultsOf(term, values, rounding)
        : freeVariables(closed).length === 0 && valueOf(closed, rounding);
    if (!value) {
      refuseFalseUnits(term, values);
      // The values of the scope go to mathjs as they are, unless they are plain numbers.
      const numbers = [...values].filter(([, each]) => !isProgram && NUMBER.test(each.labelName()));
      return byMathjs(withPartsValued(substitute(term, new Map(numbers)), rounding));
    }
    // mathjs chooses the kinds of its arrays, and of its numbers when it is configured to.
    const inKind = (each: Node): Node =>
      !isExact && (view.numberType !== 'number' || kindOf(each) !== 'number') && kindOf(each) !== 'truth'
        ? byMathjs(each)
        : stripAttributes(each);
    return value.labelName() === 'ResultSet'
      ? value.withChildren(value.children().map(inKind))
      : inKind(value);
  }

  function simplify(term: Node): Node {
    checkUnfolding(term, limits);
    return simplified(term);
  }

  return {
    simplify: (term) => simplify(bare(checked(term))),
    derivative: (term, variable) => simplify(derivativeOf(checked(term), nameOf(variable), limits)),
    evaluate,
  };
}

const PROGRAM = /^(?:Assignment|FunctionDefinition)$/;
const NUMBER = /^(?:LongInteger|Rational|Decimal|IEEEFloat)$/;

/** Whether a term has a part or a look that only mathjs's syntax gives, such as `2 cm` or `a to b`. */
function hasMathjsSyntax(term: Node): boolean {
  return fold<boolean>(
    term,
    (node, below) =>
      below.includes(true) ||
      /^(?:UnitConversion|Block|Assignment|FunctionDefinition)$/.test(node.labelName()) ||
      node.attributeNames().some((name) => name === 'Implicit' || name.startsWith('mathjs.')),
  );
}

/** The functions of mathjs that a term was read from, some of which ask for a kind of number. */
function callsIn(term: Node): Set<string | undefined> {
  const calls = new Set<string | undefined>();
  fold(term, (node) => calls.add(noted(node, CALL)));
  return calls;
}

function termOf(value: Value): Node {
  if (typeof value === 'boolean') return Node.of(value ? 'True' : 'False');
  return typeof value === 'number'
    ? numberTerm(value)
    : typeof value === 'bigint'
      ? Node.integer(value)
      : checked(value);
}

function checked(term: unknown): Node {
  if (term instanceof Node) return term;
  throw new MathBusError('usage', 'expected a term');
}

function nameOf(variable: string | Node): string {
  if (typeof variable === 'string') return variable;
  if (variable instanceof Node && variable.labelName() === 'AlgVariable') return variable.identifier(1);
  throw new MathBusError('usage', 'the variable of a derivative must be a name or an AlgVariable');
}

function failure(cause: unknown, aliases: Aliases): MathBusError {
  if (cause instanceof MathBusError) return cause;
  const message = cause instanceof Error ? cause.message : String(cause);
  if (/call stack|too much recursion/i.test(message))
    return new MathBusError('limit', 'the term is too deep or too wide for mathjs to compute with', {
      cause,
    });
  return new MathBusError('evaluation', escapeControls(aliases.explain(message.slice(0, 300))), { cause });
}

let shared: Promise<MathjsOperations> | undefined;

function loadOperations(): Promise<MathjsOperations> {
  return (shared ??= createInstance().then((math) => mathjsOperations(math)));
}

/** A simpler term of the same value. It needs the optional peer `mathjs`. */
export async function simplify(term: Node): Promise<Node> {
  return (await loadOperations()).simplify(term);
}

/** The simplified derivative by a variable, given by name or as an `AlgVariable`. It needs the optional peer `mathjs`. */
export async function derivative(term: Node, variable: string | Node): Promise<Node> {
  return (await loadOperations()).derivative(term, variable);
}

/** The value of a term, computed exactly and rounded once. It needs the optional peer `mathjs`. */
export async function evaluate(term: Node, scope?: Values, options?: EvaluateOptions): Promise<Node> {
  return (await loadOperations()).evaluate(term, scope, options);
}

/** mathjs makes every entry of a range, also that of a sum, so one with numbers for its ends is held to the limit first. */
function checkRanges(term: Node, limits: Limits | undefined): void {
  const literal = (end: Node): number =>
    end.labelName() === 'Minus' ? -(doubleOf(end.child(1)) ?? NaN) : (doubleOf(end) ?? NaN);
  fold(term, (node) => {
    const isLoop = /^(?:Sum|Product)$/.test(node.labelName());
    if (!isLoop && node.labelName() !== 'Range') return;
    const [first = NaN, last = NaN, step = 1] = (isLoop ? node.children().slice(1, 3) : node.children()).map(
      literal,
    );
    if ((last - first) / step > 0) checkLimit(limits, 'maxNodes', Math.floor((last - first) / step) + 1);
  });
}
