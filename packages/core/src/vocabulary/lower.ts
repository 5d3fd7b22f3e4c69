/** Rewrites a term by the definitions until a format can say all of it. */
import { descend, type Descent } from '../adapter/descend.js';
import { unsupported } from '../adapter/refusal.js';
import { MathBusError } from '../error.js';
import type { WriteOptions } from '../format.js';
import { withPaths } from '../term/fold.js';
import { checkTerm, type Node } from '../term/node.js';
import { cycleError } from '../term/storage.js';
import { declarationOf, keyOf } from './declarations.js';
import type { Definition } from './entry.js';
import { Expansion } from './expansion.js';
import { keyOfFormula, type Formula } from './formula.js';
import { GUARDS, PLURAL, type Guard } from './guards.js';
import { capture, formulaOf, type Matching } from './pattern.js';
import { isEntrywise, isScalarSort, operandAt } from './entry.js';

/** What a format says by itself, and how it computes. */
export interface Natives {
  /** For errors. */
  readonly name: string;
  /**
   * Labels, constants and patterns; or a test of one node, whose operands are asked about in their turn. Variables,
   * numbers and strings need no mention in a list. A test that gives undefined leaves the answer to `also`.
   */
  readonly has:
    readonly string[] | ((node: Node, is: (term: Node, guard: Guard) => boolean) => boolean | undefined);
  /** The list that answers where a test does not. */
  readonly also?: readonly string[] | undefined;
  /** It computes exactly, so a definition that loses digits in doubles is safe, and a rounded constant is not. */
  readonly exact?: boolean | undefined;
  /** It has only real numbers, so definitions that hold for reals may be used, and those by way of i may not. */
  readonly real?: boolean | undefined;
  /** Its functions of numbers apply to collections entry by entry, as NumPy's do. */
  readonly broadcasts?: boolean | undefined;
}

/** A format's own way to say a node, which is tried before all else. */
export type Spelling = (node: Node, expansion: Expansion, matching: Matching) => Node | undefined;

/** The rule that made a node, and those that led to it. No rule is used again on what it made, unless it is recursive. */
interface Origin {
  readonly rule: unknown;
  readonly earlier: Origin | undefined;
  /** Later origins have higher numbers, and the term as given has 0. */
  readonly serial: number;
}

const GIVEN: Origin = { rule: undefined, earlier: undefined, serial: 0 };

class Failure {
  constructor(
    readonly culprit: Node,
    /** A definition would serve, but needs `lossy`. */
    readonly loss?: Definition['lossyIn'],
  ) {}
}

type Outcome = Node | Failure;

const LOSSES = {
  doubles: 'except by a formula that loses digits for some values',
  exact: 'except by its first 16 digits',
  all: 'except by its bare name, which may mean nothing there',
} as const;

const LEAVES = /^(?:AlgVariable|LongInteger|Decimal|IEEEFloat|String|Bindings|\w+Array)$/;
/** Their subterms are parts of them, and not operands. */
const OPAQUE = new Set(['Bindings', 'Rational', 'Decimal', 'DictionarySymbol', 'Sort']);

const MAX_RECURSION = 40;

const indexed = new WeakMap<readonly string[], Map<string, Formula[] | true>>();

/** Each key of a list, with its patterns, or `true` for a bare label. */
function indexOf(list: readonly string[]): Map<string, Formula[] | true> {
  let index = indexed.get(list);
  if (index) return index;
  indexed.set(list, (index = new Map()));
  for (const text of list) {
    const formula = formulaOf(text);
    const key = keyOfFormula(formula);
    if (key === undefined) throw new MathBusError('usage', `${text} is no label, and no pattern of one`);
    if (/^[\w.]+$/.test(text)) index.set(text, true);
    else if (index.get(key) !== true) index.set(key, [...((index.get(key) as Formula[]) ?? []), formula]);
  }
  return index;
}

export class Lowering {
  readonly #expansion: Expansion;
  readonly #matching: Matching;
  readonly #outcomes = new Map<Node, Outcome | null>();
  readonly #origins = new Map<Node, Origin>();
  readonly #losses = new Set<string>();
  readonly #is = (term: Node, guard: Guard): boolean => this.#expansion.is(term, guard);
  #serial = 0;
  /** How many more nodes `#isSaid` may look at. It knows nothing of sharing. */
  #glances = 1000;

  constructor(
    readonly root: Node,
    readonly natives: Natives,
    readonly options: WriteOptions | undefined,
    readonly spellingsOf: (node: Node) => readonly Spelling[] | undefined = () => undefined,
  ) {
    checkTerm(root, 'lower');
    this.#expansion = new Expansion(root, options, natives.real);
    this.#matching = {
      facts: this.#expansion.facts,
      takesPlural: (label) => {
        const entry = natives.broadcasts ? declarationOf(label) : undefined;
        return entry !== undefined && isEntrywise(entry);
      },
    };
  }

  run(): Node {
    return withPaths(this.root, () => {
      if (this.#isSaid(this.root, MAX_RECURSION)) return this.root;
      const outcome = descend(this.#lower(this.root));
      if (outcome instanceof Failure) throw this.#refusal(outcome);
      for (const loss of this.#losses) this.options?.onLoss?.(loss);
      return outcome;
    });
  }

  /** Whether the format says a small term as it stands. That is usual, and needs none of the search's records. */
  #isSaid(node: Node, room: number): boolean {
    if (room === 0 || --this.#glances < 0 || this.spellingsOf(node) || !this.#has(node)) return false;
    if (OPAQUE.has(node.labelName())) return true;
    for (const child of node.children()) if (!this.#isSaid(child, room - 1)) return false;
    return true;
  }

  #refusal({ culprit, loss }: Failure): MathBusError {
    const key = keyOf(culprit);
    const what = key === culprit.labelName() ? this.#describe(culprit) : `the constant "${key}"`;
    const error = unsupported(this.natives.name, culprit, what);
    if (!loss) return error;
    const advice = this.options?.lossy ? '' : '; the lossy option allows that';
    return new MathBusError(error.code, `${error.reason} ${LOSSES[loss]}${advice}`, { term: culprit });
  }

  #describe(node: Node): string | undefined {
    const entry = declarationOf(node);
    const isMisfit = entry && !this.#expansion.entryOf(node);
    return isMisfit ? `${node.labelName()} with ${node.nSubterms()} operands` : undefined;
  }

  #has(node: Node): boolean {
    const { has, also = [] } = this.natives;
    const answer = typeof has === 'function' ? has(node, this.#is) : undefined;
    if (answer !== undefined) return answer;
    const listed = indexOf(typeof has === 'function' ? also : has).get(keyOf(node));
    if (listed === undefined) return LEAVES.test(node.labelName());
    if (listed !== true) return listed.some((formula) => capture(formula, node, this.#matching));
    const entry = declarationOf(node);
    if (!entry) return true;
    if (!this.#expansion.entryOf(node)) return false;
    if (this.#matching.takesPlural(node.labelName())) return true;
    return node.children().every((child, i, all) => {
      const sort = operandAt(entry, i, all.length)?.sort ?? 'any';
      return (sort !== 'data' && !isScalarSort(sort)) || !(this.#expansion.facts.of(child) & PLURAL);
    });
  }

  *#lower(node: Node): Descent<Outcome> {
    const known = this.#outcomes.get(node);
    if (known === null) throw cycleError();
    if (known) return known;
    this.#outcomes.set(node, null);
    const outcome = yield* this.#search(node);
    this.#outcomes.set(node, outcome);
    return outcome;
  }

  /** Tries the format's rows, the node as it stands, each definition, and last those that lose something. */
  *#search(node: Node): Descent<Outcome> {
    const attempts = new Attempts(node, this.#serial, (failure, since) => this.#rank(failure, since));
    for (const spelling of this.spellingsOf(node) ?? []) {
      const spelled = this.#mayUse(spelling, node) && spelling(node, this.#expansion, this.#matching);
      if (spelled && attempts.ends(yield this.#open(node, spelled, spelling))) return attempts.outcome;
    }
    if (this.#has(node)) {
      const children = OPAQUE.has(node.labelName()) ? [] : node.children();
      const lowered: Node[] = [];
      let failure: Failure | undefined;
      for (const child of children) {
        const outcome = this.#isPlainLeaf(child) ? child : yield this.#lower(child);
        if (outcome instanceof Failure) {
          failure = outcome;
          break;
        }
        lowered.push(outcome);
      }
      if (!failure)
        return lowered.every((child, i) => child === children[i]) ? node : node.withChildren(lowered);
      if (attempts.ends(failure)) return attempts.outcome;
    }
    const definitions = this.#expansion.definitionsFor(node);
    for (const losing of [false, true]) {
      for (const definition of definitions) {
        const { rule, lossyIn, recursive } = definition;
        if (this.#loses(lossyIn) !== losing || !this.#mayUse(definition, node)) continue;
        const defined = this.#expansion.use(rule, node);
        if (!defined) continue;
        const outcome = yield this.#open(node, defined, recursive ? undefined : definition);
        if (losing && !(outcome instanceof Failure)) {
          const failure = new Failure(node, lossyIn);
          if (!this.options?.lossy) return failure;
          this.#losses.add(this.#refusal(failure).reason);
        }
        if (attempts.ends(outcome)) return attempts.outcome;
      }
    }
    return attempts.outcome;
  }

  #isPlainLeaf(node: Node): boolean {
    const label = node.labelName();
    return (label === 'AlgVariable' || label === 'LongInteger') && !this.spellingsOf(node) && this.#has(node);
  }

  #loses(lossyIn: Definition['lossyIn']): boolean {
    return lossyIn === 'all' || lossyIn === (this.natives.exact ? 'exact' : 'doubles');
  }

  #mayUse(rule: unknown, node: Node): boolean {
    for (let origin = this.#origins.get(node); origin; origin = origin.earlier)
      if (origin.rule === rule) return false;
    return true;
  }

  /** Lowers what a rule made of a node, after noting which of its nodes are new. */
  #open(node: Node, made: Node, rule: unknown): Descent<Outcome> {
    this.#mark(node, GIVEN);
    const earlier = this.#origins.get(node)!;
    const serial = ++this.#serial;
    this.#expansion.foresee(this.#mark(made, rule ? { rule, earlier, serial } : { ...earlier, serial }));
    return this.#lower(made);
  }

  /** Gives an origin to the nodes of a term that have none, and counts them. */
  #mark(term: Node, origin: Origin): number {
    const before = this.#origins.size;
    for (const pending = [term]; pending.length > 0;) {
      const node = pending.pop()!;
      if (this.#origins.has(node)) continue;
      this.#origins.set(node, origin);
      for (const child of node.children()) pending.push(child);
    }
    return this.#origins.size - before;
  }

  /**
   * A failure in what a rule added speaks against that rule alone. One in an operand is final if the operand is a
   * number, which every definition would keep; a collection, a set or a function may yet be taken apart.
   */
  #rank({ culprit }: Failure, since: number): Rank {
    if ((this.#origins.get(culprit)?.serial ?? 0) > since) return 'rule';
    const isStructure = this.#expansion.facts.of(culprit) & (PLURAL | GUARDS.function);
    return isStructure || /^(?:Unit|Complex|LastIndex|Sort|Keyword)$/.test(culprit.labelName())
      ? 'structure'
      : 'final';
  }
}

type Rank = 'rule' | 'structure' | 'final';

/** The attempts on one node, and the best account of why none has served. */
class Attempts {
  #best: Outcome | undefined;

  constructor(
    readonly node: Node,
    readonly since: number,
    readonly rank: (failure: Failure, since: number) => Rank,
  ) {}

  get outcome(): Outcome {
    return this.#best ?? new Failure(this.node);
  }

  /** Takes the outcome of an attempt, and says whether the search is over. */
  ends(outcome: Outcome): boolean {
    const rank = outcome instanceof Failure ? this.rank(outcome, this.since) : 'final';
    if (rank === 'final') this.#best = outcome;
    else if (rank === 'structure') this.#best ??= outcome;
    else if ((outcome as Failure).loss) this.#best = new Failure(this.node, (outcome as Failure).loss);
    return rank === 'final';
  }
}

/**
 * The same value in only what a format has. Everything else is replaced by its definitions, with backtracking, or
 * refused by name. A definition that would lose digits needs `lossy`. What is untouched is shared with `term`.
 */
export function lower(term: Node, natives: Natives | readonly string[], options?: WriteOptions): Node {
  return new Lowering(term, 'has' in natives ? natives : { name: 'the target', has: natives }, options).run();
}
