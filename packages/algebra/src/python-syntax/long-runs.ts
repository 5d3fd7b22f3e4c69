/**
 * Python compiles `a + b + c` by recursion and gives up after a few thousand terms, or after 200 nested brackets.
 * So a long run of one associative operation, however it is grouped, is written as one call: `Add(a, b, c)`.
 */
import { call, join, ONE, type Code } from './code.js';
import { ITEMS } from './print.js';

const LONGEST_RUN = 32;

/** `usual`, or a call of `name` if the run that it ends is too long. */
export function associative(name: string, parts: readonly Code[], usual: Code, operands = () => parts): Code {
  let count = 0;
  for (const part of parts) count += part.run?.name === name ? part.run.count : 1;
  if (count > LONGEST_RUN) {
    const flatten = (part: Code): readonly Code[] =>
      part.run?.name === name ? part.run.operands().flatMap(flatten) : [part];
    const flat = operands().flatMap(flatten);
    // Joined once, so that each further operand costs the same.
    const joined = flat.length > 1 ? join(ITEMS, flat, usual.sort) : flat[0]!;
    const all = [{ ...joined, height: flat.reduce((most, part) => Math.max(most, part.height), 0) }];
    usual = call(name, all, usual.sort);
    operands = () => all;
  }
  if (count > 0) usual.run = { name, count, operands };
  return usual;
}

/** A difference or a quotient, which in a long run is its first operand and the inverse of its second. */
export const inverted = (name: string, first: Code, usual: Code, inverse: () => Code): Code =>
  associative(name, [first, ONE], usual, () => [first, inverse()]);
