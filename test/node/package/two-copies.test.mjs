import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, test } from 'node:test';
import { launchChromium } from '../../../scripts/browsers.mjs';
import { serve, typeInto, visit } from '../../support/site.mjs';

const bundle = readFileSync('dist/bundle.js');
const FILES = {
  '/': `<!doctype html><hot-grid data='[{"count": 4}]'><hot-column data="count" type="numeric"></hot-column></hot-grid>
    <div></div>
    <script type="module">
      import * as first from '/first.js';
      import * as second from '/second.js';
      window.defined = [first, second].map(({ HotGrid }) => customElements.get('hot-grid') === HotGrid);
      window.engine = new second.Grid(document.querySelector('div'), { data: [['Rope']] });
    </script>`,
  '/first.js': bundle,
  '/second.js': bundle,
};

test('with two copies of the package in a page, the first defines the tags, the second warns, and both work', async () => {
  const [site, browser] = await Promise.all([serve((path) => FILES[path]), launchChromium()]);
  after(() => Promise.all([browser.close(), site.close()]));
  const { page, faults } = await visit(browser, site.url, ['error', 'warn']);

  await typeInto(page, 0, '12');
  await (await page.waitForSelector('div td')).click();
  await page.keyboard.type('Sail\n');

  assert.deepEqual(await page.evaluate(() => window.defined), [true, false]);
  assert.deepEqual(await page.$eval('hot-grid', ({ data }) => data), [{ count: 12 }]);
  assert.deepEqual(await page.evaluate(() => window.engine.getData()), [['Sail']]);
  assert.equal(faults.length, 1);
  assert.match(faults[0], /more than one copy/);
});
