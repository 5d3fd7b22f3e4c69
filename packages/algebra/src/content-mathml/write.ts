/** Terms to Content MathML 3, on one line. */
import { MathBusError, type Limits, type Node, type WriteOptions } from '@mathbus/core';
import { escapeXml, quote } from '@mathbus/core/adapter';
import { spellForeign } from '../dictionaries/foreign.js';
import { attribute, markupFromTerm, spellId, spellMarkup, spellWrapper } from '../dictionaries/markup.js';
import { spellBytes } from '../dictionaries/numerals.js';
import type { Markup, MathObject } from '../dictionaries/object.js';
import {
  externalReference,
  serialize,
  type Place,
  type SharingOptions,
  type Spelling,
} from '../dictionaries/serialize.js';
import { PRESENTATION, TEXT, trimmed } from './names.js';
import { nonStrictRules } from './non-strict.js';
import { isNumeral, spellNumber } from './numbers.js';
import { typeOf } from './qualifiers.js';
import { MATH_ATTRIBUTES, STRICT } from './read.js';
import { spellAnnotations } from './semantics.js';
import {
  addressOf,
  CLOSURES,
  CONSTANTS,
  CONTAINERS,
  NAMESPACE,
  OPERATORS_BY_ELEMENT,
  OPERATORS_BY_KEY,
  PIECE_SIZES,
  QUALIFIERS,
} from './symbols.js';

/** The options of `contentMathml.write`. */
export interface ContentMathmlOptions extends SharingOptions {
  /** Write Strict Content MathML, with a `csymbol` for every operator. Default: as the term was read, else false. */
  strictMathml?: boolean | undefined;
}

interface Context {
  readonly strict: boolean;
  readonly limits: Limits | undefined;
}

const reversed = (map: ReadonlyMap<string, string>): Map<string, string> =>
  new Map([...map].map(([a, b]) => [b, a]));
const CONSTANT_ELEMENTS = reversed(CONSTANTS);
const CONTAINER_ELEMENTS = reversed(CONTAINERS);
const CLOSURE_NAMES = reversed(CLOSURES);

function refusal(what: string): MathBusError {
  return new MathBusError('unsupported', `content-mathml cannot express ${what}`);
}

function token(name: string, markup: Markup | undefined, content: string): Spelling {
  return [`<${name}`, `${spellMarkup(markup)}>${content}</${name}>`];
}

function spellName(name: string): string {
  if (name !== trimmed(name)) throw refusal(`the name ${quote(name)}, which starts or ends with white space`);
  return escapeXml(name);
}

const LEAVES: Record<string, (term: Node, markup: Markup | undefined, context: Context) => Spelling> = {
  AlgVariable(term, markup, { strict, limits }) {
    const name = term.identifier(1);
    if (name === '') throw refusal('a variable with no name');
    const shown = strict ? undefined : term.findAttribute(PRESENTATION);
    const current = shown?.child(1).stringValue() === name;
    return token('ci', markup, current ? spellForeign(shown.child(2), NAMESPACE, limits) : spellName(name));
  },
  String: (term, markup) => token('cs', markup, escapeXml(term.stringValue())),
  Uint8Array: (term, markup) => token('cbytes', markup, spellBytes(term)),
  Reference: (term, markup) => [
    '<share',
    `${attribute('src', externalReference(term))}${spellMarkup(markup, ['href', 'src'])}/>`,
  ],
  ForeignObject() {
    throw refusal('a ForeignObject in an ErrorObject');
  },
};

/** The element for a symbol, applied to `count` operands or standing alone. */
function elementFor(key: string, count: number | undefined): string | undefined {
  const operator = OPERATORS_BY_KEY.get(key)?.[0];
  if (!operator) return count === undefined ? CONSTANT_ELEMENTS.get(key) : undefined;
  const fits =
    count === undefined
      ? OPERATORS_BY_ELEMENT.get(operator.element)![0] === operator
      : count >= operator.least && count <= operator.most;
  return fits ? operator.element : undefined;
}

function spellSymbol({ key, symbol, markup }: MathObject, useElement: boolean, count?: number): Spelling {
  const element = useElement ? elementFor(key, count) : undefined;
  if (element) return [`<${element}`, `${spellMarkup(markup, ['definitionURL'])}/>`];
  const { cd, url } = addressOf(symbol!);
  const address =
    (cd === undefined ? '' : attribute('cd', cd)) +
    (url === undefined ? '' : attribute('definitionURL', url));
  // Only an address can name a symbol whose text is something else.
  const named = url !== undefined && cd === undefined;
  const text = spellName((named ? markup?.get(TEXT) : undefined) ?? symbol!.name);
  const written =
    cd !== undefined && url === undefined ? ['cd', 'cdbase'] : ['cd', 'cdbase', 'definitionURL'];
  return ['<csymbol', `${spellMarkup(markup, written)}${address}>${text}</csymbol>`];
}

const places = (objects: readonly MathObject[]): Place[] => objects.map((object) => ({ object }));

/** A `bvar` for each variable. A `degree` among them goes in the one before it. */
function spellVariables(items: readonly MathObject[]): (string | Place)[] {
  const isDegree = (item: MathObject | undefined): boolean => item?.children[0]?.key === '#degree';
  return items.flatMap((object, i) => [
    ...(isDegree(object) ? [{ object }] : ['<bvar>', { object, role: 'variable' } satisfies Place]),
    isDegree(items[i + 1]) ? '' : '</bvar>',
  ]);
}

function spellOperands(operands: readonly MathObject[]): (string | Place)[] {
  return operands.flatMap((object) =>
    object.children[0]?.key === '#bvar' ? spellVariables(object.children.slice(1)) : { object },
  );
}

/** The tag of the element that holds the operands of this head, with what it must say in attributes. */
function containerFor(
  { kind, key }: MathObject,
  operands: readonly MathObject[],
): [tag: string, attributes?: string] | undefined {
  if (kind === 'element') {
    return QUALIFIERS.has(key.slice(1)) || key === '#lambda' || key === '#set' ? [key.slice(1)] : undefined;
  }
  if (CLOSURE_NAMES.has(key))
    return operands.length === 2 ? ['interval', ` closure="${CLOSURE_NAMES.get(key)}"`] : undefined;
  if (key === 'multiset1.multiset') return ['set', ' type="multiset"'];
  const tag = CONTAINER_ELEMENTS.get(key);
  if (tag === undefined || operands.length !== (PIECE_SIZES.get(tag) ?? operands.length)) return undefined;
  return tag !== 'piecewise' || operands.every(isPiece) ? [tag] : undefined;
}

function isPiece({ kind, children }: MathObject, i: number, all: readonly MathObject[]): boolean {
  const key = kind === 'apply' ? children[0]!.key : '';
  if (key === 'piece1.piece') return children.length === 3;
  return key === 'piece1.otherwise' && children.length === 2 && i === all.length - 1;
}

function spellApplication({ children, markup }: MathObject, { strict }: Context): Spelling {
  const head = children[0]!;
  const operands = children.slice(1);
  const container = strict ? undefined : containerFor(head, operands);
  if (container) {
    const [tag, own = ''] = container;
    const attributes = own + spellMarkup(markup, own || tag === 'set' ? ['closure', 'type'] : []);
    return [`<${tag}`, `${attributes}>`, ...spellOperands(operands), `</${tag}>`];
  }
  let first: string | Place = { object: head };
  if (head.kind === 'element') first = `<${head.key.slice(1).replace(/-(\w+)/, ' type="$1"')}/>`;
  // The element for a symbol depends on the number of operands.
  else if (head.kind === 'symbol')
    first = spellSymbol(head, !strict, operands.length).join(spellId(head.markup));
  return ['<apply', `${spellMarkup(markup)}>`, first, ...spellOperands(operands), '</apply>'];
}

function spell({ object, role }: Place, context: Context): Spelling {
  const { kind, children, markup, term } = object;
  const { strict, limits } = context;
  if (term) return LEAVES[term.labelName()]?.(term, markup, context) ?? spellNumber(term, markup, strict);
  if (kind === 'symbol') return spellSymbol(object, !strict && role !== 'key');
  if (kind === 'apply') return spellApplication(object, context);
  const attributes = `${spellMarkup(markup)}>`;
  const [first, ...rest] = children as [MathObject, ...MathObject[]];
  if (kind === 'error') {
    const values = rest.map((object): Place => ({ object, role: 'value' }));
    return ['<cerror', attributes, { object: first, role: 'key' }, ...values, '</cerror>'];
  }
  if (kind === 'bind') {
    const head: Place = { object: first, role: first.kind === 'symbol' ? 'key' : undefined };
    return [
      '<bind',
      attributes,
      head,
      ...spellVariables(rest.slice(0, -1)),
      ...places(rest.slice(-1)),
      '</bind>',
    ];
  }
  // The variable's own type attribute may say all that there is to say.
  const typed = rest.length === 2 && rest[0]!.key === 'sts.type' && rest[1]!.key === typeOf(first);
  if (role === 'variable' && typed && !strict) return spell({ object: first }, context);
  const subject: Place = { object: first, role: role === 'variable' ? role : undefined };
  return ['<semantics', attributes, subject, ...spellAnnotations(object, limits), '</semantics>'];
}

export function writeMathml(term: Node, options?: WriteOptions & ContentMathmlOptions): string {
  const strict = options?.strictMathml ?? term.findAttribute(STRICT) !== undefined;
  const context = { strict, limits: options };
  const body = serialize(
    term,
    {
      format: 'content-mathml',
      rules: strict ? undefined : nonStrictRules(),
      isNumeral: (number) => isNumeral(number, strict),
      spell: (place) => spell(place, context),
      reference: (id) => `<share${attribute('src', `#${id}`)}/>`,
    },
    options,
  );
  return `<math xmlns="${NAMESPACE}"${spellWrapper(markupFromTerm(term.findAttribute(MATH_ATTRIBUTES)))}>${body}</math>`;
}
