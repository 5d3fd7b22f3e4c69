export { nuprl } from './adapter.js';
export type { BoundTerm, NuprlOperator, NuprlParameter, NuprlTerm } from './view.js';
