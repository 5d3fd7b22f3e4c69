/** Applies the rules of entries to the nodes of one term. `lower`, `differentiate` and `domainOf` all work through it. */
import { FreshNames } from '../binders/fresh.js';
import { checkLimit, type Limits } from '../limits.js';
import { foldTree } from '../term/fold.js';
import { Node } from '../term/node.js';
import { entryByEntry, isWrittenOut, readEntries } from './arrays.js';
import { applicable, declarationOf, keyOf } from './declarations.js';
import { definedOf } from './defined.js';
import { derivativeOf } from './derivative.js';
import { arityOf, isEntrywise, operandAt } from './entry.js';
import type { Context, Declaration, Defined, Definition, Entries, Rule } from './entry.js';
import { Facts } from './facts.js';
import { GUARDS, passes, PLURAL, type Guard } from './guards.js';
import { capture, fill, formulaOf, type Filling, type Matching } from './pattern.js';

const ENTRY_BY_ENTRY: Definition = { rule: entryByEntry, recursive: true };
const NONE: readonly Definition[] = [];

/** How many definitions in a row may lead to a collection whose items are written out. */
const MOST_STEPS = 12;

export class Expansion implements Context {
  readonly facts: Facts;
  readonly matching: Matching;
  readonly #names: FreshNames;
  readonly #named = new Map<string, Node>();
  readonly #spelled = new Map<Node, Node>();
  #made = 0;
  #steps = 0;

  constructor(
    root: Node,
    readonly limits?: Limits,
    overReals = false,
  ) {
    this.facts = new Facts(root, overReals);
    this.matching = { facts: this.facts, takesPlural: () => false };
    this.#names = new FreshNames([root]);
  }

  /** The definitions that may be tried on a node, best first. */
  definitionsFor(node: Node): readonly Definition[] {
    const entry = this.entryOf(node);
    if (!entry) return NONE;
    const children = node.children();
    if (isEntrywise(entry) && children.some((child) => this.is(child, 'collection'))) return [ENTRY_BY_ENTRY];
    return entry.definitions.filter(({ over }) => {
      if (over === 'complexes') return !this.facts.overReals;
      return over !== 'reals' || children.every((child) => this.is(child, 'real'));
    });
  }

  /** What a rule of a node's entry makes of the node, or undefined where it does not apply. */
  use(rule: Rule, node: Node, needsSignature = true): Node | undefined {
    if (typeof rule === 'function') return rule(node, this);
    const arrow = rule.indexOf(' -> ');
    const entry = declarationOf(node)!;
    if (arrow < 0 && needsSignature && this.#breaksSignature(entry, node)) return undefined;
    const pattern = formulaOf(arrow < 0 ? patternOf(keyOf(node), entry) : rule.slice(0, arrow));
    const captures = capture(pattern, node, this.matching);
    return captures && this.make(arrow < 0 ? rule : rule.slice(arrow + 4), captures);
  }

  /** Whether a literal is plainly not the integer that a rule about integers would take it for. */
  #breaksSignature(entry: Declaration, node: Node): boolean {
    return node.children().some((child, i, all) => {
      const sort = operandAt(entry, i, all.length)?.sort;
      if (sort !== 'integer' && sort !== 'natural') return false;
      const facts = this.facts.of(child);
      return (
        passes(facts, 'fraction') ||
        (facts & GUARDS.complex) !== 0 ||
        (sort === 'natural' && passes(facts, 'negative'))
      );
    });
  }

  is(term: Node, guard: Guard): boolean {
    return this.facts.is(term, guard);
  }

  spell(term: Node): Node {
    const isPending = (node: Node): boolean =>
      !this.#spelled.has(node) && !isWrittenOut(node) && (this.facts.of(node) & PLURAL) !== 0;
    if (isPending(term)) {
      // The operands come first, so that a definition finds them done and does not recurse.
      foldTree<Node, undefined>(term, { children: (node) => node.children().filter(isPending) }, (node) => {
        if (isPending(node)) this.#spelled.set(node, this.#spellOne(node));
      });
    }
    return this.#spelled.get(term) ?? term;
  }

  #spellOne(node: Node): Node {
    if (this.#steps >= MOST_STEPS) return node;
    this.#steps++;
    try {
      for (const { rule, lossyIn } of this.definitionsFor(node)) {
        const defined = lossyIn ? undefined : this.use(rule, node);
        const spelled = defined && this.spell(defined);
        if (spelled && isWrittenOut(spelled)) return spelled;
      }
      return node;
    } finally {
      this.#steps--;
    }
  }

  entriesOf(term: Node): Entries | undefined {
    return readEntries(term, this, this.limits);
  }

  fresh(hint: string): Node {
    return Node.of('AlgVariable', this.#names.next(hint));
  }

  named(hint: string): Node {
    if (!this.#named.has(hint)) this.#named.set(hint, this.fresh(hint));
    return this.#named.get(hint)!;
  }

  make(template: string, values: Readonly<Record<string, Filling>>): Node {
    return fill(formulaOf(template), values, (name) => this.fresh(name));
  }

  apply(label: string, operands: readonly Node[]): Node | undefined {
    const entry = applicable(label);
    const node = entry && Node.of(label, operands);
    return node && hasArity(entry, node) ? node : undefined;
  }

  parametersOf(label: string): Node[] | undefined {
    const entry = applicable(label);
    if (!entry) return undefined;
    const [least, most] = arityOf(entry);
    return Array.from({ length: most === Infinity ? Math.max(least, 2) : least }, (_, i) =>
      this.fresh('xyz'[i] ?? 'w'),
    );
  }

  differentiate(term: Node, name: string): Node {
    return derivativeOf(term, name, this);
  }

  foresee(count: number): void {
    checkLimit(this.limits, 'maxUnfoldedSize', (this.#made += count));
  }

  entryOf(node: Node): Defined | undefined {
    const entry = definedOf(node);
    return entry && hasArity(entry, node) ? entry : undefined;
  }
}

export function hasArity(entry: Declaration, node: Node): boolean {
  const [least, most] = arityOf(entry);
  const count = node.labelName() === 'AlgConstant' ? 0 : node.nSubterms();
  return count >= least && count <= most;
}

/** The pattern that a rule has when it gives none: the signature, without its optional operands. */
function patternOf(key: string, { operands }: Declaration): string {
  const holes = operands
    .filter((operand) => !operand.optional)
    .map(({ name, sort, run }) => (sort === 'bound' ? `Bindings(${name})` : run ? `${name}...` : name));
  return operands.length === 0 ? key : `${key}(${holes.join(', ')})`;
}
