/** A term as a tree whose branches are made when they are opened, so its size and depth do not matter. */
import { binary, MBS, type Node } from '@mathbus/core';
import { button, element } from './dom.js';
import { byteSize, counted } from './words.js';

type Branch = readonly [caption: string, node: Node];

const PAGE = 40;
/** Frames above this size are decoded only on request. */
const EAGER_SIZE = 2_000_000;
const DOMAINS = new Map([
  [0x11, 'algebra'],
  [0x12, 'geometry'],
  [0x13, 'logic'],
  [0x14, 'drawing'],
]);

const shortened = (text: string): string => (text.length > 80 ? `${text.slice(0, 80)}…` : text);

/** Whatever the node holds that is not a node. */
function contents(node: Node): string {
  const value = node.packedValue();
  if (typeof value === 'string') return `"${shortened(value)}"`;
  if (typeof value === 'object') {
    const more = value.length > 4 ? ` … ${counted(value.length, 'number')}` : '';
    return `[${value.subarray(0, 4).join(' ')}${more}]`;
  }
  // Decimal digits take more than linear time to work out.
  if (typeof value === 'bigint' && BigInt.asIntN(20_000, value) !== value) return 'of over 6,000 digits';
  if (value !== undefined) return Object.is(value, -0) ? '-0' : shortened(String(value));
  if (node.labelName() === 'Record') return '';
  const slots = Array.from({ length: Math.min(node.nSubterms(), 12) }, (_, i) => node.subterm(i + 1));
  return shortened(slots.filter((slot) => typeof slot !== 'object').join(' '));
}

function branches(node: Node): Branch[] {
  const isRecord = node.labelName() === 'Record';
  return [
    ...node.children().map((child, i): Branch => [isRecord ? node.identifier(2 * i + 1) : '', child]),
    ...node.attributeNames().map((name): Branch => [`@${name}`, node.getAttribute(name)]),
  ];
}

function heading([caption, node]: Branch): (HTMLElement | string)[] {
  const label = node.labelName();
  const domain = Object.hasOwn(MBS, label) ? DOMAINS.get(MBS[label as keyof typeof MBS] >> 12) : undefined;
  return [
    caption && element('i', {}, `${shortened(caption)} `),
    element('b', { 'data-domain': domain ?? 'core' }, shortened(label)),
    ` ${contents(node)}`,
  ];
}

/** `levels` says how many levels start open. */
function item(branch: Branch, levels: number): HTMLElement {
  const below = branches(branch[1]);
  if (below.length === 0) return element('li', { class: 'leaf' }, ...heading(branch));
  const details = element('details', {}, element('summary', {}, ...heading(branch)));
  if (levels > 0) {
    details.open = true;
    details.append(list(below, below.length > 4 ? 0 : levels - 1));
  } else details.addEventListener('toggle', () => details.append(list(below, 0)), { once: true });
  return element('li', {}, details);
}

function list(all: readonly Branch[], levels: number): HTMLElement {
  const made = element('ul');
  const extend = (start: number): void => {
    made.append(...all.slice(start, start + PAGE).map((branch) => item(branch, levels)));
    const left = all.length - start - PAGE;
    if (left <= 0) return;
    const showMore = (): void => {
      more.remove();
      extend(start + PAGE);
      made.lastElementChild?.querySelector('button')?.focus({ preventScroll: true });
    };
    const more = element('li', {}, button({ class: 'link' }, showMore, `${left.toLocaleString('en')} more`));
    made.append(more);
  };
  extend(0);
  return made;
}

/** The terms in some frames. */
export function tree(frames: Uint8Array, levels: number): HTMLElement {
  const made = element('div', { class: 'tree' });
  const show = (): void => {
    const roots = Array.from(binary.readAll!(frames), (term): Branch => ['', term]);
    made.replaceChildren(list(roots, roots.length > 1 ? 0 : levels));
  };
  if (frames.length <= EAGER_SIZE) show();
  else made.append(button({ class: 'link' }, show, `Show the term (${byteSize(frames.length)})`));
  return made;
}
