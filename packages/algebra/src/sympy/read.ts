/** SymPy's text to terms. Nothing is evaluated: a call is looked up in a table. */
import { Node, type ReadOptions } from '@mathbus/core';
import { decodeText } from '@mathbus/core/adapter';
import { LEVEL, operator, parser } from '@mathbus/core/notation';
import { build } from '@mathbus/core/vocabulary';
import { refuse, type Call } from '../python-syntax/call.js';
import { operatorsOf, PYTHON_OPERATORS, pythonLexicon } from '../python-syntax/grammar.js';
import type { SympyOptions } from './names.js';
import type { Reading } from './read-atoms.js';
import { readCall, readName } from './read-calls.js';
import { readIndex } from './read-structures.js';
import { labelOfLambda } from './write.js';

// A matrix may well be called S or Q, so `S.T` is a transpose.
const LEXICON = pythonLexicon('a SymPy expression', /(?:(?:sympy|sp)\.)?(?:(?:S|Q|Interval)\.(?![TH]\b))?/);
/** `sympify` takes `^` for a power, but `str` prints it for `Xor`: between spaces, and never before a number. */
const XOR = /\^(?<= \^) (?=[^-+.\d])/;
const FORMULA =
  /^(?:AlgVariable|Application|True|False|And|Or|Not|Xor|Implies|Equivalent|Equation.*|.*Member|Subset|Piecewise)$/;

const parse = parser<Reading>({
  ...LEXICON,
  tokens: [...LEXICON.tokens, ['xor', XOR]],
  operators: [
    ...PYTHON_OPERATORS,
    ...operatorsOf<Reading>({
      name: readName,
      call: readCall,
      member: readCall,
      application: readApplication,
      index: readIndex,
      equation: 'Eq(a, b)',
    }),
    operator('_!', { level: LEVEL.postfix, label: 'Factorial' }),
    operator('_!!', { level: LEVEL.postfix, label: 'DoubleFactorial' }),
    operator('_^_', { level: LEVEL.power, groups: 'right', label: 'Exponentiate' }),
    operator('~_', { level: LEVEL.prefix, label: 'Not' }),
    operator('_ @ _', { level: LEVEL.product, groups: 'flat', label: 'Times' }),
    operator('_ >> _', { level: LEVEL.shift, label: 'Implies' }),
    operator('_ << _', { level: LEVEL.shift, read: ([q, p]) => build.Implies(p!, q!) }),
    operator('_ & _', { level: LEVEL.bitAnd, groups: 'flat', label: 'And' }),
    operator('_<xor>_', { level: LEVEL.bitXor, groups: 'flat', read: readXor }),
    operator('_ | _', { level: LEVEL.bitOr, groups: 'flat', label: 'Or' }),
  ],
});

/** Each expression in the input. They are separated by line ends outside brackets. */
export function* readSympy(
  input: string | Uint8Array,
  options?: ReadOptions & SympyOptions,
): Generator<Node> {
  yield* parse(decodeText(input, options), options, () => ({ ...options }));
}

/** A call of what is not a bare name, such as `Function('f')(x)`. */
function readApplication(call: Call<Reading>): Node {
  const isLambda = call.callee().labelName() === 'AlgFunction';
  const label = isLambda && labelOfLambda(call.site.source(0), call.values.length - 1);
  return call.finish(label ? Node.of(label, call.values.slice(1)) : Node.of('Application', call.values));
}

function readXor(operands: Node[]): Node {
  if (operands.every((operand) => FORMULA.test(operand.labelName()))) return Node.of('Xor', operands);
  return refuse('" ^ " is how SymPy prints Xor, but this joins numbers; a power is **', 'syntax');
}
