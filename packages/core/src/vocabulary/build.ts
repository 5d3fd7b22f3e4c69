/** A typed builder for each entry, whose parameters are worked out from its signature. */
import { MathBusError } from '../error.js';
import { Node } from '../term/node.js';
import { declarations, isConstant } from './declarations.js';
import type { constants } from './entries/constants.js';
import { arityOf, operandAt, type Declaration, type Entry } from './entry.js';
import { termFor } from './pattern.js';
import type { Functions } from './subjects.js';

type Value = Node | number | bigint;

/** What stands for one operand: a binder takes a variable or several, and a name is a string. */
type Parameter<Text extends string> = Text extends `${string}:bound`
  ? Node | readonly Node[]
  : Text extends `${string}:name...`
    ? Value | string
    : Text extends `${string}:name`
      ? string
      : Value;

type Last<Text extends string> = Text extends `${string}...`
  ? Parameter<Text>[]
  : Text extends `${infer Operand}?`
    ? [Parameter<Operand>?]
    : [Parameter<Text>];

type Operands<Signature extends string> = Signature extends ''
  ? []
  : Signature extends `${infer First}, ${infer Rest}`
    ? [...Last<First>, ...Operands<Rest>]
    : Last<Signature>;

/** The type of `build`. */
export type Builders = {
  readonly [Label in keyof Functions]: Functions[Label] extends Entry<infer Signature>
    ? (...operands: Operands<Signature>) => Node
    : never;
} & { readonly [Name in keyof typeof constants]: Node } & {
  readonly variable: (name: string) => Node;
};

function builderOf(
  label: string,
  entry: Declaration,
): (...operands: (Value | string | readonly Node[])[]) => Node {
  const [least, most] = arityOf(entry);
  return (...operands) => {
    if (operands.length < least || operands.length > most)
      throw new MathBusError('usage', `${label}(${entry.signature}) cannot take ${operands.length} operands`);
    const subterms = operands.map((operand, i) => {
      if (operandAt(entry, i, operands.length)!.sort !== 'bound')
        return typeof operand === 'string' ? operand : termFor(operand as Value);
      const isBindings = operand instanceof Node && operand.labelName() === 'Bindings';
      return isBindings ? operand : Node.of('Bindings', [operand as Node].flat());
    });
    return Node.of(label, subterms);
  };
}

function builders(): Builders {
  const all: Record<string, unknown> = { variable: (name: string) => Node.of('AlgVariable', name) };
  for (const [key, entry] of declarations) {
    // Nodes can be changed, so each use of a constant gets its own.
    if (isConstant(key)) Object.defineProperty(all, key, { get: () => Node.of('AlgConstant', key) });
    else all[key] = builderOf(key, entry);
  }
  return all as Builders;
}

/** `build.Sine(x)`, `build.Plus(a, 1)`, `build.Pi`, `build.variable('x')`. A wrong name or count does not compile. */
export const build: Builders = /* @__PURE__ */ builders();
