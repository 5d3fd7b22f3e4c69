/** Numbers and errors as the page says them. */
import { MathBusError } from '@mathbus/core';

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

export function rounded(value: number): string {
  const notation = value === 0 || (value >= 1e-4 && value < 1e9) ? 'standard' : 'scientific';
  return value.toLocaleString('en', { maximumSignificantDigits: 6, notation });
}

export function byteSize(bytes: number): string {
  if (bytes < 10_000) return `${bytes.toLocaleString('en')} B`;
  return bytes < 999_500 ? `${Math.round(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

export function duration(milliseconds: number): string {
  return milliseconds < 1000 ? `${Math.round(milliseconds)} ms` : `${(milliseconds / 1000).toFixed(1)} s`;
}

export function hex(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join(' ');
}

/** An error's message, without a place that says nothing. */
export function messageOf(error: unknown): string {
  if (error instanceof MathBusError && error.path?.length === 0) return error.reason;
  return error instanceof Error ? error.message : String(error);
}
