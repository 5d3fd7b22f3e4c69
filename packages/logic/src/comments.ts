/** Comments, which all three formats keep in the `Comment` attribute as lines without their markers. */
import { Node } from '@mathbus/core';

export function withComment(node: Node, lines: readonly string[]): Node {
  return lines.length === 0 ? node : node.setAttribute('Comment', Node.string(lines.join('\n')));
}

export function commentOf(node: Node): string[] {
  const comment = node.findAttribute('Comment');
  if (comment?.labelName() !== 'String') return [];
  return comment
    .stringValue()
    .split(/\r\n?|\n/)
    .map(printable);
}

/** Text that stays inside its comment, and that a terminal will not obey. */
export function printable(line: string): string {
  return line.replace(/[^\P{Cc}\t]|\p{Cs}/gu, ' ');
}
