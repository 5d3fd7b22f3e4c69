import type { Limits, Node } from '@mathbus/core';
import { escapeControls, quote } from '@mathbus/core/adapter';
import { faceCount, vertexCount } from '../mesh/faces.js';
import { eachGeometry, workOn } from '../terms/parts.js';
import { entriesOf } from '../terms/records.js';
import type { Shape } from '../terms/types.js';
import { boxOf } from './bounds.js';
import { triangleCount } from './measures.js';
import { areaOf, intrinsicDimensionOf, lengthOf, volumeOf } from './size.js';

const NAMES_SHOWN = 8;

/** A few lines of plain text about a geometry term, however large it is. There is no final line feed. */
export function summarize(term: Node, limits?: Limits): string {
  return workOn(term, () => {
    const shapes: Shape[] = [];
    const labels = new Map<string, number>();
    const keys = new Set<string>();
    eachGeometry(term, limits, (view, part) => {
      if (part !== term) labels.set(part.labelName(), (labels.get(part.labelName()) ?? 0) + 1);
      if ('dimension' in view && view.dimension > 0) {
        shapes.push(view);
        for (const key of view.properties.keys()) keys.add(key);
      } else if (view.kind === 'feature' && view.properties.labelName() === 'Record') {
        for (const [key] of entriesOf(view.properties)) keys.add(key);
      }
    });
    const rows: [string, string][] = [
      ['contains', list(Array.from(labels, ([label, count]) => `${count} ${label}`))],
      ...describeShapes(shapes),
      ['properties', list(Array.from(keys, quote))],
    ];
    const lines = rows.filter(([, text]) => text !== '').map(([name, text]) => `  ${name.padEnd(11)}${text}`);
    return [term.labelName(), ...lines].join('\n');
  });
}

function describeShapes(shapes: Shape[]): [string, string][] {
  const sum = (size: (shape: Shape) => number): number => shapes.reduce((all, shape) => all + size(shape), 0);
  const positive = (value: number): string => (value > 0 ? short(value) : '');
  const box = boxOf(shapes);
  const precisions = shapes.map((shape) => (shape.coordinates instanceof Float32Array ? 'single' : 'double'));
  const faces = sum((shape) => (shape.kind === 'mesh' ? faceCount(shape) : 0));
  const triangles = sum((shape) => (shape.kind === 'mesh' ? triangleCount(shape) : 0));
  const complexes = shapes.filter((shape) => shape.kind === 'complex');
  const data = shapes.flatMap((shape) => shape.data.map(({ name, per }) => `${quote(name)} per ${per}`));
  const groups = shapes.flatMap((shape) =>
    shape.groups.map(({ kind, name }) => `${escapeControls(kind)} ${quote(name)}`),
  );
  return [
    ['vertices', box ? `${sum(vertexCount)} in ${box.min.length}D, ${list(precisions)} precision` : ''],
    [
      'faces',
      faces === 0
        ? ''
        : `${faces === triangles ? '' : `${faces}, making `}${triangles} triangle${triangles === 1 ? '' : 's'}`,
    ],
    [
      'simplices',
      list(complexes.map((shape) => `${faceCount(shape)} of dimension ${shape.intrinsicDimension}`)),
    ],
    ['bounds', box ? `(${list(box.min.map(short), false)}) to (${list(box.max.map(short), false)})` : ''],
    ['length', positive(sum((shape) => (intrinsicDimensionOf(shape) === 1 ? lengthOf(shape) : 0)))],
    ['area', positive(sum(areaOf))],
    ['volume', positive(sum((shape) => volumeOf(shape) ?? NaN))],
    ['data', list(data)],
    ['groups', list(groups)],
  ];
}

function short(value: number): string {
  return String(Number(value.toPrecision(6)));
}

function list(items: string[], distinct = true): string {
  const all = distinct ? [...new Set(items)] : items;
  const more = all.length > NAMES_SHOWN ? ` and ${all.length - NAMES_SHOWN} more` : '';
  return all.slice(0, NAMES_SHOWN).join(', ') + more;
}
