import type { Bus } from '@mathbus/bus';
import { Node } from '@mathbus/core';
import { record } from '../records.js';
import { PROGRESS, type SERVICES, type ServiceName, type Station } from '../stations.js';

/** The handlers that a station must have. */
export type Services<S extends Station> = Record<
  (typeof SERVICES)[S][number],
  (term: Node) => Node | Promise<Node>
>;

/** A worker's line to the other workers and to the page. */
export class Line {
  readonly #bus: Bus;

  constructor(bus: Bus) {
    this.#bus = bus;
  }

  ask(service: ServiceName, term: Node): Promise<Node> {
    return this.#bus.request(service, term);
  }

  /** A library that loads on first use, while the page shows progress. A load that fails is tried again. */
  library<T>(name: string, load: (report: (fraction: number) => void) => Promise<T>): () => Promise<T> {
    const tell = (fields: { fraction?: Node; done?: true }): Promise<unknown> =>
      this.#bus.request(PROGRESS, record({ name, ...fields }));
    let loading: Promise<T> | undefined;
    const start = async (): Promise<T> => {
      try {
        await tell({});
        return await load((fraction) => void tell({ fraction: Node.float(fraction) }));
      } catch (error) {
        loading = undefined;
        throw error;
      } finally {
        await tell({ done: true });
      }
    };
    return () => (loading ??= start());
  }
}
