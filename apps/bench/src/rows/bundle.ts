import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { weigh } from '../race.js';
import type { Rows } from '../row.js';

export const rows: Rows = async function* () {
  const { outputFiles } = await build({
    stdin: {
      contents: "export * from '@mathbus/core'",
      resolveDir: fileURLToPath(new URL('.', import.meta.url)),
    },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  const size = gzipSync(outputFiles[0]!.contents, { level: 9 }).length;
  yield weigh('`@mathbus/core`, minified and gzipped', { share: 1 }, size, 'the budget', 20_000);
};
