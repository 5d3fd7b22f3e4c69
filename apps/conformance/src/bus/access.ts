/** Servers that ask who is calling. Every secret here is made up for the run. */
import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { Node } from '@mathbus/core';
import { nkeys } from 'nats';
import { withCluster, type Cases } from './cluster.js';

const SECRET = `s${randomUUID()}`;
const WRONG = `w${randomUUID()}`;
const ONE = Node.integer(1);

interface KeyPair {
  getPublicKey(): string;
  getSeed(): Uint8Array;
  sign(data: Uint8Array): Uint8Array;
}

function jwt(issuer: KeyPair, subject: KeyPair, claims: object): string {
  const header = { typ: 'JWT', alg: 'ed25519-nkey' };
  const body = { iss: issuer.getPublicKey(), sub: subject.getPublicKey(), nats: { version: 2, ...claims } };
  const text = [header, body]
    .map((part) => Buffer.from(JSON.stringify(part)).toString('base64url'))
    .join('.');
  return `${text}.${Buffer.from(issuer.sign(Buffer.from(text))).toString('base64url')}`;
}

/** A server's configuration with one operator and account, and the creds file of a user of that account. */
function operatorMode(): { configuration: string; creds: string } {
  const operator: KeyPair = nkeys.createOperator();
  const account: KeyPair = nkeys.createAccount();
  const user: KeyPair = nkeys.createUser();
  const unlimited = { subs: -1, data: -1, payload: -1 };
  const accountJwt = jwt(operator, account, { type: 'account', limits: { ...unlimited, conn: -1 } });
  const block = (name: string, text: string) => `-----BEGIN ${name}-----\n${text}\n------END ${name}------`;
  return {
    configuration: `operator: "${jwt(operator, operator, { type: 'operator' })}"
      resolver: MEMORY
      resolver_preload: { ${account.getPublicKey()}: "${accountJwt}" }`,
    creds: [
      block('NATS USER JWT', jwt(account, user, { type: 'user', ...unlimited })),
      block('USER NKEY SEED', Buffer.from(user.getSeed()).toString()),
    ].join('\n\n'),
  };
}

async function refused(attempt: Promise<unknown>, message: RegExp): Promise<void> {
  await assert.rejects(attempt, { code: 'unauthorized', message });
  assert(!inspect(await attempt.catch((error: unknown) => error), { depth: 9 }).includes(WRONG));
}

export const access: Cases = {
  'a token': () =>
    withCluster(`authorization { token: "${SECRET}" }`, async (cluster) => {
      await refused(cluster.connect(), /127\.0\.0\.1:\d+ requires credentials: give a token/);
      await refused(cluster.connect({ token: WRONG }), /refused the credentials/);
      await refused(cluster.connect({}, cluster.url.replace('//', `//${WRONG}@`)), /refused the credentials/);
      const server = await cluster.connect({}, cluster.url.replace('//', `//${SECRET}@`));
      await server.serve('echo', (term) => term);
      assert((await (await cluster.connect({ token: SECRET })).request('echo', ONE)).equals(ONE));

      for (const args of [['call', '--list'], ['serve']]) {
        const without = cluster.mathbus(args);
        assert.equal(await without.ends(), 1);
        assert.match(without.stderr, /^mathbus: the NATS server at \S+ requires credentials: .*\n$/);
      }
      const given = cluster.mathbus(['call', '--list'], { NATS_TOKEN: SECRET });
      assert.deepEqual([await given.ends(), given.stdout], [0, 'echo\n']);
    }),

  'a token that changes while a worker runs': () =>
    withCluster(`authorization { token: "${WRONG}" }`, async (cluster) => {
      const worker = await cluster.serve('--token', WRONG);
      await cluster.server.ends('SIGKILL');
      await cluster.startServer(`authorization { token: "${SECRET}" }`);
      assert.equal(await worker.ends(), 1);
      assert.match(worker.stderr, /refused the credentials\n$/);
      assert(!worker.stderr.includes(WRONG));
    }),

  'a user, a password and permissions': () =>
    withCluster(
      `authorization { users: [{ user: ada, password: "${SECRET}", permissions: {
        publish: { deny: "mathbus.call.private" }, subscribe: { deny: "mathbus.call.private" } } }] }`,
      async (cluster) => {
        await refused(cluster.connect({ user: 'ada', password: WRONG }), /refused the credentials/);
        const bus = await cluster.connect({ user: 'ada', password: SECRET });
        await refused(bus.request('private', ONE), /may not publish to mathbus.call.private/);
        await refused(
          bus.serve('private', (term) => term),
          /may not subscribe to mathbus.call.private/,
        );
        const call = cluster.mathbus(['call', '--list', '--user', 'ada'], { NATS_PASSWORD: SECRET });
        assert.equal(await call.ends(), 0, call.stderr);
      },
    ),

  'tls:// does not fall back to plain text': () =>
    withCluster('', (cluster) =>
      assert.rejects(cluster.connect({}, cluster.url.replace('nats:', 'tls:')), {
        code: 'unavailable',
        message: /does not offer TLS/,
      }),
    ),

  'a creds file'() {
    const { configuration, creds } = operatorMode();
    return withCluster(configuration, async (cluster) => {
      await refused(cluster.connect(), /requires credentials/);
      await refused(cluster.connect({ creds: operatorMode().creds }), /refused the credentials/);
      await assert.rejects(cluster.connect({ creds: WRONG }), { code: 'usage' });
      await (await cluster.connect({ creds })).serve('echo', (term) => term);
      const file = join(cluster.folder, 'user.creds');
      writeFileSync(file, `\ufeff${creds.replaceAll('\n', '\r\n')}`);
      const call = cluster.mathbus(['call', '--list', '--creds', file]);
      assert.deepEqual([await call.ends(), call.stdout], [0, 'echo\n']);
    });
  },
};
