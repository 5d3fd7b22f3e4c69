/** What the entries say about one particular term. */
import { MathBusError } from '../error.js';
import type { Limits } from '../limits.js';
import { fold, withPaths } from '../term/fold.js';
import { checkTerm, type Node } from '../term/node.js';
import { declarationOf, keyOf } from './declarations.js';
import { domains } from './domains.js';
import { arityOf, operandAt, type Definition, type Sort } from './entry.js';
import { Expansion, hasArity } from './expansion.js';
import { Facts } from './facts.js';
import { GUARDS, passes, PLURAL } from './guards.js';

/** Other terms of the same value as this one, best first: one step of each definition that applies to its root. */
export function definitionsOf(
  term: Node,
  limits?: Limits,
): ({ readonly term: Node } & Omit<Definition, 'recursive'>)[] {
  const expansion = new Expansion(term, limits);
  return expansion.definitionsFor(term).flatMap((definition) => {
    const defined = expansion.use(definition.rule, term);
    return defined ? [{ ...definition, term: defined }] : [];
  });
}

/**
 * The condition on which a node has a finite real value, given that its operands do. Undefined where it always has.
 * It speaks of that one node, and looks only a little way into the operands, so asking at every node is cheap.
 */
export function domainOf(node: Node): Node | undefined {
  const rules = domains.get(keyOf(node)) ?? [];
  if (rules.length === 0) return undefined;
  const expansion = new Expansion(node);
  expansion.facts.shallow = true;
  for (const rule of rules) {
    const condition = expansion.use(rule, node, false);
    if (condition) return condition.labelName() === 'True' ? undefined : condition;
  }
  return undefined;
}

/**
 * The derivative by a real variable. Other variables are constants, and the result is not simplified. At a corner or
 * a jump it is that of one side, or 0. A function with no rule for it is refused by name.
 */
export function differentiate(term: Node, name: string, limits?: Limits): Node {
  checkTerm(term, 'differentiate');
  return withPaths(term, () => new Expansion(term, limits).differentiate(term, name));
}

const NOT_NUMERIC = GUARDS.function | GUARDS.text;

/** Whether an operand can be of a sort. A variable or an unknown function can be of any. */
function canBe(sort: Sort, operand: Node, facts: number): boolean {
  if ((sort === 'bound') !== (operand.labelName() === 'Bindings')) return false;
  const isNumber = passes(facts, 'scalar') && passes(facts, 'real');
  switch (sort) {
    case 'number':
    case 'integer':
    case 'natural':
      return !(facts & (NOT_NUMERIC | GUARDS.set));
    case 'data':
      return !(facts & NOT_NUMERIC);
    case 'truth':
      return !passes(facts, 'literal') && !(facts & (NOT_NUMERIC | GUARDS.set));
    case 'variable':
      return passes(facts, 'variable') || operand.labelName() === 'Application';
    case 'function':
      return !isNumber && !(facts & (PLURAL | GUARDS.truth | GUARDS.text));
    case 'collection':
    case 'vector':
    case 'matrix':
    case 'set':
      return !passes(facts, 'literal') && !(facts & (NOT_NUMERIC | GUARDS.truth));
    default:
      return true;
  }
}

/**
 * Throws, with the path, at the first function of the vocabulary whose operands do not fit its signature. Gives the
 * term. Labels that the vocabulary lacks are let through.
 */
export function validate(term: Node): Node {
  checkTerm(term, 'validate');
  const facts = new Facts(term);
  facts.of(term);
  fold(term, (node) => {
    const entry = declarationOf(node);
    const refuse = (reason: string): never => {
      throw new MathBusError('invalid-term', `${node.labelName()}(${entry!.signature}) ${reason}`, {
        term: node,
      });
    };
    if (!entry) return;
    if (!hasArity(entry, node)) {
      const [least, most] = arityOf(entry);
      const wanted = most === least ? least : most === Infinity ? `${least} or more` : `${least} to ${most}`;
      refuse(`takes ${wanted} operand${wanted === 1 ? '' : 's'}, not ${node.nSubterms()}`);
    }
    [...node.subterms()].forEach((operand, i, all) => {
      const { name, sort } = operandAt(entry, i, all.length) ?? {};
      if (sort && typeof operand === 'object' && !canBe(sort, operand, facts.of(operand)))
        refuse(`cannot take ${operand.labelName()} as ${name}`);
    });
  });
  return term;
}
