import { describe, expect, it } from 'vitest';
import { base64, decodeBase64, encodeBase64, MBS, Node, parsePrefix, registry } from '../index.js';
import { failure, variable } from '../testing/terms.js';

/** The stream of some words, made without the writer. */
function stream(words, header = 0xfadebac0, trailer = 0xabcdef00) {
  const hex = [header, ...words, trailer].map((word) => {
    const size = word <= 0xfc ? 1 : word <= 0xffff ? 2 : word <= 0xffffff ? 3 : 4;
    return (size === 1 ? '' : (0xfb + size).toString(16)) + word.toString(16).padStart(2 * size, '0');
  });
  return Buffer.from(hex.join(''), 'hex')
    .toString('base64')
    .replace(/.{1,64}/g, '\n$&');
}

const store = (value, type, letter) => [0x106, 3, value, type, 2, 2, 1, letter.charCodeAt(0) << 16];

it.each([
  ['(LongInteger -5)', [3, 1, 0xfffffffb]],
  ['(LongInteger -7000000001)', [3, 2, 0xfffffff9, 1]],
  ['(IEEEFloat 1)', [4, 2, 0x3ff00000, 0]],
  ["(Attributes (Null) 'Comment' (Null))", [6, 3, 1, 0, MBS.Comment, 1, 0]],
  ["(AlgVariable 'x')", [0x105, 2, ...store(0x1000000, MBS.StringId, 'x'), MBS.AlgVariable, 1, 0x1000000]],
  [
    '(Q:-1 9)',
    [
      0x105,
      3,
      ...store(0x1000000, MBS.StringId, 'Q'),
      ...store(0xffffffff, MBS.SubTypes, 'Q'),
      0x1000000,
      1,
      9,
    ],
  ],
])('%s is the words %j', (text, words) => {
  expect(encodeBase64(parsePrefix(text))).toBe(stream(words));
  expect(String(decodeBase64(stream(words)))).toBe(text);
});

it('carries a very long integer and a very wide node', () => {
  const term = Node.of('Sequence', [
    Node.integer(-(7n ** 100_000n)),
    ...Array.from({ length: 70_000 }, (_, i) => Node.integer(i)),
  ]);
  expect(decodeBase64(encodeBase64(term)).equals(term)).toBe(true);
});

describe('strings', () => {
  it('are packed as asked, and from three characters up are read without asking', () => {
    expect(encodeBase64(Node.string('abé'), { strings: 'bytes' })).toBe(stream([2, 2, 3, 0x6162e900]));
    expect(decodeBase64(stream([2, 2, 3, 0x6162e900])).stringValue()).toBe('abé');
    expect(decodeBase64(stream([2, 3, 3, 0x610062, 0xe90000]), { strings: 'bytes' }).stringValue()).toBe(
      'abé',
    );
    expect(decodeBase64(stream([2, 2, 1, 0x61000000]), { strings: 'bytes' }).stringValue()).toBe('a');
  });

  it('are refused where the packing cannot be right', () => {
    expect(failure(() => encodeBase64(Node.string('π'), { strings: 'bytes' })).code).toBe('unsupported');
    expect(failure(() => decodeBase64(stream([2, 2, 1, 0x610000]), { strings: 'bytes' })).message).toContain(
      'strings option',
    );
  });
});

describe('local names', () => {
  const sent = (letter) => stream([0x105, 2, ...store(0xffffffff, MBS.StringId, letter), 0xffffffff, 0]);

  it('of two senders do not mix, and leave no trace', () => {
    expect(Array.from(base64.readAll(sent('A') + sent('B')), String)).toEqual(['(A)', '(B)']);
    expect([registry.hasNumericLabel('A'), registry.hasNumericLabel('B')]).toEqual([false, false]);
    expect(failure(() => [...base64.readAll(sent('A') + stream([0xffffffff, 0]))]).code).toBe(
      'unknown-label',
    );
  });

  it.each([Node.integer(1), variable('x')])(
    'a term that looks like a preamble round %s comes back whole',
    (last) => {
      const term = Node.of(
        'Sequence',
        Node.of('RegistryStoreLocal', 0x1000000, MBS.StringId, Node.string('y')),
        last,
      );
      expect(decodeBase64(encodeBase64(term)).equals(term)).toBe(true);
    },
  );

  it('cannot take a global number', () => {
    const words = [0x105, 2, ...store(MBS.Plus, MBS.StringId, 'A'), MBS.Plus, 0];
    expect(failure(() => decodeBase64(stream(words))).code).toBe('registry');
  });
});

it('reads any wrapping, several terms, and any checksum byte', () => {
  const text = [0, 300, 70_000].map((n) => stream([3, 1, n], 0xfadebac0, 0xabcdef42)).join('');
  const rewrapped = text.replace(/\s/g, '').replace(/.{5}/g, '$& \r\n');
  expect(Array.from(base64.readAll(rewrapped), (term) => term.numberValue())).toEqual([0, 300, 70_000]);
});

it.each([
  ['a bad header', stream([1, 0], 0xfadebac1), 'corrupt', 1],
  ['an unknown label', stream([0x999, 0]), 'unknown-label', 7],
  ['Void', stream([0, 0]), 'unknown-label', 7],
  ['a large digit', stream([3, 2, 1, 1e9]), 'corrupt', 11],
  ['a bad trailer', stream([1, 0], 0xfadebac0, 7), 'corrupt', 10],
  ['a stray character', '\n//re*', 'syntax', 5],
  ['a claimed count', stream([0x105, 0xffffffff, 1, 0]), 'unknown-label', 21],
])('%s is an error with its offset', (_, text, code, offset) => {
  expect(failure(() => decodeBase64(text))).toMatchObject({ code, position: { offset, line: 2 } });
});

it('refuses every cut', () => {
  const text = encodeBase64(Node.of('Plus', variable('x'), Node.integer(1)));
  for (let end = 2; end < text.length; end++) {
    expect(failure(() => decodeBase64(text.slice(0, end)))).toMatchObject({
      code: 'truncated',
      position: { offset: end },
    });
  }
});
