/**
 * Which triangles can be seen, and in what order to paint them. Sorting by depth alone goes wrong on the long
 * triangles of CAD models, so a depth buffer says which triangle hides which.
 */

/** The samples that one pass may fill. Past it, the grid gets coarser. */
const MAX_WORK = 2e8;

const [WAITING, PAINTED] = [1, 2];

export class DepthBuffer {
  /** Samples for each pixel, along a side. */
  readonly density: number;
  readonly #columns: number;
  readonly #rows: number;
  /** x, y and depth for the three corners of each triangle. */
  readonly #corners: Float64Array;
  readonly #depths: Float32Array;
  readonly #nearest: Int32Array;

  constructor(corners: Float64Array, width: number, height: number) {
    const count = corners.length / 9;
    let [area, span] = [0, 0];
    for (let at = 0; at < corners.length; at += 9) {
      area += Math.abs(normalOf(corners, at)[2]) / 2 || 0;
      span +=
        Math.abs(corners[at + 4]! - corners[at + 1]!) + Math.abs(corners[at + 7]! - corners[at + 1]!) || 0;
    }
    const wanted = Math.min(count === 0 ? 0.01 : 2, (count > 200_000 ? 800 : 1600) / Math.max(width, height));
    this.density = Math.min(wanted, Math.sqrt(MAX_WORK / area), MAX_WORK / span);
    this.#columns = Math.ceil(width * this.density);
    this.#rows = Math.ceil(height * this.density);
    this.#corners = corners;
    this.#depths = new Float32Array(this.#columns * this.#rows).fill(-Infinity);
    this.#nearest = new Int32Array(this.#depths.length).fill(-1);
    const [depths, nearest] = [this.#depths, this.#nearest];
    for (let triangle = 0; triangle < count; triangle++) {
      this.#scan(triangle, (from, to, depth, slope) => {
        for (let at = from; at < to; at++, depth += slope) {
          if (depth <= depths[at]!) continue;
          depths[at] = depth;
          nearest[at] = triangle;
        }
      });
    }
  }

  /** Whether no triangle is clearly in front of a place. */
  shows(x: number, y: number, depth: number): boolean {
    const at = Math.floor(y * this.density) * this.#columns + Math.floor(x * this.density);
    return depth + 1 + 4 / this.density >= (this.#depths[at] ?? -Infinity);
  }

  /** The triangles that show, each after those that it hides, and the ones that no order suits, as when two cross. */
  paintingOrder(): { order: number[]; tangled: Set<number> } {
    const nearest = this.#nearest;
    const hidden = new Map<number, number[]>();
    for (let at = 0; at < nearest.length; at++) {
      const triangle = nearest[at]!;
      if (triangle >= 0 && (at === 0 || triangle !== nearest[at - 1]) && !hidden.has(triangle))
        hidden.set(triangle, []);
    }
    const depthOf = (t: number): number =>
      this.#corners[9 * t + 2]! + this.#corners[9 * t + 5]! + this.#corners[9 * t + 8]!;
    const shown = [...hidden.keys()].sort((a, b) => depthOf(b) - depthOf(a));
    const lastHidden = new Int32Array(this.#corners.length / 9).fill(-1);
    for (const triangle of shown) {
      this.#scan(triangle, (from, to) => {
        for (let at = from; at < to; at++) {
          const front = nearest[at]!;
          if (front < 0 || front === triangle || lastHidden[front] === triangle) continue;
          lastHidden[front] = triangle;
          hidden.get(front)!.push(triangle);
        }
      });
    }
    const order: number[] = [];
    const tangled = new Set<number>();
    const states = new Uint8Array(lastHidden.length);
    const stack = [-1];
    hidden.set(-1, shown);
    for (;;) {
      const top = stack.at(-1)!;
      const next = hidden.get(top)!.pop();
      if (next === undefined) {
        if (top < 0) return { order, tangled };
        states[top] = PAINTED;
        order.push(stack.pop()!);
      } else if (states[next] === WAITING) tangled.add(top).add(next);
      else if (states[next] !== PAINTED) {
        states[next] = WAITING;
        stack.push(next);
      }
    }
  }

  /** Gives `fill` the samples that a triangle covers in each row, the depth at the first, and its slope. */
  #scan(triangle: number, fill: (from: number, to: number, depth: number, slope: number) => void): void {
    const [corners, density, at] = [this.#corners, this.density, 9 * triangle];
    const [nx, ny, nz] = normalOf(corners, at);
    if (!(Math.abs(nz) > 1e-9)) return;
    const ys = [corners[at + 1]!, corners[at + 4]!, corners[at + 7]!] as const;
    const last = Math.min(this.#rows, Math.ceil(Math.max(...ys) * density - 0.5));
    for (let row = Math.max(0, Math.ceil(Math.min(...ys) * density - 0.5)); row < last; row++) {
      const y = (row + 0.5) / density;
      let [left, right] = [Infinity, -Infinity];
      for (let a = 0; a < 3; a++) {
        const b = (a + 1) % 3;
        if (ys[a]! <= y === ys[b]! <= y) continue;
        const x =
          corners[at + 3 * a]! +
          ((corners[at + 3 * b]! - corners[at + 3 * a]!) * (y - ys[a]!)) / (ys[b]! - ys[a]!);
        left = Math.min(left, x);
        right = Math.max(right, x);
      }
      const from = Math.max(0, Math.ceil(left * density - 0.5));
      const to = Math.min(this.#columns, Math.ceil(right * density - 0.5));
      const depth = corners[at + 2]! - (nx * ((from + 0.5) / density - corners[at]!) + ny * (y - ys[0])) / nz;
      if (from < to) fill(row * this.#columns + from, row * this.#columns + to, depth, -nx / nz / density);
    }
  }
}

/** The normal of the triangle whose nine numbers start at `at`. Its length is twice the area. */
export function normalOf(corners: Float64Array, at: number): [number, number, number] {
  const [ux, uy, uz] = [
    corners[at + 3]! - corners[at]!,
    corners[at + 4]! - corners[at + 1]!,
    corners[at + 5]! - corners[at + 2]!,
  ];
  const [vx, vy, vz] = [
    corners[at + 6]! - corners[at]!,
    corners[at + 7]! - corners[at + 1]!,
    corners[at + 8]! - corners[at + 2]!,
  ];
  return [uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx];
}
