/** What a name or a call means: by a handler, by the table, as a library's own, or as the user's. */
import { Node } from '@mathbus/core';
import { quote } from '@mathbus/core/adapter';
import type { Site } from '@mathbus/core/notation';
import { build, match, systemName, systemSymbol, type Guard } from '@mathbus/core/vocabulary';
import { integerOf } from '../integers.js';
import { nested, range } from '../python-syntax/arrays.js';
import { isSequence, refuse, type Call } from '../python-syntax/call.js';
import { TUPLES } from './functions.js';
import {
  BARE_CONSTANTS,
  BUILT_INS,
  fullName,
  importedName,
  KEYWORDS,
  mainName,
  TABLE,
  unescaped,
} from './names.js';

/** The options of the `python` format. */
export interface PythonOptions {
  /** Bare names to read as variables although the libraries have constants of those names, such as `pi`. Default none. */
  variables?: readonly string[] | undefined;
  /** Called names to read as the user's functions although a library has its own, such as `beta`. Default none. */
  functions?: readonly string[] | undefined;
}

/** What lasts for the whole of one expression. */
export interface Reading extends PythonOptions {
  readonly is: (term: Node, guard: Guard) => boolean;
  /** Pieces that have a meaning only inside another, with how to speak of each, and its place. None may be left at the end. */
  readonly pending: Map<Node, readonly [what: string, offset: number]>;
}

/** `body for k in values`, until a call takes it. */
export const GENERATOR = 'python.Generator';

export function pend(term: Node, what: string, { state, offset }: Site<Reading>): Node {
  state.pending.set(term, [what, offset]);
  return term;
}

/** NumPy's `*`, `/` and `**` go entry by entry. */
export function entrywise(
  label: 'Times' | 'Divide' | 'Exponentiate',
  operands: Node[],
  { is }: Reading,
): Node {
  const plural = operands.map((operand) => is(operand, 'collection'));
  if (label === 'Times')
    return plural.filter(Boolean).length > 1
      ? operands.reduce((a, b) => build.ElementTimes(a, b))
      : Node.of(label, operands);
  if (label === 'Divide') return Node.of(plural[1] ? 'ElementDivide' : label, operands);
  return Node.of(plural.includes(true) ? 'ElementPower' : label, operands);
}

function array(call: Call<Reading>): Node {
  const [items] = call.take(1) as [Node];
  if (!isSequence(items)) return items;
  return nested(call, items);
}

function over(label: 'Sum' | 'Product'): (call: Call<Reading>) => Node | undefined {
  return (call) => {
    if (call.values.length !== 1 || call.values[0]!.labelName() !== GENERATOR) return undefined;
    const [generator] = call.values as [Node];
    call.site.state.pending.delete(generator);
    const [bindings, values, body] = generator.children() as [Node, Node, Node];
    if (integerOf(call.keywords?.get('axis') ?? body) === 0n) call.takeKeyword('axis');
    const isCount = values.labelName() === 'Range' && values.nSubterms() === 2;
    return isCount
      ? Node.of(label, [bindings, ...values.children(), body])
      : Node.of(`${label}Over`, bindings, values, body);
  };
}

function quad(call: Call<Reading>): Node {
  const [f, lower, upper] = call.take(3) as [Node, Node, Node];
  for (const keyword of ['epsabs', 'epsrel', 'limit', 'complex_func']) call.takeKeyword(keyword);
  if (f.labelName() !== 'AlgFunction' || f.child(1).nSubterms() !== 1)
    throw call.error('can be read only with a lambda of one variable', 'unsupported');
  const integral = Node.of('DefiniteIntegral', f.child(1), lower, upper, f.child(2));
  return pend(Node.of('Tuple', [integral]), 'the result of quad without [0]', call.site);
}

function select(call: Call<Reading>): Node {
  const [first, second, otherwise = call.takeKeyword('default') ?? Node.integer(0)] = call.take(2, 3);
  const [conditions, values] = [first!, second!].map((list) =>
    call.expect(list, 'a list', 'List', 'Tuple').children(),
  );
  if (conditions!.length !== values!.length) throw call.error('needs as many values as conditions');
  return choice([...values!.flatMap((value, i) => [value, conditions![i]!]), otherwise]);
}

/** A `Piecewise`, which has no last value where that would be NaN. */
export function choice(parts: readonly Node[]): Node {
  return Node.of(
    'Piecewise',
    match('NotANumber', parts.at(-1)!) && parts.length > 1 ? parts.slice(0, -1) : parts,
  );
}

/** `np.split` of a vector, which is how the writer gives a shape to entries that it has broadcast. */
function split(call: Call<Reading>): Node | undefined {
  const [whole, count] = call.take(2) as [Node, Node];
  const items = whole.labelName() === 'AlgDenseVector' ? whole.children() : [];
  const length = items.length / Number(integerOf(count));
  if (!Number.isInteger(length) || length < 1) return undefined;
  const rows = Array.from({ length: items.length / length }, (_, i) =>
    items.slice(i * length, (i + 1) * length),
  );
  return Node.of(
    'List',
    rows.map((row) => Node.of('List', row)),
  );
}

const arithmetic = (label: Parameters<typeof entrywise>[0]) => (call: Call<Reading>) =>
  entrywise(label, call.take(2), call.site.state);

const HANDLERS = new Map<string, (call: Call<Reading>) => Node | undefined>(
  Object.entries({
    sum: over('Sum'),
    'np.sum': over('Sum'),
    'np.prod': over('Product'),
    range,
    'scipy.integrate.quad': quad,
    'np.array': array,
    'np.broadcast_arrays': ({ values, site }) =>
      values.some((value) => site.state.is(value, 'collection')) ? undefined : Node.of('List', values),
    'np.dot'({ values, site }) {
      if (values.length !== 2 || values.some((value) => site.state.is(value, 'matrix'))) return undefined;
      if (!values.every((value) => site.state.is(value, 'vector')))
        site.assume('dot', 'np.dot is read as the dot product of two vectors; the product of matrices is @');
      return Node.of('DotProduct', values);
    },
    'np.split': split,
    'np.select': select,
    'np.where': ({ values: [p, a, b, more], site }) =>
      b && !more && !site.state.is(p!, 'collection') ? choice([a!, p!, b]) : undefined,
    'np.vectorize'(call) {
      call.takeKeyword('otypes');
      return call.take(1)[0];
    },
    'np.multiply': arithmetic('Times'),
    'np.divide': arithmetic('Divide'),
    'np.power': arithmetic('Exponentiate'),
    'np.square': (call) => entrywise('Exponentiate', [...call.take(1), Node.integer(2)], call.site.state),
    'np.reciprocal': (call) => entrywise('Divide', [Node.integer(1), ...call.take(1)], call.site.state),
  } satisfies Record<string, (call: Call<Reading>) => Node | undefined>),
);

/** Bare names that the libraries, or the people who write formulas, use for different things. */
const AMBIGUOUS = /^(?:sinc|remainder|beta|zeta|psi|gamma|var|std|size|trace)$/;

export function readName(written: string, site: Site<Reading>): Node {
  if (written === 'True' || written === 'False') return Node.of(written);
  if (KEYWORDS.has(written))
    refuse(`${quote(written)} is a keyword of Python, and has no place here`, 'syntax');
  if (site.state.variables?.includes(written)) return build.variable(written);
  if (BARE_CONSTANTS.has(written)) {
    site.assume(
      'constant',
      `${written} is read as math.${written}; the option variables makes it a variable`,
    );
    return TABLE.read(`np.${written}`)!;
  }
  if (!written.includes('.')) return build.variable(unescaped(written, false));
  const name = fullName(written);
  return TABLE.read(mainName(name)) ?? systemSymbol('python', name);
}

export function readCall(call: Call<Reading>): Node {
  const { name: written, site } = call;
  if (KEYWORDS.has(written))
    refuse(`${quote(written)} is a keyword of Python, and has no place here`, 'syntax');
  const isBare = !written.includes('.');
  const name = !isBare
    ? fullName(written)
    : site.state.functions?.includes(written)
      ? undefined
      : importedName(written);
  if (name === undefined)
    return call.finish(Node.of('Application', [build.variable(unescaped(written, true)), ...call.values]));
  if (isBare && AMBIGUOUS.test(written))
    site.assume(
      'function',
      `${written}(…) is read as ${name}; the option functions makes it your own function`,
    );
  return readOwn(name, call);
}

/** A call of a library's function. One that the table lacks keeps its system and its name. */
export function readOwn(name: string, call: Call<Reading>): Node {
  const main = mainName(name);
  const type = /^np\.(?:sum|prod|array)$/.test(main) ? call.keywords?.get('dtype') : undefined;
  if (type?.labelName() === 'AlgVariable' && /^(?:float|complex)$/.test(type.identifier(1)))
    call.takeKeyword('dtype');
  const handled = HANDLERS.get(main)?.(call);
  if (handled) return call.finish(handled);
  if (Object.hasOwn(TUPLES, main))
    return call.finish(
      Node.of(
        'Tuple',
        TUPLES[main]!.map((label) => Node.of(label, call.take(1))),
      ),
    );
  if (/^scipy\.special\.(?:comb|perm|factorial2?)$/.test(main)) call.takeKeyword('exact');
  const keywords = Array.from(call.keywords ?? [], ([keyword, value]) => Node.of('Keyword', keyword, value));
  const values = [...call.values, ...keywords];
  const term = TABLE.read(main, values);
  // A keyword argument that a row took for an operand would change the meaning.
  const isMisread = keywords.length > 0 && !/^np\.(?:var|std)$/.test(main);
  if (term && !isMisread && !term.children().some((part) => part.labelName() === 'Keyword')) return term;
  if (BUILT_INS.has(name)) throw call.error('cannot be read with these arguments', 'unsupported');
  return Node.of('Application', [systemSymbol('python', name), ...values]);
}

/** A call of what is not a name. A lambda that is given its own variables is its body. */
export function readApplication(call: Call<Reading>): Node {
  const [head, ...values] = call.values as [Node, ...Node[]];
  const own = systemName(head, 'python');
  if (own !== undefined) return readOwn(own, Object.assign(call, { values }));
  const parameters = call.callee().labelName() === 'AlgFunction' ? head.child(1).children() : undefined;
  const isIdle =
    parameters?.length === values.length && parameters.every((name, i) => name.equals(values[i]!));
  return call.finish(isIdle ? head.child(2) : Node.of('Application', call.values));
}
