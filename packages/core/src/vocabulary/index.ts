/** What the functions of mathematics mean, as data, and the ways to build, match and rewrite terms by it. */
export { alphaEquivalent } from '../binders/alpha.js';
export { freeVariables } from '../binders/free.js';
export { freshName } from '../binders/fresh.js';
export { substitute } from '../binders/substitute.js';
export { build, type Builders } from './build.js';
export { declarationOf, declarations } from './declarations.js';
export type { Declaration, Definition, Entry, Operand, Sort } from './entry.js';
export { guardTest, kindOf, type Kind } from './facts.js';
export type { Guard } from './guards.js';
export {
  language,
  systemName,
  systemSymbol,
  type Language,
  type LanguageOptions,
  type Row,
} from './language.js';
export { lower, type Natives } from './lower.js';
export { instantiate, match, type Captures } from './pattern.js';
export { definitionsOf, differentiate, domainOf, validate } from './queries.js';
export { rewrite, type RewriteOptions, type RewriteRule } from './rewrite.js';
export { entries, entryOf } from './table.js';
