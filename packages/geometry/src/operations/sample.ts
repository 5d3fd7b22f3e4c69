import { MathBusError, Node, type Limits } from '@mathbus/core';
import { checkLimit } from '@mathbus/core/adapter';
import { collection, mesh, polyline } from '../terms/build.js';

/** Where `sample` evaluates a function. Each sample counts as a node towards `maxNodes`. */
export interface SampleOptions extends Limits {
  /** The range of the first argument. */
  readonly x: readonly [number, number];
  /** The range of the second argument, for a surface. */
  readonly y?: readonly [number, number] | undefined;
  /** The intervals along each range. Default 256 for a curve and 64 for a surface. */
  readonly steps?: number | readonly [number, number] | undefined;
}

/** The arguments, and the position that they give if it is finite. */
interface Sample {
  readonly x: number;
  readonly y: number;
  readonly position: number[] | undefined;
}

const MAX_HALVINGS = 40;
/** A function that is still not settled after so many calls for one interval only oscillates. */
const MAX_PROBES = 400;

type Evaluate = (x: number, y: number) => Sample;

/**
 * A curve or a surface from a function. One that returns a number gives its graph, and one that returns an array
 * gives those points. There are gaps where the result is anything else or is not finite, and at poles and jumps.
 * A surface is a `GeoMesh`. A curve is a `GeoPolyline`, or a `GeoCollection` of them if it has gaps.
 */
export function sample(f: (x: number, y: number) => unknown, options: SampleOptions): Node {
  const { x, y, steps = y ? 64 : 256 } = options;
  const [columns, rows] = typeof steps === 'number' ? [steps, steps] : steps;
  if (![columns, rows].every((count) => Number.isInteger(count) && count > 0)) {
    throw new MathBusError('usage', 'steps must be a whole number that is 1 or more');
  }
  checkLimit(options, 'maxNodes', (columns + 1) * (y ? rows + 1 : 1));
  let dimension: number | undefined;
  let parametric = false;
  const evaluate: Evaluate = (u, v) => {
    const value = y ? f(u, v) : (f as (x: number) => unknown)(u);
    const listed = Array.isArray(value) || ArrayBuffer.isView(value);
    parametric ||= listed;
    const position = listed
      ? Array.from(value as ArrayLike<number>)
      : ((y ? [u, v, value] : [u, value]) as number[]);
    if (position.length === 0 || !position.every(Number.isFinite)) return { x: u, y: v, position: undefined };
    if ((dimension ??= position.length) === position.length) return { x: u, y: v, position };
    throw new MathBusError(
      'usage',
      `the function gave points with both ${dimension} and ${position.length} coordinates`,
    );
  };
  const term = y
    ? surface(evaluate, divide(x, columns), divide(y, rows))
    : curve(evaluate, divide(x, columns));
  // The picture stands a sampled shape on its z axis, and may stretch a graph's values to fit.
  return term.setAttribute('sample.kind', Node.string(parametric ? 'parametric' : 'graph'));
}

function divide(range: readonly [number, number], steps: number): number[] {
  if (range?.length !== 2 || !range.every(Number.isFinite))
    throw new MathBusError('usage', 'a range must be two finite numbers');
  const [from, to] = range;
  return Array.from({ length: steps + 1 }, (_, i) =>
    i === 0 ? from : i === steps ? to : (from * (steps - i) + to * i) / steps,
  );
}

function distance(a: Sample, b: Sample): number {
  return a.position!.reduce((most, value, axis) => Math.max(most, Math.abs(value - b.position![axis]!)), 0);
}

/**
 * Whether a function is continuous between two samples. The interval is halved until its pieces look straight
 * twice running, which the piece round a pole or a jump never does.
 */
function joined(evaluate: Evaluate, from: Sample, to: Sample): boolean {
  if (!from.position || !to.position) return false;
  // Rounding, as round the pole of a sphere, is never straight either.
  const noise = 1e-12 * from.position.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const slack = Math.max(0.01 * distance(from, to), noise);
  const pieces = [{ a: from, b: to, halvings: 0, straight: false, bend: 0 }];
  for (let probes = 0; probes < MAX_PROBES && pieces.length > 0; probes++) {
    const piece = pieces.pop()!;
    const { a, b } = piece;
    const middle = evaluate((a.x + b.x) / 2, (a.y + b.y) / 2);
    if (!middle.position || piece.halvings === MAX_HALVINGS) return false;
    const bend = middle.position.reduce(
      (most, value, axis) => Math.max(most, Math.abs(value - (a.position![axis]! + b.position![axis]!) / 2)),
      0,
    );
    const straight = bend <= Math.max(0.2 * distance(a, b), slack);
    if (straight && piece.straight) continue;
    const half = { halvings: piece.halvings + 1, straight, bend };
    // The sharpest bends are searched first.
    const at = pieces.findLastIndex((other) => other.bend <= bend) + 1;
    pieces.splice(at, 0, { a, b: middle, ...half }, { a: middle, b, ...half });
  }
  return true;
}

function curve(evaluate: Evaluate, xs: number[]): Node {
  const pieces: number[][][] = [];
  let previous: Sample | undefined;
  for (const x of xs) {
    const next = evaluate(x, 0);
    if (next.position && previous && joined(evaluate, previous, next)) pieces.at(-1)!.push(next.position);
    else if (next.position) pieces.push([next.position]);
    previous = next;
  }
  const lines = pieces.filter((piece) => piece.length > 1).map((piece) => polyline(piece));
  return lines.length === 1 ? lines[0]! : collection(lines);
}

function surface(evaluate: Evaluate, xs: number[], ys: number[]): Node {
  const coordinates: number[] = [];
  const indices: number[] = [];
  let dimension = 3;
  type Vertex = Sample & { index?: number };
  const triangle = (...corners: Vertex[]): void => {
    for (const corner of corners) {
      dimension = corner.position!.length;
      if (corner.index === undefined) {
        corner.index = coordinates.length / dimension;
        for (const value of corner.position!) coordinates.push(value);
      }
      indices.push(corner.index);
    }
  };
  let below: Vertex[] = [];
  let alongBelow: boolean[] = [];
  for (const y of ys) {
    const row = xs.map((x) => evaluate(x, y));
    const along = row.slice(1).map((next, i) => joined(evaluate, row[i]!, next));
    const across = below.map((vertex, i) => joined(evaluate, vertex, row[i]!));
    for (let i = 0; i + 1 < below.length; i++) {
      const [a, b, c, d] = [below[i]!, below[i + 1]!, row[i + 1]!, row[i]!];
      const [ab, bc, cd, da] = [alongBelow[i], across[i + 1], along[i], across[i]];
      if (ab && bc) triangle(a, b, c);
      if (cd && da) triangle(a, c, d);
      if (ab && da && !bc && !cd) triangle(a, b, d);
      if (bc && cd && !ab && !da) triangle(b, c, d);
    }
    [below, alongBelow] = [row, along];
  }
  return mesh(coordinates, indices, { dimension });
}
