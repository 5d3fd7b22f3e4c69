/** The draft of one node. */
import { MathBusError, Node } from '@mathbus/core';
import { checkLimit, denseEntries, fractionOf, numeral, operands, unsupported } from '@mathbus/core/adapter';
import { readNumber } from './atoms.js';
import type { Draft, Drafter, Writing } from './draft.js';
import { LABEL_IDIOMS, MATHJSON_IDIOMS, PRINCIPAL_POWER } from './idioms.js';
import { ENGINE_OPERATORS } from './library.js';
import { isNonNegative, literal, oddRoot } from './powers.js';
import { isKnownOperator } from './read-operators.js';
import { isJsonNumber } from './read.js';
import { BY_LABEL, BY_NAME, CONSTANT_SYMBOLS, PLAIN_SYMBOL, SPELLING, symbolOf } from './symbols.js';
import { is, linksOf, nameOf } from './terms.js';
import { BINDER_DRAFTERS } from './write-binders.js';

export function spellingOf(term: Node): string | undefined {
  const spelling = term.findAttribute(SPELLING);
  return is(spelling, 'String') ? spelling!.stringValue() : undefined;
}

const symbol = (text: string): Draft => (PLAIN_SYMBOL.test(text) ? text : { sym: text });
const isVector = (term: Node): boolean => term.labelName().startsWith('AlgDenseVector');
const isMatrix = (term: Node): boolean => /^Alg(Dense|Sparse)Matrix/.test(term.labelName());
const isRelation = (term: Node): boolean => term.labelName().startsWith('Equation');

const number: Drafter = (term) => {
  if (is(term, 'IEEEFloat') && Number.isFinite(term.floatValue()) && !Object.is(term.floatValue(), -0)) {
    return term.floatValue();
  }
  const text = numeral(term);
  return isJsonNumber(text) ? Number(text) : { num: text === 'Infinity' ? '+Infinity' : text };
};

const fraction: Drafter = (term, { options }) => {
  const value = fractionOf(term)!;
  const spelling = spellingOf(term);
  if (spelling !== undefined && /^-?\d*\.\d*\(\d+\)(e-?\d{1,3})?$/.test(spelling)) {
    if (fractionOf(readNumber(spelling, options))!.every((part, i) => part === value[i]))
      return { num: spelling };
  }
  return ['Rational', ...term.children()];
};

const namedConstant: Drafter = (term) => {
  const name = term.identifier(1);
  const draft = name === 'Tau' ? ['Multiply', 2, 'Pi'] : CONSTANT_SYMBOLS.get(name);
  if (!draft) throw unsupported('mathjson', term, `the constant ${name}`);
  return draft;
};

const functionCode: Drafter = (term) => {
  const label = term.identifier(1);
  const name = label === 'Logarithm' ? 'Ln' : BY_LABEL.get(label)?.name;
  if (name !== undefined) return name;
  const idiom = LABEL_IDIOMS.get(label);
  if (!idiom) throw unsupported('mathjson', term, `the function ${label} as a value`);
  const parameters = ['x', 'y'].slice(0, idiom.arity).map((parameter) => Node.of('AlgVariable', parameter));
  return ['Function', idiom.build(...parameters), ...parameters];
};

const application: Drafter = (term) => {
  const [head, ...rest] = operands(term, 1, Infinity) as [Node, ...Node[]];
  if (is(head, 'DictionarySymbol')) return head;
  const name = nameOf(head);
  if (!name) return ['Apply', head, ...rest];
  // A function of the engine's that the vocabulary lacks keeps its name. One of the user's must not become the engine's.
  if (isKnownOperator(name)) return [spellingOf(head) === name ? name : `${name}_`, ...rest];
  if (ENGINE_OPERATORS.has(name)) return [name, ...rest];
  return [isKnownOperator(name.replace(/(?<!_)_+$/, '')) ? `${name}_` : symbolOf(name), ...rest];
};

/** And, Or and Xor, which the engine does not take without operands. */
const connective =
  (empty: string): Drafter =>
  (term) =>
    term.nSubterms() === 0 ? empty : undefined;

/** The engine reads a relation that is an operand of another as a chain. */
const relation: Drafter = (term) => {
  const sides = operands(term, 2);
  if (!sides.some(isRelation)) return undefined;
  if (is(term, 'EquationEqual')) return ['Equivalent', ...sides];
  if (is(term, 'EquationNotEqual')) return ['Xor', ...sides];
  return [
    BY_LABEL.get(term.labelName())!.name,
    ...sides.map((side) => (isRelation(side) ? ['Boole', side] : side)),
  ];
};

const chain: Drafter = (term) => {
  const items = operands(term, 2, Infinity);
  const links = linksOf(term);
  if (links.length !== items.length - 1) {
    throw new MathBusError('invalid-term', 'an EquationChain must end with an operand', { term });
  }
  const [first] = links as [string];
  const isPlain = first.startsWith('Equation') && BY_LABEL.has(first) && !items.some(isRelation);
  if (isPlain && links.every((link) => link === first)) return [BY_LABEL.get(first)!.name, ...items];
  const unknown = links.find((link) => BY_LABEL.get(link)?.most !== 2);
  if (unknown !== undefined) throw unsupported('mathjson', term, `a chain with ${unknown}`);
  return ['And', ...links.map((link, i) => Node.of(link, items[i]!, items[i + 1]!))];
};

const distinct: Drafter = (term, { options }) => {
  const items = term.children();
  checkLimit(options, 'maxUnfoldedSize', 1.5 * items.length * (items.length - 2));
  const pairs = items.flatMap((a, i) => items.slice(i + 1).map((b) => Node.of('EquationNotEqual', a, b)));
  return pairs.length === 1 ? pairs[0] : Node.of('And', pairs);
};

const piecewise: Drafter = (term) => {
  const parts = term.children();
  const draft = parts.map((_, i) => parts[i ^ 1] ?? 'True');
  return parts.length % 2 === 0 ? ['Which', ...draft] : ['Which', ...draft, parts.at(-1)!];
};

const power: Drafter = (term) => {
  const [base, exponent] = operands(term, 2) as [Node, Node];
  if (oddRoot(base, exponent)) return PRINCIPAL_POWER.build(base, exponent);
  return spellingOf(term) === 'Power' && is(base, 'Root') ? realPower(base, exponent) : undefined;
};

/** `Root(x, q)^p` as the `Power` that it was read from. */
function realPower(root: Node, numerator: Node): Draft | undefined {
  const [base, degree] = operands(root, 2) as [Node, Node];
  if (!is(numerator, 'LongInteger') || !is(degree, 'LongInteger') || degree.numberValue() < 3)
    return undefined;
  const exponent = Node.of('Rational', numerator, degree);
  return oddRoot(base, exponent)?.[1] === degree.integerValue() ? ['Power', base, exponent] : undefined;
}

const range: Drafter = (term) => {
  const parts = operands(term, 2, 3);
  const [first, last] = parts.map(literal);
  const rises = first && last ? first[0] * last[1] <= last[0] * first[1] : spellingOf(term) === 'Range';
  // Without a step, the engine counts downwards when the first is the greater.
  return parts.length === 3 || rises ? ['Range', ...parts] : ['Range', ...parts, 1];
};

const interval =
  (openBelow: boolean, openAbove: boolean): Drafter =>
  (term) => {
    const [lower, upper] = operands(term, 2) as [Node, Node];
    return ['Interval', openBelow ? ['Open', lower] : lower, openAbove ? ['Open', upper] : upper];
  };

const array: Drafter = (term, { options }) => {
  const { shape, entries } = denseEntries(term, options)!;
  if (shape.length === 1) return [spellingOf(term) === 'Vector' ? 'Vector' : 'List', ...entries];
  const counts = [1];
  for (const size of shape) counts.push(counts.at(-1)! * size);
  checkLimit(options, 'maxUnfoldedSize', counts.reduce((sum, count) => sum + count) - 2 * entries.length);
  const [lists] = shape.reduceRight<readonly Draft[]>(
    (level, size, axis) =>
      Array.from({ length: counts[axis]! }, (_, i) => ['List', ...level.slice(i * size, (i + 1) * size)]),
    entries,
  );
  if (spellingOf(term) === 'List') return lists;
  const looks = term.findAttribute('mathjson.looks')?.children() ?? [];
  return ['Matrix', lists!, ...looks.filter((look) => is(look, 'String'))];
};

/** The engine's `Power` is entry by entry on a vector, and repeated multiplication on a matrix. */
const elementPower: Drafter = (term, { options }) => {
  const [base, exponent] = operands(term, 2) as [Node, Node];
  if (isVector(base) || is(base, 'List') || literal(base)) return ['Power', base, exponent];
  const [matrix, powers] = [base, exponent].map((operand) => denseEntries(operand, options));
  const fits = powers ? String(powers.shape) === String(matrix?.shape) : literal(exponent);
  if (!matrix || !fits) throw unsupported('mathjson', term, 'ElementPower of what may be a matrix');
  const entries = matrix.entries.map((entry, i) =>
    Node.of('Exponentiate', entry, powers?.entries[i] ?? exponent),
  );
  return Node.of('AlgDenseMatrix', [Node.array(Uint32Array.from(matrix.shape)), ...entries]);
};

function unit(term: Node, depth = 0): Draft {
  if (is(term, 'Unit')) return symbol(symbolOf(term.identifier(1)));
  if (literal(term)) return term;
  if (depth > 32 || !/^(Times|Divide|Exponentiate)$/.test(term.labelName())) {
    throw unsupported('mathjson', term, `${term.labelName()} in a unit`);
  }
  return [BY_LABEL.get(term.labelName())!.name, ...term.children().map((part) => unit(part, depth + 1))];
}

const DRAFTERS: ReadonlyMap<string, Drafter> = new Map(
  Object.entries<Drafter>({
    ...BINDER_DRAFTERS,
    LongInteger: number,
    Decimal: number,
    IEEEFloat: number,
    Rational: fraction,
    String: (term) => `'${term.stringValue()}'`,
    True: () => 'True',
    False: () => 'False',
    Null: () => 'Missing',
    Undefined: () => 'Undefined',
    AlgVariable: (term, writing) => symbol(writing.symbol(term)),
    AlgConstant: namedConstant,
    AlgFuncCode: functionCode,
    Application: application,
    DictionarySymbol: (term) => {
      const name = `${term.child(1).stringValue()}.${term.child(2).stringValue()}`;
      throw unsupported('mathjson', term, `the symbol ${name}`);
    },
    Attribution: (term) => term.child(1),
    Annotated: (term) => term.child(1),
    Sorted: (term) => term.child(1),
    Silent: (term) => term.child(1),
    And: connective('True'),
    Or: connective('False'),
    Xor: connective('False'),
    ...Object.fromEntries(
      [...BY_LABEL.keys()].filter((label) => label.startsWith('Equation')).map((label) => [label, relation]),
    ),
    EquationChain: chain,
    Distinct: distinct,
    Piecewise: piecewise,
    Exponentiate: power,
    Root: (term) => (spellingOf(term) === 'Power' ? realPower(term, Node.integer(1)) : undefined),
    Logarithm: (term) => [term.nSubterms() === 1 ? 'Ln' : 'Log', ...operands(term, 1, 2)],
    ArcCotangent: (term) => (isNonNegative(operands(term, 1)[0]!) ? ['Arccot', term.child(1)] : undefined),
    PlusMinus: (term) => (term.nSubterms() === 1 ? ['PlusMinus', 0, term.child(1)] : undefined),
    Times: (term) =>
      term.nSubterms() === 2 && term.children().every(isVector) ? ['Dot', ...term.children()] : undefined,
    Divide: (term) =>
      isMatrix(operands(term, 2)[1]!) ? ['Multiply', term.child(1), ['Inverse', term.child(2)]] : undefined,
    ElementTimes: (term) => (operands(term, 2).some(literal) ? ['Multiply', ...term.children()] : undefined),
    ElementDivide: (term) => ['Divide', ...operands(term, 2)],
    ElementPower: elementPower,
    Range: range,
    IntervalClosed: interval(false, false),
    IntervalOpen: interval(true, true),
    IntervalOpenClosed: interval(true, false),
    IntervalClosedOpen: interval(false, true),
    AlgDenseVector: array,
    AlgDenseVectorFloat: array,
    AlgDenseMatrix: array,
    AlgDenseMatrixFloat: array,
    AlgSparseMatrix: array,
    AlgSparseMatrixFloat: array,
    Unit: (term) => ['Quantity', 1, unit(term)],
    Quantity: (term) => ['Quantity', operands(term, 2)[0]!, unit(term.child(2))],
    UnitConversion: (term) => ['UnitConvert', operands(term, 2)[0]!, unit(term.child(2))],
    Property: (term) => ['At', ...operands(term, 2)],
    Dictionary: (term) => [
      'Dictionary',
      ...term.children().flatMap((key, i) => (i % 2 === 0 ? [['KeyValuePair', key, term.child(i + 2)]] : [])),
    ],
  }),
);

/** The operator that the term was read from, if the term still has that form. */
function respelled(term: Node): Draft | undefined {
  const spelling = spellingOf(term);
  if (spelling === undefined) return undefined;
  const idiom = MATHJSON_IDIOMS.get(spelling);
  const parts = idiom?.match(term);
  if (parts) return parts.length === 0 ? spelling : [spelling, ...parts];
  const operator = BY_NAME.get(spelling);
  const count = term.nSubterms();
  const fits = operator?.label === term.labelName() && count >= operator.least && count <= operator.most;
  return fits && operator.name !== spelling ? [spelling, ...term.children()] : undefined;
}

export function draftOf(term: Node, writing: Writing): Draft {
  const label = term.labelName();
  const draft = respelled(term) ?? DRAFTERS.get(label)?.(term, writing);
  if (draft !== undefined) return draft;
  const operator = BY_LABEL.get(label);
  if (operator) return [operator.name, ...operands(term, operator.least, operator.most)];
  const idiom = LABEL_IDIOMS.get(label);
  if (!idiom) throw unsupported('mathjson', term);
  return idiom.build(...operands(term, idiom.arity));
}
