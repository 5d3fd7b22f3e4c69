import { MBS } from '@mathbus/core';
import type { Domain } from './table.js';

const BLOCKS: Partial<Record<number, Domain>> = {
  0x11: 'algebra',
  0x12: 'geometry',
  0x13: 'logic',
  0x14: 'drawing',
};

/** The domain whose block of the registry has this label. Undefined for a label that is not built in. */
export function domainOfLabel(name: string): Domain | undefined {
  return Object.hasOwn(MBS, name) ? (BLOCKS[MBS[name as keyof typeof MBS] >> 12] ?? 'core') : undefined;
}
