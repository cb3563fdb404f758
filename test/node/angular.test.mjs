// Builds an app against the built package as the Angular CLI does: ngc, then the linker, then a bundler.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { after, test } from 'node:test';
import { needsLinking } from '@angular/compiler-cli/linker';
import linker from '@angular/compiler-cli/linker/babel';
import { build } from 'esbuild';
import { launchChromium } from '../../scripts/browsers.mjs';
import { RECIPE_PATHS } from '../support/migration-recipe.mjs';
import { visit } from '../support/site.mjs';

const babel = createRequire(import.meta.resolve('@angular/compiler-cli'))('@babel/core');

/** `change` may alter a file of Angular or of the adapter first. */
const link = (change) => ({
  name: 'link',
  setup(bundler) {
    bundler.onLoad({ filter: /angular.*\.m?js$/ }, async ({ path }) => {
      const source = change(readFileSync(path, 'utf8'), path);
      if (!needsLinking(path, source)) return { contents: source };
      const options = { filename: path, plugins: [linker], configFile: false, babelrc: false, compact: false };
      return { contents: (await babel.transformAsync(source, options)).code };
    });
  },
});

/** Compiles the app, after `change`, in a folder of its own where this package is a dependency. */
function compile(change = (source) => source) {
  const folder = mkdtempSync(join(tmpdir(), 'hot-grid-app-'));
  after(() => rmSync(folder, { recursive: true }));
  cpSync('test/angular/aot', folder, { recursive: true });
  writeFileSync(join(folder, 'main.ts'), change(readFileSync('test/angular/aot/main.ts', 'utf8')));
  const config = JSON.parse(readFileSync('test/angular/aot/tsconfig.json', 'utf8'));
  config.compilerOptions.paths = RECIPE_PATHS;
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(resolve('.'), join(folder, 'node_modules/hot-grid'), 'junction');
  symlinkSync(resolve('node_modules/@angular'), join(folder, 'node_modules/@angular'), 'junction');
  const ngc = 'node_modules/@angular/compiler-cli/bundles/src/bin/ngc.js';
  return { folder, ...spawnSync(process.execPath, [ngc, '-p', folder], { encoding: 'utf8' }) };
}

/** Bundles a compiled app, and edits its cells. */
async function run({ folder, status, stderr }, { change = (source) => source, ...options } = {}) {
  assert.equal(status, 0, stderr);
  const { outputFiles, metafile } = await build({
    entryPoints: [join(folder, 'out/main.js')],
    bundle: true,
    write: false,
    metafile: true,
    // The repository's own paths would lead from the built files back to the source.
    tsconfigRaw: {},
    format: 'esm',
    define: { ngDevMode: 'false', ngJitMode: 'false' },
    plugins: [link(change)],
    ...options,
  });
  assert.ok(!Object.keys(metafile.inputs).some((path) => path.includes('@angular/compiler/')));

  const browser = await launchChromium();
  after(() => browser.close());
  const { page, faults } = await visit(browser);
  await page.setContent('<app-root></app-root>');
  await page.addScriptTag({ type: 'module', content: outputFiles[0].text });
  await (await page.waitForSelector('app-loud')).click();
  await page.keyboard.type('sail');
  for (const key of ['Tab', 'Enter', 'ArrowUp', 'Enter']) await page.keyboard.press(key);
  await page.waitForFunction(() => document.querySelector('output').textContent === '2');

  const texts = await page.$$eval('.ht-content', (cells) => cells.map((cell) => cell.textContent).sort());
  assert.deepEqual(texts, ['12 left', '5.00 EUR', 'SAIL']);
  assert.deepEqual(faults, []);
  return page;
}

const app = compile();

test('an ahead-of-time app compiles with strictTemplates, and runs with no compiler', () => run(app));

test("the app runs on an Angular that lacks the private scheduler's name", async () => {
  let isChanged = false;
  const change = (source, path) => {
    if (!path.endsWith('quiet-drawing.js')) return source;
    isChanged = source.includes('ɵChangeDetectionScheduler');
    return source.replaceAll('ɵChangeDetectionScheduler', 'ɵGone');
  };
  await run(app, { change, logLevel: 'error' });
  assert.ok(isChanged);
});

test("an app that imports Handsontable's wrapper builds and runs by the paths in the manual", async () => {
  const migrated = compile((source) => source.replaceAll("'hot-grid/angular'", "'@handsontable/angular-wrapper'"));
  const tsconfig = join(migrated.folder, 'tsconfig.json');
  const page = await run(migrated, { tsconfig, tsconfigRaw: undefined });
  assert.equal(await page.$eval('hot-grid.handsontable', ({ hot }) => typeof hot.spliceCol), 'function');
});

test('the compiler checks the inputs and events of <hot-table>', () => {
  const { stderr } = compile((source) =>
    source.replace('[data]="items"', '[data]="7"').replace('.changes.', '.cells.'),
  );
  assert.match(stderr, /Type 'number' is not assignable/);
  assert.match(stderr, /Property 'cells' does not exist/);
});
