export { mathjsAdapter } from './mathjs/adapter.js';
export type { MathjsOptions } from './mathjs/from-mathjs.js';
export type { MathjsInstance } from './mathjs/library.js';
