import { MathBusError, Node, type Adapter } from '@mathbus/core';
import { constructorsOf } from './constructors.js';
import { fromMathjs } from './from-mathjs.js';
import type { MathjsOptions } from './options.js';
import { completed } from './instance.js';
import { isTree, type Library, type MathjsInstance, type NumberType, type Tree } from './library.js';
import { quickTerm, quickTree } from './shortcut.js';
import { toMathjs } from './to-mathjs.js';

/**
 * Maps the expression trees and the values of a mathjs instance to terms and back. A value comes back as a value
 * and a tree as a tree. A term from anywhere else becomes a tree.
 */
export function mathjsAdapter(math: MathjsInstance, options?: MathjsOptions): Adapter<unknown> {
  const view = viewOf(math);
  const make = constructorsOf(view.math);
  const isPlain = !options?.variables && !options?.constants && options?.maxNodes === undefined;
  const hasShortcut = (): boolean => isPlain && view.numberType === 'number';
  // Most formulas are an operator, which is quicker to recognise by its class.
  const isNode = (value: unknown): value is Tree => value instanceof make.OperatorNode || isTree(value);
  return {
    toTerm: (value) =>
      (hasShortcut() && isNode(value) && quickTerm(value, make)) ||
      fromMathjs(value, view.numberType, options),
    fromTerm: (term) =>
      (hasShortcut() && !options?.exactIntegers && term instanceof Node && quickTree(term, make)) ||
      toMathjs(term, { math: view.math, numberType: view.numberType, purpose: 'adapter', options }),
  };
}

interface View {
  readonly math: Library;
  numberType: NumberType;
}

const views = new WeakMap<MathjsInstance, View>();

/** An instance with its type of number, which is kept up to date because `config()` is too slow to ask each time. */
export function viewOf(instance: MathjsInstance): View {
  const known = views.get(instance);
  if (known) return known;
  const math = instance as Library;
  if (typeof math?.config !== 'function')
    throw new MathBusError('usage', 'expected a mathjs instance, such as the result of create(all)');
  const view: View = { math: completed(math), numberType: math.config().number };
  math.on?.('config', (config) => (view.numberType = config.number));
  views.set(instance, view);
  return view;
}
