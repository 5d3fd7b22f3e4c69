/** Inputs of any size for each format: wide, deep, with a given numeral, or claiming more than they hold. */
import { encode, encodeBase64, Node } from '@mathbus/core';
import { frameOf, type Input } from '../fuzz/mutate-input.js';

type ByFormat<T> = Readonly<Record<string, T>>;

const X = (): Node => Node.of('AlgVariable', 'x');
const cmml = (body: string): string => `<math xmlns="http://www.w3.org/1998/Math/MathML">${body}</math>`;
const om = (body: string): string => `<OMOBJ>${body}</OMOBJ>`;
const POINT = '{"type":"Point","coordinates":[0,0]}';
const COLLECTION = '{"type":"GeometryCollection","geometries":[';

export function repeated(times: number, leaf: Node, wrap: (inner: Node) => Node): Node {
  let term = leaf;
  for (let i = 0; i < times; i++) term = wrap(term);
  return term;
}

function encodings(term: Node): ByFormat<Input> {
  return { binary: encode(term), base64: encodeBase64(term), prefix: term.toString() };
}

/** A term of at least `count` nodes. A mesh or a clause set is a few nodes whatever its size, so has no row. */
export function wide(count: number): ByFormat<Input> {
  const list = (item: (i: number) => string, separator = ''): string =>
    Array.from({ length: count }, (_, i) => item(i + 1)).join(separator);
  return {
    ...encodings(Node.of('Plus', Array.from({ length: count }, X))),
    mathjs: list((i) => `x${i}`, ' + '),
    sympy: list((i) => `x${i}`, ' + '),
    latex: list((i) => `x_{${i}}`, ' + '),
    'latex-layout': list((i) => `x_{${i}}`, ' + '),
    mathjson: `["Add",${list((i) => `"x${i}"`, ',')}]`,
    'content-mathml': cmml(`<apply><plus/>${list((i) => `<ci>x${i}</ci>`)}</apply>`),
    openmath: om(`<OMA><OMS cd="arith1" name="plus"/>${list((i) => `<OMV name="x${i}"/>`)}</OMA>`),
    mathml: cmml(list((i) => `<mi>x</mi><mn>${i}</mn>`)),
    smtlib: `(assert (distinct ${list(String, ' ')}))`,
    tptp: `fof(a, axiom, ${list((i) => `p${i}`, ' & ')}).`,
    geojson: `${COLLECTION}${list(() => POINT, ',')}]}`,
    obj: `v 0 0 0\nv 1 0 0\nv 0 1 0\n${list((i) => `g g${i}\nf 1 2 3\n`)}`,
  };
}

/** The formats that `wide` leaves out. */
export const SMALL: ByFormat<Input> = {
  dimacs: 'p cnf 2 1\n1 -2 0\n',
  off: 'OFF\n3 1 0\n0 0 0\n1 0 0\n0 1 0\n3 0 1 2\n',
  stl: 'solid s\nfacet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 1 0 0\nvertex 0 1 0\nendloop\nendfacet\nendsolid s\n',
  ply: 'ply\nformat ascii 1.0\nelement vertex 1\nproperty float x\nproperty float y\nproperty float z\nend_header\n0 0 0\n',
};

export function deep(depth: number): ByFormat<Input> {
  const nest = (open: string, leaf: string, close: string): string =>
    open.repeat(depth) + leaf + close.repeat(depth);
  return {
    ...encodings(repeated(depth, X(), (inner) => Node.of('Sine', inner))),
    mathjs: nest('sin(', 'x', ')'),
    sympy: nest('sin(', 'x', ')'),
    latex: nest('\\sqrt{', 'x', '}'),
    'latex-layout': nest('\\sqrt{', 'x', '}'),
    mathjson: nest('["Sin",', '"x"', ']'),
    'content-mathml': cmml(nest('<apply><sin/>', '<ci>x</ci>', '</apply>')),
    openmath: om(nest('<OMA><OMS cd="transc1" name="sin"/>', '<OMV name="x"/>', '</OMA>')),
    mathml: cmml(nest('<msqrt>', '<mi>x</mi>', '</msqrt>')),
    smtlib: `(assert ${nest('(not ', 'true', ')')})`,
    tptp: `fof(a, axiom, ${nest('~ (', 'p', ')')}).`,
    geojson: nest(COLLECTION, POINT, ']}'),
  };
}

/** An integer, in each format that keeps all its digits. */
export function withInteger(digits: string): ByFormat<Input> {
  return {
    prefix: `(LongInteger ${digits})`,
    mathjs: digits,
    sympy: digits,
    latex: digits,
    mathjson: `{"num":"${digits}"}`,
    'content-mathml': cmml(`<cn type="integer">${digits}</cn>`),
    openmath: om(`<OMI>${digits}</OMI>`),
    smtlib: `(assert (= 0 ${digits}))`,
    tptp: `tff(a, axiom, 0 = ${digits}).`,
  };
}

/** The number 1e999999999, in each format that has exact numbers with exponents. */
export const HUGE_EXPONENTS: readonly (readonly [format: string, input: string])[] = [
  ['mathjs', '1e999999999'],
  ['sympy', '1e999999999'],
  ['sympy', "Rational('1e999999999')"],
  ['sympy', "Float('1e999999999', precision=999999999)"],
  ['latex', '1 \\times 10^{999999999}'],
  ['mathjson', '1e999999999'],
  ['mathjson', '{"num":"1.(3)e999999999"}'],
  ['content-mathml', cmml('<cn>1e999999999</cn>')],
  ['content-mathml', cmml('<cn type="e-notation">1<sep/>999999999</cn>')],
  ['content-mathml', cmml('<cn type="e-notation" base="16">1<sep/>999999999</cn>')],
  [
    'openmath',
    om('<OMA><OMS cd="bigfloat1" name="bigfloat"/><OMI>1</OMI><OMI>10</OMI><OMI>999999999</OMI></OMA>'),
  ],
  ['tptp', 'tff(a, axiom, 0.0 = 1.0e999999999).'],
];

const BILLION = [0x80, 0x94, 0xeb, 0xdc, 0x03];
const body = (...bytes: number[]): Uint8Array => frameOf(Uint8Array.from(bytes));
const ply = (format: string, rest: string): Uint8Array =>
  Buffer.from(`ply\nformat ${format} 1.0\n${rest}`, 'latin1');
const XYZ = 'property float x\nproperty float y\nproperty float z\n';
const FACES = `element vertex 0\n${XYZ}element face 1\nproperty list uint int vertex_indices\nend_header\n`;

/** A base64 stream that stops after the label of `term` and a count of 2³¹ - 1. */
function base64Claim(term: Node): string {
  const bytes = Buffer.from(encodeBase64(term), 'base64');
  const start = bytes.subarray(0, bytes.indexOf(term.nSubterms(), 5));
  return Buffer.concat([start, Uint8Array.of(0xff, 0x7f, 0xff, 0xff, 0xff)]).toString('base64');
}

/** Short inputs that claim about a billion of something, and do not hold it. */
export const CLAIMS: readonly (readonly [format: string, claim: string, input: Input])[] = [
  ['binary', 'bytes in a frame', Uint8Array.of(0xb5, 0x4d, 1, ...BILLION, 0)],
  ['binary', 'subterms', body(0x01, 0xb4, ...BILLION)],
  ['binary', 'characters', body(0xb2, ...BILLION)],
  ['binary', 'array elements', body(0xc2, ...BILLION)],
  ['binary', 'bytes of an integer', body(0xf2, ...BILLION)],
  ['binary', 'nodes back', body(0x01, 0xf8, ...BILLION)],
  [
    'base64',
    'subterms',
    base64Claim(
      Node.of(
        'Sequence',
        Array.from({ length: 77 }, () => Node.of('Null')),
      ),
    ),
  ],
  [
    'base64',
    'words',
    base64Claim(
      Node.of(
        'TermIndex',
        Array.from({ length: 77 }, () => 0),
      ),
    ),
  ],
  ['stl', 'triangles', Buffer.concat([Buffer.alloc(80), Uint8Array.of(0, 0, 0, 0x40), Buffer.alloc(50)])],
  ['ply', 'vertices in text', ply('ascii', `element vertex 1000000000\n${XYZ}end_header\n0 0 0\n`)],
  ['ply', 'vertices', ply('binary_little_endian', `element vertex 1000000000\n${XYZ}end_header\n\0\0\0\0`)],
  ['ply', 'corners in text', ply('ascii', `${FACES}1000000000 0 0 0\n`)],
  ['ply', 'corners', ply('binary_little_endian', `${FACES}\0\0\0\x40\0\0\0\0`)],
  ['off', 'vertices', 'OFF\n1000000000 0 0\n0 0 0\n'],
  ['off', 'faces', 'OFF\n3 1000000000 0\n0 0 0\n1 0 0\n0 1 0\n3 0 1 2\n'],
  ['off', 'corners', 'OFF\n3 1 0\n0 0 0\n1 0 0\n0 1 0\n1000000000 0 1 2\n'],
  ['off', 'dimensions', 'nOFF\n1000000000\n1 0 0\n0 0 0\n'],
  ['obj', 'as an index', 'v 0 0 0\nf 1 1 1000000000\n'],
  ['dimacs', 'clauses', 'p cnf 2 1000000000\n1 -2 0\n'],
];

const LAUGHS = Array.from({ length: 12 }, (_, i) => `<!ENTITY e${i + 1} "${`&e${i};`.repeat(10)}">`).join('');

/** Declarations of an entity `e`, which `withEntity` uses. */
export const ENTITY_BOMBS: ByFormat<string> = {
  nested: `<!ENTITY e0 "ha">${LAUGHS}<!ENTITY e "&e12;">`,
  empty: `<!ENTITY e0 "">${LAUGHS}<!ENTITY e "&e12;">`,
  repeated: `<!ENTITY long "${'a'.repeat(100_000)}"><!ENTITY e "${'&long;'.repeat(50_000)}">`,
  circular: '<!ENTITY e "&f;"><!ENTITY f "&e;">',
};

/** `doctype` is what follows the root's name. */
export function withEntity(doctype: string): ByFormat<string> {
  return {
    'content-mathml': `<!DOCTYPE math ${doctype}>${cmml('<cs>&e;</cs>')}`,
    mathml: `<!DOCTYPE math ${doctype}>${cmml('<mtext>&e;</mtext>')}`,
    openmath: `<!DOCTYPE OMOBJ ${doctype}>${om('<OMSTR>&e;</OMSTR>')}`,
  };
}

export const MACRO_BOMBS: ByFormat<string> = {
  endless: '\\def\\a{\\a}\\a',
  growing: '\\def\\a{x\\a\\a}\\a',
  doubling: `\\def\\d#1{#1#1}${'\\d{'.repeat(40)}x${'}'.repeat(40)}`,
  'doubling argument': '\\def\\a#1{\\a{#1#1}}\\a x',
  'expanded at definition': `\\def\\a{xx}${'\\edef\\a{\\a\\a}'.repeat(40)}\\a`,
  'multiplying argument': `\\def\\a#1{\\a{${'#1'.repeat(1000)}}}\\a x`,
};
