/**
 * The form in which the writers see a formula. Names are resolved to symbols, and a subterm is one object wherever
 * it means the same. `op` is first the term's label, and after lowering an SMT-LIB operator.
 */
import type { Node } from '@mathbus/core';
import type { Slot, Sort, Type } from './sorts.js';

/** A constant, a function or a bound variable. */
export interface Name {
  readonly name: string;
  /** Undefined where they are not known, as for the constructor of a datatype. */
  readonly parameters: readonly Slot[] | undefined;
  readonly result: Slot;
  /** For a bound variable, its binder's scope. */
  readonly scope?: Scope;
  /** Set for a name that the input uses without declaring it, or that lowering made up. */
  readonly origin?: 'inferred' | 'auxiliary';
  /** For the variable of a `Let`. */
  readonly value?: Expression;
  /** Whether an earlier function of another arity has the same name, as TPTP allows. */
  readonly overloads?: boolean;
}

/** The body of a binder, or a whole formula. */
export class Scope {
  readonly depth: number;
  readonly variables: Name[] = [];
  /** The shared subterms whose innermost bound variable belongs to this scope. */
  shared: Map<Node, Expression> | undefined;

  constructor(readonly parent?: Scope) {
    this.depth = parent ? parent.depth + 1 : 0;
  }
}

export class Expression {
  /** For the operator `name`. */
  name: Name | undefined;
  /** For a binder, the scope of its last operand. */
  scope: Scope | undefined;
  /** For a literal, the number; for a theory's function, its head. */
  head: Node | undefined;
  /** Known after lowering, unless it comes from a theory whose sorts are not tracked. */
  sort: Sort | undefined;
  type: Type | undefined;
  lowered: Expression | undefined;
  uses = 0;

  constructor(
    readonly op: string,
    readonly operands: readonly Expression[],
    /** The subterm to blame in an error. */
    readonly source: Node,
    /** A scope in which all its variables are bound and which holds all its uses. */
    readonly home: Scope,
  ) {}
}

/** Counts the uses of everything below `root`, and gives `visit` each expression once. */
export function countUses(root: Expression, visit?: (expression: Expression) => void): void {
  for (const stack = [root]; stack.length > 0;) {
    const expression = stack.pop()!;
    if (expression.uses++ > 0) continue;
    visit?.(expression);
    for (let i = expression.operands.length; i-- > 0;) stack.push(expression.operands[i]!);
  }
}

/** How `foldTree` walks expressions whose uses have been counted. */
export const EXPRESSIONS = {
  children: (expression: Expression): readonly Expression[] => expression.operands,
  mayRecur: (expression: Expression): boolean => expression.uses > 1,
};
