import { expect, it } from 'vitest';
import * as built from '../../dist/vocabulary/index.js';
import * as source from './index.js';
import { STATED } from './subjects.js';

const stated = STATED.flatMap((subject) => Object.entries(subject));

/** Two copies of a rule that is a function are never equal, so only its name is compared. */
const asData = (entries) =>
  JSON.parse(
    JSON.stringify([...entries], (_, part) => (typeof part === 'function' ? `${part.name}()` : part)),
  );

it('puts the facets together again into the entries as they are stated', () => {
  expect([...source.entries]).toStrictEqual(stated);
});

it('gives the same entries once it is built', () => {
  expect(asData(built.entries)).toEqual(asData(stated));
});

it('declares a function without its rules', () => {
  expect(built.declarationOf(built.build.Absolute(1))).toStrictEqual({
    signature: 'x',
    operands: [{ name: 'x', sort: 'number', optional: false, run: false }],
    written: 'abs',
    gives: 'nonnegative',
    keeps: ['integer'],
  });
  expect(built.declarationOf(built.build.Pi)).toBe(built.declarations.get('Pi'));
  expect(built.declarationOf('Nothing')).toBeUndefined();
});
