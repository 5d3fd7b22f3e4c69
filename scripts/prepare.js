// Makes `npm install git+<url>` work. npm installs only the root package, so this builds the workspace and lays
// the command out in dist/, with our libraries beside it. Theirs come from the root's `dependencies`.
import { execSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';

function copyPackage(from, to) {
  const { files } = JSON.parse(readFileSync(join(from, 'package.json'), 'utf8'));
  for (const file of ['package.json', ...files])
    cpSync(join(from, file), join(to, file), { recursive: true });
}

// pnpm runs this script too, on every install, the one below included.
if (basename(process.env.npm_execpath ?? '').startsWith('npm')) {
  execSync('npm run setup', { stdio: ['ignore', 2, 2] });
  rmSync('dist', { recursive: true, force: true });
  copyPackage('apps/cli', 'dist');
  for (const name of readdirSync('packages')) {
    copyPackage(join('packages', name), join('dist/node_modules/@mathbus', name));
  }
}
