/** What every transport must do. The unit tests run it in process and on a port, and the conformance run on NATS. */
import assert from 'node:assert/strict';
import { decode, encode, MathBusError, Node, parsePrefix } from '@mathbus/core';
import type { Bus, BusOptions, Handler, Message } from '../types.js';

/** Opens two buses that reach each other, which may be one and the same. */
export type Connect = (options: BusOptions) => Promise<[client: Bus, server: Bus]>;

interface Ends {
  readonly client: Bus;
  readonly server: Bus;
  /** What the two have seen. */
  readonly messages: Message[];
}

const ONE = Node.integer(1);
const echo: Handler = (term) => term;

function gate<T = undefined>(): { opened: Promise<T>; open(value?: T): void } {
  let open!: (value?: T) => void;
  return { opened: new Promise<T>((resolve) => (open = resolve as typeof open)), open };
}

/** A handler that never answers, and the signal that it was given. */
function stuck(): { handler: Handler; started: Promise<AbortSignal> } {
  const { opened, open } = gate<AbortSignal>();
  return { handler: (_, { signal }) => new Promise(() => open(signal)), started: opened };
}

function aborted(signal: AbortSignal): Promise<unknown> {
  return new Promise((resolve) =>
    signal.aborted ? resolve(true) : signal.addEventListener('abort', resolve),
  );
}

async function failure(request: Promise<unknown>, code: string): Promise<MathBusError> {
  const error = await request.catch((thrown: unknown) => thrown);
  assert(error instanceof MathBusError, `expected a MathBusError, got ${String(error)}`);
  assert.equal(error.code, code, error.message);
  return error;
}

const CASES: Record<string, (ends: Ends) => Promise<void>> = {
  async 'answers a request'({ client, server }) {
    await server.serve('math.square', (term) => Node.integer(term.integerValue() ** 2n));
    const answer = await client.request('math.square', Node.integer(7));
    assert.equal(answer.integerValue(), 49n);
  },

  async 'keeps sharing, attributes, bulk data and depth'({ client, server }) {
    await server.serve('echo', echo);
    const values = Float64Array.of(-0, NaN, 1.5);
    let deep = Node.integer(2n ** 200n).setAttribute('Comment', Node.string('π'));
    for (let i = 0; i < 100_000; i++) deep = Node.of('Minus', deep);
    const term = Node.of('List', deep, deep, Node.array(values));
    const answer = await client.request('echo', term);
    assert(answer.equals(term));
    assert(answer.child(1) === answer.child(2));
    assert.deepEqual([...values], [-0, NaN, 1.5]);
  },

  async "gives the handler a copy, not the caller's term"({ client, server }) {
    await server.serve('mark', (term) => term.setAttribute('Comment', ONE));
    const term = Node.integer(5);
    assert.deepEqual((await client.request('mark', term)).attributeNames(), ['Comment']);
    assert.deepEqual(term.attributeNames(), []);
  },

  async 'matches answers that come in another order'({ client, server }) {
    const held: (() => void)[] = [];
    await server.serve('negate', async (term) => {
      await new Promise<void>((resolve) => held.unshift(resolve) === 500 && held.forEach((free) => free()));
      return Node.integer(-term.integerValue());
    });
    const numbers = Array.from({ length: 500 }, (_, i) => i + 1);
    const answers = await Promise.all(numbers.map((i) => client.request('negate', Node.integer(i))));
    assert.deepEqual(
      answers.map((answer) => -answer.numberValue()),
      numbers,
    );
  },

  async 'lists the services, until they stop'({ client, server }) {
    assert.deepEqual(await client.services(), []);
    const second = await server.serve('b.second', echo);
    await server.serve('a.first', echo);
    assert.deepEqual(await client.services(), ['a.first', 'b.second']);
    await second.stop();
    assert.deepEqual(await client.services(), ['a.first']);
    await failure(client.request('b.second', ONE), 'unknown-service');
  },

  async 'fails an unknown service without waiting for a timeout'({ client }) {
    for (const name of ['no.such', 'constructor', '__proto__']) {
      const error = await failure(client.request(name, ONE, { timeout: Infinity }), 'unknown-service');
      assert.equal(error.message, `nothing on the bus serves "${name}"`);
    }
  },

  async "carries a far error's code and place"({ client, server }) {
    await server.serve('parse', (term) => parsePrefix(term.stringValue()));
    await server.serve('refuse', (term) => {
      throw new MathBusError('unsupported', 'not π', { term: term.child(2) });
    });
    const syntax = await failure(client.request('parse', Node.string('\n)')), 'syntax');
    assert.deepEqual([syntax.position?.line, syntax.position?.column], [2, 1]);
    const refusal = await failure(
      client.request('refuse', Node.of('Plus', ONE, Node.integer(2))),
      'unsupported',
    );
    assert.equal(refusal.message, 'at subterm 2: not π');
  },

  async 'turns any other failure into service-failed'({ client, server }) {
    await server.serve('throw', () => Promise.reject(new TypeError('two\nlines\u001b[2J')));
    await server.serve('throw-nothing', () => Promise.reject(Object.create(null)));
    await server.serve('forget', (() => undefined) as unknown as Handler);
    const thrown = await failure(client.request('throw', ONE), 'service-failed');
    assert.equal(thrown.message, 'the service failed: two\\nlines\\u001b[2J');
    await failure(client.request('throw-nothing', ONE), 'service-failed');
    assert.match((await failure(client.request('forget', ONE), 'service-failed')).message, /not a term/);
  },

  async 'applies its limits to what it decodes'({ client, server }) {
    await server.serve('count', (term) => Node.integer(term.nSubterms()));
    await server.serve('huge', () => Node.integer(10n ** 2000n));
    const request = Node.of('List', Node.integer(10n ** 2000n));
    assert.match((await failure(client.request('count', request), 'limit')).message, /maxIntegerDigits/);
    await failure(client.request('huge', ONE), 'limit');
  },

  async 'times out, and tells the handler'({ client, server }) {
    const { handler, started } = stuck();
    await server.serve('stuck', handler);
    await client.services();
    const error = await failure(client.request('stuck', ONE, { timeout: 20 }), 'timeout');
    assert.equal(error.message, 'stuck did not answer within 20 ms');
    await aborted(await started);
  },

  async 'aborts, and tells the handler'({ client, server }) {
    const { handler, started } = stuck();
    await server.serve('stuck', handler);
    const controller = new AbortController();
    const request = client.request('stuck', ONE, { signal: controller.signal });
    const signal = await started;
    assert(!signal.aborted);
    controller.abort('enough');
    assert.equal((await failure(request, 'aborted')).cause, 'enough');
    await aborted(signal);
  },

  async 'sends nothing for a signal that has aborted'({ client, messages }) {
    await failure(client.request('echo', ONE, { signal: AbortSignal.abort() }), 'aborted');
    assert.deepEqual(messages, []);
  },

  async 'finishes the requests in hand when a service stops'({ client, server }) {
    const [started, release] = [gate(), gate()];
    const service = await server.serve('slow', async (term) => {
      started.open();
      await release.opened;
      return term;
    });
    const request = client.request('slow', ONE);
    await started.opened;
    let stopped = false;
    const stopping = service.stop().then(() => (stopped = true));
    assert.deepEqual(await server.services(), []);
    assert(!stopped);
    release.open();
    await stopping;
    assert((await request).equals(ONE));
  },

  async 'refuses work once it is closed'({ client }) {
    await client.close();
    await failure(client.request('echo', ONE), 'unavailable');
    await failure(client.serve('echo', echo), 'unavailable');
    await failure(client.services(), 'unavailable');
  },

  async 'lets a handler call back'({ client, server }) {
    await client.serve('inner', (term) => Node.of('Sine', term));
    await server.serve('outer', async (term) => Node.of('Minus', await server.request('inner', term)));
    assert((await client.request('outer', ONE)).equals(Node.of('Minus', Node.of('Sine', ONE))));
  },

  async 'refuses bad usage'({ client, server }) {
    for (const name of ['', 'a b', 'a.*', 'a.>', 'a..b', 'a\r\nb']) {
      await failure(client.request(name, ONE), 'usage');
      await failure(server.serve(name, echo), 'usage');
    }
    await server.serve('echo', echo);
    await failure(server.serve('echo', echo), 'usage');
    await failure(client.request('echo', ONE, { timeout: NaN }), 'usage');
    await failure(client.request('echo', 'x + 1' as unknown as Node), 'invalid-term');
  },

  async 'shows each message'({ client, server, messages }) {
    await server.serve('wrap', (term) => Node.of('List', term));
    await client.request('wrap', ONE);
    await failure(client.request('missing', ONE), 'unknown-service');
    assert.deepEqual(
      messages.map(({ direction, kind, service }) => `${direction} ${kind} ${service}`),
      [
        'sent request wrap',
        'received request wrap',
        'sent reply wrap',
        'received reply wrap',
        'sent request missing',
        'received error missing',
      ],
    );
    assert.deepEqual(messages[0]!.frame, encode(ONE));
    assert(decode(messages[3]!.frame).equals(Node.of('List', ONE)));
    assert.equal(messages[3]!.id, messages[0]!.id);
    assert.equal(messages[5]!.error?.code, 'unknown-service');
  },
};

/** Each case by name, ready to run on fresh buses. */
export function contract(connect: Connect): [name: string, test: () => Promise<void>][] {
  return Object.entries(CASES).map(([name, test]) => [
    name,
    async () => {
      const messages: Message[] = [];
      const [client, server] = await connect({
        maxIntegerDigits: 1000,
        onMessage: (each) => messages.push(each),
      });
      try {
        await test({ client, server, messages });
      } finally {
        await Promise.all([client.close(), server.close()]);
      }
    },
  ]);
}
