import assert from 'node:assert/strict';
import { decode, encode } from '@mathbus/core';
import type { Matrix } from 'mathjs';
import { Packr } from 'msgpackr';
import { adapter, math } from '../formulas.js';
import { timed, type Job, type Side } from '../job.js';

function side(trip: (matrix: Matrix) => unknown): Side {
  return () => {
    const entries = Array.from({ length: 1000 }, (_, i) =>
      Array.from({ length: 1000 }, (_, j) => Math.sin(1000 * i + j)),
    );
    const matrix = math.matrix(entries);
    return timed(
      () => trip(matrix),
      (back) => assert.deepEqual((back as Matrix).toArray(), entries),
    );
  };
}

// The reviver adopts the rows as they are, where `math.matrix` would copy and check them.
const revive = math.reviver as unknown as (key: string, value: unknown) => unknown;
const packr = new Packr();
const packed = (matrix: Matrix): unknown =>
  revive('', packr.unpack(packr.pack((matrix as Matrix & { toJSON(): unknown }).toJSON())));

export const jobs: Job[] = [
  {
    work: '1000 × 1000 mathjs matrix, there and back',
    unit: 'ms',
    processes: 6,
    ours: side((matrix) => adapter.fromTerm(decode(encode(adapter.toTerm(matrix))))),
    peers: [
      {
        name: "mathjs's JSON",
        sides: [side((matrix) => JSON.parse(JSON.stringify(matrix, math.replacer), math.reviver))],
        target: { faster: 30 },
      },
      { name: 'msgpackr', sides: [side(packed)], target: { faster: 5 } },
    ],
  },
];
