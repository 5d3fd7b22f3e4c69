import { latex } from '@mathbus/drawing/latex';
import katex from 'katex';
import { adapter, workloads } from '../formulas.js';
import { race } from '../race.js';
import { contender, type Rows } from '../row.js';

// The conformance run checks the meaning. Here it is enough that each result is LaTeX.
function check(texts: string[]): void {
  for (const text of texts)
    katex.renderToString(text, { output: 'mathml', strict: false, maxExpand: Infinity });
}

export const rows: Rows = async function* (corpus) {
  for (const [size, trees] of workloads(corpus)) {
    yield race(
      `mathjs tree → LaTeX, ${size}`,
      { faster: 2 },
      contender('MathBus', () => trees.map((tree) => latex.write(adapter.toTerm(tree))), check),
      contender("mathjs's toTex", () => trees.map((tree) => tree.toTex()), check),
    );
  }
};
