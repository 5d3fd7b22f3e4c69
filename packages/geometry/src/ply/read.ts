import { Node, type ReadOptions } from '@mathbus/core';
import { checkLimit, decodeText, quote } from '@mathbus/core/adapter';
import { Doubles, Integers } from '../files/growing.js';
import { fileTerm } from '../files/notes.js';
import { Scanner } from '../files/scanner.js';
import { binarySource, checkIndex, latin1, textSource, type Source } from '../files/source.js';
import { meshFrom, type Column } from './columns.js';
import { readHeader, type Element } from './header.js';
import { holdsIndices } from './names.js';

export function readPly(input: string | Uint8Array, options?: ReadOptions): Node {
  const bodyAt = ArrayBuffer.isView(input) ? binaryBodyAt(input) : undefined;
  if (bodyAt !== undefined) checkLimit(options, 'maxInputSize', input.length);
  const scanner = new Scanner(decodeText(bodyAt === undefined ? input : input.slice(0, bodyAt), options));
  const { encoding, elements, comments } = readHeader(scanner, options);
  if (encoding !== 'ascii' && bodyAt === undefined) {
    throw scanner.error('this is a binary PLY, which must be read as bytes and not as text', 'encoding');
  }
  const vertex = elements.get('vertex');
  if (!['x', 'y'].every((axis) => vertex?.properties.has(axis) && !vertex.properties.get(axis)!.sizeType)) {
    throw scanner.error('the header has no vertex element with the properties x and y');
  }
  const source =
    encoding === 'ascii'
      ? textSource(scanner)
      : binarySource(input as Uint8Array, bodyAt!, encoding.includes('little'));
  const tables = new Map<string, Map<string, Column>>();
  for (const element of elements.values()) {
    const { name, count, at, properties } = element;
    const bytes = [...properties.values()].reduce(
      (sum, { type, sizeType = type }) => sum + sizeType.array.BYTES_PER_ELEMENT,
      0,
    );
    if (properties.size > 0 && count > source.room(properties.size, bytes)) {
      throw scanner.error(
        `the header counts ${count} of ${quote(name)}, more than the file can hold`,
        'truncated',
        at,
      );
    }
    if (properties.size > 0) tables.set(name, readElement(element, source, vertex!.count));
  }
  source.end();
  const isNote = (line: string): boolean => line.startsWith('comment mathbus ');
  const term = fileTerm(
    meshFrom(tables),
    comments.filter(isNote).map((line) => line.slice('comment '.length)),
  );
  const kept = comments.filter((line) => !isNote(line));
  return kept.length > 0 ? term.setAttribute('ply.comments', Node.string(kept.join('\n'))) : term;
}

/** Where the data starts, if the header says that it is binary. */
function binaryBodyAt(bytes: Uint8Array): number | undefined {
  for (let length = 1024; ; length *= 4) {
    const head = latin1(bytes.subarray(0, length));
    const format = /[\r\n][ \t]*format[ \t]+(\w+)[^\r\n]{0,80}(\r\n|\r|\n)/i.exec(head);
    if (!/^(\xef\xbb\xbf)?\s*ply/i.test(head) || format?.[1]!.toLowerCase() === 'ascii') return undefined;
    // The data may start with a line feed, so a return takes one with it only if the other lines do.
    const end = (
      format?.[2] === '\r' ? /\r[ \t]*end_header[ \t]*\r/i : /\n[ \t]*end_header[ \t]*\r?\n/i
    ).exec(head);
    if (end) return end.index + end[0].length;
    if (length >= Math.min(bytes.length, 2 ** 26)) return undefined;
  }
}

function readElement(
  { name: element, count, properties }: Element,
  source: Source,
  vertices: number,
): Map<string, Column> {
  const columns = Array.from(properties.values(), ({ name, type, sizeType }) => ({
    name,
    type,
    sizeType,
    isIndex: holdsIndices(element, name),
    values: new type.array(sizeType ? 0 : count),
    list: sizeType && { sizes: new Integers(), items: new Doubles() },
  }));
  for (let row = 0; row < count; row++) {
    for (const { type, sizeType, isIndex, values, list } of columns) {
      if (!list) {
        const value = (values[row] = source.read(type));
        if (isIndex) checkIndex(value, vertices, source);
        continue;
      }
      const size = source.read(sizeType!);
      if (!Number.isInteger(size) || size < (isIndex ? 1 : 0))
        throw source.error(`a list cannot have ${size} items here`);
      list.sizes.push(size);
      for (let k = 0; k < size; k++) {
        const value = source.read(type);
        list.items.push(
          isIndex && !(value === -1 && element === 'tristrips') ? checkIndex(value, vertices, source) : value,
        );
      }
    }
  }
  return new Map(
    columns.map(({ name, type, values, list }) => {
      if (!list) return [name, { values }];
      const items = new type.array(list.items.length);
      items.set(list.items.values.subarray(0, items.length));
      return [name, { values: items, sizes: list.sizes.unsigned() }];
    }),
  );
}
