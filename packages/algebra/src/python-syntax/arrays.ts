/** Python's nested lists as vectors and matrices, its dictionaries, ranges and indices. */
import { MathBusError, Node } from '@mathbus/core';
import { operands, unsupported } from '@mathbus/core/adapter';
import { integerOf, isInfinite, offset } from '../integers.js';
import { isSequence, type Call } from './call.js';

/** The vector or matrix of these sizes, with the entries of a flat list. */
export function shaped(call: Call, sizes: readonly Node[], list: Node): Node {
  const entries = call.expect(list, 'a list of entries', 'List', 'Tuple').children();
  if (entries.some((entry) => isSequence(entry) || entry.labelName().startsWith('AlgDense')))
    throw call.error('cannot be read with a list or a matrix as an entry', 'unsupported');
  const shape = sizes.map((size) => call.expect(size, 'sizes', 'LongInteger').numberValue());
  const fits =
    shape.length > 0 &&
    shape.every((size) => size === size >>> 0) &&
    shape.reduce((product, size) => product * size, 1) === entries.length;
  if (!fits) throw call.error(`has ${entries.length} entries, which do not fit its shape`);
  if (shape.length === 1) return Node.of('AlgDenseVector', entries);
  return Node.of('AlgDenseMatrix', [Node.array(Uint32Array.from(shape)), ...entries]);
}

/** The vector or matrix of a list, a list of lists, and so on. */
export function nested(call: Call, list: Node): Node {
  const sizes: Node[] = [];
  let level: readonly Node[] = [call.expect(list, 'a list', 'List', 'Tuple')];
  while (level.some(isSequence)) {
    const size = level[0]!.children().length;
    const odd = level.findIndex((item) => !isSequence(item) || item.children().length !== size);
    if (odd >= 0) throw call.error(`needs lists of equal length, unlike row ${odd + 1} of a matrix here`);
    sizes.push(Node.integer(size));
    level = level.flatMap((item) => item.children());
  }
  return shaped(call, sizes, Node.of('List', level));
}

/** A dictionary from its pairs, or from another. */
export function dictionary(call: Call): Node {
  if (call.values.length === 1 && call.only().labelName() === 'Dictionary') return call.only();
  return Node.of('Dictionary', call.pairs('a key and a value'));
}

/** `range(start, stop, step)`, which leaves out its end. */
export function range(call: Call): Node {
  const given = call.take(1, 3);
  const [start, stop, step] = given.length === 1 ? [Node.integer(0), given[0]] : given;
  const stride = step ? integerOf(step) : 1n;
  if (!stride)
    throw call.error('can be read only with a step that is a fixed integer, and not 0', 'unsupported');
  const last = isInfinite(stop!) ? stop! : offset(stop!, stride > 0n ? -1n : 1n);
  return Node.of('Range', stride === 1n ? [start!, last] : [start!, last, step!]);
}

/** The operands of an `AlgIndex` or a `Range` as Python counts: from 0, and up to but not including the end. */
export function countedFromZero(term: Node, format: string): readonly Node[] {
  const [first, ...rest] = operands(term, 2, term.labelName() === 'Range' ? 3 : Infinity) as [
    Node,
    Node,
    Node?,
  ];
  if (term.labelName() === 'AlgIndex') {
    if (first.labelName() !== 'AlgVariable' && rest.some((index) => (integerOf(index) ?? 1n) < 1n))
      throw unsupported(format, term, 'an index below 1');
    return [first, ...rest.map((index) => offset(index!, -1n))];
  }
  const [last, step] = rest;
  const stride = step ? integerOf(step) : 1n;
  if (!stride || [first, last].some((end) => /^(?:Rational|Divide)$/.test(end.labelName())))
    throw unsupported(format, term, 'a Range of fractions, or whose step is not a fixed integer');
  return [first, offset(last, stride > 0n ? 1n : -1n), ...term.children().slice(2)];
}

/** The entry at Python's indices, which count from 0 where those of a term count from 1. */
export function entryAt(object: Node, indices: readonly Node[]): Node {
  if (object.labelName() !== 'AlgVariable' && indices.some((index) => (integerOf(index) ?? 0n) < 0n))
    throw new MathBusError('unsupported', 'an index that counts from the end cannot be read');
  return Node.of('AlgIndex', [object, ...indices.map((index) => offset(index, 1n))]);
}
