/** Text → `ClauseSet`. */
import { Node, type ReadOptions } from '@mathbus/core';
import { checkLimit } from '@mathbus/core/adapter';
import { withComment } from '../comments.js';
import { Scanner } from '../scanner.js';

const HEADER = /p[ \t]+cnf[ \t]+(\d+)[ \t]+(\d+)(?!\S)/y;
const [MINUS, ZERO, LETTER_C, PERCENT, END_OF_FILE] = [45, 48, 99, 37, 26];

export function readClauses(text: string, options?: ReadOptions): Node {
  checkLimit(options, 'maxNodes', 3);
  const scanner = new Scanner(text, options);
  const header = (HEADER.lastIndex = skipBlanks(scanner, 0));
  const [, variables, clauses] = HEADER.exec(text)?.map(Number) ?? [];
  if (variables === undefined || clauses === undefined)
    throw expected(scanner, header, '"p cnf" and two counts', /.*/y);
  if (variables >= 2 ** 31) throw scanner.error('there can be at most 2147483647 variables', header, 'limit');

  // A literal takes two characters or more, so the text bounds the size, whatever the header claims.
  const literals = new Int32Array((text.length - HEADER.lastIndex + 3) >> 1);
  let length = 0;
  let found = 0;
  let at = skipBlanks(scanner, HEADER.lastIndex);
  // The files of SATLIB end with a "%" and a stray 0.
  for (
    ;
    at < text.length && text.charCodeAt(at) !== PERCENT && text.charCodeAt(at) !== END_OF_FILE;
    at = skipBlanks(scanner, at)
  ) {
    const start = at;
    const isNegative = text.charCodeAt(at) === MINUS;
    if (isNegative) at++;
    let value = 0;
    for (let digit; (digit = text.charCodeAt(at) - ZERO) >= 0 && digit <= 9; at++) value = value * 10 + digit;
    if (at === start || text.charCodeAt(at) > 32 || (isNegative && value === 0))
      throw expected(scanner, start, 'a literal', /\S*/y);
    if (value > variables) throw scanner.error(`the header declares only ${variables} variables`, start);
    if (found === clauses) throw scanner.error(`the header declares only ${clauses} clauses`, start);
    if (value === 0) found++;
    literals[length++] = isNegative ? -value : value;
  }
  // The last clause may go without its 0.
  if (length > 0 && literals[length - 1] !== 0) [length, found] = [length + 1, found + 1];
  if (found < clauses)
    throw scanner.error(`the header declares ${clauses} clauses, but there are ${found}`, at, 'truncated');
  return withComment(
    Node.of('ClauseSet', Node.integer(variables), Node.array(literals.slice(0, length))),
    scanner.comments,
  );
}

function skipBlanks(scanner: Scanner, at: number): number {
  for (;;) {
    const code = scanner.text.charCodeAt(at);
    if (code === 32 || code === 10 || code === 9 || code === 12) at++;
    else if (code === LETTER_C) at = scanner.lineComment(at);
    else return at;
  }
}

function expected(scanner: Scanner, at: number, what: string, token: RegExp): Error {
  scanner.start = token.lastIndex = at;
  scanner.end = Math.max(at + 1, token.test(scanner.text) ? token.lastIndex : 0);
  return scanner.expected(what);
}
