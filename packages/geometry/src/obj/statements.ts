/** The statement that starts each kind of group. */
export const GROUP_STATEMENTS = new Map([
  ['object', 'o'],
  ['group', 'g'],
  ['material', 'usemtl'],
  ['smoothing', 's'],
]);

/** Whether a name ends a group, and starts none. */
export function isNoName(kind: string, name: string): boolean {
  return name === '' || (kind === 'smoothing' && /^(off|0)$/i.test(name));
}

/** Hints for a renderer. */
export const DISPLAY_STATEMENTS = 'bevel c_interp d_interp lod maplib mg shadow_obj trace_obj usemap'.split(
  ' ',
);

export const FREE_FORM_STATEMENTS =
  'bmat con cstype ctech curv curv2 deg end hole parm scrv sp stech step surf trim vp'.split(' ');
