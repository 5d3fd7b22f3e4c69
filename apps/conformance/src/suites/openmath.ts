/** The content dictionaries' objects come back as the same XML, and SBML's formulas as the same terms. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { contentMathml } from '@mathbus/algebra/content-mathml';
import { openmath } from '@mathbus/algebra/openmath';
import { decode, encode, stripAttributes, type Node } from '@mathbus/core';
import { SaxesParser } from 'saxes';
import { listFiles, meaningRows } from '../corpus.js';
import type { Context } from '../suite.js';

export async function run({ corpus, check }: Context): Promise<void> {
  for (const file of listFiles(join(corpus, 'openmath'), /\.ocd$/i)) {
    const bytes = readFileSync(file);
    const expected = outlines(bytes.toString('utf8'), 'OMOBJ');
    let terms: Node[] = [];
    await check('openmath: files', basename(file), () => {
      terms = [...openmath.readAll(bytes)];
      assert.equal(terms.length, expected.length);
    });
    for (const [i, outline] of expected.entries()) {
      const id = `${basename(file)} #${i + 1}`;
      await check('openmath: same XML by way of binary', id, () =>
        assert.deepEqual(outlines(openmath.write(decode(encode(terms[i]!))), 'OMOBJ'), [outline]),
      );
      for (const strictMathml of [false, true]) {
        await check(`openmath: same term by way of ${strictMathml ? 'strict ' : ''}content-mathml`, id, () =>
          assertSameMeaning(contentMathml.read(contentMathml.write(terms[i]!, { strictMathml })), terms[i]!),
        );
      }
    }
  }
  for (const { id, text } of meaningRows(corpus).filter((row) => row.format === 'content-mathml')) {
    await check('content-mathml: same term and symbols by way of binary', id, () => {
      const term = contentMathml.read(text);
      const written = contentMathml.write(decode(encode(term)));
      assert(contentMathml.read(written).equals(term), `${term} was written as ${written}`);
      assert.deepEqual(namesIn(written), namesIn(text));
    });
  }
}

function assertSameMeaning(actual: Node, expected: Node): void {
  assert.equal(String(stripAttributes(actual)), String(stripAttributes(expected)));
}

/** The variables, addresses and units in MathML, in order. */
function namesIn(text: string): string[] {
  const [outline] = outlines(text, 'math');
  return outline!.flatMap((line, i) =>
    /\}(ci|csymbol) /.test(line) ? [line, outline![i + 1]!] : (line.match(/units=\S+/g) ?? []),
  );
}

/** Each element of one name as a list of its tags and texts. It shares no code with the formats. */
function outlines(xml: string, root: string): string[][] {
  const found: string[][] = [];
  const open: string[] = [];
  const parser = new SaxesParser({ xmlns: true });
  parser.on('opentag', ({ uri, local, attributes }) => {
    if (open.length === 0 && local !== root) return;
    if (open.push(local) === 1) found.push([]);
    const pairs = Object.values(attributes)
      .filter(({ name, prefix }) => name !== 'xmlns' && prefix !== 'xmlns')
      .map((attribute) => `{${attribute.uri}}${attribute.local}=${JSON.stringify(attribute.value)}`);
    found.at(-1)!.push(`<{${uri}}${local} ${pairs.sort().join(' ')}`);
  });
  const addText = (text: string): void => {
    // White space in a string is part of it.
    const kept = open.at(-1) === 'OMSTR' ? text : text.trim();
    if (open.length > 0 && kept !== '') found.at(-1)!.push(JSON.stringify(kept));
  };
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', () => open.pop() && found.at(-1)!.push('>'));
  parser.write(xml).close();
  return found;
}
