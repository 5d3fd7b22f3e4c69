import type { RegistryEntry } from './file.js';

/** One half of the registry: values by type and name, and names by type and value. */
export class Half {
  readonly #types = new Map<string, { values: Map<string, number>; names: Map<number, string> }>();

  value(name: string, type: string): number | undefined {
    return this.#types.get(type)?.values.get(name);
  }

  /** Where several names have the value, the first that was stored. */
  name(type: string, value: number): string | undefined {
    return this.#types.get(type)?.names.get(value);
  }

  store(name: string, type: string, value: number): void {
    let table = this.#types.get(type);
    if (!table) this.#types.set(type, (table = { values: new Map(), names: new Map() }));
    table.values.set(name, value);
    if (!table.names.has(value)) table.names.set(value, name);
  }

  entries(): RegistryEntry[] {
    return [...this.#types].flatMap(([type, { values }]) =>
      Array.from(values, ([name, value]) => ({ name, type, value })),
    );
  }
}
