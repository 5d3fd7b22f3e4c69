/** Starts workers and joins their buses. The page passes frames between them without decoding any. */
import { createBus, portBus, type Bus, type Message } from '@mathbus/bus';
import { Node } from '@mathbus/core';
import { Fields } from '../records.js';
import { PROGRESS, SERVICES, type ServiceName, type Station } from '../stations.js';

/** A message, with the two ends that it went between. */
export interface Passage extends Message {
  readonly from: string;
  readonly to: string;
}

export interface Observer {
  onProgress(report: Fields): void;
  onPassage?: ((passage: Passage) => void) | undefined;
}

export class Switchboard {
  readonly #workers: Worker[] = [];
  readonly #ended = new AbortController();
  readonly #observer: Observer;
  readonly #page: Bus;
  readonly #ready: Promise<unknown>;

  constructor(stations: readonly Station[], observer: Observer) {
    this.#observer = observer;
    this.#page = createBus(this.#options('page', 'sent'));
    const buses = new Map(stations.map((station) => [station, this.#start(station)]));
    const offers = [...buses].flatMap(([station, target]) =>
      [this.#page, ...buses.values()]
        .filter((bus) => bus !== target)
        .flatMap((bus) => SERVICES[station].map((name) => bus.serve(`${station}.${name}`, target))),
    );
    this.#ready = Promise.all(offers);
  }

  async request(service: ServiceName, term: Node): Promise<Node> {
    await this.#ready;
    return this.#page.request(service, term, { signal: this.#ended.signal });
  }

  /** Ends the workers, whatever they are doing, and fails the open requests. */
  end(): void {
    this.#ended.abort();
    for (const worker of this.#workers) worker.terminate();
  }

  #start(station: Station): Bus {
    const worker = new Worker(new URL('../workers/main.ts', import.meta.url), {
      type: 'module',
      name: station,
    });
    this.#workers.push(worker);
    const bus = portBus(worker, this.#options(station, 'received'));
    void bus.serve(PROGRESS, (report) => {
      if (!this.#ended.signal.aborted) this.#observer.onProgress(new Fields(report));
      return Node.of('Null');
    });
    return bus;
  }

  /** A relayed request shows on two buses. It is reported by its caller's, where requests go in `direction`. */
  #options(caller: string, direction: Message['direction']): Parameters<typeof createBus>[0] {
    const { onPassage } = this.#observer;
    const onMessage = (message: Message): void => {
      const isRequest = message.kind === 'request';
      if (isRequest !== (message.direction === direction)) return;
      if (message.service === PROGRESS || this.#ended.signal.aborted) return;
      const server = message.service.split('.')[0]!;
      onPassage?.({ ...message, from: isRequest ? caller : server, to: isRequest ? server : caller });
    };
    return { timeout: Infinity, onMessage: onPassage && onMessage };
  }
}
