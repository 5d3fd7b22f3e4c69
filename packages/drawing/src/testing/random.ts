import { MBS, Node, registry } from '@mathbus/core';
import fc from 'fast-check';
import { ACCENTS, CLASSES, ENCLOSURES, FONTS, PHANTOMS, SPACINGS, STYLES } from '../boxes/pen.js';
import { DELIMITERS, symbols } from '../boxes/symbols.js';
import { termPen as pen } from '../boxes/terms.js';

const SPECIAL = [...'\\{}$&#%_^~<>|"\'`[]*- \n\t\u001b\u0301\u0338\u202e\ud800\ue000\uffffé速😀'];

/** Text that is rich in the characters that mean something to LaTeX, XML or a terminal. */
const awkwardText = fc.string({
  unit: fc.oneof(
    fc.constantFrom(...SPECIAL),
    fc.constantFrom(...'abxy12'),
    fc.constantFrom(...symbols.keys()),
    fc.string({ unit: 'binary', maxLength: 1 }),
  ),
  maxLength: 6,
});

const some = <T>(choices: Iterable<T>) => fc.constantFrom(...choices);
const length = some([-1, -3 / 18, 0, 0.04, 0.5, 1.2, 3]);
const size = length.map(Math.abs);
const delimiter = some(['', ...DELIMITERS]);
const colour = some(['red', '#0f0', '#0f08', '#123456']);
const maybe = <T>(value: fc.Arbitrary<T>) => fc.option(value, { nil: undefined, freq: 2 });

function made<A extends unknown[]>(
  make: (...parts: A) => Node,
  ...parts: { [K in keyof A]: fc.Arbitrary<A[K]> }
) {
  return fc.tuple<A>(...parts).map((values) => make(...values));
}

/** Well-formed boxes of every kind. */
export const boxes = fc.letrec<{ box: Node }>((tie) => {
  const box = tie('box');
  const list = fc.array(box, { maxLength: 4 });
  const layout = fc.record({
    columns: some(['c', 'l', 'rl', '|l:r|', 'c|c']),
    rules: some(['', '-', ' :-']),
    spacing: some(SPACINGS),
  });
  const leaf = fc.oneof(
    made(pen.glyphs, some(FONTS), awkwardText),
    made(pen.glyphs, some(['math', 'normal'] as const), some([...symbols.keys(), 'x', 'sin', 'lim', '2'])),
    made(pen.text, some(FONTS), awkwardText),
    made(pen.glue, length),
    made(pen.rule, size, length, length),
    made(pen.delimiter, delimiter, size),
  );
  return {
    box: fc.oneof(
      { maxDepth: 4 },
      { arbitrary: leaf, weight: 8 },
      { arbitrary: made(pen.row, list), weight: 4 },
      made(pen.column, list),
      made(pen.noad, some(CLASSES), box, maybe(box), maybe(box)),
      made(pen.limits, box, maybe(box), maybe(box)),
      made(pen.fraction, box, box, maybe(size)),
      made(pen.radical, box, maybe(box)),
      made(pen.fence, delimiter, box, delimiter),
      made(pen.accent, some(ACCENTS), box, fc.oneof(some('^~¯→⏞⏟'), awkwardText)),
      made(pen.table, layout, fc.array(list, { maxLength: 3 })),
      made(pen.style, some(STYLES), box),
      made(pen.size, some([0.5, 1, 2]), box),
      made(pen.colour, colour, box),
      made(
        pen.enclose,
        some(ENCLOSURES),
        box,
        fc.record({ background: maybe(colour), border: maybe(colour) }),
      ),
      made(pen.phantom, some(PHANTOMS), box),
      made(pen.shift, length, box),
    ),
  };
}).box;

const subTypesOf = (label: string): unknown => registry.lookupValue(label, 'SubTypes');
const labelsWith = (subTypes: number): string[] =>
  Object.keys(MBS).filter((label) => subTypesOf(label) === subTypes);

/** Terms with any label of the registry and any subterms, so that most are malformed. */
export const anyTerms = fc.letrec<{ term: Node }>((tie) => {
  const parts = fc.array(tie('term'), { maxLength: 4 });
  const name = fc.oneof(some(['x', 'f', 'theta_1', 'Pi', 'Sine', 'math', '__proto__']), awkwardText);
  return {
    term: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(
        name.map((text) => Node.of('AlgVariable', text)),
        name.map(Node.string),
        fc.integer({ min: -3, max: 3 }).map(Node.integer),
        fc.double().map(Node.float),
        fc.uint32Array({ maxLength: 3, max: 3 }).map(Node.array),
      ),
      parts.map((items) => Node.of('Bindings', items)),
      {
        arbitrary: fc.tuple(some(labelsWith(0)), parts).map(([label, items]) => Node.of(label, items)),
        weight: 4,
      },
      fc
        .tuple(some(labelsWith(-5)), name, parts)
        .map(([label, text, items]) => Node.of(label, [text, ...items])),
    ),
  };
}).term;
