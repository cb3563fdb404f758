import assert from 'node:assert/strict';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { after, before, test } from 'node:test';
import ts from 'typescript';
import { build, preview } from 'vite';
import { launchChromium } from '../../scripts/browsers.mjs';
import { membersOfExport } from '../../scripts/reference/declarations.mjs';
import { RECIPE_PATHS, RECIPE_VITE } from '../support/migration-recipe.mjs';
import { visit } from '../support/site.mjs';

const root = realpathSync(mkdtempSync(join(tmpdir(), 'hot-grid-migration-')));
/** Vite writes to the object that it is given. */
function configWith(buildOptions) {
  const { resolve, build } = structuredClone(RECIPE_VITE);
  return { root, configFile: false, logLevel: 'error', resolve, build: { ...build, ...buildOptions } };
}

before(() => {
  cpSync('test/node/migrated-app', root, { recursive: true });
  // A copy and not a link, since Vite treats what is in node_modules otherwise than an application's own code.
  const { files, dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  for (const path of ['package.json', ...files])
    cpSync(path, join(root, 'node_modules/hot-grid', path), { recursive: true });
  for (const name of [...Object.keys(dependencies), 'react', 'react-dom', '@types']) {
    const link = join(root, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(resolve('node_modules', name), link, 'junction');
  }
});
after(() => rmSync(root, { recursive: true }));

/** The modules that an application of one file loads before it runs. */
async function staticModulesOf(source) {
  const input = join(root, 'entry.js');
  writeFileSync(input, source);
  const { output } = await build(configWith({ write: false, rolldownOptions: { input } }));
  const modulesOf = (chunk) => [
    ...Object.keys(chunk.modules).filter((id) => chunk.modules[id].renderedLength),
    ...chunk.imports.flatMap((name) => modulesOf(output.find(({ fileName }) => fileName === name))),
  ];
  return modulesOf(output.find(({ isEntry }) => isEntry)).join('\n');
}

test('an application that imports only from handsontable builds through the alias, and its cells can be edited', async (t) => {
  await build(configWith());
  const server = await preview({ ...configWith(), preview: { host: '127.0.0.1', port: 0 } });
  const browser = await launchChromium();
  t.after(() => Promise.all([browser.close(), server.close()]));
  const { page, faults } = await visit(browser, server.resolvedUrls.local[0], ['error', 'warn']);

  await page.click('#orders td');
  await page.keyboard.type('xy');
  await page.keyboard.press('Tab');
  await page.keyboard.type('12\n');

  assert.equal(await page.$eval('output', ({ textContent }) => textContent), '[{"code":"XY","days":12}]');
  assert.equal(await page.$eval('td.late', (td) => getComputedStyle(td).color), 'rgb(200, 0, 0)');
  assert.equal(await page.$eval('th b', ({ textContent }) => textContent), 'Code');
  assert.deepEqual(faults, []);
});

test('a React application builds through the aliases with no warning, and works when minified', async (t) => {
  const warn = t.mock.method(console, 'warn');
  const input = join(root, 'react.html');
  // React's plugin for Vite lets 'use client' pass in the same way.
  const onwarn = (warning, report) => warning.code === 'MODULE_LEVEL_DIRECTIVE' || report(warning);
  await build({ ...configWith({ rolldownOptions: { input, onwarn } }), logLevel: 'warn' });
  assert.deepEqual(
    warn.mock.calls.map((call) => call.arguments),
    [],
  );
  const server = await preview({ ...configWith(), preview: { host: '127.0.0.1', port: 0 } });
  const browser = await launchChromium();
  t.after(() => Promise.all([browser.close(), server.close()]));
  const { page, faults } = await visit(browser, `${server.resolvedUrls.local[0]}react.html`, ['error', 'warn']);

  await (await page.waitForSelector('td')).click();
  await page.keyboard.type('xy\n');
  await page.click('td .note');
  await page.keyboard.type('late');

  assert.equal(await page.$eval('td', ({ textContent }) => textContent), '*xy');
  assert.equal(await page.$eval('output', ({ textContent }) => textContent), 'xy late');
  assert.deepEqual(faults, []);
});

test('that application compiles by the paths in the manual', () => {
  const compilerOptions = {
    strict: true,
    skipLibCheck: true,
    jsx: 'react-jsx',
    target: 'es2022',
    module: 'preserve',
    types: [],
    paths: RECIPE_PATHS,
  };
  const { options, fileNames } = ts.parseJsonConfigFileContent({ compilerOptions, files: ['react.tsx'] }, ts.sys, root);
  const faults = ts.getPreEmitDiagnostics(ts.createProgram(fileNames, options));
  assert.equal(ts.formatDiagnostics(faults, ts.createCompilerHost(options)), '');
});

test('hot-grid/base bundles no cell type but text, and no Lit', async () => {
  const modules = await staticModulesOf(`import H from 'handsontable/base'; new H(document.body);`);
  assert.match(modules, /compat\/handsontable/);
  assert.doesNotMatch(modules, /dist\/(cell-types|element)\/|lit-html|features\/(sorting|menus\/menu|filters)/);
});

test('the element alone bundles nothing of the Handsontable layer, nor DOMPurify', async () => {
  const modules = await staticModulesOf(`import 'hot-grid';`);
  assert.match(modules, /element\/hot-grid/);
  assert.doesNotMatch(modules, /dist\/compat\/|dompurify/);
});

test('the guide lists every setting and hook that warns, and none of them is supported', () => {
  const guide = readFileSync('docs/migrating.md', 'utf8');
  const names = /UNSUPPORTED = `([^`]*)`/.exec(readFileSync('src/grid/unsupported.ts', 'utf8'))[1].match(/\w+/g);
  const supported = membersOfExport('GridSettings').map(({ name }) => name);
  assert.deepEqual(
    names.filter((name) => !guide.includes(`\`${name}\``) || supported.includes(name)),
    [],
  );
});

test('Handsontable.hooks has registered exactly the hooks that the types declare', async () => {
  const { default: Handsontable } = await import('hot-grid/base');
  const declared = membersOfExport('Hooks').map(({ name }) => name);
  assert.deepEqual(Handsontable.hooks.getRegistered().sort(), declared.sort());
});
