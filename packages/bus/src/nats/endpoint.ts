import { MathBusError } from '@mathbus/core';
import type * as Nats from 'nats';
import { Cancellation } from '../cancellation.js';
import { toFailure } from '../failure.js';
import { after } from '../settings.js';
import type { Responder } from '../transport.js';
import { CALL, CANCEL, GROUP, HEARTBEAT, payloadError, WORKING } from './protocol.js';

/** Room for the headers of an error, which count towards `max_payload`. */
const HEADER_SIZE = 100;
const PATIENCE = 5000;

/** The serving half, for one name. */
export class Endpoint {
  /** By reply subject. */
  readonly #running = new Map<string, Cancellation>();
  #heartbeat: ReturnType<typeof setInterval> | undefined;
  #stopped = false;
  #cancels: Nats.Subscription | undefined;

  constructor(
    private readonly connection: Nats.NatsConnection,
    private readonly name: string,
    private readonly responder: Responder,
  ) {}

  /** Joins the queue group, and gives the function that leaves it. */
  async start(): Promise<() => Promise<void>> {
    const { connection, name } = this;
    const service = await connection.services.add({ name: GROUP, version: '1.0.0', queue: GROUP });
    service.addEndpoint(name.replaceAll('.', '_'), {
      subject: CALL + name,
      handler: (error, message) => error ?? this.#answer(message),
    });
    this.#cancels = connection.subscribe(CANCEL + name, {
      callback: (error, message) => {
        if (error) return;
        this.#running
          .get(message.string())
          ?.cancel(new MathBusError('aborted', 'the caller stopped waiting'));
      },
    });
    const stop = async () => {
      await confirmed(service.stop());
      this.#stopped = true;
      if (this.#running.size === 0) this.#rest();
    };
    await confirmed(connection.flush());
    if (!service.isStopped) return stop;
    await stop();
    throw new MathBusError('unauthorized', `this NATS user may not subscribe to ${CALL}${name} and $SRV.>`);
  }

  #answer(message: Nats.ServiceMsg): void {
    const { reply } = message;
    // A retry of a request that is still in hand needs no second answer.
    if (!reply || this.#running.has(reply)) return;
    const cancellation = new Cancellation();
    this.#running.set(reply, cancellation);
    this.#heartbeat ??= setInterval(() => this.#beat(), HEARTBEAT);
    const finish = (frame?: Uint8Array, error?: unknown) => {
      this.#running.delete(reply);
      if (!this.connection.isClosed() && cancellation.reason?.code !== 'aborted') {
        this.#respond(message, frame, error);
      }
      if (this.#stopped && this.#running.size === 0) this.#rest();
    };
    this.responder(message.data, cancellation).then(finish, (error: unknown) => finish(undefined, error));
  }

  #respond(message: Nats.ServiceMsg, frame: Uint8Array | undefined, error: unknown): void {
    // The limit is unknown while reconnecting, when nothing would arrive anyway. The caller will ask again.
    const limit = this.connection.info?.max_payload;
    if (limit === undefined) return;
    if (frame && frame.length <= limit) return void message.respond(frame);
    const failure = toFailure(frame ? payloadError('answer', frame.length, limit) : error);
    const body = [failure, { code: failure.code, reason: failure.reason.slice(0, 200) }]
      .map((each) => new TextEncoder().encode(JSON.stringify(each)))
      .find((bytes) => bytes.length + HEADER_SIZE <= limit);
    if (limit >= HEADER_SIZE)
      message.respondError(500, failure.code.replace(/[^\w-]/g, '').slice(0, 30), body);
  }

  #beat(): void {
    if (this.#running.size === 0 || this.connection.isClosed()) return this.#rest();
    for (const reply of this.#running.keys()) this.connection.publish(reply + WORKING);
  }

  #rest(): void {
    clearInterval(this.#heartbeat);
    this.#heartbeat = undefined;
    if (this.#stopped && !this.connection.isClosed()) this.#cancels?.unsubscribe();
  }
}

/** Waits for a round trip to the server, but gives up on one that is down or silent. */
export function confirmed(roundTrip: Promise<unknown>): Promise<void> {
  return new Promise((resolve) => {
    const timer = after(PATIENCE, resolve);
    const done = () => {
      clearTimeout(timer);
      resolve();
    };
    roundTrip.then(done, done);
  });
}
