export { bounds } from './operations/bounds.js';
export { measures } from './operations/measures.js';
export { sample, type SampleOptions } from './operations/sample.js';
export { area, length, volume } from './operations/size.js';
export { summarize } from './operations/summarize.js';
export { boundary, eulerCharacteristic } from './operations/topology.js';
export { weld } from './operations/weld.js';
export {
  collection,
  feature,
  mesh,
  point,
  points,
  polygon,
  polyline,
  simplicialComplex,
  type Positions,
  type ShapeOptions,
} from './terms/build.js';
export type {
  Channel,
  Geometry,
  Group,
  Mesh,
  Polygon,
  Shape,
  SimplicialComplex,
  VertexList,
} from './terms/types.js';
export { isGeometry, viewOf } from './terms/view.js';
