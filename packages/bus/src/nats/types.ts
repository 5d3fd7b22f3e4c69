import type { MathBusError } from '@mathbus/core';
import type { BusOptions } from '../types.js';

/** What `natsBus` accepts. Credentials given here take the place of any in the URL. */
export interface NatsOptions extends BusOptions {
  token?: string | undefined;
  user?: string | undefined;
  password?: string | undefined;
  /** The contents of a `.creds` file. */
  creds?: string | Uint8Array | undefined;
  /** How often a lost request is sent again. Use 0 for services that are not pure. Default 4. */
  retries?: number | undefined;
  /** Milliseconds with no sign of a worker after which a request is lost. Doubles at each retry. Default 2,000. */
  retryAfter?: number | undefined;
  /** Called when the connection drops and returns. After `failed` it will not return. */
  onStatus?: ((status: 'disconnected' | 'reconnected' | 'failed', error?: MathBusError) => void) | undefined;
}
