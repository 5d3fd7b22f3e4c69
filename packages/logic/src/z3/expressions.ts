/** Z3's expressions to and from terms, by way of SMT-LIB, which both sides know for every theory. */
import { MathBusError, Node } from '@mathbus/core';
import { withPaths } from '@mathbus/core/adapter';
import type { Bool, Context, Expr } from 'z3-solver';
import { commandsOf, isProblem } from '../problem/commands.js';
import { formulaOf } from '../problem/formula-of.js';
import type { Analysis } from '../problem/problem.js';
import { readScript } from '../smtlib/read.js';
import { ScriptWriter } from '../smtlib/write.js';
import { DECLARATIONS } from '../problem/vocabulary.js';
import { load, withSolver } from './solver.js';

/** The predicate that makes a formula of an expression of any sort. */
const CARRIER = 'mathbus!carrier';

export function toTerm<Name extends string>(context: Context<Name>, expression: Expr<Name>): Node {
  const text = withSolver(context, (solver) => {
    if (!context.isExpr(expression))
      throw new MathBusError('usage', 'toTerm needs an expression of this Z3 context');
    solver.add(
      context.Function.declare(CARRIER, expression.sort, context.Bool.sort()).call(
        expression as never,
      ) as Bool<Name>,
    );
    return solver.toSmtlib2();
  });
  const commands = commandsOf(readScript(text)).filter(
    (command) => command.labelName() !== 'DeclareFunction' || command.child(1).identifier(1) !== CARRIER,
  );
  const carried = formulaOf(Node.of('Script', commands));
  const [term, declarations] = [carried.child(2), carried.findAttribute(DECLARATIONS)];
  return declarations ? term.setAttribute(DECLARATIONS, declarations) : term;
}

export function fromTerm<Name extends string>(
  context: Context<Name>,
  term: Node,
  options?: Analysis,
): Expr<Name> {
  const lines = withPaths(term, () => {
    const writer = new ScriptWriter(isProblem(term) ? formulaOf(term, options) : term, options, false);
    const value = writer.value();
    return [...writer.lines(1), `(assert (let ((it! ${value})) (= it! it!)))`];
  });
  return withSolver(context, (solver) => {
    load(solver, lines);
    const assertions = solver.assertions();
    if (assertions.length() === 1) return assertions.get(0).arg(0);
    throw new MathBusError('unsupported', 'a Z3 expression cannot say that objects are distinct; use check');
  });
}
