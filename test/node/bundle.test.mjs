import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, test } from 'node:test';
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
