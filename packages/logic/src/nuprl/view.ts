import type { Node } from '@mathbus/core';

/** A term of Nuprl or MetaPRL, such as `lambda{}(x. body)`. */
export interface NuprlTerm {
  readonly operator: NuprlOperator;
  readonly parameters: readonly NuprlParameter[];
  readonly subterms: readonly BoundTerm[];
}

/** In Nuprl, a token. In MetaPRL, the name and then its modules: `['all', 'Itt_logic']`. */
export type NuprlOperator = string | readonly string[];

/** A subterm, with the variables that are bound in it. */
export interface BoundTerm {
  /** Absent where the term has no `Bindings` for this subterm. */
  readonly variables?: readonly string[];
  readonly term: NuprlTerm;
}

/** A parameter of an operator. The `meta` kinds are the names that stand for parameters in rules. */
export type NuprlParameter =
  | { readonly kind: 'number'; readonly value: bigint }
  | { readonly kind: 'string' | 'token' | 'variable'; readonly value: string }
  | { readonly kind: 'meta-number' | 'meta-string' | 'meta-token' | 'meta-variable'; readonly value: string }
  /** The greatest of the constant and of each variable plus its offset. */
  | {
      readonly kind: 'level';
      readonly constant: bigint;
      readonly variables: readonly { readonly name: string; readonly offset: bigint }[];
    }
  | { readonly kind: 'list' | 'object-id'; readonly items: readonly NuprlParameter[] }
  /** Any other node, such as an index into a table that both sides hold. */
  | { readonly kind: 'node'; readonly node: Node };
