/** The converter keeps nothing between requests, so ending it loses nothing. The page holds the frames. */
import { loadLatex } from '@mathbus/algebra/latex';
import { parse, serialize } from '@mathbus/convert';
import { MathBusError, measure, Node } from '@mathbus/core';
import { syntaxError } from '@mathbus/core/adapter';
import { typeset } from '@mathbus/drawing';
import { loadLatexLayout } from '@mathbus/drawing/latex-layout';
import { loadSvg } from '@mathbus/drawing/svg';
import { isGeometry } from '@mathbus/geometry';
import { Fields, record } from '../records.js';
import { LATEX_LAYOUT } from '../stations.js';
import type { Line, Services } from './line.js';
import { startMathjs } from './mathjs.js';

const utf8 = new TextEncoder();
const framesOf = async (terms: Node[]) => (await serialize(terms, { to: 'binary' })) as Uint8Array;
const termsOf = (request: Fields) => parse(request.bytes('frames'), { from: 'binary' });

function bytesOfHex(text: string): Uint8Array {
  const fault = /[^\s\da-f]|(?<![\da-f])(?:[\da-f]{2})*[\da-f](?![\da-f])/i.exec(text);
  if (fault) throw syntaxError(text, fault.index, 'type a frame as pairs of hexadecimal digits');
  return Uint8Array.from(text.match(/[\da-f]{2}/gi) ?? [], (pair) => parseInt(pair, 16));
}

export function services(line: Line): Services<'converter'> {
  const mathjs = line.library('mathjs', startMathjs);
  const mathjax = line.library('MathJax', loadSvg);
  const latex = line.library('the LaTeX readers', () => Promise.all([loadLatex(), loadLatexLayout()]));

  /** As in `convert`, LaTeX is read twice: for its meaning, and for the looks that the drawing formats keep. */
  async function readLatex(content: string | Uint8Array): Promise<Reading> {
    const looks = await parse(content, { from: 'latex', to: 'svg' }).catch(() => undefined);
    try {
      return { terms: await parse(content, { from: 'latex' }), looks };
    } catch (error) {
      if (!looks || !(error instanceof MathBusError) || error.code !== 'unsupported') throw error;
      return { terms: looks, note: `Read for its looks alone: ${error.reason}.` };
    }
  }

  async function read(from: string, content: string | Uint8Array): Promise<Reading> {
    if (from === 'mathjs') await mathjs();
    if (from === 'latex' || from === LATEX_LAYOUT) await latex();
    if (from === 'latex') return readLatex(content);
    if (from === LATEX_LAYOUT) return { terms: await parse(content, { from: 'latex', to: 'svg' }) };
    const input = from === 'binary' && typeof content === 'string' ? bytesOfHex(content) : content;
    return { terms: await parse(input, { from }) };
  }

  return {
    async read(term) {
      const request = new Fields(term);
      const { terms, looks, note } = await read(request.text('format'), request.content('content'));
      return record({
        frames: await framesOf(terms),
        looks: looks && (await framesOf(looks)),
        note,
        count: Node.integer(terms.length),
        nodes: Node.integer(terms.reduce((sum, each) => sum + measure(each).nodes, 0)),
        geometry: terms.every(isGeometry),
      });
    },

    async write(term) {
      const request = new Fields(term);
      const [to, terms] = [request.text('format'), await termsOf(request)];
      if (to === 'mathjs' && !terms.every(isGeometry)) await mathjs();
      if (to === 'svg' && !terms.every(isGeometry)) await mathjax();
      const losses = new Set<string>();
      const output = await serialize(terms, {
        to,
        lossy: request.flag('lossy'),
        ascii: request.flag('ascii') || undefined,
        onLoss: (loss) => losses.add(loss),
      });
      const isText = typeof output === 'string';
      return record({ bytes: isText ? utf8.encode(output) : output, isText, losses: [...losses].join('; ') });
    },

    /** One picture of several formulas. */
    async stack(term) {
      const boxes = (await termsOf(new Fields(term))).map((each) => typeset(each));
      return Node.string((await mathjax()).write(Node.of('VList', boxes)));
    },

    /** The bytes that the terms take as mathjs's own JSON. */
    async weigh(term) {
      const { math, treeOf } = await mathjs();
      const texts = (await termsOf(new Fields(term))).map((each) =>
        JSON.stringify(treeOf(each), math.replacer),
      );
      return Node.integer(utf8.encode(texts.join('\n')).length);
    },
  };
}

interface Reading {
  terms: Node[];
  looks?: Node[] | undefined;
  note?: string;
}
