/** The terms whose cost is measured at two sizes, and the formats that can hold each. */
import { Node } from '@mathbus/core';
import { collection, polyline } from '@mathbus/geometry';
import { grid } from '../grid.js';

export interface Case {
  /** The full size. The other is a tenth of it. */
  readonly size: number;
  /** A larger size, for a format whose growth is steep at the first. */
  readonly larger?: number;
  make(size: number): Node;
  readonly formats: readonly string[];
}

/** Ten times the work may take this many times as long. */
export const MOST_GROWTH = 13;

/** Between 5,000 and 50,000 nodes, a heap's costs may step up once. Growth that is an algorithm's goes on. */
const NODES = { size: 50_000, larger: 400_000 };

const CORE = ['binary', 'base64', 'prefix'];
const ALGEBRA = [
  'mathjs',
  'mathjson',
  'latex',
  'content-mathml',
  'openmath',
  'sympy',
  'python',
  'javascript',
  'wolfram',
  'excel',
];
const DRAWING = ['latex-layout', 'mathml', 'omml', 'typst', 'asciimath', 'text'];
const FORMULAS = [...CORE, ...ALGEBRA, ...DRAWING, 'smtlib', 'tptp'];

const variable = (name: string): Node => Node.of('AlgVariable', name);
const times = (count: number, make: (i: number) => Node): Node[] =>
  Array.from({ length: count }, (_, i) => make(i));
/** An equation, since the logic formats hold formulas and not numbers. */
const isZero = (term: Node): Node => Node.of('EquationEqual', term, Node.integer(0));
const sum = (count: number, make: (i: number) => Node): Node => isZero(Node.of('Plus', times(count, make)));
const product = (i: number): Node => Node.of('Times', Node.integer(2 + (i % 90)), variable('xyz'[i % 3]!));

function nest(depth: number, wrap: (term: Node) => Node): Node {
  let term = variable('x');
  for (let i = 0; i < depth; i++) term = wrap(term);
  return isZero(term);
}

function clause(i: number): Node {
  return Node.of('Or', variable(`p${i}`), Node.of('Not', variable(`p${i + 1}`)));
}

export const CASES: Readonly<Record<string, Case>> = {
  'wide sum': { ...NODES, make: (size) => sum(size, product), formats: [...FORMULAS, 'docx'] },
  'wide sum, typeset by a peer': { size: 2000, make: (size) => sum(size, product), formats: ['svg'] },
  'deep sum': {
    ...NODES,
    make: (size) => nest(size, (term) => Node.of('Plus', term, variable('y'))),
    formats: FORMULAS,
  },
  'deep brackets': {
    ...NODES,
    make: (size) => nest(size, (term) => Node.of('Difference', variable('y'), term)),
    formats: FORMULAS,
  },
  'distinct names': {
    ...NODES,
    make: (size) => sum(size, (i) => variable(`name${i}`)),
    formats: FORMULAS,
  },
  'long string': {
    size: 10_000_000,
    make: (size) => Node.of('EquationEqual', variable('s'), Node.string('some text '.repeat(size / 10))),
    formats: FORMULAS.filter((format) => !['sympy', 'python', 'javascript', 'tptp'].includes(format)),
  },
  'long integer': {
    size: 1_000_000,
    make: (size) => isZero(Node.integer(BigInt('1234567891'.repeat(size / 10)))),
    formats: FORMULAS,
  },
  clauses: {
    ...NODES,
    make: (size) => Node.of('And', times(size, clause)),
    formats: ['dimacs', 'smtlib', 'tptp'],
  },
  triangles: {
    size: 500_000,
    make: (size) => grid(250, size / 500).term,
    formats: [...CORE, 'obj', 'stl', 'ply', 'off', 'svg'],
  },
  lines: {
    ...NODES,
    make: (size) =>
      collection(
        times(size, (i) =>
          polyline([
            [i / 1000, 0],
            [0.5, i / 1000],
            [1, 1],
          ]),
        ),
      ),
    formats: ['binary', 'geojson', 'svg'],
  },
};
