import { element } from '../page/dom.js';
import { byteSize } from '../page/words.js';

/** Bars that set the size in `binary` beside the size as mathjs's JSON, or beside the input where that has none. */
export function sizes(binary: number, input: number, json: number | undefined): HTMLElement {
  const rows: [string, number][] = [
    ['MathBus binary', binary],
    ['Your input', input],
  ];
  if (json !== undefined) rows.push(['mathjs JSON', json]);
  const largest = Math.max(binary, input, json ?? 0);
  const bars = rows.map(([title, bytes]) => {
    const bar = element('span', { class: 'bar' });
    bar.style.width = `${(100 * bytes) / largest}%`;
    return element(
      'div',
      {},
      element('dt', {}, title),
      element('dd', {}, bar),
      element('dd', {}, byteSize(bytes)),
    );
  });
  return element('div', {}, element('dl', {}, ...bars), element('p', {}, ...verdict(binary, json)));
}

function verdict(binary: number, json: number | undefined): (HTMLElement | string)[] {
  if (json === undefined) return ['mathjs has no JSON for this term.'];
  const ratio = Math.max(json / binary, binary / json);
  const words = `${ratio.toFixed(ratio < 10 ? 1 : 0)}× ${json >= binary ? 'smaller' : 'larger'}`;
  return [element('strong', {}, words), ' than mathjs’s JSON.'];
}
