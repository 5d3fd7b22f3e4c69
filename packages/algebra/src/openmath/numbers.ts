/** `OMI` and `OMF`. The writer parses a remembered spelling too, to see that it still has the right value. */
import type { Limits, Node } from '@mathbus/core';
import { parseNumeral } from '@mathbus/core/adapter';
import { basedNumber, parseDouble, parseHexDouble } from '../dictionaries/numerals.js';

/** The key of an integer's spelling in its markup. */
export const DIGITS = '#digits';

/** The value of the text of an `OMI`, once its white space is gone. */
export function parseInteger(digits: string, limits?: Limits): Node | undefined {
  if (/^[+-]?\d+$/.test(digits)) return parseNumeral(digits, limits);
  return /^[+-]?x[\dA-Fa-f]+$/.test(digits) ? basedNumber(digits.replace('x', ''), 16, limits) : undefined;
}

/** The value of an `OMF` with these attributes, of which it must have just one. */
export function parseFloatAttributes(dec: string | undefined, hex: string | undefined): number | undefined {
  if (dec !== undefined) return hex === undefined ? parseDouble(dec.trim()) : undefined;
  return hex === undefined ? undefined : parseHexDouble(hex.trim());
}
