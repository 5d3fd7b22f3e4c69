/**
 * What Python's expressions mean whichever library they are for: literals, brackets, arithmetic and comparisons.
 * What names, calls, indices and the operators on bits mean is left to each format.
 */
import { MathBusError, Node } from '@mathbus/core';
import { LEVEL, operator, type Lexicon, type Operator, type Site } from '@mathbus/core/notation';
import { Call, refuse } from './call.js';
import { NUMERAL, readNumeral, readString } from './literals.js';

const IDENTIFIER = String.raw`[\p{ID_Start}_]\p{ID_Continue}*`;

/**
 * Python's tokens: `<number>`, `<string>`, `<name>`, and `<member>` for `.name`. `namespace` matches the prefixes that
 * are part of a name, such as `np.`.
 */
export function pythonLexicon(name: string, namespace: RegExp): Lexicon {
  return {
    name,
    tokens: [
      ['number', NUMERAL],
      ['name', new RegExp(`(?:${namespace.source})?${IDENTIFIER}`, 'u')],
      ['member', new RegExp(String.raw`\.\s*${IDENTIFIER}`, 'u')],
    ],
    strings: [`'`, `"`].map((mark) => ({ mark, escape: '\\' })),
    comments: [{ open: '#' }],
    lines: true,
  };
}

/** The labels of Python's comparisons, by sign. */
export const COMPARISONS: ReadonlyMap<string, string> = new Map([
  ['==', 'EquationEqual'],
  ['!=', 'EquationNotEqual'],
  ['<', 'EquationLess'],
  ['<=', 'EquationLessEqual'],
  ['>', 'EquationGreat'],
  ['>=', 'EquationGreatEqual'],
]);

export const ADD = operator('_ + _', { level: LEVEL.sum, groups: 'flat', label: 'Plus' });
export const SUBTRACT = operator('_ - _', { level: LEVEL.sum, label: 'Difference' });
export const MULTIPLY = operator('_*_', { level: LEVEL.product, groups: 'flat', label: 'Times' });
export const DIVIDE = operator('_/_', { level: LEVEL.product, label: 'Divide' });
export const NEGATE = operator('-_', { level: LEVEL.prefix, label: 'Minus', read: readNegation });

/** The rows for a grammar. A statement such as `a, b` is a tuple. */
export const PYTHON_OPERATORS: readonly Operator[] = [
  operator('<number>', { read: (_, { token, options }) => readNumeral(token, options) }),
  operator('<string>', { read: (_, { token }) => Node.string(readString(token)) }),
  operator('(...)', {
    trailing: true,
    read: (items, { signs }) =>
      items.length === 1 && signs.length === 0 ? items[0]! : Node.of('Tuple', items),
  }),
  operator('[...]', { trailing: true, label: 'List' }),
  operator('{...}', { trailing: true, separators: [', ', ': '], read: readBraces }),
  operator('_, _', { level: LEVEL.sequence, groups: 'flat', trailing: true, label: 'Tuple' }),
  ...Array.from(COMPARISONS.keys(), (sign) =>
    operator(`_ ${sign} _`, { level: LEVEL.relation, groups: 'chain', read: readComparison }),
  ),
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  operator('_ // _', { level: LEVEL.product, read: (both) => Node.of('Floor', Node.of('Divide', both)) }),
  operator('_ % _', { level: LEVEL.product, label: 'Modulo' }),
  NEGATE,
  operator('+_', { level: LEVEL.prefix }),
  operator('_**_', { level: LEVEL.power, groups: 'right', label: 'Exponentiate' }),
];

/** What a library means by names, calls and indices. */
export interface Library<State> {
  name(written: string, site: Site<State>): Node;
  call(call: Call<State>): Node;
  /** `object.name` or `object.name(…)`. The call is named `.name`, and the object is its first value. */
  member(call: Call<State>, isCalled: boolean): Node;
  /** A call of what is no bare name, which is its first value. */
  application(call: Call<State>): Node;
  index(object: Node, indices: Node[], site: Site<State>): Node;
  /** How an equation is written, for whoever has written an assignment. */
  readonly equation: string;
}

/** The rows for a library's names, calls and indices. */
export function operatorsOf<State>(library: Library<State>): Operator<State>[] {
  // `=` is a separator, by which `Call` finds the keyword arguments.
  const called = (shape: string, read: (operands: Node[], site: Site<State>) => Node): Operator<State> =>
    operator(shape, { separators: [', ', '='], trailing: true, read });
  const member = (operands: Node[], site: Site<State>): Call<State> =>
    new Call(`.${site.token.slice(1).trim()}`, operands, site, 1);
  return [
    operator('<name>', { read: (_, site) => library.name(site.token, site) }),
    called('<name>(...)', (items, site) => library.call(new Call(site.token, items, site))),
    called('_(...)', (items, site) => library.application(new Call('a function', items, site, 1))),
    operator('_<member>', { read: (items, site) => library.member(member(items, site), false) }),
    called('_<member>(...)', (items, site) => library.member(member(items, site), true)),
    operator('_[...]', {
      trailing: true,
      read: ([object, ...indices], site) =>
        indices.length > 0 ? library.index(object!, indices, site) : refuse('the index is missing', 'syntax'),
    }),
    operator('_ = _', {
      level: LEVEL.statement,
      read: () => refuse(`an assignment is not an expression; an equation is ${library.equation}`, 'syntax'),
    }),
  ];
}

/** The sign joins a numeral that directly follows it, unless that is a zero. */
function readNegation([operand]: Node[], site: Site): Node {
  const label = operand!.labelName();
  const isNumeral = (label === 'LongInteger' || label === 'Decimal') && /^[\d.]/.test(site.source(0));
  if (!isNumeral) return Node.of('Minus', operand!);
  const digits = (label === 'Decimal' ? operand!.child(1) : operand!).integerValue();
  if (digits === 0n) return label === 'Decimal' ? Node.float(-0) : Node.of('Minus', operand!);
  const negated = Node.integer(-digits);
  return label === 'Decimal' ? Node.of('Decimal', negated, operand!.child(2)) : negated;
}

function readComparison(sides: Node[], { signs }: Site): Node {
  if (signs.length === 1) return Node.of(COMPARISONS.get(signs[0]!)!, sides);
  const links = sides.flatMap((side, i) => (i === 0 ? [side] : [COMPARISONS.get(signs[i - 1]!)!, side]));
  return Node.of('EquationChain', links);
}

function readBraces(items: Node[], { signs }: Site): Node {
  if (items.length > 0 && !signs.includes(':')) return Node.of('FiniteSet', items);
  if (items.length % 2 === 0 && signs.every((sign, i) => (sign === ':') === (i % 2 === 0)))
    return Node.of('Dictionary', items);
  throw new MathBusError('syntax', 'each item of a dictionary must be a key, ":" and a value');
}
