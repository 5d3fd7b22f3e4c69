/** Shapes in space: shaded faces, then the lines and points that they do not hide. */
import { concatenate } from '@mathbus/core/adapter';
import type { Lines } from '../files/lines.js';
import { gather } from '../mesh/channels.js';
import { cornersOf, eachFace, faceCount } from '../mesh/faces.js';
import { asLoosePoints, meshOf } from '../mesh/merge.js';
import { triangulated } from '../mesh/triangulate.js';
import type { Part } from '../terms/parts.js';
import type { Mesh } from '../terms/types.js';
import type { Scene } from './camera.js';
import { colouring, dotSize, hex, INK, outline, trace, type Colour } from './paint.js';
import { arrange } from './untangle.js';
import { normalOf, type DepthBuffer } from './visibility.js';

const CLAY: Colour = [0.52, 0.68, 0.86];

/** Unit vectors towards the lights, and half way from the main one to the eye. */
const KEY_LIGHT = [-0.45, -0.65, 0.612];
const FILL_LIGHT = [0.8, 0.1, 0.592];
const HALF_WAY = [-0.251, -0.362, 0.898];

export function drawSolid(parts: Part[], { width, height, places }: Scene, lines: Lines): void {
  const meshes = parts.map(({ shape }) => {
    const mesh = meshOf(shape, () => undefined);
    return faceCount(mesh) > 0 ? mesh : asLoosePoints(mesh);
  });
  const surfaces = meshes.map(triangulated);
  const tables = surfaces.map(
    (mesh, part) => new Uint8Array(gather(places[part]!, 3, cornersOf(mesh)).buffer),
  );
  const corners = new Float64Array(concatenate(tables).buffer);
  const owners = new Uint32Array(corners.length / 9);
  let count = 0;
  const starts = surfaces.map((mesh, part) => {
    owners.fill(part, count, count + faceCount(mesh));
    return (count += faceCount(mesh)) - faceCount(mesh);
  });
  const colourings = surfaces.map(colouring);
  const { buffer, pieces, order, sources } = arrange(corners, width, height);
  // A stroke hides the seams that anti-aliasing leaves, and stands in for triangles that fell between samples.
  lines.add(`<g stroke-width="${Math.max(1, 1.8 / buffer.density).toFixed(1)}">`);
  for (const piece of order) {
    const triangle = sources[piece]!;
    const part = owners[triangle]!;
    const paint = shade(
      colourings[part]!(3 * (triangle - starts[part]!), 3) ?? CLAY,
      normalOf(corners, 9 * triangle),
    );
    lines.add(
      `<path d="${outline(pieces, [3 * piece, 3 * piece + 1, 3 * piece + 2])}" fill="${paint}" stroke="${paint}"/>`,
    );
  }
  lines.add('</g>');
  drawMarks(meshes, places, buffer, lines);
}

/** Both sides of a face are lit alike, since many meshes are open or have no consistent orientation. */
function shade(colour: Colour, normal: [number, number, number]): string {
  const size = Math.hypot(...normal) * Math.sign(normal[2]);
  const facing = (light: number[]): number =>
    Math.max(0, normal.reduce((sum, x, k) => sum + x * light[k]!, 0) / size);
  return hex(
    colour,
    0.36 + 0.74 * facing(KEY_LIGHT) + 0.14 * facing(FILL_LIGHT),
    0.16 * facing(HALF_WAY) ** 24,
  );
}

interface Mark {
  readonly depth: number;
  readonly data: string;
  readonly colour: Colour | undefined;
}

/** Loose edges and points, from the back. Those further off are paler, and a pixel gets only its nearest point. */
function drawMarks(meshes: Mesh[], places: Float64Array[], buffer: DepthBuffer, lines: Lines): void {
  const edges = new Set<Mark>();
  const dots = new Map<number, Mark>();
  meshes.forEach((mesh, part) => {
    const [place, corners, colourOf] = [places[part]!, cornersOf(mesh), colouring(mesh)];
    eachFace(mesh, (start, size) => {
      if (size > 2) return;
      const ends = [corners[start]!, corners[start + size - 1]!];
      const middle = (k: number): number => (place[3 * ends[0]! + k]! + place[3 * ends[1]! + k]!) / 2;
      const [x, y, depth] = [middle(0), middle(1), middle(2)];
      const pixel = Math.round(y) * 2 ** 17 + Math.round(x);
      if (!buffer.shows(x, y, depth) || (size === 1 && depth <= (dots.get(pixel)?.depth ?? -Infinity)))
        return;
      const mark = { depth, data: trace(place, ends), colour: colourOf(start, size) };
      if (size === 1) dots.set(pixel, mark);
      else edges.add(mark);
    });
  });
  const marks = [...edges, ...dots.values()].sort((a, b) => a.depth - b.depth);
  const dot = dotSize(dots.size);
  for (const mark of marks) {
    const haze = (0.6 * (marks.at(-1)!.depth - mark.depth)) / (marks.at(-1)!.depth - marks[0]!.depth) || 0;
    const stroke = mark.colour ? hex(mark.colour) : hex(INK, 1 - haze, haze);
    lines.add(`<path d="${mark.data}" stroke="${stroke}" stroke-width="${edges.has(mark) ? 2 : dot}"/>`);
  }
}
