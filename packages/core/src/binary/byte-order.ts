const LITTLE_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;

/** Turns elements of `size` bytes between this machine's order and little-endian, in place. */
export function swapIfBigEndian(bytes: Uint8Array, start: number, end: number, size: number): void {
  if (LITTLE_ENDIAN) return;
  for (let at = start; at < end; at += size) bytes.subarray(at, at + size).reverse();
}
