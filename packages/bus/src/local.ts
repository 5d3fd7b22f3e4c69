import { TransportBus } from './bus.js';
import type { Cancellation } from './cancellation.js';
import { unknownService } from './failure.js';
import type { Responder, Transport } from './transport.js';
import type { Bus, BusOptions } from './types.js';

/** A bus within one thread. Terms are copied as on any other, so neither side can change the other's. */
export function createBus(options: BusOptions = {}): Bus {
  return new TransportBus(new LocalTransport(), options);
}

/** Services in this thread. Transports that add a far side extend it. */
export class LocalTransport implements Transport {
  protected readonly responders = new Map<string, Responder>();

  send(service: string, frame: Uint8Array, cancellation: Cancellation): Promise<Uint8Array> {
    return this.responders.get(service)?.(frame, cancellation) ?? Promise.reject(unknownService(service));
  }

  async listen(service: string, responder: Responder): Promise<() => Promise<void>> {
    this.responders.set(service, responder);
    return async () => void this.responders.delete(service);
  }

  async list(_cancellation: Cancellation): Promise<string[]> {
    return [...this.responders.keys()];
  }

  async close(): Promise<void> {}
}
