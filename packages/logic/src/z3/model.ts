/** Z3's model as a `Record` whose values the algebra formats understand. */
import { fold, Node, type Limits } from '@mathbus/core';
import { fractionOf, rational } from '@mathbus/core/adapter';
import type { Context, RatNum } from 'z3-solver';
import { freeVariables } from '../binders/free.js';
import { boundName, variable } from '../binders/shape.js';
import { expandLets, substitute } from '../binders/substitute.js';
import { definedValue, withDefinitions } from '../problem/formula-of.js';
import type { Sort } from '../problem/sorts.js';
import { readScript } from '../smtlib/read.js';
import type { ScriptWriter } from '../smtlib/write.js';

/** The significant digits to which an irrational number is given. */
const DIGITS = 30;

export function modelOf<Name extends string>(
  context: Context<Name>,
  text: string,
  writer: ScriptWriter,
  limits: Limits,
): Node {
  const values = valuesIn(readScript(`(set-info :model)${withDecimals(context, text)}`, limits), limits);
  const entries = new Map<string, Node>();
  for (const name of writer.declared) {
    const key = name.overloads ? `${name.name}/${name.parameters!.length}` : name.name;
    const value =
      name.origin === 'auxiliary' ? undefined : (values.get(key) ?? anyValue(writer.rankOf(name)));
    if (value) entries.set(key, withPlainParameters(value));
  }
  return Node.of('Record', [...entries].flat());
}

/** Z3 gives an algebraic number as a root of a polynomial, `(root-obj (+ (^ x 2) (- 2)) 1)`. */
function withDecimals<Name extends string>(context: Context<Name>, text: string): string {
  const pieces = /\|[^|]*\||"[^"]*"|\(root-obj\s/g;
  let result = '';
  let done = 0;
  for (let found = pieces.exec(text); found; found = pieces.exec(text)) {
    if (!found[0].startsWith('(')) continue;
    let end = found.index + 1;
    for (let depth = 1; depth > 0 && end < text.length; end++)
      depth += text[end] === '(' ? 1 : text[end] === ')' ? -1 : 0;
    result += text.slice(done, found.index) + decimalOf(context, text.slice(found.index, end));
    done = pieces.lastIndex = end;
  }
  return result + text.slice(done);
}

function decimalOf<Name extends string>(context: Context<Name>, root: string): string {
  const equation = context.ast_from_string(`(assert (= 0.0 ${root}))`);
  const number = context.isExpr(equation) ? equation.arg(1) : undefined;
  // The method is only on rationals, but the function of Z3 behind it takes any algebraic number.
  const { asDecimal }: RatNum<Name> = context.Real.val(0);
  for (let places = DIGITS; ; places *= 2) {
    const digits = asDecimal.call(number, places).replace('?', '');
    if (digits.replace(/^[-0.]*|\./g, '').length >= DIGITS || places > 10_000)
      return digits.startsWith('-') ? `(- ${digits.slice(1)})` : digits;
  }
}

/** The value of each function that the model defines, in which no other is mentioned. */
function valuesIn(script: Node, limits: Limits): Map<string, Node> {
  const definitions = script.children().filter((command) => command.labelName() === 'DefineFunction');
  const names = new Set(definitions.map((definition) => boundName(definition.child(2))));
  const values = new Map(
    definitions.map((definition) => [
      boundName(definition.child(2)),
      tidied(definedValue(definition), names),
    ]),
  );
  const needs = new Map(
    Array.from(values, ([name, value]) => [name, freeVariables(value).filter((other) => names.has(other))]),
  );
  // Z3 lists definitions in any order.
  const ordered = new Set<string>();
  const started = new Set<string>();
  for (const stack = [...names]; stack.length > 0;) {
    const name = stack.at(-1)!;
    if (started.size === started.add(name).size) ordered.add(stack.pop()!);
    else for (const other of needs.get(name)!) if (!started.has(other)) stack.push(other);
  }
  const pairs = Array.from(ordered, (name) => [variable(name), values.get(name)!] as const);
  const expanded = expandLets(withDefinitions(pairs, Node.of('List', Array.from(ordered, variable))), limits);
  return new Map(Array.from(ordered, (name, i) => [name, expanded.child(i + 1)]));
}

/** Makes literals of Z3's numbers, and variables of the functions that it used before defining them. */
function tidied(value: Node, defined: ReadonlySet<string>): Node {
  return fold<Node>(value, (node, below) => {
    const label = node.labelName();
    if (label === 'TheorySymbol') {
      if (node.identifier(1) === 'as-array' && below.length === 1) return below[0]!;
      if (below.length === 0 && defined.has(node.identifier(1))) return variable(node.identifier(1));
    }
    const [a, b] = label === 'Divide' || label === 'Minus' ? below.map((operand) => fractionOf(operand)) : [];
    if (label === 'Minus' && a) return exact(-a[0], a[1]);
    if (a && b?.[0]) return exact(a[0] * b[1], a[1] * b[0]);
    const decimal = label === 'Decimal' ? fractionOf(node)! : undefined;
    if (decimal && decimal[0] % decimal[1] === 0n) return exact(...decimal);
    return below.length === 0 ? node : node.withChildren(below);
  });
}

/** Z3's fractions are in lowest terms. */
function exact(numerator: bigint, denominator: bigint): Node {
  return numerator % denominator === 0n
    ? Node.integer(numerator / denominator)
    : rational(numerator, denominator);
}

/** Z3 calls parameters `x!0`, which few formats take for a name. */
function withPlainParameters(value: Node): Node {
  if (value.labelName() !== 'AlgFunction') return value;
  const old = value.child(1).children().map(boundName);
  const fresh = parameters(old.length);
  return Node.of(
    'AlgFunction',
    Node.of('Bindings', fresh),
    substitute(value.child(2), new Map(old.map((name, i) => [name, fresh[i]!]))),
  );
}

function parameters(count: number): Node[] {
  return Array.from({ length: count }, (_, i) => variable(`x${i + 1}`));
}

/** Z3 leaves out a variable whose value does not matter. */
function anyValue(rank: readonly Sort[]): Node | undefined {
  const value = zeroOf(rank.at(-1)!);
  return value && rank.length > 1
    ? Node.of('AlgFunction', Node.of('Bindings', parameters(rank.length - 1)), value)
    : value;
}

function zeroOf(sort: Sort): Node | undefined {
  if (sort === 'Int' || sort === 'Real') return Node.integer(0);
  if (typeof sort === 'string')
    return sort === 'Bool' ? Node.of('False') : sort === 'String' ? Node.string('') : undefined;
  return sort.identifier(1) === 'BitVec' ? Node.of('BitVector', sort.child(2), Node.integer(0)) : undefined;
}
