import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { parseAddress } from './address.js';

test.each([
  ['nats://127.0.0.1:5000', { servers: ['127.0.0.1:5000'], tls: false }],
  ['localhost', { servers: ['localhost:4222'], tls: false }],
  ['tls://[::1]:443/', { servers: ['[::1]:443'], tls: true }],
  ['nats://a:1, nats://b:2,c', { servers: ['a:1', 'b:2', 'c:4222'], tls: false }],
  ['nats://se,cret@a', { servers: ['a:4222'], tls: false, token: 'se,cret' }],
  [
    'nats://ada:p%40ss@a,nats://b',
    { servers: ['a:4222', 'b:4222'], tls: false, user: 'ada', password: 'p@ss' },
  ],
])('reads %s', (url, address) => expect(parseAddress(url)).toEqual(address));

test.each([
  '',
  'http://secret@a',
  'nats://ada:secret@a:port',
  'nats://secret/x@a',
  'nats://secret%@a',
  'nats://secret#@a',
])('refuses "%s" without repeating it', async (url) => {
  const error = await (async () => parseAddress(url))().catch((thrown: unknown) => thrown);
  expect(error).toMatchObject({ code: 'usage' });
  expect(inspect(error)).not.toContain('secret');
});
