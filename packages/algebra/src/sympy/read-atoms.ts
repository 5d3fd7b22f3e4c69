/** The calls that make symbols, numbers and polynomials. */
import { Node } from '@mathbus/core';
import { fractionOf, numeral, rational } from '@mathbus/core/adapter';
import { build, freeVariables } from '@mathbus/core/vocabulary';
import { integerOf } from '../integers.js';
import { isSequence, itemsOf, type Call } from '../python-syntax/call.js';
import { ASSUMPTION_NAMES, ASSUMPTIONS, SHAPE, type SympyOptions } from './names.js';

/** What lasts for the whole of one expression. */
export interface Reading extends SympyOptions {
  /** The first `dummy_index` that was seen with each name. */
  dummies?: Map<string, string>;
}

/** Handlers by name. One that gives undefined leaves the call to the table of functions. */
export type CallHandlers = Record<string, (call: Call<Reading>) => Node | undefined>;

export const ATOMS: CallHandlers = {
  Symbol: (call) => symbol(call, call.text(call.only())),
  Wild: (call) => symbol(call, `${call.text(call.only())}_`),
  // Named as `str` prints it. Two dummies of one name are different variables, so later ones show their index.
  Dummy(call) {
    const name = `_${call.text(call.only())}`;
    const given = call.takeKeyword('dummy_index');
    const dummies = (call.site.state.dummies ??= new Map<string, string>());
    const index = given ? numeral(given) : `new${dummies.size}`;
    const unique = (dummies.get(name) ?? index) === index ? name : `${name}_${index}`;
    dummies.set(unique, index);
    return symbol(call, unique);
  },
  MatrixSymbol: (call) =>
    build.variable(call.text(call.take(3)[0]!)).setAttribute(SHAPE, Node.of('Tuple', call.values.slice(1))),
  Str: (call) => Node.string(call.text(call.only())),
  S: (call) => call.number(call.only()),
  Integer: (call) => call.expect(call.number(call.only()), 'an integer', 'LongInteger'),
  Rational(call) {
    const [first, second] = call.take(1, 2);
    const isText = !second && first!.labelName() === 'String';
    const parts = isText ? first!.stringValue().split('/', 3).map(Node.string) : call.values;
    const [top, bottom = [1n, 1n], extra] = parts.map((part) => {
      const fraction = fractionOf(call.number(part), call.site.options);
      if (fraction) return fraction;
      throw call.error(`needs numbers, not ${part.labelName()}`);
    });
    if (extra) throw call.error('has more than one "/"');
    return rational(top![0] * bottom[1], top![1] * bottom[0]);
  },
  Float(call) {
    const given = call.number(call.take(1, 2)[0]!);
    const value = call.expect(given, 'a numeral', 'LongInteger', 'Decimal', 'IEEEFloat');
    call.takeKeyword('dps');
    if (integerOf(call.takeKeyword('precision')) === 53n) {
      // SymPy's exponents have no bound, so not all its 53-bit numbers are doubles.
      const double = Number(numeral(value));
      const isZero = /^-?[0.]*(?:e|$)/.test(numeral(value));
      if (isZero || (Number.isFinite(double) && Math.abs(double) >= 2 ** -1022)) return Node.float(double);
    }
    return value.labelName() === 'LongInteger' ? Node.of('Decimal', value, Node.integer(0)) : value;
  },
  gcd: (call) => ofIntegers(call, 'GreatestCommonDivisor'),
  lcm: (call) => ofIntegers(call, 'LeastCommonMultiple'),
  Poly(call) {
    const domain = call.takeKeyword('domain');
    const [body] = call.take(1, Infinity);
    if (!isSequence(body!) && !(domain && /GF|FF/.test(call.text(domain)))) return body;
    throw call.error('cannot be read over a finite field, or from a list of coefficients', 'unsupported');
  },
};

function symbol(call: Call, name: string): Node {
  if (!call.keywords?.size) return build.variable(name);
  const assumptions = [...call.keywords.keys()]
    .filter((keyword) => ASSUMPTION_NAMES.has(keyword))
    .flatMap((keyword) => [keyword, Node.of(call.flag(call.takeKeyword(keyword)) ? 'True' : 'False')]);
  return build.variable(name).setAttribute(ASSUMPTIONS, Node.of('Record', assumptions));
}

/** With a variable, SymPy's `gcd` and `lcm` are those of polynomials. */
function ofIntegers(call: Call, label: string): Node | undefined {
  const term = Node.of(label, call.values.length === 1 ? itemsOf(call.only()) : call.take(2, Infinity));
  return call.name.startsWith('i') || freeVariables(term).length === 0 ? term : undefined;
}
