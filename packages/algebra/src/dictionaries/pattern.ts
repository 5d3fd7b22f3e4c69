/**
 * Rules written as two patterns, one for the term and one for the object, and run in either direction:
 * `(Logarithm x b)` and `(transc1.log b x)`.
 *
 * `x` matches anything, `x:integer` what passes that guard, and `xs...` any number of items. A name that
 * occurs twice must match the same thing. Among terms, `Pi` is a constant. Among objects, a list is an
 * application, or a binding if it starts with `bind`.
 */
import { Node } from '@mathbus/core';
import { bindingsOf, isBindings } from './bindings.js';
import { markupFromTerm } from './markup.js';
import {
  hasUnits,
  integer,
  isSymbol,
  MathObject,
  plainlySame,
  sameObject,
  subjectOf,
  symbol,
} from './object.js';
import { headOf, type Rule, type Step, type Use } from './rule.js';

/** `leaf` is the term, if the item is a term or holds one. `head` is its label or its first symbol. */
type Guard = (leaf: Node | undefined, head: string) => boolean;

const NUMBER = /^(LongInteger|IEEEFloat|Decimal|Rational|nums1\.rational|bigfloat1\.bigfloat)$/;

const GUARDS: Record<string, Guard> = {
  variable: (_, head) => head === 'AlgVariable',
  number: (_, head) => NUMBER.test(head),
  integer: (_, head) => head === 'LongInteger',
  positive: (leaf, head) => head === 'LongInteger' && leaf!.numberValue() > 0,
  even: (leaf, head) => head === 'LongInteger' && leaf!.integerValue() % 2n === 0n,
  odd: (leaf, head) => head === 'LongInteger' && leaf!.integerValue() % 2n !== 0n,
  universe: (leaf, head) =>
    head === 'DictionarySymbol' &&
    leaf!.children().length === 2 &&
    leaf!.child(1).stringValue() === 'mathbus' &&
    leaf!.child(2).stringValue() === 'universe',
};

type Pattern =
  | { type: 'hole'; name: string; rest: boolean; repeat: boolean; guard: Guard | undefined }
  | { type: 'integer'; value: number }
  | { type: 'name'; name: string }
  | { type: 'list'; tag: string; items: Pattern[]; rest: number };

/** What matching and building need to know about terms, or about objects. */
interface Side<T> {
  leaf(item: T): Node | undefined;
  head(item: T): string;
  isNamed(item: T, name: string): boolean;
  itemsOf(item: T, tag: string): readonly T[] | undefined;
  same(a: T, b: T): boolean;
  hasUnits(item: T): boolean;
  /** The item for a second place in a pattern. `bare` leaves out the attributions that declare a variable. */
  again(item: T, bare: boolean): T;
  integer(value: number): T;
  named(name: string): T;
  list(tag: string, items: T[]): T;
}

const TERMS: Side<Node> = {
  leaf: (term) => term,
  head: (term) => term.labelName(),
  isNamed: (term, name) => term.labelName() === 'AlgConstant' && term.identifier(1) === name,
  itemsOf: (term, tag) =>
    term.labelName() === tag && (tag !== 'Bindings' || isBindings(term)) ? term.children() : undefined,
  same: plainlySame,
  hasUnits: (term) => hasUnits(markupFromTerm(term.findAttribute('content-mathml.attributes'))),
  again: (term) => term,
  integer: (value) => Node.integer(value),
  named: (name) => Node.of('AlgConstant', name),
  list: (tag, items) => (tag === 'Bindings' ? bindingsOf(items) : Node.of(tag, items)),
};

const OBJECTS: Side<MathObject> = {
  leaf: (object) => object.term,
  head: (object) => object.term?.labelName() ?? (object.kind === 'apply' ? headOf(object).key : ''),
  isNamed: isSymbol,
  itemsOf: (object, tag) => (object.kind === tag ? object.children : undefined),
  same: sameObject,
  hasUnits: (object) => hasUnits(object.markup),
  again(item, bare) {
    const object = bare ? subjectOf(item) : item;
    if (!object.term || !object.markup?.has('id')) return object;
    const copy = object.copy();
    copy.markup = new Map([...object.markup].filter(([name]) => name !== 'id'));
    return copy;
  },
  integer,
  named: symbol,
  list: (tag, items) => new MathObject(tag === 'bind' ? 'bind' : 'apply', items),
};

function parse(text: string, ofTerms: boolean): Pattern {
  const tokens = text.match(/[()]|[^\s()]+/g)!.reverse();
  const names = new Set<string>();
  const next = (): Pattern => {
    const token = tokens.pop()!;
    if (token === '(') {
      const tag = ofTerms || tokens.at(-1) === 'bind' ? tokens.pop()! : 'apply';
      const items: Pattern[] = [];
      while (tokens.at(-1) !== ')') items.push(next());
      tokens.pop();
      return { type: 'list', tag, items, rest: items.findIndex((item) => item.type === 'hole' && item.rest) };
    }
    if (/^-?\d+$/.test(token)) return { type: 'integer', value: Number(token) };
    const [, name, guard, rest] = /^([a-z]+)(?::(\w+))?(\.\.\.)?$/.exec(token) ?? [];
    if (!name) return { type: 'name', name: token };
    const repeat = names.has(name);
    names.add(name);
    return { type: 'hole', name, rest: rest !== undefined, repeat, guard: guard ? GUARDS[guard] : undefined };
  };
  return next();
}

/** What the holes matched: all the parts, and the run of them that belongs to each name. */
interface Found<T> {
  readonly parts: T[];
  readonly runs: { name: string; start: number; end: number }[];
}

function match<T>(pattern: Pattern, item: T, side: Side<T>, found: Found<T>): boolean {
  switch (pattern.type) {
    case 'integer':
      return (
        side.head(item) === 'LongInteger' &&
        side.leaf(item)!.numberValue() === pattern.value &&
        !side.hasUnits(item)
      );
    case 'name':
      return side.isNamed(item, pattern.name);
    case 'hole': {
      if (pattern.guard && !pattern.guard(side.leaf(item), side.head(item))) return false;
      const earlier = found.runs.find((run) => run.name === pattern.name);
      if (earlier) return side.same(found.parts[earlier.start]!, item);
      found.runs.push({ name: pattern.name, start: found.parts.length, end: found.parts.push(item) });
      return true;
    }
    case 'list': {
      const items = side.itemsOf(item, pattern.tag);
      if (!items) return false;
      const spare = items.length - pattern.items.length;
      if (pattern.rest < 0 ? spare !== 0 : spare < -1) return false;
      let at = 0;
      for (const below of pattern.items) {
        if (below.type === 'hole' && below.rest) {
          const start = found.parts.length;
          for (const last = at + spare; at <= last; at++) found.parts.push(items[at]!);
          found.runs.push({ name: below.name, start, end: found.parts.length });
        } else if (!match(below, items[at++]!, side, found)) return false;
      }
      return true;
    }
  }
}

function fill<T>(pattern: Pattern, side: Side<T>, found: Found<T>, into: T[]): T[] {
  if (pattern.type === 'integer') into.push(side.integer(pattern.value));
  else if (pattern.type === 'name') into.push(side.named(pattern.name));
  else if (pattern.type === 'hole') {
    const { start, end } = found.runs.find((run) => run.name === pattern.name)!;
    for (let i = start; i < end; i++)
      into.push(
        pattern.repeat ? side.again(found.parts[i]!, pattern.guard === GUARDS['variable']) : found.parts[i]!,
      );
  } else {
    const items: T[] = [];
    for (const below of pattern.items) fill(below, side, found, items);
    into.push(side.list(pattern.tag, items));
  }
  return into;
}

function translator<From, To>(from: Pattern, source: Side<From>, to: Pattern, target: Side<To>) {
  return (item: From): Step<From, To> | undefined => {
    const found: Found<From> = { parts: [], runs: [] };
    if (!match(from, item, source, found)) return undefined;
    return { parts: found.parts, build: (parts) => fill(to, target, { parts, runs: found.runs }, [])[0]! };
  };
}

/** A row of a table of rules. Its use is `usual` unless it says otherwise. */
export type Row = readonly [term: string, object: string, use?: Use];

export function compile([termText, objectText, use = 'usual']: Row): Rule {
  const term = parse(termText, true);
  const object = parse(objectText, false);
  const operands = (text: string): string | undefined => /^\(\S+( [a-z. ]+)\)$/.exec(text)?.[1];
  return {
    name: objectText.replace(/\s+/g, ' '),
    use,
    label: term.type === 'list' ? term.tag : term.type === 'name' ? 'AlgConstant' : 'LongInteger',
    key: /#?\w+\.\w+|#[\w-]+/.exec(objectText)?.[0] ?? '',
    direct:
      use === 'usual' && operands(termText) !== undefined && operands(termText) === operands(objectText),
    read: translator(object, OBJECTS, term, TERMS),
    write: translator(term, TERMS, object, OBJECTS),
  };
}
