// The network may go, or a new release may replace the files, between a page's load and the first use of a popup.
import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { launchChromium } from '../../scripts/browsers.mjs';
import { serve, splitBundle, visit } from '../support/site.mjs';

const PAGE = `<!doctype html>
  <script>
    window.reports = [];
    window.rejections = [];
    addEventListener('hot-error', (event) => (reports.push(String(event.detail.error)), event.preventDefault()));
    addEventListener('unhandledrejection', ({ reason }) => rejections.push(String(reason)));
  </script>
  <script type="module" src="/index.js"></script>
  <hot-grid html-headers context-menu dropdown-menu filters manual-column-resize
    data='[{"note": "<b>Salt</b> &amp;amp; oil", "fruit": "Pear", "due": "2025-01-02"}]'>
    <hot-column data="note" header="<i>Note</i>" renderer="html"></hot-column>
    <hot-column data="fruit" type="dropdown" source='["Pear", "Plum"]'></hot-column>
    <hot-column data="due" type="date"></hot-column>
  </hot-grid>`;

let browser, site;
before(async () => {
  const files = await splitBundle();
  site = await serve((path) => (path === '/' ? PAGE : /^\/(index|chunk-)/.test(path) ? files[path] : undefined));
  browser = await launchChromium();
});
after(() => Promise.all([browser.close(), site.close()]));

test('where nothing loads on demand, each failure is reported and every cell can be read and edited', async () => {
  const { page } = await visit(browser, site.url);
  const select = (col) => page.$eval('hot-grid', ({ hot }, one) => hot.selectCell(0, one), col);
  const reported = (name) => page.waitForFunction((one) => window.reports.some((text) => text.includes(one)), {}, name);

  await reported('purify');
  await page.waitForFunction(() => document.querySelector('hot-grid').hot.getCell(0, 0).textContent === 'Salt & oil');
  assert.equal(await page.$eval('hot-grid', (grid) => grid.querySelector('.ht-content').textContent), 'Note');

  await select(1);
  await reported('listbox');
  await reported('portal-placement');
  await page.keyboard.type('Plum\n');

  await select(2);
  await reported('calendar-popup');
  await reported('menu');
  await page.keyboard.type('2025-03-04\n');

  const [, ...edited] = await page.$eval('hot-grid', ({ hot }) => hot.getDataAtRow(0));
  assert.deepEqual(edited, ['Plum', '2025-03-04']);
  assert.deepEqual(await page.evaluate(() => window.rejections), []);
});
