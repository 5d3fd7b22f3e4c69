/** The part of KaTeX's parse tree that is read. KaTeX publishes no types for it. */
import type { Style } from '../boxes/pen.js';

export interface Measurement {
  number: number;
  unit: string;
}

interface Fields {
  atom: { text: string; family: 'bin' | 'rel' | 'open' | 'close' | 'punct' | 'inner' };
  mathord: { text: string };
  textord: { text: string };
  spacing: { text: string };
  verb: { body: string; star: boolean };
  ordgroup: { body: Parsed[]; semisimple?: boolean };
  hbox: { body: Parsed[] };
  text: { body: Parsed[]; font?: string };
  font: { body: Parsed; font: string };
  pmb: { body: Parsed[] };
  color: { body: Parsed[]; color: string };
  styling: { body: Parsed[]; style: Style; resetFont?: boolean };
  sizing: { body: Parsed[]; size: number };
  mathchoice: { display: Parsed[]; text: Parsed[]; script: Parsed[]; scriptscript: Parsed[] };
  htmlmathml: { mathml: Parsed[] };
  mclass: { body: Parsed[]; mclass: string };
  op: { name?: string; body?: Parsed[]; symbol: boolean; limits: boolean; alwaysHandleSupSub?: boolean };
  operatorname: { body: Parsed[]; limits: boolean; alwaysHandleSupSub: boolean };
  supsub: { base: Parsed | null; sub?: Parsed; sup?: Parsed };
  genfrac: {
    numer: Parsed;
    denom: Parsed;
    hasBarLine: boolean;
    barSize: Measurement | null;
    leftDelim: string | null;
    rightDelim: string | null;
  };
  sqrt: { body: Parsed; index: Parsed | null };
  leftright: { body: Parsed[]; left: string; right: string };
  middle: { delim: string };
  delimsizing: { delim: string; size: number; mclass: string };
  accent: { label: string; base: Parsed; isStretchy?: boolean };
  accentUnder: { label: string; base: Parsed };
  horizBrace: { label: string; base: Parsed; isOver: boolean };
  xArrow: { label: string; body?: Parsed; below: Parsed | null };
  overline: { body: Parsed };
  underline: { body: Parsed };
  enclose: { label: string; body: Parsed; backgroundColor?: string; borderColor?: string };
  phantom: { body: Parsed[] };
  vphantom: { body: Parsed };
  smash: { body: Parsed; smashHeight: boolean; smashDepth: boolean };
  lap: { body: Parsed; alignment: 'llap' | 'rlap' | 'clap' };
  raisebox: { body: Parsed; dy: Measurement };
  vcenter: { body: Parsed };
  reflectbox: { body: Parsed };
  kern: { dimension: Measurement };
  rule: { width: Measurement; height: Measurement; shift?: Measurement | null };
  cr: { newLine: boolean };
  tag: { body: Parsed[]; tag: Parsed[] };
  array: {
    body: Parsed[][];
    cols?: ({ type: 'align'; align: string } | { type: 'separator'; separator: string })[];
    colSeparationType?: string;
    hLinesBeforeRow: boolean[][];
    tags?: (boolean | Parsed[])[];
  };
  cdlabel: { label: Parsed };
  cdlabelparent: { fragment: Parsed };
  href: { body: Parsed[] };
  html: { body: Parsed[] };
  includegraphics: object;
  internal: object;
}

export type Kind = keyof Fields;
export type Of<K extends Kind> = { type: K; mode: 'math' | 'text' } & Fields[K];
export type Parsed = { [K in Kind]: Of<K> }[Kind];

/** The functions of KaTeX that are used. */
export interface Katex {
  __parse(source: string, settings: object): Parsed[];
  renderToString(source: string, settings: object): string;
}
