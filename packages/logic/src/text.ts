/** Like `join`, but without copying the parts, which at every level of a deep term would be quadratic. */
export function joined(parts: readonly string[], separator = ' '): string {
  let text = parts[0] ?? '';
  for (let i = 1; i < parts.length; i++) text += separator + parts[i];
  return text;
}
