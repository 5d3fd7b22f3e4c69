/** The 1997 stream, against what the ML implementation wrote. */
import assert from 'node:assert/strict';
import { decodeBase64, encodeBase64, Node } from '@mathbus/core';
import { meaningRows, readRows } from '../corpus.js';
import { runMathbus } from '../programs.js';
import type { Context } from '../suite.js';

type Value =
  | { integer: string }
  | { string: string }
  | { label: string; text: string }
  | { label: string; words: number[] }
  | { label: string; subterms: Value[] };

interface Vector {
  name: string;
  strings: 'utf16' | 'bytes';
  value: Value;
  words: unknown[];
  base64: string;
}

function termOf(value: Value): Node {
  if ('integer' in value) return Node.integer(BigInt(value.integer));
  if ('string' in value) return Node.string(value.string);
  if ('text' in value) return Node.packed(value.label, value.text);
  return Node.of(value.label, 'words' in value ? value.words : value.subterms.map(termOf));
}

function wordsOf(term: Node): unknown[] {
  return [
    term.labelName(),
    ...Array.from(term.subterms(), (slot) => (slot instanceof Node ? wordsOf(slot) : slot)),
  ];
}

export async function run({ corpus, check }: Context): Promise<void> {
  for (const { name, strings, value, words, base64 } of readRows<Vector>(
    corpus,
    'classic',
    'vectors.jsonl',
  )) {
    await check('classic/vectors.jsonl', `${name.slice(0, 40)} (${strings})`, () => {
      const term = decodeBase64(base64, { strings });
      assert.equal(String(term), String(termOf(value)));
      assert.equal(encodeBase64(termOf(value), { strings }), base64);
      // In memory the words of a string are always UTF-16.
      if (strings === 'utf16') assert.deepEqual(wordsOf(term), words);
    });
  }

  const rows = meaningRows(corpus).filter(({ format }) => format === 'mathjs');
  const lines = (from: string, to: string, input: string | Buffer): Buffer =>
    runMathbus(['convert', '--lines', '-f', from, '-t', to], { input });
  const input = rows.map(({ text }) => text).join('\n');
  const direct = lines('mathjs', 'mathjs', input).toString().split('\n');
  const travelled = lines('base64', 'mathjs', lines('mathjs', 'base64', input))
    .toString()
    .split('\n');
  for (const [i, { source, id, text }] of rows.entries()) {
    await check(`${source}: base64 between processes`, id, () => {
      assert.equal(travelled[i], direct[i]);
      if (source.includes('feynman'))
        assert.equal(travelled[i]?.replaceAll(' ', ''), text.replaceAll(' ', ''));
    });
  }
}
