/**
 * The options of each format, as types for the editor and as names to catch a misspelling. They are restated here
 * because the adapters are optional, so their own types may not be installed.
 */
import type { ReadOptions } from '@mathbus/core';
import { assume, quote } from '@mathbus/core/adapter';
import type { MacroOptions } from '@mathbus/core/tex';

interface NameOptions {
  /** Names that are plain variables, although the format has constants of those names, such as `e` or `i`. */
  variables?: readonly string[] | undefined;
}

interface CallOptions extends NameOptions {
  /** Names that are the user's own functions. */
  functions?: readonly string[] | undefined;
}

interface GrammarOptions extends CallOptions {
  /** The base of a logarithm that shows none. Default 10, with a note. */
  logBase?: number | 'e' | undefined;
}

interface OwnOptions {
  /** Take a plain call of a built-in's name for the user's own function. Default true, but for stored terms. */
  ownFunctions?: boolean | undefined;
}

interface IntegerOptions {
  /**
   * Work out arithmetic on large literals that mathjs would get wrong, such as `3^100 mod 7`.
   * Default true, but for stored terms and mathjs's own.
   */
  exactIntegers?: boolean | undefined;
}

interface TypesetOptions {
  /** Rows to add to the typesetter's table or to replace in it, by label or by the name of a function. */
  notation?: Readonly<Record<string, unknown>> | undefined;
}

interface InlineOptions extends TypesetOptions {
  /** Set the formula to stand in a line of text. Default false. */
  inline?: boolean | undefined;
}

interface SharingOptions {
  /** Write a shared subterm out each time. Default false. */
  unfoldShared?: boolean | undefined;
}

interface SortOptions {
  /** The sort of a variable that is used as a number and not declared. Default `'Real'`. */
  numberSort?: 'Real' | 'Int' | undefined;
}

interface CellOptions {
  /** The cell that holds each variable, as in `{ x: 'A1' }`. Default: a variable is a defined name. */
  cells?: Readonly<Record<string, string>> | undefined;
}

interface MeshOptions {
  /** Write text, or binary. */
  ascii?: boolean | undefined;
}

interface Base64Options {
  /** How strings are packed. Default `'utf16'`. */
  strings?: 'utf16' | 'bytes' | undefined;
}

/** The options that reading each format takes, beside those of every reader. */
export interface FormatReadOptions {
  base64: Base64Options;
  mathjs: NameOptions & {
    /** Which of `E` and `phi` are mathjs's constants. By default both are variables, with a note. */
    constants?: readonly ('E' | 'phi')[] | undefined;
  };
  sympy: CallOptions;
  python: CallOptions;
  wolfram: CallOptions;
  excel: CellOptions & {
    /** Whether `1,5` is one number, and `;` parts arguments. Default: as the formula shows. */
    decimalComma?: boolean | undefined;
  };
  latex: GrammarOptions & MacroOptions;
  mathml: GrammarOptions;
  typst: GrammarOptions;
  asciimath: GrammarOptions;
  omml: GrammarOptions;
  docx: GrammarOptions;
  markdown: GrammarOptions & MacroOptions;
  html: GrammarOptions & MacroOptions;
}

/** The options that writing each format takes, beside those of every writer. */
export interface FormatWriteOptions {
  base64: Base64Options;
  mathjs: NameOptions & OwnOptions & IntegerOptions;
  mathjson: OwnOptions;
  latex: TypesetOptions & {
    /** Keep the characters that pdfLaTeX cannot show. Default false: they are refused. */
    unicode?: boolean | undefined;
  };
  'content-mathml': SharingOptions & {
    /** Write Strict Content MathML. Default: as the term was read, else false. */
    strictMathml?: boolean | undefined;
  };
  openmath: SharingOptions;
  excel: CellOptions;
  mathml: InlineOptions;
  typst: TypesetOptions;
  asciimath: TypesetOptions;
  omml: InlineOptions;
  docx: InlineOptions;
  text: TypesetOptions;
  svg: InlineOptions & {
    /** For geometry: the longer side of the picture, in pixels. Default 800. */
    pictureSize?: number | undefined;
    /** For geometry: the axis that points up. */
    upAxis?: 'y' | 'z' | undefined;
    /** For geometry: how far round the eye is, in degrees. Default 30. */
    azimuth?: number | undefined;
    /** For geometry: how far up the eye is, in degrees. Default 25. */
    elevation?: number | undefined;
  };
  smtlib: SortOptions & {
    /** Ask the solver for its model. Default false. */
    getModel?: boolean | undefined;
  };
  tptp: SortOptions & {
    /** The role of a bare formula. Default `'axiom'`. */
    formulaRole?: 'axiom' | 'conjecture' | undefined;
  };
  stl: MeshOptions;
  ply: MeshOptions;
  off: MeshOptions;
}

type NamesOf<Options> = { readonly [Format in keyof Options]: readonly (keyof Options[Format])[] };

const GRAMMAR = ['variables', 'functions', 'logBase'] as const;
const TEX = [...GRAMMAR, 'macros', 'maxMacroExpansion'] as const;

const READ: NamesOf<FormatReadOptions> = {
  base64: ['strings'],
  mathjs: ['variables', 'constants'],
  sympy: ['variables', 'functions'],
  python: ['variables', 'functions'],
  wolfram: ['variables', 'functions'],
  excel: ['cells', 'decimalComma'],
  latex: TEX,
  mathml: GRAMMAR,
  typst: GRAMMAR,
  asciimath: GRAMMAR,
  omml: GRAMMAR,
  docx: GRAMMAR,
  markdown: TEX,
  html: TEX,
};

const WRITE: NamesOf<FormatWriteOptions> = {
  base64: ['strings'],
  mathjs: ['variables', 'ownFunctions', 'exactIntegers'],
  mathjson: ['ownFunctions'],
  latex: ['notation', 'unicode'],
  'content-mathml': ['unfoldShared', 'strictMathml'],
  openmath: ['unfoldShared'],
  excel: ['cells'],
  mathml: ['notation', 'inline'],
  typst: ['notation'],
  asciimath: ['notation'],
  omml: ['notation', 'inline'],
  docx: ['notation', 'inline'],
  text: ['notation'],
  svg: ['notation', 'inline', 'pictureSize', 'upAxis', 'azimuth', 'elevation'],
  smtlib: ['numberSort', 'getModel'],
  tptp: ['numberSort', 'formulaRole'],
  stl: ['ascii'],
  ply: ['ascii'],
  off: ['ascii'],
};

const COMMON: ReadonlySet<string> = new Set(
  (
    'from to meaning encoding strict lossy onAssumption onLoss onError onPlace onContent resolveInclude ' +
    'maxInputSize maxNodes maxIntegerDigits maxUnfoldedSize'
  ).split(' '),
);

/** The names that a format takes. Where the format is not yet known, those that any takes. */
function namesFor(table: object, format: string | undefined): readonly string[] {
  const rows = Object.entries(table) as [string, readonly string[]][];
  return rows.flatMap(([name, names]) => (format === undefined || name === format ? names : []));
}

/** How many letters must be added, dropped or changed to turn one word into the other, whatever their case. */
function distance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (const [i, letter] of [...a.toLowerCase()].entries()) {
    const next = [i + 1];
    for (const [j, other] of [...b.toLowerCase()].entries())
      next.push(Math.min(next[j]! + 1, row[j + 1]! + 1, row[j]! + (letter === other ? 0 : 1)));
    row = next;
  }
  return row.at(-1)!;
}

/** Gives a note, or under `strict` an error, for each option that neither end of the route knows. */
export function checkOptionNames(options: ReadOptions, from: string, to: string | undefined): void {
  if (!options.strict && !options.onAssumption) return;
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || COMMON.has(name)) continue;
    const known = [...namesFor(READ, from), ...namesFor(WRITE, to)];
    if (known.includes(name)) continue;
    const route = to === undefined ? `in reading ${from}` : `from ${from} to ${to}`;
    const isElsewhere = [...namesFor(READ, undefined), ...namesFor(WRITE, undefined)].includes(name);
    const nearest = (): string =>
      [...known, ...COMMON].reduce((best, other) =>
        distance(name.slice(0, 40), other) < distance(name.slice(0, 40), best) ? other : best,
      );
    const message = isElsewhere
      ? `the ${name} option has no effect ${route}`
      : `${quote(name)} is not an option ${route}; the nearest is ${nearest()}`;
    assume(options, 'unknown-option', message);
  }
}
