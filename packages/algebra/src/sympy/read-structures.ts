/** The calls that make conditionals, sets and matrices, and that operate on them. */
import { Node } from '@mathbus/core';
import { matrixOf } from '@mathbus/core/adapter';
import type { Site } from '@mathbus/core/notation';
import { build, systemSymbol } from '@mathbus/core/vocabulary';
import { integerOf, isInfinite } from '../integers.js';
import { dictionary, entryAt, nested, range, shaped } from '../python-syntax/arrays.js';
import { isSequence, itemsOf, refuse } from '../python-syntax/call.js';
import { SHAPE } from './names.js';
import type { CallHandlers } from './read-atoms.js';

const POSITION = `an index is read as a position from 0; for a subscript write IndexedBase('a')[n]`;

/** The variables that were read from `IndexedBase('c')`, whose index is a subscript and no position. */
const families = new WeakSet<Node>();

export const STRUCTURES: CallHandlers = {
  Equivalent({ values }) {
    const links = values.slice(1).map((formula, i) => build.Equivalent(values[i]!, formula));
    return links.length === 1 ? links[0] : Node.of('And', links);
  },
  Piecewise(call) {
    call.take(1, Infinity);
    const parts = call.pairs('a value and a condition');
    return Node.of('Piecewise', parts.at(-1)!.labelName() === 'True' ? parts.slice(0, -1) : parts);
  },
  Dict: dictionary,
  len(call) {
    const isDense = call.only().labelName().startsWith('AlgDense');
    return Node.of(isSequence(call.only()) ? 'Length' : isDense ? 'EntryCount' : 'Cardinality', call.values);
  },
  Interval(call) {
    const [start, end, left = call.takeKeyword('left_open'), right = call.takeKeyword('right_open')] =
      call.take(2, 4);
    // An infinite end is open whatever the flags say.
    const from = call.flag(left) || isInfinite(start!) ? 'Open' : 'Closed';
    const to = call.flag(right) || isInfinite(end!) ? 'Open' : 'Closed';
    return Node.of(`Interval${from === to ? from : from + to}`, start!, end!);
  },
  Range: range,
  ConditionSet(call) {
    const [variables, condition, base = systemSymbol('sympy', 'UniversalSet')] = call.take(2, 3);
    return Node.of('SetOf', call.bindings(variables!), base, condition!);
  },
  Matrix(call) {
    if (call.values.length === 3) return shaped(call, call.values.slice(0, 2), call.values[2]!);
    const list = call.only();
    if (!isSequence(list)) return list;
    return list.children().length > 0 ? nested(call, list) : shaped(call, [0, 0].map(Node.integer), list);
  },
  Array(call) {
    const [list, shape] = call.take(1, 2);
    return shape ? shaped(call, itemsOf(shape), list!) : nested(call, list!);
  },
  Transpose: (call) => build.Transpose(asColumn(call.only())),
  Adjoint: (call) => build.ConjugateTranspose(asColumn(call.only())),
  // To SymPy a matrix of one row or one column is a vector, and the norm of any other is Frobenius's by default.
  '.norm'(call) {
    const [object, order] = call.take(1, 2);
    const sizes = object!.labelName() === 'AlgDenseMatrix' ? object!.child(1).packedValue() : undefined;
    if (sizes && !(sizes as Uint32Array).includes(1))
      return Node.of(order ? 'MatrixNorm' : 'FrobeniusNorm', call.values);
    if (!order) return Node.of(sizes ? 'FrobeniusNorm' : 'Norm', object!);
    return build.PNorm(sizes ? build.Flatten(object!) : object!, order);
  },
  HadamardProduct: (call) =>
    call.take(1, Infinity).reduce((product, factor) => {
      const isDivisor = factor.labelName() === 'ElementPower' && integerOf(factor.child(2)) === -1n;
      return isDivisor ? build.ElementDivide(product, factor.child(1)) : build.ElementTimes(product, factor);
    }),
  // What follows the name only bounds the indices.
  Idx: (call) => build.variable(call.text(call.take(1, 2)[0]!)),
  IndexedBase(call) {
    const [name] = call.take(1, 2);
    const base = familyOf(name!);
    if (base !== name) families.add(base);
    return base;
  },
  Indexed: (call) => Node.of('Subscripted', [familyOf(call.take(2, Infinity)[0]!), ...call.values.slice(1)]),
  MatrixElement: (call) => readIndex(call.take(3)[0]!, call.values.slice(1), call.site),
};

/** `object[indices]`. */
export function readIndex(object: Node, indices: readonly Node[], site: Site): Node {
  const label = object.labelName();
  if (families.has(object)) return Node.of('Subscripted', [object, ...indices]);
  if (label === 'AlgVariable' && !object.findAttribute(SHAPE) && !site.source(0).endsWith(')'))
    site.assume('position-or-subscript', POSITION);
  if (label === 'AlgDenseMatrix' && indices.length === 1)
    refuse('an entry of a matrix needs both its row and its column');
  // SymPy's vectors are matrices of one column.
  const inColumn = label === 'AlgDenseVector' && indices.length === 2 && integerOf(indices[1]!) === 0n;
  return entryAt(object, inColumn ? indices.slice(0, 1) : indices);
}

const familyOf = (name: Node): Node =>
  name.labelName() === 'String' ? build.variable(name.stringValue()) : name;

/** A vector becomes a matrix of one column, since its transpose must be a row. */
const asColumn = (object: Node): Node =>
  object.labelName() === 'AlgDenseVector' ? matrixOf(object.children().map((entry) => [entry])) : object;
