/** Content MathML to terms, by way of strict objects. */
import { MathBusError, Node, type Limits, type ReadOptions } from '@mathbus/core';
import { quote, type XmlElement } from '@mathbus/core/adapter';
import {
  childElements,
  Document,
  malformed,
  referenceTo,
  requiredAttribute,
  tagOf,
  textOf,
  type Grammar,
} from '../dictionaries/document.js';
import { foreignObject } from '../dictionaries/foreign.js';
import { markupOf, markupToTerm } from '../dictionaries/markup.js';
import { parseBytes } from '../dictionaries/numerals.js';
import { apply, isVariable, leaf, MathObject, subjectOf, symbol } from '../dictionaries/object.js';
import { toTerm } from '../dictionaries/to-term.js';
import { nameIn, PRESENTATION, TEXT } from './names.js';
import { readNumber } from './numbers.js';
import {
  applyHead,
  applyOperator,
  comprehension,
  isOperator,
  operatorValue,
  readLambda,
} from './operators.js';
import { Operands } from './qualifiers.js';
import { formulasInSemantics, isPresentation, readSemantics } from './semantics.js';
import {
  CLOSURES,
  CONSTANTS,
  CONTAINERS,
  NAMESPACE,
  OPERATORS_BY_KEY,
  PIECE_SIZES,
  QUALIFIERS,
  symbolAt,
} from './symbols.js';

/** Holds the attributes of `math`, on the root of its first term. */
export const MATH_ATTRIBUTES = 'content-mathml.math';

/** True on the root of a term that was read from strict markup. */
export const STRICT = 'content-mathml.strict';

type Handler = (element: XmlElement, children: MathObject[], limits: Limits | undefined) => MathObject;

/** An element may stand for the same object as its child, whose own markup then stays. */
function marked(object: MathObject, element: XmlElement, meant?: readonly string[]): MathObject {
  object.markup ??= markupOf(element, meant);
  return object;
}

function readSymbol(element: XmlElement, text: string): MathObject {
  const { definitionURL, cd, cdbase } = element.attributes;
  const url = definitionURL?.trim() ?? (cdbase && cd ? `${cdbase}/${cd}#${text}` : undefined);
  const object = marked(symbolAt(url, cd?.trim(), text), element, ['cd', 'cdbase', 'definitionURL']);
  if (object.symbol!.name !== text) object.markup = new Map(object.markup).set(TEXT, text);
  // Beside an official dictionary, the address only says where to read about it.
  if (url && cd && object.key && !url.endsWith(`/${cd}#${text}`))
    object.markup = new Map(object.markup).set('definitionURL', url);
  return object;
}

const TOKENS: Record<string, Handler> = {
  ci(element) {
    const name = nameIn(element);
    if (name === '') throw malformed('<ci> needs a name');
    const variable = Node.of('AlgVariable', name);
    if (element.children.some((child) => typeof child !== 'string')) {
      variable.setAttribute(
        PRESENTATION,
        Node.of('Tuple', Node.string(name), foreignObject(undefined, element.children)),
      );
    }
    return marked(leaf(variable), element);
  },
  cn: (element, _, limits) => readNumber(element, limits),
  csymbol: (element) => readSymbol(element, nameIn(element)),
  cs: (element) => marked(leaf(Node.string(textOf(element))), element),
  cbytes: (element) => marked(leaf(parseBytes(textOf(element))), element),
  share: (element) =>
    marked(referenceTo(element.attributes['href'] ?? requiredAttribute(element, 'src')), element, [
      'href',
      'src',
    ]),
};

function readApplication(element: XmlElement, [head, ...rest]: MathObject[]): MathObject {
  if (!head) throw malformed(`${tagOf(element)} needs something to apply`);
  const first = element.children.find((child) => typeof child !== 'string')!;
  const { name } = first;
  const known = isOperator(name) && first.attributes['definitionURL'] === undefined;
  const operands = new Operands(
    tagOf(known ? first : element),
    rest,
    known && /^(int|sum|product)$/.test(name),
  );
  let object: MathObject;
  if (known) object = applyOperator(name, head, operands);
  else if (element.name !== 'bind') object = applyHead(head, operands);
  else if (/^quant1\./.test(head.key) && operands.hasDomain)
    object = applyOperator(head.symbol!.name, head, operands);
  else if (operands.hasDomain)
    object = head.key === 'fns1.lambda' ? readLambda(operands) : applyHead(head, operands);
  else object = new MathObject('bind', [head, ...operands.takeVariables(), operands.only()]);
  return marked(operands.finish(object), element);
}

function readContainer(element: XmlElement, children: MathObject[]): MathObject {
  const { name } = element;
  const operands = new Operands(tagOf(element), children);
  const multiset = name === 'set' && element.attributes['type'] === 'multiset';
  const key = multiset ? 'multiset1.multiset' : CONTAINERS.get(name)!;
  const size = PIECE_SIZES.get(name);
  let object: MathObject;
  if (size !== undefined) object = apply(key, operands.exactly(size));
  else if (!operands.has('bvar') && !operands.hasDomain) object = apply(key, operands.arguments);
  else if (key === 'set1.set') object = comprehension('set1', operands);
  else {
    const list = comprehension('list1', operands, 'interval1.integer_interval');
    object = name === 'list' ? list : apply('fns2.apply_to_list', [symbol(key), list]);
  }
  return marked(operands.finish(object), element, multiset ? ['type'] : []);
}

function readPiecewise(element: XmlElement, children: MathObject[]): MathObject {
  const elements = childElements(element);
  const named = (name: string): MathObject[] => children.filter((_, i) => elements[i]!.name === name);
  const [pieces, otherwise] = [named('piece'), named('otherwise')];
  if (otherwise.length > 1 || pieces.length + otherwise.length < children.length) {
    throw malformed('<piecewise> holds <piece> elements and at most one <otherwise>');
  }
  return readContainer(element, pieces.concat(otherwise));
}

function readQualifier(element: XmlElement, children: MathObject[]): MathObject {
  const operands = new Operands(tagOf(element), children);
  const content = [operands.only()];
  if (element.name === 'bvar') {
    if (!isVariable(subjectOf(content[0]!))) throw malformed('<bvar> holds a <ci>');
    if (operands.has('degree')) content.push(operands.take('degree')!);
  }
  return operands.finish(new MathObject('element', content, `#${element.name}`));
}

function withOperands(
  element: XmlElement,
  children: MathObject[],
  read: (operands: Operands) => MathObject,
): MathObject {
  const operands = new Operands(tagOf(element), children);
  return marked(operands.finish(read(operands)), element, ['closure']);
}

const COMPOUNDS: Record<string, Handler> = {
  ...Object.fromEntries([...CONTAINERS.keys()].map((name) => [name, readContainer])),
  ...Object.fromEntries([...QUALIFIERS].map((name) => [name, readQualifier])),
  apply: readApplication,
  reln: readApplication,
  bind: readApplication,
  piecewise: readPiecewise,
  lambda: (element, children) => withOperands(element, children, readLambda),
  fn: (element, children) => withOperands(element, children, (operands) => operands.only()),
  interval(element, children) {
    const closure = element.attributes['closure']?.trim() ?? 'closed';
    if (!CLOSURES.has(closure)) throw malformed(`${quote(closure)} is not a closure of <interval>`);
    // MathML 2 lets a condition stand for the two ends.
    return withOperands(element, children, (operands) =>
      operands.hasDomain
        ? comprehension('set1', operands)
        : apply(CLOSURES.get(closure)!, operands.exactly(2)),
    );
  },
  semantics: (element, children) => marked(readSemantics(element, children), element),
  cerror(element, children) {
    if (children[0]?.kind !== 'symbol') throw malformed('<cerror> must start with <csymbol>');
    return marked(new MathObject('error', children), element);
  },
};

const HANDLERS = new Map(Object.entries({ ...TOKENS, ...COMPOUNDS }));

/** An operator or a constant. A `definitionURL` gives it another meaning. */
function readEmpty(element: XmlElement): MathObject {
  const { name } = element;
  if (element.attributes['definitionURL'] !== undefined) return readSymbol(element, name);
  return marked(CONSTANTS.has(name) ? symbol(CONSTANTS.get(name)!) : operatorValue(name), element);
}

const isContent = ({ name }: XmlElement): boolean =>
  HANDLERS.has(name) || CONSTANTS.has(name) || isOperator(name);

/** Markup that is pasted into another document often loses its namespace, or takes that document's. */
function isOurs({ namespace, prefix }: XmlElement): boolean {
  return namespace === NAMESPACE || namespace === '' || prefix === '';
}

function refusal(element: XmlElement): MathBusError {
  const tag = tagOf(element);
  if (element.name === 'declare')
    return new MathBusError('unsupported', `${tag}, which MathML 3 deprecates, is not read`);
  if (isPresentation(element))
    return malformed(`${tag} is Presentation MathML, which says how a formula looks, not what it means`);
  return malformed(
    `${tag}${isOurs(element) ? '' : ` of ${quote(element.namespace)}`} is not a formula in Content MathML`,
  );
}

const STRICT_ELEMENTS = new Set([...Object.keys(TOKENS), 'apply', 'bind', 'bvar', 'semantics', 'cerror']);
const WITH_ELEMENTS = new Set([
  ...OPERATORS_BY_KEY.keys(),
  ...CONSTANTS.values(),
  ...CONTAINERS.values(),
  'fns1.lambda',
]);

class MathmlGrammar implements Grammar {
  #nonStrict = false;
  #avoidsElements = false;

  constructor(private readonly limits: Limits | undefined) {}

  /** Whether the markup so far is strict where it need not have been. */
  get strict(): boolean {
    return this.#avoidsElements && !this.#nonStrict;
  }

  children(element: XmlElement): readonly XmlElement[] {
    const { name } = element;
    if (!isContent(element) || !isOurs(element)) throw refusal(element);
    this.#nonStrict ||= !STRICT_ELEMENTS.has(name);
    if (Object.hasOwn(TOKENS, name)) return [];
    const children = name === 'semantics' ? formulasInSemantics(element) : childElements(element);
    if (children.length > 0 && !HANDLERS.has(name))
      throw malformed(`${tagOf(element)} must be empty; put it first in an <apply>`);
    return children;
  }

  build(element: XmlElement, children: MathObject[]): MathObject {
    const object = (HANDLERS.get(element.name) ?? readEmpty)(element, children, this.limits);
    this.#avoidsElements ||= element.name === 'csymbol' && WITH_ELEMENTS.has(object.key);
    return object;
  }
}

export function* readMathml(input: string | Uint8Array, options?: ReadOptions): Generator<Node> {
  const document = new Document(input, options);
  const pick = (element: XmlElement, depth: number): boolean =>
    isOurs(element) &&
    (element.name === 'math' || (depth === 0 && (isContent(element) || isPresentation(element))));
  for (const element of document.elements(pick)) {
    const bare = element.name !== 'math';
    const grammar = new MathmlGrammar(options);
    let markup = bare ? undefined : markupOf(element);
    // CellML puts a component's equations in one math element.
    for (const object of document.parse(bare ? { ...element, children: [element] } : element, grammar)) {
      const term = toTerm(object, document, 'content-mathml');
      if (markup) term.setAttribute(MATH_ATTRIBUTES, markupToTerm(markup));
      markup = undefined;
      yield grammar.strict ? term.setAttribute(STRICT, Node.of('True')) : term;
    }
  }
}
