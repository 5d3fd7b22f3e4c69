import {
  byteEscapes,
  lines,
  literal,
  NOTICE,
  plainIdentifier,
  unitEscapes,
  type Row,
  type Template,
} from './tables.js';

const RESERVED = `abstract assert boolean break byte case catch char class const continue default do double else enum
  extends false final finally float for goto if implements import instanceof int interface long native new null package
  private protected public return short static strictfp super switch synchronized this throw throws transient true try
  void volatile while java`;

// A method holds at most 64 kB of code, so the tables are filled by several.
const ROWS_PER_METHOD = 1000;

/** javac expands `\u` before it reads a literal, so ASCII is escaped in octal. */
function escape(character: string): string {
  return character < '\x80' ? byteEscapes(character, 8) : unitEscapes(character);
}

function tables(rows: readonly Row[]): string {
  const parts = [];
  for (let start = 0; start < rows.length; start += ROWS_PER_METHOD) {
    const add = ({ name, hex, subTypes }: Row): string =>
      `    add(${literal(name, escape)}, 0x${hex}, ${subTypes ?? 'null'});`;
    parts.push(`  static { fill${start}(); }
  private static void fill${start}() {
${lines(rows.slice(start, start + ROWS_PER_METHOD), add)}
  }`);
  }
  return parts.join('\n\n');
}

export const java: Template = {
  identifier: (name) => plainIdentifier(name, RESERVED),
  source: (rows) => `// ${NOTICE} Save it as MBS.java.
public final class MBS {
${lines(rows, ({ constant, hex }) => `  public static final int ${constant} = 0x${hex};`)}

  private static final java.util.Map<Integer, String> $names = new java.util.HashMap<>();
  private static final java.util.Map<String, Integer> $numbers = new java.util.HashMap<>();
  private static final java.util.Map<Integer, Integer> $subTypes = new java.util.HashMap<>();

  private MBS() {}

  /** The name of a number, or null. */
  public static String symbolicLabel(int number) { return $names.get(number); }

  /** The number of a name, or null. */
  public static Integer numericLabel(String name) { return $numbers.get(name); }

  /** The SubTypes of a label, or null. */
  public static Integer subTypes(int number) { return $subTypes.get(number); }

  private static void add(String name, int number, Integer subTypes) {
    $names.put(number, name);
    $numbers.put(name, number);
    $subTypes.put(number, subTypes);
  }

${tables(rows)}
}
`,
};
