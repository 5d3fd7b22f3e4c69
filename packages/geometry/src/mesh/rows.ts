/** Mixes a word into a hash. */
export function mix(hash: number, word: number): number {
  const mixed = Math.imul(hash ^ word, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) ^ (mixed >>> 13);
}

/** A hash table for `count` entries, filled with -1. Its length is a power of two. */
export function emptyTable(count: number): Int32Array {
  return new Int32Array(2 ** Math.ceil(Math.log2(2 * count + 2))).fill(-1);
}

/** For each row of a table, the number of the first row that equals it. A Map would take ten times the memory. */
export function firstEqualRows(words: ArrayLike<number>, width: number): Uint32Array {
  const firsts = new Uint32Array(words.length / width);
  const table = emptyTable(firsts.length);
  const mask = table.length - 1;
  for (let row = 0; row < firsts.length; row++) {
    let hash = 0;
    for (let k = 0; k < width; k++) hash = mix(hash, words[row * width + k]!);
    for (let slot = hash & mask; ; slot = (slot + 1) & mask) {
      if (table[slot]! < 0) table[slot] = row;
      const other = table[slot]!;
      let k = 0;
      while (k < width && words[other * width + k] === words[row * width + k]) k++;
      if (k < width) continue;
      firsts[row] = other;
      break;
    }
  }
  return firsts;
}

/** Numbers the rows that are their own firsts: gives those rows, and the new number of every row. */
export function renumber(firsts: Uint32Array): { kept: Uint32Array; numbers: Uint32Array } {
  const numbers = new Uint32Array(firsts.length);
  const kept = new Uint32Array(firsts.length);
  let count = 0;
  for (let row = 0; row < firsts.length; row++) {
    if (firsts[row] === row) kept[(numbers[row] = count++)] = row;
    else numbers[row] = numbers[firsts[row]!]!;
  }
  return { kept: kept.subarray(0, count), numbers };
}
