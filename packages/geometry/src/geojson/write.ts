import { fold, type Limits, type Node, type WriteOptions } from '@mathbus/core';
import {
  checkLimit,
  checkUnfolding,
  escapeControls,
  lossReporter,
  quote,
  unsupported,
} from '@mathbus/core/adapter';
import { divides, loseChannels, loseProperties } from '../files/writing.js';
import { describeChannel } from '../mesh/channels.js';
import { cornersOf, eachFace, faceCount, sequence, vertexCount } from '../mesh/faces.js';
import { asLoosePoints, meshOf, type Lose } from '../mesh/merge.js';
import { buildJson, type JsonBuilder } from '../terms/json.js';
import { membersOf, shapeIn, workOn } from '../terms/parts.js';
import { entriesOf, textOf } from '../terms/records.js';
import type { Geometry, Mesh, Shape } from '../terms/types.js';
import { viewOf } from '../terms/view.js';
import { CONTENTS, MULTIPLES, usualType } from './types.js';

/** A GeoJSON object that may yet gain members. */
interface Draft<R> {
  readonly type: string;
  readonly contents: R | undefined;
  readonly members: readonly [string, R][];
  /** For a FeatureCollection, its features, which an outer collection takes over. */
  readonly features?: R[];
}

interface State<R> {
  readonly build: JsonBuilder<R>;
  readonly lose: Lose;
  readonly limits: Limits | undefined;
  moved: number;
}

export function writeGeoJson<R>(root: Node, build: JsonBuilder<R>, options: WriteOptions | undefined): R {
  const state = { build, lose: lossReporter('geojson', options), limits: options, moved: 0 };
  const visit = (term: Node, below: Draft<R>[]): Draft<R> => {
    const view = viewOf(term);
    if (view.kind === 'feature') return featureDraft(state, term, view, below[0]);
    if (view.kind === 'collection') return collectionDraft(state, term, below);
    const shape = shapeIn(view, term, 'geojson');
    return shape ? shapeDraft(state, term, shape) : { type: 'Point', contents: build.array([]), members: [] };
  };
  return workOn(root, () => {
    checkUnfolding(root, options);
    return finish(state, fold(root, visit, membersOf));
  });
}

function finish<R>({ build }: State<R>, { type, contents, members }: Draft<R>): R {
  const last: [string, R][] = contents === undefined ? [] : [[CONTENTS.get(type)!, contents]];
  return build.object([['type', build.scalar(type)], ...members, ...last]);
}

function featureDraft<R>(
  state: State<R>,
  term: Node,
  view: Geometry & { kind: 'feature' },
  inner: Draft<R> | undefined,
): Draft<R> {
  const { build, lose } = state;
  const json = (value: Node): R => buildJson(value, build, 'geojson');
  const annotates = inner && view.properties.labelName() === 'Undefined';
  const taken = new Set(
    annotates
      ? ['type', CONTENTS.get(inner.type), ...inner.members.map(([key]) => key)]
      : ['type', 'geometry', 'properties'],
  );
  const members = entriesOf(view.members).flatMap(([key, value]): [string, R][] => {
    if (!taken.has(key)) return [[key, json(value)]];
    lose(`a second member named ${quote(key)}`, term);
    return [];
  });
  if (annotates) return { ...inner, members: [...members, ...inner.members] };
  if (inner?.type.startsWith('Feature')) throw unsupported('geojson', term, 'a feature inside a feature');
  if (view.properties.labelName() === 'Record') {
    const asArray = view.properties.nSubterms() === 0 && term.findAttribute('geojson.emptyArray');
    members.push(['properties', asArray ? build.array([]) : json(view.properties)]);
  } else if (!term.findAttribute('geojson.noProperties')) members.push(['properties', build.scalar(null)]);
  const nothing = term.findAttribute('geojson.noGeometry') ? undefined : build.scalar(null);
  return { type: 'Feature', members, contents: inner ? finish(state, inner) : nothing };
}

function collectionDraft<R>(state: State<R>, term: Node, below: Draft<R>[]): Draft<R> {
  const { build } = state;
  const hasFeatures = below.some(({ type }) => type.startsWith('Feature'));
  const usual = hasFeatures ? 'FeatureCollection' : usualType(term.children());
  const named = textOf(term.findAttribute('geojson.type')) ?? usual;
  const fits =
    named === 'GeometryCollection'
      ? !hasFeatures
      : below.length === 0 && (MULTIPLES.has(named) || named === 'FeatureCollection');
  const type = fits ? named : usual;
  const items = below.flatMap((draft): R[] => {
    if (draft.features) {
      for (const [key] of draft.members) state.lose(`the member ${quote(key)} of an inner collection`, term);
      // Each level copies the features again, so deep nesting must be bounded.
      checkLimit(state.limits, 'maxUnfoldedSize', (state.moved += draft.features.length));
      return draft.features;
    }
    if (MULTIPLES.has(type)) return [draft.contents!];
    if (type === 'GeometryCollection' || draft.type === 'Feature') return [finish(state, draft)];
    return [
      finish(state, {
        type: 'Feature',
        members: [['properties', build.scalar(null)]],
        contents: finish(state, draft),
      }),
    ];
  });
  return {
    type,
    contents: build.array(items),
    members: [],
    ...(type === 'FeatureCollection' && { features: items }),
  };
}

function shapeDraft<R>(state: State<R>, term: Node, shape: Shape): Draft<R> {
  const { build } = state;
  const lose: Lose = (what) => state.lose(what, term);
  const { coordinates, dimension } = shape;
  if (!coordinates.every(Number.isFinite))
    throw unsupported('geojson', term, 'a coordinate that is not finite');
  loseProperties(shape, lose);
  const dimensions = term.findAttribute('geojson.dimensions')?.arrayValue();
  const position = (vertex: number): R => {
    const numbers: R[] = [];
    let size = dimension;
    while (
      size > Math.max(2, Number(dimensions?.[vertex] ?? size)) &&
      coordinates[vertex * dimension + size - 1] === 0
    )
      size--;
    for (let axis = 0; axis < Math.max(2, size); axis++)
      numbers.push(build.scalar(axis < size ? coordinates[vertex * dimension + axis]! : 0));
    return build.array(numbers);
  };
  const path: Path<R> = (vertices, close) =>
    build.array([...vertices, ...vertices.subarray(0, close ? 1 : 0)].map(position));
  if (shape.kind === 'mesh' || shape.kind === 'complex')
    return meshDraft({ ...state, lose }, meshOf(shape, lose), position, path);
  for (const channel of shape.data) lose(describeChannel(channel));
  const all = sequence(vertexCount(shape));
  if (shape.kind === 'point') return { type: 'Point', contents: position(0), members: [] };
  if (shape.kind !== 'polygon')
    return {
      type: shape.kind === 'points' ? 'MultiPoint' : 'LineString',
      contents: path(all, false),
      members: [],
    };
  const open = term.findAttribute('geojson.openRings')?.arrayValue();
  let start = 0;
  const rings = Array.from(shape.ringSizes, (size, ring) =>
    path(all.subarray(start, (start += size)), !open?.[ring]),
  );
  return { type: 'Polygon', contents: build.array(rings), members: [] };
}

type Path<R> = (vertices: Uint8Array | Uint16Array | Uint32Array, close: boolean) => R;

/** Faces become a MultiPolygon, loose edges a MultiLineString, and loose points a MultiPoint. */
function meshDraft<R>(
  state: State<R>,
  given: Mesh,
  position: (vertex: number) => R,
  path: Path<R>,
): Draft<R> {
  const { build, lose } = state;
  loseChannels(given, [], lose);
  for (const group of given.groups)
    if (divides(given, group)) lose(`groups of the kind ${escapeControls(group.kind)}`);
  const mesh = faceCount(given) === 0 ? asLoosePoints(given) : given;
  const corners = cornersOf(mesh);
  const kinds = { MultiPolygon: [] as R[], MultiLineString: [] as R[], MultiPoint: [] as R[] };
  eachFace(mesh, (start, size) => {
    const vertices = corners.subarray(start, start + size);
    if (size > 2) kinds.MultiPolygon.push(build.array([path(vertices, true)]));
    else if (size === 2) kinds.MultiLineString.push(path(vertices, false));
    else kinds.MultiPoint.push(position(vertices[0]!));
  });
  const drafts = Object.entries(kinds).flatMap(([type, items]) =>
    items.length > 0 ? [{ type, contents: build.array(items), members: [] }] : [],
  );
  if (drafts.length === 1) return drafts[0]!;
  return {
    type: 'GeometryCollection',
    contents: build.array(drafts.map((draft) => finish(state, draft))),
    members: [],
  };
}
