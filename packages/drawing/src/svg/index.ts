import { MathBusError, type Writer } from '@mathbus/core';
import { limitOf } from '@mathbus/core/adapter';
import type { MathmlOptions } from '../mathml/index.js';
import { mathOf } from '../mathml/write.js';
import { render } from '../typeset/index.js';
import { mathjaxPen } from './markup.js';
import { loadMathjax } from './mathjax.js';

let loading: ReturnType<typeof loadMathjax> | undefined;

/** A writer of standalone SVG, with glyphs as outlines. It needs MathJax and its font, and no network. */
export async function loadSvg(): Promise<Writer<MathmlOptions, string>> {
  const draw = await (loading ??= loadMathjax()).catch((error: unknown) => {
    loading = undefined;
    throw error;
  });
  return {
    name: 'svg',
    extensions: ['.svg'],
    write(term, options) {
      const mathml = render(term, options, mathjaxPen, (box) => mathOf(box, options?.inline));
      // MathJax takes kilobytes of memory for each character that it is given.
      if (20 * mathml.length > limitOf(options, 'maxUnfoldedSize')) {
        throw new MathBusError('limit', 'the formula is too long for svg; raise maxUnfoldedSize to allow it');
      }
      try {
        return draw(mathml, !options?.inline);
      } catch (cause) {
        if (cause instanceof RangeError || (cause as Error).name === 'InternalError') {
          throw new MathBusError('limit', 'the formula is too deeply nested or too long for MathJax', {
            cause,
          });
        }
        throw new MathBusError('unsupported', `MathJax cannot draw the formula: ${String(cause)}`, { cause });
      }
    },
  };
}
