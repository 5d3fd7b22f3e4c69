/** The calls that make tuples, sets and matrices, and that operate on them. */
import { MathBusError, Node } from '@mathbus/core';
import { matrixOf } from '@mathbus/core/adapter';
import { isSequence, itemsOf, labelled, type Call, type CallHandlers } from './call.js';
import { integerOf, offset } from './offset.js';
import { bindings, isInfinite } from './read-calculus.js';
import { INTERVALS, OWN } from './symbols.js';

const SETS: CallHandlers = {
  FiniteSet: labelled('FiniteSet', 0, Infinity),
  len: labelled('Cardinality'),
  Interval(call) {
    const [start, end, left = call.takeKeyword('left_open'), right = call.takeKeyword('right_open')] =
      call.take(2, 4);
    // An infinite end is open whatever the flags say.
    const open =
      (call.flag(left) || isInfinite(start!) ? 2 : 0) + (call.flag(right) || isInfinite(end!) ? 1 : 0);
    return Node.of(INTERVALS[open]![0], start!, end!);
  },
  Range(call) {
    const given = call.take(1, 3);
    const [start, stop, step] = given.length === 1 ? [Node.integer(0), given[0]] : given;
    const stride = step ? integerOf(step) : 1n;
    if (!stride) throw call.error('needs a step that is an integer other than 0', 'unsupported');
    const last = isInfinite(stop!) ? stop! : offset(stop!, stride > 0n ? -1n : 1n);
    return Node.of('Range', stride === 1n ? [start!, last] : [start!, last, step!]);
  },
  Contains(call) {
    const [member, set] = call.take(2);
    const [head, base, extra] = set!.labelName() === 'Application' ? set!.children() : [];
    return base && !extra && head!.findAttribute(OWN) && head!.identifier(1) === 'PowerSet'
      ? Node.of('Subset', member!, base)
      : Node.of('Member', member!, set!);
  },
  ConditionSet(call) {
    const [variables, condition, base] = call.take(2, 3);
    const set = base ?? Node.of('AlgVariable', 'UniversalSet').setAttribute(OWN, Node.of('True'));
    return Node.of('SetOf', bindings(call, itemsOf(variables!)), set, condition!);
  },
};

const MATRICES: CallHandlers = {
  Matrix(call) {
    const given = call.take(0, 3);
    if (given.length === 3) return shaped(call, given.slice(0, 2), given[2]!);
    const [list] = call.take(1);
    if (!isSequence(list!)) return list!;
    const rows = list!.children();
    if (rows.length > 0 && !rows.some(isSequence)) return Node.of('AlgDenseVector', scalars(call, rows));
    return matrixOf(rows.map((row) => scalars(call, call.expect(row, 'rows', 'List', 'Tuple').children())));
  },
  Array(call) {
    const [list, shape] = call.take(1, 2);
    if (shape) return shaped(call, itemsOf(shape), list!);
    const sizes: Node[] = [];
    let level: readonly Node[] = [call.expect(list!, 'a list', 'List', 'Tuple')];
    while (level.some(isSequence)) {
      const size = level[0]!.children().length;
      if (level.some((item) => !isSequence(item) || item.children().length !== size))
        throw call.error('needs lists of equal length');
      sizes.push(Node.integer(size));
      level = level.flatMap((item) => item.children());
    }
    return shaped(call, sizes, Node.of('List', level));
  },
  Transpose: labelled('Transpose'),
  Adjoint: labelled('ConjugateTranspose'),
  Determinant: labelled('Determinant'),
  Trace: labelled('Trace'),
  // srepr adds the exponent, -1.
  Inverse: (call) => Node.of('MatrixInverse', call.take(1, call.name === 'Inverse' ? 2 : 1)[0]!),
  DotProduct: labelled('DotProduct', 2),
  '.cross': labelled('CrossProduct', 2),
  '.norm': labelled('Norm'),
  HadamardProduct: (call) =>
    call
      .take(1, Infinity)
      .reduce((product, factor) =>
        factor.labelName() === 'ElementPower' && integerOf(factor.child(2)) === -1n
          ? Node.of('ElementDivide', product, factor.child(1))
          : Node.of('ElementTimes', product, factor),
      ),
  HadamardPower: labelled('ElementPower', 2),
  IndexedBase: (call) => named(call),
  Idx: (call) => named(call),
  Indexed: (call) => readIndex(named(call, Infinity), call.values.slice(1)),
};

export const COLLECTIONS: CallHandlers = {
  Tuple: labelled('Tuple', 0, Infinity),
  Dict(call) {
    if (call.values.length === 1 && call.values[0]!.labelName() === 'Dictionary') return call.values[0]!;
    if (call.values.some((pair) => itemsOf(pair).length !== 2))
      throw call.error('needs pairs of a key and a value');
    return Node.of('Dictionary', call.values.flatMap(itemsOf));
  },
  ...SETS,
  ...MATRICES,
};

/** Python counts from 0, and terms from 1. */
export function readIndex(object: Node, indices: readonly Node[]): Node {
  if (indices.length === 0) throw new MathBusError('syntax', 'the index is missing');
  if (object.labelName() !== 'AlgVariable' && indices.some((index) => (integerOf(index) ?? 0n) < 0n))
    throw new MathBusError('unsupported', 'an index that counts from the end cannot be read');
  if (object.labelName() === 'AlgDenseMatrix' && indices.length === 1)
    throw new MathBusError('unsupported', 'an entry of a matrix needs both its row and its column');
  // SymPy's vectors are matrices of one column.
  const inColumn =
    object.labelName() === 'AlgDenseVector' && indices.length === 2 && integerOf(indices[1]!) === 0n;
  return Node.of('AlgIndex', [
    object,
    ...(inColumn ? indices.slice(0, 1) : indices).map((index) => offset(index, 1n)),
  ]);
}

/** The first argument, which may be a string that names a variable. What follows only bounds its indices. */
function named(call: Call, most = 2): Node {
  const [name] = call.take(1, most);
  return name!.labelName() === 'String' ? Node.of('AlgVariable', name!.stringValue()) : name!;
}

function scalars(call: Call, entries: readonly Node[]): readonly Node[] {
  if (!entries.some((entry) => isSequence(entry) || entry.labelName().startsWith('AlgDense'))) return entries;
  throw call.error('cannot be read with a list or a matrix as an entry', 'unsupported');
}

function shaped(call: Call, sizes: readonly Node[], list: Node): Node {
  const entries = scalars(call, call.expect(list, 'a list of entries', 'List', 'Tuple').children());
  const shape = sizes.map((size) => call.expect(size, 'sizes', 'LongInteger').numberValue());
  const fits =
    shape.length > 0 &&
    shape.every((size) => size === size >>> 0) &&
    shape.reduce((product, size) => product * size, 1) === entries.length;
  if (!fits) throw call.error(`has ${entries.length} entries, which do not fit its shape`);
  if (shape.length === 1) return Node.of('AlgDenseVector', entries);
  return Node.of('AlgDenseMatrix', [Node.array(Uint32Array.from(shape)), ...entries]);
}
