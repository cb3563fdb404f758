// The grid, in a browser, is the reference for what a query means.
import assert from 'node:assert/strict';
import { after, before, it } from 'node:test';
import fc from 'fast-check';
import { launchChromium } from '../../../scripts/browsers.mjs';
import { idsOf, onEachEngine, sqlSource } from '../../support/databases.mjs';
import { aggregates, COLUMNS, DEFINITION, filters, groupings, records, sorts } from '../../support/random-queries.mjs';
import { serve, splitBundle, visit } from '../../support/site.mjs';

const RECORDS = records(120);
const PAGE = '<!doctype html><script type="module" src="/index.js"></script><hot-grid></hot-grid>';

let browser, site, page;
before(async () => {
  const files = await splitBundle();
  site = await serve((path) => (path === '/' ? PAGE : files[path]));
  browser = await launchChromium();
  ({ page } = await visit(browser, site.url));
  const settings = { data: RECORDS, height: 100, multiColumnSorting: true, filters: true, summaryRow: true };
  await page.$eval('hot-grid', (grid, settings) => void (grid.settings = settings), settings);
});
after(() => Promise.all([browser.close(), site.close()]));

/** Runs in the page. Gives the id of each record and what is known of each group, in their order, and the totals. */
async function arrange(grid, { sort, filters, groupBy = null, aggregates = [] }, types) {
  const { hot } = grid;
  const aggregateOf = (data) => aggregates.find(({ prop }) => prop === data)?.name;
  const columns = Object.entries(types).map(([data, type]) => ({ data, type, aggregate: aggregateOf(data) }));
  hot.updateSettings({ columns, groupBy });
  await hot.kit.features.ready;

  const plugin = hot.getPlugin('filters');
  plugin.importConditions(filters.map(({ prop, ...rest }) => ({ column: hot.propToCol(prop), ...rest })));
  plugin.filter();
  hot
    .getPlugin('multiColumnSorting')
    .sort(sort.map(({ prop, order }) => ({ column: hot.propToCol(prop), sortOrder: order })));

  const totalsBy = (valueAt) => Object.fromEntries(aggregates.map(({ prop }) => [prop, valueAt(hot.propToCol(prop))]));
  const rows = Array.from({ length: hot.countRows() }, (_, row) => {
    const { record, group } = hot.getRowInfo(row);
    return record?.id ?? { key: group.key, count: group.count, values: totalsBy((col) => hot.getDataAtCell(row, col)) };
  });
  return { rows, summary: totalsBy((col) => hot.getPlugin('summaryRow').getValue(col)) };
}

/** The same list from a source, by opening every group. */
async function unfold(source, query, groupKeys = []) {
  const result = await source.getRows({ start: 0, end: RECORDS.length, ...query, groupKeys });
  assert.equal(result.total, result.rows.length);
  if (groupKeys.length === query.groupBy.length) return idsOf(result);
  const rows = [];
  for (const group of result.rows) rows.push(group, ...(await unfold(source, query, [...groupKeys, group.key])));
  return rows;
}

/** A mean is divided in decimals by one and in doubles by the other, so their last digits may differ. */
function rounded(value) {
  return JSON.stringify(
    value,
    (key, part) => (/amount|units/.test(key) && part % 1 ? Number(part.toPrecision(12)) : part),
    1,
  );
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
      const { rows: expected } = await page.$eval('hot-grid', arrange, query, COLUMNS);
      const result = await source.getRows({ start: 0, end: RECORDS.length, ...query });
      assert.deepEqual([idsOf(result), result.total], [expected, expected.length]);
      if (expected.length && expected.length < RECORDS.length) partial++;
    });
    await fc.assert(property, { seed: 18, numRuns: 300 });
    assert.ok(partial > 60, 'Many of the filters must pass some rows and not all.');
  });

  it('makes the same groups, in the same order and with the same totals', async () => {
    const queries = fc.record({ sort: sorts, filters, groupBy: groupings, aggregates });
    const property = fc.asyncProperty(queries, async (query) => {
      const expected = await page.$eval('hot-grid', arrange, query, COLUMNS);
      const { summary } = await source.getRows({ start: 0, end: 0, ...query });
      assert.equal(rounded({ rows: await unfold(source, query), summary }), rounded(expected));
    });
    await fc.assert(property, { seed: 18, numRuns: 50 });
  });
});
