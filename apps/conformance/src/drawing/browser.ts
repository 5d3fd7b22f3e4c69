/** Checks that need a browser: that Chromium lays our MathML out, and that `svg` runs in a bundled worker. */
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Node } from '@mathbus/core';
import { mathml } from '@mathbus/drawing/mathml';
import { loadSvg } from '@mathbus/drawing/svg';
import { chromium, type Browser, type Page } from 'playwright-core';
import { build, preview } from 'vite';
import { inScratchFolder, runProgram } from '../programs.js';

export function launch(): Promise<Browser> {
  const executablePath = process.env.CHROMIUM ?? runProgram('which', ['chromium']).toString().trim();
  return chromium.launch({
    executablePath,
    args: ['--disable-background-networking', '--disable-component-update'],
  });
}

/** Chromium must know every element of the MathML and give it a size, and must decode the SVG as an image. */
export async function assertDrawn(page: Page, boxes: Node): Promise<void> {
  const markup = { math: mathml.write(boxes), image: (await loadSvg()).write(boxes) };
  const sizes = await page.evaluate(async ({ math, image }) => {
    document.body.innerHTML = math;
    const picture = new Image();
    picture.src = `data:image/svg+xml,${encodeURIComponent(image)}`;
    await picture.decode();
    const isMathml = [...document.body.querySelectorAll('*')].every(
      (element) => element instanceof MathMLElement,
    );
    return [
      isMathml ? document.body.firstElementChild!.getBoundingClientRect().height : 0,
      picture.width,
      picture.height,
    ];
  }, markup);
  assert(
    sizes.every((size) => size > 0),
    `the sizes are ${sizes.join(', ')}`,
  );
}

const moduleOf = (name: string): string => JSON.stringify(fileURLToPath(import.meta.resolve(name)));

/** The SVG that a worker, bundled by Vite, writes for some LaTeX. It may ask only its own server for anything. */
export function svgFromWorker(page: Page, source: string): Promise<string> {
  return inScratchFolder(async (root) => {
    writeFileSync(
      join(root, 'worker.js'),
      `import { loadSvg } from ${moduleOf('@mathbus/drawing/svg')};
      import { loadLatexLayout } from ${moduleOf('@mathbus/drawing/latex-layout')};
      Promise.all([loadSvg(), loadLatexLayout()])
        .then(([svg, layout]) => svg.write(layout.read(${JSON.stringify(source)})))
        .then(postMessage, (error) => postMessage(String(error)));`,
    );
    writeFileSync(
      join(root, 'index.html'),
      `<script type="module">
        const worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
        worker.onmessage = worker.onerror = (event) => (window.result = event.data ?? String(event.message));
      </script>`,
    );
    const settings = { root, configFile: false, logLevel: 'error' } as const;
    await build({
      ...settings,
      worker: { format: 'es' },
      build: { minify: false, reportCompressedSize: false },
    });
    const server = await preview({ ...settings, preview: { host: '127.0.0.1', port: 0 } });
    try {
      const origin = `http://127.0.0.1:${(server.httpServer.address() as AddressInfo).port}/`;
      const elsewhere: string[] = [];
      await page.context().route(
        (url) => !url.href.startsWith(origin),
        (route) => (elsewhere.push(route.request().url()), route.abort()),
      );
      await page.goto(origin);
      const result = await (
        await page.waitForFunction('window.result', null, { timeout: 120_000 })
      ).jsonValue();
      assert.deepEqual(elsewhere, []);
      return result as string;
    } finally {
      await server.close();
    }
  });
}
