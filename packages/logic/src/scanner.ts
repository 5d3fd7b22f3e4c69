import { MathBusError, type Node, type ReadOptions } from '@mathbus/core';
import { limitError, limitOf, parseNumeral, positionAt, quote, syntaxError } from '@mathbus/core/adapter';
import { printable } from './comments.js';

/** What the tokenizers of SMT-LIB and TPTP share: the current token's place, comments, limits and errors. */
export class Scanner {
  start = 0;
  end = 0;
  /** The lines of the comments passed since they were last taken. */
  comments: string[] = [];

  constructor(
    readonly text: string,
    readonly options: ReadOptions | undefined,
    /** How many more nodes may be made. Files that include each other share it. */
    readonly budget = { nodes: limitOf(options, 'maxNodes') },
  ) {}

  /** Counts a token as a node. */
  spend(): void {
    if (--this.budget.nodes < 0)
      throw limitError(this.options, 'maxNodes', { position: positionAt(this.text, this.start) });
  }

  takeComments(): string[] {
    return this.comments.splice(0);
  }

  /** Keeps the comment that starts at `at` with a marker of one character, and gives the end of its line. */
  lineComment(at: number): number {
    const end = this.text.indexOf('\n', at);
    this.comments.push(printable(this.text.slice(at + 1, end < 0 ? undefined : end)).trimEnd());
    return end < 0 ? this.text.length : end;
  }

  error(reason: string, offset = this.start, code = 'syntax'): MathBusError {
    return syntaxError(this.text, offset, reason, code);
  }

  expected(what: string): MathBusError {
    if (this.start >= this.text.length)
      return this.error(`expected ${what}, but the input ends`, this.start, 'truncated');
    return this.error(`expected ${what}, found ${quote(this.text.slice(this.start, this.end))}`);
  }

  /** Runs `work`, and gives an error that has no place that of the current token. */
  placing<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof MathBusError) || error.position) throw error;
      throw error.at({ position: positionAt(this.text, this.start) });
    }
  }

  numeral(text: string): Node {
    return parseNumeral(text, this.options);
  }
}
