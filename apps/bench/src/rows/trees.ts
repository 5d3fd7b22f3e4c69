import assert from 'node:assert/strict';
import { decode, encode } from '@mathbus/core';
import { adapter, math, workloads } from '../formulas.js';
import { race, weigh } from '../race.js';
import { contender, type Rows } from '../row.js';

export const rows: Rows = async function* (corpus) {
  for (const [size, trees] of workloads(corpus)) {
    const json = trees.map((tree) => JSON.stringify(tree, math.replacer));
    const check = (back: unknown[]): void =>
      assert(back.every((tree, i) => JSON.stringify(tree, math.replacer) === json[i]));
    yield race(
      `mathjs tree → bytes → tree, ${size}`,
      { faster: 10 },
      contender(
        'MathBus',
        () => trees.map((tree) => adapter.fromTerm(decode(encode(adapter.toTerm(tree))))),
        check,
      ),
      contender(
        "JSON with mathjs's replacer and reviver",
        () => trees.map((tree): unknown => JSON.parse(JSON.stringify(tree, math.replacer), math.reviver)),
        check,
      ),
    );
    const bytes = trees.reduce((sum, tree) => sum + encode(adapter.toTerm(tree)).length, 0);
    yield weigh(
      `Bytes, ${size}`,
      { faster: size === 'small' ? 12 : 25 },
      bytes,
      'the same JSON',
      Buffer.byteLength(json.join('')),
    );
  }
};
