/** Terms to objects. A shared term becomes a shared object. */
import { fold, MathBusError, measure, Node, type WriteOptions } from '@mathbus/core';
import { checkLimit, escapeControls, limitOf, operands, unsupported } from '@mathbus/core/adapter';
import { declarationOf, guardTest, type Guard } from '@mathbus/core/vocabulary';
import { isBindings, restoreAttributions } from './bindings.js';
import { hasCollectedData, lowered } from './lowering.js';
import { markupFromTerm, restoreInnerMarkup } from './markup.js';
import { leaf, MathObject, symbol, symbolNamed, type Kind } from './object.js';
import { rewrite, type Rule, type Step } from './rule.js';
import { firstFit, ruleIndex } from './rules.js';

type Writing = Step<Node, MathObject>;

/** What differs between the formats that are written from objects. */
export interface Dialect {
  readonly format: 'openmath' | 'content-mathml';
  /** Rules to try before the dictionaries', by label. */
  readonly rules?: ReadonlyMap<string, readonly Rule[]>;
  /** Whether it has an element for this number, beyond integers and doubles. */
  isNumeral?(term: Node): boolean;
}

const constant = (object: MathObject): Writing => ({ parts: [], build: () => object });
const asLeaf = (term: Node): Writing => constant(leaf(term));

function compound(
  kind: Kind,
  parts: readonly Node[],
  isKey: (index: number) => boolean = () => false,
): Writing {
  return {
    parts,
    build(children) {
      const misfit = parts.find((_, i) => isKey(i) && children[i]!.kind !== 'symbol');
      if (!misfit) return new MathObject(kind, children);
      throw new MathBusError('invalid-term', `expected a symbol, found ${misfit.labelName()}`, {
        term: misfit,
      });
    },
  };
}

const SHAPES = new Map<string, (term: Node, format: string) => Writing | undefined>(
  Object.entries({
    AlgVariable: asLeaf,
    LongInteger: asLeaf,
    IEEEFloat: asLeaf,
    String: asLeaf,
    Uint8Array: asLeaf,
    Reference: asLeaf,
    ForeignObject: asLeaf,
    DictionarySymbol(term: Node) {
      const [dictionary, name, base] = operands(term, 2, 3).map((part) => part.stringValue());
      return constant(symbolNamed(dictionary!, name!, base));
    },
    AlgConstant(term: Node, format: string) {
      throw unsupported(format, term, `the constant ${term.identifier(1)}`);
    },
    AlgFuncCode(term: Node, format: string) {
      const key = ruleIndex().functionKeys.get(term.identifier(1));
      if (!key) throw unsupported(format, term, `the function ${term.identifier(1)}`);
      return constant(symbol(key));
    },
    Application(term: Node) {
      const [head, ...rest] = operands(term, 1, Infinity);
      // A symbol may take its arguments in another order than the label.
      const label = head!.labelName() === 'AlgFuncCode' ? head!.identifier(1) : '';
      return ruleIndex().functionKeys.has(label)
        ? rewrite(Node.of(label, rest))
        : compound('apply', term.children());
    },
    Binder(term: Node) {
      const [bindings, head, body] = operands(term, 3);
      return isBindings(bindings!) ? compound('bind', [head!, ...bindings!.children(), body!]) : undefined;
    },
    Attribution(term: Node) {
      const parts = term.children();
      if (parts.length === 1) return rewrite(parts[0]!);
      return parts.length % 2 === 1 ? compound('attribution', parts, (i) => i % 2 === 1) : undefined;
    },
    ErrorObject: (term: Node) => compound('error', operands(term, 1, Infinity), (i) => i === 0),
  }),
);

/** One writing of a term. */
interface State {
  readonly dialect: Dialect;
  readonly options: WriteOptions | undefined;
  readonly is: (term: Node, guard: Guard) => boolean;
  /** The labels that may be written as symbols of our own. */
  readonly own: Set<string>;
}

function byRule(term: Node, { dialect, options, is, own }: State): Writing | undefined {
  const label = term.labelName();
  const rules = ruleIndex().byLabel.get(label);
  const form = term.findAttribute(`${dialect.format}.form`)?.stringValue();
  const usual = (): Writing | undefined =>
    (firstFit(dialect.rules?.get(label), term, options) ?? firstFit(rules, term, options))?.step;
  return (
    restoreAttributions(term) ??
    (form === undefined ? undefined : rules?.find((rule) => rule.name === form)?.write(term, options)) ??
    (dialect.isNumeral?.(term) ? asLeaf(term) : undefined) ??
    (hasCollectedData(term, is) ? undefined : usual()) ??
    (own.has(label) ? ruleIndex().own.get(label)!.write(term) : undefined)
  );
}

/** Whether a node needs no definition. That includes one that has none, and will be refused as it is met. */
function canWrite(term: Node, state: State): boolean {
  const label = term.labelName();
  return (
    !declarationOf(term) ||
    (label !== 'AlgConstant' && SHAPES.has(label)) ||
    byRule(term, state) !== undefined
  );
}

function stepFor(term: Node, state: State): Writing {
  const { format } = state.dialect;
  const label = term.labelName();
  const step = byRule(term, state) ?? SHAPES.get(label)?.(term, format);
  if (step) return step;
  const isWellFormed = ruleIndex().own.get(label)?.write(term) !== undefined || label === 'EquationChain';
  if (isWellFormed || (!ruleIndex().byLabel.has(label) && !SHAPES.has(label)))
    throw unsupported(format, term);
  const found = term
    .children()
    .slice(0, 6)
    .map((child) => child.labelName());
  const reason = `${label} cannot have the subterms (${escapeControls(found.join(' '))})`;
  throw new MathBusError('invalid-term', reason, { term });
}

function withLooks(object: MathObject, term: Node, format: string): MathObject {
  const markup = markupFromTerm(term.findAttribute(`${format}.attributes`));
  const inner = format === 'openmath' ? term.findAttribute('openmath.inner') : undefined;
  if (!markup && !inner) return object;
  const marked = object.copy();
  marked.markup = markup;
  if (inner) restoreInnerMarkup(marked, inner);
  return marked;
}

function objectOf(root: Node, state: State): MathObject {
  const { dialect, options } = state;
  const open: Writing[] = [];
  // Parts are counted because a rule reads through nodes, such as Bindings, that many terms may share.
  let parts = 0;
  let allowance = limitOf(options, 'maxUnfoldedSize');
  let size: number | undefined;
  return fold<MathObject>(
    root,
    (term, children) => withLooks(open.pop()!.build(children), term, dialect.format),
    (term) => {
      const step = stepFor(term, state);
      if ((parts += step.parts.length) > allowance) {
        allowance += size === undefined ? (size = 4 * measure(root).nodes) : 0;
        checkLimit(options, 'maxUnfoldedSize', parts - size);
      }
      open.push(step);
      return step.parts;
    },
  );
}

export function fromTerm(root: Node, dialect: Dialect, options: WriteOptions | undefined): MathObject {
  const state: State = { dialect, options, is: guardTest(), own: new Set() };
  try {
    // Most terms need no definition, and are spared the search for one.
    return objectOf(root, state);
  } catch (error) {
    if (!(error instanceof MathBusError) || error.code !== 'unsupported') throw error;
    return objectOf(
      lowered(root, dialect.format, (term) => canWrite(term, state), state.own, options),
      state,
    );
  }
}
