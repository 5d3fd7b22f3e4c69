/** Triangles that pass through each other cannot be painted whole in any order, so they are cut small first. */
import { sequence } from '../mesh/faces.js';
import { DepthBuffer } from './visibility.js';

const ROUNDS = 4;
/** The pieces that one round may make. More would add much to the file and little to the picture. */
const MAX_PIECES = 12_000;
/** In pixels. */
const SHORTEST_CUT_SIDE = 2;

export interface Arrangement {
  readonly buffer: DepthBuffer;
  /** Nine numbers for each piece. */
  readonly pieces: Float64Array;
  /** The triangle that each piece is from. */
  readonly sources: ArrayLike<number>;
  /** The pieces to paint. */
  readonly order: number[];
}

export function arrange(triangles: Float64Array, width: number, height: number): Arrangement {
  let pieces = triangles;
  let sources: ArrayLike<number> = sequence(triangles.length / 9);
  for (let round = 0; ; round++) {
    const buffer = new DepthBuffer(pieces, width, height);
    const { order, tangled } = buffer.paintingOrder();
    const cuts = new Map<number, number[][]>();
    if (round < ROUNDS && order.length < 50_000 && 8 * tangled.size <= MAX_PIECES) {
      for (const piece of tangled)
        cuts.set(
          piece,
          [[...pieces.subarray(9 * piece, 9 * piece + 9)]].flatMap(halves).flatMap(halves).flatMap(halves),
        );
    }
    if ([...cuts.values()].every((parts) => parts.length === 1)) return { buffer, pieces, sources, order };
    const [numbers, from]: [number[], number[]] = [[], []];
    for (const piece of order) {
      for (const part of cuts.get(piece) ?? [pieces.subarray(9 * piece, 9 * piece + 9)]) {
        numbers.push(...part);
        from.push(sources[piece]!);
      }
    }
    [pieces, sources] = [Float64Array.from(numbers), from];
  }
}

/** A triangle cut across its longest side, unless it is small already. */
function halves(triangle: number[]): number[][] {
  const corner = (i: number): number[] => triangle.slice(3 * (i % 3), 3 * (i % 3) + 3);
  const sides = [0, 1, 2].map((i) =>
    Math.hypot(corner(i)[0]! - corner(i + 1)[0]!, corner(i)[1]! - corner(i + 1)[1]!),
  );
  const longest = sides.indexOf(Math.max(...sides));
  if (!(sides[longest]! >= SHORTEST_CUT_SIDE)) return [triangle];
  const [a, b, c] = [corner(longest), corner(longest + 1), corner(longest + 2)];
  const middle = a.map((x, k) => (x + b[k]!) / 2);
  return [
    [...a, ...middle, ...c],
    [...middle, ...b, ...c],
  ];
}
