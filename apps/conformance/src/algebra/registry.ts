/** The names in the registry file, with the comments that state their meanings. */
import { readFileSync } from 'node:fs';

export interface Entry {
  readonly name: string;
  /** The comment that heads its part of the file, such as `Algebra: relations`. */
  readonly section: string;
  readonly comment: string;
}

const FILE = new URL('../../../../packages/core/mathbus.registry', import.meta.url);

export function registryEntries(): Entry[] {
  let section = '';
  return readFileSync(FILE, 'utf8')
    .split('\n')
    .flatMap((line) => {
      if (line.startsWith('# ')) section = line.startsWith('# Numbers that') ? 'Core: data' : line.slice(2);
      const [, name, comment = ''] = /^(\w+) StringId [^#]*(?:# (.*))?$/.exec(line) ?? [];
      return name === undefined ? [] : [{ name, section, comment }];
    });
}
