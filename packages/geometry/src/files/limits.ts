import type { Limits } from '@mathbus/core';
import { limitError, limitOf, positionAt } from '@mathbus/core/adapter';
import type { Scanner } from './scanner.js';

/** Vertices and faces make no nodes, but groups and named properties do. */
export function checkRecords(nodes: number, scanner: Scanner, limits: Limits | undefined): void {
  if (nodes <= limitOf(limits, 'maxNodes')) return;
  throw limitError(limits, 'maxNodes', { position: positionAt(scanner.text, scanner.start) });
}
