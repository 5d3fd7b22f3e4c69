import type { RegistryEntry } from '../registry/file.js';

/** One name of the registry, as a template needs it. */
export interface Row {
  readonly name: string;
  /** The name as a legal and distinct identifier of the target language. */
  readonly constant: string;
  /** The number in hexadecimal, without a prefix. */
  readonly hex: string;
  readonly subTypes: number | undefined;
}

/** A target language. */
export interface Template {
  /** The nearest legal identifier to a name. Clashes are settled by the caller. */
  identifier(name: string): string;
  source(rows: readonly Row[]): string;
}

export const NOTICE = 'Generated from a MathBus registry. Do not edit.';

/** The names in order of number. Where two want one identifier, the one registered later has its number added. */
export function tabulate(entries: readonly RegistryEntry[], template: Template): Row[] {
  const subTypes = new Map(
    entries.flatMap((e) => (e.type === 'SubTypes' ? [[e.name, e.value] as const] : [])),
  );
  const names = entries.filter(({ type }) => type === 'StringId');
  const taken = new Set<string>();
  const rows = names.map(({ name, value }) => {
    let constant = template.identifier(name);
    while (taken.has(constant)) constant = template.identifier(`${constant}_${value}`);
    taken.add(constant);
    return { name, constant, hex: value.toString(16).toUpperCase(), subTypes: subTypes.get(name) };
  });
  return rows.sort((a, b) => parseInt(a.hex, 16) - parseInt(b.hex, 16));
}

/** An identifier of ASCII letters, digits and underscores that starts with a letter and is not reserved. */
export function plainIdentifier(name: string, reserved: string): string {
  const plain = name.replace(/[^A-Za-z\d]+/g, '_').replace(/^(?![A-Za-z])_?/, 'X_');
  return reserved.split(/\s+/).includes(plain) ? `${plain}_` : plain;
}

/** A double-quoted literal of ASCII. `escape` spells every character but the plainly harmless ones. */
export function literal(name: string, escape: (character: string) => string): string {
  return `"${name.replace(/[^\w .+-]/gu, escape)}"`;
}

/** A character as `\uXXXX` escapes. */
export function unitEscapes(character: string): string {
  return character.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** A character as its UTF-8 bytes, each a backslash and three digits. */
export function byteEscapes(character: string, radix: 8 | 10): string {
  return Array.from(
    new TextEncoder().encode(character),
    (b) => `\\${b.toString(radix).padStart(3, '0')}`,
  ).join('');
}

export function lines(rows: readonly Row[], line: (row: Row) => string): string {
  return rows.map(line).join('\n');
}

export function labelsAmong(rows: readonly Row[]): Row[] {
  return rows.filter(({ subTypes }) => subTypes !== undefined);
}
