/** Python's expressions to terms. Nothing is evaluated: a call is looked up in a table. */
import { Node, type ReadOptions } from '@mathbus/core';
import { decodeText, quote, syntaxError } from '@mathbus/core/adapter';
import { LEVEL, operator, parser, type Operator, type Site } from '@mathbus/core/notation';
import { build, guardTest } from '@mathbus/core/vocabulary';
import { integerOf, offset } from '../integers.js';
import { Call, isSequence, refuse } from '../python-syntax/call.js';
import { COMPARISONS, operatorsOf, PYTHON_OPERATORS, pythonLexicon } from '../python-syntax/grammar.js';
import { NAMESPACE } from './names.js';
import {
  choice,
  entrywise,
  GENERATOR,
  pend,
  readApplication,
  readCall,
  readName,
  readOwn,
} from './read-calls.js';
import type { PythonOptions, Reading } from './read-calls.js';

type Read = (operands: Node[], site: Site<Reading>) => Node;

/** Attributes and methods of arrays and numbers that are functions of NumPy. */
const MEMBERS =
  /^(?:real|imag|size|conj|conjugate|sum|prod|mean|std|var|max|min|dot|transpose|trace|clip|round)$/;

/** Python's `+` joins lists and its `*` repeats them, unless the other operand is an array. */
function numeric(read: Read): Read {
  return (operands, site) => {
    const isJoining =
      operands.some(isSequence) && !operands.some((operand) => operand.labelName().startsWith('AlgDense'));
    if (isJoining) refuse('arithmetic on a list or a tuple cannot be read; np.array makes an array of it');
    return read(operands, site);
  };
}

const labelled = (label: string): Read => numeric((operands) => Node.of(label, operands));

function readPower(operands: Node[], site: Site<Reading>): Node {
  if (site.source(0) === 'e' && !site.state.variables?.includes('e'))
    site.assume(
      'constant',
      "e is read as a variable; Euler's number is math.e, and the option variables confirms a variable",
    );
  return entrywise('Exponentiate', operands, site.state);
}

/** `&`, `|` and `^` join truth values as connectives, and integers bit by bit. */
function bitwise(logical: string, onBits: string): Read {
  return (operands, site) => {
    if (operands.some((operand) => site.state.is(operand, 'truth'))) return Node.of(logical, operands);
    site.assume(
      'bitwise',
      logical === 'Xor'
        ? '^ is read as the exclusive or of bits; a power is **'
        : `${site.signs[0] ?? site.token} is read as an operation on bits`,
    );
    return operands.reduce((a, b) => Node.of(onBits, a, b));
  };
}

/** `and` and `or` give one of their operands, which is a truth value only if that operand is. */
function connective(label: 'And' | 'Or'): Read {
  return (operands, site) => {
    const { is } = site.state;
    const others = operands.filter((operand) => !is(operand, 'truth'));
    if (others.every((operand) => is(operand, 'variable'))) {
      if (others.length > 0)
        site.assume('truth', `a variable beside "${label.toLowerCase()}" is read as a truth value`);
      return Node.of(label, operands);
    }
    return operands.reduceRight((b, a) => {
      const holds = is(a, 'truth') ? a : build.EquationNotEqual(a, 0);
      return Node.of('Piecewise', label === 'And' ? [b, holds, a] : [a, holds, b]);
    });
  };
}

function readComparison(original: Operator): Read {
  const read = original.read as Read;
  return (sides, site) => {
    if (sides.some((side) => site.state.is(side, 'collection')))
      refuse('a comparison of lists or arrays cannot be read');
    return read(sides, site);
  };
}

function bindingsOf(names: readonly Node[], site: Site<Reading>): Node {
  const odd = names.findIndex((name) => name.labelName() !== 'AlgVariable');
  if (odd >= 0)
    refuse(
      `${quote(site.source(site.signs.includes('for') ? 1 : odd))} cannot be bound as a variable`,
      'syntax',
    );
  return Node.of('Bindings', names);
}

function readIndex(object: Node, indices: Node[], { state }: Site<Reading>): Node {
  const literal = indices.length === 1 ? integerOf(indices[0]!) : undefined;
  if (state.pending.has(object) && object.labelName() === 'Tuple') {
    if (literal !== 0n) refuse('only [0] of the result of quad can be read');
    state.pending.delete(object);
  }
  const item =
    literal !== undefined && isSequence(object) ? object.children().at(Number(literal)) : undefined;
  if (item) return item;
  const places = indices.map((index) => {
    const fromEnd = (integerOf(index) ?? 0n) < 0n;
    return fromEnd ? offset(Node.of('LastIndex'), integerOf(index)! + 1n) : offset(index, 1n);
  });
  return Node.of('AlgIndex', [object, ...places]);
}

function readMember(call: Call<Reading>, isCalled: boolean): Node {
  const member = call.name.slice(1);
  const isKnown = member === 'T' || MEMBERS.test(member);
  if (!isKnown || isCalled === /^(?:T|real|imag|size)$/.test(member))
    refuse(`.${member.slice(0, 60)} cannot be read, because reading evaluates nothing`);
  const name = `np.${member === 'T' ? 'transpose' : member}`;
  return readOwn(name, Object.assign(call, { name }));
}

const product = (sign: string, read: Read, groups: 'left' | 'flat' = 'left'): Operator<Reading> =>
  operator(`_ ${sign} _`, { level: LEVEL.product, groups, read });

const OWN_OPERATORS: readonly Operator<Reading>[] = [
  ...operatorsOf<Reading>({
    name: readName,
    call: readCall,
    member: readMember,
    application: readApplication,
    index: readIndex,
    equation: 'a == b',
  }),
  operator('[...]', {
    trailing: true,
    read: (items) =>
      items.length === 1 && items[0]!.labelName() === GENERATOR ? items[0]! : Node.of('List', items),
  }),
  operator('_ + _', { level: LEVEL.sum, groups: 'flat', read: labelled('Plus') }),
  product(
    '*',
    numeric((operands, { state }) => entrywise('Times', operands, state)),
    'flat',
  ),
  product('/', (operands, { state }) => entrywise('Divide', operands, state)),
  product('@', (operands, site) => readOwn('np.matmul', new Call('@', operands, site))),
  operator('_**_', { level: LEVEL.power, groups: 'right', read: readPower }),
  operator('~_', {
    level: LEVEL.prefix,
    read: ([operand], site) => {
      if (site.state.is(operand!, 'truth')) return build.Not(operand!);
      site.assume('bitwise', '~ is read as an operation on bits');
      return build.BitNot(operand!);
    },
  }),
  operator('_ << _', { level: LEVEL.shift, label: 'ShiftLeft' }),
  operator('_ >> _', { level: LEVEL.shift, label: 'ShiftRight' }),
  operator('_ & _', { level: LEVEL.bitAnd, groups: 'flat', read: bitwise('And', 'BitAnd') }),
  operator('_ ^ _', { level: LEVEL.bitXor, groups: 'flat', read: bitwise('Xor', 'BitXor') }),
  operator('_ | _', { level: LEVEL.bitOr, groups: 'flat', read: bitwise('Or', 'BitOr') }),
  operator('not _', { level: LEVEL.not, label: 'Not' }),
  operator('_ and _', { level: LEVEL.and, groups: 'flat', read: connective('And') }),
  operator('_ or _', { level: LEVEL.or, groups: 'flat', read: connective('Or') }),
  operator('_ if _ else _', { level: LEVEL.conditional, groups: 'right', read: choice }),
  operator('lambda ...: _', {
    level: LEVEL.binder,
    read: (parts, site) => Node.of('AlgFunction', bindingsOf(parts.slice(0, -1), site), parts.at(-1)!),
  }),
  operator('_ for _ in _', {
    level: LEVEL.binder - 1,
    groups: 'none',
    read: ([body, name, values], site) =>
      pend(
        Node.of(GENERATOR, bindingsOf([name!], site), values!, body!),
        '"for" outside a sum or a product',
        site,
      ),
  }),
];

const shapeOf = ({ sign, left, close }: Operator<never>): string =>
  `${left !== undefined} ${sign.trim()} ${close}`;
const OWN_SHAPES = new Set(OWN_OPERATORS.filter(({ sign }) => sign !== '').map(shapeOf));

const parse = parser<Reading>({
  ...pythonLexicon('a Python expression', NAMESPACE),
  operators: [
    ...OWN_OPERATORS,
    ...PYTHON_OPERATORS.filter((shared) => shared.sign === '(' || !OWN_SHAPES.has(shapeOf(shared))).map(
      (shared) =>
        COMPARISONS.has(shared.sign.trim()) ? { ...shared, read: readComparison(shared) } : shared,
    ),
  ],
});

/** Each expression in the input. They are separated by line ends outside brackets. */
export function* readPython(
  input: string | Uint8Array,
  options?: ReadOptions & PythonOptions,
): Generator<Node> {
  const { variables, functions } = options ?? {};
  const reading: Reading = { variables, functions, is: guardTest(), pending: new Map() };
  const text = decodeText(input, options);
  for (const term of parse(text, options, () => reading)) {
    for (const [what, at] of reading.pending.values())
      throw syntaxError(text, at, `${what} cannot be read`, 'unsupported');
    yield term;
  }
}
