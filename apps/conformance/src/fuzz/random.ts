/** A small seeded generator. Each case has its own, so a case depends only on the seed and its number. */
export class Random {
  #state: number;

  constructor(seed: number, index: number) {
    this.#state = scramble(scramble(seed) + index);
  }

  /** An integer from 0 to `count` - 1. */
  below(count: number): number {
    this.#state = (this.#state + 0x9e3779b9) | 0;
    return Math.floor((scramble(this.#state) / 2 ** 32) * count);
  }

  oneIn(count: number): boolean {
    return this.below(count) === 0;
  }

  pick<T>(items: ArrayLike<T>): T {
    return items[this.below(items.length)]!;
  }

  /** How many changes to make: mostly one, so that the rest stays valid and is reached. */
  changes(): number {
    return this.pick([1, 1, 1, 1, 2, 2, 3, 6]);
  }
}

function scramble(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x21f0aaad);
  word = Math.imul(word ^ (word >>> 15), 0x735a2d97);
  return (word ^ (word >>> 15)) >>> 0;
}
