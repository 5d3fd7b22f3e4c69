/** A term as an indented tree for people to read. */
import { encode, fold, measure, type Node } from '@mathbus/core';
import { escapeControls } from '@mathbus/core/adapter';

export interface OutlineOptions {
  /** Levels to show. */
  readonly depth: number;
  /** Children to show of each node. */
  readonly width: number;
  /** Lines to show in all. */
  readonly lines: number;
  /** A line that stands for a whole subterm, such as a mesh. */
  readonly summarize: (term: Node) => string | undefined;
}

const TEXT_SHOWN = 60;
const ELEMENTS_SHOWN = 6;

function counted(count: number, noun: string): string {
  const number = count > 1e15 ? count.toExponential(2) : count.toLocaleString('en');
  return `${Number.isFinite(count) ? number : 'over 1e308'} ${noun}${count === 1 ? '' : 's'}`;
}

function shortened(text: string): string {
  return text.length > TEXT_SHOWN
    ? `${text.slice(0, TEXT_SHOWN)}… (${counted(text.length, 'character')})`
    : text;
}

/** The label, with whatever the node holds that is not a node. */
function heading(node: Node): string {
  const label = node.labelName();
  const value = node.packedValue();
  if (typeof value === 'string') return `${label} "${shortened(value)}"`;
  if (typeof value === 'object') {
    const more = value.length > ELEMENTS_SHOWN ? ` … (${counted(value.length, 'element')})` : '';
    return `${label} [${value.subarray(0, ELEMENTS_SHOWN).join(' ')}${more}]`;
  }
  if (value !== undefined) return `${label} ${Object.is(value, -0) ? '-0' : shortened(String(value))}`;
  const slots = [...node.subterms()].filter((slot) => typeof slot !== 'object');
  const shown = slots
    .slice(0, 2 * ELEMENTS_SHOWN)
    .map((slot) => (typeof slot === 'string' ? `'${shortened(slot)}'` : slot));
  return [label, ...shown, ...(slots.length > shown.length ? ['…'] : [])].join(' ');
}

/** The nodes below this one, each with what introduces it: attributes come first. */
function branches(node: Node): [prefix: string, node: Node][] {
  return [
    ...node.attributeNames().map((name): [string, Node] => [`@${name} = `, node.getAttribute(name)]),
    ...node.children().map((child): [string, Node] => ['', child]),
  ];
}

/** For each node: how often it is used, and its size when unfolded. */
function survey(term: Node): Map<Node, { uses: number; size: number }> {
  const facts = new Map<Node, { uses: number; size: number }>();
  fold<{ uses: number; size: number }>(
    term,
    (node, below) => {
      const fact = { uses: 0, size: 1 };
      for (const child of below) {
        child.uses++;
        fact.size += child.size;
      }
      facts.set(node, fact);
      return fact;
    },
    (node) => branches(node).map(([, child]) => child),
  );
  return facts;
}

/** The lines of the tree. A shared subterm is shown once, marked `#1`, and is referred to after that. */
function tree(term: Node, options: OutlineOptions): string[] {
  const facts = survey(term);
  const marks = new Map<Node, number>();
  const lines: string[] = [];
  const pending: { node: Node | undefined; lead: string; indent: string; level: number }[] = [
    { node: term, lead: '', indent: '', level: 1 },
  ];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { node, lead, indent, level } = next;
    if (lines.length >= options.lines) return [...lines, '… (--all shows the rest)'];
    if (!node || marks.has(node)) {
      lines.push(node ? `${lead}→ #${marks.get(node)} ${node.labelName()}` : lead);
      continue;
    }
    const { uses, size } = facts.get(node)!;
    if (uses > 1) marks.set(node, marks.size + 1);
    const summary = options.summarize(node);
    const below = summary === undefined ? branches(node) : [];
    const cut = below.length > 0 && level >= options.depth;
    const notes = [
      ...(uses > 1 ? [`#${marks.size}, used ${uses} times`] : []),
      ...(below.length > 0 ? [counted(size, 'node')] : []),
    ];
    const [first, ...more] = summary?.split('\n') ?? [heading(node)];
    lines.push(`${lead}${first}${cut ? ' …' : ''}${notes.length > 0 ? `  (${notes.join('; ')})` : ''}`);
    for (const line of more) lines.push(indent + line);
    if (cut) continue;
    const shown: [string, Node | undefined][] = below.slice(0, options.width);
    if (below.length > shown.length)
      shown.push([`… ${(below.length - shown.length).toLocaleString('en')} more`, undefined]);
    for (let i = shown.length - 1; i >= 0; i--) {
      const last = i === shown.length - 1;
      const [prefix, child] = shown[i]!;
      const lead = `${indent}${last ? '└─' : '├─'} ${prefix}`;
      pending.push({ node: child, lead, indent: indent + (last ? '   ' : '│  '), level: level + 1 });
    }
  }
  return lines;
}

/** The tree, then a line of sizes. */
export function outline(term: Node, options: OutlineOptions): string {
  const { nodes, unfoldedNodes, depth } = measure(term);
  const sharing = unfoldedNodes > nodes ? `(${counted(unfoldedNodes, 'node')} unfolded)` : '(none shared)';
  const sizes = `${counted(nodes, 'node')} ${sharing}, depth ${depth.toLocaleString('en')}, ${counted(encode(term).length, 'byte')} in binary`;
  return `${[...tree(term, options), sizes].map(escapeControls).join('\n')}\n`;
}
