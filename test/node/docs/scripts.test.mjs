import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';
import { BLOCKS } from '../../support/docs.mjs';

const OPTIONS = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  jsx: ts.JsxEmit.ReactJSX,
  strict: true,
  noImplicitOverride: true,
  noEmit: true,
  types: [],
};
/** JavaScript has no annotations, but what it asks of the package must still exist and fit. */
const FOR_JAVASCRIPT = {
  allowJs: true,
  checkJs: true,
  noImplicitAny: false,
  noImplicitThis: false,
  noImplicitOverride: false,
  strictNullChecks: false,
};

function asCompiled({ language, code }) {
  // Code that migrates has a bundler alias.
  const aliased = code.replace(/(?<=(from|import) ')handsontable/g, 'hot-grid');
  // In JavaScript, TypeScript widens the literals that are assigned to a member of a variable with no annotation.
  return language === 'js'
    ? aliased.replace(/^const grid =/m, "/** @type {import('hot-grid').HotGrid} */ $&")
    : aliased;
}

/** Each block is a module beside package.json, so that `hot-grid` resolves through `exports` to the built package. */
function faultsIn(blocks, moreOptions) {
  const options = { ...OPTIONS, ...moreOptions };
  const files = new Map(blocks.map((block, index) => [resolve(`example-${index}.${block.language}`), block]));
  const host = ts.createCompilerHost(options);
  const codeAt = (path) => (files.has(resolve(path)) ? asCompiled(files.get(resolve(path))) : undefined);
  host.readFile = (path) => codeAt(path) ?? ts.sys.readFile(path);
  const program = ts.createProgram([...files.keys(), 'test/node/docs/ambient.d.ts'], options, host);
  return [...files].flatMap(([name, { path, line }]) => {
    const file = program.getSourceFile(name);
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ start, messageText }) =>
        `${path}:${line + file.getLineAndCharacterOfPosition(start).line}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    );
  });
}

const blocksIn = (...languages) => BLOCKS.filter(({ language }) => languages.includes(language));

test('the TypeScript in the manual compiles, strictly, against the built package', () => {
  assert.ok(blocksIn('ts').length);
  assert.deepEqual(faultsIn(blocksIn('ts', 'tsx')), []);
});

test('the JavaScript in the manual fits the types of the built package', () => {
  const wrong = { path: 'wrong.md', line: 1, language: 'js', code: 'hot.selectCel(0, 0);' };
  const faults = faultsIn([wrong, ...blocksIn('js', 'jsx')], FOR_JAVASCRIPT);
  assert.match(faults.shift(), /^wrong\.md:1: Property 'selectCel' does not exist on type 'Grid<any>'/);
  assert.deepEqual(faults, []);
});
