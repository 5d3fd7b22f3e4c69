export type { Notation } from './typeset/forms.js';
export { typeset, type TypesetOptions } from './typeset/index.js';
export { precedence } from './typeset/piece.js';
