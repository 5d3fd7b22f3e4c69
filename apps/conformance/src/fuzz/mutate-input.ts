/** Mutations of input: of its bytes, of its tokens, and of what a frame or a base64 stream wraps. */
import { checksum } from '../../../../packages/core/dist/binary/checksum.js';
import { NAMES, NUMERALS, WORDS } from './awkward.js';
import type { Random } from './random.js';

export type Input = string | Uint8Array;

/** What mutations draw on for one format. */
export interface Stock {
  readonly inputs: readonly Input[];
  /** Its keywords and spellings. */
  readonly words: readonly string[];
}

const TOKEN = /\\[a-zA-Z]+|\d+(?:\.\d+)?(?:e[-+]?\d+)?|[\p{L}_$][\w-]*|\s+|[^]/gu;
const GROUP_ENDS = new Map(Object.entries({ '(': ')', '[': ']', '{': '}' }));

export function tokensOf(text: string): string[] {
  return text.match(TOKEN) ?? [];
}

/** The ends of the first bracketed group or XML element at or after a random token, else of a short run. */
function groupIn(tokens: readonly string[], random: Random): [number, number] {
  const from = random.below(tokens.length);
  for (let start = from; start < tokens.length; start++) {
    const open = tokens[start]!;
    const isElement = open === '<' && tokens[start + 1] !== '/';
    if (!isElement && !GROUP_ENDS.has(open)) continue;
    for (let at = start, depth = 0; at < tokens.length; at++) {
      const token = tokens[at];
      if (!isElement) depth += token === open ? 1 : token === GROUP_ENDS.get(open) ? -1 : 0;
      else if (token === '<') depth += tokens[at + 1] === '/' ? -1 : 1;
      else if (token === '>' && tokens[at - 1] === '/') depth--;
      if (depth === 0 && (!isElement || token === '>')) return [start, at + 1];
    }
  }
  return [from, from + 1 + random.below(4)];
}

function replaceLike(tokens: string[], pattern: RegExp, replacement: string, random: Random): void {
  let at = random.below(tokens.length);
  for (let tries = 30; tries > 0 && !pattern.test(tokens[at] ?? ''); tries--)
    at = random.below(tokens.length);
  tokens[at] = replacement;
}

function textOf(input: Input): string {
  return typeof input === 'string' ? input : Buffer.from(input).toString('latin1');
}

type TokenChange = (tokens: string[], random: Random, stock: Stock) => unknown;

const TOKEN_CHANGES: readonly TokenChange[] = [
  (tokens, random) => tokens.splice(random.below(tokens.length), 1 + random.below(2)),
  (tokens, random) => tokens.splice(random.below(tokens.length + 1), 0, random.pick(tokens) ?? ''),
  (tokens, random) => tokens.splice(random.below(tokens.length + 1), 0, random.pick(NAMES)),
  (tokens, random, { words }) => tokens.splice(random.below(tokens.length + 1), 0, random.pick(words)),
  (tokens, random) => replaceLike(tokens, /^\d/, random.pick(NUMERALS), random),
  (tokens, random) => replaceLike(tokens, /^\w/, random.pick(NAMES), random),
  (tokens, random, { words }) => replaceLike(tokens, /^\\?[a-z]/i, random.pick(words), random),
  (tokens, random, { words }) => {
    // Everywhere, so that tags still match and names are still declared.
    const old = random.pick(tokens.filter((token) => /^\\?[a-z]/i.test(token)));
    const fresh = random.pick(random.oneIn(4) ? NAMES : words);
    tokens.forEach((token, at) => (tokens[at] = token === old ? fresh : token));
  },
  (tokens, random) => {
    const [start, end] = groupIn(tokens, random);
    const group = tokens.slice(start, end).join('');
    const emptied = (tokens[start] ?? '') + (tokens[end - 1] ?? '');
    tokens.splice(start, end - start, random.pick(['', emptied, group + group, `${group},${group}`]));
  },
  (tokens, random, { inputs }) => {
    const other = tokensOf(textOf(random.pick(inputs)));
    const graft = random.oneIn(4) ? other : other.slice(...groupIn(other, random));
    const [start, end] = groupIn(tokens, random);
    tokens.splice(start, random.oneIn(2) ? end - start : 0, graft.join(''));
  },
  (tokens, random, { inputs }) => {
    const lines = tokens.join('').split(/^/m);
    const others = textOf(random.pick(inputs)).split(/^/m);
    const line = random.pick(['', random.pick(lines), random.pick(others)]);
    lines.splice(random.below(lines.length + 1), random.below(2), line);
    tokens.splice(0, tokens.length, lines.join(''));
  },
  (tokens, random) => {
    if (!random.oneIn(20)) return tokens.splice(random.below(tokens.length));
    // A long run finds recursion, and patterns that backtrack.
    const at = random.below(tokens.length);
    const run = tokens.slice(at, at + 1 + random.below(3)).join('');
    return tokens.splice(at, 0, run.slice(0, 20).repeat(random.pick([40, 40, 400, 8000])));
  },
];

function changeBytes(bytes: Uint8Array, random: Random, others: () => Uint8Array): Uint8Array {
  const at = random.below(bytes.length);
  const splice = (count: number, ...inserted: Uint8Array[]): Uint8Array =>
    Buffer.concat([bytes.subarray(0, at), ...inserted, bytes.subarray(at + count)]);
  const word = Buffer.from(Uint32Array.of(random.pick(WORDS)).buffer);
  switch (random.below(9)) {
    case 0:
      return splice(1, Uint8Array.of((bytes[at] ?? 0) ^ (1 << random.below(8))));
    case 1:
      return splice(1, Uint8Array.of((bytes[at] ?? 0) + random.pick([-2, -1, 1, 2])));
    case 2:
      return splice(1, Uint8Array.of(random.pick([0, 1, 0x7f, 0x80, 0xff, 0xf0 + random.below(12)])));
    case 3:
      return splice(random.below(2), Uint8Array.of(random.below(256)));
    case 4:
      return splice(1 + random.below(8));
    case 5:
      return splice(4, random.oneIn(2) ? word : word.reverse());
    case 6:
      return splice(1, Buffer.alloc(1 + random.below(9), 0xff), Uint8Array.of(random.below(16)));
    case 7:
      return bytes.subarray(0, at);
    default: {
      const other = others();
      const start = random.below(other.length);
      return splice(random.below(8), other.subarray(start, start + 1 + random.below(24)));
    }
  }
}

/** Changes tokens or bytes. Text whose bytes change is given as bytes. */
export function mutateInput(random: Random, stock: Stock): Input {
  let input = random.pick(stock.inputs);
  for (let left = random.changes(); left > 0; left--) {
    if (random.oneIn(typeof input === 'string' ? 6 : 2)) {
      input = changeBytes(Buffer.from(input), random, () => Buffer.from(random.pick(stock.inputs)));
      continue;
    }
    const tokens = tokensOf(textOf(input));
    random.pick(TOKEN_CHANGES)(tokens, random, stock);
    input = typeof input === 'string' ? tokens.join('') : Buffer.from(tokens.join(''), 'latin1');
  }
  return typeof input === 'string' && random.oneIn(50) ? Buffer.from(`\ufeff${input}`, 'utf16le') : input;
}

function changeWrapped(random: Random, { inputs }: Stock, unwrap: (input: Input) => Uint8Array): Uint8Array {
  const other = (): Uint8Array => unwrap(random.pick(inputs));
  let bytes = other();
  for (let left = random.changes(); left > 0; left--) bytes = changeBytes(bytes, random, other);
  return bytes;
}

/** A frame round any body, with the right length and checksum, so that the decoder itself is reached. */
export function frameOf(body: Uint8Array): Uint8Array {
  const head = [0xb5, 0x4d, 1];
  let length = body.length;
  for (; length > 0x7f; length >>>= 7) head.push(0x80 | (length & 0x7f));
  const frame = Buffer.concat([Uint8Array.from([...head, length]), body, new Uint8Array(4)]);
  frame.writeInt32LE(checksum(frame, 0, frame.length - 4), frame.length - 4);
  return frame;
}

function bodyOf(input: Input): Uint8Array {
  const frame = Buffer.from(input);
  return frame.subarray(frame.findIndex((byte, at) => at > 2 && byte < 0x80) + 1, -4);
}

/** Mostly changes the body of a frame. */
export function mutateFrame(random: Random, stock: Stock): Input {
  return random.oneIn(10) ? mutateInput(random, stock) : frameOf(changeWrapped(random, stock, bodyOf));
}

/** Mostly changes the bytes that the text spells. */
export function mutateBase64(random: Random, stock: Stock): Input {
  if (random.oneIn(3)) return mutateInput(random, stock);
  const bytes = changeWrapped(random, stock, (input) => Buffer.from(textOf(input), 'base64'));
  return `\n${Buffer.from(bytes).toString('base64')}`;
}
