/** Remainders of integers that are too long for a target to work out, such as `2^(3^20) mod 100`. */
import { Node } from '@mathbus/core';
import { definitionsOf } from '@mathbus/core/vocabulary';
import { integerOf } from './integers.js';

/** Bounds on the work. An exponent is worked out in full. */
const MOST_NODES = 100;
const MOST_BITS = 4000;
const MOST_FACTORS = 100_000n;

/** An integer, reduced if there is a modulus, and how many bits it has at most when it is not. */
type Whole = readonly [value: bigint, bits: number];

function power([base, bits]: Whole, n: bigint, modulus: bigint | undefined): Whole | undefined {
  const size = bits * Number(n);
  if (modulus === undefined) return size > MOST_BITS || n > MOST_BITS ? undefined : [base ** n, size];
  const [reduced] = definitionsOf(Node.of('ModularPower', [base, n, modulus].map(Node.integer)));
  const value = integerOf(reduced?.term);
  return value === undefined ? undefined : [value, size];
}

function factorial(n: bigint, modulus: bigint | undefined): Whole | undefined {
  const size = Number(n) * Math.log2(Number(n) + 1);
  if (modulus !== undefined && n >= modulus) return [0n, size];
  if (modulus === undefined ? size > MOST_BITS : n > MOST_FACTORS) return undefined;
  let product = 1n;
  for (let k = 2n; k <= n; k++) product = modulus === undefined ? product * k : (product * k) % modulus;
  return [product, size];
}

/** The value of sums, products, powers and factorials of integers. Undefined for anything more. */
function wholeOf(node: Node, modulus: bigint | undefined, budget: { nodes: number }): Whole | undefined {
  const label = node.labelName();
  if (--budget.nodes < 0) return undefined;
  if (label === 'LongInteger') return [node.integerValue(), Math.log2(Math.abs(node.numberValue()) || 1)];
  const children = node.children();
  if (label === 'Exponentiate' || label === 'Factorial') {
    const [n = -1n] = (children.length > 0 && wholeOf(children.at(-1)!, undefined, budget)) || [];
    if (n < 0n || children.length !== (label === 'Factorial' ? 1 : 2)) return undefined;
    if (label === 'Factorial') return factorial(n, modulus);
    const base = wholeOf(children[0]!, modulus, budget);
    return base && power(base, n, modulus);
  }
  const count = label === 'Minus' ? 1 : label === 'Difference' ? 2 : undefined;
  if (count ? children.length !== count : label !== 'Plus' && label !== 'Times') return undefined;
  let [value, bits] = [label === 'Times' ? 1n : 0n, 0];
  for (const [i, child] of children.entries()) {
    const operand = wholeOf(child, modulus, budget);
    if (!operand) return undefined;
    if (label === 'Times') [value, bits] = [value * operand[0], bits + operand[1]];
    else
      [value, bits] = [value + (i + 1 === count ? -operand[0] : operand[0]), Math.max(bits, operand[1]) + 1];
  }
  return [value, bits];
}

/**
 * The value of a remainder, a congruence or a test of divisibility, if it is of integers and passes through one of
 * more than so many bits.
 */
export function byResidues(node: Node, bits: number): Node | undefined {
  const label = node.labelName();
  if (label === 'ModularPower' && node.nSubterms() === 3) {
    const power = Node.of('Exponentiate', node.child(1), node.child(2));
    return byResidues(Node.of('Modulo', power, node.child(3)), bits);
  }
  const isRemainder = label === 'Modulo' || label === 'EuclideanModulo';
  if (!isRemainder && label !== 'Divides' && label !== 'Congruent') return undefined;
  const operands = label === 'Divides' ? [...node.children()].reverse() : node.children();
  if (operands.length !== (label === 'Congruent' ? 3 : 2)) return undefined;
  const budget = { nodes: MOST_NODES };
  const [modulus = 0n, size = 0] = wholeOf(operands.at(-1)!, undefined, budget) ?? [];
  if (modulus < 1n || size > MOST_BITS) return undefined;
  const [a, b = [0n, 0]] = operands.slice(0, -1).map((operand) => wholeOf(operand, modulus, budget) ?? null);
  if (!a || !b || !(Math.max(a[1], b[1]) > bits)) return undefined;
  const residue = (((a[0] - b[0]) % modulus) + modulus) % modulus;
  return isRemainder ? Node.integer(residue) : Node.of(residue === 0n ? 'True' : 'False');
}
