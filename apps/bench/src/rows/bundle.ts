import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { weigh } from '../race.js';
import type { Rows } from '../row.js';

async function gzippedSize(exports: string): Promise<number> {
  const { outputFiles } = await build({
    stdin: {
      contents: `export ${exports} from '@mathbus/core'`,
      resolveDir: fileURLToPath(new URL('.', import.meta.url)),
    },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return gzipSync(outputFiles[0]!.contents, { level: 9 }).length;
}

export const rows: Rows = async function* () {
  for (const [work, exports] of [
    ['`@mathbus/core`, minified and gzipped', '*'],
    ['Its `Node`, `encode` and `decode` alone', '{ Node, encode, decode }'],
  ] as const) {
    yield weigh(work, { share: 1 }, await gzippedSize(exports), 'the budget', 20_000);
  }
};
