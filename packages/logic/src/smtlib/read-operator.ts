/** The operators of Core, Ints and Reals as terms of the shared vocabulary. */
import { Node } from '@mathbus/core';
import { asReal } from '../problem/vocabulary.js';
import { SPELLING, type Operator } from './symbols.js';

export function applied({ label, shape }: Operator, values: Node[]): Node {
  const first = values[0]!;
  switch (shape) {
    case 'flat':
      return Node.of(label, values);
    case 'left':
      return values.length === 1 ? negated(first) : values.reduce((a, b) => Node.of(label, a, b));
    case 'right':
      return values.reduceRight((b, a) => Node.of(label, a, b));
    case 'chain':
      if (values.length === 2) return Node.of(label, values);
      return Node.of(
        'EquationChain',
        values.flatMap((value, i) => (i === 0 ? [value] : [label, value])),
      );
    case 'special':
      if (label === 'Piecewise') return Node.of(label, values[1]!, first, values[2]!);
      if (label === 'Distinct') return Node.of(values.length === 2 ? 'EquationNotEqual' : label, values);
      if (label === 'Member') return Node.of(label, first, Node.of('AlgConstant', 'Integers'));
      return label === 'Exponentiate'
        ? Node.of(label, values).setAttribute(SPELLING, Node.string('^'))
        : asReal(first);
  }
}

/** SMT-LIB has no negative literals, so `(- 5)` is how it writes one. */
function negated(value: Node): Node {
  const label = value.labelName();
  const digits = label === 'Decimal' ? value.child(1) : label === 'LongInteger' ? value : undefined;
  if (!digits || digits.numberValue() <= 0 || value.attributeNames().length > 0)
    return Node.of('Minus', value);
  const negative = Node.integer(-digits.integerValue());
  return label === 'Decimal' ? Node.of(label, negative, value.child(2)) : negative;
}
