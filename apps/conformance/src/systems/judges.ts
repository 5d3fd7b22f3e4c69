/** The real mathjs, SymPy and Compute Engine, each asked for the values of texts in its own language. */
import { fileURLToPath } from 'node:url';
import type { ComputeEngine } from '@cortex-js/compute-engine';
import { mathjson } from '@mathbus/algebra/mathjson';
import { Node } from '@mathbus/core';
import { judge, runProgram } from '../programs.js';
import { numberValue, type Point, type Value } from './value.js';

/** A formula, and the point at which its value is wanted. */
export interface Question {
  readonly text: string;
  readonly at: Point;
}

/** The value of a formula, or why the system gave none. */
export type Answer = { readonly value: Value } | { readonly error: string };

/** Answers in the order of the questions. They come together, since a system is slow to start. */
export type Judge = (questions: readonly Question[]) => Promise<Answer[]>;

/** Answers each question with a function that gives a value or throws. */
export function answerEach(
  questions: readonly Question[],
  evaluate: (question: Question) => Value,
): Answer[] {
  return questions.map((question) => {
    try {
      return { value: evaluate(question) };
    } catch (error) {
      return { error: String(error) };
    }
  });
}

const askMathjs: Judge = async (questions) => {
  const math = await import('mathjs');
  const plain = (found: unknown): Value => {
    if (typeof found === 'boolean') return found;
    if (Array.isArray(found)) return found.map(plain);
    if (math.isResultSet(found)) return plain(found.entries.at(-1));
    if (math.isMatrix(found)) return plain(found.toArray());
    if (math.isComplex(found)) return numberValue(found.re, found.im);
    if (math.isUnit(found)) return { si: Number(found.toSI().value), unit: found.toSI().formatUnits() };
    if (math.isBigNumber(found) || math.isFraction(found) || ['number', 'bigint'].includes(typeof found))
      return numberValue(Number(found));
    throw new Error(`${String(found).slice(0, 80)} is not a value`);
  };
  return answerEach(questions, ({ text, at }) => plain(math.evaluate(text, new Map(Object.entries(at)))));
};

const askSympy: Judge = async (questions) => {
  const script = fileURLToPath(new URL('judge.py', import.meta.url));
  const input = JSON.stringify(questions.map(({ text, at }) => ({ text, at })));
  return JSON.parse(String(runProgram(judge('python'), [script], { input, timeout: 900_000 }))) as Answer[];
};

const askComputeEngine: Judge = async (questions) => {
  const engine = new (await import('@cortex-js/compute-engine')).ComputeEngine();
  return answerEach(questions, ({ text, at }) => {
    // A scope of its own, because the engine remembers the type that it infers for a name.
    engine.pushScope();
    try {
      for (const [name, value] of Object.entries(at))
        engine.declare(nameInMathJson(name), { value: inMathJson(value) });
      return fromComputeEngine(engine.box(JSON.parse(text)).evaluate().N());
    } finally {
      engine.popScope();
    }
  });
};

const inMathJson = (value: Point[string]): number | string | ['List', ...number[]] =>
  typeof value === 'boolean' ? (value ? 'True' : 'False') : Array.isArray(value) ? ['List', ...value] : value;

/** A variable has another name in MathJSON if its own is taken, as `e` is. */
function nameInMathJson(name: string): string {
  return JSON.parse(mathjson.write(Node.of('AlgVariable', name))) as string;
}

function fromComputeEngine(result: ReturnType<ComputeEngine['box']>): Value {
  if (result.isCollection && result.isFiniteCollection) {
    const items = Array.from(result.each(), (item) => fromComputeEngine(item.N()));
    return result.isIndexedCollection ? items : { set: items };
  }
  const { json } = result;
  if (json === 'True' || json === 'False') return json === 'True';
  if (json === 'NaN') return 'NaN';
  if (json === 'ComplexInfinity') return 'zoo';
  if (Number.isNaN(result.re)) throw new Error(`${JSON.stringify(json).slice(0, 120)} is not a value`);
  return numberValue(result.re, result.im);
}

/** The judge of each system, by the name of its format. */
export const JUDGES = { mathjs: askMathjs, sympy: askSympy, mathjson: askComputeEngine } as const;

/** The name of a format that has a judge. */
export type System = keyof typeof JUDGES;
