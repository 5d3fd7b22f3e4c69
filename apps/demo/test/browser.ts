/** Gives each test a fresh page in Chromium. A console error or a request to another origin fails the test. */
import { execFileSync } from 'node:child_process';
import { chromium, type Browser } from 'playwright-core';
import { test as base, expect, inject } from 'vitest';
import { serve } from '../src/server/site.js';
import { Playground } from './playground.js';

function findChromium(): string {
  try {
    return process.env.CHROMIUM ?? execFileSync('which', ['chromium']).toString().trim();
  } catch (cause) {
    throw new Error('chromium is not on PATH; install it, or set CHROMIUM to its path', { cause });
  }
}

interface Fixtures {
  browser: Browser;
  /** Whether the server sends the headers for cross-origin isolation. */
  isolated: boolean;
  demo: Playground;
}

export const test = base.extend<Fixtures>({
  browser: [
    // eslint-disable-next-line no-empty-pattern -- vitest reads a fixture's needs from this pattern.
    async ({}, use) => {
      const browser = await chromium.launch({
        executablePath: findChromium(),
        // The last one gives WebGL to a machine without a GPU.
        args: [
          '--disable-background-networking',
          '--disable-component-update',
          '--enable-unsafe-swiftshader',
        ],
      });
      await use(browser);
      await browser.close();
    },
    { scope: 'file' },
  ],
  isolated: true,
  demo: async ({ browser, isolated }, use) => {
    const site = await serve(inject('bundle'), 0, isolated);
    const context = await browser.newContext({ permissions: ['clipboard-read', 'clipboard-write'] });
    context.setDefaultTimeout(120_000);
    const demo = new Playground(await context.newPage(), site.url);
    context.on('console', (message) => message.type() === 'error' && demo.errors.push(message.text()));
    context.on('weberror', (error) => demo.errors.push(String(error.error())));
    context.on('dialog', (dialog) => {
      demo.errors.push(`a dialog opened: ${dialog.message()}`);
      void dialog.dismiss();
    });
    context.on('request', (request) => demo.requests.push(request.url()));
    await use(demo);
    await context.close();
    await site.close();
    const { origin } = new URL(site.url);
    expect(demo.requests.filter((url) => new URL(url).origin !== origin)).toEqual([]);
    expect(demo.errors).toEqual([]);
  },
});
