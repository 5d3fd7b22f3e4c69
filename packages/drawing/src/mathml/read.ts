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
import { MIN_SCALE, STYLES, type Font } from '../boxes/pen.js';
import { rowOf, type Drop } from '../boxes/reading.js';
import { termPen as pen } from '../boxes/terms.js';
import { attribute, colourOf, elementsOf, fontOf, lengthOf, property, textOf } from './attributes.js';
import { cellsOf, enclosureOf, HANDLERS, TOKENS } from './elements.js';
import { isApplication } from './tokens.js';

export const MATHML = 'http://www.w3.org/1998/Math/MathML';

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
  if (scale && scale >= MIN_SCALE && scale !== 1) box = pen.size(scale, box);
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
