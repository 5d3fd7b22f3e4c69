/** A term to InputForm. The rows give FullForm, in which a head that has an operator is printed as that. */
import { fold, MathBusError, Node, type WriteOptions } from '@mathbus/core';
import { fractionOf, numeral, unsupported } from '@mathbus/core/adapter';
import { bracket, LEVEL, operator, phrase, printer, word } from '@mathbus/core/notation';
import type { Operator, Phrase } from '@mathbus/core/notation';
import { build, declarationOf, guardTest, lower, systemName } from '@mathbus/core/vocabulary';
import { Identifiers } from '../doubles/names.js';
import { boundName, prepare } from '../doubles/prepare.js';
import { cancels, withExactOperands } from '../exact-operands.js';
import { bothSigns } from '../plus-minus.js';
import { builtIn, WOLFRAM } from './functions.js';
import { isReserved, stringLiteral, symbolOf } from './names.js';
import { SYNTAX } from './operators.js';

type Writing = WriteOptions & { readonly names: Identifiers };

const CALL = operator('_[...]');
const STATEMENTS = operator('_; _', { level: LEVEL.sequence, groups: 'flat' });
/** A head whose sign is a named character is easier to read as a call. */
const OPERATORS = new Map(
  SYNTAX.filter(([, shape]) => !shape.includes('\\')).map(([head, shape, binding]) => [
    head,
    operator(shape, binding),
  ]),
);
const LIST = OPERATORS.get('List')!;

function takes({ left, right, separators, groups }: Operator, count: number): boolean {
  const least = Number(left !== undefined) + Number(right !== undefined);
  return separators.length > 0 ? count >= 2 * least : groups === 'flat' ? count >= least : count === least;
}

function application(term: Node, [head, ...args]: Phrase[]): Phrase {
  const name = systemName(term.child(1), 'wolfram') ?? '';
  if (name === 'CompoundExpression' && args.length > 1) return phrase(STATEMENTS, args);
  const sign = OPERATORS.get(name);
  if (!sign || !takes(sign, args.length)) return phrase(CALL, [head!, ...args]);
  // Without brackets, `(a ;; b) ;; c` would be one Span.
  const isNested = sign.groups === 'flat' && sign.level < LEVEL.sum && args[0]!.level === sign.level;
  return phrase(sign, isNested ? [bracket(args[0]!), ...args.slice(1)] : args);
}

/** A number with no point would be exact. */
function real(term: Node): Phrase {
  const text = numeral(term);
  if (!/\d/.test(text)) return word(text === 'NaN' ? 'Indeterminate' : text);
  const [digits = '', exponent = '0'] = text.split(/e\+?/);
  return word(`${digits}${digits.includes('.') ? '' : '.0'}${exponent === '0' ? '' : `*^${exponent}`}`);
}

function piecewise(_: Node, parts: Phrase[]): Phrase {
  const pieces = parts.flatMap((condition, i) =>
    i % 2 === 1 ? [phrase(LIST, [parts[i - 1]!, condition])] : [],
  );
  const otherwise = parts.length % 2 === 1 ? parts.at(-1)! : word('Indeterminate');
  return phrase(CALL, [word('Piecewise'), phrase(LIST, pieces), otherwise]);
}

const print = printer({
  name: 'wolfram',
  handlers: {
    LongInteger: (term) => word(numeral(term)),
    Decimal: real,
    IEEEFloat: real,
    Rational: (term) =>
      phrase(
        OPERATORS.get('Divide')!,
        fractionOf(term)!.map((part) => word(String(part))),
      ),
    String: (term) => word(stringLiteral(term.stringValue())),
    List: (_, items) => phrase(LIST, items),
    Piecewise: piecewise,
    Application: application,
    AlgVariable(term, _, writing) {
      const identifier = (writing as Writing).names.of(term.identifier(1));
      if (/^[\p{L}_][\p{L}\p{M}\d_]*$/u.test(identifier)) return word(symbolOf(identifier));
      throw unsupported('wolfram', term, `the name ${identifier}`);
    },
    DictionarySymbol(term) {
      const name = systemName(term, 'wolfram') ?? '';
      if (/^(?:[A-Za-z$][A-Za-z\d$]*`)*[A-Za-z$][A-Za-z\d$]*$/.test(name)) return word(name);
      throw unsupported('wolfram', term);
    },
  },
});

/** The variables that something binds, or differentiates or integrates by. */
function runningVariables(term: Node): Set<string> {
  const names = new Set<string>();
  fold(term, (node) => {
    const label = node.labelName();
    if (label === 'Bindings') for (const entry of node.children()) names.add(boundName(entry));
    if (/^Alg(?:Derivative|ExprPartDeriv|Integral)$/.test(label))
      for (const by of node.children().slice(1))
        if (by.labelName() === 'AlgVariable') names.add(by.identifier(1));
  });
  return names;
}

/** What no row can say, because it depends on more than a pattern shows. */
function restate(term: Node): Node {
  const [is, running] = [guardTest(), runningVariables(term)];
  const isVariable = (node: Node | undefined): node is Node => node?.labelName() === 'AlgVariable';
  return fold<Node>(term, (given, below) => {
    const label = given.labelName();
    const sorts = declarationOf(given)?.operands ?? [];
    // A number is neither True nor False in Wolfram.
    const parts = below.map((part, i) => {
      const isCondition = label === 'Piecewise' ? i % 2 === 1 : (sorts[i] ?? sorts.at(-1))?.sort === 'truth';
      const isNumber = isCondition && !is(part, 'truth') && is(part, 'scalar');
      return isNumber ? build.EquationNotEqual(part, 0) : part;
    });
    const node = parts.every((part, i) => part === given.children()[i]) ? given : given.withChildren(parts);
    const [first, second, third] = parts;
    // Wolfram would find the x of an integral in `Subscript[x, 1]`.
    if (label === 'Subscripted' && isVariable(first) && running.has(first.identifier(1)))
      return lower(node, { name: 'wolfram', has: [] });
    // D[y, x] is 0.
    if (label === 'AlgDerivative' && isVariable(first) && third && !first.equals(second!))
      return builtIn('Dt', [first, third.packedValue() === 1n ? second! : build.List(second!, third)]);
    if (label === 'FunctionDefinition' && third) {
      const patterns = first!.children().map((name) => builtIn('Pattern', [name, builtIn('Blank', [])]));
      return builtIn('SetDelayed', [Node.of('Application', [second!, ...patterns]), third]);
    }
    const isSilent = (statement: Node): boolean => statement.labelName() === 'Silent';
    if (label !== 'Block' || !first || !parts.slice(0, -1).every(isSilent)) return node;
    const statements = parts.map((statement) => (isSilent(statement) ? statement.child(1) : statement));
    return builtIn(
      'CompoundExpression',
      isSilent(parts.at(-1)!) ? [...statements, Node.of('Null')] : statements,
    );
  });
}

export function writeWolfram(term: Node, options?: WriteOptions): string {
  if (!(term instanceof Node)) throw new MathBusError('invalid-term', 'wolfram.write needs a Node');
  const prepared = withExactOperands(prepare(bothSigns(term)), cancels, options);
  const lowered = WOLFRAM.write(restate(prepared), options);
  const writing: Writing = { ...options, names: new Identifiers(lowered, isReserved) };
  return print(lowered, writing).text;
}
