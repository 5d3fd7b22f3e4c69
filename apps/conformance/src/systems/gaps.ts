/** Rows of the corpus that cannot be judged as they stand. */
import type { Point, Value } from './value.js';

interface Named {
  readonly id?: string;
  readonly input: string;
}

/** Whether an entry names a row. It has the target, or `*` for all, and the input, its beginning or the row's id. */
const covers = (entry: string, { id, input }: Named, target: string): boolean =>
  [`* ${id}`, `* ${input}`, `${target} ${input}`].some((key) =>
    entry.endsWith('…') ? key.startsWith(entry.slice(0, -1)) : key === entry,
  );

/** Another point for a row, and its value there. With `since`, the value is how much it grows from that point. */
export interface Restatement {
  readonly at: Point;
  readonly value: Value;
  readonly since?: Point;
}

const growth = (from: number, to: number, value: number): Restatement => ({
  since: { x: from },
  at: { x: to },
  value,
});
const ROOT_AREA = 2.865032770414605;
const HALVES = [0, 0.5, 1, 1.5, 2, 2.5, 3];

/** The values are model-labelled, but for the integrals, which are mpmath's. */
const RESTATED: Readonly<Record<string, Restatement>> = {
  // The stated value has more digits than the text, or is a rounding error.
  '* 2.1e+121': { at: {}, value: 2.1e121 },
  '* 7.4e-15': { at: {}, value: 7.4e-15 },
  '* 0.31 + 2.72*I': { at: {}, value: { re: 0.31, im: 2.72 } },
  '* -0.98': { at: {}, value: -0.98 },
  '* ["Add",-6,["Multiply",-6,["Add",["Root",2,3],…': { at: {}, value: 0 },
  // The stated point gives a variable no value, or one of the wrong sort.
  '* Implies(x, y)': { at: { x: true, y: false }, value: false },
  '* z | ~x | ~y': { at: { x: true, y: true, z: false }, value: false },
  '* f[0]**2 + f[1]**2 + f[2]**2 + f[3]**2': { at: { f: [1, 2, 3, 4] }, value: 30 },
  '* ["Xor","A","A","B","B"]': { at: { A: true, B: false }, value: false },
  '* ["And","A","False"]': { at: { A: true }, value: false },
  '* ["And","A",["Not","A"]]': { at: { A: true }, value: false },
  '* ["Range",0,["InvisibleOperator","N_0","Pi"],0.5]': { at: { N_0: 1 }, value: HALVES },
  '* ["Range",0,["Multiply","Pi","N_0"],0.5]': { at: { N_0: 1 }, value: HALVES },
  // Two antiderivatives may differ by a constant.
  'sympy ["Integrate",["Sqrt",["Subtract",["Power","x",2],4]],"x"]': growth(3, 4, ROOT_AREA),
  'sympy ["Integrate",["Function",["Block",["Sqrt",["Add",["Power","x",2],-4]]],…': growth(3, 4, ROOT_AREA),
  'sympy ["Integrate",["Sec","x"],"x"]': growth(0, 0.7, 0.7653504585976829),
  'sympy ["Integrate",["Divide",1,["Subtract","x",1]],"x"]': growth(2, 3, Math.LN2),
  'sympy ["Integrate",["Function",["Block",["Abs","x"]],…': growth(-1, 0.7, 0.745),
  'sympy ["Integrate",["Abs",["Add",["InvisibleOperator",2,"x"],1]],"x"]': growth(-1, 0.7, 1.69),
  'sympy ["Integrate",["Function",["Block",["Abs",["Add",["Multiply",2,"x"],1]]],…': growth(-1, 0.7, 1.69),
};

/** Rows whose text is right in the target, which yet does not give the stated value. They are no passes. */
const GAPS: Readonly<Record<string, readonly string[]>> = {
  'the source has no value at a negative point, where the target has the complex one': ['* fn/lgamma/1'],
  'the point gives fractions to a function of integers': ['mathjs ["GCD",["Power","t",2],["Add","t",0.6]]'],
  'mathjs has no complex power of infinity': [
    'mathjs ["Power","PositiveInfinity",["Subtract",-1,["InvisibleOperator",3,"i"]]]',
  ],
  'SymPy gives a pole no direction': [
    'sympy ["Log",0]',
    'sympy ["Lg",0]',
    'sympy ["CoshIntegral",0]',
    'sympy ["EllipticK",1]',
  ],
  'SymPy does not find the sum of the series': ['sympy ["Sum",["Power",["Sinc","n"],3],…'],
};

/** Why a row cannot be judged in a target, or undefined if it can. */
export const gapOf = (row: Named, target: string): string | undefined =>
  Object.keys(GAPS).find((reason) => GAPS[reason]!.some((entry) => covers(entry, row, target)));

/** What a row is judged by in place of its own point and value, if anything. */
export const restatementOf = (row: Named, target: string): Restatement | undefined =>
  Object.entries(RESTATED).find(([entry]) => covers(entry, row, target))?.[1];
