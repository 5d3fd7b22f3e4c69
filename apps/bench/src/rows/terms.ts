import assert from 'node:assert/strict';
import { mathjsonAdapter } from '@mathbus/algebra/mathjson';
import { decode, encode } from '@mathbus/core';
import { Encoder } from 'cbor-x';
import { isNativeAccelerationEnabled, Packr } from 'msgpackr';
import { adapter, workloads } from '../formulas.js';
import { race, weigh } from '../race.js';
import { contender, type Rows } from '../row.js';

// Bundling strings helps on some data, so msgpackr runs both ways. With it, cbor-x misreads the large term.
const CODECS = [
  ['msgpackr', new Packr()],
  ['msgpackr with bundled strings', new Packr({ bundleStrings: true })],
  ['cbor-x', new Encoder()],
] as const;

export const rows: Rows = async function* (corpus) {
  assert(isNativeAccelerationEnabled, 'msgpackr lacks its native part, so the race would not be fair');
  for (const [size, trees] of workloads(corpus)) {
    const terms = trees.map((tree) => adapter.toTerm(tree));
    const values = terms.map((term): unknown => JSON.parse(JSON.stringify(mathjsonAdapter.fromTerm(term))));
    yield weigh(
      `Bytes, ${size}`,
      { share: size === 'small' ? 1 : 0.5 },
      terms.reduce((sum, term) => sum + encode(term).length, 0),
      'MessagePack of the MathJSON',
      values.reduce((sum: number, value) => sum + new Packr().pack(value).length, 0),
    );
    yield race(
      `Term → bytes → term, ${size}`,
      { faster: 1.2 },
      contender(
        'MathBus',
        () => terms.map((term) => decode(encode(term))),
        (back) => assert(back.every((term, i) => term.equals(terms[i]!))),
      ),
      ...CODECS.map(([name, codec]) =>
        contender(
          name,
          () => values.map((value): unknown => codec.decode(codec.encode(value))),
          (back) => assert.deepEqual(back, values),
        ),
      ),
    );
  }
};
