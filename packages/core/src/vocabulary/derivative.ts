/** The chain rule, over the partial derivatives that the entries state. */
import { descend, type Descent } from '../adapter/descend.js';
import { FreeNames } from '../binders/free.js';
import { has } from '../binders/name-set.js';
import { boundName } from '../binders/shape.js';
import { substitute } from '../binders/substitute.js';
import { MathBusError, quote } from '../error.js';
import { Node } from '../term/node.js';
import { operandAt, type Context, type Defined, type Definition, type Rule } from './entry.js';
import { countOf } from './exact.js';

/** What differentiation needs beyond a `Context`. An `Expansion` has it all. */
interface Rules extends Context {
  entryOf(node: Node): Defined | undefined;
  definitionsFor(node: Node): readonly Definition[];
  use(rule: Rule, node: Node): Node | undefined;
}

const isZero = (term: Node): boolean => term.labelName() === 'LongInteger' && term.numberValue() === 0;
const isOne = (term: Node): boolean => term.labelName() === 'LongInteger' && term.numberValue() === 1;

function sum(terms: readonly Node[]): Node {
  const kept = terms.filter((term) => !isZero(term));
  return kept.length > 1 ? Node.of('Plus', kept) : (kept[0] ?? Node.integer(0));
}

function product(...factors: Node[]): Node {
  const kept = factors.filter((factor) => !isOne(factor));
  return kept.find(isZero) ?? (kept.length > 1 ? Node.of('Times', kept) : (kept[0] ?? Node.integer(1)));
}

/** How often one node's definitions may be opened in turn, in search of functions that have derivatives. */
const MOST_OPENINGS = 8;

export function derivativeOf(term: Node, name: string, rules: Rules): Node {
  const free = new FreeNames();
  const known = new Map<Node, Node>();
  const variable = Node.of('AlgVariable', name);
  const varies = (node: Node): boolean => has(free.of(node), free.id(name));
  const unevaluated = (node: Node): Node => Node.of('AlgDerivative', node, variable, Node.integer(1));

  // The nodes whose definitions are open, by their first operand. Two functions may each be defined by the other.
  const opening = new Map<Node | undefined, readonly Node[]>();

  function* of(node: Node): Descent<Node> {
    if (!varies(node))
      return rules.is(node, 'collection') ? Node.of('Times', Node.integer(0), node) : Node.integer(0);
    if (node.labelName() === 'AlgVariable') return Node.integer(1);
    let result = known.get(node);
    if (result) return result;
    const [first] = node.children();
    const outer = opening.get(first) ?? [];
    const isCircular = outer.some((other) => other.equals(node));
    for (let form = node, openings = 0; !result; openings++) {
      result = yield* byRule(form);
      if (result) break;
      const next = openings < MOST_OPENINGS && !isCircular ? opened(form) : undefined;
      if (!next) {
        const reason = `${node.labelName()} has no derivative with respect to ${quote(name)} here`;
        throw new MathBusError('unsupported', reason, { term: node });
      }
      opening.set(first, [...outer, node]);
      if (!varies(next) || next.labelName() === 'AlgVariable') result = yield of(next);
      form = next;
    }
    if (opening.has(first)) opening.set(first, outer);
    known.set(node, result);
    return result;
  }

  function opened(node: Node): Node | undefined {
    for (const { rule } of rules.definitionsFor(node)) {
      const defined = rules.use(rule, node);
      if (defined) return defined;
    }
    return undefined;
  }

  function* each(
    nodes: readonly Node[],
    applies: (i: number) => boolean,
  ): Generator<Descent<Node>, Node[], Node> {
    const results: Node[] = [];
    for (const [i, node] of nodes.entries()) results.push(applies(i) ? yield of(node) : node);
    return results;
  }

  function* byRule(node: Node): Generator<Descent<Node>, Node | undefined, Node> {
    const entry = rules.entryOf(node);
    if (!entry) return undefined;
    const label = node.labelName();
    const children = node.children();
    switch (label) {
      case 'Plus':
        return sum(yield* each(children, () => true));
      case 'Times': {
        // Each factor keeps its place, since matrices do not commute.
        const rates = yield* each(children, () => true);
        rules.foresee(children.length * children.filter(varies).length);
        return sum(
          rates.flatMap((rate, i) => (varies(children[i]!) ? [productWith(children, i, rate)] : [])),
        );
      }
      case 'Piecewise':
        return Node.of(label, yield* each(children, (i) => i % 2 === 0));
      case 'AlgDenseMatrix':
        return Node.of(label, yield* each(children, (i) => i > 0));
      case 'Sum':
      case 'Product':
      case 'DefiniteIntegral':
        return yield* ofBinder(node);
      case 'AlgIntegral':
        return children[1]!.labelName() === 'AlgVariable' && children[1]!.identifier(1) === name
          ? children[0]
          : Node.of(label, yield of(children[0]!), children[1]!);
      case 'AlgDerivative':
      case 'AlgExprPartDeriv':
        return ofDerivative(node);
      case 'Application':
        return yield* ofCall(node);
    }
    if (entry.linear) return Node.of(label, yield* each(children, () => true));
    return yield* byPartials(node, entry);
  }

  function productWith(factors: readonly Node[], index: number, rate: Node): Node {
    const others = factors.filter((_, i) => i !== index);
    if (isOne(rate)) return others.length === 1 ? others[0]! : Node.of('Times', others);
    return Node.of('Times', factors.with(index, rate));
  }

  function* byPartials(node: Node, entry: Defined): Generator<Descent<Node>, Node | undefined, Node> {
    const children = node.children();
    const partials = children.map((child, i) => {
      if (!varies(child)) return Node.integer(0);
      const operand = operandAt(entry, i, children.length);
      const partial = !operand || operand.run ? undefined : entry.derivatives[operand.name];
      if (!partial || rules.is(child, 'collection') || (partial.over && rules.is(child, 'complex')))
        return undefined;
      return rules.use(partial.rule, node);
    });
    if (partials.includes(undefined)) return undefined;
    const rates = yield* each(children, (i) => !isZero(partials[i]!));
    return sum(rates.map((rate, i) => product(partials[i]!, rate)));
  }

  /** The variable of a binder differs from ours here, unless only the ends vary. */
  function* ofBinder(node: Node): Generator<Descent<Node>, Node | undefined, Node> {
    const [bindings, lower, upper, body] = node.children() as [Node, Node, Node, Node];
    const index = boundName(bindings.child(1));
    const rate = index === name ? Node.integer(0) : yield of(body);
    const inside = isZero(rate) ? rate : Node.of(node.labelName(), bindings, lower, upper, rate);
    if (node.labelName() === 'DefiniteIntegral') {
      const at = (end: Node, speed: Node): Node =>
        isZero(speed) ? speed : product(substitute(body, new Map([[index, end]])), speed);
      const leaving = at(lower, yield of(lower));
      return sum([at(upper, yield of(upper)), isZero(leaving) ? leaving : Node.of('Minus', leaving), inside]);
    }
    if (varies(lower) || varies(upper)) return undefined;
    if (node.labelName() === 'Sum') return inside;
    const j = rules.fresh('j');
    const values = {
      j,
      k: bindings.child(1),
      lower,
      upper,
      body,
      rate: substitute(rate, new Map([[index, j]])),
    };
    return rules.make(
      'Sum(Bindings(j), lower, upper, rate*Product(Bindings(k), lower, upper, Piecewise(1, k = j, body)))',
      values,
    );
  }

  function ofDerivative(node: Node): Node {
    const [body, by, order, more] = node.children();
    const count = more || !order ? undefined : countOf(order);
    const isSame = by?.labelName() === 'AlgVariable' && by.identifier(1) === name;
    return isSame && count !== undefined
      ? node.withChildren([body!, by, Node.integer(count + 1)])
      : unevaluated(node);
  }

  function* ofCall(node: Node): Generator<Descent<Node>, Node | undefined, Node> {
    const [head, argument, another] = node.children() as [Node, ...Node[]];
    const isPrimed = head.labelName() === 'AlgFuncDeriv' && head.child(1).labelName() === 'AlgVariable';
    if (head.labelName() !== 'AlgVariable' && !isPrimed) return undefined;
    if (another || !argument || varies(head)) return unevaluated(node);
    const order = isPrimed ? countOf(head.child(2)) : 0;
    if (order === undefined) return unevaluated(node);
    const primed = Node.of('AlgFuncDeriv', isPrimed ? head.child(1) : head, Node.integer(order + 1));
    return product(Node.of('Application', primed, argument), yield of(argument));
  }

  return descend(of(term));
}
