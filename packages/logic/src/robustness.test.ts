import { fold, MathBusError, Node, parsePrefix, type Format } from '@mathbus/core';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { dimacs } from './dimacs/index.js';
import { alphaEquivalent, formulaOf, substitute } from './index.js';
import { smtlib } from './smtlib/index.js';
import { DIMACS_FILE, SMTLIB_SCRIPT, TPTP_PROBLEM } from './testing/samples.js';
import { SEED, term } from './testing/terms.js';
import { tptp } from './tptp/index.js';

vi.setConfig({ testTimeout: 600_000 });

const RUNS = { ...SEED, numRuns: Number(process.env['FUZZ_RUNS'] ?? 400) };
const SAMPLES: [string, Format<unknown, string>, string][] = [
  ['smtlib', smtlib, SMTLIB_SCRIPT],
  ['tptp', tptp, TPTP_PROBLEM],
  ['dimacs', dimacs, DIMACS_FILE],
];

/** The result, or undefined for a refusal. Any other error fails the test. */
function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof MathBusError) return undefined;
    throw error;
  }
}

function useEveryWay(input: Node): void {
  for (const [, format] of SAMPLES) attempt(() => format.write(input));
  attempt(() => formulaOf(input));
  attempt(() => alphaEquivalent(input, substitute(input, { n: term('x'), a: term('X') })));
}

test.each(SAMPLES)('mutated %s text gives a term or an error with its place', (_, format, sample) => {
  const pieces = sample.match(/[\w$#.!-]+|[^]/g)!;
  const edits = fc.array(fc.tuple(fc.nat(pieces.length - 1), fc.nat(2), fc.nat(pieces.length)), {
    minLength: 1,
    maxLength: 2,
  });
  fc.assert(
    fc.property(fc.noBias(edits), (changes) => {
      const mutant = pieces.slice();
      for (const [at, count, other] of changes) mutant.splice(at, count, pieces[other] ?? '');
      let read: Node;
      try {
        read = format.read(mutant.join(''));
      } catch (error) {
        expect(error instanceof MathBusError && error.position?.line).toBeGreaterThan(0);
        return;
      }
      useEveryWay(read);
      const written = attempt(() => format.write(read));
      if (written !== undefined) expect(format.read(written).labelName()).toBe(read.labelName());
    }),
    RUNS,
  );
});

test.each(SAMPLES)('a mutated %s term is written or refused', (_, format, sample) => {
  const whole = format.read(sample);
  const nodes: Node[] = [];
  fold(whole, (node) => void nodes.push(node));
  const pick = fc.noBias(fc.nat(nodes.length - 1)).map((i) => nodes[i]!);
  fc.assert(
    fc.property(pick, pick, fc.nat(3), (target, other, how) => {
      const edit = (node: Node, below: Node[]): Node => {
        if (node !== target) return node.withChildren(below);
        if (how === 0) return attempt(() => node.withChildren(below.slice(1))) ?? other;
        return how === 1 ? (attempt(() => other.withChildren(below)) ?? other) : other;
      };
      const mutant = fold(whole, edit);
      expect(() => [mutant, ...mutant.children()].forEach(useEveryWay)).not.toThrow();
    }),
    { ...RUNS, numRuns: RUNS.numRuns / 4 },
  );
});

const X_IS_REAL = "(DeclareFunction (AlgVariable 'x') (List) (Sort 'Real'))";

test.each([
  [smtlib, `(DeclareFunction (AlgVariable 'x') (String " ") (Sort 'Real'))`, 'a List of argument sorts'],
  [smtlib, "(DeclareSort (Sort 'T') (AlgVariable 'n'))", 'an arity from 0 up'],
  [smtlib, "(DeclareSort (AlgVariable 'T') (LongInteger 0))", 'a Sort with a name alone'],
  [smtlib, "(Command 'declare-datatypes' (List) (List (Sort 'T')))", 'expected a datatype'],
  [smtlib, "(TheorySymbol '_')", 'the reserved word _'],
  [smtlib, "(DeclareFunction (AlgVariable 'x') (List) (Sort 'BitVec' (LongInteger -1)))", 'a negative index'],
  [smtlib, "(Command 'push' (LongInteger -1))", 'push takes a numeral'],
  [smtlib, "(Command 'assert' (True))", 'a label of its own'],
  [tptp, `(NamedFormula (String "a") (String "axiom") ${X_IS_REAL})`, 'a declaration with the role "axiom"'],
  [
    tptp,
    '(NamedFormula (String "a") (String "type") (EquationLess (LongInteger 1) (LongInteger 2)))',
    'a formula with the role "type"',
  ],
  [tptp, "(DeclareFunction (AlgVariable 'f') (List (Sort '$&')) (Sort 'Real'))", 'only its own types'],
  [tptp, "(TheorySymbol '$difference')", 'a label of its own'],
])('a term that would give bad text is refused: %#', (format, text, reason) =>
  expect(() => format.write(parsePrefix(text))).toThrow(reason),
);

test('a formula is never converted to a Real', () =>
  expect(tptp.write(Node.of('True').setAttribute('logic.toReal', Node.of('True')))).toBe(
    'fof(formula_1, axiom, $true).',
  ));

test('a variable with more than a name is refused', () => {
  const odd = parsePrefix("(Bindings (AlgVariable 'a' (Null)))");
  expect(() => alphaEquivalent(odd, odd)).toThrow('one name');
});

test('a bare term may apply a function that has the name of a command', () =>
  expect(String(smtlib.read('(|assert| x)'))).toBe("(Application (AlgVariable 'assert') (AlgVariable 'x'))"));
