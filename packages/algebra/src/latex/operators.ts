/** The prefix and infix operators: the dictionary that Compute Engine's parser works from. */
import { Node } from '@mathbus/core';
import { numeral } from '@mathbus/core/adapter';
import { chainOf, congruent, is, isInteger, nameOf } from '../mathjson/terms.js';
import { lambdaOf } from './binders.js';
import { asColumn, asFormula, asSet, isFormula, isRow, isSet, isVector } from './kinds.js';
import { argument, factor } from './operands.js';
import { LEVEL, type Reading } from './reading.js';

/** Reads the rest of an expression. The cursor is at the operator. */
type Infix = (left: Node, reading: Reading) => Node;
type Row = readonly [level: number, read: Infix];
type Shape = (term: Node, reading: Reading) => Node;

function right(reading: Reading, level: number): Node {
  reading.next();
  return reading.expression(level);
}

const binary = (level: number, build: (a: Node, b: Node) => Node): Row => [
  level,
  (left, reading) => build(left, right(reading, level + 1)),
];

const labelled = (level: number, label: string): Row => binary(level, (a, b) => Node.of(label, a, b));

/** A run of one operator makes one node, in a loop, so that its length costs no stack. */
function run(level: number, label: string, shape: Shape = (term) => term): Row {
  return [
    level,
    (left, reading) => {
      const sign = reading.signAt();
      const items = [shape(left, reading)];
      while (reading.signAt() === sign && !reading.atStop())
        items.push(shape(right(reading, level + 1), reading));
      return Node.of(label, items);
    },
  ];
}

function connective(level: number, build: (a: Node, b: Node) => Node): Row {
  return [
    level,
    (left, reading) => build(asFormula(left, reading), asFormula(right(reading, level), reading)),
  ];
}

const RELATIONS = new Map(
  Object.entries({
    '=': 'EquationEqual',
    '\\ne': 'EquationNotEqual',
    '<': 'EquationLess',
    '\\le': 'EquationLessEqual',
    '>': 'EquationGreat',
    '\\ge': 'EquationGreatEqual',
    '\\approx': 'EquationApprox',
    '\\equiv': 'EquationEqual',
    '\\mid': 'Divides',
    '\\in': 'Member',
    '\\notin': 'NotMember',
    '\\subseteq': 'Subset',
    '\\subsetneq': 'ProperSubset',
  }),
);
const CONVERSES = new Map(
  Object.entries({ '\\ni': '\\in', '\\supseteq': '\\subseteq', '\\supsetneq': '\\subsetneq' }),
);
const NEGATIONS = new Map(
  Object.entries({
    '\\nmid': '\\mid',
    '\\nless': '<',
    '\\ngtr': '>',
    '\\nleq': '\\le',
    '\\ngeq': '\\ge',
    '\\nsubseteq': '\\subseteq',
  }),
);
const RELATION_SIGNS = new Set([...RELATIONS.keys(), ...CONVERSES.keys(), ...NEGATIONS.keys(), '\\not']);

const isRelation = (sign: string): boolean => RELATION_SIGNS.has(sign);

/** One link of a chain. The sign is one of `RELATIONS` or `CONVERSES`. */
function link(sign: string, negated: boolean, a: Node, b: Node, modulus: Node | undefined): Node {
  if (CONVERSES.has(sign)) [sign, a, b] = [CONVERSES.get(sign)!, b, a];
  const label = RELATIONS.get(sign)!;
  if (negated && sign === '\\in') return Node.of('NotMember', a, asSet(b));
  if (negated && sign === '=' && !modulus) return Node.of('EquationNotEqual', a, b);
  let term = Node.of(label, /Subset/.test(label) ? asSet(a) : a, /Subset|Member/.test(label) ? asSet(b) : b);
  if (modulus) term = congruent(a, b, modulus);
  else if (sign === '\\equiv' && (isFormula(a) || isFormula(b))) term = Node.of('Equivalent', a, b);
  return negated ? Node.of('Not', term) : term;
}

/** `\pmod{n}`, `\mod n` or `(\bmod n)`, after a congruence. */
function modulusOf(reading: Reading): Node | undefined {
  if (reading.accept('\\pmod')) return argument(reading);
  if (reading.accept('\\mod') || reading.accept('\\bmod')) return reading.expression(LEVEL.product);
  return atModulus(reading) ? reading.inside(() => right(reading, 0)) : undefined;
}

function atModulus(reading: Reading): boolean {
  return /^\\[bp]?mod$/.test(reading.signAt(reading.index + (reading.signAt() === '(' ? 1 : 0)));
}

const relations: Infix = (left, reading) => {
  const items = [left];
  const signs: [sign: string, negated: boolean][] = [];
  while (isRelation(reading.signAt()) && !reading.atStop()) {
    const negated = reading.accept('\\not');
    const sign = reading.signAt();
    if (!isRelation(sign) || sign === '\\not') throw reading.expected('a relation');
    signs.push([NEGATIONS.get(sign) ?? sign, negated !== NEGATIONS.has(sign)]);
    const outer = reading.scope;
    const scope = sign === '\\equiv' ? { ...outer, stops: () => atModulus(reading) } : outer;
    items.push(reading.within(scope, () => right(reading, LEVEL.relation + 1)));
  }
  const modulus = signs.every(([sign]) => sign === '\\equiv' || sign === '=')
    ? modulusOf(reading)
    : undefined;
  const links = signs.map(([sign, negated], i) => link(sign, negated, items[i]!, items[i + 1]!, modulus));
  const labels = links.map((term) => term.labelName());
  if (labels.every((label) => label.startsWith('Equation'))) return chainOf(items, labels);
  return links.length === 1 ? links[0]! : Node.of('And', links);
};

/** `1.5 \times 10^{-7}` is one number. */
function scientific(digits: Node, power: Node, reading: Reading): Node | undefined {
  if (!/^(LongInteger|Decimal)$/.test(digits.labelName()) || !is(power, 'Exponentiate')) return undefined;
  const exponent = power.child(2);
  const size = is(exponent, 'Minus') ? exponent.child(1) : exponent;
  if (!isInteger(power.child(1), 10) || !is(size, 'LongInteger') || /e/.test(numeral(digits)))
    return undefined;
  return reading.settings.number(`${numeral(digits)}e${size === exponent ? '' : '-'}${numeral(size)}`);
}

const productOf = (factors: readonly Node[]): Node =>
  factors.length === 1 ? factors[0]! : Node.of('Times', factors);

const times: Infix = (left, reading) => {
  const spread = (term: Node): readonly Node[] =>
    is(term, 'Times') && !reading.bracketed.has(term) ? term.children() : [term];
  const factors = [...spread(left)];
  while (/^\\(cdot|times)$/.test(reading.signAt())) {
    const isCross = reading.signAt() === '\\times';
    const [next, ...rest] = spread(right(reading, LEVEL.product + 1)) as [Node, ...Node[]];
    const last = factors.at(-1)!;
    let joined = scientific(last, next, reading);
    if (isVector(last) && isVector(next))
      joined = Node.of(isCross ? 'CrossProduct' : 'DotProduct', last, next);
    else if (isCross && (isSet(last) || isSet(next)))
      joined = Node.of('CartesianProduct', asSet(last), asSet(next));
    if (joined) factors.pop();
    else if (isRow(next)) factors.push(asColumn(factors.pop()!));
    factors.push(joined ?? next);
    for (const term of rest) factors.push(term);
  }
  return productOf(factors);
};

/** Factors side by side. */
function juxtaposed(first: Node, reading: Reading): Node {
  const factors = [first];
  do {
    const next = factor(reading);
    if (isRow(next)) factors.push(asColumn(factors.pop()!));
    factors.push(next);
  } while (reading.atOperand());
  return productOf(factors);
}

const define: Infix = (left, reading) => {
  const sign = reading.token;
  const value = right(reading, LEVEL.definition);
  if (!is(left, 'Application')) {
    const target = reading.letters.nameOf(left);
    if (target !== undefined) return Node.of('Assignment', Node.of('AlgVariable', target), value);
    if (is(left, 'AlgIndex') || is(left, 'Property')) return Node.of('Assignment', left, value);
    throw reading.fail('only a name or a function can be defined', sign);
  }
  const lambda = lambdaOf(left.children().slice(1), value, reading, sign);
  return Node.of('FunctionDefinition', lambda.child(1), left.child(1), lambda.child(2));
};

const mapsTo: Infix = (left, reading) => {
  const sign = reading.token;
  return lambdaOf(is(left, 'Tuple') ? left.children() : [left], right(reading, LEVEL.binder), reading, sign);
};

const arrow: Infix = (left, reading) => {
  const sign = reading.token;
  const isBetweenWords = [-1, 1].every((step) => reading.tokenAt(reading.index + step).font === 'upright');
  const sides = [left, right(reading, LEVEL.implication)].map((side) => asFormula(side, reading));
  const [from, to] = [is(left, 'Times') && left.nSubterms() === 2 && nameOf(left.child(2)), nameOf(sides[1])];
  if (isBetweenWords && from && to) {
    return Node.of(
      'UnitConversion',
      Node.of('Quantity', left.child(1), Node.of('Unit', from)),
      Node.of('Unit', to),
    );
  }
  if (sides.every((side) => isFormula(side) || /^(AlgVariable|Application)$/.test(side.labelName()))) {
    return Node.of('Implies', sides);
  }
  throw reading.refuse('an arrow can be read only in a limit or between formulas', sign);
};

/** The sign of the infix entry that stands for any operand: one operand after another is a product. */
export const OPERAND = '\\o';

export const INFIX: ReadonlyMap<string, Row> = new Map(
  Object.entries<Row>({
    '\\over': labelled(LEVEL.over, 'Divide'),
    '\\choose': labelled(LEVEL.over, 'BinomialCoefficient'),
    '\\brace': labelled(LEVEL.over, 'SecondStirlingNum'),
    '\\coloneqq': [LEVEL.definition, define],
    '\\mapsto': [LEVEL.binder, mapsTo],
    '\\iff': connective(LEVEL.equivalence, (a, b) => Node.of('Equivalent', a, b)),
    '\\implies': connective(LEVEL.implication, (a, b) => Node.of('Implies', a, b)),
    '\\impliedby': connective(LEVEL.implication, (a, b) => Node.of('Implies', b, a)),
    '\\to': [LEVEL.implication, arrow],
    '\\lor': run(LEVEL.or, 'Or', asFormula),
    '\\veebar': run(LEVEL.or, 'Xor', asFormula),
    '\\land': run(LEVEL.and, 'And', asFormula),
    ...Object.fromEntries(
      [...RELATION_SIGNS].map((sign): [string, Row] => [sign, [LEVEL.relation, relations]]),
    ),
    '\\pmod': [LEVEL.relation, (left, reading) => Node.of('Modulo', left, modulusOf(reading)!)],
    '\\coalesce': labelled(LEVEL.bits, 'Coalesce'),
    '\\&': labelled(LEVEL.bits, 'BitAnd'),
    '\\bitor': labelled(LEVEL.bits, 'BitOr'),
    '\\oplus': binary(LEVEL.bits, (a, b) => Node.of(isFormula(a) || isFormula(b) ? 'Xor' : 'BitXor', a, b)),
    '\\shiftleft': labelled(LEVEL.bits, 'ShiftLeft'),
    '\\shiftright': labelled(LEVEL.bits, 'ShiftRight'),
    '\\ggg': labelled(LEVEL.bits, 'ShiftRightLogical'),
    '\\cup': run(LEVEL.union, 'Union', asSet),
    '\\setminus': binary(LEVEL.union, (a, b) => Node.of('SetDifference', asSet(a), asSet(b))),
    '\\cap': run(LEVEL.intersection, 'Intersection', asSet),
    '+': run(LEVEL.sum, 'Plus'),
    '-': binary(LEVEL.sum, (a, b) => Node.of(isSet(a) && isSet(b) ? 'SetDifference' : 'Difference', a, b)),
    '\\pm': labelled(LEVEL.sum, 'PlusMinus'),
    '\\mp': binary(LEVEL.sum, (a, b) => Node.of('PlusMinus', a, Node.of('Minus', b))),
    '\\bmod': labelled(LEVEL.modulo, 'Modulo'),
    '\\mod': labelled(LEVEL.modulo, 'Modulo'),
    '\\odot': labelled(LEVEL.modulo, 'ElementTimes'),
    '\\oslash': labelled(LEVEL.modulo, 'ElementDivide'),
    '\\cdot': [LEVEL.product, times],
    '\\times': [LEVEL.product, times],
    '/': labelled(LEVEL.product, 'Divide'),
    [OPERAND]: [LEVEL.juxtaposition, juxtaposed],
  }),
);

/** A sign takes in the product after it, unless it stands inside one, as in `a / -b \cdot c`. */
const signed =
  (build: (term: Node) => Node) =>
  (reading: Reading): Node =>
    build(right(reading, Math.max(reading.level, LEVEL.product)));

/** Each reads what starts at the cursor. */
export const PREFIX: ReadonlyMap<string, (reading: Reading) => Node> = new Map(
  Object.entries({
    '+': signed((term) => term),
    '-': signed((term) => Node.of('Minus', term)),
    '\\pm': signed((term) => Node.of('PlusMinus', term)),
    '\\mp': signed((term) => Node.of('PlusMinus', Node.of('Minus', term))),
    '\\bmod': factor,
    [OPERAND]: factor,
  }),
);
