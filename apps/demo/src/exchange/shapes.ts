/** Two files to open on, made here so that none has to be shipped. */
import type { Source } from '../page/transfer.js';

type Vector = [number, number, number];

const TURN = 2 * Math.PI;
const mix = (a: Vector, s: number, b: Vector, t: number): Vector =>
  a.map((x, i) => s * x + t * b[i]!) as Vector;
const unit = (a: Vector): Vector => mix(a, 1 / Math.hypot(...a), a, 0);
const cross = ([a, b, c]: Vector, [x, y, z]: Vector): Vector => [b * z - c * y, c * x - a * z, a * y - b * x];

/** A tube round a trefoil knot, as OBJ. */
function trefoil(): Source {
  const [rings, sides, radius] = [180, 20, 0.48];
  const centre = (t: number): Vector => [
    Math.sin(t) + 2 * Math.sin(2 * t),
    Math.cos(t) - 2 * Math.cos(2 * t),
    -Math.sin(3 * t),
  ];
  const index = (ring: number, side: number): number => (ring % rings) * sides + (side % sides) + 1;
  let [vertices, faces] = ['', ''];
  for (let ring = 0; ring < rings; ring++) {
    const t = (TURN * ring) / rings;
    const tangent = unit(mix(centre(t + 1e-4), 1, centre(t), -1));
    const across = unit(cross(tangent, [0, 0, 1]));
    for (let side = 0; side < sides; side++) {
      const angle = (TURN * side) / sides;
      const outward = mix(across, Math.cos(angle), cross(tangent, across), Math.sin(angle));
      vertices += `v ${mix(centre(t), 1, outward, radius)
        .map((x) => x.toFixed(4))
        .join(' ')}\n`;
      faces += `f ${index(ring, side)} ${index(ring, side + 1)} ${index(ring + 1, side + 1)} ${index(ring + 1, side)}\n`;
    }
  }
  return { name: 'trefoil.obj', content: vertices + faces };
}

/** An invented island with a lake, and two islets, as GeoJSON. */
function islands(): Source {
  const coast = (x: number, y: number, size: number, seed: number): number[][] =>
    Array.from({ length: 161 }, (_, i) => {
      const t = (TURN * (i % 160)) / 160;
      const r =
        size * [2, 3, 5, 8, 13, 21].reduce((sum, k) => sum + (0.3 / k) * Math.sin(k * (t + seed) + k * k), 1);
      return [x + 1.4 * r * Math.cos(t), y + r * Math.sin(t)].map((value) => Number(value.toFixed(3)));
    });
  const features = [
    [coast(0, 0, 3, 1), coast(0.6, 0.3, 0.7, 4).reverse()],
    [coast(6.2, 2, 0.8, 2)],
    [coast(5.6, -2.2, 0.5, 3)],
  ].map((coordinates) => ({ type: 'Feature', properties: {}, geometry: { type: 'Polygon', coordinates } }));
  return { name: 'islands.geojson', content: JSON.stringify({ type: 'FeatureCollection', features }) };
}

export const SHAPES: ReadonlyMap<string, () => Source> = new Map([
  ['trefoil.obj', trefoil],
  ['islands.geojson', islands],
]);
