/** Numbers and bytes as both encodings spell them. */
import { MathBusError, Node, type Limits } from '@mathbus/core';
import { checkLimit, quote, rational } from '@mathbus/core/adapter';

/** A `LongInteger`, or with a point a `Rational`, from digits in a base from 2 to 36. Undefined if they are not that. */
export function basedNumber(text: string, base: number, limits?: Limits): Node | undefined {
  const [, sign, whole = '', fraction = ''] = /^([+-]?)([\da-z]*)(?:\.([\da-z]*))?$/i.exec(text) ?? [];
  const digits = whole + fraction;
  if (digits === '' || !Number.isInteger(base) || base < 2 || base > 36) return undefined;
  if (new RegExp(`[^${'0123456789abcdefghijklmnopqrstuvwxyz'.slice(0, base)}]`, 'i').test(digits))
    return undefined;
  checkLimit(limits, 'maxIntegerDigits', Math.floor(digits.length * Math.log10(base)));
  const magnitude = base === 16 ? BigInt(`0x${digits}`) : valueOf(digits, base, new Map());
  const value = sign === '-' ? -magnitude : magnitude;
  return fraction ? rational(value, BigInt(base) ** BigInt(fraction.length)) : Node.integer(value);
}

/** By halves, since adding one digit at a time is quadratic. */
function valueOf(digits: string, base: number, powers: Map<number, bigint>): bigint {
  if (digits.length <= 10) return BigInt(parseInt(digits, base));
  const low = digits.length >> 1;
  if (!powers.has(low)) powers.set(low, BigInt(base) ** BigInt(low));
  return (
    valueOf(digits.slice(0, -low), base, powers) * powers.get(low)! +
    valueOf(digits.slice(-low), base, powers)
  );
}

const NOT_FINITE = new Map([
  ['INF', Infinity],
  ['+INF', Infinity],
  ['-INF', -Infinity],
  ['NaN', NaN],
]);

/** The value of an XML Schema `double`. */
export function parseDouble(text: string): number | undefined {
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : NOT_FINITE.get(text);
}

export function spellDouble(value: number): string {
  return Object.is(value, -0) ? '-0' : String(value).replace('Infinity', 'INF').replace('e+', 'e');
}

/** The double with these 16 hexadecimal digits as its bits, the sign first. */
export function parseHexDouble(text: string): number | undefined {
  if (!/^[\da-f]{16}$/i.test(text)) return undefined;
  const view = new DataView(new ArrayBuffer(8));
  view.setBigUint64(0, BigInt(`0x${text}`));
  return view.getFloat64(0);
}

export function parseBytes(text: string): Node {
  let decoded: string;
  try {
    decoded = atob(text);
  } catch (cause) {
    throw new MathBusError('syntax', `${quote(text.trim())} is not base64`, { cause });
  }
  const bytes = new Uint8Array(decoded.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = decoded.charCodeAt(i);
  return Node.array(bytes);
}

export function spellBytes(term: Node): string {
  const bytes = term.arrayValue() as Uint8Array;
  // A multiple of three, so that only the last piece is padded.
  const piece = 3 * 1024;
  let text = '';
  for (let at = 0; at < bytes.length; at += piece)
    text += btoa(String.fromCharCode(...bytes.subarray(at, at + piece)));
  return text;
}
