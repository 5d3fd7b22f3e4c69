import { MathBusError, quote } from '../error.js';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Text for XML content or a double-quoted attribute. Characters that XML 1.0 cannot hold are refused. */
export function escapeXml(text: string): string {
  return text.replace(/[&<>"'\p{Cc}\p{Cs}\u2028\ufffe\uffff]/gu, (found) => {
    const code = found.charCodeAt(0);
    if ((code < 0x20 && !'\t\n\r'.includes(found)) || code >= 0xd800) {
      throw new MathBusError(
        'unsupported',
        `XML cannot hold the character ${quote(found)} in ${quote(text)}`,
      );
    }
    return ENTITIES[found] ?? `&#${code};`;
  });
}
