import { MathBusError } from '@mathbus/core';
import { importPeer } from '@mathbus/core/adapter';
import type * as Nats from 'nats';
import { timeoutOf, TransportBus } from '../bus.js';
import { amount, count } from '../settings.js';
import type { Transport } from '../transport.js';
import type { Bus } from '../types.js';
import { Caller } from './caller.js';
import { connect, connectionError } from './connect.js';
import { confirmed, Endpoint } from './endpoint.js';
import { CALL, GROUP } from './protocol.js';
import type { NatsOptions } from './types.js';

export type { NatsOptions };

/** A bus across machines, through the NATS server at `url`. All that serve one name share its requests. */
export async function natsBus(url: string, options: NatsOptions = {}): Promise<Bus> {
  timeoutOf(options);
  const retries = count('retries', options.retries ?? 4, 0);
  const retryAfter = amount('retryAfter', options.retryAfter ?? 2000);
  const nats = await importPeer('nats', () => import('nats'));
  const connection = await connect(nats, url, options);
  const caller = new Caller(connection, nats.createInbox(), { retries, retryAfter });
  void watch(nats, connection, caller, options);
  const transport: Transport = {
    send: (service, frame, cancellation) => caller.send(service, frame, cancellation),
    async listen(service, responder) {
      if (connection.isClosed()) throw lostConnection();
      return new Endpoint(connection, service, responder).start();
    },
    list: () => discover(nats, connection),
    async close() {
      await confirmed(connection.flush());
      await connection.close();
    },
  };
  return new TransportBus(transport, options);
}

async function watch(
  nats: typeof Nats,
  connection: Nats.NatsConnection,
  caller: Caller,
  { onStatus }: NatsOptions,
): Promise<void> {
  const server = connection.getServer();
  void connection.closed().then((cause) => {
    if (!cause) return;
    const error = connectionError(cause, server, true);
    caller.fail(error);
    onStatus?.('failed', error);
  });
  for await (const { type, permissionContext } of connection.status()) {
    if (type === nats.Events.Disconnect) {
      caller.disconnected();
      onStatus?.('disconnected');
    } else if (type === nats.Events.Reconnect) {
      caller.reconnected();
      onStatus?.('reconnected');
    } else if (permissionContext?.operation === 'publish') caller.denied(permissionContext.subject);
  }
}

/** Asks every worker what it serves, and listens until they have been quiet for a moment. */
async function discover(nats: typeof Nats, connection: Nats.NatsConnection): Promise<string[]> {
  const names: string[] = [];
  try {
    await connection.rtt();
    const client = connection.services.client({ strategy: nats.RequestStrategy.JitterTimer, maxWait: 5000 });
    for await (const { endpoints } of await client.info(GROUP)) {
      for (const { subject } of endpoints)
        if (subject.startsWith(CALL)) names.push(subject.slice(CALL.length));
    }
  } catch (error) {
    const { code } = error as Partial<Nats.NatsError>;
    if (code === nats.ErrorCode.PermissionsViolation) {
      throw new MathBusError('unauthorized', `this NATS user may not publish to $SRV.INFO.${GROUP}`);
    }
    if (code !== nats.ErrorCode.NoResponders) throw lostConnection();
  }
  return names;
}

function lostConnection(): MathBusError {
  return new MathBusError('unavailable', 'the connection to the NATS server is lost');
}
