import { MathBusError } from '../error.js';

/** The part of a Node `Writable` that is used, so that this file needs nothing from Node. */
export interface NodeWritable {
  write(chunk: Uint8Array, callback: (error?: Error | null) => void): boolean;
  end(callback: (error?: Error | null) => void): unknown;
  destroy(): unknown;
  on(event: 'error' | 'close', listener: (error?: Error) => void): unknown;
  off(event: 'error' | 'close', listener: (error?: Error) => void): unknown;
}

/** Where bytes go: a web stream or a Node stream. */
export type ByteSink = WritableStream<Uint8Array> | NodeWritable;

/** Either kind of sink behind one face. Each promise settles once the sink has dealt with the call. */
export interface OpenSink {
  write(chunk: Uint8Array): Promise<void>;
  close(): Promise<void>;
  abort(reason: unknown): Promise<void>;
  /** Gives the sink back after success. */
  release(): void;
}

export function openSink(sink: ByteSink): OpenSink {
  return 'getWriter' in sink ? webSink(sink.getWriter()) : nodeSink(sink);
}

function webSink(writer: WritableStreamDefaultWriter<Uint8Array>): OpenSink {
  return {
    write: (chunk) => writer.write(chunk),
    close: () => writer.close(),
    abort: (reason) => writer.abort(reason).catch(() => undefined),
    release: () => writer.releaseLock(),
  };
}

function nodeSink(stream: NodeWritable): OpenSink {
  let failure: Error | undefined;
  let interrupt: ((error: Error) => void) | undefined;
  const onError = (error?: Error): void => {
    failure ??= error ?? new MathBusError('closed', 'the stream was closed before every term was written');
    interrupt?.(failure);
  };
  const onClose = (): void => onError();
  stream.on('error', onError);
  stream.on('close', onClose);
  const call = (start: (done: (error?: Error | null) => void) => void): Promise<void> =>
    new Promise((resolve, reject) => {
      if (failure) return reject(failure);
      interrupt = reject;
      start((error) => (error ? onError(error) : resolve()));
    });
  return {
    write: (chunk) => call((done) => stream.write(chunk, done)),
    close: () => call((done) => stream.end(done)),
    abort: async () => void stream.destroy(),
    release() {
      // A stream that has failed may still emit its error, and needs a listener for it.
      if (!failure) stream.off('error', onError);
      stream.off('close', onClose);
    },
  };
}
