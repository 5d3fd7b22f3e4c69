import assert from 'node:assert/strict';
import { decode, encode } from '@mathbus/core';
import { latex } from '@mathbus/drawing/latex';
import katex from 'katex';
import type { MathNode } from 'mathjs';
import { adapter, math, SIZES, treesOf } from '../formulas.js';
import { timed, type Job, type Side } from '../job.js';

type Size = (typeof SIZES)[number];

const jsonOf = (tree: unknown): string => JSON.stringify(tree, math.replacer);
const bytesOf = (tree: MathNode): Uint8Array => encode(adapter.toTerm(tree));

function each<T>(size: Size, work: (tree: MathNode) => T, check: (result: T, tree: MathNode) => void): Side {
  return (corpus) => {
    const trees = treesOf(corpus, size);
    return timed(
      () => trees.map((tree) => work(tree)),
      (results) => results.forEach((result, i) => check(result, trees[i]!)),
    );
  };
}

function roundTrip(size: Size): Job {
  const side = (trip: (tree: MathNode) => unknown): Side =>
    each(size, trip, (back, tree) => assert(jsonOf(back) === jsonOf(tree)));
  return {
    work: `mathjs tree → bytes → tree, ${size}`,
    unit: 'ms',
    // What V8 inlines differs from one process to the next, and moves the time by a tenth.
    processes: 3,
    ours: side((tree) => adapter.fromTerm(decode(bytesOf(tree)))),
    peers: [
      {
        name: "mathjs's JSON",
        sides: [side((tree) => JSON.parse(jsonOf(tree), math.reviver))],
        target: { faster: size === 'small' ? 15 : 10 },
      },
    ],
  };
}

function bytes(size: Size): Job {
  const side =
    (length: (tree: MathNode) => number): Side =>
    (corpus) => ({ cost: treesOf(corpus, size).reduce((sum, tree) => sum + length(tree), 0) });
  return {
    work: `Bytes of the trees, ${size}`,
    unit: 'bytes',
    ours: side((tree) => bytesOf(tree).length),
    peers: [
      {
        name: "mathjs's JSON",
        sides: [side((tree) => Buffer.byteLength(jsonOf(tree)))],
        target: { faster: size === 'small' ? 12 : 25 },
      },
    ],
  };
}

function toLatex(size: Size): Job {
  // The conformance run checks the meaning. Here it is enough that each result is LaTeX.
  const side = (write: (tree: MathNode) => string): Side =>
    each(size, write, (text) => {
      katex.renderToString(text, { output: 'mathml', strict: false, maxExpand: Infinity });
    });
  return {
    work: `mathjs tree → LaTeX, ${size}`,
    unit: 'ms',
    ours: side((tree) => latex.write(adapter.toTerm(tree))),
    peers: [{ name: "mathjs's `toTex`", sides: [side((tree) => tree.toTex())], target: { faster: 2 } }],
  };
}

export const jobs = [roundTrip, bytes, toLatex].flatMap((job) => SIZES.map(job));
