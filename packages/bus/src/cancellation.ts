import type { MathBusError } from '@mathbus/core';

/** Tells whoever works on a request that nobody waits for it. An AbortSignal is dear, so one is made on demand. */
export class Cancellation {
  reason: MathBusError | undefined;
  #listeners: ((reason: MathBusError) => void)[] = [];
  #signal: AbortSignal | undefined;

  get signal(): AbortSignal {
    if (!this.#signal) {
      const controller = new AbortController();
      this.#signal = controller.signal;
      this.onCancel((reason) => controller.abort(reason));
    }
    return this.#signal;
  }

  onCancel(listener: (reason: MathBusError) => void): void {
    if (this.reason) listener(this.reason);
    else this.#listeners.push(listener);
  }

  cancel(reason: MathBusError): void {
    if (this.reason) return;
    this.reason = reason;
    for (const listener of this.#listeners.splice(0)) listener(reason);
  }

  /** The outcome of `work`, unless the request is cancelled first. */
  race<T>(work: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      this.onCancel(reject);
      work.then(resolve, reject);
    });
  }
}
