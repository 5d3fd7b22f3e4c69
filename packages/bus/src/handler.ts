import { decode, encode, MathBusError, Node, type Limits } from '@mathbus/core';
import { withPaths } from '@mathbus/core/adapter';
import { fromFailure, toFailure } from './failure.js';
import type { Responder } from './transport.js';
import type { Handler } from './types.js';

/** A handler at the level of frames. Its errors are the same whether or not they go on to cross a wire. */
export function responderFor(handler: Handler, limits?: Limits): Responder {
  return async (frame, cancellation) => {
    let term: Node | undefined;
    try {
      term = decode(frame, limits);
      const answer = await handler(term, {
        get signal() {
          return cancellation.signal;
        },
      });
      if (!(answer instanceof Node)) throw new Error('its answer is not a term');
      return encode(answer);
    } catch (error) {
      throw fromFailure(toFailure(term ? placed(error, term) : error));
    }
  };
}

/** The subterm at fault cannot travel, but its path in the request can. */
function placed(error: unknown, request: Node): unknown {
  if (!(error instanceof MathBusError)) return error;
  try {
    return withPaths(request, () => {
      throw error;
    });
  } catch (withPath) {
    return withPath;
  }
}
