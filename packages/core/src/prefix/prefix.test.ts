import { expect, it } from 'vitest';
import { Node, parsePrefix, prefix, readTerms } from '../index.js';
import { cut, failure } from '../testing/terms.js';

it.each([
  "(Plus (AlgVariable 'x') (LongInteger -12345678901234567890))",
  '(List (IEEEFloat -0) (IEEEFloat NaN) (IEEEFloat -Infinity) (IEEEFloat 1e+21))',
  String.raw`(String "a \"b\" \\ \n \u001b é")`,
  String.raw`(AlgVariable 'it\'s')`,
  '(List (Float32Array [0.5 -0]) (BigInt64Array [-9223372036854775808]) (Uint32Array []) (TermIndex 1 2))',
  "('odd name':-4 4294967295 (Null))",
])('reads and writes %s', (text) => {
  expect(String(parsePrefix(text))).toBe(text);
});

it.each([
  ['(String 2 6357090)', Node.string('ab')],
  ['(LongInteger 1 0)', Node.integer(1e9)],
  ['(IEEEFloat 1072693248 0)', Node.float(1)],
  ['\ufeff\r\n ( Minus\r\n\t(LongInteger 1 ) )\r\n\r\n', Node.of('Minus', Node.integer(1))],
])('also reads %j', (text, term) => {
  expect(parsePrefix(text).equals(term)).toBe(true);
});

it.each([
  ['', 'line 1, column 1: the input ends where "(" and a label belongs'],
  ['(Plus\n  (Null)', 'line 2, column 9: the input ends where a subterm or ")" belongs'],
  ['(Null) x', 'line 1, column 8: expected the end of the input, found "x"'],
  ['(List\n (Plus 1))', 'line 2, column 2: subterm 1 of Plus needs a node, not 1'],
  ['(AlgVariable 1)', 'line 1, column 14: expected a name in single quotes or ")", found "1"'],
  ['(String "a)', 'line 1, column 9: the closing " is missing'],
  ['(String "\\q")', 'line 1, column 10: "\\q" is not an escape'],
  ['(Int8Array [1 128])', 'line 1, column 15: Int8Array cannot hold "128"'],
  ['(LongInteger 1.5)', 'line 1, column 14: expected an integer, found "1.5"'],
  ['(Plus:-1 1)', 'line 1, column 1: the input gives "Plus" SubTypes -1, but the registry has 0'],
])('refuses %j', (text, message) => {
  expect(failure(() => parsePrefix(text)).message).toBe(message);
});

it('places a fault in a stream as in a file', async () => {
  const bytes = Buffer.from('(Null)\r\n(Null) (List\r\n  (Null) ?)');
  const read = async () => {
    for await (const term of readTerms(cut(bytes, [3]), { format: prefix }))
      expect(String(term)).toBe('(Null)');
  };
  await expect(read()).rejects.toMatchObject({ position: { line: 3, column: 10 } });
});
