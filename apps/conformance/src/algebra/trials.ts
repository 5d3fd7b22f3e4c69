/** Each sample on each route: computed by another system from what we write, or written and read back. */
import { MathBusError, stripAttributes, type Node } from '@mathbus/core';
import { FORMAT_NAMES, formatNamed, type FormatName } from './formats.js';
import type { GapKind } from './gaps.js';
import { Oracle } from './oracle.js';
import { SAMPLES, type Sample } from './samples.js';
import {
  assertSameValue,
  toValue,
  valueInComputeEngine,
  valueInMathjs,
  type Point,
  type Value,
} from './values.js';

/** Nothing if all is well, or else the kind of gap and what was seen. */
type Outcome = readonly [kind: GapKind, seen: string] | undefined;

export interface Trial {
  /** Such as `value in SymPy` or `back from openmath`. */
  readonly route: string;
  readonly sample: Sample;
  /** Throws on a fault that is no mere gap. The first call starts SymPy, with the questions of every trial. */
  judge(): Outcome;
}

type Evaluator = (text: string, at: Point) => () => Value;

export async function trials(): Promise<Trial[]> {
  const oracle = new Oracle();
  const inSympy: Evaluator = (text, at) => {
    const answer = oracle.ask('evaluate', text, at);
    return () => toValue(answer());
  };
  const systems: Partial<Record<FormatName, [name: string, Evaluator]>> = {
    sympy: ['SymPy', inSympy],
    mathjs: ['mathjs', (text, at) => () => valueInMathjs(text, at)],
    mathjson: ['Compute Engine', (text, at) => () => valueInComputeEngine(text, at)],
  };
  const [sympy, mathjs] = await Promise.all([formatNamed('sympy'), formatNamed('mathjs')]);

  /** A term may come back in other words. Then SymPy, or failing that mathjs, must find the same value in it. */
  function judgeReturn({ term, at }: Sample, returned: Node, expected?: () => Value): () => Outcome {
    if (stripAttributes(returned).equals(term)) return () => undefined;
    if (!expected) return () => ['not computed', `came back as ${returned}`];
    const first = deferred(() => inSympy(sympy.write(returned), at));
    return () => {
      const outcome = compare(first, expected(), String(returned));
      if (outcome?.[0] !== 'not computed') return outcome;
      return compare(() => valueInMathjs(mathjs.write(returned), at), expected(), String(returned));
    };
  }

  const all: Trial[] = [];
  for (const sample of SAMPLES) {
    const expected = expectation(sample, oracle);
    for (const name of FORMAT_NAMES) {
      const format = await formatNamed(name);
      const route = `back from ${name}`;
      let text: string;
      try {
        text = format.write(sample.term);
      } catch (error) {
        all.push({ route, sample, judge: () => refusal(error) });
        continue;
      }
      all.push({ route, sample, judge: deferred(() => judgeReturn(sample, format.read(text), expected)) });
      const [system, evaluate] = systems[name] ?? [];
      if (!evaluate || !expected) continue;
      const value = evaluate(text, sample.at);
      all.push({ route: `value in ${system}`, sample, judge: () => compare(value, expected(), text) });
    }
  }
  return all;
}

function expectation({ expected }: Sample, oracle: Oracle): (() => Value) | undefined {
  if (expected === undefined) return undefined;
  if (typeof expected !== 'object' || !('formula' in expected)) return () => expected;
  const answer = oracle.ask('reference', expected.formula, expected.at);
  return () => toValue(answer());
}

/** Prepares now, but leaves any error to be thrown by the result. */
function deferred<T>(prepare: () => () => T): () => T {
  try {
    return prepare();
  } catch (error) {
    return () => {
      throw error;
    };
  }
}

function refusal(error: unknown): Outcome {
  if (error instanceof MathBusError && error.code === 'unsupported') return ['refused', error.message];
  throw error;
}

function compare(compute: () => Value, expected: Value, source: string): Outcome {
  let kind: GapKind = 'not computed';
  try {
    const value = compute();
    if (!Number.isNaN(typeof value === 'object' && 're' in value ? value.re : value)) kind = 'miscomputed';
    assertSameValue(value, expected);
    return undefined;
  } catch (error) {
    return [kind, `${(error as Error).message}, from ${source}`];
  }
}
