/** A term to the text of an expression that `sympify` takes. */
import { MathBusError, Node, type WriteOptions } from '@mathbus/core';
import { operands, unsupported } from '@mathbus/core/adapter';
import { build, language } from '@mathbus/core/vocabulary';
import { cancels, jumps, withExactOperands } from '../exact-operands.js';
import { bothSigns } from '../plus-minus.js';
import { countedFromZero } from '../python-syntax/arrays.js';
import * as py from '../python-syntax/code.js';
import { pythonPrinter, syntaxOf, type Dialect } from '../python-syntax/operands.js';
import { APPLY } from '../python-syntax/print.js';
import { PYTHON_VALUES } from '../python-syntax/write.js';
import { pairsOf } from '../rows.js';
import { CONSTANTS, PATTERNS } from './functions.js';
import { SHAPE } from './names.js';
import { canSay, isBeyondSympy } from './natives.js';
import { ATOMS, type At, type Handlers } from './write-atoms.js';
import { CALCULUS } from './write-calculus.js';
import { CALLS, ownName } from './write-calls.js';
import { byEntries, OPERATORS } from './write-operators.js';
import { STRUCTURES } from './write-structures.js';

const DIALECT: Dialect<py.Code> = {
  name: 'sympy',
  number: (truth) => py.call('Piecewise', [py.tuple([py.ONE, truth]), py.tuple([py.ZERO, py.TRUE])]),
  truth: (number) => py.call('Ne', [number, py.ZERO], 'truth'),
  matrix: (list, sort) => py.call('Matrix', [list], sort),
};

/**
 * Functions whose definition is written as an applied `Lambda`, with its variables. That names each operand once,
 * so nesting does not multiply the text, and the reader knows the function when it comes back.
 */
const APPLIED = new Map(
  pairsOf(`Round=x Truncate=x Quotient=a,b Remainder=a,b EuclideanModulo=a,b EuclideanQuotient=a,b
    ElementTimes=entry1,entry2 ElementDivide=entry1,entry2 ElementPower=entry1,entry2`),
);

const HANDLERS: Handlers = { ...PYTHON_VALUES, ...ATOMS, ...OPERATORS, ...CALLS, ...CALCULUS, ...STRUCTURES };
const SYNTAX = [...syntaxOf(HANDLERS), ...CONSTANTS.map(([constant]) => constant)];
const LANGUAGE = { name: 'sympy', rows: PATTERNS, has: canSay, exact: true };
const SYMPY = language({ ...LANGUAGE, syntax: [...SYNTAX, ...APPLIED.keys()] });
const needsExactOperands = (node: Node): boolean => jumps(node) || cancels(node);

const print = pythonPrinter<py.Code, At['writing']>(DIALECT, {
  handlers: { ...HANDLERS, ...Object.fromEntries(Array.from(APPLIED.keys(), (label) => [label, applied])) },
  children(term) {
    const label = term.labelName();
    const shape = label === 'AlgVariable' ? term.findAttribute(SHAPE) : undefined;
    if (label === 'AlgVariable') return shape ? operands(shape, 2) : [];
    if (label === 'AlgIndex' || label === 'Range') return countedFromZero(term, 'sympy');
    const head = label === 'Application' ? operands(term, 1, Infinity)[0]! : undefined;
    const isSkipped = head ? head.labelName() === 'AlgVariable' || ownName(head) : label === 'AlgDenseMatrix';
    return isSkipped ? term.children().slice(1) : undefined;
  },
  check(term, { marks }, { isLowered }) {
    const isOfFloats = (marks & (py.HAS_FLOAT | py.HAS_SYMBOL)) === py.HAS_FLOAT;
    if (!isLowered && (isBeyondSympy(term) || (isOfFloats && needsExactOperands(term))))
      throw unsupported('sympy', term);
  },
});

export function writeSympy(term: Node, options?: WriteOptions): string {
  try {
    // Most terms are already in SymPy's words, and need no pass but this.
    return print(term, { ...options, lossy: false }).text;
  } catch (error) {
    if (!(error instanceof MathBusError) || error.code !== 'unsupported') throw error;
  }
  const exact = withExactOperands(bothSigns(term), needsExactOperands, options);
  return print(SYMPY.write(exact, options), { ...options, isLowered: true }).text;
}

function applied(at: At): py.Code {
  // Whether one operand is complex is for `canSay` to find out.
  if (at.take(variablesOf(at.label).length).length === 1 && !at.writing.isLowered) at.refuse();
  return byEntries(at) ?? py.join(APPLY, [lambdaOf(at.label), ...at.numbers()]);
}

const variablesOf = (label: string): Node[] => APPLIED.get(label)!.split(',').map(build.variable);
const lambdas = new Map<string, py.Code>();

function lambdaOf(label: string): py.Code {
  if (lambdas.has(label)) return lambdas.get(label)!;
  const variables = variablesOf(label);
  const body = language({ ...LANGUAGE, syntax: SYNTAX, real: true }).write(Node.of(label, variables));
  const { text, depth } = print(build.AlgFunction(variables, body), { isLowered: true });
  return lambdas.set(label, { ...py.atom(text.replace(/Symbol\('(entry\d)'\)/g, '$1')), depth }).get(label)!;
}

/** The function that this writer means by a `Lambda`. */
export const labelOfLambda = (text: string, count: number): string | undefined =>
  [...APPLIED.keys()].find((label) => variablesOf(label).length === count && lambdaOf(label).text === text);
