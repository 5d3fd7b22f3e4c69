import type { Cancellation } from './cancellation.js';

/** Answers one frame with another, or rejects with a MathBusError. It never throws. */
export type Responder = (frame: Uint8Array, cancellation: Cancellation) => Promise<Uint8Array>;

/** Carries frames. The bus above it encodes terms, keeps time and drains. */
export interface Transport {
  /** Takes over the frame. The promise need not settle once the request is cancelled. */
  send(service: string, frame: Uint8Array, cancellation: Cancellation): Promise<Uint8Array>;
  /** Gives the function that stops listening. */
  listen(service: string, responder: Responder): Promise<() => Promise<void>>;
  list(cancellation: Cancellation): Promise<string[]>;
  close(): Promise<void>;
}

/** A frame with a buffer to itself, so that transferring the buffer takes nothing else away. */
export function transferable(frame: Uint8Array): Uint8Array<ArrayBuffer> {
  const whole = frame.buffer instanceof ArrayBuffer && frame.byteLength === frame.buffer.byteLength;
  return whole ? (frame as Uint8Array<ArrayBuffer>) : new Uint8Array(frame);
}
