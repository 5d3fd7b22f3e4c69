/** What a reader learns from the whole of a formula, and so what the writing of one name must allow for. */
import { fold, type Node } from '@mathbus/core';

interface Names {
  readonly bound: Set<string>;
  /** The variables that stand anywhere but as the one index of a `Subscripted`. */
  readonly operands: Set<string>;
  /** The stems of `Subscripted` terms. */
  readonly families: Set<string>;
  /** The stems of names such as `x_1`. */
  readonly numbered: Set<string>;
}

/** The name of a variable. Undefined for any other term. */
export function variableName(term: Node | undefined): string | undefined {
  return term?.labelName() === 'AlgVariable' ? term.identifier(1) : undefined;
}

function namesIn(whole: Node): Names {
  const names: Names = { bound: new Set(), operands: new Set(), families: new Set(), numbered: new Set() };
  fold(whole, (node, below) => {
    if (below.length === 0) return;
    const label = node.labelName();
    const children = node.children();
    if (label === 'Subscripted') names.families.add(variableName(children[0]) ?? '');
    for (const child of label === 'Subscripted' && children.length === 2 ? [] : children) {
      // A bound variable may come with its sort.
      const name = variableName(label === 'Bindings' ? (child.children()[0] ?? child) : child);
      if (name === undefined) continue;
      (label === 'Bindings' ? names.bound : names.operands).add(name);
      if (name.length > 1 && /_\d+$/.test(name)) names.numbered.add(name.slice(0, name.lastIndexOf('_')));
    }
  });
  return names;
}

/** The formula being drawn. It is searched at most once, and only if something in it has a subscript. */
export class Formula {
  readonly #whole: Node;
  #found: Names | undefined;

  constructor(whole: Node) {
    this.#whole = whole;
  }

  get #names(): Names {
    return (this.#found ??= namesIn(this.#whole));
  }

  /** Whether a name is the stem of some `Subscripted`. */
  isFamily(stem: string): boolean {
    return this.#names.families.has(stem);
  }

  /** Whether the subscript of the name `stem_subscript`, set in the usual way, would be read as an index that varies. */
  suggestsIndex(stem: string, subscript: string): boolean {
    const { bound, numbered } = this.#names;
    return bound.has(subscript) || this.isFamily(stem) || (/^[i-n]$/.test(subscript) && numbered.has(stem));
  }

  /** Whether an index would be read as part of a name, and so lose its tie to the same variable elsewhere. */
  hidesIndex(index: string): boolean {
    return this.#names.operands.has(index) && !this.#names.bound.has(index);
  }
}
