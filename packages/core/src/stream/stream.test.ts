import { PassThrough, Readable, Writable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { base64, encode, Node, prefix, readNode, readTerms, writeNode, writeTerms } from '../index.js';
import { doubled } from '../testing/terms.js';

const frame = encode(Node.integer(7));
const broken = new Error('the disk is on fire');

async function numbers(source, options) {
  const values = [];
  for await (const term of readTerms(source, options)) values.push(term.numberValue());
  return values;
}

/** Terms without end, which note how many were taken and whether they were closed. */
function endless() {
  const state = { taken: 0, closed: false };
  state.terms = (async function* () {
    try {
      for (;;) yield Node.integer(state.taken++);
    } finally {
      state.closed = true;
    }
  })();
  return state;
}

describe.each([
  [
    'Node',
    () => ((stream) => ({ readable: stream, writable: stream }))(new PassThrough({ highWaterMark: 64 })),
  ],
  ['web', () => new TransformStream()],
])('%s streams', (_, pipe) => {
  it('carry terms', async () => {
    const { readable, writable } = pipe();
    const sent = Array.from({ length: 20_000 }, (_, i) => i);
    const [received] = await Promise.all([numbers(readable), writeTerms(writable, sent.map(Node.integer))]);
    expect(received).toEqual(sent);
  });

  it('carry one term, or more when kept open', async () => {
    const { readable, writable } = pipe();
    const received = numbers(readable, { format: base64 });
    await writeNode(writable, Node.integer(1), { format: base64, keepOpen: true });
    await writeNode(writable, Node.integer(2), { format: base64 });
    expect(await received).toEqual([1, 2]);
  });

  it('hold the writer back, and end it when the reader leaves', async () => {
    const { readable, writable } = pipe();
    const source = endless();
    const outcome = writeTerms(writable, source.terms).then(
      () => 'finished',
      () => 'failed',
    );
    const reader = readTerms(readable);
    await reader.next();
    for (let i = 0; i < 200; i++) await setImmediate();
    expect(source.taken).toBeLessThan(50);
    await reader.return();
    expect([await outcome, source.closed]).toEqual(['failed', true]);
  });
});

describe('reading', () => {
  const failing = async function* () {
    yield frame.subarray(0, 3);
    throw broken;
  };

  it.each([failing, () => Readable.from(failing()), () => ReadableStream.from(failing())])(
    'gives an I/O error as itself',
    (source) => expect(numbers(source())).rejects.toBe(broken),
  );

  it.each([
    [[frame, frame.subarray(0, 6)], undefined],
    [[Buffer.from('(LongInteger 1) (LongIn')], { format: prefix }],
    [[Buffer.from('//reusAD')], { format: base64 }],
  ])('refuses a stream that ends inside a term', (chunks, options) =>
    expect(numbers(chunks, options)).rejects.toMatchObject({ code: 'truncated' }),
  );

  it('closes the source after bad data, and places the fault in the stream', async () => {
    const node = new PassThrough();
    node.write(Buffer.concat([frame, Buffer.from('junk')]));
    await expect(numbers(node)).rejects.toMatchObject({
      code: 'corrupt',
      position: { offset: frame.length },
    });
    let cancelled = false;
    const web = new ReadableStream({
      pull: (c) => c.enqueue(Buffer.from('junk')),
      cancel: () => void (cancelled = true),
    });
    await expect(numbers(web)).rejects.toMatchObject({ code: 'corrupt' });
    expect([node.destroyed, cancelled, web.locked]).toEqual([true, true, false]);
  });

  it('lets the source use its memory again', async () => {
    const reusing = function* () {
      const buffer = new Uint8Array(1);
      for (const byte of frame) yield buffer.fill(byte);
    };
    expect((await readNode(reusing())).numberValue()).toBe(7);
  });

  it('wants just one term in readNode', async () => {
    await expect(readNode([frame, frame])).rejects.toThrow('more than one term');
    await expect(readNode([])).rejects.toThrow('no term');
  });
});

describe('writing', () => {
  it.each([
    () => new Writable({ write: (_chunk, _encoding, done) => done(broken) }),
    () => new Writable({ write: (_chunk, _encoding, done) => done(), final: (done) => done(broken) }),
    () => new WritableStream({ write: () => Promise.reject(broken) }),
  ])('gives an I/O error as itself', (sink) =>
    expect(writeNode(sink(), Node.integer(1))).rejects.toBe(broken),
  );

  it('writes what came before a bad term, then aborts the sink', async () => {
    let text = '';
    const sink = new Writable({ write: (chunk, _encoding, done) => ((text += chunk), done()) });
    await expect(writeTerms(sink, [Node.integer(1), doubled(80)], { format: prefix })).rejects.toMatchObject({
      code: 'limit',
    });
    expect([text, sink.destroyed, sink.writableEnded]).toEqual(['(LongInteger 1)\n', true, false]);
  });
});
