import { MathBusError, type Position } from '../error.js';

/** The line and column of an offset into text whose lines end in line feeds. */
export function positionAt(text: string, offset: number): Required<Position> {
  let line = 1;
  let start = 0;
  for (let end = text.indexOf('\n'); end >= 0 && end < offset; end = text.indexOf('\n', start)) {
    line++;
    start = end + 1;
  }
  return { offset, line, column: offset - start + 1 };
}

export const START: Required<Position> = { offset: 0, line: 1, column: 1 };

/** The position of an offset into a piece of text that itself begins at `start`. */
export function advance(start: Required<Position>, text: string, offset = text.length): Required<Position> {
  const { line, column } = positionAt(text, offset);
  return {
    offset: start.offset + offset,
    line: start.line + line - 1,
    column: line === 1 ? start.column + column - 1 : column,
  };
}

/** An error at an offset into text. The code is `syntax` unless one is given. */
export function syntaxError(text: string, offset: number, reason: string, code = 'syntax'): MathBusError {
  return new MathBusError(code, reason, { position: positionAt(text, offset) });
}
