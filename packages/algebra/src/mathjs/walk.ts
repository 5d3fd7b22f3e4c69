/**
 * The traversal of both directions. `fold` does not fit, because what a name means depends on the binders above
 * it, and generators cost more than all the rest of the work. So this is plain recursion that never goes deep: at
 * a fixed depth it unwinds, converts the lower half of the path first, and tries again.
 */
import { MathBusError, type Limits } from '@mathbus/core';
import { limitError, limitOf } from '@mathbus/core/adapter';

const MAX_DEPTH = 160;
// A result is remembered once it stands for this much work. Sharing then costs a bounded factor, and an
// unshared tree does not pay for a table entry at each node.
const WORTH_KEEPING = 48;
const TOO_DEEP = Symbol('too deep');

/** The names that binders have taken from mathjs at some place, and the results found under those names. */
export class Scope {
  results: Map<unknown, unknown> | undefined;
  /** The first results of wide lists that were interrupted. */
  unfinished: Map<unknown, unknown[]> | undefined;
  #inner: Map<string, Scope> | undefined;

  /**
   * @param names Each name, with how it is written.
   * @param later Names that the block assigns further on. The body of a function may run after that.
   */
  constructor(
    readonly names?: ReadonlyMap<string, string>,
    readonly later: readonly string[] = [],
  ) {}

  /** Whether the constant or function of this name is out of reach. */
  hides(name: string): boolean {
    return this.names !== undefined && this.names.get(name) === name;
  }

  /** The scope with more names. The same names give the same object, so its results outlast a new try. */
  with(names: readonly (readonly [string, string])[], later = this.later): Scope {
    const added = names.filter(([name, written]) => this.names?.get(name) !== written);
    if (added.length === 0 && later.length === this.later.length) return this;
    const key = JSON.stringify([added, later]);
    let inner = (this.#inner ??= new Map()).get(key) as Scope | undefined;
    if (!inner) this.#inner.set(key, (inner = new Scope(new Map([...(this.names ?? []), ...added]), later)));
    return inner;
  }

  /** The scope in which these names are variables. */
  hiding(names: readonly string[], later = this.later): Scope {
    return this.with(
      names.map((name) => [name, name]),
      later,
    );
  }

  /** The scope of each statement of a block, given the names that each assigns. */
  ofStatements(assigned: readonly (readonly string[])[]): Scope[] {
    const scopes = [this.hiding([], [...new Set([...this.later, ...assigned.flat()])])];
    for (const names of assigned) scopes.push(scopes.at(-1)!.hiding(names));
    return scopes;
  }
}

interface Task<Item> {
  readonly item: Item;
  readonly scope: Scope;
}

export abstract class Walk<Item, Result> {
  #depth = 0;
  #work = 0;
  #nodesLeft: number;
  #halfway: Task<Item> | undefined;

  constructor(
    public scope: Scope,
    readonly limits: Limits | undefined,
  ) {
    this.#nodesLeft = limitOf(limits, 'maxNodes');
  }

  /** Converts one item, calling `visit` for those below it. It may be interrupted and called again. */
  protected abstract convert(item: Item): Result;

  /** Runs `start`, which may visit items of any depth. */
  run<T>(start: () => T): T {
    const { scope } = this;
    const tasks: Task<Item>[] = [];
    for (;;) {
      const task = tasks[tasks.length - 1];
      this.#depth = 0;
      this.scope = task?.scope ?? scope;
      try {
        if (!task) return start();
        const result = this.visit(task.item);
        (task.scope.results ??= new Map()).set(task.item, result);
        tasks.pop();
      } catch (error) {
        if (error !== TOO_DEEP) throw error;
        // Brent's test: round a cycle, the tasks come to repeat the one at the last power of two.
        if (tasks[2 ** (31 - Math.clz32(tasks.length)) - 1]?.item === this.#halfway!.item)
          throw new MathBusError('cycle', 'the input contains itself');
        tasks.push(this.#halfway!);
      }
    }
  }

  visit(item: Item): Result {
    const { scope } = this;
    const known = scope.results?.get(item);
    if (known !== undefined) return known as Result;
    const depth = ++this.#depth;
    if (depth === MAX_DEPTH / 2) this.#halfway = { item, scope };
    else if (depth === MAX_DEPTH) throw TOO_DEEP;
    const before = this.#work;
    const result = this.convert(item);
    this.#depth--;
    if (this.#work - before > WORTH_KEEPING) {
      (scope.results ??= new Map()).set(item, result);
      this.#work = before;
    }
    this.spend(1);
    return result;
  }

  /** Runs `work` under other names. */
  within<T>(scope: Scope, work: () => T): T {
    const outer = this.scope;
    if (scope !== outer) this.spend(scope.names?.size ?? 0);
    this.scope = scope;
    const result = work();
    this.scope = outer;
    return result;
  }

  /** `items.map(convert)` for the one long list that `owner` has. After an interruption it goes on where it was. */
  each<From, To>(owner: unknown, items: readonly From[], convert: (item: From, index: number) => To): To[] {
    const { scope } = this;
    let results = scope.unfinished?.get(owner) as To[] | undefined;
    if (results) {
      scope.unfinished!.delete(owner);
      this.#work += results.length;
    } else results = [];
    try {
      for (let i = results.length; i < items.length; i++) results.push(convert(items[i]!, i));
    } catch (error) {
      if (results.length > WORTH_KEEPING) (scope.unfinished ??= new Map()).set(owner, results);
      throw error;
    }
    return results;
  }

  /** Whether the result for an item may be handed out again, and so must not be changed. */
  remembers(item: Item): boolean {
    return this.scope.results?.has(item) ?? false;
  }

  /** Counts nodes that are about to be made. */
  spend(nodes: number): void {
    this.#work += nodes;
    if ((this.#nodesLeft -= nodes) < 0) throw limitError(this.limits, 'maxNodes');
  }

  /** Refuses early when this many more nodes would be too many. */
  foresee(nodes: number): void {
    if (nodes > this.#nodesLeft) throw limitError(this.limits, 'maxNodes');
  }

  /** Notes bulk data, which makes no nodes but should not be copied twice. */
  weigh(size: number): void {
    this.#work += size;
  }
}
