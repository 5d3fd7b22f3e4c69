import { detectFormat, parse, serialize } from '@mathbus/convert';
import { MathBusError, Node } from '@mathbus/core';
import { parseNumeral } from '@mathbus/core/adapter';
import { isGeometry, measures } from '@mathbus/geometry';
import { Fields, record } from '../records.js';
import type { Line, Services } from './line.js';

/** The symbol and the title of each measure that is typeset. */
const MEASURES: Record<string, [symbol: string, title: string]> = {
  vertices: ['n', 'Vertices'],
  faces: ['f', 'Faces'],
  length: ['L', 'Length'],
  area: ['A', 'Area'],
  volume: ['V', 'Volume'],
  eulerCharacteristic: ['chi', 'Euler characteristic'],
};

function statement(symbol: string, value: Node): Node {
  const name = Node.of('AlgVariable', symbol);
  if (value.labelName() !== 'IEEEFloat' || !Number.isFinite(value.floatValue())) {
    return Node.of('EquationEqual', name, value);
  }
  const rounded = Number(value.floatValue().toPrecision(6));
  const relation = rounded === value.floatValue() ? 'EquationEqual' : 'EquationApprox';
  return Node.of(relation, name, parseNumeral(String(rounded))!);
}

async function read(content: string | Uint8Array, from: string | undefined): Promise<Node> {
  const terms = from ? await parse(content, { from }) : [];
  if (terms.length === 0 || !terms.every(isGeometry)) {
    throw new MathBusError('unsupported', 'this is not a mesh or a map; try OBJ, STL, PLY, OFF or GeoJSON');
  }
  return terms.length === 1 ? terms[0]! : Node.of('GeoCollection', terms);
}

/** A map may have heights, but it is still seen from above. */
function isSolid(format: string | undefined, sizes: Fields): boolean {
  const box = sizes.all.get('bounds');
  return format !== 'geojson' && box !== undefined && box.child(1).arrayValue().length === 3;
}

export function services(line: Line): Services<'geometry'> {
  return {
    measure: (shape) => measures(shape),
    stl: async (shape) =>
      Node.array((await serialize(shape, { to: 'stl', lossy: true, ascii: false })) as Uint8Array),
    /** Reads a file, and has each of its measures typeset. A flat shape comes with its picture. */
    async survey(term) {
      const file = new Fields(term);
      const content = file.content('content');
      const format = detectFormat({ name: file.text('name'), content });
      const shape = await read(content, format);
      const sizes = new Fields(measures(shape));
      const steps = [];
      for (const [key, [symbol, title]] of Object.entries(MEASURES)) {
        const value = sizes.all.get(key);
        if (!value) continue;
        const picture = await line.ask('drawing.svg', statement(symbol, value));
        steps.push(record({ title, text: String(value.numberValue()), picture }));
      }
      const wantsPicture = !isSolid(format, sizes) || !file.flag('turns');
      const view = wantsPicture ? { picture: await serialize(shape, { to: 'svg' }) } : { shape };
      return record({ ...view, steps: Node.of('List', steps) });
    },
  };
}
