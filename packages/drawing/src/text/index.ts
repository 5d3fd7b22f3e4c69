import { MathBusError, type Writer } from '@mathbus/core';
import { limitOf } from '@mathbus/core/adapter';
import { render, type TypesetOptions } from '../typeset/index.js';
import { heightOf, paint } from './block.js';
import { packed, textPen } from './write.js';

/** Writes any term in two dimensions, with Unicode characters for a terminal. There is no final line feed. */
export const text: Writer<TypesetOptions, string> = {
  name: 'text',
  extensions: ['.txt'],
  concatenates: true,
  write: (term, options) =>
    render(term, options, textPen, (box) => {
      const whole = packed(box);
      // Nesting makes a drawing both wider and taller, so its area can be the square of the term's size.
      const most = 2 * limitOf(options, 'maxUnfoldedSize');
      if (whole.width * (heightOf(whole) - 1) > most) {
        const size = `${whole.width} columns by ${heightOf(whole)} rows`;
        throw new MathBusError('limit', `the drawing would be ${size}; raise maxUnfoldedSize to allow it`);
      }
      return paint(whole);
    }),
};
