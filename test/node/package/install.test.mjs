import assert from 'node:assert/strict';
import { existsSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { build, createServer } from 'vite';
import { launchChromium } from '../../../scripts/browsers.mjs';
import { installApp, run, SOURCES, useFeatures, withFolder } from '../../support/installed-app.mjs';
import { typeInto, visit } from '../../support/site.mjs';

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'hot-grid-install-')));

const pageWith = (script) =>
  `<!doctype html><link rel="icon" href="data:,"><script type="module" src="${script}"></script>
  <hot-grid src="/stock.csv" col-headers></hot-grid>`;
const STOCK = 'item,count,due\nRope,4,2030-01-31\nSail,2,2030-02-01\n';
const APP = {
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

  const editInFolder = (folder, file) => withFolder(folder, file, editAt);
  const useFeaturesAt = (url) => useFeatures(browser, url);

  for (const [index, [name, prepareSource]] of Object.entries(SOURCES).entries()) {
    describe(`installed from ${name}`, () => {
      const root = join(scratch, `app-${index}`);
      const vite = { root, configFile: false, logLevel: 'error' };

      before(async () => installApp(root, [await prepareSource(scratch)], APP));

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

      for (const kind of ['module', 'classic']) {
        it(`has templates, groups, formulas and workbooks from a ${kind} script`, () =>
          withFolder(root, `${kind}.html`, useFeaturesAt));
      }

      it('edits a cell, and has those features, in an app that Vite built', async () => {
        const input = ['index.html', 'features.html'].map((file) => join(root, file));
        await build({ ...vite, build: { rolldownOptions: { input } } });
        await editInFolder(join(root, 'dist'), 'index.html');
        await withFolder(join(root, 'dist'), 'features.html', useFeaturesAt);
      });

      it("edits a cell, and has those features, under Vite's development server", async () => {
        const server = await createServer({ ...vite, server: { host: '127.0.0.1', watch: null } });
        await server.listen();
        try {
          await editAt(server.resolvedUrls.local[0]);
          await useFeaturesAt(`${server.resolvedUrls.local[0]}features.html`);
        } finally {
          await server.close();
        }
      });
    });
  }
});
