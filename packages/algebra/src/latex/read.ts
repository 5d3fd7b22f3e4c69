/**
 * LaTeX to terms, on Compute Engine's parser with a dictionary of our own. The engine's dictionary is made for an
 * editor: it recovers from errors, has meanings for `\gamma`, `D` and `\pm` that are not ours, and reads
 * `\sin{\left(x\right)} y` as the sine of a product.
 */
import type { LatexDictionaryEntry, LatexSyntax, Parser } from '@cortex-js/compute-engine/latex-syntax';
import { MathBusError, measure, type Node, type ReadOptions } from '@mathbus/core';
import { checkLimit, limitOf, parseNumeral, positionAt } from '@mathbus/core/adapter';
import { pairBrackets } from './brackets.js';
import { lines } from './enclosures.js';
import type { LatexOptions } from './index.js';
import { INFIX, OPERAND, PREFIX } from './operators.js';
import { Reading, type Settings } from './reading.js';
import { tokenize, type Token } from './tokens.js';

const START = '\\start';

/** The parser only passes operands along, so each can be a symbol that carries its term. */
interface Carrier {
  readonly sym: string;
  readonly term: Node;
}

const carry = (term: Node): Carrier => ({ sym: 'term', term });

function namesIn(option: string, names: unknown): Set<string> {
  if (names === undefined || (Array.isArray(names) && names.every((name) => typeof name === 'string'))) {
    return new Set(names?.map((name: string) => name.replace(/^\\/, '')));
  }
  throw new MathBusError('usage', `${option} must be an array of names`);
}

function settingsOf(options: (ReadOptions & LatexOptions) | undefined): Settings {
  const logBase = options?.logBase ?? 10;
  if (logBase !== 'e' && !(Number.isFinite(logBase) && logBase > 0 && logBase !== 1)) {
    throw new MathBusError('usage', 'logBase must be "e" or a positive number other than 1');
  }
  return {
    functions: namesIn('functions', options?.functions),
    variables: namesIn('variables', options?.variables),
    logBase,
    isOperator: (sign) => INFIX.has(sign),
    number: (text) => parseNumeral(text, options),
  };
}

/** The tokens as the parser sees them, one for one, so that its index is also ours. */
function sourceOf(tokens: readonly Token[]): string {
  const triggers = tokens.map(({ kind, text }, i) => {
    if (kind === 'sign' && INFIX.has(text)) return text;
    // The parser's tokenizer overflows on a very long line. It drops a line break that follows a command.
    return i === 0 ? START : i % 1000 < 2 ? `${OPERAND}\n` : OPERAND;
  });
  return triggers.join('');
}

/** A function that reads one formula. */
export function formulaReader(
  Syntax: typeof LatexSyntax,
): (text: string, options?: ReadOptions & LatexOptions) => Node {
  let current: Reading | undefined;

  const start = (parser: Parser): Carrier => {
    const reading = current!;
    const condition = (): boolean => reading.atStop();
    reading.engine = {
      get index() {
        return parser.index;
      },
      set index(index) {
        parser.index = index;
      },
      expression(minPrec) {
        const { kind, text } = reading.token;
        if (kind === 'close' || (kind === 'sign' && INFIX.has(text) && !PREFIX.has(text)))
          throw reading.expected('an operand');
        return (parser.parseExpression({ minPrec, condition }) as Carrier).term;
      },
    };
    const term = lines(reading);
    if (parser.index < reading.tokens.length) throw reading.expected('an operator');
    return carry(term);
  };

  // The parser calls an entry after its trigger, and the grammar starts at it.
  const back = (parser: Parser): Reading => (parser.index--, current!);
  const dictionary: LatexDictionaryEntry[] = [
    { kind: 'prefix', latexTrigger: [START], precedence: 1, parse: start },
  ];
  for (const [sign, read] of PREFIX) {
    dictionary.push({
      kind: 'prefix',
      latexTrigger: [sign],
      precedence: 1,
      parse: (parser: Parser) => carry(read(back(parser))),
    });
  }
  for (const [sign, [precedence, read]] of INFIX) {
    const parse = (parser: Parser, left: unknown): Carrier =>
      carry(read((left as Carrier).term, back(parser)));
    dictionary.push({ kind: 'infix', latexTrigger: [sign], precedence, parse });
  }
  const syntax = new Syntax({ dictionary });

  return (text, options) => {
    const settings = settingsOf(options);
    const first: Token = {
      kind: 'sign',
      text: '&',
      offset: 0,
      font: '',
      spaced: false,
      partner: -1,
      listed: false,
    };
    const reading = new Reading(
      text,
      pairBrackets(first, tokenize(text, settings.functions, options), text),
      settings,
    );
    current = reading;
    try {
      const { term } = syntax.parse(sourceOf(reading.tokens)) as Carrier;
      if (4 * reading.tokens.length > limitOf(options, 'maxNodes'))
        checkLimit(options, 'maxNodes', measure(term).nodes);
      return term;
    } catch (cause) {
      const position = positionAt(text, reading.engine ? reading.token.offset : 0);
      if (cause instanceof MathBusError) throw cause.position ? cause : cause.at({ position });
      // Firefox calls an overflow of the stack an InternalError.
      if (!/^(Range|Internal)Error|stack overflow/i.test(String(cause))) throw cause;
      throw new MathBusError('limit', 'the formula is nested too deeply for the LaTeX parser', {
        position,
        cause,
      });
    } finally {
      current = undefined;
    }
  };
}
