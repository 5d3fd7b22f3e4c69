/** Presentation MathML, Core or version 3, to boxes. */
import type { MathBusError, Node } from '@mathbus/core';
import {
  descend,
  positionAt,
  quote,
  syntaxError,
  type Descent,
  type XmlElement,
} from '@mathbus/core/adapter';
import { ENCLOSURES, STYLES, type Enclosure, type Font } from '../boxes/pen.js';
import { rowOf, type Drop } from '../boxes/reading.js';
import { accentMark } from '../boxes/symbols.js';
import { termPen as pen } from '../boxes/terms.js';
import { attribute, colourOf, elementsOf, fontOf, lengthOf, property, textOf } from './attributes.js';
import { layoutOf } from './read-table.js';
import {
  classOfBase,
  delimiterOf,
  identifier,
  isApplication,
  number,
  operator,
  prose,
  rowFrom,
  spellingOf,
} from './tokens.js';

export const MATHML = 'http://www.w3.org/1998/Math/MathML';

/** An element being read, with what it inherits. */
interface Visit {
  readonly element: XmlElement;
  readonly children: readonly XmlElement[];
  readonly font: Font | undefined;
  /** Whether the sign of function application follows it. */
  readonly isApplied: boolean;
  fault(reason: string, code?: string): MathBusError;
}

/** Makes the box of an element from those of its children. */
type Handler = (visit: Visit, boxes: Node[]) => Node;

const row: Handler = ({ children }, boxes) => rowFrom(children, boxes);

function exactly(count: number, handler: Handler): Handler {
  return (visit, boxes) => {
    if (boxes.length === count) return handler(visit, boxes);
    throw visit.fault(`<${visit.element.name}> takes ${count} elements, not ${boxes.length}`);
  };
}

const scripts = (below: number, above: number): Handler =>
  exactly(Math.max(below, above) + 1, ({ children, isApplied }, boxes) =>
    pen.noad(classOfBase(children[0]!, isApplied), boxes[0]!, boxes[below], boxes[above]),
  );

/** The base with a script as its accent, if the script is one. */
function accented(
  parent: XmlElement,
  base: Node,
  script: XmlElement | undefined,
  side: 'over' | 'under',
): Node | undefined {
  if (script?.name !== 'mo') return undefined;
  const text = textOf(script);
  const declared =
    attribute(parent, side === 'over' ? 'accent' : 'accentunder') ?? attribute(script, 'accent');
  const mark = accentMark(text);
  const stretchy = attribute(script, 'stretchy');
  if (!text || (declared !== 'true' && !mark && stretchy !== 'true')) return undefined;
  const isWide = stretchy
    ? stretchy === 'true'
    : base.labelName() !== 'Glyphs' || /[⏞⏟⎴⎵⏠⏡⏜⏝]/.test(mark ?? '');
  return pen.accent(isWide ? `wide-${side}` : side, base, mark ?? text);
}

const limits = (below: number, above: number): Handler =>
  exactly(Math.max(below, above) + 1, ({ element, children, isApplied }, boxes) => {
    const isName = children[0]!.name === 'mi' && classOfBase(children[0]!, isApplied) === 'op';
    const nucleus = isName ? pen.noad('op', boxes[0]!) : boxes[0]!;
    const under = accented(element, nucleus, children[below], 'under');
    const over = accented(element, under ?? nucleus, children[above], 'over');
    const rest = [under ? undefined : boxes[below], over ? undefined : boxes[above]];
    const base = over ?? under ?? nucleus;
    return rest[0] || rest[1] ? pen.limits(base, rest[0], rest[1]) : base;
  });

const multiscripts: Handler = ({ children, fault }, boxes) => {
  const split = children.findIndex((child) => child.name === 'mprescripts');
  const end = split < 0 ? boxes.length : split;
  if (end % 2 === 0 || (split >= 0 && (boxes.length - split) % 2 === 0)) {
    throw fault('<mmultiscripts> takes a base, then pairs of scripts');
  }
  const script = (i: number): Node | undefined => (children[i]!.name === 'none' ? undefined : boxes[i]);
  const items: Node[] = [];
  for (let i = end + 1; i < boxes.length; i += 2)
    items.push(pen.noad('ord', pen.row([]), script(i), script(i + 1)));
  if (end === 1) items.push(boxes[0]!);
  for (let i = 1; i < end; i += 2)
    items.push(pen.noad('ord', i === 1 ? boxes[0]! : pen.row([]), script(i), script(i + 1)));
  return rowOf(items);
};

const fenced: Handler = ({ element }, boxes) => {
  const separators = [...(element.attributes.separators ?? ',').replace(/\s/g, '')];
  const items = boxes.flatMap((box, i) => {
    const separator = i > 0 && separators[Math.min(i, separators.length) - 1];
    return separator ? [pen.glyphs('math', separator), box] : [box];
  });
  const [open, close] = [attribute(element, 'open') ?? '(', attribute(element, 'close') ?? ')'];
  const plain = (text: string): Node[] =>
    text && !delimiterOf(text) ? [pen.glyphs('math', spellingOf(text))] : [];
  return pen.fence(delimiterOf(open), rowOf([...plain(open), ...items, ...plain(close)]), delimiterOf(close));
};

const RULE_THICKNESS = 0.04;

const fraction = exactly(2, ({ element }, [above, below]) => {
  if (attribute(element, 'bevelled') === 'true') {
    const part = (box: Node): Node => (box.labelName() === 'HList' ? pen.fence('(', box, ')') : box);
    return pen.row([part(above!), pen.glyphs('math', '/'), part(below!)]);
  }
  const thickness = lengthOf(attribute(element, 'linethickness'), RULE_THICKNESS);
  return pen.fraction(above!, below!, thickness === undefined ? undefined : Math.max(0, thickness));
});

const space: Handler = ({ element }) => {
  const [width = 0, height = 0, depth = 0] = ['width', 'height', 'depth'].map((name) =>
    lengthOf(attribute(element, name)),
  );
  const isFilled = attribute(element, 'mathbackground') ?? property(element, 'background');
  return isFilled && width > 0
    ? pen.rule(width, height, depth)
    : pen.glue(lengthOf(property(element, 'margin-left')) ?? width);
};

const padded: Handler = (visit, boxes) => {
  const [width, height, depth, raise] = ['width', 'height', 'depth', 'voffset'].map((name) =>
    lengthOf(attribute(visit.element, name)),
  );
  let box = row(visit, boxes);
  if (raise && !attribute(visit.element, 'mathbackground')) box = pen.shift(raise, box);
  if (height === 0 || depth === 0)
    box = pen.phantom(depth !== 0 ? 'smash-top' : height === 0 ? 'smash' : 'smash-bottom', box);
  if (width !== 0) return box;
  const offset = attribute(visit.element, 'lspace') ?? '';
  return pen.phantom(offset.startsWith('-1') ? 'llap' : offset.startsWith('-') ? 'clap' : 'rlap', box);
};

const OTHER_NOTATIONS = new Map<string, (body: Node) => Node>([
  ['radical', (body) => pen.radical(body)],
  ['longdiv', (body) => pen.enclose('top', pen.fence(')', body, ''), {})],
  ['madruwb', (body) => pen.enclose('right', pen.enclose('bottom', body, {}), {})],
  ['phasorangle', (body) => pen.row([pen.glyphs('math', '∠'), pen.enclose('bottom', body, {})])],
  ['updiagonalarrow', (body) => pen.enclose('updiagonalstrike', body, {})],
]);

const enclosureOf = (name: string | undefined): Enclosure | undefined =>
  ENCLOSURES.find((known) => known === name);

const enclose: Handler = (visit, boxes) =>
  (attribute(visit.element, 'notation') ?? 'longdiv')
    .split(/\s+/)
    .reduce(
      (body, name) =>
        enclosureOf(name)
          ? pen.enclose(enclosureOf(name)!, body, {})
          : (OTHER_NOTATIONS.get(name)?.(body) ?? body),
      row(visit, boxes),
    );

const isTableRow = ({ name }: XmlElement): boolean => name === 'mtr' || name === 'mlabeledtr';

/** A row's cells, with its label last. Anything else in a table counts as a row of one cell. */
function cellsOf(line: XmlElement): XmlElement[] {
  const cells = isTableRow(line) ? elementsOf(line) : [line];
  return line.name === 'mlabeledtr' ? [...cells.slice(1), ...cells.slice(0, 1)] : cells;
}

const table: Handler = ({ element }, boxes) => {
  const rows = elementsOf(element).map(cellsOf);
  let next = 0;
  return pen.table(
    layoutOf(element, rows),
    rows.map((cells) => cells.map(() => boxes[next++]!)),
  );
};

const nothing: Handler = () => pen.row([]);

const TOKENS = new Map<string, Handler>(
  Object.entries({
    mi: ({ element, font, isApplied }: Visit) =>
      isApplied && textOf(element).length > 1
        ? pen.noad('op', identifier(element, font))
        : identifier(element, font),
    mn: ({ element, font }: Visit) => number(element, font),
    mo: ({ element }: Visit) => operator(element),
    mtext: ({ element, font }: Visit) => prose(element, font),
    ms: ({ element, font }: Visit) =>
      pen.text(
        font ?? 'normal',
        (attribute(element, 'lquote') ?? '"') + textOf(element) + (attribute(element, 'rquote') ?? '"'),
      ),
  }),
);

const HANDLERS = new Map<string, Handler>(
  Object.entries<Handler>({
    ...Object.fromEntries(
      ['math', 'mrow', 'mstyle', 'mtd', 'semantics', 'maction', 'annotation-xml', 'a'].map((name) => [
        name,
        row,
      ]),
    ),
    ...Object.fromEntries(
      ['none', 'mprescripts', 'maligngroup', 'malignmark', 'mglyph'].map((name) => [name, nothing]),
    ),
    merror: (visit, boxes) => pen.enclose('box', row(visit, boxes), { border: 'red' }),
    mphantom: (visit, boxes) => pen.phantom('phantom', row(visit, boxes)),
    msqrt: (visit, boxes) => pen.radical(row(visit, boxes)),
    mroot: exactly(2, (_, [body, degree]) => pen.radical(body!, degree)),
    msub: scripts(1, -1),
    msup: scripts(-1, 1),
    msubsup: scripts(1, 2),
    munder: limits(1, -1),
    mover: limits(-1, 1),
    munderover: limits(1, 2),
    mmultiscripts: multiscripts,
    mfrac: fraction,
    mfenced: fenced,
    mspace: space,
    mpadded: padded,
    menclose: enclose,
    mtable: table,
  }),
);

/** The children that are drawn. */
function shownIn(element: XmlElement): XmlElement[] {
  const children = elementsOf(element);
  if (element.name === 'mtable') return children.flatMap(cellsOf);
  if (element.name === 'maction')
    return [children[Number(attribute(element, 'selection')) - 1] ?? children[0] ?? []].flat();
  if (element.name !== 'semantics') return children;
  const looks = children.find((child) => /presentation/i.test(attribute(child, 'encoding') ?? ''));
  return looks && !HANDLERS.has(children[0]!.name) && !TOKENS.has(children[0]!.name)
    ? [looks]
    : children.slice(0, 1);
}

/** What any element may have: a colour, a background, a size and a style. */
function decorated(element: XmlElement, plain: Node): Node {
  let box = plain;
  const notation = enclosureOf(attribute(element, 'data-notation'));
  const background = element.name === 'mspace' ? undefined : colourOf(attribute(element, 'mathbackground'));
  if (notation || background) {
    box = pen.enclose(notation ?? 'none', box, {
      background,
      border: colourOf(property(element, 'border-color')),
    });
  }
  const colour = colourOf(
    attribute(element, 'mathcolor') ?? attribute(element, 'color') ?? property(element, 'color'),
  );
  if (colour) box = pen.colour(colour, box);
  const scale = lengthOf(attribute(element, 'mathsize'));
  if (scale && scale > 0 && scale !== 1) box = pen.size(scale, box);
  if (element.name !== 'mstyle') return box;
  const [level, display] = [Number(attribute(element, 'scriptlevel')), attribute(element, 'displaystyle')];
  if (level >= 1) return pen.style(STYLES[level >= 2 ? 3 : 2], box);
  return display ? pen.style(display === 'true' ? 'display' : 'text', box) : box;
}

const isForeign = ({ namespace }: XmlElement): boolean => namespace !== '' && namespace !== MATHML;

export function readMath(math: XmlElement, source: string, drop: Drop): Node {
  function* read(
    element: XmlElement,
    inherited: Font | undefined,
    isApplied: boolean,
    inToken: boolean,
  ): Descent<Node> {
    const { name, offset } = element;
    const position = () => positionAt(source, offset);
    const fault = (reason: string, code?: string): MathBusError => syntaxError(source, offset, reason, code);
    const handler = TOKENS.get(name) ?? HANDLERS.get(name);
    if (
      handler ? isForeign(element) && element.namespace !== math.namespace : inToken || isForeign(element)
    ) {
      drop('HTML or other foreign markup', position);
      return pen.row([]);
    }
    if (!handler) {
      const advice = /^(?:apply|bind|ci|cn|csymbol|lambda|piecewise)$/.test(name)
        ? '; read it as content-mathml'
        : '';
      throw fault(
        `the element ${quote(name)} is not one that Presentation MathML draws${advice}`,
        'unsupported',
      );
    }
    if (name === 'mglyph') drop('an image', position);
    if (Object.keys(element.attributes).some((key) => /(?:^|:)href$/.test(key))) drop('a link', position);
    const isToken = TOKENS.has(name);
    if (!isToken && textOf(element) !== '')
      throw fault(`text in <${name}> must be inside a token such as <mi> or <mtext>`);
    const font = fontOf(element) ?? inherited;
    const children = shownIn(element);
    const boxes: Node[] = [];
    for (let i = 0; i < children.length; i++) {
      boxes.push(yield read(children[i]!, font, isApplication(children[i + 1]), isToken));
    }
    const visit = { element, children, font, isApplied, fault };
    if (!isToken || boxes.length === 0) return decorated(element, handler(visit, boxes));
    // KaTeX puts whole formulas inside tokens, to give them a class.
    const inside = textOf(element) ? pen.row([handler(visit, boxes), ...boxes]) : rowOf(boxes);
    return decorated(
      element,
      name === 'mo' ? pen.noad(attribute(element, 'lspace') ? 'bin' : 'rel', inside) : inside,
    );
  }
  return descend(read(math, undefined, false, false));
}
