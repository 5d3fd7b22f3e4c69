// Holds each package's public API to its report in api/. To accept a change: npx vitest run test/api --update
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, it } from 'vitest';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const printer = ts.createPrinter({ removeComments: true });
const manifestIn = (folder) => JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8'));
const PACKAGES = readdirSync(join(ROOT, 'packages'));

/** The declarations of each entry point's exports, then of the package's other types that they mention. */
function report(folder) {
  const { name, exports } = manifestIn(folder);
  const entries = Object.entries(exports).flatMap(([path, { types }]) =>
    types ? [[path, join(ROOT, folder, types)]] : [],
  );
  const program = ts.createProgram(
    entries.map(([, file]) => file),
    { module: ts.ModuleKind.NodeNext, types: [] },
  );
  const checker = program.getTypeChecker();
  const resolved = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const own = (symbol) =>
    (symbol.declarations ?? []).filter(
      (each) =>
        each.getSourceFile().fileName.includes(`/${folder}/dist/`) &&
        (ts.isSourceFile(each.parent ?? each) || ts.isVariableDeclaration(each)),
    );
  const exported = new Set();
  const mentioned = new Set();
  const note = (node) => {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol && own(resolved(symbol)).length > 0) mentioned.add(resolved(symbol));
    ts.forEachChild(node, note);
  };
  const print = (symbol) =>
    own(symbol).map((each) => {
      note(each);
      const text = printer.printNode(ts.EmitHint.Unspecified, each, each.getSourceFile());
      return ts.isVariableDeclaration(each) ? `const ${text};` : text.replace(/^(export )?(declare )?/, '');
    });
  const sections = entries.map(([path, file]) => {
    const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
    const lines = symbols
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap((symbol) => {
        exported.add(resolved(symbol));
        const declarations = print(resolved(symbol));
        const renamed = declarations.length === 0 || resolved(symbol).name !== symbol.name;
        return renamed
          ? [`export { ${resolved(symbol).name} as ${symbol.name} };`, ...declarations]
          : declarations;
      });
    return `// ${name}${path.slice(1)}\n\n${lines.join('\n')}\n`;
  });
  const others = [];
  for (const symbol of mentioned) if (!exported.has(symbol)) others.push(...print(symbol));
  return [
    ...sections,
    ...(others.length > 0 ? [`// Mentioned, but not exported\n\n${others.sort().join('\n')}\n`] : []),
  ].join('\n');
}

it.each(PACKAGES)('the API of %s is as reported', (name) =>
  expect(report(`packages/${name}`)).toMatchFileSnapshot(join(ROOT, 'api', `${name}.txt`)),
);

it('the root package, which npm installs from git, has every library that the command needs', () => {
  const needed = [...PACKAGES.map((name) => `packages/${name}`), 'apps/cli']
    .flatMap((folder) => Object.entries(manifestIn(folder).dependencies ?? {}))
    .filter(([name]) => !name.startsWith('@mathbus/'));
  expect(manifestIn('.').dependencies).toEqual(Object.fromEntries(needed));
});
