/** Relations, connectives and `Piecewise`. */
import type { Node } from '@mathbus/core';
import { operands, unsupported } from '@mathbus/core/adapter';
import {
  asCondition,
  asNumber,
  asObject,
  associative,
  atLeast,
  atom,
  call,
  COMPARISON,
  joined,
  SUM,
  tuple,
  type Code,
  type Handler,
} from './code.js';
import { CONNECTIVES, OWN, RELATIONS } from './symbols.js';

const SPELLINGS = new Map(RELATIONS.map(([label, sign, name]) => [label, { sign, name: name! }]));

export const LOGIC: Record<string, Handler> = {
  ...Object.fromEntries(
    RELATIONS.map(([label]): [string, Handler] => [
      label,
      (term, parts) => {
        operands(term, 2);
        return relation(term, label, parts[0]!, parts[1]!);
      },
    ]),
  ),
  // Called by name, because & and | bind more tightly than <, ~True is -2, and sympify takes ^ for a power.
  ...Object.fromEntries(
    CONNECTIVES.map(([label, name, least = 1, most]): [string, Handler] => [
      label,
      (term, parts) => {
        const conditions = operands(term, least, most).map((child, i) => condition(term, child, parts[i]!));
        const usual = (): Code => call(name, conditions, 'boolean');
        return most === Infinity ? associative(name, conditions, 'boolean', usual) : usual();
      },
    ]),
  ),
  EquationChain(term, parts, writing) {
    operands(term, 2, Infinity);
    const links = parts
      .slice(1)
      .map((right, i) =>
        relation(term, term.identifier(2 * i + 2), i > 0 ? writing.repeat(parts[i]!) : parts[i]!, right),
      );
    return call('And', links, 'boolean');
  },
  Distinct(term, parts, writing) {
    // Counted before any is built, since there are quadratically many.
    for (const part of parts) writing.repeat(part, Math.max(0, parts.length - 2) * 4);
    const pairs = parts.flatMap((left, i) =>
      parts.slice(i + 1).map((right) => relation(term, 'EquationNotEqual', left, right)),
    );
    return pairs.length === 1 ? pairs[0]! : call('And', pairs, 'boolean');
  },
  Piecewise: piecewise,
};

/** `child` of `term` as a truth value. SymPy's undefined functions give numbers, so they cannot be predicates. */
export function condition(term: Node, child: Node, part: Code): Code {
  const head = child.labelName() === 'Application' ? child.child(1) : undefined;
  if (head?.labelName() === 'AlgVariable' && !head.findAttribute(OWN))
    throw unsupported('sympy', child, 'an unknown function as a condition');
  return asCondition(term, part);
}

function relation(term: Node, label: string, left: Code, right: Code): Code {
  const spelling = SPELLINGS.get(label);
  if (!spelling) throw unsupported('sympy', term, `a chain with ${label.slice(0, 60)}`);
  const isEquality = spelling.sign === '==' || spelling.sign === '!=';
  const ofNumbers = !isEquality || left.sort === 'number' || right.sort === 'number';
  const sides = [left, right].map((side) =>
    ofNumbers && (!isEquality || side.sort === 'boolean') ? asNumber(term, side) : asObject(term, side),
  );
  // Python's == compares the expressions, not their values.
  if (isEquality) return call(spelling.name, sides, 'boolean');
  return joined(
    sides.map((side) => atLeast(SUM, side)),
    ` ${spelling.sign} `,
    'boolean',
    COMPARISON,
  );
}

function piecewise(term: Node, parts: readonly Code[]): Code {
  if (parts.length === 0) return atom('nan');
  const children = term.children();
  let values = parts.filter((_, i) => i % 2 === 0).map((value) => asObject(term, value));
  const conditions = parts.flatMap((part, i) => (i % 2 === 1 ? [condition(term, children[i]!, part)] : []));
  const has = (sort: string): boolean => values.some((value) => value.sort === sort);
  // And would not take a Piecewise of truth values. One of variables may turn out to be that.
  const mayBeTruth = values.every(
    (value) => value.sort === 'boolean' || value.sort === 'symbol' || value.truth,
  );
  const truth =
    mayBeTruth && values.length > conditions.length
      ? conditions.reduceRight(
          (otherwise, test, i) => call('ITE', [test, asCondition(term, values[i]!), otherwise], 'boolean'),
          asCondition(term, values.at(-1)!),
        )
      : undefined;
  if (truth && has('boolean')) return truth;
  if (has('number') || has('symbol') || has('boolean')) values = values.map((value) => asNumber(term, value));
  const sort = values[0]!.sort === 'symbol' ? 'number' : values[0]!.sort;
  const pieces = values.map((value, i) => tuple([value, conditions[i] ?? atom('True')]));
  // A conditional in the last branch continues this one.
  const otherwise = values[conditions.length];
  const continued = otherwise?.run?.name === 'Piecewise' ? [...pieces.slice(0, -1), otherwise] : pieces;
  return { ...associative('Piecewise', continued, sort, () => call('Piecewise', pieces, sort)), truth };
}
