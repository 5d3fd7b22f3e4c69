import { Node } from '@mathbus/core';
import * as mathjs from 'mathjs';

type Part = Node | number | string;

/** A term in which a number stands for itself and a string for a variable. */
export function t(label: string, ...parts: Part[]): Node {
  return Node.of(label, parts.map(leaf));
}

export function leaf(part: Part): Node {
  if (typeof part === 'string') return Node.of('AlgVariable', part);
  if (typeof part !== 'number') return part;
  return Number.isInteger(part) ? Node.integer(part) : Node.float(part);
}

export function constant(name: string): Node {
  return Node.of('AlgConstant', name);
}

/** `wrap` applied to `start` many times over. */
export function repeated<T>(times: number, start: T, wrap: (inner: T) => T): T {
  let result = start;
  for (let i = 0; i < times; i++) result = wrap(result);
  return result;
}

/** Every example in the embedded documentation of the installed mathjs. */
export function documentedExamples(): string[] {
  const { docs } = mathjs as unknown as { docs: Record<string, { examples?: string[] }> };
  return Object.values(docs).flatMap(({ examples }) => examples ?? []);
}
