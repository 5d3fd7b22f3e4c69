import type { Handler } from '@mathbus/bus';
import { serialize } from '@mathbus/convert';
import { Node } from '@mathbus/core';

export async function loadPicture(): Promise<Handler> {
  const draw = async (term: Node): Promise<Node> =>
    Node.string((await serialize(term, { to: 'svg' })) as string);
  // The first formula loads MathJax.
  await draw(Node.integer(1));
  return draw;
}
