/** Files and text on their way into and out of the page. */
import { decodeText } from '@mathbus/core/adapter';
import { button, element, icon } from './dom.js';

/** Typed text, or a file. A file that is binary or large stays as bytes. */
export interface Source {
  readonly content: string | Uint8Array;
  readonly name?: string | undefined;
}

/** A text area slows the page down beyond this many bytes. */
export const EDITABLE_SIZE = 100_000;

export async function sourceOf(file: File): Promise<Source> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  return { name: file.name, content: (bytes.length <= EDITABLE_SIZE ? textOf(bytes) : undefined) ?? bytes };
}

function textOf(bytes: Uint8Array): string | undefined {
  try {
    const text = decodeText(bytes);
    return text.includes('\0') ? undefined : text;
  } catch {
    return undefined;
  }
}

export function fileButton(onFile: (file: File) => void): HTMLElement {
  const input = element('input', { type: 'file', hidden: true });
  input.addEventListener('change', () => {
    if (input.files?.[0]) onFile(input.files[0]);
    input.value = '';
  });
  return element(
    'span',
    {},
    button({ class: 'plain' }, () => input.click(), icon('file'), 'Open a file'),
    input,
  );
}

/** Takes a file that is dropped anywhere on the page. */
export function acceptDrops(onFile: (file: File) => void): void {
  const show = (on: boolean) => document.body.classList.toggle('dropping', on);
  addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    show(true);
  });
  addEventListener('dragleave', (event) => event.relatedTarget || show(false));
  addEventListener('drop', (event) => {
    show(false);
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    onFile(file);
  });
}

export function download(name: string, bytes: Uint8Array<ArrayBuffer>): void {
  const href = URL.createObjectURL(new Blob([bytes], { type: 'application/octet-stream' }));
  element('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

const toast = element('p', { class: 'toast', role: 'status' });
document.body.append(toast);
let toastTimer: number | undefined;

/** Says something briefly, at the foot of the window. */
export function announce(message: string): void {
  toast.textContent = message;
  clearTimeout(toastTimer);
  toastTimer = window.setTimeout(() => toast.replaceChildren(), 1500 + 40 * message.length);
}

export async function copy(text: string, message: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    announce(message);
  } catch {
    announce('The browser did not allow copying.');
  }
}
