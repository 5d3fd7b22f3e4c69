import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decode, encode } from '@mathbus/core';
import { viewOf, type Mesh as MeshView } from '@mathbus/geometry';
import { obj } from '@mathbus/geometry/obj';
import type { Mesh } from 'three';
import { OBJLoader } from 'three/addons/loaders/OBJLoader.js';
import { grid } from '../grid.js';
import { race } from '../race.js';
import { contender, type Rows } from '../row.js';

export const rows: Rows = async function* (corpus) {
  const { term, positions, indices } = grid(1000, 500);
  yield race(
    '1,000,000-triangle mesh → bytes → term',
    { share: 6 },
    contender(
      'MathBus',
      () => decode(encode(term)),
      (back) => assert(back.equals(term)),
    ),
    contender(
      'copying its buffers once',
      () => [positions.slice(), indices.slice()],
      (back) => assert.deepEqual(back, [positions, indices]),
    ),
  );

  const text = readFileSync(join(corpus, 'meshes/stanford-bunny.obj'), 'utf8');
  const corners = 3 * text.match(/^f /gm)!.length;
  yield race(
    "Reading the bunny's OBJ",
    { faster: 2 },
    contender(
      'MathBus',
      () => obj.read(text),
      (read) => assert.equal((viewOf(read) as MeshView).indices?.length, corners),
    ),
    contender(
      "three.js's OBJLoader",
      () => new OBJLoader().parse(text),
      (group) => assert.equal((group.children[0] as Mesh).geometry.attributes.position?.count, corners),
    ),
  );
};
