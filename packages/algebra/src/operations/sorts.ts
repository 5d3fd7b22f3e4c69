/** Which subterms obey the rules of arithmetic that `simplify` uses. */
import { fold, type Node } from '@mathbus/core';
import { declarationOf, guardTest } from '@mathbus/core/vocabulary';
import { assumptionsOf, isImaginary, matrixNames } from '../compare/numeric/symbols.js';

/** ∞ − ∞, (±1) − (±1) and O(x) − O(x) are not 0. */
const NO_NUMBER =
  /^(?:Infinity|ComplexInfinity|NotANumber|PlusMinus|OrderTerm|AlgIntegral|Sequence|Unit|String|Record|Null|Undefined|Property|DictionarySymbol|Assignment)$/;
/** Stored terms hold these functions of mathjs by their bare names. */
const GIVES_NO_NUMBER = /random|^(?:zeros|ones|identity|matrix|sparse|diag|rotationMatrix|unit)$/i;
const REAL_OF_REALS = /^(?:Plus|Times|Minus|Difference|Divide)$/;

interface Facts {
  readonly isNumber: boolean;
  readonly isReal: boolean;
}

export class Sorts {
  readonly #known = new Map<Node, Facts>();
  readonly #is = guardTest();
  readonly #matrices: Set<string>;

  constructor(root: Node) {
    this.#matrices = matrixNames([root]);
    fold(root, (node) => {
      const [target, value] = node.labelName() === 'Assignment' ? node.children() : [];
      if (target?.labelName() === 'AlgVariable' && value && !this.#is(value, 'scalar'))
        this.#matrices.add(target.identifier(1));
    });
  }

  /** One finite number, which is the same each time and commutes with others. A variable is taken for one. */
  isNumber(term: Node): boolean {
    return this.#of(term).isNumber && !this.#is(term, 'truth');
  }

  /** Real whenever the variables are. */
  isReal(term: Node): boolean {
    return this.#of(term).isReal;
  }

  #of(term: Node): Facts {
    return (
      this.#known.get(term) ??
      fold<Facts>(
        term,
        (node, below) => {
          if (!this.#known.has(node)) this.#known.set(node, this.#find(node, below));
          return this.#known.get(node)!;
        },
        (node) => (this.#known.has(node) ? [] : node.children()),
      )
    );
  }

  #find(node: Node, below: readonly Facts[]): Facts {
    const label = node.labelName();
    if (label === 'AlgVariable') {
      const name = node.identifier(1);
      const known = assumptionsOf(node);
      const isNumber = !this.#matrices.has(name) && !GIVES_NO_NUMBER.test(name);
      const mayBeComplex =
        known.get('real') === false || known.has('imaginary') || (known.has('complex') && !known.has('real'));
      return { isNumber, isReal: isNumber && !mayBeComplex };
    }
    const isNumber =
      !NO_NUMBER.test(label === 'AlgConstant' ? node.identifier(1) : label) &&
      (label !== 'IEEEFloat' || Number.isFinite(node.floatValue())) &&
      below.every((each) => each.isNumber) &&
      !this.#is(node, 'collection') &&
      !this.#is(node, 'set');
    const keepsReal =
      REAL_OF_REALS.test(label) ||
      declarationOf(node)?.givesOnReals !== undefined ||
      (label === 'Exponentiate' &&
        below.length === 2 &&
        (this.#is(node.child(2), 'integer') || this.#is(node.child(1), 'positive')));
    const isReal =
      this.#is(node, 'real') || (keepsReal && !isImaginary(node) && below.every((each) => each.isReal));
    return { isNumber, isReal: isNumber && isReal };
  }
}
