// Every export, and every declaration that one leads to. A change to the public API shows as a change to this report.
import ts from 'typescript';
import { checker, ENTRIES, exportsOf, isOurs, isPublic, original, print } from './declarations.mjs';

const HEADING = `// The public API. \`npm run reference\` writes this file, and a test fails while it is out of date.
// Below the exports is every declaration that they lead to. Of one that is not exported, the shape is promised and the
// name is not.`;

/** A namespace is printed whole, so its members do not count. */
const isTopLevel = (node) =>
  ts.isSourceFile(node.parent) ||
  ts.isVariableDeclaration(node) ||
  (ts.isModuleBlock(node.parent) && (ts.isStringLiteral(node.parent.parent.name) || isGlobal(node.parent.parent)));
const isGlobal = ({ flags }) => Boolean(flags & ts.NodeFlags.GlobalAugmentation);

/** A type such as `typeof keyOf` would promise whatever that private function comes to be. */
function refuseLeaks(reached, exported) {
  const isValue = ({ flags }) => flags & (ts.SymbolFlags.Function | ts.SymbolFlags.Variable);
  const leaks = [...reached.keys()].filter((symbol) => isValue(symbol) && !exported.has(symbol));
  if (leaks.length)
    throw new Error(`Public types lead to ${leaks.map(({ name }) => name).join(', ')}. Write them out.`);
}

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

  const exported = new Set(ENTRIES.flatMap(([, file]) => exportsOf(file).map(original)));
  exported.forEach(reach);
  refuseLeaks(reached, exported);

  const entries = [...new Set(ENTRIES.map(([, file]) => file))].map((file) => {
    const paths = ENTRIES.filter(([, other]) => other === file).map(([path]) => path);
    const names = exportsOf(file).map(({ name }) => `//   ${name}`);
    return [`// ${paths.join(', ')}`, ...names.sort()].join('\n');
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
  return `${[HEADING, ...entries, ...sorted].join('\n\n')}\n`;
}
