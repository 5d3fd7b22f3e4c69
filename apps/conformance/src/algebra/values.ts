/** One form for the values that SymPy, mathjs and Compute Engine give, and the evaluators of the last two. */
import assert from 'node:assert/strict';
import { ComputeEngine } from '@cortex-js/compute-engine';
import { mathjson } from '@mathbus/algebra/mathjson';
import { Node } from '@mathbus/core';
import * as math from 'mathjs';
import { assertAgrees } from '../corpus.js';

export type Value = boolean | number | { readonly re: number; readonly im: number } | readonly Value[];

export type Point = Readonly<Record<string, number>>;

/** Throws unless the values agree. The shape counts, except that a vector may come as one column. */
export function assertSameValue(actual: Value, expected: Value): void {
  const message = `expected ${show(expected)}, got ${show(actual)}`;
  if (Array.isArray(expected)) {
    assert(Array.isArray(actual) && actual.length === expected.length, message);
    return expected.forEach((item: Value, i) => {
      const isColumn = !Array.isArray(item) && Array.isArray(actual[i]) && actual[i].length === 1;
      assertSameValue(isColumn ? actual[i][0] : actual[i], item);
    });
  }
  if (typeof expected === 'boolean' || typeof actual === 'boolean' || Array.isArray(actual))
    return assert(actual === expected, message);
  const [found, wanted] = [parts(actual), parts(expected)];
  try {
    for (const i of [0, 1]) if (!Object.is(found[i], wanted[i])) assertAgrees(found[i], wanted[i]!);
  } catch {
    assert.fail(message);
  }
}

function parts(value: Value): [number, number] {
  return typeof value === 'object' && 're' in value ? [value.re, value.im] : [value as number, 0];
}

function show(value: Value): string {
  if (typeof value !== 'object') return String(value);
  if ('re' in value) return value.im === 0 ? String(value.re) : `${value.re} + ${value.im}i`;
  return `[${value.map(show).join(', ')}]`;
}

/** Takes the JSON of oracle.py, and also mathjs's complex numbers, which have the same fields. */
export function toValue(found: unknown): Value {
  if (typeof found === 'boolean' || typeof found === 'number') return found;
  if (Array.isArray(found)) return found.map(toValue);
  if (math.isMatrix(found)) return toValue(found.toArray());
  if (math.isBigNumber(found) || math.isFraction(found) || typeof found === 'bigint') return Number(found);
  const { re, im } = Object(found) as { re?: unknown; im?: unknown };
  if (re === undefined || im === undefined) throw new Error(`${String(found)} is not a value`);
  return { re: Number(re), im: Number(im) };
}

export function valueInMathjs(text: string, at: Point): Value {
  const result: unknown = math.evaluate(text, new Map(Object.entries(at)));
  return toValue(math.isResultSet(result) ? result.entries.at(-1) : result);
}

type Expression = ReturnType<ComputeEngine['box']>;

let engine: ComputeEngine | undefined;

export function valueInComputeEngine(text: string, at: Point): Value {
  engine ??= new ComputeEngine();
  // A scope of its own, because the engine remembers the type that it infers for a name.
  engine.pushScope();
  try {
    for (const [name, value] of Object.entries(at)) engine.declare(symbolFor(name), { value });
    return fromComputeEngine(engine.box(JSON.parse(text)).evaluate().N());
  } finally {
    engine.popScope();
  }
}

/** A variable has another name in MathJSON if its own is taken, as `e` is. */
function symbolFor(name: string): string {
  return JSON.parse(mathjson.write(Node.of('AlgVariable', name))) as string;
}

function fromComputeEngine(result: Expression): Value {
  const { json } = result;
  if (json === 'True' || json === 'False') return json === 'True';
  if (result.isCollection && result.isFiniteCollection) return Array.from(result.each(), fromComputeEngine);
  if (Number.isNaN(result.re) && json !== 'NaN') throw new Error(`${JSON.stringify(json)} is not a value`);
  return { re: result.re, im: json === 'NaN' ? 0 : result.im };
}
