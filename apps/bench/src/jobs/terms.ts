import assert from 'node:assert/strict';
import { mathjsonAdapter } from '@mathbus/algebra/mathjson';
import { decode, encode, type Node } from '@mathbus/core';
import { Encoder } from 'cbor-x';
import { isNativeAccelerationEnabled, Packr } from 'msgpackr';
import { adapter, SIZES, treesOf } from '../formulas.js';
import { timed, type Job, type Side } from '../job.js';

type Size = (typeof SIZES)[number];

const termsOf = (corpus: string, size: Size): Node[] =>
  treesOf(corpus, size).map((tree) => adapter.toTerm(tree));
const valuesOf = (corpus: string, size: Size): unknown[] =>
  termsOf(corpus, size).map((term): unknown => JSON.parse(JSON.stringify(mathjsonAdapter.fromTerm(term))));

function roundTrip(size: Size): Job {
  const side =
    (codec: Packr | Encoder): Side =>
    (corpus) => {
      assert(isNativeAccelerationEnabled, 'msgpackr lacks its native part, so the race would not be fair');
      const values = valuesOf(corpus, size);
      return timed(
        () => values.map((value): unknown => codec.decode(codec.encode(value))),
        (back) => assert.deepEqual(back, values),
      );
    };
  return {
    work: `Term → bytes → term, ${size}`,
    unit: 'ms',
    // Where the collector leaves a large term differs from one process to the next.
    processes: size === 'large' ? 5 : 1,
    ours(corpus) {
      // Freshly read, as the peers' values are, so that both lie in memory alike.
      const terms = termsOf(corpus, size).map((term) => decode(encode(term)));
      return timed(
        () => terms.map((term) => decode(encode(term))),
        (back) => assert(back.every((term, i) => term.equals(terms[i]!))),
      );
    },
    peers: [
      {
        name: 'the faster of cbor-x and msgpackr, on the MathJSON',
        // Bundling strings helps msgpackr on the large term. With it, cbor-x misreads that term.
        sides: [side(new Encoder()), side(new Packr({ bundleStrings: size === 'large' }))],
        target: { faster: size === 'small' ? 1.2 : 1.5 },
      },
    ],
  };
}

const total = (frames: readonly Uint8Array[]): number => frames.reduce((sum, { length }) => sum + length, 0);

function bytes(size: Size): Job {
  return {
    work: `Bytes of the terms, ${size}`,
    unit: 'bytes',
    ours: (corpus) => ({ cost: total(termsOf(corpus, size).map((term) => encode(term))) }),
    peers: [
      {
        name: 'MessagePack of the MathJSON',
        sides: [
          (corpus) => ({ cost: total(valuesOf(corpus, size).map((value) => new Packr().pack(value))) }),
        ],
        target: { share: size === 'small' ? 1 : 0.5 },
      },
    ],
  };
}

export const jobs = [roundTrip, bytes].flatMap((job) => SIZES.map(job));
