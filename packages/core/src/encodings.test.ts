import fc from 'fast-check';
import { expect, it } from 'vitest';
import { base64, binary, encode, encodeTerms, measure, prefix, readTerms } from './index.js';
import { cut, SEEDED, terms } from './testing/terms.js';

const FORMATS = [binary, base64, prefix];

it('base64, binary and prefix agree on every term', () => {
  fc.assert(
    fc.property(terms, (term) => {
      for (const format of FORMATS) {
        const back = format.read(format.write(term));
        expect(back.equals(term)).toBe(true);
        expect([back.hashCode(), String(back)]).toEqual([term.hashCode(), String(term)]);
      }
    }),
    { ...SEEDED, numRuns: 2000 },
  );
});

it('binary keeps the sharing, and writes the same bytes again', () => {
  fc.assert(
    fc.property(terms, (term) => {
      const back = binary.read(encode(term));
      expect([measure(back), encode(back)]).toEqual([measure(term), encode(term)]);
    }),
    SEEDED,
  );
});

it.each(FORMATS)('$name streams in any chunking', async (format) => {
  const sizes = fc.array(fc.integer({ min: 1, max: 90 }), { minLength: 1 });
  await fc.assert(
    fc.asyncProperty(fc.array(terms, { maxLength: 4 }), sizes, async (sent, sizes) => {
      const chunks = [];
      for await (const chunk of encodeTerms(sent, { format })) chunks.push(chunk);
      const bytes = Buffer.concat(chunks);
      const received = [];
      for await (const term of readTerms(cut(bytes, sizes), { format })) received.push(String(term));
      expect(received).toEqual(sent.map(String));
      expect(Array.from(format.readAll(bytes), String)).toEqual(received);
    }),
    { ...SEEDED, numRuns: 200 },
  );
});
