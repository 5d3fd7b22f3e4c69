/** What is known of the SMT-LIB theories that have no labels of their own. */
import type { Sort } from './sorts.js';

const BIT_VECTOR_OPERATIONS =
  'bv(?:not|neg|and|or|xor|nand|nor|xnor|add|sub|mul|[us]div|[us]rem|smod|shl|[la]shr)';
const BIT_VECTOR_RELATIONS = 'bv(?:[us][lg][te]|nego|[us](?:add|mul|sub|div)o)';

const SYMBOLS: readonly [theory: string, symbols: RegExp][] = [
  ['arrays', /^(?:select|store|const|as-array|Array)$/],
  [
    'bit-vectors',
    new RegExp(
      `^(?:${BIT_VECTOR_OPERATIONS}|${BIT_VECTOR_RELATIONS}|bvcomp|bvred(?:or|and)|concat|extract|repeat|` +
        '(?:zero|sign)_extend|rotate_(?:left|right)|bv2(?:nat|int)|(?:nat|int)2bv|[us]bv_to_int|int_to_bv|BitVec)$',
    ),
  ],
  [
    'floating point',
    /^(?:fp(?:\..+)?|to_fp(?:_unsigned)?|[+-](?:oo|zero)|NaN|RN[EA]|RT[PNZ]|round(?:NearestTies|Toward)\w+|RoundingMode|Float(?:16|32|64|128|ingPoint))$/,
  ],
  ['strings', /^(?:(?:str|re|seq)\..+|int\.to\.str|char|String|RegLan|Seq)$/],
  ['datatypes', /^is$/],
];

/** The theory to which a symbol or a sort belongs. */
export function theoryOf(name: string): string | undefined {
  return SYMBOLS.find(([, symbols]) => symbols.test(name))?.[0];
}

/** The sorts of a function's arguments and result. `same` is any one sort; the last argument may repeat. */
export interface Rank {
  readonly parameters: readonly (Sort | undefined)[];
  readonly result: Sort | undefined;
}

export const SAME = 'the same sort';

const RANKS: readonly [symbols: RegExp, parameters: (Sort | undefined)[], result: Sort | undefined][] = [
  [new RegExp(`^${BIT_VECTOR_OPERATIONS}$`), [SAME], SAME],
  [new RegExp(`^(?:${BIT_VECTOR_RELATIONS}|fp\\.(?:eq|[lg]t|[lg]eq))$`), [SAME], 'Bool'],
  [/^(?:bv2nat|bv2int|[us]bv_to_int|seq\.len)$/, [undefined], 'Int'],
  [/^fp\.to_real$/, [undefined], 'Real'],
  [/^str\.(?:\+\+|replace|replace_all)$/, [SAME], SAME],
  [/^str\.(?:len|to_int|to_code)$/, ['String'], 'Int'],
  [/^str\.(?:<|<=|prefixof|suffixof|contains|is_digit)$/, ['String'], 'Bool'],
  [/^str\.(?:at|substr)$/, ['String', 'Int'], 'String'],
  [/^str\.indexof$/, ['String', 'String', 'Int'], 'Int'],
  [/^str\.in_re$/, ['String', undefined], 'Bool'],
  [/^str\.from_(?:int|code)$/, ['Int'], 'String'],
];

export function rankOf(name: string): Rank {
  const [, parameters = [undefined], result] = RANKS.find(([symbols]) => symbols.test(name)) ?? [];
  return { parameters, result };
}
