/** Variables, constants and functions. */
import { Node } from '@mathbus/core';
import { constant, is, isInteger, variable } from '../mathjson/terms.js';
import { argument, factor, isMinusOne, mark, subscript, takeDigit } from './operands.js';
import { LEVEL, type Reading } from './reading.js';
import { ACCENTS, arityOf, FUNCTIONS, NUMBER_SETS, UPRIGHT_CONSTANTS, UPRIGHT_VALUES } from './symbols.js';
import type { Token } from './tokens.js';

const isName = ({ kind }: Token): boolean => kind === 'letter' || kind === 'word';

/** A font that is not the usual one makes another name: `\mathbf{v}` is `v_bold`. */
function stemOf({ text, font }: Token): string {
  return /^(|upright|italic|operator|user)$/.test(font) ? text : `${text}_${font}`;
}

/** The subscript at the cursor as part of a name, as in `x_1` and `v_{max}`, unless it is an index. */
export function suffix(reading: Reading): string | undefined {
  if (reading.signAt() !== '_') return undefined;
  const start = reading.index + 1;
  if (reading.tokenAt(start).kind === 'number') {
    reading.next();
    return takeDigit(reading);
  }
  const end = reading.after(start);
  const skip = reading.signAt(start) === '{' ? 1 : 0;
  if (end - start > 100) return undefined;
  const parts = reading.tokens.slice(start + skip, end - skip);
  const isPlain = (part: Token): boolean =>
    isName(part) || (part.kind === 'number' && /^\d+$/.test(part.text));
  if (parts.length === 0 || !parts.every(isPlain)) return undefined;
  // What a sum runs over is an index, but the `i` of `v_{min}` is only a letter.
  const bound = parts.filter((part) => reading.indices.get(part.text)).length;
  if (bound > 0 && (parts.length < 3 || bound > 1)) return undefined;
  reading.index = end;
  return parts.map((part) => part.text).join('');
}

/** The index of the parenthesis that opens at `index`, perhaps inside braces as SymPy writes it, or -1. */
function parenthesisAt(reading: Reading, index: number): number {
  if (reading.signAt(index) === '(') return index;
  const isWrapped = reading.signAt(index) === '{' && reading.signAt(index + 1) === '(';
  return isWrapped && reading.after(index + 1) + 1 === reading.after(index) ? index + 1 : -1;
}

export function parenthesized(reading: Reading): Node[] {
  return reading.inside(() =>
    reading.signAt(reading.index - 1) === '{' ? parenthesized(reading) : reading.list(),
  );
}

/** The order of a derivative that is written with primes. */
export function primes(reading: Reading): number {
  let count = 0;
  while (reading.accept("'") || reading.accept('\\prime')) count++;
  if (!reading.accept('^')) return count;
  const marks = mark(reading, /^(\\prime|')+$/);
  if (!marks) reading.index--;
  return count + (marks?.match(/\\|'/g)?.length ?? 0);
}

/** What a name stands for when nothing is applied to it. */
function valueOf(token: Token, reading: Reading): Node {
  const { kind, text, font } = token;
  if (reading.settings.variables.has(text) && font !== 'upright') return variable(stemOf(token));
  if (kind === 'letter')
    return text === 'pi' ? constant('Pi') : (reading.letters.constant(text) ?? variable(text));
  if (text === 'end' && font === 'upright' && reading.subscripts > 0) return Node.of('LastIndex');
  const name = (
    font === 'upright' ? UPRIGHT_CONSTANTS : font === 'blackboard' ? NUMBER_SETS : undefined
  )?.get(text);
  const label = font === 'upright' ? UPRIGHT_VALUES.get(text) : undefined;
  return name ? constant(name) : label ? Node.of(label) : variable(stemOf(token));
}

/** What starts with the name at the cursor. As the argument of a script, it takes nothing that follows it. */
export function named(reading: Reading, isWhole: boolean): Node {
  const token = reading.next();
  const { text, font } = token;
  if (font === 'user') return call(reading, text, undefined);
  if (font === 'operator' && !/^[ei]$/.test(text)) {
    return call(
      reading,
      text,
      reading.settings.functions.has(text) && text.length === 1 ? undefined : FUNCTIONS.get(text),
    );
  }
  if (!isWhole) return valueOf(token, reading);
  if (font === 'upright' && text.length > 1 && FUNCTIONS.has(text) && !reading.settings.variables.has(text)) {
    if (reading.atOperand()) return call(reading, text, FUNCTIONS.get(text));
  }
  if (font === 'upright' && text === 'd' && reading.isDifferential(reading.index - 1)) {
    throw reading.refuse('a differential can be read only in an integral or a derivative', token);
  }
  return decorated(reading, token, stemOf(token));
}

/** A name with its subscript, primes and arguments. */
function decorated(reading: Reading, token: Token, stem: string): Node {
  let order = primes(reading);
  // In `x^2_1` the subscript is still part of the name.
  const power = reading.signAt() === '^' ? reading.index : -1;
  const isLate = power >= 0 && reading.signAt(reading.after(power + 1)) === '_';
  const late = isLate ? (reading.next(), argument(reading)) : undefined;
  const tail = suffix(reading);
  const name = tail === undefined ? stem : `${stem}_${tail}`;
  let term = name === stemOf(token) && reading.signAt() !== '_' ? valueOf(token, reading) : variable(name);
  if (reading.accept('_')) term = Node.of('AlgIndex', [term, ...indices(reading)]);
  if (late) return Node.of('Exponentiate', term, late);
  order += primes(reading);
  const { functions, variables } = reading.settings;
  const isSpecial = token.kind === 'letter' && /^(Gamma|zeta)$/.test(name) && order === 0;
  const isFunction =
    !variables.has(name) &&
    (isSpecial ||
      functions.has(name) ||
      functions.has(stem) ||
      (token.kind === 'letter' && /^[fgh]$/.test(stem)));
  if (order > 0) term = Node.of('AlgFuncDeriv', term, Node.integer(order));
  else if (isFunction && atOrder(reading))
    term = Node.of('AlgFuncDeriv', term, (reading.next(), argument(reading)));

  const open = parenthesisAt(
    reading,
    isFunction && reading.signAt() === '^' ? reading.after(reading.index + 1) : reading.index,
  );
  if (open < 0 || /mod$/.test(reading.signAt(open + 1))) return term;
  if (isSpecial && isFunction && !functions.has(name)) return call(reading, name, FUNCTIONS.get(name));
  const isDefined = reading.signAt(reading.after(open)) === '\\coloneqq';
  if (isDefined) functions.add(name);
  // A tuple cannot be a factor, so `u(x, t)` is a call; and no one writes a product as `\mathrm{Var}(X)`.
  const isWordOfOne = token.font === 'upright' && token.text.length > 1 && reading.after(open) === open + 3;
  const isCall =
    isFunction ||
    isDefined ||
    order > 0 ||
    reading.tokenAt(open).listed ||
    (isWordOfOne && !variables.has(name));
  if (!isCall) return term;
  const exponent = reading.accept('^') ? argument(reading) : undefined;
  if (exponent && isMinusOne(exponent)) throw reading.refuse(`the inverse of ${name} has no term`, token);
  const head = is(term, 'AlgConstant') ? variable(name) : term;
  const value = Node.of('Application', [head, ...parenthesized(reading)]);
  return exponent ? Node.of('Exponentiate', value, exponent) : value;
}

/** Whether the `^{(n)}` of a derivative is next. */
function atOrder(reading: Reading): boolean {
  return reading.signAt() === '^' && parenthesisAt(reading, reading.index + 1) === reading.index + 2;
}

/** The two letters of `a_{ij}` are two indices. */
function indices(reading: Reading): Node[] {
  const end = reading.after(reading.index);
  const parts = end - reading.index > 8 ? [] : reading.tokens.slice(reading.index + 1, end - 1);
  if (parts.length < 2 || !parts.every(isName)) return subscript(reading);
  return reading.inside(() => parts.map(() => named(reading, false)));
}

/** `\hat{x}` is the variable `x_hat`. */
export function accented(reading: Reading): Node {
  const command = reading.next();
  const accent = ACCENTS.get(command.text.slice(1))!;
  if (accent === 'tilde' && mark(reading, /^\\infty$/)) return constant('ComplexInfinity');
  const read = (): [Token, string] => {
    const token = reading.next();
    if (!isName(token)) throw reading.refuse(`${command.text} can be read only over a name`, command);
    return [token, `${stemOf(token)}_${accent}`];
  };
  const readGroup = (): [Token, string] => {
    const [token, stem] = read();
    const tail = suffix(reading);
    if (reading.token.kind !== 'close')
      throw reading.refuse(`${command.text} can be read only over a name`, command);
    return [token, tail === undefined ? stem : `${stem}_${tail}`];
  };
  return decorated(reading, ...(reading.signAt() === '{' ? reading.inside(readGroup) : read()));
}

/** The argument of `\sin 2x`: factors, up to the next function. */
function bareArgument(reading: Reading): Node {
  if (reading.accept('-')) return Node.of('Minus', bareArgument(reading));
  const isFenced = reading.token.kind === 'open';
  const factors = [factor(reading)];
  const atFunction = (): boolean =>
    /^(operator|user)$/.test(reading.token.font) || /^\\(sum|prod|i+nt|lim)$/.test(reading.signAt());
  while (!isFenced && reading.atOperand() && !atFunction()) factors.push(factor(reading));
  const term = factors.length === 1 ? factors[0]! : Node.of('Times', factors);
  // `\sin \pi/2` divides the angle, and `\sin x / x` the sine.
  if (isFenced || reading.signAt() !== '/' || reading.tokenAt(reading.index + 1).kind !== 'number')
    return term;
  reading.next();
  return Node.of('Divide', term, reading.expression(LEVEL.factor));
}

function argumentsOf(reading: Reading, label: string | undefined): Node[] {
  const sign = reading.signAt();
  if (parenthesisAt(reading, reading.index) >= 0) return parenthesized(reading);
  const isList = sign === '[' || (sign === '\\{' && label !== 'Cardinality');
  const isGroup = sign === '{' && !/^[_^!]$/.test(reading.signAt(reading.after(reading.index)));
  const holdsMatrix = reading.signAt(reading.index + 1).startsWith('\\begin');
  return (isList && !holdsMatrix) || isGroup ? reading.inside(() => reading.list()) : [bareArgument(reading)];
}

function baseOf(reading: Reading, name: string): Node[] {
  const base = name === 'log' ? reading.settings.logBase : name === 'lg' ? 10 : name === 'lb' ? 2 : 'e';
  return base === 'e' ? [] : [reading.settings.number(String(base))];
}

/** A function, with the cursor after its name. It is one of the user's if there is no `label`. */
export function call(reading: Reading, name: string, label: string | undefined): Node {
  const start = reading.index - 1;
  const token = reading.tokenAt(start);
  let below: Node | undefined;
  let above: Node | undefined;
  let order = 0;
  for (let reached = -1; reached < reading.index;) {
    reached = reading.index;
    order += primes(reading);
    const tail = label ? undefined : suffix(reading);
    if (tail !== undefined) name += `_${tail}`;
    else if (!below && reading.accept('_')) below = argument(reading);
    else if (!above && reading.accept('^')) above = argument(reading);
  }
  if (label?.startsWith('Bessel') && !below) label = undefined;
  if (label === 'ArcTangent' && isInteger(below, 2)) [label, below] = ['ArcTangent2', undefined];
  if (below && name !== 'log' && !label?.startsWith('Bessel')) {
    throw reading.refuse(`a subscript on ${name} has no term`, token);
  }
  if (above && isMinusOne(above)) {
    if (!label || !/^(Hyp)?(Sine|Cosine|Tangent|Cotangent|Secant|Cosecant)$/.test(label)) {
      throw reading.refuse(`the inverse of ${name} has no term`, token);
    }
    [label, above] = [label.replace(/^(Hyp)?/, '$1Arc'), undefined];
  }
  let head = label ? Node.of('AlgFuncCode', label) : variable(name);
  if (order > 0) head = Node.of('AlgFuncDeriv', head, Node.integer(order));
  if (!reading.atOperand() && reading.signAt() !== '-') {
    // A function is a value only among the arguments of another, or with its primes.
    const before = reading.signAt(start - 1);
    const isListed =
      before === '(' ||
      before === ',' ||
      (before === '{' && /^['^]$/.test(reading.signAt(reading.index + 1)));
    if (!below && !above && name !== 'log' && (!label || isListed || order > 0)) return head;
    throw reading.expected(`the argument of ${name}`);
  }
  const operands = argumentsOf(reading, label);
  const term =
    label && order === 0
      ? application(reading, token, label, operands, below)
      : Node.of('Application', [head, ...operands]);
  return above ? Node.of('Exponentiate', term, above) : term;
}

function application(
  reading: Reading,
  token: Token,
  label: string,
  operands: Node[],
  below: Node | undefined,
): Node {
  const name = token.text;
  if (label.startsWith('Bessel')) operands = [below!, ...operands];
  if (operands.length === (arityOf(label) ?? Math.max(1, operands.length))) {
    return Node.of(
      label,
      label === 'Logarithm' ? [...operands, ...(below ? [below] : baseOf(reading, name))] : operands,
    );
  }
  // `\Gamma(s, x)` and `\operatorname{B}(x)` are other functions than the vocabulary's.
  if (/^[A-Z]|^zeta|^round/.test(name)) return Node.of('Application', [variable(name), ...operands]);
  const count = arityOf(label) === 2 ? 'two arguments' : 'one argument';
  throw reading.fail(`${name} takes ${count}, not ${operands.length}`, token);
}
