/** Bundles the playground once for all the tests, apart from the one that `npm start` serves. */
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { bundle } from '../src/server/site.js';

declare module 'vitest' {
  interface ProvidedContext {
    bundle: string;
  }
}

export default async function setup(project: TestProject): Promise<() => Promise<void>> {
  const folder = await mkdtemp(join(tmpdir(), 'mathbus-demo-'));
  const remove = (): Promise<void> => rm(folder, { recursive: true });
  try {
    await bundle(folder);
  } catch (error) {
    await remove();
    throw error;
  }
  project.provide('bundle', folder);
  return remove;
}
