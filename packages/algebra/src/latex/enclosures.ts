/** Brackets and environments. */
import { Node } from '@mathbus/core';
import { matrixOf } from '@mathbus/core/adapter';
import { constant, interval, is, isInteger } from '../mathjson/terms.js';
import { binding, setBuilder } from './binders.js';
import { LINES } from './brackets.js';
import { isFormula, isMatrix, isSet, isVector } from './kinds.js';
import { argument } from './operands.js';
import type { Reading } from './reading.js';

/** Formulas with commas between them or on lines of their own, up to the end of the input or of an environment. */
export function lines(reading: Reading): Node {
  const rows: Node[] = [];
  do {
    const items = [reading.expression()];
    while (reading.signAt() === ',') {
      const [before, comma, after] = [reading.tokenAt(reading.index - 1), reading.next(), reading.token];
      if (before.kind === 'number' && after.kind === 'number' && after.offset === comma.offset + 1) {
        throw reading.fail(
          'a comma between digits is ambiguous: write {,} in a number, or add a space in a list',
          comma,
        );
      }
      if (after.kind !== 'close' && reading.signAt() !== '\\\\') items.push(reading.expression());
    }
    const row = items.length === 1 ? items[0]! : Node.of('Sequence', items);
    const isSilent = reading.accept(';') && /Assignment|Definition/.test(row.labelName());
    rows.push(isSilent ? Node.of('Silent', row) : row);
    reading.accept('.');
  } while (
    (reading.accept('\\\\') || reading.signAt(reading.index - 1) === ';') &&
    reading.token.kind !== 'close'
  );
  return rows.length === 1 ? rows[0]! : Node.of('Block', rows);
}

function rowsOf<Row>(reading: Reading, read: () => Row): Row[] {
  return reading.inside(() => {
    const rows: Row[] = [];
    while (reading.token.kind !== 'close' && (rows.length === 0 || reading.accept('\\\\'))) {
      if (reading.tokenAt(reading.index).kind !== 'close') rows.push(read());
    }
    return rows;
  });
}

function matrix(reading: Reading): Node {
  let width: number | undefined;
  const rows = rowsOf(reading, () => {
    const start = reading.token;
    const cells = [reading.expression()];
    while (reading.accept('&')) cells.push(reading.expression());
    if (cells.length === (width ??= cells.length)) return cells;
    throw reading.fail(`this row has ${cells.length} entries, and the first has ${width}`, start);
  });
  return width === 1 && rows.length > 1 ? Node.of('AlgDenseVector', rows.flat()) : matrixOf(rows);
}

function cases(reading: Reading): Node {
  const start = reading.token;
  const skip = (pattern: RegExp): void => {
    while (pattern.test(reading.signAt())) reading.next();
  };
  const rows = rowsOf(reading, (): [value: Node, condition?: Node | 'otherwise'] => {
    skip(/^&$/);
    const value = reading.expression();
    skip(/^([,;:.&]|\\if)$/);
    if (reading.token.kind === 'close' || reading.signAt() === '\\\\') return [value];
    const condition = reading.accept('\\otherwise') ? 'otherwise' : reading.expression();
    skip(/^[,;.]$/);
    return [value, condition];
  });
  // Without conditions, it is a system of equations.
  if (rows.length > 0 && rows.every(([value, condition]) => !condition && isFormula(value))) {
    return Node.of(
      'And',
      rows.map(([value]) => value),
    );
  }
  const parts = rows.flatMap(([value, condition], i) => {
    if (condition instanceof Node) return [value, condition];
    if (i === rows.length - 1) return [value];
    throw reading.fail('each case but the last needs a condition', start);
  });
  return Node.of('Piecewise', parts);
}

function environment(reading: Reading): Node {
  const name = reading.token.text.slice(7, -1);
  if (LINES.test(reading.token.text)) return reading.inside(() => lines(reading));
  if (/^[dr]?cases$/.test(name)) return cases(reading);
  if (!/^([pbBvV]?(small)?matrix|array)$/.test(name))
    throw reading.fail(`${name} is not a known environment`);
  const term = matrix(reading);
  if (name === 'array' && isVector(term) && term.children().every(isFormula))
    return Node.of('Block', term.children());
  return name[0] === 'v' ? size(term) : name[0] === 'V' ? Node.of('Norm', term) : term;
}

/** What bars round a term mean. */
function size(term: Node): Node {
  if (isMatrix(term)) return Node.of('Determinant', term);
  return Node.of(isSet(term) ? 'Cardinality' : isVector(term) ? 'Norm' : 'Absolute', term);
}

/** A list, or the `Range` that dots in it stand for. */
function itemsOrRange(reading: Reading): Node[] | Node {
  const items: Node[] = [];
  while (
    reading.token.kind !== 'close' &&
    (items.length === 0 || reading.accept(',') || reading.accept(';'))
  ) {
    const dots = reading.token;
    if (items.length === 1 && dots.kind === 'close') break;
    if (!reading.accept('\\ldots')) items.push(reading.expression());
    else {
      reading.expect(',');
      const [first, second] = items;
      const step = first && second && stepOf(first, second);
      const isEven = items.every((item, i) => i < 2 || stepOf(items[i - 1]!, item)?.equals(step!));
      const last = reading.expression();
      if (!first || (second && !step) || !isEven || (!second && [first, last].every(isSubscripted))) {
        throw reading.refuse('dots can be read only in a range such as [1, 3, \\ldots, n]', dots);
      }
      return Node.of('Range', step && !isInteger(step, 1) ? [first, last, step] : [first, last]);
    }
  }
  return items;
}

const isSubscripted = (term: Node): boolean =>
  is(term, 'AlgIndex') || (is(term, 'AlgVariable') && term.identifier(1).includes('_'));

function stepOf(first: Node, second: Node): Node | undefined {
  if (is(first, 'LongInteger') && is(second, 'LongInteger')) {
    return Node.integer(second.integerValue() - first.integerValue());
  }
  if (
    second.nSubterms() === 2 &&
    /^(Plus|Difference)$/.test(second.labelName()) &&
    second.child(1).equals(first)
  ) {
    return is(second, 'Plus') ? second.child(2) : Node.of('Minus', second.child(2));
  }
  const isNumber = (term: Node): boolean => /^(LongInteger|Decimal|Minus)$/.test(term.labelName());
  return isNumber(first) && isNumber(second) ? Node.of('Difference', second, first) : undefined;
}

function braces(reading: Reading): Node {
  if (reading.accept('\\stack')) return Node.of('SecondStirlingNum', argument(reading), argument(reading));
  if (
    reading.token.kind === 'word' &&
    reading.token.font === 'upright' &&
    reading.signAt(reading.index + 1) === ':'
  ) {
    const fields: (string | Node)[] = [];
    do {
      if (reading.token.kind !== 'word') throw reading.expected('a key');
      fields.push(reading.next().text);
      reading.expect(':');
      fields.push(reading.expression());
    } while (reading.accept(','));
    return Node.of('Record', fields);
  }
  for (let at = reading.index; reading.tokenAt(at).kind !== 'close'; at = reading.after(at)) {
    if (/^(:|\\mid)$/.test(reading.signAt(at))) return setBuilder(reading);
  }
  const items = itemsOrRange(reading);
  return items instanceof Node
    ? items
    : items.length === 0
      ? constant('EmptySet')
      : Node.of('FiniteSet', items);
}

/** `\left. F \right|_{x=a}`, or the difference `\left. F \right|_{x=a}^{b}`. */
function evaluated(reading: Reading, body: Node): Node {
  const start = reading.token;
  if (!reading.accept('_') || reading.signAt() !== '{' || reading.signAt(reading.index + 2) !== '=') {
    throw reading.refuse('this bar needs a subscript that names the variable, such as x=0', start);
  }
  const [name, lower] = reading.inside(
    () => [binding(reading), (reading.next(), reading.expression())] as const,
  );
  const at = (point: Node): Node =>
    Node.of('Application', reading.letters.binder('AlgFunction', [name], [], body), point);
  if (!reading.accept('^')) return at(lower);
  const upper = argument(reading);
  return Node.of('Difference', at(is(upper, 'EquationEqual') ? upper.child(2) : upper), at(lower));
}

const isInfinite = (term: Node): boolean =>
  (is(term, 'Minus') ? term.child(1) : term).equals(constant('Infinity'));

function listed(reading: Reading, pair: string): Node {
  const start = reading.token;
  const items = reading.inside(() => itemsOrRange(reading));
  if (items instanceof Node) return items;
  const isMatched = pair === '()' || pair === '[]';
  if (items.length === 2 && (!isMatched || items.some(isInfinite))) {
    return interval(items[0]!, items[1]!, pair[0] !== '[', pair[1] !== ']');
  }
  if (!isMatched)
    throw reading.fail(`${pair[0]} and ${pair[1]} can enclose only the two ends of an interval`, start);
  if (items.length === 0 && pair === '()' && reading.signAt() !== '\\mapsto')
    throw reading.fail('these brackets are empty', start);
  if (items.length !== 1 || start.listed) return Node.of(pair === '()' ? 'Tuple' : 'List', items);
  reading.bracketed.add(items[0]!);
  return items[0]!;
}

/** What starts with the bracket at the cursor. */
export function enclosure(reading: Reading): Node {
  const open = reading.token;
  if (open.text.startsWith('\\begin')) return environment(reading);
  const pair = open.text + reading.tokenAt(open.partner).text;
  if (/^[()[\]]{2}$/.test(pair)) return listed(reading, pair);
  const content = (): Node => reading.inside(() => reading.expression());
  switch (pair) {
    case '{}':
    case '..':
      return content();
    case '||':
      return size(content());
    case '\\|\\|':
      return Node.of('Norm', content());
    case '\\lfloor\\rfloor':
      return Node.of('Floor', content());
    case '\\lceil\\rceil':
      return Node.of('Ceiling', content());
    case '\\{\\}':
      return reading.inside(() => braces(reading));
    case '\\{.':
      return reading.inside(() => {
        if (!reading.signAt().startsWith('\\begin')) throw reading.expected('an array of cases');
        return LINES.test(reading.signAt())
          ? Node.of('And', statementsOf(environment(reading)))
          : cases(reading);
      });
    case '.|':
      return evaluated(reading, content());
    case '\\langle\\rangle': {
      const items = reading.inside(() => reading.list());
      if (items.length === 1)
        throw reading.refuse('angle brackets round one term have no meaning as a formula', open);
      return Node.of(items.length === 2 ? 'DotProduct' : 'Sequence', items);
    }
    default:
      throw reading.refuse(`the brackets ${pair} have no meaning as a formula`);
  }
}

const statementsOf = (term: Node): readonly Node[] => (is(term, 'Block') ? term.children() : [term]);
