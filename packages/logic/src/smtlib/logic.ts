/** Works out the narrowest standard logic that a set of formulas lies in. */
import type { Expression } from '../problem/expression.js';
import type { Sort } from '../problem/sorts.js';
import { theoryOf } from '../problem/theories.js';

const INTEGER_OPERATORS = new Set(['div', 'mod', 'abs', 'to_int', 'is_int']);
const BEYOND_ARITHMETIC = new Set(['theory', 'spelled', 'lambda', 'match']);

export class LogicFinder {
  /** The sorts that are neither built in nor made of others. */
  readonly freeSorts = new Set<string>();
  #quantifiers = false;
  #functions = false;
  #integers = false;
  #reals = false;
  #numerals = false;
  #nonlinear = false;
  #others = false;

  /** Whether all arithmetic can be done in Real. */
  get isReal(): boolean {
    return this.#reals && !this.#integers && !this.#others;
  }

  get name(): string {
    if (this.#others || (this.#integers && this.#reals)) return 'ALL';
    const hasNumbers = this.#integers || this.#reals || this.#numerals;
    const arithmetic = hasNumbers ? `${this.#nonlinear ? 'N' : 'L'}${this.#reals ? 'R' : 'I'}A` : '';
    const functions = this.#functions || this.freeSorts.size > 0 || !hasNumbers ? 'UF' : '';
    return (this.#quantifiers ? '' : 'QF_') + functions + arithmetic;
  }

  /** Takes in the sorts of a function's parameters, then of its result; or the one sort of a variable. */
  noteRank(sorts: readonly Sort[]): void {
    if (sorts.length > 1) this.#functions = true;
    for (const sort of sorts) {
      if (sort === 'Int') this.#integers = true;
      else if (sort === 'Real') this.#reals = true;
      else if (typeof sort !== 'string' || theoryOf(sort)) this.#others = true;
      else if (sort !== 'Bool') this.freeSorts.add(sort);
    }
  }

  noteOther(): void {
    this.#others = true;
  }

  note({ op, operands, sort }: Expression): void {
    if (sort === 'Real') this.#reals = true;
    if (op === 'number') this.#numerals = true;
    else if (op === 'object') this.noteRank([sort!]);
    else if (op === 'forall' || op === 'exists') this.#quantifiers = true;
    else if (op === '*') this.#nonlinear ||= operands.filter((operand) => !isLiteral(operand)).length > 1;
    else if (op === '/') this.#nonlinear ||= !operands.every(isLiteral);
    else if (BEYOND_ARITHMETIC.has(op)) this.#others = true;
    else if (INTEGER_OPERATORS.has(op)) this.#integers = this.#nonlinear = true;
    if (op === 'to_int' || op === 'is_int') this.#others = true;
  }
}

function isLiteral({ op, operands }: Expression): boolean {
  return (
    op === 'number' ||
    ((op === '/' || (op === '-' && operands.length === 1)) && operands.every((x) => x.op === 'number'))
  );
}
