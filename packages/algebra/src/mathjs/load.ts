import { importPeer } from '@mathbus/core/adapter';
import type { Library } from './library.js';

interface Host {
  process?: { getBuiltinModule?(name: 'module'): { createRequire(from: string): (name: string) => unknown } };
}

/** A new instance of mathjs that nobody else holds. */
export async function createInstance(): Promise<Library> {
  const bundle = requireBundle();
  if (bundle) return bundle.create();
  const { create, all } = await importPeer('mathjs', () => import('mathjs'));
  return create(all!) as unknown as Library;
}

/** In Node, mathjs's single-file build loads several times faster than its thousand modules. */
function requireBundle(): { create(): Library } | undefined {
  try {
    const modules = (globalThis as Host).process?.getBuiltinModule?.('module');
    return modules?.createRequire(import.meta.url)('mathjs/lib/browser/math.js') as { create(): Library };
  } catch {
    // Bundled, or not installed. The ordinary import deals with both.
    return undefined;
  }
}
