import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { after, test } from 'node:test';
import puppeteer from 'puppeteer-core';
import { CHROMIUM_ARGUMENTS, ensureBrowser } from '../../scripts/browsers.mjs';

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
  const server = createServer(({ url }, response) => {
    response.writeHead(200, { 'content-type': url.endsWith('.js') ? 'text/javascript' : 'text/html' }).end(FILES[url]);
  });
  await new Promise((done) => server.listen(0, '127.0.0.1', done));
  const browser = await puppeteer.launch({ executablePath: ensureBrowser('chromium'), args: CHROMIUM_ARGUMENTS });
  after(() => Promise.all([browser.close(), server.close()]));

  const page = await browser.newPage();
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  await page.click('b', { count: 2 });
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('Enter');

  assert.equal(await page.$eval('b', (bold) => bold.textContent), '3 of 5');
  assert.equal(await page.$eval('hot-grid', ({ hot }) => hot.getCell(0, 0).textContent), 'Rope!');
  assert.deepEqual(faults, []);
});
