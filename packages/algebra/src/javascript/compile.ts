/** A term to a function of numbers. */
import { fold, MathBusError, Node, type WriteOptions } from '@mathbus/core';
import { quote, withPaths } from '@mathbus/core/adapter';
import { declarationOf, guardTest, instantiate, language, type Language } from '@mathbus/core/vocabulary';
import { canLoop, prepare } from '../doubles/prepare.js';
import { MATH_ROWS } from './math.js';
import { programOf } from './program.js';
import { ASSOCIATIVE, ROUTINES } from './routines.js';
import { runnerOf } from './run.js';

/** The routines that are for only some operands. */
const PATTERNS: Readonly<Record<string, string>> = { Polylogarithm: 'Polylogarithm(s:positive, x)' };

function patternOf(label: string): string {
  const holes = [...'abcd'].slice(0, ROUTINES[label]!.length);
  return PATTERNS[label] ?? `${label}(${holes.join(', ')}${ASSOCIATIVE.has(label) ? ', more...' : ''})`;
}

let table: Language | undefined;

const tableOf = (): Language =>
  (table ??= language({
    name: 'compile',
    real: true,
    rows: [...MATH_ROWS, ['x:scalar in PrimeNumbers', 'isPrime(x)']],
    syntax: ['True', 'False', 'List', 'Piecewise(a, p, b)', ...Object.keys(ROUTINES).map(patternOf)],
    has: canLoop,
  }));

/** Gives no value to a function of integers at any other number. Its routine or its definition would make one up. */
function guarded(term: Node): Node {
  const is = guardTest(term);
  return fold<Node>(term, (given, below) => {
    const before = given.children();
    const node = below.every((child, i) => child === before[i]) ? given : given.withChildren(below);
    const { operands = [], gives = '' } = declarationOf(node) ?? {};
    if (operands[0]?.sort === 'bound' || /matrix|function/.test(gives)) return node;
    const conditions = operands.flatMap(({ sort }, i) => {
      const n = below[i];
      if (!n || (sort !== 'integer' && sort !== 'natural') || is(before[i]!, sort)) return [];
      if (is(before[i]!, 'collection')) return [];
      const least = node.labelName() === 'DoubleFactorial' ? -1 : 0;
      return instantiate(sort === 'integer' ? 'Floor(n) = n' : 'Floor(n) = n and n >= least', { n, least });
    });
    if (conditions.length === 0 || is(given, 'collection')) return node;
    return Node.of('Piecewise', node, Node.of('And', conditions));
  });
}

/**
 * A function that computes a term in doubles, from the values of `names` in their order. It gives NaN outside the real
 * domain. A free variable that is not among the names is an error here, and so is what cannot be computed.
 */
export function compile(
  term: Node,
  names: readonly string[],
  options?: WriteOptions,
): (...values: number[]) => number | boolean | number[] {
  if (!(term instanceof Node)) throw new MathBusError('invalid-term', 'compile needs a Node');
  if (!Array.isArray(names) || names.some((name) => typeof name !== 'string'))
    throw new MathBusError('usage', 'compile needs an array of the names of the variables');
  const known = new Set<string>();
  for (const name of names as readonly string[]) {
    if (known.has(name)) throw new MathBusError('usage', `${quote(name)} is among the names twice`);
    known.add(name);
  }
  const lowered = tableOf().write(guarded(prepare(term)), options);
  const program = withPaths(term, () => programOf(lowered, names, options));
  return runnerOf(program) as ReturnType<typeof compile>;
}
