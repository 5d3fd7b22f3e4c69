/**
 * The main thread of a worker's process, which watches the memory of the thread that runs requests.
 *
 * A thread alone would not do. Its `resourceLimits` count neither typed arrays nor WebAssembly, and one large
 * allocation past them makes V8 abort the whole process.
 */
import { Worker } from 'node:worker_threads';
import { toFailure } from '../failure.js';
import type { Order, Report, Setup } from './messages.js';

const MIB = 2 ** 20;
const SAMPLE_EVERY = 10;
/** Heap for the libraries, in MiB. The cap on the heap is there to make V8 collect garbage before it counts. */
const LIBRARY_HEAP = 128;

const setup = JSON.parse(process.argv[2]!) as Setup;
const allowance = (setup.memoryLimit ?? Infinity) * MIB;
const thread = new Worker(new URL('./thread.js', import.meta.url), {
  workerData: setup,
  stderr: true,
  resourceLimits:
    setup.memoryLimit === null ? {} : { maxOldGenerationSizeMb: setup.memoryLimit + LIBRARY_HEAP },
});

/** Resident bytes when the current order came. */
let before = 0;
/** Resident bytes that requests have left behind. */
let kept = 0;
let sampler: NodeJS.Timeout | undefined;

const growth = () => process.memoryUsage.rss() - before;
const die = () => process.kill(process.pid, 'SIGKILL');

function giveUp(report: Report): void {
  clearInterval(sampler);
  process.send!({ ...report, retire: true }, die);
}

process.on('message', (order: Order) => {
  if (order.type === 'run') {
    before = process.memoryUsage.rss();
    sampler = setInterval(() => growth() > allowance && giveUp({ type: 'out-of-memory' }), SAMPLE_EVERY);
  }
  thread.postMessage(order);
});

thread.on('message', (report: Report) => {
  if (sampler) {
    clearInterval(sampler);
    sampler = undefined;
    const grown = growth();
    if (grown > allowance) return giveUp({ type: 'out-of-memory' });
    kept += grown;
  }
  process.send!(kept > allowance ? { ...report, retire: true } : report, (error) => error && die());
});
thread.on('error', (error: NodeJS.ErrnoException | null) => {
  const full = error?.code === 'ERR_WORKER_OUT_OF_MEMORY';
  giveUp(full ? { type: 'out-of-memory' } : { type: 'error', failure: toFailure(error) });
});
thread.on('exit', () => giveUp({ type: 'error', failure: toFailure('it ended its thread') }));

// Standard error is kept for V8's last words. Standard output leads to the pool's standard error.
thread.stderr.pipe(process.stdout);
process.on('disconnect', die);
// Ctrl-C and service managers signal the whole group, while the pool still has requests to finish.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => {});
