import { labelsAmong, lines, literal, NOTICE, unitEscapes, type Template } from './tables.js';

/** Any name can be a property, so none is respelled. A computed key keeps `__proto__` a plain one. */
function key(name: string): string {
  if (name === '__proto__') return '["__proto__"]';
  return /^[A-Za-z_]\w*$/.test(name) ? name : literal(name, unitEscapes);
}

export const typescript: Template = {
  identifier: (name) => name,
  source: (rows) => `// ${NOTICE}

/** The number of each global name. */
export const MBS = {
${lines(rows, ({ name, hex }) => `  ${key(name)}: 0x${hex},`)}
} as const;

/** The name of each number. */
export const NAMES: ReadonlyMap<number, string> = new Map(
  Object.entries(MBS).map(([name, number]) => [number, name]),
);

/** The SubTypes of each label, by its number. */
export const SUB_TYPES: ReadonlyMap<number, number> = new Map([
${lines(labelsAmong(rows), ({ hex, subTypes }) => `  [0x${hex}, ${subTypes}],`)}
]);
`,
};
