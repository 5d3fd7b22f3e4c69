/**
 * The hot path of the adapter: formulas of only operators, names, doubles and functions of one argument. It gives
 * just what the full walk would give, with none of its state, and gives up (undefined) at anything else.
 */
import { MBS, Node } from '@mathbus/core';
import type { Constructors } from './constructors.js';
import type { Tree } from './library.js';
import { PARTIAL } from './native.js';
import { numberTerm } from './numbers.js';
import {
  CONSTANT_BY_NAME,
  CONSTANT_NAMES,
  END,
  FUNCTIONS,
  LEVEL,
  OPERATORS,
  type Operator,
} from './symbols.js';

const MAX_DEPTH = 400;
const MAX_NODES = 1_000_000;
const SAMPLE_SIZE = 64;
const ATTRIBUTES = MBS.Attributes;

const PLAIN_OPERATORS = OPERATORS.filter(({ fn, label }) => fn !== 'unaryPlus' && !PARTIAL.has(label));
// An inverse is a matrix, which not every function around it takes.
const PLAIN_FUNCTIONS = FUNCTIONS.filter(
  ({ least, label }) => least === 1 && !PARTIAL.has(label) && label !== 'MatrixInverse',
);
const OPERATOR_BY_FN = new Map(PLAIN_OPERATORS.map((operator) => [operator.fn, operator]));
const LABEL_BY_NAME = new Map(PLAIN_FUNCTIONS.map(({ name, label }) => [name, label]));
const NAME_BY_LABEL = new Map(PLAIN_FUNCTIONS.map(({ name, label }) => [label, name]));
const OPERATOR_BY_LABEL = new Map(
  PLAIN_OPERATORS.flatMap((operator) =>
    NAME_BY_LABEL.has(operator.label) ? [] : [[operator.label, operator]],
  ),
);
const NAME_BY_CONSTANT = new Map([...CONSTANT_BY_NAME].reverse().map(([name, label]) => [label, name]));

const COMMON = ['multiply', 'divide', 'pow', 'add', 'subtract'].map((fn) => OPERATOR_BY_FN.get(fn)!);

/** For each length of name below 16, the likeliest operator. Checking that guess is quicker than asking a Map. */
const guessesBy = (key: 'fn' | 'label'): Operator[] =>
  Array.from({ length: 16 }, (_, length) => COMMON.find((each) => each[key].length === length) ?? COMMON[0]!);
const GUESS_BY_FN = guessesBy('fn');
const GUESS_BY_LABEL = guessesBy('label');

const sketchOf = (name: string): number => ((name.length << 7) ^ name.charCodeAt(0)) & 0xfff;
const SKETCHES = new Uint8Array(0x1000);
for (const name of [...CONSTANT_NAMES, END]) SKETCHES[sketchOf(name)] = 1;

/** Whether mathjs gives a name a meaning. A name that was just decoded has no hash yet, and most are spared one. */
const isTaken = (name: string): boolean =>
  SKETCHES[sketchOf(name)] === 1 && (name === END || CONSTANT_NAMES.has(name));

type TreeOf<Type extends Tree['type']> = Tree & { type: Type };

interface State {
  /** Operators and calls that no sample stands for yet. */
  unsampled: number;
  samples: Set<object> | undefined;
  readonly make: Constructors;
}

/** Sharing would make this path unfold. Any large subtree that is met twice repeats one of the samples. */
function isNew(item: object, before: number, state: State): boolean {
  const samples = (state.samples ??= new Set());
  state.unsampled = before;
  return samples.size < samples.add(item).size && samples.size < MAX_NODES / SAMPLE_SIZE;
}

export function quickTerm(tree: Tree, make: Constructors): Node | undefined {
  if (tree.comment) return undefined;
  return termOf(tree, LEVEL.assignment, 0, 0, { unsampled: 0, samples: undefined, make });
}

// The two walks are short, with what is rare in functions of its own, so that V8 can inline all that is common.

/** `place` is the loosest level that needs no parentheses here, and `pairs` is how many are round the tree. */
function termOf(tree: Tree, place: number, pairs: number, depth: number, state: State): Node | undefined {
  const type = tree instanceof state.make.SymbolNode ? typeOfSymbol(tree) : (tree as Tree).type;
  let term: Node | undefined;
  let level: number = LEVEL.atom;
  if (type === 'SymbolNode') {
    const { name } = tree as TreeOf<'SymbolNode'>;
    term = isTaken(name) ? constantTerm(name) : Node.of('AlgVariable', name);
  } else if (type === 'ConstantNode') {
    const { value } = tree as TreeOf<'ConstantNode'>;
    if (typeof value !== 'number' || !Number.isFinite(value)) return undefined;
    if (value < 0) level = LEVEL.prefix;
    term = numberTerm(value);
  } else if (depth === MAX_DEPTH) return undefined;
  else if (type === 'ParenthesisNode')
    return termOf((tree as TreeOf<'ParenthesisNode'>).content, place, pairs + 1, depth + 1, state);
  else {
    const before = state.unsampled++;
    if (type === 'OperatorNode') {
      const { op, fn, args, implicit, isPercentage } = tree as TreeOf<'OperatorNode'>;
      const guess = GUESS_BY_FN[fn.length & 15]!;
      const operator = guess.fn === fn ? guess : OPERATOR_BY_FN.get(fn);
      if (operator?.op !== op || args.length !== operator.least || implicit || isPercentage) return undefined;
      const left = termOf(args[0]!, operator.first, 0, depth + 1, state);
      if (!left) return undefined;
      if (args.length === 1) term = Node.of(operator.label, left);
      else {
        const right = termOf(args[1]!, operator.rest, 0, depth + 1, state);
        term = right && Node.of(operator.label, left, right);
      }
      level = operator.level;
    } else if (type === 'FunctionNode') term = callTerm(tree as TreeOf<'FunctionNode'>, depth, state);
    if (state.unsampled - before > SAMPLE_SIZE && !isNew(tree, before, state)) return undefined;
  }
  return pairs === (level < place ? 1 : 0) ? term : term && withPairs(term, pairs);
}

/** V8 inlines a getter only where it has met four classes at most, so the fifth is asked in a place of its own. */
const typeOfSymbol = (tree: Tree): Tree['type'] => tree.type;

const withPairs = (term: Node, pairs: number): Node => term.setAttribute('Parentheses', Node.integer(pairs));

function constantTerm(name: string): Node | undefined {
  const isPlain = name === 'pi' || name === 'e' || name === 'i' || name === 'tau';
  return isPlain ? Node.of('AlgConstant', CONSTANT_BY_NAME.get(name)!) : undefined;
}

function callTerm(call: TreeOf<'FunctionNode'>, depth: number, state: State): Node | undefined {
  const { fn, args, optional } = call;
  const label = fn.type === 'SymbolNode' ? LABEL_BY_NAME.get(fn.name) : undefined;
  if (!label || args.length !== 1 || optional) return undefined;
  const argument = termOf(args[0]!, LEVEL.assignment, 0, depth + 1, state);
  return argument && Node.of(label, argument);
}

/**
 * Not an array literal: after one large tree, V8 would make that literal's arrays in its old generation, where dead
 * ones keep their young nodes alive. That adds half to the time of a large round trip.
 */
const argsOf = (...args: Tree[]): Tree[] => args;

export function quickTree(term: Node, make: Constructors): Tree | undefined {
  return treeOf(term, LEVEL.assignment, 0, { unsampled: 0, samples: undefined, make });
}

function treeOf(term: Node, place: number, depth: number, state: State): Tree | undefined {
  const { make } = state;
  const label = term.labelName();
  let tree: Tree | undefined;
  let level: number = LEVEL.atom;
  if (label === 'AlgVariable') {
    const name = term.nSubterms() === 1 ? term.identifier(1) : END;
    if (!isTaken(name)) tree = new make.SymbolNode(name);
  } else if (label === 'LongInteger' || label === 'IEEEFloat') {
    const value = term.numberValue();
    if (value < 0) level = LEVEL.prefix;
    if (label === 'IEEEFloat' || Number.isSafeInteger(value)) tree = new make.ConstantNode(value);
  } else if (label === 'AlgConstant') tree = constantTree(term, make);
  else if (depth < MAX_DEPTH) {
    const before = state.unsampled++;
    const guess = GUESS_BY_LABEL[label.length & 15]!;
    const operator = guess.label === label ? guess : OPERATOR_BY_LABEL.get(label);
    if (!operator) tree = callTree(term, depth, state);
    else if (term.nSubterms() === operator.least) {
      const left = treeOf(term.child(1), operator.first, depth + 1, state);
      const right =
        left && operator.least === 2 ? treeOf(term.child(2), operator.rest, depth + 1, state) : left;
      if (!right) return undefined;
      tree = new make.OperatorNode(
        operator.op,
        operator.fn,
        operator.least === 1 ? argsOf(right) : argsOf(left!, right),
        false,
        false,
      );
      level = operator.level;
    }
    if (state.unsampled - before > SAMPLE_SIZE && !isNew(term, before, state)) return undefined;
  }
  if (!tree) return undefined;
  if (term.labelq() === ATTRIBUTES) return withLooks(tree, term, make);
  return level < place ? new make.ParenthesisNode(tree) : tree;
}

function constantTree(term: Node, make: Constructors): Tree | undefined {
  const name = term.nSubterms() === 1 ? NAME_BY_CONSTANT.get(term.identifier(1)) : undefined;
  return name === undefined || isTaken(term.identifier(1)) ? undefined : new make.SymbolNode(name);
}

function callTree(term: Node, depth: number, state: State): Tree | undefined {
  const name = NAME_BY_LABEL.get(term.labelName());
  if (name === undefined || term.nSubterms() !== 1) return undefined;
  const argument = treeOf(term.child(1), LEVEL.assignment, depth + 1, state);
  const { make } = state;
  return argument && new make.FunctionNode(new make.SymbolNode(name), argsOf(argument));
}

/** The tree of a term that has attributes, if all that they say is whether it is in parentheses. */
function withLooks(tree: Tree, term: Node, make: Constructors): Tree | undefined {
  if (term.nSubtermsq() !== 3 || term.subtermq(2) !== 'Parentheses') return undefined;
  const pairs = term.subtermq(3) as Node;
  if ((term.subtermq(1) as Node).labelq() === ATTRIBUTES || pairs.labelName() !== 'LongInteger')
    return undefined;
  const written = pairs.numberValue();
  return written === 0 ? tree : written === 1 ? new make.ParenthesisNode(tree) : undefined;
}
