import { expect, it } from 'vitest';
import { folderWith, mathbus } from '../testing/run.js';

const FILES = {
  'site.registry': 'Old StringId 0x3000\nOld SubTypes -1\n',
  'bad.registry': '\nNew StringId 2\n',
};

it('checks files', () => {
  const cwd = folderWith(FILES);
  expect(mathbus('registry check site.registry', { cwd }).out).toBe('site.registry: ok, 2 new entries\n');
  expect(mathbus('registry check bad.registry', { cwd })).toMatchObject({
    status: 1,
    err: 'mathbus: bad.registry:2:1: "New" cannot have StringId 0x2: that is the number of "String"\n',
  });
});

it('lists the global half as a file that loads again', () => {
  const { out } = mathbus('registry list site.registry', { cwd: folderWith(FILES) });
  expect(out).toContain('Null StringId 0x1  Null SubTypes 0\n');
  expect(mathbus('registry check all', { cwd: folderWith({ all: out }) }).out).toBe(
    'all: ok, 2 new entries\n',
  );
});

it('reads an old stream once its registry is given', () => {
  const options = {
    cwd: folderWith(FILES),
    input: Buffer.from('fffadebac0fd30000107ffabcdef00', 'hex').toString('base64'),
  };
  expect(mathbus('convert -t prefix', options).err).toContain(
    '<stdin>:1:7: the global label 0x3000 is not in the registry',
  );
  expect(mathbus('convert -t prefix --registry site.registry', options).out).toBe('(Old:-1 7)\n');
});
