/** How Python's own values are written, whichever library they are for. `grammar.ts` reads them. */
import type { Limits, WriteOptions } from '@mathbus/core';
import { numeral } from '@mathbus/core/adapter';
import { atom, join, list, TRUE, tuple, type Code, type Sort } from './code.js';
import { integerLiteral, stringLiteral } from './literals.js';
import type { Handler } from './operands.js';
import { DICTIONARY, PAIR } from './print.js';

export const integer = (value: bigint, limits: Limits): Code => atom(integerLiteral(value, limits));

/** The sort of a container, which is no more welcome to a library than the least welcome of its items. */
function containerSort(parts: readonly Code[], sort: Sort): Sort {
  if (parts.some((part) => part.sort === 'text')) return 'text';
  return parts.some((part) => part.sort === 'list') ? 'list' : sort;
}

const asTuple: Handler<Code, WriteOptions> = ({ parts }) => tuple(parts, containerSort(parts, 'tuple'));

export const PYTHON_VALUES = {
  True: () => TRUE,
  False: () => atom('False', 'truth'),
  Null: () => atom('None', 'text'),
  String: ({ term }) => atom(stringLiteral(term.stringValue()), 'text'),
  LongInteger: ({ term, writing }) =>
    Number.isSafeInteger(term.numberValue()) ? atom(numeral(term)) : integer(term.integerValue(), writing),
  List: ({ parts }) => list(parts, containerSort(parts, 'list')),
  Tuple: asTuple,
  Sequence: asTuple,
  Block: asTuple,
  Dictionary(at) {
    const pairs = at.take(at.parts.length + (at.parts.length % 2)).flatMap((key, i, parts) => {
      if (i % 2 === 1) return [];
      const isHashable = at.labelAt(i) === 'String' || !/^(?:text|list|vector|matrix)$/.test(key.sort);
      return isHashable
        ? [join(PAIR, parts.slice(i, i + 2), 'list')]
        : at.refuse(`${at.labelAt(i)} as a key`);
    });
    return join(DICTIONARY, pairs, containerSort(at.parts, 'list'));
  },
} satisfies Record<string, Handler<Code, WriteOptions>>;
