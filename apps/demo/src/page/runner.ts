/** Runs one job at a time on a set of workers, and shows its progress with a way to cancel it. */
import { MathBusError, type Node } from '@mathbus/core';
import type { ServiceName, Station } from '../stations.js';
import { button, element } from './dom.js';
import { Switchboard, type Passage } from './switchboard.js';

/** What a job may do. Once the job is cancelled or replaced, each of these throws `Superseded`. */
export interface Job {
  ask(service: ServiceName, term: Node): Promise<Node>;
  /** Like `ask`, but gives the service's refusal instead of throwing it. */
  attempt(service: ServiceName, term: Node): Promise<Node | MathBusError>;
  /** Waits for a library that the page itself loads. */
  load<T>(name: string, loading: Promise<T>): Promise<T>;
}

class Superseded extends Error {}

/** A worker that failed to start never answers, so the next job needs new ones. */
const isWorkerLost = (error: unknown): boolean =>
  error instanceof MathBusError && error.code === 'unavailable';

export interface RunnerEvents {
  onFailure(error: unknown): void;
  onPassage?(passage: Passage): void;
  /** The workers were ended in the middle of a job. */
  onEnded?(): void;
}

/** How long a job that was replaced may keep its workers. Ending them means loading their libraries again. */
const GRACE = 2000;

export class Runner {
  readonly #label = element('span', { role: 'status' });
  readonly #bar = element('progress', { 'aria-label': 'Progress' });
  readonly #button = button({ class: 'plain' }, () => (this.#running ? this.#cancel() : this.#again()));
  readonly element = element(
    'div',
    { class: 'status', 'data-state': 'idle' },
    this.#label,
    this.#bar,
    this.#button,
  );

  readonly #stations: readonly Station[];
  readonly #events: RunnerEvents;
  readonly #loading = new Map<string, number | undefined>();
  #board: Switchboard | undefined;
  #latest: { work: (job: Job) => Promise<void>; cancelled?: true } | undefined;
  #running = false;
  #watchdog: number | undefined;
  #abandon: (() => void) | undefined;

  constructor(stations: readonly Station[], events: RunnerEvents) {
    this.#stations = stations;
    this.#events = events;
  }

  /** Runs `work` in place of whatever is running or waiting. */
  run(work: (job: Job) => Promise<void>): void {
    this.#latest = { work };
    if (this.#running) this.#watch();
    else void this.#drain();
  }

  async #drain(): Promise<void> {
    this.#running = true;
    for (let entry; entry !== this.#latest && !this.#latest!.cancelled;) {
      const current = (entry = this.#latest!);
      this.#show();
      await current.work(this.#job(() => current === this.#latest && !current.cancelled)).catch((error) => {
        if (isWorkerLost(error)) this.#endWorkers();
        if (!(error instanceof Superseded)) this.#events.onFailure(error);
      });
      clearTimeout(this.#watchdog);
      this.#watchdog = undefined;
    }
    this.#running = false;
    this.#show();
  }

  #job(isWanted: () => boolean): Job {
    const check = (): void => {
      if (!isWanted()) throw new Superseded();
    };
    const ask: Job['ask'] = async (service, term) => {
      check();
      return this.#switchboard().request(service, term).finally(check);
    };
    return {
      ask,
      attempt: (service, term) =>
        ask(service, term).catch((error: unknown) => {
          if (error instanceof MathBusError && !isWorkerLost(error)) return error;
          throw error;
        }),
      load: (name, loading) => {
        this.#progress(name, false);
        // An import cannot be stopped, but a cancelled job need not wait for it.
        const ended = new Promise<never>((_, reject) => (this.#abandon = () => reject(new Superseded())));
        return Promise.race([loading, ended])
          .finally(() => this.#progress(name, true))
          .finally(check);
      },
    };
  }

  #switchboard(): Switchboard {
    return (this.#board ??= new Switchboard(this.#stations, {
      onPassage: this.#events.onPassage,
      onProgress: (report) =>
        this.#progress(report.text('name'), report.flag('done'), report.all.get('fraction')?.floatValue()),
    }));
  }

  #progress(name: string, done: boolean, fraction?: number): void {
    if (done) this.#loading.delete(name);
    else this.#loading.set(name, fraction);
    this.#show();
  }

  #watch(): void {
    this.#watchdog ??= window.setTimeout(() => {
      this.#watchdog = undefined;
      if (this.#loading.size > 0) this.#watch();
      else this.#endWorkers();
    }, GRACE);
  }

  /** A worker that is computing cannot hear a signal, so the only sure way to stop it is to end it. */
  #endWorkers(): void {
    this.#board?.end();
    this.#board = undefined;
    this.#loading.clear();
    this.#events.onEnded?.();
  }

  #cancel(): void {
    this.#latest!.cancelled = true;
    this.#abandon?.();
    this.#endWorkers();
  }

  #again(): void {
    this.run(this.#latest!.work);
  }

  #show(): void {
    const [name, fraction] = [...this.#loading].at(-1) ?? [];
    const state = this.#running ? 'busy' : this.#latest?.cancelled ? 'cancelled' : 'idle';
    const label = { busy: name ? `Loading ${name}` : 'Working', cancelled: 'Cancelled', idle: '' }[state];
    this.element.dataset.state = state;
    if (this.#label.textContent !== label) this.#label.textContent = label;
    this.#button.textContent = this.#running ? 'Cancel' : 'Run again';
    if (fraction === undefined) this.#bar.removeAttribute('value');
    else this.#bar.value = fraction;
  }
}
