/** A NATS server, workers and callers on loopback, all ended when the case is. */
import assert from 'node:assert/strict';
import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import type { Bus } from '@mathbus/bus';
import { natsBus, type NatsOptions } from '@mathbus/bus/nats';
import { inScratchFolder, MATHBUS } from '../programs.js';

const PATIENCE = 120_000;

/** Waits until something holds. */
export async function until(holds: () => unknown, what: string): Promise<void> {
  for (const end = Date.now() + PATIENCE; !(await holds()); await setTimeout(10)) {
    assert(Date.now() < end, `gave up waiting for ${what}`);
  }
}

/** A running program, and what it has printed. */
export class Program {
  stdout = '';
  stderr = '';
  readonly child: ChildProcessWithoutNullStreams;
  #status: number | string | undefined;

  constructor(program: string, args: readonly string[], env: NodeJS.ProcessEnv) {
    this.child = spawn(program, args, { env });
    this.child.stdout.on('data', (chunk) => (this.stdout += chunk));
    this.child.stderr.on('data', (chunk) => (this.stderr += chunk));
    this.child.stdin.on('error', () => undefined);
    this.child.on('error', (error) => (this.stderr += error.message));
    this.child.on('close', (status, signal) => (this.#status = status ?? signal!));
  }

  /** Waits for a line on standard error. */
  async says(pattern: RegExp): Promise<RegExpExecArray> {
    await until(() => pattern.test(this.stderr) || this.#status !== undefined, String(pattern));
    return pattern.exec(this.stderr) ?? assert.fail(`ended before ${pattern}: ${this.stderr}`);
  }

  /** Waits for the exit status, after sending a signal if one is given. */
  async ends(signal?: NodeJS.Signals): Promise<number | string> {
    if (signal && this.child.pid !== undefined) this.child.kill(signal);
    await until(() => this.#status !== undefined, `${this.child.spawnargs.join(' ')} to end`);
    return this.#status!;
  }
}

export class Cluster {
  readonly #programs: Program[] = [];
  readonly #buses: Bus[] = [];
  /** -1 lets the server choose a free one. */
  #port = '-1';
  server!: Program;

  constructor(readonly folder: string) {}

  get url(): string {
    return `nats://127.0.0.1:${this.#port}`;
  }

  /** Starts the server, on the port that it had before. */
  async startServer(configuration = ''): Promise<void> {
    const file = join(this.folder, 'nats.conf');
    writeFileSync(file, `server_name: test\n${configuration}\n`);
    // Debian puts it in /usr/sbin, which is not on every user's PATH.
    const env = { PATH: `${process.env.PATH}:/usr/sbin` };
    this.server = this.#run('nats-server', ['-a', '127.0.0.1', '-p', this.#port, '-c', file], env);
    this.#port = (await this.server.says(/client connections on 127\.0\.0\.1:(\d+)[^]*Server is ready/))[1]!;
  }

  async connect(options?: NatsOptions, url = this.url): Promise<Bus> {
    const bus = await natsBus(url, { timeout: PATIENCE, ...options });
    this.#buses.push(bus);
    return bus;
  }

  /** Runs `mathbus` against the server. It sees no credentials but those in `env`. */
  mathbus(args: readonly string[], env: NodeJS.ProcessEnv = {}): Program {
    return this.#run(process.execPath, [MATHBUS, ...args, '--nats', this.url], env);
  }

  /** A `mathbus serve` with one worker thread, once it is serving. */
  async serve(...args: string[]): Promise<Program> {
    const worker = this.mathbus(['serve', '--workers', '1', ...args]);
    await worker.says(/serving/);
    return worker;
  }

  async end(): Promise<void> {
    await Promise.all(this.#buses.map((bus) => bus.close()));
    await Promise.all(this.#programs.map((program) => program.ends('SIGKILL')));
  }

  #run(program: string, args: readonly string[], env: NodeJS.ProcessEnv): Program {
    this.#programs.push(new Program(program, args, env));
    return this.#programs.at(-1)!;
  }
}

/** Gives `work` a cluster whose server has this configuration. */
export function withCluster(
  configuration: string,
  work: (cluster: Cluster) => Promise<unknown>,
): Promise<void> {
  return inScratchFolder(async (folder) => {
    const cluster = new Cluster(folder);
    try {
      await cluster.startServer(configuration);
      await work(cluster);
    } finally {
      await cluster.end();
    }
  });
}

/** Checks by name. */
export type Cases = Record<string, () => Promise<void>>;
