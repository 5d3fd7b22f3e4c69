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

/** How deep plain recursion goes, and how many nodes it draws, before `fold` takes over. */
interface Reach {
  readonly depth: number;
  readonly nodes: number;
}

/** Recursion is quicker than `fold`, but draws a shared subterm at each of its places, and gives an error no path. */
const BY_RECURSION: Reach = { depth: 100, nodes: 1_000_000 };
const BY_FOLD: Reach = { depth: 0, nodes: 0 };

function walk<Box extends object>(
  term: Node,
  pen: Pen<Box>,
  table: typeof rules,
  reach: Reach,
  limits?: Limits,
): Box {
  const formula = new Formula(term);
  const ruleOf = (node: Node): Rule | undefined => table.get(node.labelName());
  const operandsOf = (node: Node, rule = ruleOf(node)): readonly Node[] =>
    rule?.operands?.(node, limits) ?? node.children();
  const draw = (node: Node, parts: Piece[], rule = ruleOf(node)): Piece => {
    const piece = (rule?.draw ?? unknown)(pen, parts, node, formula);
    for (const part of parts) piece.holdsCollection ||= part.holdsCollection;
    return piece;
  };
  let room = reach.nodes;
  const pieceOf = (node: Node, depth: number): Piece => {
    if (depth === reach.depth || --room < 0) return fold<Piece>(node, draw, operandsOf);
    const rule = ruleOf(node);
    const below = operandsOf(node, rule);
    const parts = new Array<Piece>(below.length);
    for (let i = 0; i < parts.length; i++) parts[i] = pieceOf(below[i]!, depth + 1);
    return draw(node, parts, rule);
  };
  return boxOf(pen, pieceOf(term, 0)) as Box;
}

function checkTerm(term: unknown): void {
  if (!(term instanceof Node)) throw new MathBusError('invalid-term', 'only a Node can be drawn');
}

/** The boxes that show a term as a mathematician would write it. Boxes in the term stay as they are. */
export function typeset(term: Node, options?: TypesetOptions & Limits): Node {
  checkTerm(term);
  return walk(term, termPen, options?.notation ? withNotation(options.notation) : rules, BY_FOLD, options);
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
  return renderBoxes(source, options, pen, finish, () => {
    try {
      return walk(source, pen, rules, BY_RECURSION, options);
    } catch (error) {
      if (!(error instanceof MathBusError)) throw error;
      return walk(source, pen, rules, BY_FOLD, options);
    }
  });
}
