/** A term to an expression over `np.` and `scipy.`, which takes arrays as well as numbers. */
import { fold, MathBusError, Node, type WriteOptions } from '@mathbus/core';
import { unsupported } from '@mathbus/core/adapter';
import { guardTest, language, match, systemName, type Guard } from '@mathbus/core/vocabulary';
import { termsOfLongSum } from '../doubles/long-sums.js';
import { Identifiers } from '../doubles/names.js';
import { canLoop, prepare } from '../doubles/prepare.js';
import { integerOf, offset } from '../integers.js';
import { pythonPrinter, syntaxOf } from '../python-syntax/operands.js';
import { checkNesting } from '../python-syntax/print.js';
import { NUMPY, type Handlers, type Writing } from './code.js';
import { COMPLEX_ROWS, OF_ARRAYS, ROWS } from './functions.js';
import { isReserved } from './names.js';
import { OPERATORS } from './write-operators.js';
import { array, STRUCTURES } from './write-structures.js';

const HANDLERS: Handlers = { ...OPERATORS, ...STRUCTURES };
const SYNTAX = syntaxOf(HANDLERS);

function has(node: Node, is: (term: Node, guard: Guard) => boolean): boolean | undefined {
  // Whether `*` or `@` is meant depends on what the other variable holds.
  const isOfMatrix = (part: Node): boolean =>
    part.labelName().endsWith('Transpose') && is(part.child(1), 'variable');
  if (/^(?:Times|Exponentiate)$/.test(node.labelName()) && node.children().some(isOfMatrix)) return false;
  return node.labelName() === 'LastIndex' ? true : canLoop(node, is);
}

const OVER_REALS = language({ name: 'python', rows: ROWS, syntax: SYNTAX, has, real: true });
const OVER_COMPLEXES = language({
  name: 'python',
  rows: [...COMPLEX_ROWS, ...ROWS],
  syntax: [...SYNTAX, 'IComplex'],
  has,
});

/** Python counts from 0, and from the end with a minus sign. */
function placeOf(index: Node): Node {
  if (index.labelName() === 'LongInteger' && integerOf(index)! < 1n)
    throw unsupported('python', index, 'an index below 1');
  const before =
    index.labelName() === 'LastIndex' ? 0n : integerOf(match('LastIndex - n', index)?.['n'] ?? index);
  return before === undefined || before === integerOf(index)
    ? offset(index, -1n)
    : Node.integer(-1n - before);
}

const print = pythonPrinter(NUMPY, {
  handlers: HANDLERS,
  children(term) {
    const children = term.children();
    if (term.labelName() === 'AlgIndex')
      return children.map((child, i) => (i === 0 ? child : placeOf(child)));
    return children[0]?.labelName() === 'Bindings' ? children.slice(1) : termsOfLongSum(term);
  },
});

/** Whether the form of a term shows that its value passes through complex numbers. */
function isComplex(term: Node): boolean {
  const is = guardTest();
  return fold<boolean>(term, (node, below) => {
    const label = node.labelName();
    if (below.includes(true) || label === 'Complex') return true;
    if (label === 'AlgConstant') return node.identifier(1) === 'IComplex';
    const [x, y] = node.children();
    if (!/^(?:SquareRoot|Logarithm|Exponentiate|Root)$/.test(label) || !x || !is(x, 'negative')) return false;
    return label === 'Exponentiate' ? !!y && is(y, 'fraction') : label !== 'Root' || (!!y && is(y, 'even'));
  });
}

/** Refuses a function of a matrix that is a formula in variables, whose `*` might be either kind of product. */
function checkMatrices(term: Node): void {
  const is = guardTest();
  fold<boolean>(term, (node, below) => {
    const isOfMatrix =
      /^(?:\w*Transpose|Trace|Determinant|Matrix(?:Inverse|Rank|Exponential)|FrobeniusNorm)$/.test(
        node.labelName(),
      );
    if (isOfMatrix && below[0] && !is(node.child(1), 'variable') && !is(node.child(1), 'collection'))
      throw unsupported('python', node, `${node.labelName()} of a formula in unknown matrices`);
    return node.labelName() === 'AlgVariable' || below.includes(true);
  });
}

/** The names that a term calls or uses whole, and the nodes inside its choices and integrals. */
function survey(term: Node): Pick<Writing, 'wholes' | 'speculative'> & { called: ReadonlySet<string> } {
  const [called, wholes] = [new Set<string>(), new Set<string>()];
  const [speculative, inWhole, order] = [new Set<Node>(), new Set<Node>(), [] as Node[]];
  const note = (names: Set<string>, node: Node | undefined): unknown =>
    node?.labelName() === 'AlgVariable' && names.add(node.identifier(1));
  fold(term, (node) => void order.push(node));
  for (const node of order.reverse()) {
    const [first] = node.children();
    if (node.labelName() === 'Application') note(called, first);
    if (/^(?:Application|AlgIndex)$/.test(node.labelName())) note(wholes, first);
    if (inWhole.has(node)) note(wholes, node);
    if (inWhole.has(node) || OF_ARRAYS.has(systemName(first, 'python') ?? ''))
      for (const child of node.children()) inWhole.add(child);
    if (speculative.has(node) || /^(?:Piecewise|And|Or|DefiniteIntegral)$/.test(node.labelName()))
      for (const child of node.children()) speculative.add(child);
  }
  return { called, wholes, speculative };
}

export function writePython(term: Node, options?: WriteOptions): string {
  if (!(term instanceof Node)) throw new MathBusError('invalid-term', 'python.write needs a Node');
  checkMatrices(term);
  const complex = isComplex(term);
  const lowered = (complex ? OVER_COMPLEXES : OVER_REALS).write(prepare(term), options);
  const { called, ...found } = survey(lowered);
  const names = new Identifiers(lowered, (name) => isReserved(name, called.has(name)));
  const writing: Writing = { ...options, ...found, names, isComplex: complex };
  const code = array(lowered, print(lowered, writing), writing);
  checkNesting(code);
  return code.text;
}
