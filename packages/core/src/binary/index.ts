import { MathBusError } from '../error.js';
import type { Format } from '../format.js';
import { BinaryChunkReader } from './chunks.js';
import { decode } from './read.js';
import { encode } from './write.js';

export { decode, encode };

/** Terms as checksummed frames: the fastest and smallest encoding, and the one that keeps sharing. */
export const binary: Required<Format<unknown, Uint8Array>> = {
  name: 'binary',
  extensions: ['.mbus'],
  concatenates: true,
  read: (input, options) => decode(bytesOnly(input), options),
  *readAll(input, options) {
    const reader = new BinaryChunkReader(options);
    yield* reader.push(bytesOnly(input));
    yield* reader.end();
  },
  chunkReader: (options) => new BinaryChunkReader(options),
  write: encode,
};

function bytesOnly(input: string | Uint8Array): Uint8Array {
  if (ArrayBuffer.isView(input)) return input;
  throw new MathBusError('usage', 'the binary format is read from a Uint8Array, not from text');
}
