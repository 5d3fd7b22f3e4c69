import { defineConfig } from 'vite';

export default defineConfig({
  base: './',
  // z3-solver's browser build looks for its loader on Node's `global`.
  define: { global: 'globalThis' },
  worker: { format: 'es' },
  build: { target: 'es2022', assetsInlineLimit: 0, reportCompressedSize: false, chunkSizeWarningLimit: 4000 },
});
