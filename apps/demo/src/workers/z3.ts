/** Starts z3-solver inside a worker, where there is no script tag for it to find its files by. */
import { init, type Context } from 'z3-solver';
// @ts-expect-error Emscripten's loader comes without types.
import initZ3 from 'z3-solver/build/z3-built.js';
import scriptUrl from 'z3-solver/build/z3-built.js?url';
import wasmUrl from 'z3-solver/build/z3-built.wasm?url';

async function download(url: string, report: (fraction: number) => void): Promise<ArrayBuffer> {
  const response = await fetch(url);
  if (!response.ok || !response.body) throw new Error(`Z3 could not be loaded (status ${response.status})`);
  const total = Number(response.headers.get('Content-Length'));
  let loaded = 0;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      loaded += chunk.length;
      if (total > 0) report(Math.min(1, loaded / total));
      controller.enqueue(chunk);
    },
  });
  return new Response(response.body.pipeThrough(counter)).arrayBuffer();
}

export async function loadZ3(report: (fraction: number) => void): Promise<Context> {
  Object.assign(globalThis, { initZ3 });
  const wasmBinary = await download(wasmUrl, report);
  // Each of Z3's threads runs the loader again, as a script of its own.
  const { Context } = await init({ wasmBinary, mainScriptUrlOrBlob: scriptUrl });
  return Context('main');
}
