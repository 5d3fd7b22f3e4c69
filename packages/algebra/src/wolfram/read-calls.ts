/** The meaning of a head with its arguments. What no row and no handler reads stays Wolfram's own. */
import { fold, MathBusError, Node } from '@mathbus/core';
import { quote, rational } from '@mathbus/core/adapter';
import type { Site } from '@mathbus/core/notation';
import { build, systemName, systemSymbol, type Guard } from '@mathbus/core/vocabulary';
import { integerOf } from '../integers.js';
import { argumentsOf, builtIn, WOLFRAM } from './functions.js';
import { mayBeBuiltIn, SHORT_BUILT_INS, variableName, type WolframOptions } from './names.js';

/** What is kept while one expression is read. */
export interface Reading extends WolframOptions {
  readonly is: (term: Node, guard: Guard) => boolean;
  /** The symbol that each variable was read from. */
  readonly symbols: Map<string, string>;
  /** Pure functions, whose slots have been given names. */
  readonly closed: Set<Node>;
  /** Terms with a built-in in them that we cannot read, and which may so be lists or depend on the form of a variable. */
  readonly opaque: Set<Node>;
}

type Place = Site<Reading>;
type Handler = (args: Node[], site: Place) => Node | undefined;

const MOST_SLOTS = 100;

const itemsOf = (term: Node | undefined): readonly Node[] | undefined =>
  term?.labelName() === 'List' ? term.children() : undefined;
const isVariable = (term: Node | undefined): term is Node => term?.labelName() === 'AlgVariable';
const isAll = (term: Node): boolean => systemName(term, 'wolfram') === 'All';

export function variable(symbol: string, { state }: Place): Node {
  const name = variableName(symbol);
  const earlier = state.symbols.get(name) ?? symbol;
  if (earlier !== symbol) {
    const reason = `${quote(earlier)} and ${quote(symbol)} would both be the variable ${name}; rename one`;
    throw new MathBusError('unsupported', reason);
  }
  state.symbols.set(name, symbol);
  return Node.of('AlgVariable', name);
}

/** Variables that nothing read so far mentions. */
function unusedVariables(count: number, { symbols }: Reading): Node[] {
  const found: Node[] = [];
  for (let i = 0; found.length < count; i++) {
    const name = 'xyz'[i] ?? `x${symbols.size + i}`;
    if (!symbols.has(name)) found.push(Node.of('AlgVariable', name));
  }
  return found;
}

const isDeclared = (symbol: string, { variables, functions }: Reading): boolean =>
  Boolean(variables?.includes(symbol) || functions?.includes(symbol));
const isOfPackage = (symbol: string): boolean => symbol.includes('`') && !symbol.startsWith('Global`');

/** A symbol that stands without arguments. */
export function readSymbol(symbol: string, site: Place): Node {
  if (isOfPackage(symbol)) return systemSymbol('wolfram', symbol);
  if (!mayBeBuiltIn(symbol) || isDeclared(symbol, site.state)) return variable(symbol, site);
  const constant = WOLFRAM.read(symbol);
  if (constant || symbol.length === 1) return constant ?? variable(symbol, site);
  const isKnown = WOLFRAM.knows(symbol) || SHORT_BUILT_INS.has(symbol) || symbol[0] === '$';
  if (isKnown || symbol.length > 5) return systemSymbol('wolfram', symbol);
  site.assume(
    'variable',
    `${symbol} is read as a variable, not a built-in; the variables option confirms that`,
  );
  return variable(symbol, site);
}

/** A symbol with arguments. */
export function readNamedCall(symbol: string, args: Node[], site: Place): Node {
  const isBuiltIn = isOfPackage(symbol) || (mayBeBuiltIn(symbol) && symbol !== 'K');
  if (isBuiltIn && !isDeclared(symbol, site.state)) return readCall(symbol, args, site);
  return Node.of('Application', [variable(symbol, site), ...args]);
}

/** Any expression with arguments. */
export function readApplication([head, ...args]: Node[], site: Place): Node {
  const symbol = isVariable(head) ? site.state.symbols.get(head.identifier(1)) : systemName(head, 'wolfram');
  if (symbol !== undefined) return readNamedCall(symbol, args, site);
  const orders = argumentsOf('Derivative', head);
  if (orders?.length === 1 && args.length === 1 && !site.state.is(orders[0]!, 'negative'))
    return Node.of('AlgFuncDeriv', asFunction(args[0]!, site), orders[0]!);
  return Node.of('Application', [head!, ...args]);
}

/** A built-in that stands for a function of one argument, as in `Sin /@ v`. */
function asFunction(term: Node, { state }: Place): Node {
  const [x] = unusedVariables(1, state) as [Node];
  const body = WOLFRAM.read(systemName(term, 'wolfram') ?? '', [x]);
  if (!body) return term;
  const isEntry = body.nSubterms() === 1 && body.children()[0] === x;
  return isEntry
    ? Node.of('AlgFuncCode', body.labelName())
    : Node.of('AlgFunction', Node.of('Bindings', x), body);
}

/** `body &`, whose slots become variables. */
function pureFunction(body: Node, { state }: Place): Node {
  const below = (node: Node): readonly Node[] => (state.closed.has(node) ? [] : node.children());
  const slotOf = (node: Node): number => Number(integerOf(argumentsOf('Slot', node)?.[0]) ?? NaN);
  let count = 1;
  const countSlot = (node: Node): void => {
    if (!argumentsOf('Slot', node) && !argumentsOf('SlotSequence', node)) return;
    if (slotOf(node) >= 1 && slotOf(node) <= MOST_SLOTS) count = Math.max(count, slotOf(node));
    else throw new MathBusError('unsupported', `only the slots #1 to #${MOST_SLOTS} can be read`);
  };
  fold(body, countSlot, below);
  const names = unusedVariables(count, state);
  const fill = (node: Node, parts: Node[]): Node =>
    names[slotOf(node) - 1] ?? (parts.length > 0 ? node.withChildren(parts) : node);
  const lambda = Node.of('AlgFunction', Node.of('Bindings', names), fold<Node>(body, fill, below));
  state.closed.add(lambda);
  return lambda;
}

/** Relations in a row. */
export function readChain(sides: Node[], heads: readonly string[], site: Place): Node {
  if (heads.length === 1) return readCall(heads[0]!, sides, site);
  if (heads.every((head) => head === 'Unequal')) return Node.of('Distinct', sides);
  const labels = heads.map((head) => WOLFRAM.read(head, sides.slice(0, 2))!.labelName());
  return Node.of('EquationChain', [sides[0]!, ...labels.flatMap((label, i) => [label, sides[i + 1]!])]);
}

const RELATIONS = ['Equal', 'Unequal', 'Less', 'LessEqual', 'Greater', 'GreaterEqual'];

const chain =
  (head: string): Handler =>
  (sides, site) =>
    sides.length > 2 ? readChain(sides, new Array<string>(sides.length - 1).fill(head), site) : undefined;

function inequality(parts: Node[], site: Place): Node | undefined {
  const heads = parts.filter((_, i) => i % 2 === 1).map((part) => systemName(part, 'wolfram') ?? '');
  if (parts.length < 3 || parts.length % 2 === 0 || !heads.every((head) => RELATIONS.includes(head)))
    return undefined;
  const sides = parts.filter((_, i) => i % 2 === 0);
  return readChain(sides, heads, site);
}

/** Several iterators, of which the first is outermost. */
const nested =
  (head: string): Handler =>
  ([body, ...ranges]) =>
    ranges.length > 1
      ? ranges.reduceRight((inner, range) => inner && WOLFRAM.read(head, [inner, range]), body)
      : undefined;

/** Several arguments of what the vocabulary has for two. */
const pairwise =
  (head: string): Handler =>
  ([first, ...rest]) =>
    rest.length > 1 ? rest.reduce((a, b) => a && WOLFRAM.read(head, [a, b]), first) : undefined;

function derivative(args: Node[], site: Place): Node | undefined {
  const [body, by] = args;
  const x = itemsOf(by)?.[0] ?? by;
  if (isVariable(body) && isVariable(x) && !body.equals(x))
    site.assume(
      'derivative',
      `${body.identifier(1)} is read as a function of ${x.identifier(1)}; in Wolfram this D is 0`,
    );
  return pairwise('D')(args, site);
}

function piecewise([pieces, otherwise = Node.integer(0), extra]: Node[]): Node | undefined {
  const pairs = itemsOf(pieces)?.map((piece) => itemsOf(piece) ?? []);
  if (extra || !pairs?.every((pair) => pair.length === 2)) return undefined;
  return pairs.length > 0 ? Node.of('Piecewise', [...pairs.flat(), otherwise]) : otherwise;
}

function which(args: Node[]): Node | undefined {
  if (args.length === 0 || args.length % 2 === 1) return undefined;
  const pieces = args.map((_, i) => args[i ^ 1]!);
  return Node.of(
    'Piecewise',
    pieces.length > 2 && pieces.at(-1)!.labelName() === 'True' ? pieces.slice(0, -1) : pieces,
  );
}

/** A position, which counts from the end if it is negative. Part 0 is the head, and has no meaning here. */
function position(index: Node): Node | undefined {
  const n = integerOf(index) ?? 1n;
  if (n >= 0n) return n > 0n ? index : undefined;
  return n === -1n ? Node.of('LastIndex') : build.Difference(Node.of('LastIndex'), -1n - n);
}

function part([object, ...indices]: Node[], { state }: Place): Node | undefined {
  const places = indices.map((index) => {
    const span = isAll(index) ? [Node.integer(1), index] : argumentsOf('Span', index);
    const ends = span?.map((end, i) =>
      i === 2 ? end : isAll(end) && i === 1 ? Node.of('LastIndex') : position(end),
    );
    const several = ends ?? itemsOf(index)?.map(position);
    if (!several) return position(index);
    const isSound = !several.includes(undefined) && (!span || span.length === 2 || span.length === 3);
    return isSound ? Node.of(span ? 'Range' : 'List', several as Node[]) : undefined;
  });
  const isList =
    object &&
    (state.is(object, 'collection') || /^(?:AlgVariable|AlgIndex|Application)$/.test(object.labelName()));
  if (!isList || places.length === 0 || places.includes(undefined)) return undefined;
  return Node.of('AlgIndex', [object, ...(places as Node[])]);
}

/** Gives values to variables at once, by pairs under the head `Rule` or the label `Assignment`. */
function letOf(pairs: readonly (readonly Node[] | undefined)[] | undefined, body: Node): Node | undefined {
  if (!pairs?.length || !pairs.every((pair) => pair?.length === 2 && isVariable(pair[0]))) return undefined;
  const [names, values] = [0, 1].map((side) => pairs.map((pair) => pair![side]!)) as [Node[], Node[]];
  if (new Set(names.map((name) => name.identifier(1))).size < names.length) return undefined;
  return Node.of('Let', [Node.of('Bindings', names), ...values, body]);
}

/** `f[x_, y_] := body`. */
function definition([target, body, extra]: Node[]): Node | undefined {
  const [name, ...patterns] = target?.labelName() === 'Application' ? target.children() : [];
  const parameters = patterns.map((pattern) => {
    const [parameter, blank] = argumentsOf('Pattern', pattern) ?? [];
    return argumentsOf('Blank', blank)?.length === 0 ? parameter : undefined;
  });
  if (!body || extra || !isVariable(name) || !parameters.every(isVariable)) return undefined;
  return Node.of('FunctionDefinition', Node.of('Bindings', parameters), name, body);
}

function times(factors: Node[], { state }: Place): Node | undefined {
  const lists = factors.filter((factor) => state.is(factor, 'collection'));
  return lists.length > 1 ? factors.reduce((a, b) => build.ElementTimes(a, b)) : undefined;
}

/** Each is tried before the rows. */
const HANDLERS = new Map<string, Handler>([
  ...RELATIONS.map((head) => [head, chain(head)] as const),
  ...['Sum', 'Product', 'Integrate', 'NIntegrate'].map((head) => [head, nested(head)] as const),
  ...['Dot', 'BitAnd', 'BitOr', 'BitXor'].map((head) => [head, pairwise(head)] as const),
  ...Object.entries<Handler>({
    Inequality: inequality,
    D: derivative,
    Piecewise: piecewise,
    Which: which,
    Part: part,
    Times: times,
    SetDelayed: definition,
    Rational(args) {
      const [top, bottom] = args.map(integerOf);
      return args.length === 2 && top !== undefined && bottom ? rational(top, bottom) : undefined;
    },
    Function: (args, site) => (args.length === 1 ? pureFunction(args[0]!, site) : undefined),
    Map: ([f, ...rest], site) => f && WOLFRAM.read('Map', [asFunction(f, site), ...rest]),
    Apply([f, list, extra], site) {
      const items = extra ? undefined : itemsOf(list);
      return items && readApplication([f!, ...items], site);
    },
    ReplaceAll([body, rules, extra], { state }) {
      if (!rules || extra || state.opaque.has(body!)) return undefined;
      return letOf(
        (itemsOf(rules) ?? [rules]).map((rule) => argumentsOf('Rule', rule)),
        body!,
      );
    },
    With([list, body, extra]) {
      const pairs = itemsOf(list)?.map((item) =>
        item.labelName() === 'Assignment' ? item.children() : undefined,
      );
      return body && !extra ? letOf(pairs, body) : undefined;
    },
  }),
]);

/** Wolfram pairs the entries of a vector with the rows of a matrix, where other systems pair them with columns. */
const THREADED = /^(?:Plus|Subtract|Times|Divide|Power|Mod|Log|ArcTan)$/;

/** Heads that get their meaning from the call round them. */
const PARTS_OF_CALLS = /^(?:Rule|Slot|Span|Derivative)$/;

/** A built-in with arguments. */
export function readCall(head: string, args: Node[], site: Place): Node {
  const { state } = site;
  const has = (guard: Guard): boolean => args.some((arg) => state.is(arg, guard));
  const isOpaque = args.some((arg) => state.opaque.has(arg));
  const isUneven = THREADED.test(head) && (isOpaque ? has('collection') : has('matrix') && has('vector'));
  const isPlain = !isUneven && !args.some(isSplice);
  const meaning = isPlain ? (HANDLERS.get(head)?.(args, site) ?? WOLFRAM.read(head, args)) : undefined;
  const term = meaning ?? builtIn(head, args);
  if (isOpaque || (meaning ? /^(?:Length|Dimensions)$/.test(head) : !PARTS_OF_CALLS.test(head)))
    state.opaque.add(term);
  return term;
}

/** What changes the number of arguments of the call that it stands in. */
const isSplice = (arg: Node): boolean =>
  systemName(arg, 'wolfram') === 'Nothing' || argumentsOf('Sequence', arg) !== undefined;
