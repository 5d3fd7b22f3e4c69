import { MathBusError } from '@mathbus/core';

/** What a NATS URL says. `servers` holds no credentials, so a message may show it. */
export interface Address {
  readonly servers: string[];
  readonly tls: boolean;
  readonly token?: string;
  readonly user?: string;
  readonly password?: string;
}

/** Reads `nats://[token@ | user:password@]host[:port]`, or several with commas between them. */
export function parseAddress(text: string): Address {
  try {
    // A comma before an @ may be part of a secret, which must not be taken for a host.
    const urls = text.split(/,(?=\s*\w+:\/\/|[^@]*$)/).map(parseUrl);
    const signed = urls.find((url) => url.username !== '');
    const name = decodeURIComponent(signed?.username ?? '');
    const password = decodeURIComponent(signed?.password ?? '');
    return {
      servers: urls.map((url) => `${url.hostname}:${url.port || 4222}`),
      tls: urls.some((url) => url.protocol === 'tls:'),
      ...(password ? { user: name, password } : name ? { token: name } : {}),
    };
  } catch {
    // Neither the text nor the parser's error is passed on, as both may hold a secret.
    const form = 'nats://host:port or tls://host:port, with any credentials percent-encoded';
    throw new MathBusError('usage', `the NATS URL is not of the form ${form}`);
  }
}

function parseUrl(text: string): URL {
  const url = new URL(text.includes('://') ? text.trim() : `nats://${text.trim()}`);
  const bare = url.pathname.length <= 1 && url.search === '' && url.hash === '';
  if (!bare || url.hostname === '' || !['nats:', 'tls:'].includes(url.protocol)) throw new TypeError();
  return url;
}
