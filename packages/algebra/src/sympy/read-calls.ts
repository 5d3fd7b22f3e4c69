/** What a name or a call means: by a handler, by the table of functions, as SymPy's own, or as the user's. */
import { Node } from '@mathbus/core';
import { quote } from '@mathbus/core/adapter';
import { build, language, systemSymbol } from '@mathbus/core/vocabulary';
import { refuse, type Call } from '../python-syntax/call.js';
import { BUILT_INS, OWN_CONSTANTS } from './builtins.js';
import { ARITIES, ROWS, SYNONYMS } from './functions.js';
import { ATOMS, type Reading } from './read-atoms.js';
import { CALCULUS } from './read-calculus.js';
import { STRUCTURES } from './read-structures.js';

const HANDLERS = new Map(Object.entries({ ...ATOMS, ...CALCULUS, ...STRUCTURES }));
const SYMPY = language({ name: 'sympy', rows: ROWS, syntax: [] });

const MODULE = /^(?:sympy|sp)\./;

/** A name that is not called. `gamma`, `N` and the like are variables here, because that is how `str` prints them. */
export function readName(written: string, { state }: { state: Reading }): Node {
  if (state.variables?.includes(written)) return build.variable(written);
  const name = written.replace(MODULE, '');
  const bare = name.startsWith('S.') ? name.slice(2) : name;
  const known = OWN_CONSTANTS.includes(bare) ? systemSymbol('sympy', bare) : SYMPY.read(name);
  if (known) return known;
  if (!name.includes('.')) return build.variable(name);
  if (BUILT_INS.has(name)) return systemSymbol('sympy', name);
  return SYMPY.read(bare) ?? refuse(`${quote(name)} is not a known SymPy name`);
}

/** A call of a name, or of a method, whose object is then the first value. */
export function readCall(call: Call<Reading>): Node {
  // Nothing is evaluated here anyway.
  call.takeKeyword('evaluate');
  const written = call.name.replace(MODULE, '');
  const term = isUsers(call) ? undefined : readBuiltIn(SYNONYMS.get(written) ?? written, call);
  if (term) return call.finish(term);
  if (written.startsWith('.'))
    throw call.error('cannot be read, because reading evaluates nothing', 'unsupported');
  if (written.includes('.')) throw call.error('is not a known SymPy function', 'unsupported');
  return call.finish(Node.of('Application', [build.variable(written), ...call.values]));
}

function readBuiltIn(name: string, call: Call<Reading>): Node | undefined {
  const term = HANDLERS.get(name)?.(call) ?? SYMPY.read(name, call.values);
  if (term) return term;
  if (BUILT_INS.has(name)) return Node.of('Application', [systemSymbol('sympy', name), ...call.values]);
  if (!ARITIES.has(name)) return undefined;
  call.take(...ARITIES.get(name)!);
  throw call.error('does not take these arguments');
}

/** `str` prints a user's S(t) and N(0) as it would SymPy's own `S` and `N`, which do nothing to such an argument. */
function isUsers({ name, values, site }: Call<Reading>): boolean {
  if (site.state.functions?.includes(name)) return true;
  if ((name !== 'S' && name !== 'N') || !values[0]) return false;
  const isIdle = name === 'N' && values.length === 1 && values[0].labelName() === 'LongInteger';
  if (!isIdle && values[0].labelName() !== 'AlgVariable' && !isShifted(values[0])) return false;
  const note = `${name}(…) is read as your own function, not as SymPy's; the option functions confirms that`;
  site.assume('own-function', note);
  return true;
}

/** Whether a term is like the `n + 1` of a recurrence. */
const isShifted = (term: Node): boolean =>
  /^(?:Plus|Difference)$/.test(term.labelName()) && term.child(1).labelName() === 'AlgVariable';
