/** Every definition, domain and derivative of the vocabulary, beside SymPy, at calls made up from the entries. */
import { fileURLToPath } from 'node:url';
import { fold, Node } from '@mathbus/core';
import { numeral } from '@mathbus/core/adapter';
import {
  build,
  definitionsOf,
  differentiate,
  domainOf,
  entries,
  entryOf,
  guardTest,
} from '@mathbus/core/vocabulary';
import type { Entry } from '@mathbus/core/vocabulary';
import { instancesOf, operandsFor, POINT, specialCalls } from '../meanings/samples.js';
import { judge, runProgram } from '../programs.js';
import type { Context } from '../suite.js';

const SCRIPT = fileURLToPath(new URL('../meanings/judge.py', import.meta.url));
const CALLS = 30;

/** Their definitions only change how a term is held or named, so SymPy has no value to compare. Unit tests hold them. */
const NOT_MATHEMATICS =
  /^(?:SimulationTime|Subscripted|DictionarySymbol|Quantity|Coalesce|Alg\w+Float|AlgSparseMatrix)$/;

type Point = Readonly<Record<string, Node>>;
type Kind = 'definition' | 'domain' | 'derivative';

interface Question {
  /** The rule that is on trial. */
  readonly id: string;
  readonly parts: readonly [Kind, Node, Node, Point, string?];
}

function toJson(term: Node): unknown {
  return fold<unknown>(term, (node, below) => {
    const label = node.labelName();
    if (/^(?:LongInteger|Decimal|IEEEFloat)$/.test(label)) return ['number', numeral(node)];
    if (label === 'Uint32Array')
      return ['List', ...Array.from(node.arrayValue() as Uint32Array, (n) => ['number', `${n}`])];
    return [
      label,
      ...Array.from(node.subterms(), (slot) => (typeof slot === 'object' ? below.shift() : slot)),
    ];
  });
}

const is = guardTest();
const isNumber = (term: Node): boolean => is(term, 'scalar');

/** The same call with variables for its numbers, so that no guard knows them. */
function withVariables(label: string, operands: readonly Node[]): [Node, Point] {
  const point = Object.fromEntries(
    operands.flatMap((value, i) => (isNumber(value) ? [[`v${i}`, value]] : [])),
  );
  return [
    Node.of(
      label,
      operands.map((value, i) => (isNumber(value) ? build.variable(`v${i}`) : value)),
    ),
    point,
  ];
}

function* aboutDefinitions(term: Node, point: Point): Generator<Question> {
  const entry = entryOf(term)!;
  const key = term.labelName() === 'AlgConstant' ? term.identifier(1) : term.labelName();
  for (const { rule, term: defined } of NOT_MATHEMATICS.test(key) ? [] : definitionsOf(term)) {
    const index = entry.definitions.findIndex((definition) => definition.rule === rule);
    yield {
      id: index < 0 ? 'entry by entry' : `${key} ${index + 1}`,
      parts: ['definition', term, defined, point],
    };
  }
}

function* aboutFunction(label: string, entry: Entry): Generator<Question> {
  for (const operands of operandsFor(label, entry, CALLS)) {
    const [literal, [general, point]] = [Node.of(label, operands), withVariables(label, operands)];
    yield* aboutDefinitions(literal, {});
    yield* aboutDefinitions(general, point);
    if (entry.domain.length > 0 && operands.every((operand) => is(operand, 'real'))) {
      for (const term of [literal, general])
        yield { id: label, parts: ['domain', term, domainOf(term) ?? build.True(), point] };
    }
    for (const [i, { name }] of entry.operands.entries()) {
      const partial = entry.derivatives[name];
      if (!partial || !point[`v${i}`] || (partial.over && !is(operands[i]!, 'real'))) continue;
      yield {
        id: `${label} by ${name}`,
        parts: ['derivative', general, differentiate(general, `v${i}`), point, `v${i}`],
      };
    }
  }
  for (const { rule } of entry.definitions)
    for (const term of instancesOf(rule, entry)) yield* aboutDefinitions(term, {});
}

/** The rules that must each be seen to hold at least once. */
function rulesOf(key: string, entry: Entry): [Kind, string][] {
  return [
    ...(NOT_MATHEMATICS.test(key) ? [] : entry.definitions).map((_, i): [Kind, string] => [
      'definition',
      `${key} ${i + 1}`,
    ]),
    ...entry.domain.slice(0, 1).map((): [Kind, string] => ['domain', key]),
    ...Object.keys(entry.derivatives).map((name): [Kind, string] => ['derivative', `${key} by ${name}`]),
  ];
}

export async function run({ record, pin }: Context): Promise<void> {
  const questions = [
    ...[...entries].flatMap(([key, entry]) => {
      const constant: unknown = build[key as 'Pi'];
      return [...(constant instanceof Node ? aboutDefinitions(constant, {}) : aboutFunction(key, entry))];
    }),
    ...specialCalls().flatMap((term) => [...aboutDefinitions(term, POINT)]),
  ];
  const input = JSON.stringify(
    [
      Object.fromEntries([...entries].map(([key, { written }]) => [key, written])),
      questions.map(({ parts }) => parts),
    ],
    (_, value: unknown) => (value instanceof Node ? toJson(value) : value),
  );
  const answers = JSON.parse(
    runProgram(judge('python'), ['-B', SCRIPT], { input, timeout: 900_000 }).toString(),
  ) as (string | null)[];

  const seen = new Set<string>();
  for (const [i, { id, parts }] of questions.entries()) {
    const [kind, term, , point] = parts;
    if (answers[i] === 'none') continue;
    seen.add(`${kind} ${id}`);
    const at = Object.entries(point).map(([name, value]) => `${name} = ${value}`);
    const detail = `${answers[i]}, for ${[term, ...at].join(', ').replace(/\s+/g, ' ')}`;
    record(
      `vocabulary: ${kind}s`,
      id,
      answers[i] === null ? 'right' : answers[i]!.startsWith('gap') ? 'gap' : 'wrong',
      detail,
    );
  }
  for (const [kind, id] of [...entries].flatMap(([key, entry]) => rulesOf(key, entry)))
    if (!seen.has(`${kind} ${id}`)) record(`vocabulary: ${kind}s`, id, 'wrong', 'no call tried it');
  pin('vocabulary: definitions', { right: 9517, gap: 210 });
  pin('vocabulary: domains', { right: 1772 });
  pin('vocabulary: derivatives', { right: 1735, gap: 27 });
}
