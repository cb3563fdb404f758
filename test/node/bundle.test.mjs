import assert from 'node:assert/strict';
import { copyFileSync, existsSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { launchChromium } from '../../scripts/browsers.mjs';
import { serve, visit } from '../support/site.mjs';

const FILES = {
  '/': `<!doctype html><script type="module" src="/bundle.js"></script><script type="module" src="/late.js"></script>
    <hot-grid data='[{"item": "Rope", "score": 4}]'>
      <hot-column data="item" renderer="loud"></hot-column>
      <hot-column data="score" type="numeric">
        <template slot="renderer"><b>{{ value }} of 5</b></template>
        <template slot="editor" position="portal"><input type="range" max="5"></template>
      </hot-column>
    </hot-grid>`,
  '/bundle.js': readFileSync('dist/bundle.js'),
  '/late.js': `import { registerRenderer } from '/bundle.js';
    registerRenderer('loud', (hot, td, row, col, prop, value) => (td.textContent = value + '!'));`,
};

test('one script tag gives a grid with custom cells, and an alias may come from a later script', async () => {
  const site = await serve((path) => FILES[path]);
  const browser = await launchChromium();
  after(() => Promise.all([browser.close(), site.close()]));

  const { page, faults } = await visit(browser, site.url);
  await page.click('b', { count: 2 });
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('Enter');

  assert.equal(await page.$eval('b', (bold) => bold.textContent), '3 of 5');
  assert.equal(await page.$eval('hot-grid', ({ hot }) => hot.getCell(0, 0).textContent), 'Rope!');
  assert.deepEqual(faults, []);
});

test('a classic script tag defines the Handsontable global and no other, also from a file: address', async (t) => {
  const folder = mkdtempSync(join(tmpdir(), 'hot-grid-global-'));
  const browser = await launchChromium();
  t.after(() => Promise.all([browser.close(), rm(folder, { recursive: true })]));
  copyFileSync('dist/bundle.global.js', join(folder, 'grid.js'));
  writeFileSync(
    join(folder, 'index.html'),
    `<!doctype html><div></div>
    <script>const before = Object.keys(window);</script>
    <script src="grid.js"></script>
    <script>
      const added = Object.keys(window).filter((name) => !before.includes(name) && !/^(lit|reactiveElement)/.test(name));
      Handsontable.renderers.registerRenderer('loud', (hot, td, row, col, prop, value) => (td.textContent = value + '!'));
      const hot = new Handsontable(document.querySelector('div'), {
        data: [['Rope', '31/01/2030']],
        columns: [{ renderer: 'loud' }, { type: 'date' }],
      });
    </script>`,
  );

  const { page, faults } = await visit(browser, pathToFileURL(join(folder, 'index.html')).href, ['error', 'warn']);
  await page.click('td');
  await page.keyboard.type('Sail');
  for (const key of ['Tab', 'Enter']) await page.keyboard.press(key);
  await page.waitForSelector('.ht-calendar', { visible: true });

  assert.deepEqual(await page.evaluate('[hot.getCell(0, 0).textContent, added]'), ['Sail!', ['Handsontable']]);
  assert.deepEqual(faults, []);
});

const TAGS = {
  'bundle.js': '<script type="module" src="/lib/renamed.js"></script>',
  'bundle.global.js': '<script src="/lib/renamed.js"></script>',
};

for (const [file, tag] of Object.entries(TAGS)) {
  test(`${file}, under any name, fetches formulas and workbooks from the folder beside it`, async (t) => {
    const markup = `<!doctype html>${tag}<hot-grid comments data='[{"price": 3, "qty": 4}]'>
      <hot-column data="price" header="price"></hot-column><hot-column data="qty" header="qty"></hot-column></hot-grid>`;
    const beside = [];
    const site = await serve((path) => {
      if (path === '/') return markup;
      if (path === '/lib/renamed.js') return readFileSync(`dist/${file}`);
      beside.push(path);
      const built = path.replace(/^\/lib\/bundle\//, 'dist/bundle/');
      return built !== path && existsSync(built) ? readFileSync(built) : undefined;
    });
    const browser = await launchChromium();
    t.after(() => Promise.all([browser.close(), site.close()]));
    const { page, faults } = await visit(browser, site.url, ['error', 'warn']);
    assert.deepEqual(beside, []);

    const [total, reopened] = await page.$eval('hot-grid', async (grid) => {
      grid.insertAdjacentHTML('beforeend', '<hot-column header="total" formula="[price] * [qty]"></hot-column>');
      void grid.hot;
      await grid.updateComplete;
      const { toXlsx } = await import('/lib/bundle/xlsx.js');
      const other = document.body.appendChild(document.createElement('hot-grid'));
      await other.loadFile(new File([await toXlsx(grid.hot)], 'prices.xlsx'));
      return [grid.hot.getCell(0, 2).textContent, other.hot.getDataAtRow(0)];
    });
    assert.deepEqual([total, reopened, faults], ['12', [3, 4, 12], []]);
  });
}
