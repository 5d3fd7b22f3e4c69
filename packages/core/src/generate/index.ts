import { MathBusError, quote } from '../error.js';
import { registry } from '../registry/registry.js';
import { cpp } from './cpp.js';
import { java } from './java.js';
import { lisp } from './lisp.js';
import { ml } from './ml.js';
import { tabulate } from './tables.js';
import { typescript } from './typescript.js';

const TEMPLATES = { typescript, java, cpp, lisp, ml };

/** A language that `generate` can write. */
export type Language = 'typescript' | 'java' | 'cpp' | 'lisp' | 'ml';

/** Source that stands alone, with a constant for each name in the global half of the registry, and its tables. */
export function generate(language: Language): string {
  if (!Object.hasOwn(TEMPLATES, language)) {
    const reason = `${quote(language)} is not one of the languages: ${Object.keys(TEMPLATES).join(', ')}`;
    throw new MathBusError('usage', reason);
  }
  const template = TEMPLATES[language];
  return template.source(tabulate(registry.globalEntries(), template));
}
