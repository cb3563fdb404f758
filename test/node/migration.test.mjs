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
import { join, resolve } from 'node:path';
import { after, before, test } from 'node:test';
import { build, preview } from 'vite';
import { launchChromium } from '../../scripts/browsers.mjs';
import { membersOfExport } from '../../scripts/reference/declarations.mjs';
import { visit } from '../support/site.mjs';

const root = realpathSync(mkdtempSync(join(tmpdir(), 'hot-grid-migration-')));
const config = { root, configFile: false, logLevel: 'error', resolve: { alias: { handsontable: 'hot-grid' } } };

before(() => {
  cpSync('test/node/migrated-app', root, { recursive: true });
  mkdirSync(join(root, 'node_modules'));
  symlinkSync(resolve('.'), join(root, 'node_modules/hot-grid'), 'junction');
});
after(() => rmSync(root, { recursive: true }));

/** The modules that an application of one file loads before it runs. */
async function staticModulesOf(source) {
  const input = join(root, 'entry.js');
  writeFileSync(input, source);
  const { output } = await build({ ...config, build: { write: false, rolldownOptions: { input } } });
  const modulesOf = (chunk) => [
    ...Object.keys(chunk.modules).filter((id) => chunk.modules[id].renderedLength),
    ...chunk.imports.flatMap((name) => modulesOf(output.find(({ fileName }) => fileName === name))),
  ];
  return modulesOf(output.find(({ isEntry }) => isEntry)).join('\n');
}

test('an application that imports only from handsontable builds through the alias, and its cells can be edited', async (t) => {
  await build(config);
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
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
