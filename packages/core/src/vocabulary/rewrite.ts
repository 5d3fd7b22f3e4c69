import { descend, type Descent } from '../adapter/descend.js';
import { FreshNames } from '../binders/fresh.js';
import { MathBusError, quote } from '../error.js';
import { withPaths } from '../term/fold.js';
import { checkTerm, Node } from '../term/node.js';
import { Facts } from './facts.js';
import { holesOf, keyOfFormula, type Formula } from './formula.js';
import { always, capture, fill, formulaOf, type Captures } from './pattern.js';
import { keyOf } from './declarations.js';

/** A pattern, and what replaces a term that fits it: a template, or a function that may decline with undefined. */
export type RewriteRule = readonly [
  pattern: string,
  replacement: string | ((captures: Captures, term: Node) => Node | undefined),
];

export interface RewriteOptions {
  /** How many times rules may be applied, beyond ten for each node of the term. Default 100,000. */
  readonly maxSteps?: number | undefined;
}

/** The names that a template binds. They are given fresh variables, so that they capture nothing. */
function boundIn(formula: Formula): string[] {
  if (formula.type !== 'node') return [];
  return formula.label === 'Bindings' ? holesOf(formula) : formula.operands.flatMap(boundIn);
}

/**
 * Applies rules from the leaves up, and again to what they make, until none fits. The first that fits a node is
 * used. Rules that go round for ever end in a `limit` error. What is untouched is shared with `term`.
 */
export function rewrite(term: Node, rules: readonly RewriteRule[], options?: RewriteOptions): Node {
  checkTerm(term, 'rewrite');
  const matching = { facts: new Facts(term), takesPlural: always };
  // This also refuses a cycle.
  matching.facts.of(term);
  const names = new FreshNames([term]);
  const parsed = rules.map(([text, replacement]) => {
    const pattern = formulaOf(text);
    return { text, pattern, key: keyOfFormula(pattern), replacement };
  });
  const done = new Map<Node, Node>();
  let stepsLeft = options?.maxSteps ?? 100_000;

  function replaced(node: Node): Node | undefined {
    const [label, own] = [node.labelName(), keyOf(node)];
    for (const { text, pattern, key, replacement } of parsed) {
      const mayFit = key === undefined || key === own || key === label || label === 'Rational';
      const captures = mayFit ? capture(pattern, node, matching) : undefined;
      if (!captures) continue;
      const result =
        typeof replacement === 'string' ? filled(replacement, captures) : replacement(captures, node);
      if (result === undefined || result === node) continue;
      checkTerm(result, `the rule for ${quote(text)}`);
      if (--stepsLeft >= 0) return result;
      throw new MathBusError(
        'limit',
        `the rules do not end, at ${quote(text)}; if they would, raise maxSteps`,
      );
    }
    return undefined;
  }

  function filled(template: string, captures: Captures): Node {
    const formula = formulaOf(template);
    return fill(formula, captures, (name) =>
      Node.of('AlgVariable', boundIn(formula).includes(name) ? names.next(name) : name),
    );
  }

  function* walk(node: Node, isGiven: boolean): Descent<Node> {
    if (isGiven) stepsLeft += 10;
    let result = node;
    for (let next: Node | undefined = node; next; next = replaced(result), isGiven = false) {
      const known = done.get(next);
      if (known) {
        result = known;
        break;
      }
      const children = /^(?:Bindings|Rational|Decimal)$/.test(next.labelName()) ? [] : next.children();
      const results: Node[] = [];
      for (const child of children) results.push(done.get(child) ?? (yield walk(child, isGiven)));
      result = results.every((each, i) => each === children[i]) ? next : next.withChildren(results);
    }
    done.set(node, result).set(result, result);
    return result;
  }

  return withPaths(term, () => descend(walk(term, true)));
}
