/** Numbers, names and commands, with the scripts and marks that follow them. */
import { Node } from '@mathbus/core';
import { rational } from '@mathbus/core/adapter';
import { constant, degrees, is, isInteger, nameOf, repeating } from '../mathjson/terms.js';
import { bigOperator, binding, derivative, integral, limit, quantifier } from './binders.js';
import { enclosure } from './enclosures.js';
import { asColumn, asFormula, isMatrix, isVector } from './kinds.js';
import { accented, call, named, parenthesized, primes } from './names.js';
import { LEVEL, type Reading } from './reading.js';
import { ACCENTS, FUNCTIONS } from './symbols.js';

function number(reading: Reading): Node {
  const token = reading.next();
  if (reading.token.kind === 'number') throw reading.expected('an operator between two numbers');
  // Between groups of three digits a comma is for thousands, and elsewhere it is a decimal point.
  const isDecimalComma =
    token.text.includes('{,}') && !/^[1-9]\d{0,2}(\{,\}\d{3})+(?!\d|\{,)/.test(token.text);
  const text = (isDecimalComma ? token.text.replace(/\{,\}(?=\d+(e.*)?$)/, '.') : token.text).replace(
    /\\[,! ]|[\s~,{}]/g,
    '',
  );
  const [, whole, fraction, period] = /^(\d*)\.(\d*)\\[a-z]+(\d+)$/.exec(text) ?? [];
  if (period) {
    reading.settings.number(whole! + fraction! + period);
    return rational(...repeating(whole!, fraction!, period));
  }
  const value = reading.settings.number(text);
  if (!is(value, 'LongInteger') || !atProperFraction(reading)) return value;
  return Node.of('Plus', value, primary(reading));
}

/** Whether the fraction of a mixed number, such as `2\frac{1}{2}`, is next. */
function atProperFraction(reading: Reading): boolean {
  const braces = atBracedFraction(reading) ? 1 : 0;
  if (reading.signAt(reading.index + braces) !== '\\frac') return false;
  const parts: string[] = [];
  let at = reading.index + braces + 1;
  for (; parts.length < 2; at = reading.after(at)) {
    const braced = reading.signAt(at) === '{' && reading.after(at) === at + 3;
    const { kind, text } = reading.tokenAt(braced ? at + 1 : at);
    if (kind !== 'number') return false;
    parts.push(...(braced ? [text] : text.slice(0, 4).replace(' ', '')));
  }
  const isWhole = parts.length === 2 && parts.every((part) => /^\d+$/.test(part));
  return isWhole && Number(parts[0]) < Number(parts[1]) && reading.signAt(at + braces) !== '^';
}

/** The first digit of the number at the cursor, which is all that TeX takes for an argument. */
export function takeDigit(reading: Reading): string {
  const { token } = reading;
  const [taken, digit] = /^(\d)(?:\\[, ]|[\s~])?/.exec(token.text) ?? [];
  if (!taken) throw reading.expected('a digit or a group');
  token.text = token.text.slice(taken.length);
  token.offset += taken.length;
  if (token.text === '') reading.next();
  else if (!/^\.?\d/.test(token.text)) throw reading.fail('put braces round the number before this');
  return digit!;
}

/** The argument of a command or a script: a group, or else one token. */
export function argument(reading: Reading): Node {
  const { kind } = reading.token;
  if (kind === 'number') return Node.integer(Number(takeDigit(reading)));
  if (kind === 'letter' || kind === 'word') return named(reading, false);
  if (reading.signAt() === '{') return reading.inside(() => reading.expression());
  // TeX would raise only the sign of `x^-1`, which no one means.
  return reading.accept('-') ? Node.of('Minus', argument(reading)) : primary(reading);
}

function fraction(reading: Reading): Node {
  const slope = derivative(reading);
  if (slope) return slope;
  const { differentials } = reading.scope;
  if (!differentials || reading.signAt() !== '{')
    return Node.of('Divide', argument(reading), argument(reading));
  // In an integral, the numerator may end with the differential.
  const found: string[] = [];
  const numerator = reading.inside(
    () => {
      const term = reading.isDifferential() ? Node.integer(1) : reading.expression();
      while (reading.isDifferential()) found.push(binding(reading, 1));
      return term;
    },
    { differentials: [] },
  );
  for (const name of found) differentials.push(name);
  return Node.of('Divide', numerator, argument(reading));
}

function root(reading: Reading): Node {
  const isGlyph = reading.text[reading.tokenAt(reading.index - 1).offset] === '√';
  if (reading.signAt() !== '[') return Node.of('SquareRoot', isGlyph ? primary(reading) : argument(reading));
  const degree = reading.inside(() => reading.expression());
  return Node.of('Root', argument(reading), degree);
}

/** A brace and its caption say nothing about the value. */
function braced(reading: Reading): Node {
  const term = argument(reading);
  if (reading.accept('_') || reading.accept('^')) reading.index = reading.after(reading.index);
  return term;
}

const applied = (label: string) => (reading: Reading) => Node.of(label, argument(reading));

/** Each is called with the cursor after its command. */
const COMMANDS: ReadonlyMap<string, (reading: Reading) => Node> = new Map(
  Object.entries<(reading: Reading) => Node>({
    '\\frac': fraction,
    '\\sqrt': root,
    '\\binom': (reading) => Node.of('BinomialCoefficient', argument(reading), argument(reading)),
    '\\overline': applied('Conjugate'),
    '\\underbrace': braced,
    '\\overbrace': braced,
    '\\infty': () => constant('Infinity'),
    '\\emptyset': () => constant('EmptySet'),
    '\\top': () => Node.of('True'),
    '\\bot': () => Node.of('False'),
    '\\bmod': (reading) => call(reading, 'mod', FUNCTIONS.get('mod')),
    '\\bitnot': (reading) => Node.of('BitNot', reading.expression(LEVEL.factor)),
    '\\lnot': (reading) => Node.of('Not', asFormula(reading.expression(LEVEL.relation), reading)),
    '\\sum': (reading) => bigOperator(reading, 'Sum'),
    '\\prod': (reading) => bigOperator(reading, 'Product'),
    '\\int': (reading) => integral(reading, 1),
    '\\iint': (reading) => integral(reading, 2),
    '\\iiint': (reading) => integral(reading, 3),
    '\\lim': (reading) => limit(reading),
    '\\forall': (reading) => quantifier(reading, 'ForAll'),
    '\\exists': (reading) => quantifier(reading, 'Exists'),
    '\\nexists': (reading) => Node.of('Not', quantifier(reading, 'Exists')),
    '\\let': letIn,
  }),
);

function letIn(reading: Reading): Node {
  const names: string[] = [];
  const values: Node[] = [];
  do {
    names.push(binding(reading));
    reading.expect('=');
    values.push(reading.expression());
  } while (reading.accept(','));
  if (!reading.accept('\\letin')) throw reading.expected('"in"');
  return reading.letters.binder('Let', names, values, reading.expression(LEVEL.binder));
}

/** Whether `{\frac{a}{b}}` is next. Wikipedia puts these braces round every fraction, even round `d/dx`. */
function atBracedFraction(reading: Reading): boolean {
  const { index } = reading;
  if (reading.signAt() !== '{' || reading.signAt(index + 1) !== '\\frac') return false;
  const second = reading.after(index + 2);
  return (
    reading.signAt(index + 2) === '{' &&
    reading.signAt(second) === '{' &&
    reading.after(second) === reading.token.partner
  );
}

function primary(reading: Reading): Node {
  const { token } = reading;
  if (token.kind === 'number') return number(reading);
  if (token.kind === 'letter' || token.kind === 'word') return named(reading, true);
  if (token.kind === 'string') return Node.string(reading.next().text);
  if (atBracedFraction(reading)) {
    reading.index += 2;
    const term = fraction(reading);
    if (reading.index === token.partner) reading.next();
    return term;
  }
  if (token.kind === 'open') return enclosure(reading);
  const sign = reading.signAt();
  if (sign[0] === '\\' && ACCENTS.has(sign.slice(1))) return accented(reading);
  const command = COMMANDS.get(sign);
  if (command) {
    reading.next();
    return command(reading);
  }
  if (/^\\(ll|gg|sim|propto|circ|nabla|partial|cong|otimes|perp|parallel|oint)$/.test(sign)) {
    throw reading.refuse(`${sign} has no term, or more than one meaning`);
  }
  if (sign === '\\ldots') throw reading.refuse('dots can be read only in a range such as [1, \\ldots, n]');
  if (!/^\\[a-zA-Z]+$/.test(sign) || reading.settings.isOperator(sign)) throw reading.expected('an operand');
  throw reading.fail(`${sign} is not a known command`);
}

/** The signs of a superscript that is a mark and not an exponent, as in `A^\top`, with the cursor moved past them. */
export function mark(reading: Reading, pattern: RegExp): string | undefined {
  const end = reading.after(reading.index);
  const skip = reading.signAt() === '{' ? 1 : 0;
  if (end - reading.index > 6) return undefined;
  const parts = reading.tokens.slice(reading.index + skip, end - skip);
  const text = parts.map(({ kind, font, text }) => (kind === 'word' ? `${font} ${text}` : text)).join('');
  if (!pattern.test(text)) return undefined;
  reading.index = end;
  return text;
}

function superscript(base: Node, reading: Reading): Node {
  const isArray = isMatrix(base) || isVector(base) || /^[A-Z](_bold)?$/.test(nameOf(base) ?? '');
  if (mark(reading, /^\\circ$/)) return degrees(base);
  if (mark(reading, /^(\\top|(sans|upright) T)$/)) return Node.of('Transpose', asColumn(base));
  if (isArray && !reading.settings.variables.has('T') && mark(reading, /^T$/))
    return Node.of('Transpose', asColumn(base));
  if (mark(reading, /^(\\dagger|(sans|upright) H)$/)) return Node.of('ConjugateTranspose', asColumn(base));
  if (mark(reading, /^(\\cdot|\\star)$/)) return Node.of('Conjugate', base);
  if (reading.side === '') {
    reading.side =
      (reading.tokenAt(reading.after(reading.index)).kind === 'close' && mark(reading, /^[+-]$/)) || '';
    if (reading.side) return base;
  }
  if (reading.signAt() === '{' && reading.signAt(reading.index + 1) === '\\circ') {
    return Node.of(
      'ElementPower',
      base,
      reading.inside(() => (reading.next(), reading.expression())),
    );
  }
  const exponent = argument(reading);
  if (isMatrix(base) && isMinusOne(exponent)) return Node.of('MatrixInverse', base);
  return Node.of('Exponentiate', base, exponent);
}

export const isMinusOne = (term: Node): boolean => is(term, 'Minus') && isInteger(term.child(1), 1);

/** The indices of a subscript. */
export function subscript(reading: Reading): Node[] {
  reading.subscripts++;
  const indices = reading.signAt() === '{' ? reading.inside(() => reading.list()) : [argument(reading)];
  reading.subscripts--;
  if (indices.length === 0) throw reading.fail('this subscript is empty', reading.tokenAt(reading.index - 2));
  return indices;
}

/** A function in brackets with its primes and arguments, as in `(x \mapsto x^2)'(1)`. */
function applications(head: Node, reading: Reading): Node {
  const order = primes(reading);
  if (order > 0) head = Node.of('AlgFuncDeriv', head, Node.integer(order));
  return reading.signAt() === '(' ? Node.of('Application', [head, ...parenthesized(reading)]) : head;
}

/** An operand, with its scripts and postfix signs. */
export function factor(reading: Reading): Node {
  let term = primary(reading);
  if (is(term, 'AlgFunction') || is(term, 'AlgFuncCode')) term = applications(term, reading);
  for (let raised = false; ;) {
    const { token } = reading;
    const following = reading.tokenAt(reading.index + 1);
    if (reading.accept('^')) {
      if (raised) throw reading.fail('a second superscript needs braces to say what it raises', token);
      term = superscript(term, reading);
      raised = true;
      continue;
    }
    if (reading.accept('_')) {
      if (is(term, 'Norm')) {
        if (mark(reading, /^2$/)) continue;
        throw reading.refuse('only the Euclidean norm has a term', token);
      }
      if (raised || is(term, 'LongInteger'))
        throw reading.refuse('this subscript has no meaning as an index', token);
      term = Node.of('AlgIndex', [term, ...subscript(reading)]);
    } else if (reading.accept('!'))
      term = Node.of(reading.accept('!') ? 'DoubleFactorial' : 'Factorial', term);
    else if (reading.accept('\\%')) term = Node.of('Divide', term, Node.integer(100));
    else if (reading.accept('\\degree')) term = degrees(term);
    else if (
      reading.signAt() === '.' &&
      following.font === 'upright' &&
      following.offset === token.offset + 1
    ) {
      reading.index += 2;
      term = Node.of('Property', term, Node.string(following.text));
    } else if (reading.signAt() === "'")
      throw reading.refuse('a prime can follow only the name of a function');
    else break;
    raised = false;
  }
  reading.skipEmptyGroups();
  return term;
}
