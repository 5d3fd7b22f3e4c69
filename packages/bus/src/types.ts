import type { Limits, MathBusError, Node } from '@mathbus/core';

/** A function from term to term. `signal` aborts when the caller stops waiting. */
export type Handler = (term: Node, context: { readonly signal: AbortSignal }) => Node | Promise<Node>;

/** Named functions from term to term, wherever they run. */
export interface Bus {
  /** Offers a service. Given another bus, it passes requests on to that one without decoding them. */
  serve(service: string, handler: Handler | Bus): Promise<Service>;
  /** The service's answer. Every failure, on either side, is a `MathBusError`. */
  request(service: string, term: Node, options?: RequestOptions): Promise<Node>;
  /** The names that can be requested now, sorted. */
  services(): Promise<string[]>;
  /** Stops each service of this bus, fails the requests that it still waits for, and lets go of the transport. */
  close(): Promise<void>;
}

/** A service on offer. */
export interface Service {
  /** Takes no more requests, and waits for those in hand, for at most the bus's `timeout`. */
  stop(): Promise<void>;
}

/** What one request accepts. */
export interface RequestOptions {
  /** Milliseconds to wait for the answer, or Infinity. Default: the bus's `timeout`. */
  timeout?: number | undefined;
  /** Gives the request up, with the code `aborted`. */
  signal?: AbortSignal | undefined;
}

/** What every bus accepts. The limits apply to each term that it decodes. */
export interface BusOptions extends Limits {
  /** Milliseconds to wait for an answer, or Infinity. Default 30,000. */
  timeout?: number | undefined;
  /** Called for each request that this bus makes or serves, and again for its outcome. */
  onMessage?: ((message: Message) => void) | undefined;
}

/** A request or its outcome, as `onMessage` sees it. */
export interface Message {
  readonly kind: 'request' | 'reply' | 'error';
  readonly direction: 'sent' | 'received';
  readonly service: string;
  /** The same for a request and its outcome. */
  readonly id: number;
  /** A copy of the term's bytes, for `decode`. Empty for an error. */
  readonly frame: Uint8Array;
  /** Milliseconds since the request. */
  readonly elapsed: number;
  readonly error?: MathBusError;
}
