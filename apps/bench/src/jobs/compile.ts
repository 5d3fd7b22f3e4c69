import assert from 'node:assert/strict';
import { compile } from '@mathbus/algebra/javascript';
import { mathjsonAdapter } from '@mathbus/algebra/mathjson';
import type { MathNode } from 'mathjs';
import { feynman } from '../corpus.js';
import { adapter, math } from '../formulas.js';
import { timedAtBest, type Job, type Measurement } from '../job.js';

const POINTS = 100;

/** A compiled formula, and how it is called. */
interface Compiled {
  readonly formula: unknown;
  /** JavaScript that calls `formula` at `point`. */
  readonly call: string;
  /** A point as the call wants it, so that making it is not timed. */
  pointOf(entries: [name: string, value: number][]): unknown;
}

/** The formula with variables that no system takes for its own, as one might `gamma` or `I`. */
function renamed(text: string, names: readonly string[]): MathNode {
  return math
    .parse(text)
    .transform((node) =>
      math.isSymbolNode(node) && names.includes(node.name)
        ? new math.SymbolNode(`v${names.indexOf(node.name)}`)
        : node,
    );
}

function evaluating(corpus: string, compiler: (tree: MathNode, names: string[]) => Compiled): Measurement {
  const formulas = feynman(corpus, 'mathjs');
  const loops = formulas.map(({ text, at }, index) => {
    const entries = Object.values(at).map((value, i): [string, number] => [`v${i}`, value]);
    const names = entries.map(([name]) => name);
    const compiled = compiler(renamed(text, Object.keys(at)), names);
    const points = Array.from({ length: POINTS }, () => compiled.pointOf(entries));
    // Each formula has a loop of its own, as in a program that plots it. A shared loop would time the call instead.
    const source = `return function loop${index}() {
      let sum = 0;
      for (const point of points) sum += ${compiled.call};
      return sum / points.length;
    }`;
    const bind = new Function('formula', 'points', source) as (...values: unknown[]) => () => number;
    return bind(compiled.formula, points);
  });
  return timedAtBest(
    () => loops.map((loop) => loop()),
    (values) =>
      formulas.forEach(({ text, value }, i) => assert(Math.abs(values[i]! / value - 1) < 1e-9, text)),
  );
}

const positional = (formula: unknown, names: readonly string[]): Compiled => ({
  formula,
  call: `formula(${names.map((_, i) => `point[${i}]`).join(', ')})`,
  pointOf: (entries) => entries.map(([, value]) => value),
});

/** The formula as a programmer would copy it into JavaScript. */
function plainSource(node: MathNode): string {
  if (math.isParenthesisNode(node)) return plainSource(node.content);
  if (math.isFunctionNode(node)) return `Math.${node.fn.name}(${node.args.map(plainSource).join(', ')})`;
  if (!math.isOperatorNode(node)) return node.toString().replace(/^pi$/, 'Math.PI');
  const [first, second] = node.args.map(plainSource);
  // V8 takes far longer over `x ** 2` than over a product, which a programmer who cared would know.
  if (node.op === '^' && second === '2') return `square(${first})`;
  return second ? `(${first} ${node.op.replace('^', '**')} ${second})` : `(${node.op}${first})`;
}

const plain = (corpus: string): Measurement =>
  evaluating(corpus, (tree, names) => {
    const source = `const square = (x) => x * x; return (${names.join(', ')}) => ${plainSource(tree)};`;
    return positional((new Function(source) as () => unknown)(), names);
  });

const byMathjs = (corpus: string): Measurement =>
  evaluating(corpus, (tree) => ({
    formula: tree.compile(),
    call: 'formula.evaluate(point)',
    pointOf: (entries) => new Map(entries),
  }));

async function byComputeEngine(corpus: string): Promise<Measurement> {
  const engine = await import('@cortex-js/compute-engine');
  return evaluating(corpus, (tree) => {
    const json = mathjsonAdapter.fromTerm(adapter.toTerm(tree));
    const { run } = engine.compile(json as Parameters<typeof engine.compile>[0]);
    return { formula: run, call: 'formula(point)', pointOf: (entries) => Object.fromEntries(entries) };
  });
}

export const jobs: Job[] = [
  {
    work: `Compiled Feynman formulas, at ${POINTS} points each`,
    unit: 'ms',
    ours: (corpus) =>
      evaluating(corpus, (tree, names) => positional(compile(adapter.toTerm(tree), names), names)),
    peers: [
      { name: 'the same as plain functions', sides: [plain], target: { share: 1.25 } },
      { name: "mathjs's `compile`", sides: [byMathjs], target: { faster: 4 } },
      { name: "Compute Engine's `compile`", sides: [byComputeEngine] },
    ],
  },
];
