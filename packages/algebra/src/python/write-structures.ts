/** Names, calls, choices, arrays and what binds a variable. */
import type { Node } from '@mathbus/core';
import { unsupported } from '@mathbus/core/adapter';
import { LEVEL, operator } from '@mathbus/core/notation';
import { freeVariables, systemName } from '@mathbus/core/vocabulary';
import { doubleOf } from '../doubles/constants.js';
import { boundName } from '../doubles/prepare.js';
import { atom, call, join, layout, list } from '../python-syntax/code.js';
import { ADD } from '../python-syntax/grammar.js';
import { APPLY, INDEX } from '../python-syntax/print.js';
import {
  keyword,
  NUMPY,
  sized,
  VARIABLE_BITS,
  widest,
  type At,
  type Code,
  type Handlers,
  type Writing,
} from './code.js';
import { TUPLES } from './functions.js';

const LAMBDA = operator('lambda ...: _', { level: LEVEL.binder, right: LEVEL.binder });
const FOR = operator('_ for _ in _', { level: LEVEL.statement });
const KEYWORD = operator('_=_', { level: LEVEL.statement });

/** A term can hold any text as Python's own name. Only a member of one of these modules gets through. */
const OWN_NAME =
  /^(?:len|float|(?:np|np\.linalg|np\.emath|math|scipy\.(?:special|integrate|linalg))\.[a-zA-Z]\w*)$/;
/** Functions that give integers for integers. */
const KEEPS_TYPE =
  /^np\.(?:abs|sign|floor|ceil|trunc|real|imag|conj|fmod|gcd|bitwise_\w+|(?:max|min)(?:imum)?|sum|size|trace|dot|cross|transpose)$|^len$/;

function ownName(symbol: Node): string {
  const name = systemName(symbol, 'python') ?? '';
  if (OWN_NAME.test(name)) return name;
  throw unsupported('python', symbol);
}

const lambda = (names: readonly string[], body: Code, writing: Writing): Code =>
  join(LAMBDA, [...names.map((name) => atom(writing.names.of(name))), body], 'function');

const variablesOf = (term: Node, { wholes }: Writing): string[] =>
  freeVariables(term).filter((name) => !wholes.has(name));
const typeOf = ({ isComplex }: Writing): string => (isComplex ? 'complex' : 'float');

/** What takes only single numbers, made to take arrays. */
function vectorized(term: Node, code: Code, writing: Writing): Code {
  const names = variablesOf(term, writing);
  if (names.length === 0) return code;
  const f = call('np.vectorize', [lambda(names, code, writing), keyword('otypes', `[${typeOf(writing)}]`)]);
  return join(APPLY, [f, ...names.map((name) => atom(writing.names.of(name)))]);
}

function loop(finish: (items: Code, body: Code, writing: Writing) => Code): Handlers[string] {
  return (at) => {
    const { term, writing } = at;
    const [first, last, body] = at.numbers() as [Code, Code, Code];
    const [from, to] = [doubleOf(term.child(2)), doubleOf(term.child(3))];
    const ends = [
      from === undefined ? call('int', [first]) : atom(String(from)),
      to === undefined ? join(ADD, [call('int', [last]), atom('1')]) : atom(String(to + 1)),
    ];
    if ([from, to].some((end) => end !== undefined && !Number.isInteger(end)))
      at.refuse(`a ${term.labelName()} whose end is no integer`);
    const index = atom(writing.names.of(boundName(term.child(1).child(1))));
    const code = finish(join(FOR, [body, index, call('range', ends)]), body, writing);
    const isFixed = [term.child(2), term.child(3)].every((end) => variablesOf(end, writing).length === 0);
    return isFixed ? code : vectorized(term, code, writing);
  };
}

function integral(at: At): Code {
  const { term, writing } = at;
  const [lower, upper, body] = at.numbers() as [Code, Code, Code];
  const f = lambda([boundName(term.child(1).child(1))], body, writing);
  // SciPy's default would stop at an absolute error of 1e-8, however small the integral is.
  const options = [keyword('epsabs', '0'), keyword('epsrel', '1e-10')];
  if (writing.isComplex) options.push(keyword('complex_func', 'True'));
  return vectorized(
    term,
    join(INDEX, [call('scipy.integrate.quad', [f, lower, upper, ...options]), atom('0')]),
    writing,
  );
}

/** A list as an array. Its entries are broadcast where they differ in their variables, and so perhaps in their shapes. */
export function array(term: Node, code: Code, writing: Writing): Code {
  if (!code.items) return code;
  const [entries, shape] = layout(code, ({ items }) => items) ?? [];
  if (!entries || entries.some(({ sort }) => sort === 'list' || sort === 'function')) return code;
  const [nodes] = layout(term, (node) => (node.labelName() === 'List' ? node.children() : undefined))!;
  const isEven = new Set(nodes.map((node) => JSON.stringify(variablesOf(node, writing)))).size <= 1;
  if (isEven) return NUMPY.matrix(code, 'matrix');
  let whole = call('np.array', [call('np.broadcast_arrays', entries)]);
  for (let rank = shape!.length - 1; rank > 0; rank--) {
    const count = shape!.slice(0, rank).reduce((a, b) => a * b);
    whole = call('np.array', [call('np.split', [whole, atom(String(count))])]);
  }
  return { ...whole, sort: 'list' };
}

const arrays = ({ term, writing }: At, parts: readonly Code[]): Code[] =>
  parts.map((part, i) => array(term.children().at(i - parts.length)!, part, writing));

function piecewise(at: At): Code {
  const { parts } = at;
  const values = parts.filter((_, i) => i % 2 === 0);
  const isTruth = values.every(({ sort }) => sort === 'truth') && parts.length % 2 === 1;
  const choices = isTruth ? values : at.numbers(values);
  const conditions = parts.filter((_, i) => i % 2 === 1).map((part) => at.ofSort(part, 'truth', 'number'));
  const otherwise = parts.length % 2 === 1 ? choices.pop()! : atom('np.nan');
  const truths = conditions.map((p) => (p.sort === 'truth' ? p : call('np.not_equal', [p, atom('0')])));
  const code =
    choices.length === 1
      ? call('np.where', [conditions[0]!, choices[0]!, otherwise])
      : call('np.select', [list(truths), list(choices), otherwise]);
  return isTruth ? { ...code, sort: 'truth' } : sized(code, widest([...choices, otherwise]));
}

const members = Object.entries(TUPLES).flatMap(([name, labels]) =>
  labels.map((label, i): [string, Handlers[string]] => [
    label,
    (at) => join(INDEX, [call(name, at.numbers()), atom(String(i))]),
  ]),
);

export const STRUCTURES: Handlers = {
  AlgVariable: ({ term, writing }) => sized(atom(writing.names.of(term.identifier(1))), VARIABLE_BITS),
  DictionarySymbol: ({ term }) => atom(ownName(term)),
  Keyword(at) {
    const name = at.term.identifier(1);
    return /^[a-z]\w*$/i.test(name) ? join(KEYWORD, [atom(name), ...arrays(at, at.parts)]) : at.refuse();
  },
  'Application(f:variable, values...)'(at) {
    const [head, ...values] = at.parts;
    const name = head!.text;
    if (/^np\.is(?:nan|finite)$/.test(name)) return call(name, values, 'truth');
    const isUsers = at.labelAt(0) === 'AlgVariable';
    const bits =
      isUsers || name === 'np.int64' ? VARIABLE_BITS : KEEPS_TYPE.test(name) ? widest(values) : undefined;
    return sized(call(name, arrays(at, values)), bits);
  },
  'AlgFunction(Bindings(names...), body)'(at) {
    const names = at.bound().map(boundName);
    if (new Set(names).size < names.length) at.refuse('a repeated parameter');
    return lambda(names, arrays(at, at.parts)[0]!, at.writing);
  },
  List: ({ parts }) => list(parts),
  'Piecewise(a, p, more...)': piecewise,
  'AlgIndex(v:variable, i:!collection, more:!collection...)': (at) =>
    sized(join(INDEX, at.numbers()), VARIABLE_BITS),
  Sum: loop((items, { bits }) => sized(call('sum', [items]), bits)),
  Product: loop((items, _, writing) =>
    call('np.prod', [list([items]), keyword('axis', '0'), keyword('dtype', typeOf(writing))]),
  ),
  DefiniteIntegral: integral,
  ...Object.fromEntries(members),
};
