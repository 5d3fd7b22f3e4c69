import { MathBusError } from '@mathbus/core';
import type { Cancellation } from '../cancellation.js';
import { closedError } from '../failure.js';
import { LocalTransport } from '../local.js';
import type { PoolWorker } from './worker.js';

interface Job {
  readonly service: string;
  readonly frame: Uint8Array;
  readonly cancellation: Cancellation;
  resolve(frame: Uint8Array): void;
  reject(error: unknown): void;
}

/** A bounded queue before a bounded number of workers, which start when there is work for them. */
export class Pool extends LocalTransport {
  readonly #workers = new Set<PoolWorker>();
  readonly #busy = new Set<PoolWorker>();
  readonly #queue = new Set<Job>();
  #names: string[] = [];

  constructor(
    private readonly spawn: () => PoolWorker,
    private readonly size: number,
    private readonly maxQueue: number,
  ) {
    super();
  }

  /** Starts the first worker, to learn the names of the services. */
  async open(): Promise<void> {
    try {
      this.#names = await this.#hire().names;
    } catch (error) {
      await this.close();
      throw error;
    }
  }

  override send(service: string, frame: Uint8Array, cancellation: Cancellation): Promise<Uint8Array> {
    if (!this.#names.includes(service)) return super.send(service, frame, cancellation);
    return new Promise((resolve, reject) => {
      if (this.#busy.size >= this.size && this.#queue.size >= this.maxQueue) {
        const reason = `${service} is busy: its queue of ${this.maxQueue} is full; try again later`;
        return reject(new MathBusError('busy', reason));
      }
      const job = { service, frame, cancellation, resolve, reject };
      this.#queue.add(job);
      cancellation.onCancel(() => this.#queue.delete(job));
      this.#dispatch();
    });
  }

  override async list(): Promise<string[]> {
    return [...this.#names, ...this.responders.keys()];
  }

  override async close(): Promise<void> {
    for (const worker of this.#workers) worker.end(closedError());
    await Promise.all(Array.from(this.#workers, (worker) => worker.exited));
  }

  #dispatch(): void {
    for (const job of this.#queue) {
      if (this.#busy.size >= this.size) return;
      this.#queue.delete(job);
      this.#run(job).then(job.resolve, job.reject);
    }
  }

  async #run({ service, frame, cancellation }: Job): Promise<Uint8Array> {
    const idle = [...this.#workers].filter((worker) => !worker.ended && !this.#busy.has(worker));
    const worker = idle.find((each) => each.loaded.has(service)) ?? idle[0] ?? this.#hire();
    this.#busy.add(worker);
    try {
      return await worker.run(service, frame, cancellation);
    } finally {
      this.#busy.delete(worker);
      this.#dispatch();
    }
  }

  #hire(): PoolWorker {
    const worker = this.spawn();
    this.#workers.add(worker);
    worker.names.catch((error: MathBusError) => worker.end(error));
    void worker.exited.then(() => this.#workers.delete(worker));
    return worker;
  }
}
