import { MathBusError, quote, type Position } from '../error.js';
import type { ReadOptions } from '../format.js';
import { decodeText } from '../text/decode.js';

/** One triple of the registry. */
export interface RegistryEntry {
  readonly name: string;
  readonly type: string;
  readonly value: number;
}

interface Field {
  readonly text: string;
  readonly position: Position;
}

/** The triples of a registry file, each with the place where it starts. */
export function parseRegistryFile(
  input: string | Uint8Array,
  options?: ReadOptions,
): (RegistryEntry & { position: Position })[] {
  const fields = decodeText(input, options)
    .split('\n')
    .flatMap((line, index) =>
      Array.from(line.split('#', 1)[0]!.matchAll(/\S+/g), (found): Field => ({
        text: found[0],
        position: { line: index + 1, column: found.index + 1 },
      })),
    );
  const entries = [];
  for (let i = 0; i < fields.length; i += 3) {
    const [{ text: name, position }, type, value] = fields.slice(i, i + 3) as [Field, Field?, Field?];
    if (!type || !value) {
      throw new MathBusError('syntax', `the entry for ${quote(name)} needs a type and a value`, { position });
    }
    entries.push({ name, type: type.text, value: parseValue(value, name, position), position });
  }
  return entries;
}

function parseValue({ text }: Field, name: string, position: Position): number {
  const found = /^(-?)(\d+|0x[\da-f]+)$/i.exec(text);
  if (found) return found[1] ? 0 - Number(found[2]) : Number(found[2]);
  const reason = `the entry for ${quote(name)} has ${quote(text)} where a decimal or 0x number belongs`;
  throw new MathBusError('syntax', reason, { position });
}
