/** One view of the dense, sparse and float forms of vectors and matrices, for formats that list every entry. */
import { MathBusError } from '../error.js';
import { checkLimit, type Limits } from '../limits.js';
import { Node } from '../term/node.js';
import { operands } from './refusal.js';

/** An `AlgDenseMatrix` of rank 2. */
export function matrixOf(rows: readonly (readonly Node[])[]): Node {
  const width = rows[0]?.length ?? 0;
  const ragged = rows.findIndex((row) => row.length !== width);
  if (ragged >= 0) {
    const reason = `row ${ragged + 1} of a matrix has ${rows[ragged]!.length} entries, and the first has ${width}`;
    throw new MathBusError('invalid-term', reason);
  }
  return Node.of('AlgDenseMatrix', [Node.array(Uint32Array.of(rows.length, width)), ...rows.flat()]);
}

/** The sizes of a vector or matrix in any form, and all its entries row by row. Undefined for any other term. */
export function denseEntries(
  term: Node,
  limits?: Limits,
): { shape: number[]; entries: readonly Node[] } | undefined {
  const form = /^Alg(DenseVector|DenseMatrix|SparseMatrix)(Float)?$/.exec(term.labelName());
  if (!form) return undefined;
  const skip = form[1] === 'DenseVector' ? 0 : form[1] === 'DenseMatrix' ? 1 : 3;
  const stored = form[2]
    ? numbersIn(operands(term, skip + 1)[skip]!).map((value) => Node.float(value))
    : operands(term, skip, Infinity).slice(skip);
  if (skip === 0) return { shape: [stored.length], entries: stored };
  const shape = numbersIn(term.child(1));
  if (shape.length < 2 || !shape.every((size) => size === size >>> 0)) throw misfit(term);
  // Empty rows and absent entries take no input, but the caller will write them out.
  const written = shape.reduce((product, size) => product * (size || 1), 1);
  checkLimit(limits, 'maxUnfoldedSize', written - stored.length);
  if (skip === 3) return { shape, entries: scatter(term, shape, stored) };
  if (stored.length !== (shape.includes(0) ? 0 : written)) throw misfit(term);
  return { shape, entries: stored };
}

function scatter(term: Node, shape: number[], stored: readonly Node[]): Node[] {
  const [height, width] = shape as [number, number];
  const starts = numbersIn(term.child(2));
  const rows = numbersIn(term.child(3));
  const fits =
    shape.length === 2 &&
    starts.length === width + 1 &&
    starts.every((start, i) => (i === 0 ? start === 0 : start === start >>> 0 && start >= starts[i - 1]!)) &&
    starts[width] === stored.length &&
    rows.length === stored.length &&
    rows.every((row) => row === row >>> 0 && row < height);
  if (!fits) throw misfit(term);
  const entries = new Array<Node>(height * width).fill(Node.integer(0));
  for (let column = 0; column < width; column++) {
    for (let i = starts[column]!; i < starts[column + 1]!; i++)
      entries[rows[i]! * width + column] = stored[i]!;
  }
  return entries;
}

function numbersIn(array: Node): number[] {
  return Array.from<number | bigint, number>(array.arrayValue(), Number);
}

function misfit(term: Node): MathBusError {
  return new MathBusError('invalid-term', `the entries of ${term.labelName()} do not fit its shape`, {
    term,
  });
}
