/** Binary STL: a header, a count, then for each facet twelve floats and a 16-bit word. */
import type { Channel } from '../terms/types.js';

export const HEADER_SIZE = 80;
export const FACETS_AT = 84;
export const FACET_SIZE = 50;

/**
 * A word may be a colour of five bits a channel. Magics, which writes `COLOR=` in the header, puts red lowest
 * and clears the top bit. VisCAM and SolidView put blue lowest and set it.
 */
function colourLayout(header: string): { flag: number; shifts: number[] } {
  return header.includes('COLOR=') ? { flag: 0, shifts: [0, 5, 10] } : { flag: 0x8000, shifts: [10, 5, 0] };
}

const widen = (bits: number): number => Math.round((bits * 255) / 31);

/** The colours that the words stand for, if all of them do. */
export function coloursOf(words: Uint16Array, header: string): Channel | undefined {
  const { flag, shifts } = colourLayout(header);
  if (words.length === 0 || words.some((word) => (word & 0x8000) !== flag)) return undefined;
  const values = new Uint8Array(3 * words.length).map((_, i) =>
    widen((words[Math.floor(i / 3)]! >> shifts[i % 3]!) & 31),
  );
  return { per: 'face', name: 'color', width: 3, values, normalized: true };
}

/** The words for colours from 0 to 1, if five bits hold each exactly. */
export function wordsOf(colours: ArrayLike<number>, header: string): Uint16Array | undefined {
  const { flag, shifts } = colourLayout(header);
  const words = new Uint16Array(colours.length / 3).fill(flag);
  for (let i = 0; i < colours.length; i++) {
    const bits = Math.round(colours[i]! * 31) & 31;
    if (widen(bits) / 255 !== colours[i]) return undefined;
    words[Math.floor(i / 3)]! |= bits << shifts[i % 3]!;
  }
  return words;
}
