/** Sums, limits, integrals, derivatives, quantifiers and the other notation that names a variable. */
import { Node } from '@mathbus/core';
import { constant, guarded, is, linksOf, variable } from '../mathjson/terms.js';
import { asFormula, asSet } from './kinds.js';
import { suffix } from './names.js';
import { argument, factor } from './operands.js';
import { LEVEL, type Reading } from './reading.js';
import type { Token } from './tokens.js';

/** The name of the variable that starts `skip` tokens on. */
export function binding(reading: Reading, skip = 0): string {
  reading.index += skip;
  const { kind, text, font } = reading.token;
  if (kind !== 'letter' && kind !== 'word') throw reading.expected('a variable');
  reading.next();
  const stem = /^(|upright|italic)$/.test(font) ? text : `${text}_${font}`;
  const tail = suffix(reading);
  return tail === undefined ? stem : `${stem}_${tail}`;
}

function nameIn(term: Node, reading: Reading, place: Token): string {
  const name = reading.letters.nameOf(term);
  if (name === undefined)
    throw reading.refuse(`only a variable can be bound here, not ${term.labelName()}`, place);
  return name;
}

export function lambdaOf(parameters: readonly Node[], body: Node, reading: Reading, place: Token): Node {
  const names = parameters.map((parameter) => nameIn(parameter, reading, place));
  return reading.letters.binder('AlgFunction', names, [], body);
}

/** A subscript and a superscript, in either order. */
function scripts(reading: Reading, readBelow = argument): [below: Node | undefined, above: Node | undefined] {
  let above = reading.accept('^') ? argument(reading) : undefined;
  const below = reading.accept('_') ? readBelow(reading) : undefined;
  above ??= reading.accept('^') ? argument(reading) : undefined;
  return [below, above];
}

/** What stands under a sum, as a list of conditions. */
function conditions(reading: Reading): Node {
  if (reading.signAt() !== '{') return Node.of('List', argument(reading));
  return reading.inside(() => {
    if (!reading.accept('\\substack')) return Node.of('List', reading.list());
    if (reading.signAt() !== '{') throw reading.expected('{');
    return reading.inside(() => {
      const rows = [reading.expression()];
      while (reading.accept('\\\\')) rows.push(reading.expression());
      // SymPy lists the innermost range first.
      return Node.of('List', rows.reverse());
    });
  });
}

/** The variable, then the two ends or the set, that one condition under a sum gives. */
function rangeOf(condition: Node, above: Node | undefined): Node[] | undefined {
  const [first, second, third] = condition.children();
  const shifted = (end: Node, link: string, by: string): Node =>
    link === 'EquationLess' ? Node.of(by, end, Node.integer(1)) : end;
  if (is(condition, 'EquationEqual')) return above && [first!, second!, above];
  if (above) return undefined;
  if (is(condition, 'Member')) return [first!, second!];
  if (is(condition, 'EquationGreatEqual')) return [first!, second!, constant('Infinity')];
  const links = is(condition, 'EquationChain') ? linksOf(condition) : [];
  if (links.length !== 2 || !links.every((link) => link.startsWith('EquationLess'))) return undefined;
  return [second!, shifted(first!, links[0]!, 'Plus'), shifted(third!, links[1]!, 'Difference')];
}

export function bigOperator(reading: Reading, label: string): Node {
  const sign = reading.tokenAt(reading.index - 1);
  const [below, above] = scripts(reading, conditions);
  const ranges = (below?.children() ?? []).map((condition) => rangeOf(condition, above));
  if (ranges.length === 0 || !ranges.every((range) => range !== undefined)) {
    throw reading.refuse(`${sign.text} needs a range, such as _{k=1}^{n} or _{k \\in S}`, sign);
  }
  const names = ranges.map(([index]) => nameIn(index!, reading, sign));
  const count = (step: number): void => {
    for (const name of names) reading.indices.set(name, (reading.indices.get(name) ?? 0) + step);
  };
  count(1);
  const body = reading.expression(LEVEL.product);
  count(-1);
  return ranges.reduceRight(
    (inner, [, ...ends], i) =>
      reading.letters.binder(ends.length === 1 ? `${label}Over` : label, [names[i]!], ends, inner),
    body,
  );
}

export function limit(reading: Reading): Node {
  reading.expect('_');
  if (reading.signAt() !== '{') throw reading.expected('a group such as {x \\to 0}');
  const outer = reading.side;
  const last = reading.token.partner - 1;
  const [name, point, side] = reading.inside(
    () => {
      const name = binding(reading);
      const arrow = /^\\(to|(?:down|se|up|ne)arrow)$/.exec(reading.signAt())?.[1];
      if (!arrow) throw reading.expected('\\to');
      reading.next();
      reading.side = arrow === 'to' ? '' : /^(down|se)/.test(arrow) ? '+' : '-';
      const point = reading.expression(LEVEL.sum);
      return [name, point, reading.index === last ? reading.next().text : reading.side] as const;
    },
    { stops: () => reading.index === last && /^[+-]$/.test(reading.signAt()) },
  );
  if (!/^[+-]?$/.test(side)) throw reading.fail('expected the end of the limit', reading.tokenAt(last));
  reading.side = outer;
  const label = side === '+' ? 'LimitAbove' : side === '-' ? 'LimitBelow' : 'Limit';
  return reading.letters.binder(label, [name], [point], reading.expression(LEVEL.product));
}

/** `count` is the number of integral signs in the command. */
export function integral(reading: Reading, count: number): Node {
  const sign = reading.tokenAt(reading.index - 1);
  const [below, above] = scripts(reading);
  if (above && (!below || count > 1))
    throw reading.refuse('an integral needs both of its limits, and one sign', sign);
  const outer = reading.scope;
  const differentials: string[] = [];
  const body = reading.within({ ...outer, differentials }, () => {
    if (!reading.isDifferential()) return reading.expression(LEVEL.sum);
    // Physicists put the differential first.
    while (differentials.length < count && reading.isDifferential()) differentials.push(binding(reading, 1));
    return reading.atOperand() ? reading.expression(LEVEL.product) : Node.integer(1);
  });
  const wanted = below && !above && !outer.differentials ? Infinity : count;
  while (differentials.length < wanted && reading.isDifferential()) differentials.push(binding(reading, 1));
  const names = differentials.splice(0, wanted);
  if (names.length === 0 || (!below && names.length < count)) {
    throw reading.fail('this integral needs a differential, such as dx', sign);
  }
  if (differentials.length > 0 && !outer.differentials)
    throw reading.fail('this integral has too many differentials', sign);
  for (const name of differentials) outer.differentials!.push(name);
  const { letters } = reading;
  if (!below)
    return names.reduce(
      (inner, name) => Node.of('AlgIntegral', letters.bind([name], inner), variable(name)),
      body,
    );
  if (!above) return letters.binder('IntegralOver', names, [asSet(below)], body);
  const valueIn = (end: Node): Node => (is(end, 'EquationEqual') ? end.child(2) : end);
  return letters.binder('DefiniteIntegral', names, [valueIn(below), valueIn(above)], body);
}

/** A fraction that is a derivative, with the cursor at its numerator. Gives undefined for any other. */
export function derivative(reading: Reading): Node | undefined {
  const isMark = (index: number): boolean =>
    reading.signAt(index) === '\\partial' || reading.isD(reading.tokenAt(index));
  const isName = (index: number): boolean => /^(letter|word)$/.test(reading.tokenAt(index).kind);
  const start = reading.index;
  const denominator = reading.after(start);
  if (reading.signAt(denominator) !== '{' || !isMark(reading.signAt() === '{' ? start + 1 : start))
    return undefined;
  let at = denominator + 1;
  while (isMark(at) && isName(at + 1)) {
    for (at += 2; /^[_^]$/.test(reading.signAt(at));) at = reading.after(at + 1);
  }
  if (at === denominator + 1 || at !== reading.tokenAt(denominator).partner) return undefined;

  const order = (): Node => (reading.accept('^') ? argument(reading) : Node.integer(1));
  const [total, operand] =
    reading.signAt() === '{'
      ? reading.inside(() => {
          reading.next();
          return [order(), reading.token.kind === 'close' ? undefined : reading.expression()] as const;
        })
      : ([(reading.next(), Node.integer(1)), undefined] as const);
  const isPartial = reading.signAt(reading.index + 1) === '\\partial';
  const steps: [name: string, order: Node][] = [];
  reading.inside(() => {
    while (reading.token.kind !== 'close') steps.push([binding(reading, 1), order()]);
  });
  const counts = [total, ...steps.map(([, count]) => count)];
  if (counts.every((count) => is(count, 'LongInteger'))) {
    if (counts.reduce((sum, count) => sum + count.integerValue(), 0n) !== 2n * total.integerValue()) {
      throw reading.fail('the orders above and below in this derivative differ', reading.tokenAt(start - 1));
    }
  }
  // The operator of `{\frac{d}{dx}} f` reaches past its braces.
  if (!operand && reading.token.text === '}' && reading.token.partner === start - 2) reading.next();
  const body = operand ?? reading.expression(LEVEL.juxtaposition);
  return Node.of(isPartial || steps.length > 1 ? 'AlgExprPartDeriv' : 'AlgDerivative', [
    reading.letters.bind([...new Set(steps.map(([name]) => name))], body),
    ...steps.flatMap(([name, count]) => [variable(name), count]),
  ]);
}

const GUARDS = new Map(
  Object.entries({
    '\\in': 'Member',
    '<': 'EquationLess',
    '>': 'EquationGreat',
    '\\le': 'EquationLessEqual',
    '\\ge': 'EquationGreatEqual',
    '\\ne': 'EquationNotEqual',
    '\\subseteq': 'Subset',
  }),
);

const isQuantifier = (sign: string): boolean => /^\\(forall|n?exists)$/.test(sign);

/** Whether what follows a comma is another variable of a quantifier, rather than its body. */
function atBinding(reading: Reading, names: ReadonlySet<string>): boolean {
  const { kind, text } = reading.token;
  let at = reading.index + 1;
  if (kind !== 'letter' && kind !== 'word') return false;
  if (reading.signAt(at) === '_') at = reading.after(at + 1);
  else if (names.has(text)) return false;
  const isEnd = (): boolean =>
    /^[,.:]$/.test(reading.signAt(at)) || isQuantifier(reading.signAt(at)) || reading.tokenAt(at).spaced;
  if (!GUARDS.has(reading.signAt(at))) return isEnd();
  for (
    at++;
    reading.tokenAt(at).kind !== 'close' && !/^\\(land|lor|implies|iff|to)$/.test(reading.signAt(at));
    at = reading.after(at)
  ) {
    if (isEnd()) return true;
  }
  return false;
}

/** The sort after a colon, as in `\forall n : \mathbb{Z}.`, unless the colon starts the body. */
function sortOf(reading: Reading): Node | undefined {
  const { kind, text, font } = reading.tokenAt(reading.index + 1);
  const end =
    reading.signAt(reading.index + 2) === '(' ? reading.after(reading.index + 2) : reading.index + 2;
  if (reading.signAt() !== ':' || kind !== 'word' || !/^[.,]$/.test(reading.signAt(end))) return undefined;
  reading.index += 2;
  const sort = (term: Node): Node => {
    if (is(term, 'AlgConstant')) return Node.of('Sort', term.identifier(1) === 'Integers' ? 'Int' : 'Real');
    return is(term, 'AlgVariable') ? Node.of('Sort', term.identifier(1)) : term;
  };
  const parameters = reading.signAt() === '(' ? reading.inside(() => reading.list()).map(sort) : [];
  return Node.of('Sort', [
    font !== 'blackboard' ? text : text === 'Z' ? 'Int' : text === 'R' ? 'Real' : text,
    ...parameters,
  ]);
}

export function quantifier(reading: Reading, label: string): Node {
  const names = new Set<string>();
  const bound: Node[] = [];
  const guards: Node[] = [];
  let unguarded: string[] = [];
  do {
    const name = binding(reading);
    const sort = sortOf(reading);
    names.add(name);
    unguarded.push(name);
    bound.push(sort ? Node.of('Sorted', variable(name), sort) : variable(name));
    const relation = GUARDS.get(reading.signAt());
    if (!relation) continue;
    const start = ++reading.index;
    const stops = (token: Token): boolean =>
      reading.index > start && (token.spaced || isQuantifier(token.text));
    const limit = reading.within({ stops }, () =>
      reading.token.font === 'blackboard' ? factor(reading) : reading.expression(LEVEL.relation + 1),
    );
    for (const each of unguarded)
      guards.push(Node.of(relation, variable(each), relation.startsWith('Eq') ? limit : asSet(limit)));
    unguarded = [];
  } while (reading.accept(',') && atBinding(reading, names));
  if (/^[.:]$/.test(reading.signAt())) reading.next();
  const body = asFormula(reading.expression(LEVEL.binder), reading);
  const guard = guards.length > 1 ? Node.of('And', guards) : guards[0];
  return Node.of(
    label,
    Node.of('Bindings', bound),
    reading.letters.bind([...names], guarded(label, guard, body)),
  );
}

/** The inside of `\{x \in S \mid x > 0\}`. */
export function setBuilder(reading: Reading): Node {
  const start = reading.token;
  const head = reading.within({ stops: (token) => token.text === '\\mid' }, () => reading.expression());
  if (!reading.accept(':')) reading.expect('\\mid');
  let tests = reading.list();
  let member = head;
  if (!is(head, 'Member')) {
    if (tests.length === 1 && is(tests[0], 'And')) tests = [...tests[0]!.children()];
    if (is(tests[0], 'Member') && tests[0]!.child(1).equals(head)) member = tests.shift()!;
  }
  const [name, set] = is(member, 'Member') ? member.children() : [head, constant('RealNumbers')];
  const condition =
    tests.length === 1 ? asFormula(tests[0]!, reading) : Node.of(tests.length > 0 ? 'And' : 'True', tests);
  return reading.letters.binder('SetOf', [nameIn(name!, reading, start)], [set!], condition);
}
