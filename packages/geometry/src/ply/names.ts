/** The properties that make up each shared channel. The first spelling is the one written. */
export const CHANNEL_PROPERTIES: readonly (readonly [channel: string, properties: readonly string[]])[] = [
  ['normal', ['nx', 'ny', 'nz']],
  ['normal', ['normal_x', 'normal_y', 'normal_z']],
  ['color', ['red', 'green', 'blue', 'alpha']],
  ['color', ['red', 'green', 'blue']],
  ['color', ['diffuse_red', 'diffuse_green', 'diffuse_blue']],
  ['color', ['r', 'g', 'b', 'a']],
  ['color', ['r', 'g', 'b']],
  ['uv', ['s', 't']],
  ['uv', ['u', 'v']],
  ['uv', ['texture_u', 'texture_v']],
  ['uv', ['texture_s', 'texture_t']],
];

/** Corner data is a list on each face: `texcoord`, as MeshLab writes it, or this prefix and the channel's name. */
export const CORNER_PREFIX = 'corner_';

/**
 * The property of a shape that holds other elements and lists: a `Record` of elements, each a `Record` of
 * properties, each an array, or for a list a `Tuple` of the sizes and the values.
 */
export const OTHER_ELEMENTS = 'elements';

/** Colour bytes and shorts are fractions of their largest value. */
export function isNormalized(channel: string, arrayType: string): boolean {
  return channel === 'color' && /^Uint(8|8Clamped|16)Array$/.test(arrayType);
}

/** Whether a property holds indices of vertices. */
export function holdsIndices(element: string, property: string): boolean {
  return /^(face|tristrips) vertex_ind(ex|ices)$|^edge vertex[12]$/.test(`${element} ${property}`);
}
