// The built package's type declarations, which are what users see of it.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const typesOf = (target) => target.types ?? (target.default ?? target).replace(/\.m?js$/, '.d.ts');

/** Each import path that has code, with the file of its types. */
export const ENTRIES = Object.entries(exports)
  .map(([path, target]) => [`hot-grid${path.slice(1)}`, typesOf(target)])
  .filter(([, file]) => file.endsWith('.d.ts'));

export const program = ts.createProgram(
  ENTRIES.map(([, file]) => file),
  {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    strict: true,
    types: [],
  },
);
export const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });

export const isOurs = (node) => resolve(node.getSourceFile().fileName).startsWith(resolve('dist'));
export const isPublic = (node) =>
  !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private) && !(node.name && ts.isPrivateIdentifier(node.name));
export const original = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
export const print = (node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
export const oneLine = (text) => text.replace(/\s+/g, ' ').replace(/;$/, '').trim();

export function exportsOf(file) {
  return checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
}

export function exported(name) {
  return original(exportsOf('dist/index.d.ts').find((symbol) => symbol.name === name));
}

/** The public members that we declare for a type, its inherited ones too. */
export function membersOf(type) {
  return type
    .getProperties()
    .filter(({ declarations: [first], name }) => isOurs(first) && isPublic(first) && !name.startsWith('__@'));
}

export const membersOfExport = (name) => membersOf(checker.getDeclaredTypeOfSymbol(exported(name)));

/** The text of each `@name` tag. */
export function tagsOf(symbol, name) {
  return symbol
    .getJsDocTags(checker)
    .filter((tag) => tag.name === name)
    .map(({ text }) => oneLine(ts.displayPartsToString(text)));
}

export const summaryOf = (symbol) => oneLine(ts.displayPartsToString(symbol.getDocumentationComment(checker)));
export const typeTextOf = ({ declarations: [{ type }] }) => (type ? oneLine(print(type)) : '');
