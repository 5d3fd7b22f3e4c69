import * as fs from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { placed } from './report.js';
import { stat } from './stat.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** A file that is written under another name and then renamed, so that it is always the old one or the whole new one. */
export class ReplacedFile {
  readonly #path: string;
  #target: string;
  #old: fs.BigIntStats | undefined;
  #temporary: string | undefined;
  #fd: number | undefined;

  /** Fails at once where the file could not be written later. */
  constructor(path: string) {
    this.#path = this.#target = path;
    this.#attempt(() => {
      this.#old = stat(path);
      if (this.#old?.isDirectory()) throw new Error('this is a folder');
      if (this.#old) fs.accessSync(path, fs.constants.W_OK);
      if (this.#old && !this.#old.isFile()) return;
      // Replace the file that a link points at, not the link.
      while (fs.lstatSync(this.#target, { throwIfNoEntry: false })?.isSymbolicLink()) {
        this.#target = resolve(fs.realpathSync(dirname(this.#target)), fs.readlinkSync(this.#target));
      }
      fs.accessSync(dirname(this.#target), fs.constants.W_OK);
    });
  }

  write(bytes: Uint8Array): void {
    this.#attempt(() => fs.writeFileSync(this.#open(), bytes));
  }

  commit(): void {
    this.#attempt(() => {
      const fd = this.#open();
      if (this.#temporary === undefined) return;
      if (this.#old) fs.fchmodSync(fd, Number(this.#old.mode));
      fs.fsyncSync(fd);
      this.#close();
      fs.renameSync(this.#temporary, this.#target);
    });
  }

  /** Removes whatever has not been committed. */
  discard(): void {
    for (const signal of SIGNALS) process.off(signal, this.#onSignal);
    this.#close();
    if (this.#temporary !== undefined) fs.rmSync(this.#temporary, { force: true });
  }

  /** Opens late, because while signals are handled Ctrl-C has to wait for the current step to end. */
  #open(): number {
    if (this.#fd !== undefined) return this.#fd;
    // A device or a named pipe cannot be replaced.
    if (this.#old && !this.#old.isFile()) return (this.#fd = fs.openSync(this.#target, 'w'));
    for (const signal of SIGNALS) process.on(signal, this.#onSignal);
    const name = join(dirname(this.#target), `.mathbus-${process.pid}-${Date.now().toString(36)}.tmp`);
    this.#fd = fs.openSync(name, 'wx', Number(this.#old?.mode ?? 0o666));
    this.#temporary = name;
    return this.#fd;
  }

  #close(): void {
    const fd = this.#fd;
    this.#fd = undefined;
    if (fd !== undefined) fs.closeSync(fd);
  }

  readonly #onSignal = (signal: NodeJS.Signals): void => {
    this.discard();
    process.kill(process.pid, signal);
  };

  #attempt(work: () => void): void {
    try {
      work();
    } catch (error) {
      throw placed(error, { file: this.#path });
    }
  }
}
