// Parts the compiled vocabulary, so that a page carries only the facets that it reads. What is plain data goes into
// facets.js, and the files in entries/ keep the rules alone. src/vocabulary/facets.test.ts checks the result.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';

const FACETS = new URL('../dist/vocabulary/facets.js', import.meta.url);
const ENTRIES = new URL('../dist/vocabulary/entries/', import.meta.url);

/** The parts of an entry that facets.js holds, as parameters or as properties. */
const MOVED = new Set('signature meaning written gives givesOnReals keeps whole domain'.split(' '));

/** The parameters of `entry`, and of each function of a file that passes a `meaning` on to it. */
function makersIn(file) {
  const makers = new Map([['entry', ['signature', 'meaning']]]);
  for (const statement of file.statements) {
    for (const { name, initializer, ...own } of statement.declarationList?.declarations ?? [statement]) {
      const parameters = (initializer ?? own).parameters?.map((parameter) => parameter.name.text);
      if (parameters?.includes('meaning')) makers.set(name.text, parameters);
    }
  }
  return makers;
}

/** Changes only what stands directly in the call of a maker or in the exported table, and so never a rule. */
function rulesAlone(file) {
  const { factory } = ts;
  const makers = makersIn(file);
  const isMade = (node) => ts.isCallExpression(node) && makers.has(node.expression.text);
  const isTable = (node) =>
    ts.isObjectLiteralExpression(node) &&
    ts.isVariableDeclaration(node.parent) &&
    ts.getCombinedModifierFlags(node.parent) & ts.ModifierFlags.Export;

  function emptied(argument, parameter) {
    if (MOVED.has(parameter)) return factory.createStringLiteral('');
    if (!ts.isObjectLiteralExpression(argument)) return argument;
    const kept = argument.properties.filter(({ name }) => !MOVED.has(name?.text));
    return factory.updateObjectLiteralExpression(argument, kept);
  }

  function visit(node) {
    if (isTable(node)) {
      // Only the order of a table is read. The keys stay as comments, for someone who is debugging.
      const items = node.properties.map(({ name, initializer }) =>
        ts.addSyntheticLeadingComment(visit(initializer), ts.SyntaxKind.MultiLineCommentTrivia, name.text),
      );
      return factory.createArrayLiteralExpression(items, true);
    }
    if (!isMade(node)) return ts.visitEachChild(node, visit, undefined);
    const parameters = makers.get(node.expression.text);
    const kept = node.arguments.map((argument, i) => emptied(argument, parameters[i]));
    return factory.updateCallExpression(node, node.expression, undefined, kept);
  }

  return visit(file);
}

const constants = Object.entries(await import(FACETS)).map(
  ([name, value]) => `export const ${name} = ${JSON.stringify(value)};\n`,
);
writeFileSync(FACETS, constants.join(''));

for (const name of readdirSync(ENTRIES).filter((each) => each.endsWith('.js'))) {
  const path = new URL(name, ENTRIES);
  const file = ts.createSourceFile(name, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true);
  writeFileSync(path, ts.createPrinter().printFile(rulesAlone(file)));
}
