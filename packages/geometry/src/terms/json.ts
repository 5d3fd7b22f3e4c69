/** JSON values as data terms: `Record`, `List`, `String`, numbers, `True`, `False` and `Null`. */
import { fold, MathBusError, Node, type Limits } from '@mathbus/core';
import { checkLimit, foldTree, numeral, parseNumeral, unsupported } from '@mathbus/core/adapter';
import { entriesOf, recordOf } from './records.js';

/** A number as the text spelled it, which may be more than a double holds. */
export class Literal {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Literal);
}

/** As in `JSON.stringify`, a member that is undefined is absent. */
export function membersIn(object: Record<string, unknown>): [string, unknown][] {
  return Object.entries(object).filter(([, value]) => value !== undefined);
}

function hasToJson(value: unknown): value is { toJSON(): unknown } {
  return isObject(value) && typeof value.toJSON === 'function';
}

export function jsonTerm(root: unknown, limits?: Limits): Node {
  const children = (value: unknown): unknown[] => {
    if (hasToJson(value)) return [value.toJSON()];
    return Array.isArray(value) ? value : isObject(value) ? membersIn(value).map(([, member]) => member) : [];
  };
  let nodes = 0;
  return foldTree<unknown, Node>(root, { children }, (value, below) => {
    checkLimit(limits, 'maxNodes', ++nodes);
    if (hasToJson(value)) return below[0]!;
    if (Array.isArray(value)) return Node.of('List', below);
    if (isObject(value) && Object.prototype.toString.call(value) === '[object Object]') {
      return recordOf(membersIn(value).map(([key], i) => [key, below[i]!]));
    }
    return scalarTerm(value, limits);
  });
}

function scalarTerm(value: unknown, limits: Limits | undefined): Node {
  if (value instanceof Literal)
    return value.text === '-0' ? Node.float(-0) : parseNumeral(value.text, limits);
  if (value === null || value === undefined) return Node.of('Null');
  if (typeof value === 'string') return Node.string(value);
  if (typeof value === 'boolean') return Node.of(value ? 'True' : 'False');
  if (typeof value === 'bigint') return Node.integer(value);
  if (typeof value === 'number')
    return Number.isSafeInteger(value) && !Object.is(value, -0) ? Node.integer(value) : Node.float(value);
  throw new MathBusError(
    'unsupported',
    `a ${Object.prototype.toString.call(value).slice(8, -1)} is not JSON data`,
  );
}

/** Makes JSON, as text or as values. */
export interface JsonBuilder<R> {
  scalar(value: string | number | boolean | null): R;
  /** A `LongInteger` or a `Decimal`. */
  exact(term: Node): R;
  array(items: R[]): R;
  object(members: [string, R][]): R;
}

/** An integer that a double cannot hold becomes a bigint. */
export const JSON_VALUES: JsonBuilder<unknown> = {
  scalar: (value) => value,
  exact: (term) =>
    term.labelName() === 'LongInteger' && !Number.isSafeInteger(term.numberValue())
      ? term.integerValue()
      : Number(numeral(term)),
  array: (items) => items,
  object: (members) => Object.fromEntries(members),
};

// Joined with `+`, since `join` would copy the text again at each level.
const commas = (items: string[]): string =>
  items.reduce((text, item, i) => (i === 0 ? item : text + ',' + item), '');

export const JSON_TEXT: JsonBuilder<string> = {
  scalar: (value) => (Object.is(value, -0) ? '-0' : JSON.stringify(value)),
  exact: numeral,
  array: (items) => '[' + commas(items) + ']',
  object: (members) => '{' + commas(members.map(([key, value]) => JSON.stringify(key) + ':' + value)) + '}',
};

const CONSTANTS = new Map([
  ['True', true],
  ['False', false],
  ['Null', null],
]);

export function buildJson<R>(root: Node, build: JsonBuilder<R>, format: string): R {
  const isContainer = (term: Node): boolean => term.labelName() === 'List' || term.labelName() === 'Record';
  const visit = (term: Node, below: R[]): R => {
    const label = term.labelName();
    if (label === 'List') return build.array(below);
    if (label === 'Record') return build.object(entriesOf(term).map(([key], i) => [key, below[i]!]));
    if (label === 'String') return build.scalar(term.stringValue());
    if (label === 'LongInteger' || label === 'Decimal') return build.exact(term);
    const value = label === 'IEEEFloat' ? term.floatValue() : CONSTANTS.get(label);
    if (value === undefined) throw unsupported(format, term);
    if (typeof value === 'number' && !Number.isFinite(value) && build === JSON_TEXT)
      throw unsupported(format, term, String(value));
    return build.scalar(value);
  };
  return fold(root, visit, (term) => (isContainer(term) ? term.children() : []));
}
