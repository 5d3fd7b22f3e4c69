/** The flags that every command with terms for input or output shares. */
import { usageError, type Arguments, type Flag } from './command.js';

/** A flag that sets the option of the same name, in camel case, on readers and writers. */
interface OptionFlag extends Flag {
  /** The option, where it has another name. */
  readonly option?: string;
  /** The option's value. Default: the flag's text, or true for a switch. */
  readonly read?: (args: Arguments, name: string) => unknown;
}

function limit(help: string): OptionFlag {
  return { value: 'N', help, read: (args, name) => args.count(name) };
}

function choice(values: readonly string[], help: string): OptionFlag {
  const read = (args: Arguments, name: string): string => {
    if (values.includes(args.text(name)!)) return args.text(name)!;
    throw usageError(`--${name} takes ${values.join(' or ')}`);
  };
  return { value: values.join('|'), help, read };
}

function names(help: string): OptionFlag {
  const read = (args: Arguments, name: string): string[] =>
    args.all(name).flatMap((list) => list.split(/[\s,]+/));
  return { value: 'NAMES', help, read };
}

/** A number, or one of some `words`. */
function real(value: string, help: string, ...words: string[]): OptionFlag {
  const read = (args: Arguments, name: string): number | string => {
    const text = args.text(name)!;
    if (words.includes(text)) return text;
    if (text.trim() !== '' && Number.isFinite(Number(text))) return Number(text);
    throw usageError(`--${name} takes ${['a number', ...words].join(' or ')}`);
  };
  return { value, help, read };
}

function cellsIn(args: Arguments, name: string): Record<string, string> {
  const pairs = args.all(name).flatMap((list) => list.split(','));
  return Object.fromEntries(
    pairs.map((pair) => {
      const sign = pair.indexOf('=');
      if (sign < 1) throw usageError(`--${name} takes variables and their cells, as in x=A1,y=B1`);
      return [pair.slice(0, sign).trim(), pair.slice(sign + 1).trim()];
    }),
  );
}

const READ_OPTIONS: Record<string, OptionFlag> = {
  encoding: { value: 'NAME', help: 'Encoding of text that does not mark its own, such as windows-1252' },
  strict: { help: 'Refuse what could be read in two ways, instead of giving a note' },
  strings: choice(['utf16', 'bytes'], 'base64: how strings are packed (default utf16)'),
  variables: names('Names that are variables, not constants, as in e,i'),
  functions: names('Names that are functions before a parenthesis, besides f,g,h'),
  constants: names('mathjs: which of E,phi are constants, not variables'),
  'log-base': real('BASE', 'Notations: the base of a bare log, a number or e (default 10)', 'e'),
  cells: { value: 'PAIRS', help: 'excel: the cell of each variable, as in x=A1,y=B1', read: cellsIn },
  'decimal-comma': { help: 'excel: read 1,5 as one number, and ; between arguments' },
  'no-decimal-comma': { help: 'excel: read 1,5 as two arguments', option: 'decimalComma', read: () => false },
  'max-macro-expansion': limit('Tokens that macros may produce in one formula'),
  'max-input-size': limit('Bytes of input for one term'),
  'max-nodes': limit('Nodes in one term'),
  'max-integer-digits': limit('Digits in one number'),
};

const WRITE_OPTIONS: Record<string, OptionFlag> = {
  lossy: { help: 'Drop what the target cannot say, and report it' },
  ascii: { help: 'stl, ply, off: write text' },
  'no-ascii': { help: 'stl, ply, off: write binary', option: 'ascii', read: () => false },
  'strict-mathml': { help: 'content-mathml: write the strict form' },
  'unfold-shared': { help: 'content-mathml, openmath: repeat shared subterms instead of referring to them' },
  'own-functions': {
    help: "mathjs, mathjson: in a stored term, a call such as mean(x) is the user's function",
  },
  'exact-integers': { help: 'mathjs: in a stored term, work out large arithmetic that it would get wrong' },
  unicode: { help: 'latex: keep characters that pdfLaTeX cannot show' },
  inline: { help: 'mathml, svg: set the formula to stand in a line of text' },
  'number-sort': choice(['Real', 'Int'], 'smtlib, tptp: the sort of undeclared numbers (default Real)'),
  'get-model': { help: 'smtlib: ask the solver for its model' },
  'formula-role': choice(['axiom', 'conjecture'], 'tptp: the role of a bare formula (default axiom)'),
  'picture-size': real('PIXELS', 'svg of geometry: the longer side (default 800)'),
  'up-axis': choice(['y', 'z'], 'svg of geometry: the axis that points up'),
  azimuth: real('DEGREES', 'svg of geometry: how far round the eye is (default 30)'),
  elevation: real('DEGREES', 'svg of geometry: how far up the eye is (default 25)'),
  'max-unfolded-size': limit('Nodes that writing out shared subterms may add'),
};

const OPTIONS = Object.entries({ ...READ_OPTIONS, ...WRITE_OPTIONS }).map(([name, flag]) => ({
  name,
  flag,
  option: flag.option ?? name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()),
}));

export const REGISTRY_FLAG: Record<string, Flag> = {
  registry: { value: 'FILE', help: 'Load a registry file first; may be repeated' },
};

export const INPUT_FLAGS: Record<string, Flag> = {
  expression: { short: 'e', value: 'TEXT', help: 'Read this text instead of a file; may be repeated' },
  from: { short: 'f', value: 'FORMAT', help: 'Input format (default: from the extension or the content)' },
  lines: { help: 'Stream one formula per line, and go on after a bad one' },
  macros: { value: 'FILE', help: 'latex, markdown, html: a file of \\newcommand definitions' },
  quiet: { short: 'q', help: 'Print no notes on what was assumed' },
  ...REGISTRY_FLAG,
  ...READ_OPTIONS,
};

export const OUTPUT_FILE_FLAG: Record<string, Flag> = {
  output: { short: 'o', value: 'FILE', help: 'Write here, whole or not at all (default: standard output)' },
};

export const OUTPUT_FLAGS: Record<string, Flag> = {
  to: {
    short: 't',
    value: 'FORMAT',
    help: "Output format (default: from -o's extension, or text on a terminal)",
  },
  ...OUTPUT_FILE_FLAG,
  ...WRITE_OPTIONS,
};

export const CONVERT_FLAGS: Record<string, Flag> = {
  ...INPUT_FLAGS,
  ...OUTPUT_FLAGS,
  threads: { value: 'N', help: 'With --lines: threads for a long input (default: one for each core)' },
};

/** The options for readers and writers that the flags ask for. */
export function formatOptions(args: Arguments): Record<string, unknown> {
  return Object.fromEntries(
    OPTIONS.filter(({ name }) => args.has(name)).map(({ name, flag, option }) => [
      option,
      flag.read ? flag.read(args, name) : flag.value ? args.text(name) : true,
    ]),
  );
}

/** A library's message, with the options that it names spelled as flags. */
export function withFlagNames(message: string): string {
  return message.replace(/the `?(\w+)`? option|\b(max[A-Z]\w+)/g, (whole, named?: string, limit?: string) => {
    const flag = OPTIONS.find(({ option }) => option === (named ?? limit));
    return flag ? `--${flag.name}` : whole;
  });
}
