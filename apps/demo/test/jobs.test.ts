import { expect } from 'vitest';
import { test } from './browser.js';
import type { Playground } from './playground.js';

/** Of 20 numbers, each from 0 to 18, two are equal. Z3's search for a proof grows like the factorial of 20. */
function pigeonholes(): string {
  const names = Array.from({ length: 20 }, (_, i) => `p${i}`);
  const holes = names.map(
    (name) =>
      `(${names
        .slice(1)
        .map((_, i) => `${name} == ${i}`)
        .join(' or ')})`,
  );
  const apart = names.flatMap((name, i) => names.slice(0, i).map((other) => `${name} != ${other}`));
  return `not (${[...holes, ...apart].join(' and ')})`;
}

/** Leaves Z3 at work on a claim that it will not settle. */
async function startLongJob(demo: Playground): Promise<void> {
  await demo.open('exchange', { example: 'inequality', text: '1 < 2' });
  await demo.find('textarea').fill(pigeonholes());
  await expect.poll(() => demo.routes()).toEqual(['page → algebra', 'algebra → logic']);
}

test('cancels a long job, ends its workers, and runs the next', async ({ demo }) => {
  await startLongJob(demo);
  await demo.find('.messages > li').first().click();
  expect(await demo.find('.messages .tree').innerText()).toContain('p0 == 0');
  await demo.button('Cancel').click();
  await demo.button('Run again').waitFor();
  await expect.poll(() => demo.page.workers().length).toBe(0);
  expect(await demo.pictures()).toEqual(['1 < 2']);

  await demo.type('x > 0');
  expect(await demo.find('.verdict strong').innerText()).toBe('Does not always hold');
});

test('gives up a long job when the input changes', async ({ demo }) => {
  await startLongJob(demo);
  await demo.type('x^2 >= 0');
  expect(await demo.pictures()).toEqual(['x ^ 2 >= 0']);
});

for (const [library, file, example] of [
  ['MathJax', /\/liteAdaptor-/, 'derivative'],
  ['three.js', /\/turntable-[^/]*\.js$/, 'surface'],
  ['Z3', /\.wasm$/, 'inequality'],
] as const) {
  test(`shows progress while ${library} loads, and can cancel and run again`, async ({ demo }) => {
    const release = await demo.hold(file);
    await demo.visit('exchange', { example });
    await demo.page.getByText(`Loading ${library}`).waitFor();
    expect(await demo.find('progress').isVisible()).toBe(true);
    await demo.button('Cancel').click();
    await demo.button('Run again').click();
    release();
    await demo.settle();
    expect(await demo.find('.outcome img').count()).toBeGreaterThan(0);
  });
}

test('starts new workers after one has failed to start', async ({ demo }) => {
  await demo.page.context().route(/\/converter-[^/]*\.js$/, (route) => route.abort(), { times: 1 });
  await demo.open('convert', { from: 'mathjs', text: 'x' });
  expect(await demo.find('.mistake').innerText()).toContain('the worker failed');
  // The browser has logged the failed load.
  demo.errors.length = 0;
  await demo.type('y');
  expect(await demo.output('sympy')).toBe('y');
});
