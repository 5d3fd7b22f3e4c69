import { fold, MathBusError, Node, type Adapter } from '@mathbus/core';
import { foldTree, operands, quote } from '@mathbus/core/adapter';
import type { BoundTerm, NuprlOperator, NuprlParameter, NuprlTerm } from './view.js';

/** The kinds of parameter that are text, with their labels. */
const TEXTS = [
  ['string', 'String'],
  ['token', 'Token'],
  ['variable', 'Variable'],
  ['meta-number', 'MLongInteger'],
  ['meta-string', 'MString'],
  ['meta-token', 'MToken'],
  ['meta-variable', 'MVariable'],
] as const;

/** A typed view of the `Term` nodes of 1997. Shared subterms stay shared, both ways. */
export const nuprl: Adapter<NuprlTerm> = { toTerm, fromTerm };

type Part = NuprlTerm | NuprlParameter;

function invalid(reason: string, term?: Node): MathBusError {
  return new MathBusError('invalid-term', reason, { term });
}

function fromTerm(term: Node): NuprlTerm {
  if (term.labelName() !== 'Term') throw invalid(`expected a Term, found ${term.labelName()}`, term);
  return fold<Part>(
    term,
    (node, below) => (node.labelName() === 'Term' ? viewOf(node, below) : parameterOf(node, below)),
    (node) => (/^(?:Term|ParmList|ObjectId)$/.test(node.labelName()) ? node.children() : []),
  ) as NuprlTerm;
}

function viewOf(node: Node, below: readonly Part[]): NuprlTerm {
  const children = operands(node, 1, Infinity);
  const parameters: NuprlParameter[] = [];
  const subterms: BoundTerm[] = [];
  for (let i = 1; i < children.length; i++) {
    const variables =
      children[i]!.labelName() === 'Bindings' ? children[i++]!.children().map(variableName) : undefined;
    const part = below[i];
    if (part && 'operator' in part) subterms.push(variables ? { variables, term: part } : { term: part });
    else if (variables) throw invalid('a Bindings must be followed by a Term', node);
    else if (subterms.length > 0) throw invalid('a parameter cannot follow a subterm', children[i]);
    else parameters.push(part!);
  }
  return { operator: operatorOf(children[0]!), parameters, subterms };
}

function variableName(node: Node): string {
  if (node.labelName() === 'Variable') return node.stringValue();
  throw invalid(`a Term binds Variables, not ${node.labelName()}`, node);
}

function operatorOf(node: Node): NuprlOperator {
  if (node.labelName() === 'Token') return node.stringValue();
  if (node.labelName() === 'ParmList' && node.children().every((part) => part.labelName() === 'String'))
    return node.children().map((part) => part.stringValue());
  throw invalid('an operator is a Token, or a ParmList of Strings', node);
}

function parameterOf(node: Node, below: readonly Part[]): NuprlParameter {
  const label = node.labelName();
  const text = TEXTS.find((row) => row[1] === label);
  if (text) return { kind: text[0], value: node.stringValue() };
  if (label === 'LongInteger') return { kind: 'number', value: node.integerValue() };
  if ((label === 'ParmList' || label === 'ObjectId') && below.every((part) => 'kind' in part))
    return { kind: label === 'ParmList' ? 'list' : 'object-id', items: below };
  const [constant, ...rest] = node.children();
  const fits = (part: Node, i: number): boolean => part.labelName() === (i % 2 ? 'LongInteger' : 'String');
  if (label !== 'Level' || constant?.labelName() !== 'LongInteger' || rest.length % 2 || !rest.every(fits))
    return { kind: 'node', node };
  const variables = rest.flatMap((name, i) =>
    i % 2 ? [] : [{ name: name.stringValue(), offset: rest[i + 1]!.integerValue() }],
  );
  return { kind: 'level', constant: constant.integerValue(), variables };
}

function toTerm(value: NuprlTerm): Node {
  return foldTree<Part, Node>(value, { children: partsOf }, (part, below) =>
    'operator' in part ? termNode(part, below) : parameterNode(part, below),
  );
}

function partsOf(part: Part): readonly Part[] {
  if (typeof part === 'object' && part !== null) {
    if ('kind' in part) return 'items' in part ? part.items : [];
    if (Array.isArray(part.parameters) && Array.isArray(part.subterms) && 'operator' in part)
      return [...part.parameters, ...part.subterms.map((subterm: BoundTerm) => subterm?.term)];
  }
  throw new MathBusError(
    'usage',
    'a Nuprl term needs an operator, parameters and subterms, and a parameter needs a kind',
  );
}

function termNode({ operator, parameters, subterms }: NuprlTerm, below: readonly Node[]): Node {
  const head = Array.isArray(operator)
    ? Node.of(
        'ParmList',
        operator.map((name) => Node.string(name)),
      )
    : Node.packed('Token', operator as string);
  const rest = subterms.flatMap(({ variables }, i) => {
    const term = below[parameters.length + i]!;
    return variables
      ? [
          Node.of(
            'Bindings',
            variables.map((name) => Node.packed('Variable', name)),
          ),
          term,
        ]
      : [term];
  });
  return Node.of('Term', [head, ...below.slice(0, parameters.length), ...rest]);
}

function parameterNode(parameter: NuprlParameter, below: readonly Node[]): Node {
  switch (parameter.kind) {
    case 'number':
      return Node.integer(parameter.value);
    case 'node':
      return parameter.node;
    case 'list':
    case 'object-id':
      return Node.of(parameter.kind === 'list' ? 'ParmList' : 'ObjectId', below);
    case 'level': {
      const pairs = parameter.variables.flatMap(({ name, offset }) => [
        Node.string(name),
        Node.integer(offset),
      ]);
      return Node.of('Level', [Node.integer(parameter.constant), ...pairs]);
    }
    default: {
      const label = TEXTS.find(([kind]) => kind === parameter.kind)?.[1];
      if (!label)
        throw new MathBusError('usage', `${quote(String(parameter.kind))} is not a kind of parameter`);
      return Node.packed(label, parameter.value);
    }
  }
}
