/** The walk that draws a term with a pen. */
import { fold, MathBusError, Node, type Limits, type WriteOptions } from '@mathbus/core';
import { declarationOf } from '@mathbus/core/vocabulary';
import type { Pen } from '../boxes/pen.js';
import { termPen } from '../boxes/terms.js';
import { number } from './arithmetic.js';
import { renderBoxes } from './draw-boxes.js';
import { byName, call, drawingOf, type Notation } from './forms.js';
import { Formula } from './formula.js';
import { functionName, word } from './names.js';
import { boxOf, type Draw, type Piece, type Rule } from './piece.js';
import { rules } from './table.js';

/** What `typeset` and every drawing writer accept. */
export interface TypesetOptions {
  /** Rows to add to the table or to replace in it, by label or by the name of an applied function. */
  notation?: Readonly<Record<string, Notation>> | undefined;
}

/** A label that the table lacks is a function of all its subterms, by the vocabulary's name if it has one. */
const unknown: Draw = (pen, parts, term) => {
  let next = 0;
  const items = Array.from(term.subterms(), (subterm) => {
    if (typeof subterm === 'object') return parts[next++]!;
    return typeof subterm === 'string' ? word(pen, subterm) : number(pen, String(subterm));
  });
  const label = term.labelName();
  if (declarationOf(label)) return byName(pen, label, items);
  return items.length > 0 ? call(pen, functionName(pen, label), items) : word(pen, label);
};

function withNotation(notation: Readonly<Record<string, Notation>>): ReadonlyMap<string, Rule> {
  const own = new Map(Object.entries(notation).map(([key, row]) => [key, { draw: drawingOf(key, row) }]));
  const application = rules.get('Application')!;
  const draw: Draw = (pen, parts, term, formula) => {
    const head = term.child(1);
    const rule = head.labelName() === 'AlgVariable' && own.get(head.identifier(1));
    return rule ? rule.draw(pen, parts.slice(1), term, formula) : application.draw(pen, parts, term, formula);
  };
  return new Map([...rules, ['Application', { ...application, draw }], ...own]);
}

function walk<Box extends object>(term: Node, pen: Pen<Box>, table: typeof rules, limits?: Limits): Box {
  const formula = new Formula(term);
  const whole = fold<Piece>(
    term,
    (node, parts) => {
      const piece = (table.get(node.labelName())?.draw ?? unknown)(pen, parts, node, formula);
      for (const part of parts) piece.holdsCollection ||= part.holdsCollection;
      return piece;
    },
    (node) => table.get(node.labelName())?.operands?.(node, limits) ?? node.children(),
  );
  return boxOf(pen, whole) as Box;
}

function checkTerm(term: unknown): void {
  if (!(term instanceof Node)) throw new MathBusError('invalid-term', 'only a Node can be drawn');
}

/** The boxes that show a term as a mathematician would write it. Boxes in the term stay as they are. */
export function typeset(term: Node, options?: TypesetOptions & Limits): Node {
  checkTerm(term);
  return walk(term, termPen, options?.notation ? withNotation(options.notation) : rules, options);
}

/** What the writers share: draws any term with `pen`, and gives the box to `finish`. */
export function render<Box extends object>(
  term: Node,
  options: (TypesetOptions & WriteOptions) | undefined,
  pen: Pen<Box>,
  finish: (box: Box) => string,
): string {
  checkTerm(term);
  const source = options?.notation ? typeset(term, options) : term;
  return renderBoxes(source, options, pen, finish, () => walk(source, pen, rules, options));
}
