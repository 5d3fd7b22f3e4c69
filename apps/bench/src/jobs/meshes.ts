import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decode, encode } from '@mathbus/core';
import { viewOf, type Mesh as MeshView } from '@mathbus/geometry';
import { obj } from '@mathbus/geometry/obj';
import type { Mesh } from 'three';
import { OBJLoader } from 'three/addons/loaders/OBJLoader.js';
import { grid } from '../grid.js';
import { timed, type Job, type Side } from '../job.js';

const roundTrip: Side = () => {
  const { term } = grid(1000, 500);
  return timed(
    () => decode(encode(term)),
    (back) => assert(back.equals(term)),
  );
};

const copying: Side = () => {
  const { positions, indices } = grid(1000, 500);
  return timed(
    () => [positions.slice(), indices.slice()],
    (back) => assert.deepEqual(back, [positions, indices]),
  );
};

function bunny<T>(read: (text: string) => T, corners: (mesh: T) => number | undefined): Side {
  return (corpus) => {
    const text = readFileSync(join(corpus, 'meshes/stanford-bunny.obj'), 'utf8');
    return timed(
      () => read(text),
      (mesh) => assert.equal(corners(mesh), 3 * text.match(/^f /gm)!.length),
    );
  };
}

const three = bunny(
  (text) => new OBJLoader().parse(text),
  (group) => (group.children[0] as Mesh).geometry.attributes.position?.count,
);

export const jobs: Job[] = [
  ...(['fresh', 'reused'] as const).map((memory): Job => ({
    work: `1,000,000-triangle mesh → bytes → term, in ${memory} memory`,
    unit: 'ms',
    memory,
    processes: memory === 'reused' ? 3 : 1,
    ours: roundTrip,
    peers: [{ name: 'copying its buffers once', sides: [copying], target: { share: 6 } }],
  })),
  {
    work: "Reading the bunny's OBJ",
    unit: 'ms',
    processes: 3,
    ours: bunny(
      (text) => obj.read(text),
      (term) => (viewOf(term) as MeshView).indices?.length,
    ),
    peers: [{ name: "three.js's `OBJLoader`", sides: [three], target: { faster: 2 } }],
  },
];
