/** Shapes in the plane, in the order of the term. */
import type { Node } from '@mathbus/core';
import { escapeControls, escapeXml } from '@mathbus/core/adapter';
import type { Lines } from '../files/lines.js';
import { cornersOf, eachFace, faceCount, sequence, vertexCount } from '../mesh/faces.js';
import { asLoosePoints, meshOf } from '../mesh/merge.js';
import type { Part } from '../terms/parts.js';
import { entriesOf, textOf } from '../terms/records.js';
import type { Mesh } from '../terms/types.js';
import type { Scene } from './camera.js';
import { colouring, dotSize, hex, INK, outline, trace } from './paint.js';

const FILLS = ['#bcd4ec', '#f3d9a4', '#c4e0b8', '#efc0b6', '#d5c8e6', '#b5dfda', '#e9e5a9'];
const EDGE = '#47566a';

export function drawFlat(parts: Part[], { places }: Scene, lines: Lines): void {
  const features = new Map<Node | undefined, { fill: string; title: string }>();
  const dot = dotSize(
    parts.reduce((sum, { shape }) => sum + (shape.kind.startsWith('point') ? vertexCount(shape) : 0), 0),
  );
  parts.forEach(({ shape, feature }, i) => {
    if (!features.has(feature))
      features.set(feature, { fill: FILLS[features.size % FILLS.length]!, title: titleOf(feature) });
    const { fill, title } = features.get(feature)!;
    const place = places[i]!;
    const path = (data: string, style: string): void => {
      if (data !== '') lines.add(`<path d="${data}" ${style}${title ? `>${title}</path>` : '/>'}`);
    };
    if (shape.kind === 'polygon') {
      const all = sequence(vertexCount(shape));
      let start = 0;
      const rings = Array.from(shape.ringSizes, (size) =>
        outline(place, all.subarray(start, (start += size))),
      );
      path(
        rings.join(''),
        `fill="${fill}" fill-rule="evenodd" stroke="${EDGE}" stroke-width="${parts.length > 20 ? 0.5 : 1.2}"`,
      );
    } else if (shape.kind === 'polyline') {
      path(
        trace(place, sequence(vertexCount(shape))),
        `fill="none" stroke="${hex(INK)}" stroke-width="${feature && parts.length > 10 ? 1.2 : 2}"`,
      );
    } else {
      const mesh = meshOf(shape, () => undefined);
      for (const [style, data] of meshPaths(
        faceCount(mesh) > 0 ? mesh : asLoosePoints(mesh),
        place,
        fill,
        dot,
      ))
        path(data, style);
    }
  });
}

/** The style and data of each path. Faces that follow each other in one style share a path. */
function meshPaths(mesh: Mesh, place: Float64Array, fill: string, dot: number): [string, string][] {
  const corners = cornersOf(mesh);
  const colourOf = colouring(mesh);
  const edge = Math.round(100 * Math.min(1, 25 / Math.sqrt(faceCount(mesh)))) / 100;
  const paths: [string, string][] = [];
  eachFace(mesh, (start, size, face) => {
    const colour = colourOf(start, size);
    const style =
      size > 2
        ? `fill="${colour ? hex(colour) : fill}" stroke="${EDGE}" stroke-width="${edge}"`
        : `fill="none" stroke="${hex(colour ?? INK)}" stroke-width="${size === 2 ? 2 : dot}"`;
    const data = outline(place, corners.subarray(start, start + size));
    if (face % 1000 !== 0 && paths.at(-1)?.[0] === style) paths.at(-1)![1] += data;
    else paths.push([style, data]);
  });
  return paths;
}

/** A feature's name, which a browser shows under the pointer. */
function titleOf(feature: Node | undefined): string {
  const properties = feature?.child(2);
  const entries = properties?.labelName() === 'Record' ? entriesOf(properties) : [];
  const name = textOf(entries.find(([key]) => key.toLowerCase() === 'name')?.[1]);
  return name
    ? `<title>${escapeXml(escapeControls(name.slice(0, 200)).replace(/[\ufffe\uffff]/g, ''))}</title>`
    : '';
}
