import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';

/** A plugin's types, as its author would add them. Each name in it is its own, since both are compiled together. */
const pluginFor = (entry, name) => `
  import { BasePlugin } from 'hot-grid/kit';
  import Handsontable, { type Grid, type GridSettings } from 'hot-grid';
  class Own extends BasePlugin { ${name} = 0; }
  declare module '${entry}' {
    interface GridSettings { ${name}?: boolean }
    interface CellSettings { ${name}Size?: number }
    interface Hooks { after${name}: (count: number) => void }
    interface Plugins { ${name}: Own }
  }
  declare const hot: Grid;
  hot.getPlugin('${name}').${name} satisfies number;
  hot.getPlugin('filters').filter();
  hot.addHook('after${name}', (count) => count.toFixed());
  // @ts-expect-error
  new Handsontable(document.body).setDataAtCell('first', 0, 1);
  // @ts-expect-error
  ({ ${name}: 1 }) satisfies GridSettings;
  // @ts-expect-error
  hot.updateSettings({ columns: [{ ${name}Size: 'large' }] });`;

test('the published types take the settings, hooks and names of plugins, and refuse wrong uses', () => {
  const files = new Map([
    [resolve('stars.ts'), pluginFor('hot-grid', 'stars')],
    [resolve('notes.ts'), pluginFor('hot-grid/kit', 'notes')],
  ]);
  const options = { strict: true, target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.NodeNext, types: [] };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => files.get(resolve(path)) ?? ts.sys.readFile(path);
  const program = ts.createProgram([...files.keys()], options, host);
  const faults = [...files.keys()].flatMap((path) => program.getSemanticDiagnostics(program.getSourceFile(path)));
  assert.equal(ts.formatDiagnostics(faults, host), '');
});

// `stripInternal` drops a declaration even where another file imports it, and `skipLibCheck` would hide that.
test('the declarations of every entry point compile without skipLibCheck', () => {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  const entries = Object.values(exports)
    .map((target) => target.types ?? target.replace(/\.js$/, '.d.ts'))
    .filter((path) => path.endsWith('.d.ts'));
  const options = { strict: true, target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.NodeNext, types: [] };
  const host = ts.createCompilerHost(options);
  const program = ts.createProgram(entries, options, host);
  const ours = program.getSourceFiles().filter(({ fileName }) => resolve(fileName).startsWith(resolve('dist')));
  assert.ok(ours.length > entries.length);
  const faults = [...program.getOptionsDiagnostics(), ...ours.flatMap((file) => program.getSemanticDiagnostics(file))];
  assert.equal(ts.formatDiagnostics(faults, host), '');
});
