import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{packages,apps}/*/src/**/*.test.ts', 'test/**/*.test.ts'],
    // No test measures time; this only ends one that hangs.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // Built packages load as users load them, so that each process has one copy of core.
    server: { deps: { external: [/\/(packages|apps)\/[^/]+\/dist\//] } },
  },
});
