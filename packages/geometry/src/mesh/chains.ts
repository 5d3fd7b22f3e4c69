/** The combinatorics of simplices, held as rows of vertex numbers. */
import { MathBusError } from '@mathbus/core';
import type { Indices, Mesh } from '../terms/types.js';
import { gather } from './channels.js';
import { cornersOf, eachFace } from './faces.js';
import { firstEqualRows, renumber } from './rows.js';

/** A simplex of dimension n has 2^(n+1) - 1 faces, so a tiny term could ask for any amount of work. */
const MAX_GROWTH = 2 ** 24;

export function checkFaceCount(words: number, given: number): void {
  if (words <= MAX_GROWTH + 64 * given) return;
  throw new MathBusError(
    'limit',
    'the simplices are of so high a dimension that their faces are too many to list',
  );
}

/** The sides of each simplex, oriented as its boundary. */
export function facetsOf(simplices: Indices, width: number): Uint32Array {
  checkFaceCount(simplices.length * (width - 1), simplices.length);
  const facets = new Uint32Array(simplices.length * (width - 1));
  let at = 0;
  for (let start = 0; start < simplices.length; start += width) {
    for (let omit = 0; omit < width; omit++) {
      for (let k = 0; k < width; k++) if (k !== omit) facets[at++] = simplices[start + k]!;
      if (omit % 2 === 1 && width > 2) [facets[at - 2], facets[at - 1]] = [facets[at - 1]!, facets[at - 2]!];
    }
  }
  return facets;
}

/** The directed sides of the faces that have three corners or more. Sides from a vertex to itself are left out. */
export function sidesOf(mesh: Mesh): Uint32Array {
  const corners = cornersOf(mesh);
  const sides = new Uint32Array(2 * corners.length);
  let at = 0;
  eachFace(mesh, (start, size) => {
    for (let k = 0; size > 2 && k < size; k++) {
      sides[at] = corners[start + k]!;
      sides[at + 1] = corners[start + ((k + 1) % size)]!;
      if (sides[at] !== sides[at + 1]) at += 2;
    }
  });
  return sides.subarray(0, at);
}

/** A copy with each row in rising order. */
function sorted(rows: Indices, width: number): Uint32Array {
  const copy = new Uint32Array(rows);
  for (let start = 0; start < copy.length; start += width) {
    for (let i = start + 1; i < start + width; i++) {
      const vertex = copy[i]!;
      let j = i;
      for (; j > start && copy[j - 1]! > vertex; j--) copy[j] = copy[j - 1]!;
      copy[j] = vertex;
    }
  }
  return copy;
}

/** The first of each set of simplices that have the same vertices. */
export function distinct(simplices: Indices, width: number): Indices {
  return gather(simplices, width, renumber(firstEqualRows(sorted(simplices, width), width)).kept);
}

/** The simplices that have not collapsed, by repeating a vertex. */
export function proper(simplices: Indices, width: number): Indices {
  const ordered = sorted(simplices, width);
  const kept: number[] = [];
  for (let start = 0; start < ordered.length; start += width) {
    let k = 1;
    while (k < width && ordered[start + k] !== ordered[start + k - 1]) k++;
    if (k === width) kept.push(start / width);
  }
  return gather(simplices, width, kept);
}

/** The simplices that occur an odd number of times. Counting modulo 2 needs no consistent orientation. */
export function unpaired(simplices: Indices, width: number): Indices {
  const firsts = firstEqualRows(sorted(simplices, width), width);
  const odd = new Uint8Array(firsts.length);
  for (const first of firsts) odd[first]! ^= 1;
  return gather(
    simplices,
    width,
    firsts.filter((_, row) => odd[row]),
  );
}

/** Whether each directed side is matched by one in the other direction, as on a closed and oriented surface. */
export function cancels(sides: Uint32Array): boolean {
  const firsts = firstEqualRows(sorted(sides, 2), 2);
  const sums = new Int32Array(firsts.length);
  firsts.forEach((first, row) => (sums[first]! += sides[2 * row]! < sides[2 * row + 1]! ? 1 : -1));
  return sums.every((sum) => sum === 0);
}

/** The sides that belong to one simplex only, or to any odd number. */
export function rimOf(simplices: Indices, width: number): Indices {
  return unpaired(facetsOf(proper(simplices, width), width), width - 1);
}
