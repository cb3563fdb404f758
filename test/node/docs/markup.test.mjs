import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before, describe, it } from 'node:test';
import { parseTemplate } from '@angular/compiler';
import { compileTemplate, parse } from 'vue/compiler-sfc';
import { BLOCKS } from '../../support/docs.mjs';
import { TUTORIAL } from '../../support/examples.mjs';
import { launchChromium } from '../../../scripts/browsers.mjs';
import { serve, visit } from '../../support/site.mjs';

const HEAD = `<!doctype html>
  <script type="importmap">{ "imports": { "hot-grid": "/bundle.js", "hot-grid/bundle": "/bundle.js" } }</script>
  <script type="module">
    import 'hot-grid/bundle';
  </script>`;
const STOCK = 'item,due,score\nRope,2030-01-31,4\nSail,2030-02-01,2\n';
const RECORD = { item: 'Rope', due: '2030-01-31', score: 4 };

/** A template or a column by itself gets the elements that it belongs in. */
function pageFor(code) {
  const columns = code.startsWith('<template') ? `<hot-column data="item">${code}</hot-column>` : code;
  return HEAD + (columns.startsWith('<hot-column') ? `<hot-grid>${columns}</hot-grid>` : columns);
}

/** A framework's markup means nothing to a browser, so its own compiler reads it. Each gives a list of errors. */
const COMPILERS = {
  'docs/angular.md': (source) => parseTemplate(source, 'example.html').errors ?? [],
  'docs/vue.md'(source) {
    const compilerOptions = { isCustomElement: (tag) => tag.startsWith('hot-') };
    const template = source.startsWith('<script') ? parse(source).descriptor.template.content : source;
    return compileTemplate({ source: template, filename: 'example.vue', id: 'example', compilerOptions }).errors;
  },
};
// The tutorial's page needs its scripts, and has a test of its own.
const blocks = BLOCKS.filter(({ path, language }) => ['html', 'vue'].includes(language) && path !== TUTORIAL);

describe('the HTML in the manual', () => {
  let site, browser;

  before(async () => {
    const bundle = readFileSync('dist/bundle.js');
    site = await serve((path) => {
      if (path.endsWith('/bundle.js')) return bundle;
      if (path.startsWith('/bundle/')) return readFileSync(`dist${path}`);
      if (path === '/api/orders') return JSON.stringify({ rows: [{ id: 1, ...RECORD }], total: 1 });
      return path === '/stock.csv' ? STOCK : blocks[path.slice(1)] && pageFor(blocks[path.slice(1)].code);
    });
    browser = await launchChromium();
  });

  after(() => Promise.all([browser?.close(), site?.close()]));

  for (const [index, block] of blocks.entries()) {
    if (block.path in COMPILERS) {
      it(`at ${block.path}:${block.line} compiles`, () => assert.deepEqual(COMPILERS[block.path](block.code), []));
      continue;
    }

    it(`at ${block.path}:${block.line} draws a grid whose editors open, with no error`, async () => {
      const { page, faults } = await visit(browser, site.url + index);
      const grid = await page.$('hot-grid');
      await grid.evaluate((grid, record) => {
        if (!grid.src && !grid.api && !grid.data.length) grid.data = [record];
      }, RECORD);
      await page.waitForFunction(
        ({ data, hot }) => (data.length || hot.kit.records.at(0)) && hot.getCell(0, 0),
        {},
        grid,
      );
      for (let col = await grid.evaluate(({ hot }) => hot.countCols()); col--;) {
        await grid.evaluate(({ hot }, col) => hot.selectCell(0, col), col);
        await page.keyboard.press('F2');
        assert.ok(await grid.evaluate(({ hot }) => hot.getActiveEditor()?.isOpened() ?? true), `column ${col}`);
        await page.keyboard.press('Escape');
      }
      assert.deepEqual(faults, []);
      await page.close();
    });
  }
});
