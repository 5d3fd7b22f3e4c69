/** What passes between the pool, a worker's process and its thread. A worker has one order at a time. */
import type { Failure } from '../failure.js';

/** The argument of a worker's process, as JSON. */
export interface Setup {
  readonly module: string;
  /** In MiB; null for none. */
  readonly memoryLimit: number | null;
  /** `Limits`, with each number as text, since JSON has no Infinity. */
  readonly limits: Record<string, string>;
}

export type Order =
  | { readonly type: 'load'; readonly service: string }
  | { readonly type: 'run'; readonly service: string; readonly frame: Uint8Array }
  | { readonly type: 'cancel' };

export type Report = { readonly retire?: boolean } & (
  | { readonly type: 'ready'; readonly names: string[] }
  | { readonly type: 'loaded' }
  | { readonly type: 'reply'; readonly frame: Uint8Array }
  | { readonly type: 'error'; readonly failure: Failure }
  | { readonly type: 'out-of-memory' }
);
