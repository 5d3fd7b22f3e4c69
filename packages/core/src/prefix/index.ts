import type { Format, ReadOptions } from '../format.js';
import { checkTerm, type Node } from '../term/node.js';
import { decodeText } from '../text/decode.js';
import { PrefixChunkReader } from './chunks.js';
import { PrefixParser } from './read.js';
import { toPrefix } from './write.js';

/** Reads what `toString` writes. */
export function parsePrefix(text: string | Uint8Array, options?: ReadOptions): Node {
  const parser = new PrefixParser(decodeText(text, options), options);
  const term = parser.term();
  parser.expectEnd();
  return term;
}

/** Terms as readable text: `(Plus (AlgVariable 'x') (LongInteger 1))`. */
export const prefix: Required<Format<unknown, string>> = {
  name: 'prefix',
  extensions: ['.prefix'],
  concatenates: true,
  read: parsePrefix,
  readAll: (input, options) => new PrefixParser(decodeText(input, options), options).terms(),
  chunkReader: (options) => new PrefixChunkReader(options),
  write(term, options) {
    checkTerm(term, 'prefix.write');
    return toPrefix(term, options);
  },
};
