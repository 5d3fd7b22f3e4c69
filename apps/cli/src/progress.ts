/** One line of progress on a terminal. Work that ends quickly shows none. */
import { isatty } from 'node:tty';
import { escapeControls } from '@mathbus/core/adapter';

const QUIET_MS = 700;
const INTERVAL_MS = 100;

let nextUpdate = performance.now() + QUIET_MS;
let shown = false;

const enabled = isatty(2);

/** Shows what is going on. `now` is for a step that will be long and cannot report as it goes. */
export function showProgress(describe: () => string, now = false): void {
  if (!enabled || (!now && performance.now() < nextUpdate)) return;
  nextUpdate = performance.now() + INTERVAL_MS;
  shown = true;
  process.stderr.write(`\r\x1b[K${escapeControls(describe()).slice(0, (process.stderr.columns || 80) - 1)}`);
}

export function clearProgress(): void {
  if (shown) process.stderr.write('\r\x1b[K');
  shown = false;
}
