/** The operands of a non-strict element, sorted into bound variables, qualifiers and arguments. */
import { Node } from '@mathbus/core';
import { malformed } from '../dictionaries/document.js';
import {
  apply,
  argumentsOf,
  bind,
  isVariable,
  leaf,
  sameObject,
  subjectOf,
  symbol,
  type MathObject,
} from '../dictionaries/object.js';
import { CLOSURES, TYPES } from './symbols.js';

/** The domain of variables that are given none. */
const UNIVERSE = 'mathbus.universe';

const INTERVALS = new Set(CLOSURES.values());

/** Whoever reads an element takes the qualifiers that it understands; `finish` refuses any that are left. */
export class Operands {
  readonly arguments: MathObject[] = [];
  readonly #qualifiers = new Map<string, MathObject[]>();

  /** `tag` names the element in errors. `ranges` says that an `<interval>` before the last operand is a qualifier. */
  constructor(
    readonly tag: string,
    children: readonly MathObject[],
    ranges = false,
  ) {
    for (const [i, child] of children.entries()) {
      const mayQualify =
        i < children.length - 1 && this.arguments.length === 0 && (ranges || this.has('bvar'));
      const interval = mayQualify && child.kind === 'apply' && INTERVALS.has(child.children[0]!.key);
      if (child.kind !== 'element' && !interval) this.arguments.push(child);
      else {
        const name = interval ? 'interval' : child.key.slice(1);
        if (!this.has(name)) this.#qualifiers.set(name, []);
        this.#qualifiers.get(name)!.push(child);
      }
    }
  }

  has(name: string): boolean {
    return this.#qualifiers.has(name);
  }

  get hasDomain(): boolean {
    return ['lowlimit', 'uplimit', 'interval', 'domainofapplication', 'condition'].some((name) =>
      this.has(name),
    );
  }

  #takeAll(name: string): MathObject[] {
    const found = this.#qualifiers.get(name) ?? [];
    this.#qualifiers.delete(name);
    return found;
  }

  /** The content of a qualifier that may be given once. */
  take(name: string): MathObject | undefined {
    const [qualifier, second] = this.#takeAll(name);
    if (second) throw malformed(`${this.tag} has more than one <${name}>`);
    return qualifier?.children[0];
  }

  /** The bound variables, and the degree of each that has one. */
  takeVariablesAndDegrees(): [variables: MathObject[], degrees: (MathObject | undefined)[]] {
    const bound = this.#takeAll('bvar');
    return [bound.map(({ children }) => children[0]!), bound.map(({ children }) => children[1])];
  }

  takeVariables(): MathObject[] {
    const [variables, degrees] = this.takeVariablesAndDegrees();
    if (degrees.some(Boolean)) throw malformed(`a <bvar> of ${this.tag} cannot have a <degree>`);
    return variables;
  }

  /** The conditions, as one. */
  takeCondition(): MathObject | undefined {
    const conditions = this.#takeAll('condition').map(({ children }) => children[0]!);
    return conditions.length > 1 ? apply('logic1.and', conditions) : conditions[0];
  }

  /** The set that the limits, intervals and domains give. `range` is the symbol for one from a limit to a limit. */
  takeSet(range: string): MathObject | undefined {
    const sets = this.#takeAll('domainofapplication').map(({ children }) => children[0]!);
    for (const interval of this.#takeAll('interval')) {
      const [closure, ...ends] = interval.children;
      const counts = range === 'interval1.integer_interval';
      if (counts && closure!.key !== 'interval1.interval_cc') sets.push(symbol('setname1.Z'), interval);
      else sets.push(range === 'interval1.interval_cc' ? interval : apply(range, ends));
    }
    const [lower, upper] = [this.take('lowlimit'), this.take('uplimit')];
    if (lower && upper) sets.push(apply(range, [lower, upper]));
    else if (lower || upper) throw malformed(`${this.tag} needs both <lowlimit> and <uplimit>`);
    return sets.length > 1 ? apply('set1.intersect', sets) : sets[0];
  }

  /** `takeSet` and the condition together. Variables that only a condition restricts range over `ambient`. */
  takeDomain(variables: readonly MathObject[], range: string, ambient: string = UNIVERSE): MathObject {
    let set = this.takeSet(range);
    let condition = this.takeCondition();
    if (condition && variables.length === 0) throw malformed(`the <condition> of ${this.tag} needs a <bvar>`);
    if (condition && !set && variables.length === 1) {
      const [first, ...rest] = argumentsOf(condition, 'logic1.and') ?? [condition];
      const [member, within] = argumentsOf(first, 'set1.in') ?? [];
      if (within && sameObject(member!, subjectOf(variables[0]!))) {
        set = within;
        condition = rest.length > 1 ? apply('logic1.and', rest) : rest[0];
      }
    }
    if (!set && variables.length > 1) set = symbol(UNIVERSE);
    set ??= symbol(typeOf(variables[0]) ?? (condition ? ambient : UNIVERSE));
    return condition ? apply('set1.suchthat', [set, lambda(variables, condition)]) : set;
  }

  /** The arguments, which must number from `least` to `most`. */
  exactly(least: number, most: number = least): MathObject[] {
    const count = this.arguments.length;
    if (count >= least && count <= most) return this.arguments;
    const wanted = least === most ? least : most === Infinity ? `${least} or more` : `${least} to ${most}`;
    throw malformed(`${this.tag} takes ${wanted} operand${wanted === 1 ? '' : 's'}, not ${count}`);
  }

  only(): MathObject {
    return this.exactly(1)[0]!;
  }

  finish(result: MathObject): MathObject {
    for (const name of this.#qualifiers.keys()) throw malformed(`${this.tag} cannot take <${name}> here`);
    return result;
  }
}

/** The set that a variable's `type` names. */
export function typeOf(variable: MathObject | undefined): string | undefined {
  return variable && isVariable(variable) ? TYPES.get(variable.markup?.get('type') ?? '') : undefined;
}

export function lambda(variables: readonly MathObject[], body: MathObject): MathObject {
  return bind('fns1.lambda', variables, body);
}

/** A bound variable as it is used: without the attributions that it was declared with. */
export function occurrence(variable: MathObject): MathObject {
  return leaf(Node.of('AlgVariable', subjectOf(variable).term!.identifier(1)));
}
