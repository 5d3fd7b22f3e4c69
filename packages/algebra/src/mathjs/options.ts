import type { Limits } from '@mathbus/core';

/** Options of `mathjsAdapter` and of the `mathjs` format. */
export interface MathjsOptions extends Limits {
  /** Names to take as variables though mathjs defines them, such as `e`, `i` or `sin`. Default none. */
  variables?: readonly string[] | undefined;
  /** Which of `E` and `phi` to read as mathjs's constants. By default both are variables, with a note. */
  constants?: readonly ('E' | 'phi')[] | undefined;
  /**
   * In writing, take a function called `mean` for the user's own and write `mean_`, and declare a variable called `LN2`.
   * Default false, since stored terms hold mathjs's own functions and constants in that form.
   */
  ownFunctions?: boolean | undefined;
  /**
   * In writing, give its exact value to arithmetic on large literals that mathjs would get wrong, such as
   * `3^100 mod 7`. Default false, so that a formula from mathjs returns as it was.
   */
  exactIntegers?: boolean | undefined;
}
