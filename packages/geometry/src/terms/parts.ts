/** The shapes inside collections and features. */
import { MathBusError, type Limits, type Node } from '@mathbus/core';
import { checkUnfolding, numeral, unsupported, withPaths } from '@mathbus/core/adapter';
import type { Geometry, Shape } from './types.js';
import { NO_DATA, viewOf } from './view.js';

export interface Part {
  readonly term: Node;
  readonly shape: Shape;
  /** The nearest `GeoFeature` round the shape. */
  readonly feature: Node | undefined;
}

/** The geometry directly inside a collection or a feature. */
export function membersOf(term: Node): readonly Node[] {
  const label = term.labelName();
  if (label !== 'GeoCollection' && label !== 'GeoFeature') return [];
  const view = viewOf(term);
  if (view.kind === 'collection') return view.members;
  return view.kind === 'feature' && view.geometry ? [view.geometry] : [];
}

/** Gives `visit` each geometry in a term, in order and outermost first, as often as it occurs. */
export function eachGeometry(
  root: Node,
  limits: Limits | undefined,
  visit: (view: Geometry, term: Node, feature: Node | undefined) => void,
): void {
  checkUnfolding(root, limits);
  const stack: [Node, Node | undefined][] = [[root, undefined]];
  for (let next = stack.pop(); next; next = stack.pop()) {
    const [term, feature] = next;
    const view = viewOf(term);
    visit(view, term, feature);
    const inner = view.kind === 'feature' && view.properties.labelName() !== 'Undefined' ? term : feature;
    for (const member of membersOf(term).toReversed()) stack.push([member, inner]);
  }
}

/** The shape that a view stands for, if it is not a container. `who` needs numeric coordinates. */
export function shapeIn(view: Geometry, term: Node, who: string): Shape | undefined {
  if (view.kind === 'collection' || view.kind === 'feature') return undefined;
  if (view.kind !== 'symbolicPoint') return view.dimension > 0 ? view : undefined;
  const coordinates = Float64Array.from(view.coordinates, (x) => {
    if (/^(LongInteger|Decimal|IEEEFloat)$/.test(x.labelName())) return Number(numeral(x));
    throw unsupported(who, term, 'a point with symbolic coordinates');
  });
  return shapeIn({ kind: 'point', dimension: coordinates.length, coordinates, ...NO_DATA }, term, who);
}

export function partsOf(root: Node, who: string, limits?: Limits): Part[] {
  const parts: Part[] = [];
  eachGeometry(root, limits, (view, term, feature) => {
    const shape = shapeIn(view, term, who);
    if (shape) parts.push({ term, shape, feature });
  });
  return parts;
}

/** Runs work on a term. Errors gain their path, and an array or string too long for the engine is a `limit`. */
export function workOn<R>(term: Node, work: () => R): R {
  try {
    return withPaths(term, work);
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    throw new MathBusError('limit', `the geometry is too large for JavaScript: ${cause.message}`, { cause });
  }
}
