/** Lists, sets, vectors and matrices, and the operations on them. */
import { MathBusError, type Node } from '@mathbus/core';
import { denseEntries, operands, unsupported } from '@mathbus/core/adapter';
import {
  asNumber,
  asObject,
  associative,
  atom,
  bracketed,
  call,
  HAS_FLOAT,
  HAS_SYMBOL,
  isMatrix,
  joined,
  misfit,
  ofSort,
  suffixed,
  tuple,
  type Code,
  type Handler,
  type Sort,
} from './code.js';
import { integerOf } from './offset.js';
import { INTERVALS, SET_OPERATIONS } from './symbols.js';
import { numbers } from './write-arithmetic.js';

const CONTAINERS: Record<string, Handler> = {
  List: (_, items) => ({ ...list(items), items }),
  Tuple: (_, items) => ({ ...tuple(items, holding(items, 'tuple')), items }),
  Dictionary(term, parts) {
    if (parts.length % 2 === 1)
      throw new MathBusError('invalid-term', 'a Dictionary needs a value for each key', { term });
    const pairs = parts.flatMap((key, i) => {
      if (i % 2 === 1) return [];
      const isHashable =
        key.sort === 'text'
          ? term.child(i + 1).labelName() === 'String'
          : key.sort !== 'list' && !isMatrix(key);
      if (!isHashable) throw unsupported('sympy', term, `${term.child(i + 1).labelName()} as a key`);
      return [joined([key, parts[i + 1]!], ': ', 'list')];
    });
    return bracketed('{', pairs, '}', holding(parts, 'list'));
  },
};

const SETS: Record<string, Handler> = {
  ...Object.fromEntries(
    SET_OPERATIONS.map(([label, name, least = 1, most]): [string, Handler] => [
      label,
      (term, parts) => {
        const checked = sets(term, parts, least, most);
        const usual = (): Code => call(name, checked, 'set');
        return name === 'Union' || name === 'Intersection'
          ? associative(name, checked, 'set', usual)
          : usual();
      },
    ]),
  ),
  ...Object.fromEntries(
    INTERVALS.map(([label, name]): [string, Handler] => [
      label,
      (term, parts) => call(name, numbers(term, parts, 2), 'set'),
    ]),
  ),
  FiniteSet: (term, parts) =>
    call(
      'FiniteSet',
      parts.map((part) => asObject(term, part)),
      'set',
    ),
  Range(term, parts) {
    const ends = numbers(term, parts, 2, 3);
    if (ends.some(({ marks }) => marks & HAS_FLOAT)) throw unsupported('sympy', term, 'a Range of floats');
    return call('Range', ends, 'set');
  },
  Member(term, [member, set]) {
    operands(term, 2);
    return call('Contains', [asObject(term, member!), ofSort(term, set!, 'set')], 'boolean');
  },
  Subset: (term, parts) => subset(sets(term, parts, 2)),
  ProperSubset(term, parts, writing) {
    const differ = call(
      'Ne',
      parts.map((part) => writing.repeat(part)),
    );
    return call('And', [subset(sets(term, parts, 2)), differ], 'boolean');
  },
  // `len` counts at once, before any variable has a value, and gives Python's own kind of integer.
  Cardinality(term, parts) {
    const [set] = sets(term, parts, 1);
    const isListed = /^(?:FiniteSet|Range)$/.test(term.child(1).labelName()) && !(set!.marks & HAS_SYMBOL);
    if (!isListed) throw unsupported('sympy', term, 'Cardinality of a set whose members are not all given');
    return call('S', [call('len', parts)]);
  },
};

const MATRICES: Record<string, Handler> = {
  AlgDenseVector(term, parts) {
    const entries = list(numbers(term, parts, 0, Infinity));
    return call('Matrix', parts.length > 0 ? [entries] : [atom('0'), atom('1'), entries], 'vector');
  },
  AlgDenseMatrix(term, parts, { options }) {
    const { shape } = denseEntries(term, options)!;
    const entries = parts.map((part) => asNumber(term, part));
    const sizes = shape.map((size) => atom(String(size)));
    if (shape.length > 2) return call('Array', [list(entries), tuple(sizes)], 'array');
    if (entries.length === 0) return call('Matrix', [...sizes, list([])], 'matrix');
    const [height, width] = shape as [number, number];
    const rows = Array.from({ length: height }, (_, row) =>
      list(entries.slice(row * width, (row + 1) * width)),
    );
    return call('Matrix', [list(rows)], 'matrix');
  },
  Transpose: transposition('Transpose', 'transpose'),
  ConjugateTranspose: transposition('Adjoint', 'adjoint'),
  Determinant: ofMatrix('Determinant', 'number'),
  Trace: ofMatrix('Trace', 'number'),
  MatrixInverse: ofMatrix('Inverse', 'matrix'),
  Norm: vectorMethod('norm', 1, 'number'),
  DotProduct: vectorMethod('dot', 2, 'number'),
  CrossProduct: vectorMethod('cross', 2, 'vector'),
  AlgIndex: index,
};

export const COLLECTIONS: Record<string, Handler> = { ...CONTAINERS, ...SETS, ...MATRICES };

/** The sort of a container, which is no more welcome to SymPy than the least welcome of its items. */
function holding(parts: readonly Code[], sort: Sort): Sort {
  if (parts.some((part) => part.sort === 'text')) return 'text';
  return parts.some((part) => part.sort === 'list') ? 'list' : sort;
}

function list(parts: readonly Code[]): Code {
  return bracketed('[', parts, ']', holding(parts, 'list'));
}

function sets(term: Node, parts: readonly Code[], least: number, most?: number): Code[] {
  operands(term, least, most);
  return parts.map((part) => ofSort(term, part, 'set'));
}

function subset([part, whole]: readonly Code[]): Code {
  return call('Contains', [part!, call('PowerSet', [whole!])], 'boolean');
}

function transposition(forMatrix: string, forSymbol: string): Handler {
  return (term, parts) => {
    operands(term, 1);
    return isMatrix(parts[0]!) ? call(forMatrix, parts, 'matrix') : call(forSymbol, numbers(term, parts, 1));
  };
}

function ofMatrix(name: string, sort: Sort): Handler {
  return (term, [matrix]) => {
    operands(term, 1);
    return call(name, [ofSort(term, matrix!, 'matrix')], sort);
  };
}

/** These methods belong to matrices with explicit entries, which `Matrix` makes of any other. */
function vectorMethod(name: string, count: number, sort: Sort): Handler {
  return (term, parts) => {
    const [first, ...rest] = operands(term, count).map((child, i) => {
      const vector = ofSort(term, parts[i]!, 'vector', 'matrix');
      return child.labelName().startsWith('AlgDense') ? vector : call('Matrix', [vector], vector.sort);
    });
    return suffixed(first!, call(`.${name}`, rest, sort));
  };
}

function index(term: Node, [object, ...rest]: readonly Code[]): Code {
  const indices = rest.map((part) => asNumber(term, part));
  const at = (base: Code, places: readonly Code[]): Code =>
    suffixed(base, bracketed('[', places, ']', 'number'));
  const { sort } = object!;
  if (sort === 'symbol') return at(call('IndexedBase', [object!]), indices);
  if (sort === 'vector' && indices.length === 1) return at(object!, [indices[0]!, atom('0')]);
  if (sort === 'array' || (isMatrix(object!) && indices.length === 2)) return at(object!, indices);
  const position = indices.length === 1 ? integerOf(term.child(2)) : undefined;
  const item = position === undefined ? undefined : object!.items?.[Number(position)];
  if (item && sort !== 'text') return suffixed(object!, bracketed('[', indices, ']', item.sort));
  throw misfit(term, object!);
}
