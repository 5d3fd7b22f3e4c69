/** The bus as a picture, and each message that has passed along it. */
import { element, fill, panel } from '../page/dom.js';
import type { Passage } from '../page/switchboard.js';
import { tree } from '../page/tree.js';
import { byteSize, counted, duration, messageOf } from '../page/words.js';
import { DOMAINS } from '../stations.js';

export function stationName(name: string): HTMLElement {
  return element('span', { class: 'name', 'data-domain': name }, name);
}

export class Log {
  readonly #stops = new Map(
    ['page', ...DOMAINS].map((name) => [name, element('li', { 'data-domain': name }, name)]),
  );
  readonly #line = element('ul', { class: 'line', 'aria-hidden': 'true' }, ...this.#stops.values());
  readonly #rows = element('ol', { class: 'messages' });
  readonly #total = element('span', { class: 'aside' });
  readonly element = panel(
    'log',
    'On the bus',
    [this.#total],
    this.#line,
    element(
      'div',
      { class: 'headings', 'aria-hidden': 'true' },
      ...['From and to', 'Service', 'Bytes', 'Time'].map((title) => element('span', {}, title)),
    ),
    this.#rows,
    element('p', { class: 'note' }, 'Each domain is a web worker. Open a message to see its term.'),
  );
  #start = 0;
  #bytes = 0;

  /** Starts the log of a new run. */
  clear(): void {
    this.#start = performance.now();
    this.#bytes = 0;
    fill(this.#rows);
    fill(this.#total);
    for (const stop of this.#stops.values()) stop.className = '';
  }

  /** Shows that no station holds a message. */
  rest(): void {
    for (const stop of this.#stops.values()) stop.classList.remove('working');
  }

  add({ from, to, kind, service, frame, error }: Passage): void {
    this.rest();
    this.#stops.get(from)!.classList.add('visited');
    this.#stops.get(to)!.classList.add('visited');
    if (to !== 'page') this.#stops.get(to)!.classList.add('working');
    const summary = element(
      'summary',
      {},
      element('span', { class: 'route' }, stationName(from), ' → ', stationName(to)),
      element('span', { class: `service ${kind}` }, kind === 'request' ? service.split('.')[1]! : kind),
      element('span', { class: 'size' }, error ? '' : byteSize(frame.length)),
      element('span', { class: 'size' }, duration(performance.now() - this.#start)),
    );
    const details = element('details', {}, summary);
    const open = () =>
      details.append(error ? element('p', { class: 'note' }, messageOf(error)) : tree(frame, 3));
    details.addEventListener('toggle', open, { once: true });
    this.#rows.append(element('li', {}, details));
    this.#bytes += frame.length;
    this.#total.textContent = `${counted(this.#rows.childElementCount, 'message')}, ${byteSize(this.#bytes)}`;
  }
}
