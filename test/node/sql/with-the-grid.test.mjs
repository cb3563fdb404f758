// The whole way: one tag in a browser, the handler on a server of Node, and a real database.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { after, afterEach, before, beforeEach, it } from 'node:test';
import { getRequestListener } from '@hono/node-server';
import { launchChromium } from '../../../scripts/browsers.mjs';
import { createHandler, onEachEngine, sqlSource } from '../../support/databases.mjs';
import { pressInGrid, splitBundle, typeInto, visit } from '../../support/site.mjs';

const PAGE = `<!doctype html><link rel="icon" href="data:,"><script type="module" src="/index.js"></script>
  <hot-grid api="/api" row-id="id" height="300" column-sorting filters></hot-grid>`;
const COLUMNS = { id: 'numeric', item: 'text', amount: 'numeric', due: 'date', paid: 'checkbox' };
const [ID, ITEM, AMOUNT, DUE] = [0, 1, 2, 3];

let browser, server, handler;
before(async () => {
  const files = await splitBundle();
  function answer(request) {
    const { pathname } = new URL(request.url);
    if (pathname === '/api') return handler(request);
    return new Response(files[pathname] ?? PAGE, {
      headers: { 'content-type': files[pathname] ? 'text/javascript' : 'text/html' },
    });
  }
  server = createServer(getRequestListener(answer));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  browser = await launchChromium();
});
after(() => Promise.all([browser.close(), server.close().closeAllConnections()]));

onEachEngine('a grid with only an api', (engine) => {
  let page;
  const inGrid = (work) => page.$eval('hot-grid', work);
  const shows = (row, col, value) =>
    page.waitForFunction(
      (row, col, value) => document.querySelector('hot-grid').hot?.getDataAtCell(row, col) === value,
      {},
      row,
      col,
      value,
    );
  const isSaved = () =>
    page.waitForFunction(() => !document.querySelector('hot-grid').hot.getPlugin('dataSource').pending);
  const stored = async (query) => Object.values((await engine.run(query)).rows[0])[0];

  beforeEach(async () => {
    await engine.makeTable(
      'orders',
      `id integer primary key default 5000, item text, amount integer, due date, paid boolean`,
    );
    await engine.run(`insert into orders select n, 'Item ' || n, n % 10, date '2024-01-01' + cast(n as integer), n % 2 = 0
      from generate_series(1, 1000) as numbers (n)`);
    const writable = ['item', 'amount', 'due'];
    handler = createHandler(
      sqlSource({
        db: engine.db,
        table: 'orders',
        id: 'id',
        columns: COLUMNS,
        writable,
        allowAdd: true,
        allowRemove: true,
      }),
    );
    ({ page } = await visit(browser, `http://127.0.0.1:${server.address().port}/`));
    await shows(0, ITEM, 'Item 1');
  });
  afterEach(() => page.close());

  it('takes its columns from the server, and saves an edit, its undoing, a new row and a removal', async () => {
    const columns = await inGrid(({ hot }) =>
      [0, 1, 2, 3, 4].map((col) => hot.getCellMeta(0, col)).map(({ type, readOnly }) => `${type} ${readOnly}`),
    );
    assert.deepEqual(columns, ['numeric true', 'text false', 'numeric false', 'date false', 'checkbox true']);
    await typeInto(page, DUE, '2030-05-06');
    await isSaved();
    assert.equal(await stored('select cast(due as text) from orders where id = 1'), '2030-05-06');
    await inGrid(({ hot }) => hot.undo());
    await isSaved();
    assert.equal(await stored('select cast(due as text) from orders where id = 1'), '2024-01-02');

    await inGrid(({ hot }) => hot.alter('remove_row', 1));
    await inGrid(({ hot }) => hot.alter('insert_row_above', 0));
    await typeInto(page, ITEM, 'New');
    await shows(0, ID, 5000);
    await isSaved();
    assert.equal(await stored(`select string_agg(item, ', ') from orders where id in (2, 5000)`), 'New');
  });

  it("keeps the typed value in a conflict, and shows the other person's on Revert", async () => {
    await engine.run(`update orders set item = 'Theirs' where id = 1`);
    await typeInto(page, ITEM, 'Mine');
    await page.waitForFunction(() =>
      document.querySelector('hot-grid').shadowRoot.textContent.includes('Someone else'),
    );
    await shows(0, ITEM, 'Mine');
    await pressInGrid(page, 'Revert');
    await shows(0, ITEM, 'Theirs');
  });

  it('sorts, filters by a day, scrolls on, and groups with totals', async () => {
    await inGrid(({ hot }) => {
      hot.getPlugin('filters').addCondition(3, 'date_after', [new Date(2024, 0, 11)]);
      hot.getPlugin('filters').filter();
      hot.getPlugin('columnSorting').sort({ column: 2, sortOrder: 'desc' });
    });
    await shows(0, ID, 19);
    await inGrid(({ hot }) => hot.scrollViewportTo({ row: 110 }));
    await shows(110, ID, 128);
    assert.equal(await inGrid(({ hot }) => hot.countRows()), 990);

    await inGrid(({ hot }) => {
      hot.scrollViewportTo({ row: 0 });
      hot.updateSettings({
        groupBy: 'paid',
        columns: [{ data: 'id' }, { data: 'paid' }, { data: 'amount', type: 'numeric', aggregate: 'sum' }],
      });
    });
    await shows(0, AMOUNT, 2500);
    assert.deepEqual(await inGrid(({ hot }) => hot.getRowInfo(0).group), { prop: 'paid', key: false, count: 500 });
  });
});
