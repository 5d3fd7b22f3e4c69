// A page pays only for the facets of the vocabulary that it reads.
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, it } from 'vitest';
import { entries } from '../packages/core/dist/vocabulary/index.js';

const LATEX = "export { latex } from '@mathbus/algebra/latex';";
const COMPILE = "export { compile } from '@mathbus/algebra/javascript';";

async function bundle(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL('../apps/bench', import.meta.url)) },
    bundle: true,
    minify: true,
    charset: 'utf8',
    format: 'esm',
    write: false,
  });
  return outputFiles[0].text;
}

const all = [...entries.values()];
const FACETS = {
  // A short meaning may also be a part of some message.
  meanings: all.map(({ meaning }) => meaning).filter((meaning) => meaning.length > 20),
  domains: entries.get('Root').domain,
  definitions: entries.get('Root').definitions.map(({ rule }) => rule),
};

it.each([
  [LATEX, []],
  ["export { typeset } from '@mathbus/drawing';", []],
  ["export { build, match, validate } from '@mathbus/core/vocabulary';", []],
  [COMPILE, ['definitions']],
  ["export { mathjson } from '@mathbus/algebra/mathjson';", ['definitions']],
  ["export { domainOf } from '@mathbus/core/vocabulary';", ['domains', 'definitions']],
  ["export { entryOf } from '@mathbus/core/vocabulary';", ['meanings', 'domains', 'definitions']],
])('%s carries %j', async (contents, expected) => {
  const script = await bundle(contents);
  const carried = Object.keys(FACETS).filter((facet) => FACETS[facet].some((text) => script.includes(text)));
  expect(carried).toEqual(expected);
});

it('reads and compiles LaTeX in a bundle', async () => {
  const script = Buffer.from(await bundle(LATEX + COMPILE)).toString('base64');
  const { latex, compile } = await import(`data:text/javascript;base64,${script}`);
  const slope = compile(latex.read(String.raw`\frac{d}{dx} \sec x`), ['x']);
  expect(slope(1)).toBeCloseTo(Math.tan(1) / Math.cos(1), 14);
});
