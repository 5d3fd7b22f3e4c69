/** The names that people give to the functions of the vocabulary. */
import { declarations, type Declaration } from '@mathbus/core/vocabulary';
import { table } from './symbols.js';

/** Other spellings of the names that the vocabulary has. */
const ALIASES =
  table(`sin:sen tan:tg cot:ctg,cotg csc:cosec arcsin:asin arccos:acos arctan:atan,arctg arccot:acot,arcctg
  arcsec:asec arccsc:acsc arsinh:arcsinh,asinh arcosh:arccosh,acosh artanh:arctanh,atanh arcoth:arccoth,acoth
  arsech:arcsech,asech arcsch:arccsch,acsch atan2:arctan2 log:ln,lg,lb sgn:sign,signum ceil:ceiling max:Max min:Min
  gcd:GCD,gcf lcm:LCM Re:re Im:im arg:Arg conj:conjugate tr:Tr,trace lgamma:loggamma fresnelc:FresnelC fresnels:FresnelS
  binomial:nCr permutations:nPr`);

/** Letters that name a function only as an operator. After `_`, the subscript is the first operand. */
const LETTERS =
  table(`gamma:Gamma uppergamma:Gamma2 beta:B lambertw:W,W_ besseli:I_ besselj:J_ besselk:K_ bessely:Y_ jn:j_
  yn:y_ legendre:P_ chebyshevt:T_ chebyshevu:U_ hermite:H_ laguerre:L_ expint:E_ polylog:Li_`);

/** Names that mean their function in any upright type, and as a command. The others need `\operatorname`. */
const EVERYDAY =
  /^((arc?)?(sin|cos|tan|cot|sec|csc)h?|atan2|exp|log|sqrt|abs|sgn|floor|ceil|round|trunc|rem|quot|emod|ediv|max|min|gcd|lcm|Re|Im|arg|conj|det|tr|norm|card|distinct|erfc?|lgamma|totient|[ESCAB]i|stirling1)$/;

/** Labels whose subterms are not operands that someone could write. */
const INTERNAL =
  /^(Alg|Rational$|Dictionary|Property|EquationChain|Sorted$|Annotated|Attribution|Application)/;

const BY_NAME = new Map<string, [label: string, entry: Declaration][]>();
for (const [label, entry] of declarations) {
  const { operands, written = label } = entry;
  if (
    operands.length > 0 &&
    !INTERNAL.test(label) &&
    (label === 'PolynomialRoot' || !operands.some(({ sort }) => sort === 'bound' || sort === 'name'))
  )
    BY_NAME.set(written, [...(BY_NAME.get(written) ?? []), [label, entry]]);
}

/** The functions that are known by their name alone, each with the first label of that name. */
export const FUNCTIONS: ReadonlyMap<string, string> = new Map(
  [...[...BY_NAME.keys()].filter((name) => EVERYDAY.test(name)), ...ALIASES.keys()].map((name) => [
    name,
    BY_NAME.get(ALIASES.get(name) ?? name)![0]![0],
  ]),
);

/** The label of a function that is written with this name and so many arguments, if there is one. */
export function labelOf(name: string, count: number, hasSubscript: boolean): string | undefined {
  if (hasSubscript && name === 'atan') return count === 2 ? 'ArcTangent2' : undefined;
  const written = hasSubscript
    ? count === 1 && LETTERS.get(`${name}_`)
    : (LETTERS.get(name + count) ?? LETTERS.get(name) ?? ALIASES.get(name) ?? name);
  const total = hasSubscript ? 2 : count;
  const fits = ({ operands }: Declaration): boolean =>
    total >= Math.max(1, operands.filter(({ optional, run }) => !optional && !run).length) &&
    (total <= operands.length || operands.some(({ run }) => run));
  return name === 'W' && total > 1 && !hasSubscript
    ? undefined
    : BY_NAME.get(written || '')?.find(([, entry]) => fits(entry))?.[0];
}

/** How many arguments a function takes at least. */
export const arityOf = (label: string): number =>
  declarations.get(label)!.operands.filter(({ optional }) => !optional).length;
