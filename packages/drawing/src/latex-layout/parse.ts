/** Runs KaTeX's parser within bounds, and reports its faults as ours. */
import { MathBusError } from '@mathbus/core';
import { escapeControls, positionAt, syntaxError } from '@mathbus/core/adapter';
import type { Drop } from '../boxes/reading.js';
import type { Katex, Parsed } from './tree.js';

const WRAPPERS = [
  ['$$', '$$'],
  ['$', '$'],
  ['\\[', '\\]'],
  ['\\(', '\\)'],
  ['\\begin{displaymath}', '\\end{displaymath}'],
  ['\\begin{math}', '\\end{math}'],
] as const;

/** The formula with any `$…$` or the like round it turned to spaces, so that positions stay true. */
function unwrapped(source: string): string {
  const formula = source.trim();
  const start = source.indexOf(formula);
  for (const [open, close] of WRAPPERS) {
    if (formula.length < open.length + close.length || !formula.startsWith(open) || !formula.endsWith(close))
      continue;
    return ' '.repeat(start + open.length) + formula.slice(open.length, -close.length);
  }
  return source;
}

const DEFINES_MACROS = /\\(?:[gex]?def|let|futurelet|(?:re)?newcommand|providecommand)(?![A-Za-z])/;
const MAX_EXPANSIONS = 5000;

const expandsTooFar = (): MathBusError =>
  new MathBusError('limit', 'the macros in the formula expand too far');

/** KaTeX makes as many columns as `\begin{alignat}{n}` claims. This is given each token, with macros expanded. */
function columnWatcher(): (token: string) => void {
  let heading: string | undefined;
  return (token) => {
    if (token === '\\begin') heading = '';
    else if (heading === undefined || heading.length > 20) return;
    // KaTeX marks the end of each argument.
    else if (token === 'EOF') heading += '}';
    else if (/^\S$/.test(token)) heading += token;
    if (/^align(ed)?at\*?\}\d{4}/.test(heading))
      throw new MathBusError('limit', 'an alignat environment may have at most 999 pairs of columns');
  };
}

/** KaTeX limits the number of expansions but not their size. It looks up every token here, so here they are counted. */
function macrosFor(source: string): object {
  const discard = { tokens: [], numArgs: 1 };
  // The first three would print on the console, and the last is in most equations that are copied from a paper.
  const macros = { '\\message': discard, '\\errmessage': discard, '\\show': discard, '\\label': discard };
  // KaTeX's own definition has kerns that hide what it is.
  Object.assign(macros, { '\\bmod': '\\mathbin{\\mathrm{mod}}' });
  const definesMacros = DEFINES_MACROS.test(source);
  if (!definesMacros && !/alignat|alignedat/.test(source)) return macros;
  let allowance = definesMacros ? 1_000_000 + 20 * source.length : Infinity;
  const watch = columnWatcher();
  return new Proxy(macros, {
    getOwnPropertyDescriptor(target, name) {
      if (allowance-- < 0) throw expandsTooFar();
      watch(String(name));
      return Reflect.getOwnPropertyDescriptor(target, name);
    },
  });
}

const UNTRUSTED: Record<string, string> = {
  '\\href': 'a link',
  '\\url': 'a link',
  '\\includegraphics': 'an image',
};

export function parse(katex: Katex, source: string, drop: Drop): Parsed[] {
  const trust = ({ command }: { command: string }): boolean => {
    drop(UNTRUSTED[command] ?? 'HTML', () => positionAt(source, Math.max(0, source.indexOf(command))));
    return true;
  };
  const maxExpand = DEFINES_MACROS.test(source) ? MAX_EXPANSIONS : Infinity;
  try {
    return katex.__parse(unwrapped(source), {
      displayMode: true,
      strict: false,
      trust,
      maxExpand,
      macros: macrosFor(source),
    });
  } catch (cause) {
    if (cause instanceof MathBusError || cause instanceof RangeError) throw cause;
    const { rawMessage, position = 0 } = cause as { rawMessage?: string; position?: number };
    if (rawMessage?.startsWith('Too many expansions')) throw expandsTooFar();
    const unknown = rawMessage && /^Undefined control sequence: (.*)/.exec(rawMessage)?.[1];
    const reason = unknown
      ? `${unknown} is not a known command`
      : (rawMessage ?? 'KaTeX cannot read the formula');
    const code = /'EOF'|end of input/.test(reason) ? 'truncated' : 'syntax';
    const shown = escapeControls(reason.slice(0, 200).replace("'EOF'", 'the end'));
    throw syntaxError(
      source,
      Math.min(position, source.length),
      shown[0]!.toLowerCase() + shown.slice(1),
      code,
    );
  }
}
