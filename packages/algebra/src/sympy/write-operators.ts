/** Arithmetic, relations and `Piecewise`. */
import { arithmetic } from '../python-syntax/arithmetic.js';
import * as py from '../python-syntax/code.js';
import { COMPARISONS } from '../python-syntax/grammar.js';
import { associative } from '../python-syntax/long-runs.js';
import { COMPARE } from '../python-syntax/print.js';
import type { At, Handlers } from './write-atoms.js';

export const OPERATORS: Handlers = {
  ...arithmetic('Add', 'Mul'),
  ...Object.fromEntries(Array.from(COMPARISONS, ([sign, label]) => [label, (at: At) => relation(at, sign)])),
  GreatestCommonDivisor: (at) => ofKnownIntegers(at, 'gcd', py.ZERO),
  LeastCommonMultiple: (at) => ofKnownIntegers(at, 'lcm', py.ONE),
  Piecewise: piecewise,
};

/** An operation entry by entry. Undefined on variables, which may be matrices to whoever reads the text next. */
export function byEntries(at: At): py.Code | undefined {
  const [a, b] = at.parts as [py.Code, py.Code];
  const plain = { ElementTimes: 'Times', ElementDivide: 'Divide', ElementPower: 'Exponentiate' }[at.label];
  if (!plain) return undefined;
  const sort = at.parts.find(py.isMatrix)?.sort;
  if (sort && plain === 'Exponentiate') return py.call('HadamardPower', at.numbersOrMatrices(), sort);
  const factor =
    plain === 'Divide' && py.isMatrix(b) ? py.call('HadamardPower', [b, py.atom('-1')], sort) : b;
  if (py.isMatrix(a) && py.isMatrix(b)) return py.call('HadamardProduct', [a, factor], sort);
  if (factor !== b) return OPERATORS['Times']!(Object.assign(at, { parts: [a, factor] }));
  const [isKnownA, isKnownB] = at.parts.map((part) => !py.marked([part], py.HAS_SYMBOL));
  const isPlain = plain === 'Times' ? isKnownA || isKnownB : isKnownB && (plain === 'Divide' || isKnownA);
  return sort || isPlain ? OPERATORS[plain]!(at) : undefined;
}

function relation(at: At, sign: string): py.Code {
  if (sign !== '==' && sign !== '!=') return py.join(COMPARE, at.numbers(at.take(2)), 'truth', ` ${sign} `);
  const has = (sort: py.Sort): boolean => at.parts.some((side) => side.sort === sort);
  const sides = has('truth') && has('number') ? at.numbers(at.take(2)) : at.objects(at.take(2));
  // SymPy takes a symbol for a number, and so finds at once that it is no matrix.
  if (has('variable') && !has('truth') && !sides.every(py.isNumber)) sides.push(py.atom('evaluate=False'));
  // Python's == compares the expressions, not their values.
  return py.call(sign === '==' ? 'Eq' : 'Ne', sides, 'truth');
}

/** SymPy's `gcd` and `lcm` work on polynomials, at once: `gcd(x, y)` is 1. And `lcm` can be negative. */
function ofKnownIntegers(at: At, name: string, identity: py.Code): py.Code {
  const values = at.numbers();
  if (values.length < 2) return values[0] ? py.call('Abs', values) : identity;
  if (py.marked(values, py.HAS_SYMBOL | py.HAS_FLOAT)) {
    at.lose(`the meaning of ${at.label} of variables or floats`);
    return py.call(`Function('${name}')`, values);
  }
  const result = py.call(name, values.length === 2 ? values : [py.list(values)]);
  return name === 'lcm' ? py.call('Abs', [result]) : result;
}

function piecewise(at: At): py.Code {
  if (at.parts.length === 0) return py.atom('nan');
  const given = at.objects(at.parts.filter((_, i) => i % 2 === 0));
  const conditions = at.parts.flatMap((_, i) => (i % 2 === 1 ? [at.condition(i)] : []));
  const otherwise = given[conditions.length];
  // And would not take a Piecewise of truth values. One of variables may turn out to be that.
  const truths = given.map((value) =>
    value.sort === 'truth' || value.sort === 'variable' ? value : value.truth,
  );
  const choose = (rest: py.Code, test: py.Code, i: number): py.Code =>
    py.call('ITE', [test, truths[i]!, rest], 'truth');
  const truth =
    otherwise && truths.every(Boolean) ? conditions.reduceRight(choose, truths.at(-1)!) : undefined;
  const hasTruth = given.some(({ sort }) => sort === 'truth');
  if (truth && hasTruth) return truth;
  const values = hasTruth || given.some(py.isNumber) ? at.numbers(given) : given;
  const pieces = values.map((value, i) => py.tuple([value, conditions[i] ?? py.TRUE]));
  // A conditional in the last branch continues this one.
  const continued = otherwise?.run?.name === 'Piecewise' ? [...pieces.slice(0, -1), otherwise] : pieces;
  const usual = py.call('Piecewise', pieces, py.valueSort(values[0]!));
  return Object.assign(associative('Piecewise', continued, usual), { truth });
}
