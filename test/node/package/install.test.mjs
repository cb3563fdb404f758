import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { build, createServer } from 'vite';
import { launchChromium } from '../../../scripts/browsers.mjs';
import { serve, typeInto, visit } from '../../support/site.mjs';

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'hot-grid-install-')));
// The npm that runs the tests describes this checkout in variables, which the npm of the app must not inherit.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(config_local_prefix|package_|lifecycle_)|GIT_(DIR|INDEX|WORK))/.test(name),
  ),
);
const run = (cwd, command, ...words) => promisify(execFile)(command, words, { cwd, env, maxBuffer: 2 ** 26 });

const SOURCES = {
  async 'the tarball of npm pack'() {
    await run('.', 'npm', 'pack', '--ignore-scripts', '--pack-destination', scratch);
    return join(scratch, `hot-grid-${JSON.parse(readFileSync('package.json', 'utf8')).version}.tgz`);
  },
  /** A repository of the files as they are now, committed or not. It has no `dist`, so `prepare` must build one. */
  async 'a git URL'() {
    const repository = join(scratch, 'repository');
    cpSync('.', repository, { recursive: true, filter: (path) => !/(^|[\\/])(\.git|node_modules|dist)$/.test(path) });
    await run(repository, 'git', 'init');
    await run(repository, 'git', 'add', '.');
    await run(
      repository,
      'git',
      '-c',
      'user.name=test',
      '-c',
      'user.email=',
      'commit',
      '-qnm',
      'Test',
      '--no-gpg-sign',
    );
    return `git+${pathToFileURL(repository)}`;
  },
};

const pageWith = (script) =>
  `<!doctype html><link rel="icon" href="data:,"><script type="module" src="${script}"></script>
  <hot-grid src="/stock.csv" col-headers></hot-grid>`;
const STOCK = 'item,count,due\nRope,4,2030-01-31\nSail,2,2030-02-01\n';
const APP = {
  'package.json': '{ "name": "app", "private": true, "type": "module" }',
  'index.html': pageWith('/main.js'),
  'main.js': "import 'hot-grid';",
  'bare.html': pageWith('/node_modules/hot-grid/dist/bundle.js'),
  'stock.csv': STOCK,
  'public/stock.csv': STOCK,
};

describe('the package', () => {
  let browser;
  before(async () => (browser = await launchChromium()));
  after(async () => {
    await browser?.close();
    rmSync(scratch, { recursive: true });
  });

  /** The file reader and the calendar load on demand, so this needs the package's lazy parts and their libraries too. */
  async function editAt(url) {
    const { page, faults } = await visit(browser, url);
    await page.waitForFunction(() => document.querySelector('hot-grid').data?.length === 2);
    await typeInto(page, 1, '12');
    await page.keyboard.press('ArrowRight');
    await page.keyboard.press('Enter');
    await page.waitForSelector('.ht-calendar', { visible: true });
    assert.deepEqual(await page.$eval('hot-grid', ({ data }) => data[0]), {
      item: 'Rope',
      count: 12,
      due: '2030-01-31',
    });
    assert.deepEqual(faults, []);
    await page.close();
  }

  async function editInFolder(folder, file) {
    const site = await serve((path) => (existsSync(folder + path) ? readFileSync(folder + path) : undefined));
    await editAt(site.url + file).finally(site.close);
  }

  for (const [index, [name, prepareSource]] of Object.entries(SOURCES).entries()) {
    describe(`installed from ${name}`, () => {
      const root = join(scratch, `app-${index}`);
      const vite = { root, configFile: false, logLevel: 'error' };

      before(async () => {
        mkdirSync(join(root, 'public'), { recursive: true });
        for (const [path, text] of Object.entries(APP)) writeFileSync(join(root, path), text);
        await run(root, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', await prepareSource());
      });

      it('brings no framework along, and imports in Node', async () => {
        for (const peer of ['react', '@angular']) assert.ok(!existsSync(join(root, 'node_modules', peer)), peer);
        const { stdout } = await run(
          root,
          process.execPath,
          '-e',
          "import('hot-grid').then((all) => console.log(typeof all.Grid))",
        );
        assert.equal(stdout.trim(), 'function');
      });

      it('edits a cell from a bare script tag', () => editInFolder(root, 'bare.html'));

      it('edits a cell in an app that Vite built', async () => {
        await build(vite);
        await editInFolder(join(root, 'dist'), 'index.html');
      });

      it("edits a cell under Vite's development server", async () => {
        const server = await createServer({ ...vite, server: { host: '127.0.0.1', watch: null } });
        await server.listen();
        await editAt(server.resolvedUrls.local[0]).finally(() => server.close());
      });
    });
  }
});
