import assert from 'node:assert/strict';
import { decode, encode } from '@mathbus/core';
import type { Matrix } from 'mathjs';
import { Packr } from 'msgpackr';
import { adapter, math } from '../formulas.js';
import { race } from '../race.js';
import { contender, type Rows } from '../row.js';

export const rows: Rows = async function* () {
  const entries = Array.from({ length: 1000 }, (_, i) =>
    Array.from({ length: 1000 }, (_, j) => Math.sin(1000 * i + j)),
  );
  const matrix = math.matrix(entries);
  const check = (back: unknown): void => assert.deepEqual((back as Matrix).toArray(), entries);
  const ours = contender('MathBus', () => adapter.fromTerm(decode(encode(adapter.toTerm(matrix)))), check);
  const work = '1000 × 1000 mathjs matrix, there and back';
  const json = (): unknown => JSON.parse(JSON.stringify(matrix, math.replacer), math.reviver);
  yield race(work, { faster: 30 }, ours, contender("mathjs's JSON", json, check));
  // The reviver adopts the rows as they are, where `math.matrix` would copy and check them.
  const revive = math.reviver as unknown as (key: string, value: unknown) => unknown;
  const packr = new Packr();
  const packed = (): unknown =>
    revive('', packr.unpack(packr.pack((matrix as Matrix & { toJSON(): unknown }).toJSON())));
  yield race(work, { faster: 5 }, ours, contender('msgpackr', packed, check));
};
