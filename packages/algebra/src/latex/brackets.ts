/** Pairs the brackets before parsing, so that the parser never has to guess and go back. */
import { escapeControls, syntaxError } from '@mathbus/core/adapter';
import type { Token } from './tokens.js';

const CLOSERS = new Map(
  Object.entries({
    '{': ['}'],
    '(': [')', ']'],
    '[': [']', ')'],
    '\\{': ['\\}'],
    '\\langle': ['\\rangle'],
    '\\lfloor': ['\\rfloor'],
    '\\lceil': ['\\rceil'],
    '|': ['|'],
    '\\|': ['\\|'],
  }),
);

const CLOSING = new Set([...CLOSERS.values()].flat());
const WRAPPERS = new Map(Object.entries({ $: '$', '\\[': '\\]', '\\(': '\\)' }));
const RELATION = /^([=<>]|\\(ne|le|ge|approx|equiv|coloneqq|in|subseteq|implies|iff))$/;

/** Environments that only lay formulas out in lines. */
export const LINES =
  /^\\begin\{(equation|displaymath|math|(fl)?align(ed)?(at)?|gather(ed)?|split|multline|eqnarray)\}$/;

const isSign = (token: Token | undefined, pattern: RegExp): boolean =>
  token?.kind === 'sign' && pattern.test(token.text);

/** Whether braces enclose all of a formula that ends in punctuation, as Wikipedia writes it. */
function isOneGroup(tokens: readonly Token[], from: number, to: number): boolean {
  if (!isSign(tokens[from], /^\{$/) || !isSign(tokens[to - 2], /^[.,]$/) || tokens[to - 2]!.font)
    return false;
  for (let at = from, depth = 0; at < to; at++) {
    if (isSign(tokens[at], /^[{}]$/)) depth += tokens[at]!.text === '{' ? 1 : -1;
    if (depth === 0) return at === to - 1;
  }
  return false;
}

/** Takes off `$…$` and its kin, and the punctuation of the sentence round them. */
function unwrap(tokens: Token[], text: string): Token[] {
  let [from, to] = [0, tokens.length];
  for (let pass = 0; ; pass++) {
    while (to > from && isSign(tokens[to - 1], /^([.,]|\\\\)$/) && !tokens[to - 1]!.font) to--;
    if (pass < 3 && isOneGroup(tokens, from, to)) {
      [from, to] = [from + 1, to - 1];
      continue;
    }
    const opener = tokens[from];
    const closer = opener?.kind === 'sign' && WRAPPERS.get(opener.text);
    if (!closer) return tokens.slice(from, to);
    if (to - from < 2 || tokens[to - 1]!.text !== closer) {
      throw syntaxError(text, opener.offset, `this ${opener.text} needs ${closer} at the end of the formula`);
    }
    [from, to] = [from + 1, to - 1];
  }
}

/** Whether the row that starts at `from` goes on with the formula above it. */
function continues(tokens: readonly Token[], from: number): boolean {
  while (isSign(tokens[from], /^&$/)) from++;
  if (isSign(tokens[from], RELATION) || isSign(tokens[from], /^\\(end\{|cdot$|times$)/)) return true;
  if (!isSign(tokens[from], /^[+-]$/)) return false;
  while (from < tokens.length && !isSign(tokens[from], /^\\(\\|end\{)/)) {
    if (isSign(tokens[from++], RELATION)) return false;
  }
  return true;
}

function endsOperand(token: Token | undefined): boolean {
  if (token?.kind === 'word') return token.font !== 'operator';
  return token?.kind === 'sign'
    ? /^([!']|\\(infty|emptyset|%|degree))$/.test(token.text)
    : token?.kind !== 'open';
}

function fits(opener: Token, closer: Token): boolean {
  if (opener.text.startsWith('\\begin')) return closer.text === opener.text.replace('begin', 'end');
  return (
    (opener.font === 'l' && closer.font === 'r') || (CLOSERS.get(opener.text)?.includes(closer.text) ?? false)
  );
}

/** The tokens of the formula, with every bracket marked and paired. They follow `first`. */
export function pairBrackets(first: Token, source: Token[], text: string): Token[] {
  const tokens = [first];
  const open: number[] = [];
  const all = unwrap(source, text);
  let aligned = false;
  const top = (): Token | undefined => tokens[open.at(-1) ?? -1];

  const close = (token: Token): void => {
    // A bar on its own in a set is "such that".
    if (top()?.text === '|' && !top()!.font && token.text === '\\}') {
      Object.assign(tokens[open.pop()!]!, { kind: 'sign', text: '\\mid' });
    }
    const opener = top();
    if (!opener) throw syntaxError(text, token.offset, `this ${escapeControls(token.text)} closes nothing`);
    if (!fits(opener, token)) {
      throw syntaxError(text, token.offset, escapeControls(`${token.text} cannot close ${opener.text}`));
    }
    token.kind = 'close';
    token.partner = open.pop()!;
    opener.partner = tokens.length;
  };

  all.forEach((token, i) => {
    if (token.kind !== 'sign') return void tokens.push(token);
    const sign = token.text;
    const inLines = (): boolean => !top() || LINES.test(top()!.text);
    if (sign === '&' && inLines()) {
      // The first one in a row aligns it. A later one that is not beside a relation starts another formula.
      const separates = aligned && !isSign(all[i + 1], RELATION) && !isSign(tokens.at(-1), RELATION);
      aligned = !separates;
      if (!separates) return;
      token.text = '\\\\';
    } else if (sign === '\\\\' && inLines()) {
      aligned = false;
      if (continues(all, i + 1)) return;
    } else if (sign === ',' && top()) top()!.listed = true;
    else if (sign === '|' || sign === '\\|') {
      // In `|2|x|-1|` the second bar opens, since no one writes the absolute value of a plain number.
      const isCoefficient =
        open.at(-1) === tokens.length - 2 &&
        tokens.at(-1)!.kind === 'number' &&
        all[i + 1]?.kind === 'letter';
      const mayClose =
        top()?.text === sign && top()!.font !== 'l' && endsOperand(tokens.at(-1)) && !isCoefficient;
      const closes = token.font === 'r' || (!token.font && mayClose);
      if (closes) close(token);
      else token.kind = 'open';
    } else if (token.font === 'l' || (!token.font && (CLOSERS.has(sign) || sign.startsWith('\\begin{'))))
      token.kind = 'open';
    else if (token.font === 'r' || CLOSING.has(sign) || sign.startsWith('\\end{')) close(token);
    if (token.kind === 'open') open.push(tokens.length);
    tokens.push(token);
  });
  const unclosed = top();
  if (unclosed)
    throw syntaxError(text, unclosed.offset, `this ${escapeControls(unclosed.text)} is never closed`);
  return tokens;
}
