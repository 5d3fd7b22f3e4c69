/** Bound variables. An object may put attributions on them, but `Bindings` holds only variables and sorts. */
import { Node } from '@mathbus/core';
import { operands } from '@mathbus/core/adapter';
import { apply, leaf, MathObject, symbol } from './object.js';
import { rewrite, type Rule, type Step } from './rule.js';

/** Holds the `Attribution` that a bound variable was read as, where `Sorted` does not say all of it. */
const ATTRIBUTION = 'openmath.attribution';

const SORTS = new Map([
  ['Integers', 'Int'],
  ['RealNumbers', 'Real'],
  ['mathmltypes.integer_type', 'Int'],
  ['mathmltypes.real_type', 'Real'],
]);

/** `Bindings` for variables that may have attributions. */
export function bindingsOf(variables: readonly Node[]): Node {
  return Node.of('Bindings', variables.map(boundVariable));
}

function boundVariable(term: Node): Node {
  if (term.labelName() !== 'Attribution') return term;
  let type: Node | undefined;
  let subject = term;
  for (; subject.labelName() === 'Attribution'; subject = subject.child(1)) {
    const items = subject.children();
    for (let i = 1; i < items.length; i += 2) {
      if (/^(sts|mathmltypes)\.type$/.test(nameOf(items[i]!))) type ??= items[i + 1];
    }
  }
  if (type?.labelName() === 'ForeignObject') type = undefined;
  const sort = type && SORTS.get(nameOf(type));
  const bare = term.nSubterms() === 3 && term.child(1) === subject && nameOf(term.child(2)) === 'sts.type';
  const plain = [term, term.child(2), term.child(3)].every((node) => node.attributeNames().length === 0);
  const variable = bare && plain && type ? subject : Node.of('AlgVariable', subject.identifier(1));
  const bound = type ? Node.of('Sorted', variable, sort ? Node.of('Sort', sort) : type) : variable;
  return variable === subject ? bound : bound.setAttribute(ATTRIBUTION, term);
}

function nameOf(term: Node): string {
  if (term.labelName() === 'AlgConstant') return term.identifier(1);
  if (term.labelName() !== 'DictionarySymbol' || term.nSubterms() !== 2) return '';
  return `${term.child(1).stringValue()}.${term.child(2).stringValue()}`;
}

/** The name of a variable, with or without a sort or attributions. */
function variableName(term: Node): string | undefined {
  const seen = new Set<Node>();
  while (/^(Sorted|Attribution)$/.test(term.labelName()) && !seen.has(term)) {
    seen.add(term);
    term = term.child(1);
  }
  return term.labelName() === 'AlgVariable' ? term.identifier(1) : undefined;
}

export function isBindings(term: Node): boolean {
  return (
    term.labelName() === 'Bindings' &&
    term.children().every((item) => item.labelName() === 'AlgVariable' || variableName(item) !== undefined)
  );
}

/** The step that writes a bound variable with the attributions it was read with. */
export function restoreAttributions(term: Node): Step<Node, MathObject> | undefined {
  const original = term.findAttribute(ATTRIBUTION);
  const name = original && variableName(original);
  return name !== undefined && name === variableName(term) ? rewrite(original!) : undefined;
}

const SETS = new Map([
  ['Int', 'setname1.Z'],
  ['Real', 'setname1.R'],
]);

const sorted: Rule = {
  name: 'sts.type',
  use: 'definition',
  label: 'Sorted',
  key: 'sts.type',
  write: (term) => ({
    parts: operands(term, 2),
    build: ([subject, sort]) => new MathObject('attribution', [subject!, symbol('sts.type'), sort!]),
  }),
};

const sort: Rule = {
  name: 'mathbus.Sort',
  use: 'usual',
  label: 'Sort',
  key: 'mathbus.Sort',
  read({ kind, children: [head, name, ...parts] }) {
    if (kind !== 'apply' || head!.kind !== 'symbol' || name?.term?.labelName() !== 'String') return undefined;
    return { parts, build: (parameters) => Node.of('Sort', [name.term!.stringValue(), ...parameters]) };
  },
  write(term) {
    const name = term.identifier(1);
    const set = term.nSubterms() === 1 ? SETS.get(name) : undefined;
    return {
      parts: term.children(),
      build: (parts) => (set ? symbol(set) : apply('mathbus.Sort', [leaf(Node.string(name)), ...parts])),
    };
  },
};

export const SORT_RULES: readonly Rule[] = [sorted, sort];
