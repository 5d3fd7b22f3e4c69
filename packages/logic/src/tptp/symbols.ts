/** The spellings of TPTP: its defined functions and sorts, and the rules for names. */
import { Node } from '@mathbus/core';
import { operands } from '@mathbus/core/adapter';
import type { Spelled } from '../problem/dialect.js';
import { RATIONAL, type Sort } from '../problem/sorts.js';

/** The attribute for the language of a formula, unless that is `fof`. */
export const LANGUAGE = 'tptp.language';

/** The attribute for a defined function that the writer would otherwise express with others. */
export const SPELLING = 'tptp.spelling';

export interface Defined {
  readonly label: string;
  readonly arity: number;
  /** The lowered operator that it is. If there is none, a term needs the attribute to be written with it. */
  readonly op?: string;
  readonly sort?: Sort;
}

export const DEFINED: ReadonlyMap<string, Defined> = new Map<string, Defined>([
  ['$true', { label: 'True', arity: 0, op: 'true' }],
  ['$false', { label: 'False', arity: 0, op: 'false' }],
  ['$less', { label: 'EquationLess', arity: 2, op: '<' }],
  ['$lesseq', { label: 'EquationLessEqual', arity: 2, op: '<=' }],
  ['$greater', { label: 'EquationGreat', arity: 2, op: '>' }],
  ['$greatereq', { label: 'EquationGreatEqual', arity: 2, op: '>=' }],
  ['$sum', { label: 'Plus', arity: 2, op: '+' }],
  ['$product', { label: 'Times', arity: 2, op: '*' }],
  ['$difference', { label: 'Difference', arity: 2, op: '-' }],
  ['$uminus', { label: 'Minus', arity: 1, op: 'negation' }],
  ['$quotient', { label: 'Divide', arity: 2, op: '/' }],
  ['$quotient_e', { label: 'EuclideanQuotient', arity: 2 }],
  ['$remainder_e', { label: 'EuclideanModulo', arity: 2 }],
  ['$quotient_t', { label: 'Quotient', arity: 2 }],
  ['$remainder_t', { label: 'Remainder', arity: 2 }],
  ['$quotient_f', { label: 'Floor', arity: 2 }],
  ['$remainder_f', { label: 'Modulo', arity: 2 }],
  ['$floor', { label: 'Floor', arity: 1 }],
  ['$ceiling', { label: 'Ceiling', arity: 1 }],
  ['$truncate', { label: 'Truncate', arity: 1 }],
  ['$abs', { label: 'Absolute', arity: 1 }],
  ['$to_int', { label: 'Floor', arity: 1, sort: 'Int' }],
  ['$is_int', { label: 'Member', arity: 1, sort: 'Bool' }],
  ['$ite', { label: 'Piecewise', arity: 3 }],
  ['$distinct', { label: 'Distinct', arity: Infinity, sort: 'Bool' }],
]);

/** The function for each lowered operator of arithmetic. */
export const FUNCTIONS: ReadonlyMap<string, string> = new Map([
  ...Array.from(DEFINED).flatMap(([word, { op }]) => (op ? [[op, word] as const] : [])),
  ['div', '$quotient_e'],
  ['mod', '$remainder_e'],
  ['to_int', '$to_int'],
  ['to_real', '$to_real'],
  ['to_rat', '$to_rat'],
  ['is_int', '$is_int'],
]);

export const SORTS: readonly (readonly [word: string, sort: string])[] = [
  ['$o', 'Bool'],
  ['$int', 'Int'],
  ['$real', 'Real'],
];

/** The term for a defined function of the right number of arguments. */
export function definedTerm(word: string, { label, op }: Defined, values: readonly Node[]): Node {
  let parts = values;
  if (word === '$quotient_f') parts = [Node.of('Divide', values)];
  else if (word === '$is_int') parts = [values[0]!, Node.of('AlgConstant', 'Integers')];
  else if (word === '$ite') parts = [values[1]!, values[0]!, values[2]!];
  return op ? Node.of(label, parts) : Node.of(label, parts).setAttribute(SPELLING, Node.string(word));
}

/** The inverse of `definedTerm`, for a term that has the attribute and still has the shape. */
export function spelled(term: Node): Spelled | undefined {
  const spelling = term.findAttribute(SPELLING);
  if (spelling?.labelName() !== 'String') return undefined;
  const word = spelling.stringValue();
  if (word === RATIONAL && term.labelName() === 'Rational')
    return { head: term, operands: [], sort: RATIONAL };
  const defined = DEFINED.get(word);
  if (defined?.label !== term.labelName()) return undefined;
  let values = operands(term, 1, Infinity);
  if (word === '$quotient_f') values = values[0]!.labelName() === 'Divide' ? values[0]!.children() : [];
  else if (word === '$is_int')
    values = values[1]?.equals(Node.of('AlgConstant', 'Integers')) ? [values[0]!] : [];
  else if (word === '$ite' && values.length === 3) values = [values[1]!, values[0]!, values[2]!];
  if (defined.arity !== Infinity && values.length !== defined.arity) return undefined;
  return {
    head: Node.of('TheorySymbol', word),
    operands: values,
    ...(defined.sort && { sort: defined.sort }),
  };
}

export const isVariableName = (name: string): boolean => /^[A-Z]\w*$/.test(name);
export const isDefinedWord = (name: string): boolean => /^\$\$?[a-z]\w*$/.test(name);

/** Text between quotes. TPTP has only printable ASCII, so any other character is spelled like `\u03b1`. */
export function inQuotes(text: string, mark: "'" | '"'): string {
  const code = (found: string): string => `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const ascii = text.replace(/[^ -~]|\\(?=u[\da-f]{4})/g, code);
  return mark + ascii.replaceAll('\\', '\\\\').replaceAll(mark, `\\${mark}`) + mark;
}

/** The inverse of `inQuotes`, given what stands between the quotes. */
export function unquoted(text: string): string {
  if (!text.includes('\\')) return text;
  return text.replace(/\\(['"\\])/g, '$1').replace(/\\u([\da-f]{4})/g, (found, code: string) => {
    const character = String.fromCharCode(parseInt(code, 16));
    return /[ -[\]-~]/.test(character) ? found : character;
  });
}

/** The name of a constant, a function or a formula. Quotes keep `X` from being a variable. */
export function atomicWord(name: string): string {
  return /^[a-z]\w*$/.test(name) ? name : inQuotes(name, "'");
}
