import { decode, encode, MathBusError, type Node } from '@mathbus/core';
import { quote } from '@mathbus/core/adapter';
import { Cancellation } from './cancellation.js';
import { closedError } from './failure.js';
import { responderFor } from './handler.js';
import { after, amount, checkServiceName } from './settings.js';
import type { Responder, Transport } from './transport.js';
import type { Bus, BusOptions, Handler, Message, RequestOptions, Service } from './types.js';

/** The `timeout` of a bus. Transports that cost something to open check it first. */
export function timeoutOf(options: BusOptions): number {
  return amount('timeout', options.timeout ?? 30_000);
}

/** All that is the same on every transport. */
export class TransportBus implements Bus {
  readonly #transport: Transport;
  readonly #options: BusOptions;
  readonly #timeout: number;
  readonly #served = new Map<string, Promise<Service>>();
  readonly #waiting = new Set<Cancellation>();
  #lastId = 0;
  #closing: Promise<void> | undefined;
  #closed = false;

  constructor(transport: Transport, options: BusOptions) {
    this.#transport = transport;
    this.#options = options;
    this.#timeout = timeoutOf(options);
  }

  async request(service: string, term: Node, options: RequestOptions = {}): Promise<Node> {
    checkServiceName(service);
    const frame = encode(term);
    const send = (cancellation: Cancellation) => this.#send(service, frame, cancellation);
    return decode(await this.#waitFor(service, options, send), this.#options);
  }

  async services(): Promise<string[]> {
    const list = (cancellation: Cancellation) => cancellation.race(this.#transport.list(cancellation));
    return [...new Set(await this.#waitFor('the bus', {}, list))].sort();
  }

  async serve(service: string, handler: Handler | Bus): Promise<Service> {
    checkServiceName(service);
    if (this.#closing) throw closedError();
    if (this.#served.has(service))
      throw new MathBusError('usage', `this bus already serves ${quote(service)}`);
    const started = this.#listen(service, this.#responder(service, handler));
    this.#served.set(service, started);
    started.catch(() => this.#served.delete(service));
    return started;
  }

  close(): Promise<void> {
    return (this.#closing ??= this.#close());
  }

  async #close(): Promise<void> {
    // Handlers may make requests of their own, so those are allowed until the last one has answered.
    await Promise.allSettled(Array.from(this.#served.values(), async (service) => (await service).stop()));
    this.#closed = true;
    for (const cancellation of this.#waiting) cancellation.cancel(closedError());
    await this.#transport.close();
  }

  #responder(service: string, handler: Handler | Bus): Responder {
    if (typeof handler === 'function') return responderFor(handler, this.#options);
    if (!(handler instanceof TransportBus) || handler === this) {
      throw new MathBusError('usage', 'serve needs a function, or another bus');
    }
    return (frame, outer) =>
      handler.#waitFor(service, {}, (inner) => {
        outer.onCancel((reason) => inner.cancel(reason));
        return handler.#send(service, frame, inner);
      });
  }

  async #listen(service: string, responder: Responder): Promise<Service> {
    const running = new Map<Promise<Uint8Array>, Cancellation>();
    const unlisten = await this.#transport.listen(service, (frame, cancellation) => {
      const work = () => cancellation.race(responder(frame, cancellation));
      const reply = this.#observe('received', service, frame, work);
      const forget = () => running.delete(reply);
      running.set(reply, cancellation);
      reply.then(forget, forget);
      return reply;
    });
    const drain = async () => {
      await unlisten();
      const timer = after(this.#timeout, () => {
        const reason = new MathBusError('unavailable', `${service} stopped before it could answer`);
        for (const cancellation of running.values()) cancellation.cancel(reason);
      });
      await Promise.allSettled(running.keys());
      clearTimeout(timer);
      this.#served.delete(service);
    };
    let stopped: Promise<void> | undefined;
    return { stop: () => (stopped ??= drain()) };
  }

  #send(service: string, frame: Uint8Array, cancellation: Cancellation): Promise<Uint8Array> {
    const work = () => cancellation.race(this.#transport.send(service, frame, cancellation));
    return this.#observe('sent', service, frame, work);
  }

  /** Runs `work`, and cancels it on a timeout, an abort or the closing of the bus. */
  async #waitFor<T>(
    whom: string,
    { timeout = this.#timeout, signal }: RequestOptions,
    work: (cancellation: Cancellation) => Promise<T>,
  ): Promise<T> {
    if (this.#closed) throw closedError();
    if (signal?.aborted) throw abortedError(signal);
    const cancellation = new Cancellation();
    const timer = after(amount('timeout', timeout), () =>
      cancellation.cancel(new MathBusError('timeout', `${whom} did not answer within ${timeout} ms`)),
    );
    const unfollow = signal && follow(signal, cancellation);
    this.#waiting.add(cancellation);
    try {
      return await work(cancellation);
    } finally {
      clearTimeout(timer);
      unfollow?.();
      this.#waiting.delete(cancellation);
    }
  }

  #observe(
    direction: Message['direction'],
    service: string,
    frame: Uint8Array,
    work: () => Promise<Uint8Array>,
  ): Promise<Uint8Array> {
    const { onMessage } = this.#options;
    if (!onMessage) return work();
    const id = ++this.#lastId;
    const back = direction === 'sent' ? 'received' : 'sent';
    const observed = async () => {
      onMessage({ kind: 'request', direction, service, id, frame: new Uint8Array(frame), elapsed: 0 });
      const start = performance.now();
      const outcome = () => ({ direction: back, service, id, elapsed: performance.now() - start }) as const;
      const reply = await work().catch((error: MathBusError) => {
        onMessage({ kind: 'error', ...outcome(), frame: new Uint8Array(), error });
        throw error;
      });
      onMessage({ kind: 'reply', ...outcome(), frame: new Uint8Array(reply) });
      return reply;
    };
    return observed();
  }
}

// One listener for each signal, however many requests share it: Node warns of a leak from the eleventh on.
const followers = new WeakMap<AbortSignal, Set<Cancellation>>();

/** Cancels when the signal aborts, until the result is called. */
function follow(signal: AbortSignal, cancellation: Cancellation): () => void {
  const cancellations = followers.get(signal) ?? new Set();
  if (!followers.has(signal)) {
    followers.set(signal, cancellations);
    signal.addEventListener('abort', () =>
      cancellations.forEach((each) => each.cancel(abortedError(signal))),
    );
  }
  cancellations.add(cancellation);
  return () => cancellations.delete(cancellation);
}

function abortedError(signal: AbortSignal): MathBusError {
  return new MathBusError('aborted', 'the request was aborted', { cause: signal.reason });
}
