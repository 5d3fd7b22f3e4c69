/** Shows, in a scratch clone, that each package is versioned on its own. */
import assert from 'node:assert/strict';
import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inScratchFolder } from '../programs.js';
import type { Context } from '../suite.js';
import { manifestIn, PUBLIC, ROOT, runIn } from './workspace.js';

/** The libraries whose versions change after one changeset, with the part of the version that rose. */
function bumpsAfter(name: string, bump: string): Promise<Record<string, string>> {
  return inScratchFolder((cwd) => {
    runIn(cwd, 'git', 'clone', '--quiet', ROOT, '.');
    for (const file of readdirSync(join(cwd, '.changeset')))
      if (file.endsWith('.md')) rmSync(join(cwd, '.changeset', file));
    writeFileSync(join(cwd, '.changeset/trial.md'), `---\n'${name}': ${bump}\n---\n\nA trial.\n`);
    const before = PUBLIC.map((folder) => manifestIn(cwd, folder));
    runIn(cwd, 'changeset', 'version');
    return Object.fromEntries(
      before.flatMap(({ name, version }, i) => {
        const after = manifestIn(cwd, PUBLIC[i]!).version.split('.');
        const part = ['major', 'minor', 'patch'].find((_, k) => after[k] !== version.split('.')[k]);
        // The command depends on every library, so it may follow any of them with a patch.
        return part && !(name === 'mathbus' && part === 'patch') ? [[name, part]] : [];
      }),
    );
  });
}

export async function run({ check }: Pick<Context, 'check'>): Promise<void> {
  for (const name of ['@mathbus/geometry', '@mathbus/core']) {
    await check('a minor release bumps no other library', name, async () =>
      assert.deepEqual(await bumpsAfter(name, 'minor'), { [name]: 'minor' }),
    );
  }
}
