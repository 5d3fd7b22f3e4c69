/** Bundles the playground and serves the result. */
import { fileURLToPath } from 'node:url';
import { build, preview } from 'vite';

const root = fileURLToPath(new URL('../..', import.meta.url));

/** Z3 runs on threads that share memory, which a browser allows only on an isolated page. */
const ISOLATION = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
};
const POLICY = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; img-src 'self' blob:";

export interface Site {
  readonly url: string;
  close(): Promise<void>;
}

export async function bundle(outDir: string): Promise<void> {
  await build({ root, logLevel: 'error', build: { outDir, emptyOutDir: true } });
}

/** Listens on loopback, at `port` or the next one that is free. */
export async function serve(outDir: string, port: number, isolated = true): Promise<Site> {
  const headers = { 'Content-Security-Policy': POLICY, ...(isolated ? ISOLATION : {}) };
  const server = await preview({
    root,
    logLevel: 'error',
    appType: 'mpa',
    build: { outDir },
    preview: { host: '127.0.0.1', port, headers },
  });
  return { url: server.resolvedUrls!.local[0]!, close: () => server.close() };
}
