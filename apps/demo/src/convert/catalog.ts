/** The formats as the page lists them, and the ready inputs. */
import { detectFormat, formats, type FormatInfo } from '@mathbus/convert';
import type { Source } from '../page/transfer.js';
import { LATEX_LAYOUT } from '../stations.js';

/** In the order of the results. A format that is not named here follows them, under its own name. */
const TITLES = new Map(
  Object.entries({
    obj: 'OBJ',
    stl: 'STL',
    ply: 'PLY',
    off: 'OFF',
    geojson: 'GeoJSON',
    mathjs: 'mathjs',
    sympy: 'SymPy',
    latex: 'LaTeX',
    mathjson: 'MathJSON',
    smtlib: 'SMT-LIB',
    tptp: 'TPTP',
    dimacs: 'DIMACS',
    mathml: 'MathML',
    text: 'Unicode text',
    'content-mathml': 'Content MathML',
    openmath: 'OpenMath',
    binary: 'MathBus binary',
    prefix: 'MathBus prefix',
    base64: 'MathBus base64',
    svg: 'SVG',
    [LATEX_LAYOUT]: 'LaTeX, for its looks',
  }),
);

const rank = ({ name }: FormatInfo): number => [...TITLES.keys(), name].indexOf(name);

export const FORMATS: readonly FormatInfo[] = formats.toSorted((a, b) => rank(a) - rank(b));

export function titleOf(format: string): string {
  return TITLES.get(format) ?? format;
}

/** The names of the formats that can be read, under the heading of each domain. */
export const READABLE: readonly [heading: string, names: string[]][] = (
  [
    ['Algebra', 'algebra'],
    ['Logic', 'logic'],
    ['Geometry', 'geometry'],
    ['Drawing', 'drawing'],
    ['Any term', 'core'],
  ] as const
).map(([heading, domain]) => [
  heading,
  [
    ...FORMATS.filter((format) => format.reads && format.domain === domain).map(({ name }) => name),
    ...(domain === 'drawing' ? [LATEX_LAYOUT] : []),
  ],
]);

/** `detectFormat` never guesses among the syntaxes for formulas. Here a wrong guess is in plain sight. */
const HINTS: readonly [format: string, sign: RegExp][] = [
  ['mathjson', /^\s*\[\s*"[A-Z]/],
  ['latex', /\\[a-zA-Z]{2}|[_^]\{|^\s*\$/],
  ['sympy', /\*\*|\b(?:Symbol|Eq|Rational|Integral)\(/],
  ['mathjs', /\b(?:sqrt|a?sin|a?cos|a?tan|exp|log|abs)\(|==|[<>]=/],
];

export function guessFormat(source: Source): string | undefined {
  const { content } = source;
  const start = typeof content === 'string' ? content.slice(0, 2000) : '';
  return detectFormat(source) ?? HINTS.find(([, sign]) => sign.test(start))?.[0];
}

export const EXAMPLES: readonly { title: string; format: string; text: string }[] = [
  {
    title: 'Bell curve',
    format: 'latex',
    text: String.raw`f(x) = \frac{1}{\sigma \sqrt{2\pi}}
  e^{-\frac{(x - \mu)^2}{2\sigma^2}}`,
  },
  {
    title: 'Matrix',
    format: 'mathjs',
    text: '[cos(theta), -sin(theta);\n sin(theta),  cos(theta)] * [x; y]',
  },
  { title: 'Integral', format: 'sympy', text: 'Eq(Integral(exp(-x**2), (x, -oo, oo)), sqrt(pi))' },
  {
    title: 'Logic',
    format: 'smtlib',
    text: `(declare-const p Bool)
(declare-const q Bool)
(assert (and (or p q) (=> p (not q))))
(check-sat)`,
  },
  {
    title: 'Mesh',
    format: 'obj',
    text: `v 1 0 0\nv -1 0 0\nv 0 1 0\nv 0 -1 0\nv 0 0 1\nv 0 0 -1
f 1 3 5\nf 3 2 5\nf 2 4 5\nf 4 1 5\nf 3 1 6\nf 2 3 6\nf 4 2 6\nf 1 4 6`,
  },
];
