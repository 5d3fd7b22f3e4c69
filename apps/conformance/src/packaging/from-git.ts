/** Installs straight from the repository, as the README says. This sees the last commit, not the working tree. */
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inScratchFolder } from '../programs.js';
import type { Context } from '../suite.js';
import { commandWorks } from './packed.js';
import { npmInstall, ROOT, runIn } from './workspace.js';

function inProject(work: (cwd: string, url: string) => void): Promise<void> {
  return inScratchFolder((cwd) => {
    runIn(cwd, 'git', 'clone', '--quiet', '--bare', ROOT, 'mathbus.git');
    writeFileSync(join(cwd, 'package.json'), '{ "private": true }');
    work(cwd, `git+${pathToFileURL(join(cwd, 'mathbus.git')).href}`);
  });
}

export async function run({ check }: Pick<Context, 'check'>): Promise<void> {
  await check('install from git', 'npm: the command', () =>
    inProject((cwd, url) => {
      npmInstall(cwd, url);
      commandWorks(cwd);
    }),
  );
  await check('install from git', 'pnpm: libraries', () =>
    inProject((cwd, url) => {
      const names = ['core', 'logic'];
      const commit = runIn(ROOT, 'git', '--git-dir', join(cwd, 'mathbus.git'), 'rev-parse', 'HEAD').trim();
      const allowed = names.map(
        (name) => `--allow-build=@mathbus/${name}@${url}#${commit}&path:packages/${name}`,
      );
      runIn(cwd, 'pnpm', 'add', ...allowed, ...names.map((name) => `${url}#path:packages/${name}`));
      const script = `console.log(require('@mathbus/logic/dimacs').dimacs.read('p cnf 1 1\\n1 0') instanceof require('@mathbus/core').Node)`;
      assert.equal(runIn(cwd, 'node', '-e', script), 'true\n');
    }),
  );
}
