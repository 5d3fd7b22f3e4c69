import { MathBusError, Node, type Limits, type Position } from '@mathbus/core';
import { checkLimit, foldTree, quote } from '@mathbus/core/adapter';
import { collection, point, repeatsFirst, termOf } from '../terms/build.js';
import { isObject, jsonTerm, Literal, membersIn } from '../terms/json.js';
import { recordOf } from '../terms/records.js';
import type { Vertices } from '../terms/types.js';
import { MAX_WIDTH, NO_DATA } from '../terms/view.js';
import { CONTENTS, usualType } from './types.js';

type Path = (string | number)[];

/** A value that is not what it should be. `path` leads to it from the GeoJSON object that it is in. */
class Fault extends Error {
  readonly path: Path;

  constructor(wanted: string, found: unknown, path: Path) {
    super(`expected ${wanted}, found ${describe(found)}`);
    this.path = path;
  }
}

function describe(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (value instanceof Literal) return quote(value.text).slice(1, -1);
  if (Array.isArray(value)) return `an array of length ${value.length}`;
  if (!isObject(value))
    return value === undefined ? 'nothing' : typeof value === 'function' ? 'a function' : String(value);
  return typeof value.type === 'string' ? `an object of type ${quote(value.type)}` : 'an object with no type';
}

const COORDINATES = new Map<string, (value: unknown, path: Path, limits?: Limits) => Node>([
  ['Point', (value, path) => point(arrayAt(value, path).length === 0 ? [] : positionAt(value, path))],
  ['MultiPoint', (value, path, limits) => shapeTerm('points', [positionsAt(value, path)], limits)],
  ['LineString', lineAt],
  ['Polygon', polygonAt],
  [
    'MultiLineString',
    (value, path, limits) =>
      typed(
        'MultiLineString',
        arrayAt(value, path).map((line, i) => lineAt(line, [...path, i], limits)),
      ),
  ],
  [
    'MultiPolygon',
    (value, path, limits) =>
      typed(
        'MultiPolygon',
        arrayAt(value, path).map((rings, i) => polygonAt(rings, [...path, i], limits)),
      ),
  ],
]);

/** `locate` finds a path in the text, if there was text. */
export function readGeoJson(root: unknown, limits?: Limits, locate?: (path: Path) => Position): Node {
  let current = root;
  try {
    return foldTree<unknown, Node>(
      root,
      { children: (value) => childrenOf((current = value)) },
      (value, below) => objectTerm((current = value) as Record<string, unknown>, below, limits),
    );
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    const path = [...pathTo(root, current), ...error.path];
    const place = path.length > 0 ? ` in ${path.length > 12 ? '…' : ''}${path.slice(-12).join('.')}` : '';
    throw new MathBusError('syntax', error.message + place, { position: locate?.(path) });
  }
}

/** The GeoJSON objects directly inside one. */
function childrenOf(value: unknown): unknown[] {
  if (!isObject(value)) throw new Fault('a GeoJSON object', value, []);
  const { type } = value;
  const key = typeof type === 'string' ? CONTENTS.get(type) : undefined;
  if (!key) throw new Fault('a GeoJSON type, such as "Feature" or "Polygon"', type, ['type']);
  if (key === 'coordinates') return [];
  const children =
    key === 'geometry'
      ? (value.geometry ?? null) === null
        ? []
        : [value.geometry]
      : arrayAt(value[key], [key]);
  const wanted = key === 'features';
  const odd = children.findIndex(
    (child) =>
      !isObject(child) ||
      (wanted ? child.type !== 'Feature' : child.type === 'Feature' || child.type === 'FeatureCollection'),
  );
  if (odd >= 0)
    throw new Fault(
      wanted ? 'a Feature' : 'a geometry',
      children[odd],
      key === 'geometry' ? [key] : [key, odd],
    );
  return children;
}

/** Searches in the order of the fold, so every object before the target is sound. */
function pathTo(root: unknown, target: unknown): Path {
  interface Step {
    readonly value: unknown;
    readonly keys: Path;
    readonly from?: Step;
  }
  const seen = new Set<unknown>();
  const stack: Step[] = [{ value: root, keys: [] }];
  let step = stack.pop();
  for (; step && !Object.is(step.value, target); step = stack.pop()) {
    if (seen.has(step.value)) continue;
    seen.add(step.value);
    const key = CONTENTS.get((step.value as { type: string }).type)!;
    const children = childrenOf(step.value);
    for (let i = children.length - 1; i >= 0; i--)
      stack.push({ value: children[i], keys: key === 'geometry' ? [key] : [i, key], from: step });
  }
  const path: Path = [];
  for (; step; step = step.from) path.push(...step.keys);
  return path.reverse();
}

function objectTerm(object: Record<string, unknown>, below: Node[], limits: Limits | undefined): Node {
  const type = object.type as string;
  const own = ['type', CONTENTS.get(type), type === 'Feature' && 'properties'];
  const members = recordOf(
    membersIn(object).flatMap(([key, value]) =>
      own.includes(key) ? [] : [[key, jsonTerm(value, limits)] as const],
    ),
  );
  if (type !== 'Feature') {
    const geometry =
      COORDINATES.get(type)?.(object.coordinates, ['coordinates'], limits) ?? typed(type, below);
    return members.nSubterms() === 0
      ? geometry
      : Node.of('GeoFeature', geometry, Node.of('Undefined'), members);
  }
  const properties = jsonTerm(object.properties, limits);
  // PHP writes an empty object as an empty array.
  const emptyList = properties.labelName() === 'List' && properties.nSubterms() === 0;
  if (!emptyList && !['Record', 'Null'].includes(properties.labelName()))
    throw new Fault('an object or null', object.properties, ['properties']);
  const term = Node.of(
    'GeoFeature',
    below[0] ?? Node.of('Null'),
    emptyList ? recordOf([]) : properties,
    members,
  );
  if (emptyList) term.setAttribute('geojson.emptyArray', Node.of('True'));
  if (object.geometry === undefined) term.setAttribute('geojson.noGeometry', Node.of('True'));
  if (object.properties === undefined) term.setAttribute('geojson.noProperties', Node.of('True'));
  return term;
}

function typed(type: string, members: Node[]): Node {
  const term = collection(members);
  return type === usualType(members) ? term : term.setAttribute('geojson.type', Node.string(type));
}

function arrayAt(value: unknown, path: Path): unknown[] {
  if (Array.isArray(value)) return Array.from(value as unknown[]);
  throw new Fault('an array', value, path);
}

function positionAt(value: unknown, path: Path, ...last: Path): number[] {
  if (!Array.isArray(value) || value.length < 2 || value.length > MAX_WIDTH) {
    throw new Fault('a position of two or more numbers', value, [...path, ...last]);
  }
  const position: number[] = [];
  for (const item of value as unknown[]) {
    const x = item instanceof Literal ? Number(item.text) : item;
    if (!Number.isFinite(x)) throw new Fault('a finite number', item, [...path, ...last, position.length]);
    position.push(x as number);
  }
  return position;
}

function positionsAt(value: unknown, path: Path): number[][] {
  return arrayAt(value, path).map((position, i) => positionAt(position, path, i));
}

function lineAt(value: unknown, path: Path, limits?: Limits): Node {
  return shapeTerm('polyline', [positionsAt(value, path)], limits);
}

function polygonAt(value: unknown, path: Path, limits?: Limits): Node {
  const rings = arrayAt(value, path).map((ring, i) => positionsAt(ring, [...path, i]));
  const closed = rings.map(repeatsFirst);
  const term = shapeTerm(
    'polygon',
    rings.map((ring, i) => (closed[i] ? ring.slice(0, -1) : ring)),
    limits,
  );
  return closed.every(Boolean)
    ? term
    : term.setAttribute('geojson.openRings', Node.array(Uint8Array.from(closed, (is) => Number(!is))));
}

/** A position with no altitude among others that have one is at altitude 0 (RFC 7946, section 4). */
function shapeTerm(
  kind: 'points' | 'polyline' | 'polygon',
  runs: number[][][],
  limits: Limits | undefined,
): Node {
  const positions = runs.flat();
  const dimension = positions.reduce((most, position) => Math.max(most, position.length), 2);
  const padding = positions.reduce((sum, position) => sum + dimension - position.length, 0);
  checkLimit(limits, 'maxUnfoldedSize', padding);
  const vertices: Vertices = {
    ...NO_DATA,
    dimension,
    coordinates: new Float64Array(positions.length * dimension),
  };
  positions.forEach((position, i) =>
    position.forEach((x, axis) => (vertices.coordinates[i * dimension + axis] = x)),
  );
  const term = termOf(
    kind === 'polygon'
      ? { ...vertices, kind, ringSizes: Uint32Array.from(runs, (run) => run.length) }
      : { ...vertices, kind },
  );
  return padding === 0
    ? term
    : term.setAttribute(
        'geojson.dimensions',
        Node.array(Uint32Array.from(positions, (position) => position.length)),
      );
}
