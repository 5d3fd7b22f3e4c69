/** The words for variables, functions and sorts. In TPTP, case tells a variable from a constant. */
import type { MathBusError, Node } from '@mathbus/core';
import { quote, unsupported } from '@mathbus/core/adapter';
import type { Name, Scope } from '../problem/expression.js';
import { sortName, type Sort } from '../problem/sorts.js';
import { theoryOf } from '../problem/theories.js';
import { atomicWord, isDefinedWord, isVariableName, SORTS } from './symbols.js';

export function refusal(term: Node, what?: string): MathBusError {
  return unsupported('tptp', term, what);
}

/** The refusal of a symbol or a sort, which names its theory if that is known. */
export function theoryRefusal(term: Node, symbol: string): MathBusError {
  const theory = theoryOf(symbol);
  return refusal(
    term,
    theory ? `the theory of ${theory} (${symbol})` : `${quote(symbol)}, of an unknown theory`,
  );
}

/** Gives out words that differ from each other and from those in `taken`. */
class Supply {
  readonly #given = new Set<string>();
  readonly #counts = new Map<string, number>();

  constructor(readonly taken: ReadonlySet<string>) {}

  fresh(stem: string): string {
    let word = stem;
    while (this.taken.has(word) || this.#given.has(word)) {
      const count = (this.#counts.get(stem) ?? 0) + 1;
      this.#counts.set(stem, count);
      word = `${stem}_${count}`;
    }
    this.#given.add(word);
    return word;
  }
}

/** What lies round a scope: the innermost quantifier, and whether there is a `Let`. */
interface Surroundings {
  readonly quantifier: Scope | undefined;
  readonly underLet: boolean;
}

export class Names {
  /** The names of the problem's functions. */
  readonly #functions = new Set<string>();
  readonly #kept = new Set<string>();
  readonly #words = new Map<Name | string, string>();
  readonly #surroundings = new Map<Scope, Surroundings>();
  readonly #supply = new Supply(this.#functions);
  #variables = new Supply(this.#kept);

  /** Every function must be noted before any word is asked for. */
  noteFunction(name: Name): void {
    if (name.origin !== 'auxiliary') this.#functions.add(name.name);
  }

  /** Lets a binder's variables keep their names, unless an expanded `Let` could make one capture. */
  keep(scope: Scope): void {
    if (this.#around(scope).underLet) return;
    for (const variable of scope.variables) {
      if (!isVariableName(variable.name)) continue;
      this.#kept.add(variable.name);
      this.#words.set(variable, variable.name);
    }
  }

  startFormula(): void {
    this.#variables = new Supply(this.#kept);
  }

  /** A name for a function of the writer's own. */
  fresh(stem: string): string {
    return this.#supply.fresh(stem);
  }

  word(name: Name, term: Node): string {
    let word = this.#words.get(name);
    if (word !== undefined) return word;
    if (name.scope) {
      const letters = name.name.replace(/\W/g, '');
      word = this.#variables.fresh(
        /^[a-z]/i.test(letters) ? letters[0]!.toUpperCase() + letters.slice(1) : `X${letters}`,
      );
    } else if (name.name === '') throw refusal(term, 'an empty name');
    else word = name.origin === 'auxiliary' ? this.fresh('root') : atomicWord(name.name);
    this.#words.set(name, word);
    return word;
  }

  /** Sorts and functions share one set of names here, as they do not in SMT-LIB. */
  sort(sort: Sort, term: Node, isDeclared: boolean): string {
    const name = sortName(sort);
    const builtIn = SORTS.find((row) => row[1] === name)?.[0] ?? (isDefinedWord(name) ? name : undefined);
    if (builtIn) return builtIn;
    if (name.startsWith('$')) throw refusal(term, `the sort ${quote(name)}, as $ starts only its own types`);
    if (!isDeclared && theoryOf(name)) throw theoryRefusal(term, name);
    if (typeof sort !== 'string' || name === '')
      throw refusal(term, `the sort ${quote(name)}, which has parameters`);
    if (!this.#words.has(name)) this.#words.set(name, atomicWord(this.fresh(name)));
    return this.#words.get(name)!;
  }

  /** The variables of all the quantifiers round a scope, outermost first. */
  quantified(scope: Scope): Name[] {
    const scopes: Scope[] = [];
    for (let at = this.#around(scope).quantifier; at; at = at.parent && this.#around(at.parent).quantifier)
      scopes.push(at);
    return scopes.reverse().flatMap(({ variables }) => variables);
  }

  #around(scope: Scope): Surroundings {
    const unknown: Scope[] = [];
    let at: Scope | undefined = scope;
    for (; at && !this.#surroundings.has(at); at = at.parent) unknown.push(at);
    let found = (at && this.#surroundings.get(at)) ?? { quantifier: undefined, underLet: false };
    for (const each of unknown.reverse()) {
      const first = each.variables[0];
      if (first) found = first.value ? { ...found, underLet: true } : { ...found, quantifier: each };
      this.#surroundings.set(each, found);
    }
    return found;
  }
}
