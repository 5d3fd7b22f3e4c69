/** A term to one JavaScript expression that needs nothing but `Math`. */
import { MathBusError, Node, type WriteOptions } from '@mathbus/core';
import { fractionOf, unsupported } from '@mathbus/core/adapter';
import { bracket, LEVEL, operator, phrase, printer, word } from '@mathbus/core/notation';
import type { Operator, Phrase, PrintHandler } from '@mathbus/core/notation';
import { freeVariables, language, systemName } from '@mathbus/core/vocabulary';
import { LONGEST_SUM, termsOfLongSum } from '../doubles/long-sums.js';
import { Identifiers, stemOf, wordsOf } from '../doubles/names.js';
import { doubleOf } from '../doubles/constants.js';
import { boundName, canLoop, prepare } from '../doubles/prepare.js';
import { MATH_NAMES, MATH_ROWS } from './math.js';

const RESERVED = wordsOf(`
  arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof undefined var void while with yield Infinity NaN Math Array BigInt
  Boolean Date Error Function JSON Map Number Object Promise Proxy Reflect RegExp Set String Symbol isFinite isNaN
  parseFloat parseInt globalThis global window self document console process require fetch alert setTimeout setInterval`);

/** Engines recurse on brackets and on operators, and give up after about twice as many as this. */
const [DEEPEST, HIGHEST] = [400, 1500];

interface Code extends Phrase {
  /** Undefined for a number. */
  readonly sort?: 'truth' | 'list' | 'function' | undefined;
}

type Writing = WriteOptions & { readonly names: Identifiers };
type Handler = (term: Node, parts: Code[], writing: Writing) => Code;

const CALL = operator('<name>(...)');
const LIST = operator('[...]');
const CHOICE = operator('_ ? _ : _', { level: LEVEL.conditional, groups: 'right' });
const NOT = operator('!_', { level: LEVEL.prefix });
// `-x ** 2` is a syntax error, so a power under a sign has brackets.
const NEGATE = operator('-_', { level: LEVEL.prefix, right: LEVEL.postfix });
const DIVIDE = operator('_ / _', { level: LEVEL.product });

const sorted = (code: Phrase, sort: Code['sort']): Code => ({ ...code, sort });

function scalars(term: Node, parts: readonly Code[]): readonly Code[] {
  const odd = parts.find(({ sort }) => sort === 'list' || sort === 'function');
  if (odd) throw unsupported('javascript', term, `${term.labelName()} of a ${odd.sort}`);
  return parts;
}

function infix(sign: string, level: number, groups: 'left' | 'none' = 'left'): Handler {
  const of = operator(`_ ${sign} _`, { level, groups });
  return (term, parts) => phrase(of, scalars(term, parts));
}

function sum(sign: string): Handler {
  const join = infix(sign, LEVEL.sum);
  return (term, parts, writing) => {
    if (parts.length <= LONGEST_SUM) return join(term, parts, writing);
    const list = phrase(LIST, scalars(term, parts));
    return around(`${list.text}.reduce((a, b) => a + b)`, [list], LEVEL.postfix, 0);
  };
}

function relation(sign: string): Handler {
  const compare = infix(sign, LEVEL.relation, 'none');
  // `true === 1` is false.
  const asNumber = (part: Code): Code =>
    part.sort === 'truth' ? phrase(CHOICE, [part, word('1'), word('0')]) : part;
  return (term, parts, writing) => sorted(compare(term, parts.map(asNumber), writing), 'truth');
}

function connective(sign: string, level: number): Handler {
  const join = infix(sign, level);
  // `2 && 3` is 3.
  const asTruth = (part: Code): Code => (part.sort ? part : phrase(NOT, [phrase(NOT, [part])]));
  return (term, parts, writing) => sorted(join(term, parts.map(asTruth), writing), 'truth');
}

/** Text round some phrases, which nests `depth` deeper than they do. */
function around(text: string, parts: readonly Phrase[], level: number, depth: number): Phrase {
  const deepest = parts.reduce((most, part) => Math.max(most, part.depth), 0);
  const highest = parts.reduce((most, part) => Math.max(most, part.height), 0);
  return { text, level, signed: false, depth: deepest + depth, height: highest + depth };
}

const applied = (head: Phrase, parts: readonly Phrase[]): Phrase => {
  const call = phrase(CALL, parts, `(${head.text})`);
  return { ...call, depth: Math.max(call.depth, head.depth + 1) };
};

/**
 * A formula or a block in `a` and `b`. Names and numerals go straight into a formula. Other operands are passed to it
 * as to a function, so that they stand once however often it uses them.
 */
function formula(text: string, level?: number, sort?: Code['sort']): Handler {
  return (term, parts) => {
    const isPlain =
      level !== undefined && parts.every((part) => part.height === 1 && part.depth === 0 && !part.signed);
    scalars(term, parts);
    if (isPlain)
      return sorted(
        around(
          text.replace(/\b[ab]\b/g, (name) => parts[name === 'a' ? 0 : 1]!.text),
          parts,
          level,
          2,
        ),
        sort,
      );
    return sorted(applied(word(`(${parts.length > 1 ? 'a, b' : 'a'}) => ${text}`), parts), sort);
  };
}

function loop(hint: string, start: number, sign: string): Handler {
  return (term, parts, { names }) => {
    const [first, last, body] = scalars(term, parts) as [Code, Code, Code];
    const name = boundName(term.child(1).child(1));
    const [k, total] = [names.of(name), names.local(hint)];
    // Inside the loop the index would hide a variable of its name in the ends.
    const isHidden = [term.child(2), term.child(3)].some((end) => freeVariables(end).includes(name));
    const ends = isHidden ? [names.local('first'), names.local('last')] : [];
    const [from = first.text, to = (last.level > LEVEL.relation ? last : bracket(last)).text] = ends;
    const text = `(${ends.join(', ')}) => { let ${total} = ${start}; for (let ${k} = ${from}; ${k} <= ${to}; ${k}++) ${total} ${sign}= ${body.text}; return ${total}; }`;
    return applied(around(text, parts, LEVEL.binder, 3), isHidden ? [first, last] : []);
  };
}

function number(term: Node): Code {
  const value = doubleOf(term)!;
  return word(Object.is(value, -0) ? '-0' : String(value));
}

function ownName(symbol: Node): string {
  const name = systemName(symbol, 'javascript') ?? '';
  if (MATH_NAMES.has(name)) return name;
  throw unsupported('javascript', symbol);
}

const prefix =
  (of: Operator<never>, sort?: Code['sort']): Handler =>
  (term, parts) =>
    sorted(phrase(of, scalars(term, parts)), sort);

/** By the pattern of what each can print. */
const HANDLERS: Readonly<Record<string, Handler>> = {
  True: () => sorted(word('true'), 'truth'),
  False: () => sorted(word('false'), 'truth'),
  LongInteger: number,
  Decimal: number,
  IEEEFloat: number,
  Rational(term) {
    const parts = fractionOf(term)!.map(Number);
    return parts.every(Number.isSafeInteger)
      ? phrase(
          DIVIDE,
          parts.map((part) => word(String(part))),
        )
      : number(term);
  },
  AlgVariable: (term, _, { names }) => word(names.of(term.identifier(1))),
  DictionarySymbol: (term) => word(ownName(term)),
  'Application(f:variable, values...)'(term, [head, ...values]) {
    return phrase(
      CALL,
      term.child(1).labelName() === 'AlgVariable' ? values : scalars(term, values),
      head!.text,
    );
  },
  'AlgFunction(Bindings(names...), body)'(term, [body], { names }) {
    const parameters = term
      .child(1)
      .children()
      .map((entry) => names.of(boundName(entry)));
    if (new Set(parameters).size < parameters.length)
      throw unsupported('javascript', term, 'a repeated parameter');
    return sorted(
      around(`(${parameters.join(', ')}) => ${body!.text}`, [body!], LEVEL.binder, 1),
      'function',
    );
  },
  List: (_, parts) => sorted(phrase(LIST, parts), 'list'),

  'Plus(a, b, more...)': sum('+'),
  Difference: sum('-'),
  'Times(a, b, more...)': infix('*', LEVEL.product),
  Divide: infix('/', LEVEL.product),
  Remainder: infix('%', LEVEL.product),
  Exponentiate: infix('**', LEVEL.power, 'none'),
  Minus: prefix(NEGATE),
  'EquationEqual(a:!collection:!set, b:!collection:!set)': relation('==='),
  'EquationNotEqual(a:!collection:!set, b:!collection:!set)': relation('!=='),
  EquationLess: relation('<'),
  EquationLessEqual: relation('<='),
  EquationGreat: relation('>'),
  EquationGreatEqual: relation('>='),
  'And(p, q, more...)': connective('&&', LEVEL.and),
  'Or(p, q, more...)': connective('||', LEVEL.or),
  Not: prefix(NOT, 'truth'),
  'Piecewise(a, p, b)'(term, [then, condition, otherwise]) {
    const choice = phrase(CHOICE, [...scalars(term, [condition!]), then!, otherwise!]);
    const plural = [then!.sort, otherwise!.sort].find((sort) => sort && sort !== 'truth');
    return sorted(choice, plural ?? (then!.sort && otherwise!.sort));
  },
  Sum: loop('sum', 0, '+'),
  Product: loop('product', 1, '*'),

  // `%` has the sign of a, and `Math.round` takes halves up.
  Modulo: formula('a % b + (a % b * Math.sign(b) < 0 ? b : 0)', LEVEL.sum),
  Round: formula('Math.sign(a) * Math.round(Math.abs(a))', LEVEL.product),
  IsNaN: formula('a !== a', LEVEL.relation, 'truth'),
  // `&` keeps only 32 bits.
  BitAnd: formula(
    '(Math.floor(a / 2 ** 32) & Math.floor(b / 2 ** 32)) * 2 ** 32 + ((a & b) >>> 0)',
    LEVEL.sum,
  ),
  'GreatestCommonDivisor(a:!fraction:!collection:!set, b:!fraction:!collection:!set)': formula(
    '{ if (a % 1 !== 0 || b % 1 !== 0) return NaN; while (b) [a, b] = [b, a % b]; return Math.abs(a); }',
  ),
  // The product for a whole number, and else Stirling's series, after climbing to where it is exact.
  'Factorial(n:!natural)': formula(
    '{ let p = 1; if (a % 1 === 0) { while (a > 0 && p < Infinity) p *= a--; return a < 0 ? NaN : p; } ' +
      'while (a < 40 && p) p /= ++a; ' +
      'return p && p * Math.sqrt(2 * Math.PI * a) * (a / Math.E) ** a * Math.exp(1 / (12 * a) - 1 / (360 * a ** 3) + 1 / (1260 * a ** 5)); }',
  ),
  'javascript.IsPrime': formula(
    '{ if (a % 1 !== 0) return false; for (let p = 2; p * p <= a; p++) if (a % p === 0) return false; return a > 1; }',
    undefined,
    'truth',
  ),
  // Each partial product is a whole number if a is, so nothing is rounded.
  'BinomialCoefficient(n, k:integer)': formula(
    '{ if (a % 1 === 0 && a >= 0) b = Math.min(b, a - b); let p = b < 0 ? 0 : 1; ' +
      'for (let j = 1; j <= b; j++) p = p * (a + 1 - j) / j; return p; }',
  ),
};

const JAVASCRIPT = language({
  name: 'javascript',
  real: true,
  rows: [
    ...MATH_ROWS,
    [
      'BinomialCoefficient(n, k:!integer)',
      '@Piecewise(@BinomialCoefficient(n, @Floor(k)), @Floor(k) = k, 0, n - k < 0 and @Floor(n - k) = n - k, ' +
        '@Factorial(n)/(@Factorial(k)*@Factorial(n - k)))',
    ],
    [
      'FallingFactorial(x, n:!natural)',
      '@Piecewise(@FallingFactorial(x, @Absolute(@Floor(n))), n in @NaturalNumbers, @Factorial(x)/@Factorial(x - n))',
    ],
    ['n:scalar in PrimeNumbers', '@javascript.IsPrime(n)'],
    ['FibonacciNumber(n:integer)', 'Math.floor(@FibonacciNumber(n) + 0.5)'],
    ['LucasNumber(n:integer)', 'Math.floor(@LucasNumber(n) + 0.5)'],
  ],
  syntax: Object.keys(HANDLERS).filter((pattern) => pattern !== 'DictionarySymbol'),
  has: (node, is) => (node.labelName() === 'DefiniteIntegral' ? false : canLoop(node, is)),
});

const print = printer({
  name: 'javascript',
  handlers: Object.fromEntries(
    Object.entries(HANDLERS).map(([pattern, handler]) => [pattern.split('(')[0], handler as PrintHandler]),
  ),
  children: (term) =>
    term.children()[0]?.labelName() === 'Bindings' ? term.children().slice(1) : termsOfLongSum(term),
});

export function writeJavascript(term: Node, options?: WriteOptions): string {
  if (!(term instanceof Node)) throw new MathBusError('invalid-term', 'javascript.write needs a Node');
  const lowered = JAVASCRIPT.write(prepare(term), options);
  const writing: Writing = {
    ...options,
    names: new Identifiers(lowered, (name) => RESERVED.has(stemOf(name))),
  };
  const { text, depth, height } = print(lowered, writing);
  if (depth <= DEEPEST && height <= HIGHEST) return text;
  const reason = `JavaScript cannot parse an expression nested this deeply (about ${DEEPEST} brackets); compile can run it`;
  throw new MathBusError('limit', reason);
}
