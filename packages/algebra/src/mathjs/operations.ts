/** Computations from terms to terms, done by mathjs. */
import { MathBusError, Node, type Limits } from '@mathbus/core';
import { checkUnfolding, escapeControls } from '@mathbus/core/adapter';
import { viewOf } from './adapter.js';
import { Aliases } from './aliases.js';
import { fromMathjs } from './from-mathjs.js';
import { checkRepetition } from './layout.js';
import type { MathjsInstance, Tree } from './library.js';
import { createInstance } from './load.js';
import { numberTerm } from './numbers.js';
import { toMathjs, type Purpose } from './to-mathjs.js';

type Value = Node | number | bigint | boolean;

/** The values of variables, by name. */
export type Values = Readonly<Record<string, Value>> | ReadonlyMap<string, Value>;

/** `simplify`, `derivative` and `evaluate` on one instance. Results have no attributes. */
export interface MathjsOperations {
  simplify(term: Node): Node;
  /** `variable` is a name or an `AlgVariable`. */
  derivative(term: Node, variable: string | Node): Node;
  evaluate(term: Node, scope?: Values): Node;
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
    purpose: Purpose,
    given: Iterable<string>,
    work: (tree: Tree, aliases: Aliases) => unknown,
  ): Node {
    const { tree, aliases } = prepare(term, purpose, given);
    const result = explained(aliases, () => work(tree, aliases));
    return aliases.restore(fromMathjs(result, view.numberType, limits));
  }

  function prepare(term: Node, purpose: Purpose, given: Iterable<string>): { tree: Tree; aliases: Aliases } {
    checkUnfolding(term, limits);
    const aliases = new Aliases(term, given);
    const target = { math, numberType: view.numberType, purpose, options: limits };
    const tree = toMathjs(aliases.hide(term), target) as Tree;
    checkRepetition(tree, limits);
    return { tree, aliases };
  }

  function explained<T>(aliases: Aliases, work: () => T): T {
    // mathjs remembers the last unit that it parsed of each dimension, and prefers it in later results.
    const { auto } = math.Unit.UNIT_SYSTEMS;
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

  function valueOf(value: Value): unknown {
    if (typeof value === 'boolean') return value;
    const term =
      typeof value === 'number' ? numberTerm(value) : typeof value === 'bigint' ? Node.integer(value) : value;
    const { tree, aliases } = prepare(checked(term), 'arithmetic', []);
    return explained(aliases, () => tree.compile().evaluate(new Map()));
  }

  return {
    simplify: (term) => compute(checked(term), 'adapter', [], (tree) => math.simplify(tree)),
    derivative: (term, variable) => {
      const name = nameOf(variable);
      return compute(checked(term), 'adapter', [name], (tree, aliases) =>
        math.derivative(tree, new math.SymbolNode(aliases.of(name))),
      );
    },
    evaluate: (term, scope = {}) => {
      const values = [...(scope instanceof Map ? scope : Object.entries(scope))] as [string, Value][];
      return compute(
        checked(term),
        'arithmetic',
        values.map(([name]) => name),
        (tree, aliases) =>
          tree.compile().evaluate(new Map(values.map(([name, value]) => [aliases.of(name), valueOf(value)]))),
      );
    },
  };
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

/** The value of a term, in doubles. It needs the optional peer `mathjs`. */
export async function evaluate(term: Node, scope?: Values): Promise<Node> {
  return (await loadOperations()).evaluate(term, scope);
}
