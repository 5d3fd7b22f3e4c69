/** How GeoJSON's types map to labels, in both directions. */
import type { Node } from '@mathbus/core';

/** The member that holds the contents of each type. */
export const CONTENTS = new Map([
  ['Point', 'coordinates'],
  ['MultiPoint', 'coordinates'],
  ['LineString', 'coordinates'],
  ['MultiLineString', 'coordinates'],
  ['Polygon', 'coordinates'],
  ['MultiPolygon', 'coordinates'],
  ['GeometryCollection', 'geometries'],
  ['Feature', 'geometry'],
  ['FeatureCollection', 'features'],
]);

/** The label of the members of each type that is a collection of one kind. */
export const MULTIPLES = new Map([
  ['MultiLineString', 'GeoPolyline'],
  ['MultiPolygon', 'GeoPolygon'],
]);

/** Whether a term is a Feature. A `GeoFeature` with `Undefined` properties only adds members to its geometry. */
function isFeature(term: Node): boolean {
  return term.labelName() === 'GeoFeature' && term.child(2).labelName() !== 'Undefined';
}

/** The type that a collection is written as, unless its `geojson.type` attribute names another that fits. */
export function usualType(members: readonly Node[]): string {
  if (members.length === 0) return 'GeometryCollection';
  if (members.some(isFeature)) return 'FeatureCollection';
  for (const [type, label] of MULTIPLES)
    if (members.every((member) => member.labelName() === label)) return type;
  return 'GeometryCollection';
}
