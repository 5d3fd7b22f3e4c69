/** A term to the text of an expression that `sympify` takes. */
import { fold, MathBusError, Node, type WriteOptions } from '@mathbus/core';
import { checkLimit, checkUnfolding, lossReporter, unsupported } from '@mathbus/core/adapter';
import type { Code, Handler, Writing } from './code.js';
import { restate } from './restate.js';
import { ARITHMETIC } from './write-arithmetic.js';
import { ATOMS } from './write-atoms.js';
import { CALCULUS } from './write-calculus.js';
import { COLLECTIONS } from './write-collections.js';
import { LOGIC } from './write-logic.js';

const HANDLERS = new Map<string, Handler>(
  Object.entries({ ...ATOMS, ...ARITHMETIC, ...LOGIC, ...CALCULUS, ...COLLECTIONS }),
);

// Python's tokenizer stops at 200 brackets, of which `sympify` adds some. Its compiler recurses about 3,000 times.
const MAX_DEPTH = 190;
const MAX_HEIGHT = 2000;

export function writeSympy(term: Node, options?: WriteOptions): string {
  if (!(term instanceof Node)) throw new MathBusError('invalid-term', 'sympy.write needs a Node');
  checkUnfolding(term, options);
  let repeated = 0;
  const writing: Writing = {
    options,
    lose: lossReporter('sympy', options),
    repeat(code, times = 1) {
      checkLimit(options, 'maxUnfoldedSize', (repeated += times * (1 + code.text.length / 8)));
      return code;
    },
  };
  const restated = new Set<Node>();

  function children(node: Node): readonly Node[] {
    const other = restate(node, writing);
    if (other) {
      restated.add(node);
      return [other];
    }
    const label = node.labelName();
    if (!HANDLERS.has(label)) throw unsupported('sympy', node);
    if (label === 'AlgDenseMatrix') return node.children().slice(1);
    return Object.hasOwn(ATOMS, label) ? [] : node.children();
  }

  function visit(node: Node, parts: Code[]): Code {
    if (restated.has(node)) return parts[0]!;
    const code = HANDLERS.get(node.labelName())!(node, parts, writing);
    if (code.depth <= MAX_DEPTH && code.height <= MAX_HEIGHT) return code;
    throw new MathBusError(
      'limit',
      `Python cannot parse an expression nested this deeply (about ${MAX_DEPTH} brackets)`,
    );
  }

  try {
    return fold(term, visit, children).text;
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    throw new MathBusError('limit', 'the expression is longer than a string can be', { cause });
  }
}
