/** Requests per second over NATS with one and two workers, beside the bare client's echo. Needs nats-server. */
import assert from 'node:assert/strict';
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism, cpus, loadavg } from 'node:os';
import { fileURLToPath } from 'node:url';
import { natsBus } from '@mathbus/bus/nats';
import { parse } from '@mathbus/convert';
import { encode } from '@mathbus/core';
import { connect } from 'nats';

const IN_FLIGHT = 64;
const ROUNDS = 5;
const ROUND_MS = 1000;
const WARM_UP_MS = 3000;
const ECHO = fileURLToPath(new URL('echo.js', import.meta.url));
const MATHBUS = fileURLToPath(new URL('bin/mathbus.js', import.meta.resolve('mathbus/package.json')));

const children: ChildProcess[] = [];
process.on('exit', () => children.forEach((child) => child.kill('SIGKILL')));

/** Starts a program, and gives the match once its standard error shows it ready. */
function start(program: string, args: string[], ready: RegExp): Promise<RegExpExecArray> {
  const child = spawn(program, args, { env: { PATH: `${process.env.PATH}:/usr/sbin` } });
  children.push(child);
  let log = '';
  return new Promise((resolve, reject) => {
    child.stderr.on('data', (chunk) => {
      const match = ready.exec((log += chunk));
      if (match) resolve(match);
    });
    child.on('error', reject).on('exit', () => reject(new Error(`${program} ended: ${log}`)));
  });
}

async function rate(request: () => Promise<void>, duration: number): Promise<number> {
  const begin = performance.now();
  let count = 0;
  const lane = async () => {
    for (; performance.now() - begin < duration; count++) await request();
  };
  await Promise.all(Array.from({ length: IN_FLIGHT }, lane));
  return (1000 * count) / (performance.now() - begin);
}

const formula = async (text: string) => (await parse(text, { from: 'mathjs' }))[0]!;
const [term, sum, cube, slope] = await Promise.all([
  formula('m * v^2 / 2 + m * g * sin(theta)'),
  formula('sqrt(3^2 + 4^2) + 37'),
  formula('x^3'),
  formula('3 * x^2'),
]);
const frame = encode(term);

const load = loadavg()[0]!.toFixed(1);
const [, port] = await start(
  'nats-server',
  ['-a', '127.0.0.1', '-p', '-1'],
  /127\.0\.0\.1:(\d+)[^]*is ready/,
);
const url = `nats://127.0.0.1:${port}`;
const raw = await connect({ servers: url, noAsyncTraces: true });
const bus = await natsBus(url, { timeout: 120_000 });

const WORK: Record<string, () => Promise<void>> = {
  'Raw NATS echo': async () =>
    assert.equal(Buffer.compare((await raw.request('echo', frame, { timeout: 120_000 })).data, frame), 0),
  'Bus echo': async () => assert((await bus.request('echo', term)).equals(term)),
  '`algebra.evaluate`': async () =>
    assert.equal((await bus.request('algebra.evaluate', sum)).numberValue(), 42),
  '`algebra.derivative`': async () => assert((await bus.request('algebra.derivative', cube)).equals(slope)),
};

const rows = Object.entries(WORK).map(([name, request]) => ({ request, cells: [name] }));
for (let workers = 1; workers <= 2; workers++) {
  const programs = [
    [ECHO, 'raw', url],
    [ECHO, 'bus', url],
    [MATHBUS, 'serve', '--nats', url, '--workers', '1'],
  ];
  await Promise.all(programs.map((args) => start(process.execPath, args, /serving/)));
  for (const { request } of rows) {
    await Promise.all(Array.from({ length: IN_FLIGHT }, request));
    await rate(request, WARM_UP_MS);
  }
  const samples = rows.map((): number[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [i, { request }] of rows.entries()) samples[i]!.push(await rate(request, ROUND_MS));
  }
  for (const [i, { cells }] of rows.entries()) {
    const sorted = samples[i]!.sort((a, b) => a - b).map((each) => Math.round(each).toLocaleString('en'));
    cells.push(`${sorted[ROUNDS >> 1]} (${sorted[0]} to ${sorted.at(-1)})`);
  }
}

console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}, load ${load} at the start`);
console.log(`Node ${process.version}, nats-server ${raw.info?.version}, ${frame.length} bytes in each echo`);
console.log(`Median and range of ${ROUNDS} rounds, with ${IN_FLIGHT} requests in flight\n`);
console.log('| Requests per second | One worker | Two workers |\n| --- | --- | --- |');
for (const { cells } of rows) console.log(`| ${cells.join(' | ')} |`);

await Promise.all([raw.close(), bus.close()]);
for (const child of children.toReversed()) if (child.kill()) await once(child, 'exit');
