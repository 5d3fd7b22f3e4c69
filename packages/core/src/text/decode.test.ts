import { describe, expect, it } from 'vitest';
import { cut, failure } from '../testing/terms.js';
import { ChunkDecoder, decodeText } from './decode.js';

const TEXT = 'a é\n€ 𝑥\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');
const XML = '<?xml version="1.0" encoding="windows-1252"?>';

describe.each([
  ['UTF-8', Buffer.from(TEXT), TEXT],
  ['a mark and CRLF', Buffer.from(`\ufeff${TEXT.replaceAll('\n', '\r\n')}`), TEXT],
  ['CR', Buffer.from(TEXT.replaceAll('\n', '\r')), TEXT],
  ['UTF-16LE', utf16(`\ufeff${TEXT}`), TEXT],
  ['UTF-16BE', utf16(`\ufeff${TEXT}`).swap16(), TEXT],
  ['unmarked UTF-16LE', utf16(TEXT), TEXT],
  ['unmarked UTF-16BE', utf16(TEXT).swap16(), TEXT],
  ['unmarked UTF-16LE that starts in Greek', utf16('π+1'), 'π+1'],
  ['a declared code page', Buffer.from(`${XML}\x80\xe9`, 'latin1'), `${XML}€é`],
  ['a named code page', Buffer.from('\x80\xe9', 'latin1'), '€é', { encoding: 'windows-1252' }],
  ['a mark that overrules the option', Buffer.from('\ufeffé'), 'é', { encoding: 'windows-1252' }],
])('%s', (_, bytes, text, options) => {
  it('is read whole', () => expect(decodeText(bytes, options)).toBe(text));

  it.each([1, 2, 3, 5])('is read %i bytes at a time', (size) => {
    const decoder = new ChunkDecoder(options);
    expect(
      cut(bytes, [size])
        .map((piece) => decoder.push(piece))
        .join('') + decoder.end(),
    ).toBe(text);
  });
});

it('cleans a string too', () => expect(decodeText('\ufeffa\r\nb\r')).toBe('a\nb\n'));

it.each([
  [Buffer.from('ab\r\ncaf\xe9 au lait', 'latin1'), 'line 2, column 4: the text is not valid UTF-8'],
  [Buffer.from('a€').subarray(0, 3), 'line 1, column 2: the text is not valid UTF-8'],
  [utf16('\ufeffa\ud800b'), 'line 1, column 2: the text is not valid UTF-16LE'],
  [Buffer.from('fffe000061000000', 'hex'), 'line 1, column 1: the encoding "UTF-32" cannot be read'],
])('refuses invalid bytes', (bytes, message) => {
  const error = failure(() => decodeText(bytes));
  expect([error.code, error.message]).toEqual(['encoding', expect.stringContaining(message)]);
});
