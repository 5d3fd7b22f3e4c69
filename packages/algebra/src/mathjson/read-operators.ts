/** The term for an operator and its operands. */
import { MathBusError, Node } from '@mathbus/core';
import { matrixOf, quote, rational } from '@mathbus/core/adapter';
import { match } from '@mathbus/core/vocabulary';
import { arityOf, hasRows, labelFor, readByRows } from './forms.js';
import { EXTENDED, STORED_BARE } from './functions.js';
import { ENGINE_OPERATORS } from './library.js';
import { isNonNegative, literal, oddRoot, PRINCIPAL_POWER } from './powers.js';
import { BINDERS } from './read-binders.js';
import { engineCall, hasComplexData, operandsOf, shows, SPREADS, type Handler } from './reading.js';
import { isBuiltIn, nameOfSymbol, spelled, stemOf } from './symbols.js';
import { chainOf, interval, is, isInteger, linksOf, nameOf, variable, type Letters } from './terms.js';

/** A relation. The engine reads one that is an operand of another as part of the same chain. */
function relation(name: string): Handler {
  const label = labelFor(name)!;
  return (operands) => {
    if (operands.length < 2) return undefined;
    // The engine compares a number with each entry, where the vocabulary compares it with the whole.
    const isSpread =
      /^(?:Not)?Equal$|Approx/.test(name) && operands.some((side) => shows(side, 'collection'));
    if (isSpread && operands.some((side) => shows(side, 'scalar'))) return engineCall(name, operands);
    const items: Node[] = [];
    const links: string[] = [];
    for (const operand of operands) {
      if (items.length > 0) links.push(label);
      const inner = operand.labelName();
      if (!inner.startsWith('Equation') || operand.findAttribute('Parentheses')) items.push(operand);
      else if (operand.nSubterms() > 999) {
        throw new MathBusError('limit', 'more than 500 relations are nested; write them as one chain');
      } else {
        items.push(...operand.children());
        links.push(...(inner === 'EquationChain' ? linksOf(operand) : [inner]));
      }
    }
    return chainOf(items, links);
  };
}

const fromLeft =
  (label: string): Handler =>
  (operands) =>
    operands.length > 2 ? operands.reduce((left, right) => Node.of(label, left, right)) : undefined;

const power: Handler = (operands) => {
  if (operands.length !== 2) return undefined;
  const [base, exponent] = operands as [Node, Node];
  if (is(base, 'AlgDenseVector') || (shows(base, 'matrix') && shows(exponent, 'fraction')))
    return Node.of('ElementPower', operands);
  const [numerator, denominator] = oddRoot(base, exponent) ?? [];
  if (numerator === undefined) return undefined;
  const root = Node.of('Root', base, Node.integer(denominator!));
  return spelled(numerator === 1n ? root : Node.of('Exponentiate', root, Node.integer(numerator)), 'Power');
};

const which: Handler = (operands) => {
  if (operands.length % 2 === 1)
    throw new MathBusError('syntax', 'Which takes pairs of a condition and a value');
  const swapped = operands.map((_, i) => operands[i ^ 1]!);
  // A last condition of True is "otherwise", unless it has metadata to keep.
  if (swapped.at(-1)?.equals(Node.of('True'))) swapped.pop();
  return Node.of('Piecewise', swapped);
};

const range: Handler = (operands) => {
  if (operands.length === 1) operands = [Node.integer(1), operands[0]!];
  if (operands.length !== 2) return operands.length === 3 ? Node.of('Range', operands) : undefined;
  const [first, last] = operands.map(literal);
  if (!first || !last) return spelled(Node.of('Range', operands), 'Range');
  const falls = first[0] * last[1] > last[0] * first[1];
  return Node.of('Range', falls ? [...operands, Node.integer(-1)] : operands);
};

const matrix: Handler = ([body, ...looks]) => {
  const shape: number[] = [];
  let level = body ? [body] : [];
  while (level.length > 0 && level.every((item) => is(item, 'List'))) {
    const size = level[0]!.nSubterms();
    if (level.some((item) => item.nSubterms() !== size)) {
      throw new MathBusError('syntax', 'the rows of a Matrix must be of one length');
    }
    shape.push(size);
    level = level.flatMap((item) => item.children());
  }
  if (shape.length < 2) return shape.length === 1 ? Node.of('AlgDenseVector', level) : undefined;
  const term = Node.of('AlgDenseMatrix', [Node.array(Uint32Array.from(shape)), ...level]);
  return looks.length > 0 ? term.setAttribute('mathjson.looks', Node.of('List', looks)) : term;
};

/** To arithmetic, a list is a vector, and a list of lists of one length is a matrix. */
function asArray(term: Node): Node {
  if (!is(term, 'List')) return term;
  const rows = term.children();
  if (!rows.some((row) => is(row, 'List'))) return Node.of('AlgDenseVector', rows);
  if (!rows.every((row) => is(row, 'List') && row.nSubterms() === rows[0]!.nSubterms())) return term;
  return spelled(matrixOf(rows.map((row) => row.children())), 'List');
}

const ARRAY_OPERATORS = new Set(
  `Add Subtract Negate Multiply Divide Power MatrixPower MatrixMultiply HadamardProduct Dot Cross Norm Transpose
  ConjugateTranspose Determinant Trace Inverse MatrixRank`.split(/\s+/),
);

function hasTwoVectors(operands: readonly Node[]): boolean {
  // Of two operands the last is seldom a vector, and is the smaller in a chain of products.
  if (operands.length === 2) return shows(operands[1]!, 'vector') && shows(operands[0]!, 'vector');
  return operands.filter((operand) => shows(operand, 'vector')).length > 1;
}

const multiply: Handler = (operands) =>
  hasTwoVectors(operands) && !operands.some((operand) => shows(operand, 'matrix'))
    ? operands.reduce((left, right) => Node.of('ElementTimes', left, right))
    : undefined;

const delimiter: Handler = ([body, marks]) => {
  if (!body || is(body, 'Sequence')) {
    return Node.of(
      is(marks, 'String') && marks!.stringValue()[0] === '[' ? 'List' : 'Tuple',
      body?.children() ?? [],
    );
  }
  // A copy, since the same object may also stand somewhere without brackets.
  const pairs = body.findAttribute('Parentheses')?.numberValue() ?? 0;
  return body.children().length === 0
    ? body
    : body.withChildren(body.children()).setAttribute('Parentheses', Node.integer(pairs + 1));
};

/** Juxtaposition, as the engine's parser leaves it. */
const invisible: Handler = (operands) => {
  const [whole, part] = operands;
  const size = is(whole, 'Minus') ? whole!.child(1) : whole;
  const isFraction =
    /^(Divide|Rational)$/.test(part?.labelName() ?? '') && !part!.findAttribute('Parentheses');
  if (
    operands.length === 2 &&
    isFraction &&
    [size!, ...part!.children()].every((n) => is(n, 'LongInteger'))
  ) {
    return size === whole && isNonNegative(whole!)
      ? Node.of('Plus', operands)
      : Node.of('Difference', operands);
  }
  const factors: Node[] = [];
  for (const operand of operands) {
    const name = nameOf(factors.at(-1));
    if (name !== undefined && (is(operand, 'Tuple') || /^[fgh]$/.test(name)) && wasDelimited(operand)) {
      factors.push(
        Node.of('Application', [factors.pop()!, ...(is(operand, 'Tuple') ? operand.children() : [operand])]),
      );
    } else factors.push(operand);
  }
  return factors.length === 1
    ? factors[0]
    : Node.of('Times', factors).setAttribute('Implicit', Node.of('True'));
};

const delimited = new WeakSet<Node>();
const wasDelimited = (term: Node): boolean => delimited.has(term);

const apply: Handler = ([head, ...rest]) => {
  const inverted = operandsOf(head, 'InverseFunction')?.[0];
  const label = is(inverted, 'AlgFuncCode') ? inverted!.identifier(1) : '';
  if (rest.length === 1 && /^(Hyp)?(Sine|Cosine|Tangent|Secant|Cosecant)$/.test(label)) {
    return Node.of(label.replace(/^(Hyp)?/, '$1Arc'), rest);
  }
  return head && Node.of('Application', [head, ...rest]);
};

/** The symbols in a unit are units, not variables. */
function unitOf(term: Node | undefined, depth = 0): Node | undefined {
  const name = is(term, 'String') ? term!.stringValue() : nameOf(operandsOf(term, '__unit__')?.[0] ?? term);
  if (name !== undefined) return /^[\p{L}_]+$/u.test(name) ? Node.of('Unit', name) : undefined;
  if (!term || depth > 32 || !/^(Times|Divide|Exponentiate)$/.test(term.labelName())) return undefined;
  const parts = term.children().map((part) => (literal(part) ? part : unitOf(part, depth + 1)));
  return parts.every((part) => part !== undefined) ? term.withChildren(parts) : undefined;
}

const withUnit =
  (label: string): Handler =>
  (operands) => {
    const unit = operands.length === 2 ? unitOf(operands[1]) : undefined;
    return unit && Node.of(label, operands[0]!, unit);
  };

const dictionary: Handler = (operands) => {
  const pairs = operands.map(
    (pair) => operandsOf(pair, 'KeyValuePair') ?? (is(pair, 'Tuple') ? pair.children() : []),
  );
  if (pairs.some((pair) => pair.length !== 2)) return undefined;
  const keys = pairs.map(([key]) => (is(key, 'String') ? key!.stringValue() : nameOf(key)));
  if (keys.includes(undefined)) return Node.of('Dictionary', pairs.flat());
  return Node.of(
    'Record',
    pairs.flatMap(([, value], i) => [keys[i]!, value!]),
  );
};

const at: Handler = (operands) => {
  if (operands.length === 2 && is(operands[1], 'String')) return Node.of('Property', operands);
  // The engine counts a negative index from the end, and applies each index to what the one before it gave.
  const indices = operands.slice(1);
  const differs =
    indices.some((index) => shows(index, 'negative')) ||
    indices.slice(0, -1).some((index) => shows(index, 'collection'));
  return differs ? engineCall('At', operands) : undefined;
};

const HANDLERS: ReadonlyMap<string, Handler> = new Map(
  Object.entries<Handler>({
    ...BINDERS,
    ...Object.fromEntries(
      ['Equal', 'NotEqual', 'Less', 'LessEqual', 'Greater', 'GreaterEqual', 'Approx'].map((name) => [
        name,
        relation(name),
      ]),
    ),
    ...Object.fromEntries(
      SPREADS.map((name) => [
        name,
        (data: Node[]) => (hasComplexData(data) ? engineCall(name, data) : undefined),
      ]),
    ),
    Subtract: (operands, letters) =>
      operands.length === 1 ? operands[0] : fromLeft('Difference')(operands, letters),
    Divide: (operands, letters) =>
      operands.length === 2 && shows(operands[1]!, 'collection')
        ? Node.of('ElementDivide', operands)
        : fromLeft('Divide')(operands, letters),
    Multiply: multiply,
    Power: power,
    Rational: ([a, b, more]) => {
      if (!is(a, 'LongInteger') || !is(b, 'LongInteger') || isInteger(b, 0) || more) return undefined;
      return isNonNegative(b!) ? Node.of('Rational', a!, b!) : rational(a!.integerValue(), b!.integerValue());
    },
    Abs: ([point, more]) => (is(point, 'Tuple') && !more ? Node.of('Norm', point!) : undefined),
    PlusMinus: (operands) =>
      operands.length === 1 || (operands.length === 2 && isInteger(operands[0], 0))
        ? Node.of('PlusMinus', operands.at(-1)!)
        : undefined,
    Max: ([list, more]) => (is(list, 'List') && !more ? Node.of('Maximum', list!.children()) : undefined),
    Min: ([list, more]) => (is(list, 'List') && !more ? Node.of('Minimum', list!.children()) : undefined),
    At: at,
    Which: which,
    If: (operands) => (operands.length === 2 ? Node.of('Piecewise', operands.reverse()) : undefined),
    Range: range,
    Interval: (operands) => {
      if (operands.length !== 2) return undefined;
      const [lower, upper] = operands.map(
        (end) => (operandsOf(end, 'Open') ?? operandsOf(end, 'Closed'))?.[0] ?? end,
      );
      return interval(lower!, upper!, !!operandsOf(operands[0], 'Open'), !!operandsOf(operands[1], 'Open'));
    },
    Matrix: matrix,
    Vector: (operands) => spelled(Node.of('AlgDenseVector', operands), 'Vector'),
    Derivative: (operands) =>
      operands.length === 1 ? Node.of('AlgFuncDeriv', operands[0]!, Node.integer(1)) : undefined,
    Apply: apply,
    Assign: ([name, value, more]) =>
      nameOf(name) !== undefined && is(value, 'AlgFunction') && !more
        ? Node.of('FunctionDefinition', value!.child(1), name!, value!.child(2))
        : undefined,
    Delimiter: (operands, letters) => {
      const term = delimiter(operands, letters)!;
      delimited.add(term);
      return term;
    },
    InvisibleOperator: invisible,
    Annotated: ([body]) => body,
    Quantity: withUnit('Quantity'),
    UnitConvert: withUnit('UnitConversion'),
    Dictionary: dictionary,
    Error: ([code]) => {
      const first = operandsOf(code, 'ErrorCode')?.[0] ?? code;
      const what = is(first, 'String') ? ` ${quote(first!.stringValue())}` : '';
      throw new MathBusError(
        'syntax',
        `the expression holds the error${what}, left by the program that made it`,
      );
    },
  }),
);

/** Whether an operator of this name would be read as anything but a function of the user's. */
export function isKnownOperator(name: string): boolean {
  return ENGINE_OPERATORS.has(name) || isBuiltIn(name) || hasRows(name) || HANDLERS.has(name);
}

/** Whether stored terms hold a call of this operator of the engine's as an `Application` of its bare name. */
export function isStoredBare(name: string): boolean {
  const isTranslated = name === 'N' || hasRows(name) || HANDLERS.has(name);
  return ENGINE_OPERATORS.has(name) && (!isTranslated || STORED_BARE.has(name));
}

/** A function of the user's. One whose name is taken was written with an underscore after it. */
function usersCall(symbol: string, operands: readonly Node[]): Node {
  const isEscaped = isKnownOperator(stemOf(symbol));
  const name = isEscaped ? symbol.slice(0, -1) : nameOfSymbol(symbol);
  return Node.of('Application', [
    isStoredBare(name) ? spelled(variable(name), symbol) : variable(name),
    ...operands,
  ]);
}

/** Undo the long forms that the writer gives to what MathJSON has no word for, by their outermost operators. */
const CONTRACTIONS = new Map<string, (term: Node) => Node | undefined>(
  Object.entries({
    Exp(term: Node) {
      const { base, exponent } = match(PRINCIPAL_POWER, term) ?? {};
      return base && oddRoot(base, exponent!) && Node.of('Exponentiate', base, exponent!);
    },
    Subtract(term: Node) {
      const { a, b } = match('a - b*Truncate(a/b)', term) ?? {};
      return a && Node.of('Remainder', a, b!);
    },
    Arctan(term: Node) {
      const { x } = match('ArcTangent(1/x)', term) ?? {};
      return x && !shows(x, 'nonnegative') ? Node.of('ArcCotangent', x) : undefined;
    },
  }),
);

function checkCount(name: string, count: number): void {
  const [least, most] = arityOf(name) ?? [0, Infinity];
  if (count >= least && (count <= most || EXTENDED.has(name))) return;
  const wanted = most === least ? least : most === Infinity ? `${least} or more` : `${least} to ${most}`;
  throw new MathBusError('syntax', `${name} takes ${wanted} operand${most === 1 ? '' : 's'}, not ${count}`);
}

export function readOperator(name: string, operands: Node[], letters: Letters): Node {
  if (ARRAY_OPERATORS.has(name)) operands = operands.map(asArray);
  const handled = HANDLERS.get(name)?.(operands, letters);
  if (handled) return handled;
  const term = readByRows(name, operands);
  if (term) return CONTRACTIONS.get(name)?.(term) ?? term;
  if (!isKnownOperator(name)) return usersCall(name, operands);
  checkCount(name, operands.length);
  return engineCall(name, operands);
}
