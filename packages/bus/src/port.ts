import { MathBusError } from '@mathbus/core';
import { timeoutOf, TransportBus } from './bus.js';
import { Cancellation } from './cancellation.js';
import { fromFailure, messageOf, toFailure, type Failure } from './failure.js';
import { LocalTransport } from './local.js';
import { transferable } from './transport.js';
import type { Bus, BusOptions } from './types.js';

/** A `MessagePort`, a `Worker` of the browser or of Node, or a worker's own `self` or `parentPort`. */
export type Port = {
  // `never` admits every way of typing a transfer list, so a worker's `self` fits even where it is typed as a window.
  postMessage(message: unknown, transfer: never): void;
} & (
  | {
      addEventListener(type: string, listener: (event: unknown) => void): void;
      removeEventListener(type: string, listener: (event: unknown) => void): void;
      start?(): void;
    }
  | {
      on(type: string, listener: (value: unknown) => void): unknown;
      off(type: string, listener: (value: unknown) => void): unknown;
    }
);

/**
 * A bus that joins the two ends of a port; either may serve and request. Requests wait until the far end has
 * made its bus, so a worker should load its libraries first, and then make its bus and serve at once.
 */
export function portBus(port: Port, options: BusOptions = {}): Bus {
  timeoutOf(options);
  return new TransportBus(new PortTransport(port), options);
}

type Question = { id: number } & (
  { mathbus: 'request'; service: string; frame: Uint8Array } | { mathbus: 'list' }
);
type Answer = { id: number } & (
  | { mathbus: 'reply'; frame: Uint8Array }
  | { mathbus: 'names'; names: string[] }
  | { mathbus: 'error'; failure: Failure }
);
/** The key `mathbus` tells our messages from any others on the port. */
type Envelope =
  Question | Answer | { mathbus: 'cancel'; id: number } | { mathbus: 'hello' | 'welcome' | 'goodbye' };

class PortTransport extends LocalTransport {
  readonly #port: Port;
  readonly #unsubscribe: (() => void)[];
  readonly #asked = new Map<number, { resolve(value: unknown): void; reject(error: MathBusError): void }>();
  readonly #running = new Map<number, Cancellation>();
  /** A browser drops what is posted to a worker that is not listening yet, so questions wait for its greeting. */
  #held: Map<number, Question> | undefined = new Map();
  #gone: MathBusError | undefined;
  #lastId = 0;

  constructor(port: Port) {
    super();
    this.#port = port;
    this.#unsubscribe = [
      subscribe(port, 'message', (data) => this.#receive(Object(data) as Envelope)),
      subscribe(port, 'close', () => this.#lose('the port was closed')),
      subscribe(port, 'exit', () => this.#lose('the worker ended')),
      subscribe(port, 'error', (error) => {
        // A browser's worker outlives an uncaught error, unless that kept it from starting.
        const fatal = 'terminate' in port && (this.#held || !('addEventListener' in port));
        if (fatal) this.#lose(`the worker failed: ${messageOf(error)}`);
      }),
    ];
    if ('start' in port) port.start?.();
    this.#post({ mathbus: 'hello' });
  }

  override send(service: string, frame: Uint8Array, cancellation: Cancellation): Promise<Uint8Array> {
    if (this.responders.has(service)) return super.send(service, frame, cancellation);
    return this.#ask({ mathbus: 'request', id: ++this.#lastId, service, frame }, cancellation);
  }

  override async list(cancellation: Cancellation): Promise<string[]> {
    const names = await this.#ask<string[]>({ mathbus: 'list', id: ++this.#lastId }, cancellation);
    return [...this.responders.keys(), ...names];
  }

  override async close(): Promise<void> {
    this.#post({ mathbus: 'goodbye' });
    for (const unsubscribe of this.#unsubscribe) unsubscribe();
  }

  #ask<T>(question: Question, cancellation: Cancellation): Promise<T> {
    if (this.#gone) return Promise.reject(this.#gone);
    const { id } = question;
    return new Promise((resolve, reject) => {
      this.#asked.set(id, { resolve, reject });
      if (this.#held) this.#held.set(id, question);
      else this.#post(question);
      cancellation.onCancel(() => {
        if (this.#asked.delete(id) && !this.#held?.delete(id)) this.#post({ mathbus: 'cancel', id });
      });
    });
  }

  #receive(message: Envelope): void {
    switch (message.mathbus) {
      case 'hello':
      case 'welcome':
        return this.#greet(message.mathbus);
      case 'goodbye':
        return this.#lose('the far end closed its bus');
      case 'request':
        return this.#answer(message.id, message.service, message.frame);
      case 'list':
        return this.#post({ mathbus: 'names', id: message.id, names: [...this.responders.keys()] });
      case 'cancel':
        return this.#running
          .get(message.id)
          ?.cancel(new MathBusError('aborted', 'the caller stopped waiting'));
      case 'reply':
      case 'names':
      case 'error':
        return this.#settle(message);
    }
  }

  #greet(greeting: 'hello' | 'welcome'): void {
    if (greeting === 'hello') this.#post({ mathbus: 'welcome' });
    for (const question of this.#held?.values() ?? []) this.#post(question);
    this.#held = this.#gone = undefined;
  }

  #answer(id: number, service: string, request: Uint8Array): void {
    const cancellation = new Cancellation();
    const finish = (answer: Answer) => {
      this.#running.delete(id);
      this.#post(answer);
    };
    this.#running.set(id, cancellation);
    super.send(String(service), request, cancellation).then(
      (frame) => finish({ mathbus: 'reply', id, frame }),
      (error: unknown) => finish({ mathbus: 'error', id, failure: toFailure(error) }),
    );
  }

  #settle(answer: Answer): void {
    const asked = this.#asked.get(answer.id);
    this.#asked.delete(answer.id);
    if (answer.mathbus === 'error') asked?.reject(fromFailure(answer.failure));
    else asked?.resolve(answer.mathbus === 'reply' ? answer.frame : answer.names);
  }

  #lose(reason: string): void {
    const error = (this.#gone ??= new MathBusError('unavailable', reason));
    for (const { reject } of this.#asked.values()) reject(error);
    for (const cancellation of this.#running.values()) cancellation.cancel(error);
    this.#asked.clear();
    this.#held?.clear();
  }

  #post(message: Envelope): void {
    if (!('frame' in message)) return this.#port.postMessage(message, [] as never);
    const frame = transferable(message.frame);
    this.#port.postMessage({ ...message, frame }, [frame.buffer] as never);
  }
}

/** Listens in the port's own style, and gives the function that stops. */
function subscribe(port: Port, type: string, listener: (value: unknown) => void): () => void {
  if (!('addEventListener' in port)) {
    port.on(type, listener);
    return () => port.off(type, listener);
  }
  const onEvent = (event: unknown) =>
    listener(type === 'message' ? (event as { data: unknown }).data : event);
  port.addEventListener(type, onEvent);
  return () => port.removeEventListener(type, onEvent);
}
