import { MathBusError, Node } from '@mathbus/core';
import { escapeControls } from '@mathbus/core/adapter';

export function recordOf(entries: Iterable<readonly [string, Node]>): Node {
  return Node.of('Record', [...entries].flat());
}

export function entriesOf(term: Node): [string, Node][] {
  if (term.labelName() !== 'Record' || term.nSubterms() % 2 !== 0) {
    const reason = `expected a Record of keys and values, found ${escapeControls(term.labelName())}`;
    throw new MathBusError('invalid-term', reason, { term });
  }
  return term.children().map((value, i) => [term.identifier(2 * i + 1), value]);
}

/** The text of a `String`. Looks that are of any other kind are ignored. */
export function textOf(term: Node | undefined): string | undefined {
  return term?.labelName() === 'String' ? term.stringValue() : undefined;
}
