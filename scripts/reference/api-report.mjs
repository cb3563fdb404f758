// Every export, and every declaration that one leads to. A change to the public API shows as a change to this report.
import ts from 'typescript';
import { checker, ENTRIES, exportsOf, isOurs, isPublic, original, print } from './declarations.mjs';

const isTopLevel = (node) =>
  ts.isSourceFile(node.parent) || ts.isModuleBlock(node.parent) || ts.isVariableDeclaration(node);

export function apiReport() {
  const reached = new Map();

  function reach(symbol) {
    const declarations =
      symbol.declarations?.filter((node) => isOurs(node) && !ts.isSourceFile(node) && isTopLevel(node)) ?? [];
    if (reached.has(symbol) || !declarations.length) return;
    reached.set(symbol, declarations);
    const visit = (node) => {
      if (ts.isClassElement(node) && !isPublic(node)) return;
      const named = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
      if (named) reach(original(named));
      node.forEachChild(visit);
    };
    declarations.forEach(visit);
  }

  const entries = ENTRIES.map(([path, file]) => {
    const symbols = exportsOf(file);
    symbols.map(original).forEach(reach);
    return [`// ${path}`, ...symbols.map(({ name }) => `//   ${name}`).sort()].join('\n');
  });

  const textOf = (node) =>
    print(node)
      .replace(/^(export )?(default )?(declare )?/, ts.isVariableDeclaration(node) ? 'const ' : '')
      .replace(/^ *(private .*|#private;)\n/gm, '')
      .replace(/import\("[^"]*"\)\./g, '');
  const declarations = [...reached].map(([, nodes]) => [
    nodes[0].name?.getText() ?? '',
    nodes.map(textOf).sort().join('\n'),
  ]);
  const sorted = declarations.sort((a, b) => (a.join() < b.join() ? -1 : 1)).map(([, text]) => text);
  return `// The public API. \`npm run reference\` writes this file, and a test fails while it is out of date.\n\n${[...entries, ...sorted].join('\n\n')}\n`;
}
