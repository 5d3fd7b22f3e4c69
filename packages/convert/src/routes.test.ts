import { describe, expect, it } from 'vitest';
import { convert, parse } from './index.js';

const math = (body) => `<math>${body}</math>`;
const SQUARE = '<msup><mi>x</mi><mn>2</mn></msup>';

async function withNotes(input, options) {
  const notes = [];
  const output = await convert(input, { ...options, onAssumption: (note) => notes.push(note) });
  return { output, notes };
}

describe('from a notation', () => {
  it('a language gets the meaning', async () =>
    expect(await convert(math(SQUARE), { to: 'sympy' })).toBe('x**2'));

  it('so do boxes that were stored', async () => {
    const stored = await convert(math(SQUARE), { to: 'binary' });
    expect(await convert(stored, { to: 'sympy' })).toBe('x**2');
  });

  it('a format of any term gets the looks, unless the meaning is asked for', async () => {
    const label = async (meaning) => (await parse(math(SQUARE), { to: 'prefix', meaning }))[0].labelName();
    expect(await label(true)).toBe('Exponentiate');
    expect(await label(undefined)).not.toBe('Exponentiate');
  });

  it('a note has its place in the source', async () => {
    const input = math('<mn>1</mn><mo>+</mo>\n<mi>u</mi><mo>(</mo><mi>x</mi><mo>)</mo>');
    const { output, notes } = await withNotes(input, { to: 'sympy' });
    expect([output, notes.map(({ position }) => position.line)]).toEqual(['1 + u*x', [2]]);
    await expect(convert(input, { to: 'sympy', strict: true })).rejects.toMatchObject({ code: 'ambiguous' });
  });

  const annotated = (content) =>
    math(
      `<semantics>${SQUARE}<annotation-xml encoding="MathML-Content">${content}</annotation-xml></semantics>`,
    );

  it('Content MathML beside the looks decides', async () => {
    const input = annotated('<apply><selector/><ci>x</ci><cn>2</cn></apply>');
    expect((await parse(input, { from: 'mathml', meaning: true }))[0].labelName()).toBe('AlgIndex');
  });

  it('Content MathML that cannot be read gives a note', async () => {
    const { output, notes } = await withNotes(annotated('<apply/>'), { from: 'mathml', to: 'sympy' });
    expect([output, notes.map(({ kind }) => kind)]).toEqual(['x**2', ['unread-annotation']]);
  });

  it('one bad formula does not cost the others', async () => {
    const input = `<p>${math(SQUARE)}\n${math('<mo>+</mo><mo>=</mo>')}\n${math('<mi>y</mi>')}</p>`;
    const lines = [];
    const onError = (error) => lines.push(error.position.line);
    expect(await convert(input, { from: 'mathml', to: 'sympy', onError })).toBe('x**2\ny\n');
    expect(lines).toEqual([2]);
    await expect(convert(input, { from: 'mathml', to: 'sympy' })).rejects.toThrow(/^line 2/);
  });
});

describe("a solver's problem", () => {
  it.each([
    ['(declare-const x Real) (assert (> x 2)) (assert (< x 3)) (check-sat)', 'mathjs', 'x > 2 and x < 3'],
    ['(declare-const x Real) (assert (> x 2))', 'latex', 'x > 2'],
  ])('%s is what it asserts, in %s', async (script, to, expected) =>
    expect(await convert(script, { to })).toBe(expected),
  );

  it('is still typeset when algebra cannot say it', async () => {
    const script = '(declare-const b (_ BitVec 2)) (assert (= b #b01))';
    expect(await convert(script, { to: 'text' })).toContain('b');
    await expect(convert(script, { to: 'mathjs' })).rejects.toMatchObject({ code: 'unsupported' });
  });
});

describe('a refusal', () => {
  it('quotes the part, places it, and says who can express it', async () => {
    const error = await convert('1 +\n \\lim_{t \\to 0} t', { from: 'latex', to: 'mathjs' }).catch((e) => e);
    expect(error).toMatchObject({ code: 'unsupported', path: [2], position: { line: 2, column: 2 } });
    expect(error.message).toMatch(
      /^line 2, column 2: mathjs cannot express .*\\lim_\{t \\to 0\} t.*sympy.* can/,
    );
  });

  it('shortens a long part', async () => {
    const input = `Limit(${'x + '.repeat(50)}1, x, 0)`;
    await expect(convert(input, { from: 'sympy', to: 'mathjs' })).rejects.toThrow(/"Limit\([^"]{54}…"/);
  });
});

describe('an option that the route does not know', () => {
  const route = { from: 'latex', to: 'sympy' };

  it.each([
    [{ logbase: 2 }, '"logbase" is not an option from latex to sympy; the nearest is logBase'],
    [{ maxnode: 9 }, '"maxnode" is not an option from latex to sympy; the nearest is maxNodes'],
    [{ ascii: true }, 'the ascii option has no effect from latex to sympy'],
  ])('%j gives a note, or an error under strict', async (options, message) => {
    expect((await withNotes('x', { ...route, ...options })).notes).toMatchObject([{ message }]);
    await expect(convert('x', { ...route, ...options, strict: true })).rejects.toThrow(message);
  });

  it('is not one that is known, or undefined', async () =>
    expect((await withNotes('x', { ...route, logBase: 2, ascii: undefined })).notes).toEqual([]));
});

it.each([
  ['mathjs', "Function('mean')(1, 2)", /^mean_\(/],
  ['mathjson', "Function('Mean')(1, 2)", /^\["Mean_"/],
])("%s does not capture a function of the user's", async (to, input, expected) =>
  expect(await convert(input, { from: 'sympy', to })).toMatch(expected),
);

it('mathjs is given the exact value of large integer arithmetic, unless the formula is its own', async () => {
  expect(await convert('3^{100} \\bmod 7', { from: 'latex', to: 'mathjs' })).toBe('4');
  expect(await convert('3 ^ 100 mod 7', { from: 'mathjs', to: 'mathjs' })).toBe('3 ^ 100 mod 7');
});
