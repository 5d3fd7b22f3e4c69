import { importPeer } from '@mathbus/core/adapter';
import type { Library } from './library.js';
import { Numeral } from './numbers.js';

interface Host {
  process?: { getBuiltinModule?(name: 'module'): { createRequire(from: string): (name: string) => unknown } };
}

/** A new instance of mathjs that nobody else holds. */
export async function createInstance(): Promise<Library> {
  return (await loadCreate())();
}

/**
 * An instance that parses and holds trees, but cannot evaluate them. Its literals are `Numeral`s. Setting up the
 * arithmetic that the node classes ask for would take as long as loading mathjs, so they are given stand-ins.
 */
export async function createSyntaxInstance(): Promise<Library> {
  const create = await loadCreate();
  let whole: Library | undefined;
  const standIns = {
    numeric: (text: string): unknown => (/^[\d.]/.test(text) ? new Numeral(text) : Number(text)),
    Unit: { isValuelessUnit: (name: string): boolean => (whole ??= create()).Unit.isValuelessUnit(name) },
    ...{ subset: null, size: null, matrix: null, isBounded: null },
  };
  // Not by `import`, which sets up the units to look for a clash of names.
  return Object.defineProperties(create(), Object.getOwnPropertyDescriptors(standIns));
}

async function loadCreate(): Promise<() => Library> {
  const bundle = requireBundle();
  if (bundle) return () => bundle.create();
  const { create, all } = await importPeer('mathjs', () => import('mathjs'));
  return () => create(all!) as unknown as Library;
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
