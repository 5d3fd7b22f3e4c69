/** Sets, vectors and matrices, and the operations on them that are more than a row of the table. */
import { denseEntries } from '@mathbus/core/adapter';
import { integerOf } from '../integers.js';
import * as py from '../python-syntax/code.js';
import { APPLY, INDEX } from '../python-syntax/print.js';
import { nameOf, type At, type Handlers } from './write-atoms.js';

export const STRUCTURES: Handlers = {
  Range(at) {
    if (py.marked(at.parts, py.HAS_FLOAT)) at.refuse('a Range of floats');
    return py.call('Range', at.numbers(), 'set');
  },
  // SymPy 1.14 fails on `Contains(a, PowerSet(b))` as soon as it knows the answer. The method does not, but with
  // variables it gives that form.
  Subset(at) {
    const [part, whole] = at.bySignature();
    return py.marked(at.parts, py.HAS_SYMBOL)
      ? py.call('Eq', [py.call('Complement', at.parts), py.atom('EmptySet')], 'truth')
      : py.join(APPLY, [py.call('PowerSet', [whole!]), part!], 'truth', '.contains');
  },
  // `len` counts at once, before any variable has a value, and gives Python's own kind of integer.
  Cardinality(at) {
    const isListed = !py.marked(at.take(1), py.HAS_SYMBOL) && /^(?:FiniteSet|Range)$/.test(at.labelAt(0));
    if (!isListed) at.refuse('Cardinality of a set whose members are not all given');
    return py.call('S', [py.call('len', at.parts)]);
  },
  AlgDenseVector: (at) => dense(at, [at.parts.length, 1], 'vector'),
  AlgDenseMatrix: (at) => dense(at, denseEntries(at.term, at.writing)!.shape, 'matrix'),
  Transpose: (at) => transposition(at, 'Transpose'),
  ConjugateTranspose: (at) => transposition(at, 'Adjoint'),
  Subscripted(at) {
    const [family, ...indices] = at.take(2, Infinity);
    if (at.labelAt(0) !== 'AlgVariable') at.misfit(family!);
    return py.join(INDEX, [py.call('IndexedBase', [nameOf(at.term.child(1))]), ...at.numbers(indices)]);
  },
  AlgIndex(at) {
    const [object, indices] = [at.parts[0]!, at.numbers(at.parts.slice(1))];
    if (object.sort === 'variable') return py.join(INDEX, [py.call('IndexedBase', [object]), ...indices]);
    if (object.sort === 'vector' && indices.length === 1) indices.push(py.ZERO);
    const isEntry = object.sort === 'array' || (py.isMatrix(object) && indices.length === 2);
    const isItem = indices.length === 1 && (object.sort === 'list' || object.sort === 'tuple');
    const item = isItem ? object.items?.[Number(integerOf(at.term.child(2))) - 1] : undefined;
    return isEntry || item ? py.join(INDEX, [object, ...indices], item?.sort) : at.misfit(object);
  },
};

/** To SymPy a vector is a matrix of one column. */
function dense(at: At, shape: readonly number[], sort: py.Sort): py.Code {
  const entries = at.numbers();
  const sizes = shape.map((size) => py.atom(String(size)));
  if (shape.length > 2) return py.call('Array', [py.list(entries), py.tuple(sizes)], 'array');
  if (entries.length === 0) return py.call('Matrix', [...sizes, py.list([])], sort);
  return py.call('Matrix', [sort === 'vector' ? py.list(entries) : py.rows(entries, shape[1]!)], sort);
}

/** The class is for matrices, and the function in lower case for symbols. */
function transposition(at: At, name: string): py.Code {
  if (at.take(1).every(py.isNumber)) return py.call(name.toLowerCase(), at.parts);
  return py.call(name, [at.ofSort(at.matrix(at.parts[0]!), 'matrix')], 'matrix');
}
