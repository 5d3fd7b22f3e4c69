/** Objects to terms. What no rule takes keeps its shape, and its symbols keep their dictionaries. */
import { MathBusError, Node } from '@mathbus/core';
import { foldTree, limitError, limitOf } from '@mathbus/core/adapter';
import { bindingsOf } from './bindings.js';
import type { Document } from './document.js';
import { innerMarkup, markupToTerm } from './markup.js';
import { MathObject, OFFICIAL_BASE, type Kind, type SymbolName } from './object.js';
import { headOf, type Rule, type Step } from './rule.js';
import { firstFit, ruleIndex } from './rules.js';

type Reading = Step<MathObject, Node>;

function symbolTerm({ dictionary, name, base }: SymbolName): Node {
  const parts = base === OFFICIAL_BASE ? [dictionary, name] : [dictionary, name, base];
  return Node.of('DictionarySymbol', parts.map(Node.string));
}

/** A symbol in a place where it is only a name: a key, or the head of something that no rule takes. */
function uninterpreted(object: MathObject): MathObject {
  if (object.kind !== 'symbol') return object;
  const named = new MathObject('leaf', undefined, '', undefined, symbolTerm(object.symbol!));
  named.markup = object.markup;
  return named;
}

const withHead = ({ children }: MathObject): MathObject[] => children.with(0, uninterpreted(children[0]!));

const SHAPES: Partial<Record<Kind, (object: MathObject) => Reading>> = {
  leaf: ({ term }) => ({ parts: [], build: () => term! }),
  symbol({ key, symbol }) {
    const label = ruleIndex().functionLabels.get(key);
    return { parts: [], build: () => (label ? Node.of('AlgFuncCode', label) : symbolTerm(symbol!)) };
  },
  apply: (object) => ({ parts: withHead(object), build: (terms) => Node.of('Application', terms) }),
  error: (object) => ({ parts: withHead(object), build: (terms) => Node.of('ErrorObject', terms) }),
  bind: (object) => ({
    parts: withHead(object),
    build: (terms) => Node.of('Binder', bindingsOf(terms.slice(1, -1)), terms[0]!, terms.at(-1)!),
  }),
  attribution: ({ children }) => ({
    parts: children.map((child, i) => (i % 2 === 1 ? uninterpreted(child) : child)),
    build: (terms) => Node.of('Attribution', terms),
  }),
};

/** The term for an object. Its looks go in attributes whose names start with `format`. */
export function toTerm(root: MathObject, document: Document, format: 'openmath' | 'content-mathml'): Node {
  const { options } = document;
  const { byKey, byLabel } = ruleIndex();
  const maxNodes = limitOf(options, 'maxNodes');
  const open: { step: Reading; rule: Rule | undefined; parts: readonly MathObject[] }[] = [];
  let current = root;
  let nodes = 0;

  const begin = (object: MathObject): readonly MathObject[] => {
    current = object;
    if (object.result) return [];
    if (object.result === null) throw new MathBusError('cycle', 'the term contains itself');
    object.result = null;
    let rule: Rule | undefined;
    let step: Reading | undefined;
    for (const candidate of byKey.get(headOf(object).key) ?? []) {
      if ((step = candidate.read?.(object, options))) {
        rule = candidate;
        break;
      }
    }
    step ??= SHAPES[object.kind]?.(object);
    if (!step) throw new MathBusError('syntax', `<${object.key.slice(1)}> cannot stand here`);
    if ((nodes += step.size ?? step.parts.length) >= maxNodes) throw limitError(options, 'maxNodes');
    const { parts } = step;
    open.push({ step, rule, parts });
    return parts;
  };

  const finish = (object: MathObject, terms: Node[]): Node => {
    if (object.result) return object.result;
    current = object;
    const { step, rule, parts } = open.pop()!;
    const term = step.build(terms);
    if (rule && !headOf(object).implied) {
      const rivals = byLabel.get(rule.label);
      const usual =
        rule.use === 'usual' && (rivals![0] === rule || firstFit(rivals, term, options)?.rule === rule);
      if (!usual) term.setAttribute(`${format}.form`, Node.string(rule.name));
      const inner = format === 'openmath' ? innerMarkup(object, parts) : undefined;
      if (inner) term.setAttribute('openmath.inner', inner);
    }
    if (object.markup) term.setAttribute(`${format}.attributes`, markupToTerm(object.markup));
    return (object.result = term);
  };

  try {
    return foldTree(root, { children: begin, mayRecur: () => false }, finish);
  } catch (error) {
    throw document.placed(error, current.offset);
  }
}
