import { Node } from '@mathbus/core';
import { loadSvg } from '@mathbus/drawing/svg';
import type { Line, Services } from './line.js';

export function services(line: Line): Services<'drawing'> {
  const writer = line.library('MathJax', loadSvg);
  return { svg: async (term) => Node.string((await writer()).write(term)) };
}
