/** A term to a formula with English names and punctuation, as it is typed into a cell. */
import { fold, MathBusError, Node, type WriteOptions } from '@mathbus/core';
import { fractionOf, unsupported } from '@mathbus/core/adapter';
import { LEVEL, operator, phrase, printer, word, type Phrase } from '@mathbus/core/notation';
import { guardTest, match, systemName } from '@mathbus/core/vocabulary';
import { doubleOf } from '../doubles/constants.js';
import { prepare } from '../doubles/prepare.js';
import { bothSigns } from '../plus-minus.js';
import { AREA, areaOf, cellsOf, OTHER_REFERENCE, referenceOf, type ExcelOptions } from './cells.js';
import { builtIn, EXCEL, IMPLIED, INFIX, STATISTICS } from './functions.js';
import { spellings } from './names.js';
import { withoutSums } from './sums.js';

type Writing = WriteOptions & { readonly spell: (variable: Node) => string };

// Excel's own limits.
const LONGEST_FORMULA = 8192;
const DEEPEST_CALL = 64;
const MOST_ARGUMENTS = 255;
const LONGEST_STRING = 255;
const SMALLEST = 2.2250738585072014e-308;

const CALL = operator('<name>(...)', { separators: [','] });
// Brackets that Excel does not need are kept where it groups as nobody else does: `(-x)^2`, `(a^b)^c`.
const NEGATE = operator('-_', { level: LEVEL.prefix, right: LEVEL.postfix });
const PERCENT = operator('_%', { level: LEVEL.postfix });
const SIGNS = new Map(
  INFIX.map(([sign, level]) => {
    const groups = level === LEVEL.power || level === LEVEL.relation ? 'none' : 'left';
    return [sign, operator(`_${sign}_`, { level, groups })];
  }),
);
const OWN_NAME = new RegExp(`^(?:|${AREA}|${OTHER_REFERENCE})$`, 'u');

interface Code extends Phrase {
  /** How deeply its functions nest. */
  readonly calls?: number;
  /** For a list, its entries. */
  readonly items?: readonly Code[];
  readonly isConstant?: boolean;
}

const tooMuch = (what: string): MathBusError => new MathBusError('limit', `Excel does not take ${what}`);
const deepest = (parts: readonly Code[]): number =>
  parts.reduce((most, { calls = 0 }) => Math.max(most, calls), 0);
const constant = (text: string): Code => ({ ...word(text), isConstant: true });

function call(name: string, args: readonly Code[]): Code {
  if (args.length > MOST_ARGUMENTS) throw tooMuch(`more than ${MOST_ARGUMENTS} arguments`);
  if (deepest(args) >= DEEPEST_CALL) throw tooMuch(`functions nested more than ${DEEPEST_CALL} deep`);
  return { ...phrase(CALL, args, name), calls: deepest(args) + 1 };
}

function signed(sign: string, parts: readonly Code[]): Code {
  const of = parts.length > 1 ? SIGNS.get(sign)! : sign === '%' ? PERCENT : NEGATE;
  return {
    ...phrase(of, parts),
    calls: deepest(parts),
    isConstant: of === NEGATE && !!parts[0]!.isConstant && /^\d/.test(parts[0]!.text),
  };
}

function number(term: Node): Code {
  const value = doubleOf(term)!;
  if (Number.isNaN(value)) return call('NA', []);
  const isZero =
    term.labelName() === 'IEEEFloat' ? value === 0 : (term.children()[0] ?? term).numberValue() === 0;
  if (!Number.isFinite(value) || (Math.abs(value) < SMALLEST && !isZero))
    throw unsupported('excel', term, 'a number that is infinite, or outside the range of doubles');
  return constant(String(value));
}

function text(term: Node): Code {
  const value = term.stringValue();
  if (value.length > LONGEST_STRING) throw tooMuch(`a string of more than ${LONGEST_STRING} characters`);
  if (/[^\P{Cc}\n\t]|[\p{Cs}\u202a-\u202e\u2066-\u2069]/u.test(value))
    throw unsupported('excel', term, 'a control character');
  return constant(`"${value.replaceAll('"', '""')}"`);
}

/** Braces hold only constants. `CHOOSE` puts other entries in their places, in every version of Excel. */
function array(entries: readonly Code[], width: number): Code {
  const isConstant = entries.every((entry) => entry.isConstant);
  const texts = entries.map(
    (entry, i) => (i === 0 ? '' : i % width === 0 ? ';' : ',') + (isConstant ? entry.text : i + 1),
  );
  const braces = word(`{${texts.join('')}}`);
  return isConstant ? braces : call('CHOOSE', [braces, ...entries]);
}

/** The range that a list was read from, if it still holds those cells. */
function rangeOf(list: Node): string | undefined {
  const reference = list.labelName() === 'List' ? referenceOf(list) : undefined;
  const area = reference === undefined ? undefined : areaOf(reference);
  const entries =
    area && list.children().flatMap((item) => (item.labelName() === 'List' ? item.children() : [item]));
  if (!area || entries?.length !== area.height * area.width) return undefined;
  const isCell = (cell: string, i: number): boolean =>
    entries[i]!.labelName() === 'AlgVariable' && entries[i]!.identifier(1) === cell;
  return cellsOf(area).every(isCell) ? reference : undefined;
}

function list(term: Node, items: Code[]): Code {
  const range = rangeOf(term);
  if (range !== undefined) return { ...word(range), items };
  const width = items[0]?.items?.length;
  const entries = width === undefined ? items : items.flatMap((row) => row.items ?? []);
  if (
    entries.length === 0 ||
    items.some((row) => row.items?.length !== width) ||
    entries.some((entry) => entry.items)
  )
    throw unsupported('excel', term, 'a list that is empty, is ragged or has more than two dimensions');
  return { ...array(entries, width ?? entries.length), items };
}

function application(term: Node, parts: Code[]): Code {
  const name = systemName(term.child(1), 'excel');
  if (name === undefined) {
    if (parts[0]!.text.includes('!')) throw unsupported('excel', term, 'a call of a cell');
    return call(parts[0]!.text, parts.slice(1));
  }
  const width = name === '{}' ? Number(parts[0]?.text) : 0;
  if (width >= 1) return array(parts.slice(1), width);
  const isSign = parts.length > 1 ? SIGNS.has(name) : parts.length === 1 && (name === '-' || name === '%');
  if (isSign) return signed(name, parts);
  if (/^\p{L}[\p{L}\p{M}\d.]*$/u.test(name)) return call(name, parts);
  throw unsupported('excel', term.child(1));
}

const print = printer({
  name: 'excel',
  handlers: {
    ...Object.fromEntries(
      INFIX.flatMap(([sign, , label]) =>
        label ? [[label, (_: Node, parts: Code[]) => signed(sign, parts)]] : [],
      ),
    ),
    Minus: (_, parts) => signed('-', parts),
    True: () => constant('TRUE'),
    False: () => constant('FALSE'),
    LongInteger: number,
    Decimal: number,
    IEEEFloat: number,
    Rational(term) {
      const parts = fractionOf(term)!.map(Number);
      return parts.every(Number.isSafeInteger)
        ? signed(
            '/',
            parts.map((part) => word(String(part))),
          )
        : number(term);
    },
    String: text,
    List: list,
    Application: application,
    AlgVariable: (term, _, writing) => word((writing as Writing).spell(term)),
    DictionarySymbol(term) {
      const name = systemName(term, 'excel');
      if (name !== undefined && OWN_NAME.test(name)) return word(name);
      throw unsupported('excel', term);
    },
  },
  children: (term) =>
    term.labelName() === 'Application' && systemName(term.children()[0], 'excel') !== undefined
      ? term.children().slice(1)
      : undefined,
});

/** What the reader spelled out, as Excel says it. Undefined for any other node. */
function unsaid(node: Node): Node | undefined {
  if (!node.findAttribute(IMPLIED)) return undefined;
  const [label, [first, second]] = [node.labelName(), node.children()];
  if (label === 'Divide' && second?.packedValue() === 100n && first!.labelName() !== 'List')
    return builtIn('%', [first!]);
  if (label === 'Indicator' || (label === 'EquationNotEqual' && second?.packedValue() === 0n)) return first;
  const value = node.packedValue();
  return value === 0n || value === 1n ? Node.of(value ? 'True' : 'False') : undefined;
}

const factorsOf = (term: Node): readonly Node[] =>
  term.labelName() === 'ElementTimes' ? term.children() : [term];

/** What no row can say: functions of ranges, which the definitions would spell out, and of literals that are in order. */
function restate(term: Node): Node {
  const is = guardTest();
  return fold<Node>(term, (given, parts) => {
    const node = parts.every((part, i) => part === given.children()[i]) ? given : given.withChildren(parts);
    const label = node.labelName();
    const [first, second] = parts as [Node, Node?];
    if (label === 'Divide' && is(node, 'collection')) return node;
    if (/^(?:BinomialCoefficient|Permutations)$/.test(label) && parts.length === 2) {
      const [n = -1, k = -1] = parts.map((part) =>
        part.labelName() === 'LongInteger' ? part.numberValue() : -1,
      );
      if (k >= 0 && k <= n) return builtIn(label === 'Permutations' ? 'PERMUT' : 'COMBIN', parts);
    }
    if (
      label === 'SumOfEntries' &&
      parts.length === 1 &&
      factorsOf(first).length > 1 &&
      factorsOf(first).every(rangeOf)
    )
      return builtIn('SUMPRODUCT', factorsOf(first));
    const squared =
      label === 'SumOfEntries' && parts.length === 1 ? match('ElementPower(x, 2)', first)?.['x'] : undefined;
    if (squared && rangeOf(squared)) return builtIn('SUMSQ', [squared]);
    if (!parts.some(rangeOf)) return unsaid(node) ?? node;
    if (label === 'Determinant' || (label === 'Quantile' && second && !is(second, 'collection')))
      return builtIn(second ? 'PERCENTILE' : 'MDETERM', parts);
    const [name] = [...STATISTICS].find(([, each]) => each === label) ?? [];
    const isFlat = parts.every((part) => rangeOf(part) ?? !(is(part, 'collection') || is(part, 'set')));

    return name && isFlat ? builtIn(name, parts) : node;
  });
}

export function writeExcel(term: Node, options?: WriteOptions & ExcelOptions): string {
  if (!(term instanceof Node)) throw new MathBusError('invalid-term', 'excel.write needs a Node');
  const lowered = withoutSums(EXCEL.write(restate(prepare(bothSigns(term))), options));
  const writing: Writing = { ...options, spell: spellings(lowered, options) };
  const formula = `=${print(lowered, writing).text}`;
  if (formula.length > LONGEST_FORMULA) throw tooMuch(`a formula of more than ${LONGEST_FORMULA} characters`);
  return formula;
}
