/** What the symbols of a formula show about the values that they stand for. */
import { fold, type Node } from '@mathbus/core';
import { declarationOf } from '@mathbus/core/vocabulary';

/** The assumptions that came with a SymPy symbol, such as `positive`. */
export function assumptionsOf(variable: Node): Map<string, boolean> {
  const parts = [...(variable.findAttribute('sympy.assumptions')?.subterms() ?? [])];
  return new Map(
    parts.flatMap((key, i) => {
      const value = parts[i + 1];
      return typeof key === 'string' && typeof value === 'object'
        ? [[key, value.labelName() === 'True']]
        : [];
    }),
  );
}

function looksLikeMatrix(variable: Node): boolean {
  if (/_(?:bold|vec)/.test(variable.identifier(1))) return true;
  return (
    variable.findAttribute('sympy.shape') !== undefined ||
    assumptionsOf(variable).get('commutative') === false
  );
}

/** The variables that are declared or set as matrices, or stand where only a matrix or a vector can. */
export function matrixNames(terms: readonly Node[]): Set<string> {
  const names = new Set<string>();
  const takesMatrices = (node: Node): boolean =>
    declarationOf(node)?.operands.some(
      ({ sort }, i) => i === 0 && /^(?:matrix|vector|collection)$/.test(sort),
    ) ?? false;
  const inside = new Set<Node>();
  for (const term of terms) {
    fold(term, (node) => {
      if (node.labelName() === 'AlgVariable' && looksLikeMatrix(node)) names.add(node.identifier(1));
      if (node.nSubterms() > 0 && takesMatrices(node) && node.children()[0]) inside.add(node.children()[0]!);
      if (/^(?:Dot|Cross|Inner|Kronecker)Product$/.test(node.labelName()))
        for (const each of node.children()) inside.add(each);
    });
  }
  for (const node of inside) {
    if (node.labelName() === 'AlgVariable') names.add(node.identifier(1));
    if (/^(?:Plus|Minus|Difference|Times|Exponentiate)$/.test(node.labelName()))
      for (const each of node.children()) inside.add(each);
  }
  return names;
}

export const isImaginary = (node: Node): boolean =>
  node.labelName() === 'Complex' || (node.labelName() === 'AlgConstant' && node.identifier(1) === 'IComplex');
