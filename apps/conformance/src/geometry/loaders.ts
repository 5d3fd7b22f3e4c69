/** What three.js's own loaders make of a file, measured without any of our code. */
import { Box3, Triangle, Vector3, type BufferGeometry, type Mesh } from 'three';
import { OBJLoader } from 'three/examples/jsm/loaders/OBJLoader.js';
import { PLYLoader } from 'three/examples/jsm/loaders/PLYLoader.js';
import { STLLoader } from 'three/examples/jsm/loaders/STLLoader.js';

export interface Figures {
  readonly triangles: number;
  readonly area: number;
  readonly bounds: number[][];
}

export function loadWithThree(format: string, file: string | Uint8Array): BufferGeometry[] {
  if (format === 'obj')
    return new OBJLoader().parse(file as string).children.map((child) => (child as Mesh).geometry);
  const { buffer } = typeof file === 'string' ? new TextEncoder().encode(file) : file.slice();
  return [(format === 'stl' ? new STLLoader() : new PLYLoader()).parse(buffer)];
}

export function figuresOf(geometries: BufferGeometry[]): Figures {
  const box = new Box3();
  let [triangles, area] = [0, 0];
  for (const geometry of geometries) {
    const position = (geometry.index ? geometry.toNonIndexed() : geometry).getAttribute('position');
    for (let i = 0; i < position.count; i += 3, triangles++) {
      const corners = [0, 1, 2].map((k) => new Vector3().fromBufferAttribute(position, i + k));
      area += new Triangle(...corners).getArea();
      for (const corner of corners) box.expandByPoint(corner);
    }
  }
  return { triangles, area, bounds: [box.min.toArray(), box.max.toArray()] };
}
