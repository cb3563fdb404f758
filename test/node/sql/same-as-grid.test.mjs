// The grid, in a browser, is the reference for what a query means.
import assert from 'node:assert/strict';
import { after, before, it } from 'node:test';
import fc from 'fast-check';
import { launchChromium } from '../../../scripts/browsers.mjs';
import { idsOf, onEachEngine, sqlSource } from '../../support/databases.mjs';
import { COLUMNS, DEFINITION, filters, records, sorts } from '../../support/random-queries.mjs';
import { serve, splitBundle, visit } from '../../support/site.mjs';

const RECORDS = records(120);
const PAGE = `<!doctype html><script type="module" src="/index.js"></script>
  <hot-grid multi-column-sorting filters height="100" data='${JSON.stringify(RECORDS).replaceAll("'", '&#39;')}'>
    ${Object.entries(COLUMNS)
      .map(([prop, type]) => `<hot-column data="${prop}" type="${type}"></hot-column>`)
      .join('')}
  </hot-grid>`;

let browser, site, page;
before(async () => {
  const files = await splitBundle();
  site = await serve((path) => (path === '/' ? PAGE : files[path]));
  browser = await launchChromium();
  ({ page } = await visit(browser, site.url));
  await page.waitForFunction(() => document.querySelector('hot-grid').hot?.countRows());
});
after(() => Promise.all([browser.close(), site.close()]));

/** Runs in the page. */
function arrange({ hot }, { sort, filters }) {
  const plugin = hot.getPlugin('filters');
  plugin.importConditions(filters.map(({ prop, ...rest }) => ({ column: hot.propToCol(prop), ...rest })));
  plugin.filter();
  const sorting = hot.getPlugin('multiColumnSorting');
  sorting.clearSort();
  sorting.sort(sort.map(({ prop, order }) => ({ column: hot.propToCol(prop), sortOrder: order })));
  return hot.getDataAtProp('id');
}

onEachEngine('the same as the grid', (engine) => {
  let source;
  before(async () => {
    await engine.makeTable('things', DEFINITION, RECORDS);
    source = sqlSource({ db: engine.db, table: 'things', id: 'id', columns: COLUMNS });
  });

  it('selects the same rows, in the same order', async () => {
    let partial = 0;
    const property = fc.asyncProperty(fc.record({ sort: sorts, filters }), async (query) => {
      const expected = await page.$eval('hot-grid', arrange, query);
      const result = await source.getRows({ start: 0, end: RECORDS.length, ...query });
      assert.deepEqual([idsOf(result), result.total], [expected, expected.length]);
      if (expected.length && expected.length < RECORDS.length) partial++;
    });
    await fc.assert(property, { seed: 18, numRuns: Number(process.env.RUNS ?? 300) });
    assert.ok(partial > 60, 'Many of the filters must pass some rows and not all.');
  });
});
