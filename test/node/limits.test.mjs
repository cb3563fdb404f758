// Each limit that the manual states, far exceeded, with little memory. What allocates before it refuses crashes here.
import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { CHROMIUM_ARGUMENTS, launchChromium } from '../../scripts/browsers.mjs';
import { serve, splitBundle, visit } from '../support/site.mjs';

const MEGABYTES = 128;
const ROWS = /the limit is 10,000,000 rows/;
const COLUMNS = /the limit is 16,384 columns/;
const CELLS = /the limit is 5,000,000 cells/;
const FETCHED = /No more than 100,000 rows can be fetched/;
const BILLION = /more than 1,000,000,000 rows/;

const PAGE = `
  import '/index.js';
  const line = Array(1000).fill('x');
  const records = (start, end) => Array.from({ length: end - start }, (_, at) => ({ id: start + at, name: 'x' }));
  window.tables = {
    small: () => ({ data: records(0, 3), rowId: 'id' }),
    // Two hundred million cells, which are all one row.
    vast: () => ({ data: Array(200_000).fill(line), customBorders: true, findReplace: true }),
    tall: () => ({ data: Array(10_000_000).fill(['x', 'x']) }),
    served: () => ({
      dataSource: { getRows: async ({ start, end }) => ({ rows: records(start, end), total: 1e9 }), save() {} },
      ...{ rowId: 'id', findReplace: true, customBorders: true },
    }),
  };
  window.until = async (condition) => {
    while (!condition()) await new Promise(requestAnimationFrame);
  };`;

let browser;
let site;
let page;

before(async () => {
  const files = {
    ...(await splitBundle({ xlsx: 'src/entries/xlsx.ts' })),
    '/': '<script type="module" src="/page.js"></script>',
    '/page.js': PAGE,
  };
  site = await serve((path) => files[path]);
  browser = await launchChromium({ args: [...CHROMIUM_ARGUMENTS, `--js-flags=--max-old-space-size=${MEGABYTES}`] });
  ({ page } = await visit(browser, site.url));
});
after(() => browser.close().then(site.close));

/** Puts a new grid on the page as `grid`, with `hot`, and with the messages of its reports in `errors`. */
function show(table) {
  return page.evaluate(async (table) => {
    const grid = document.createElement('hot-grid');
    grid.settings = { height: 200, colWidths: 200, ...window.tables[table]() };
    const errors = [];
    grid.addEventListener('hot-error', (event) => errors.push(event.detail.error.message) && event.preventDefault());
    document.body.replaceChildren(grid);
    await window.until(() => grid.hot.getDataAtCell(0, 1) === 'x');
    await grid.updateComplete;
    Object.assign(window, { grid, hot: grid.hot, errors });
  }, table);
}

const looks = () => page.evaluate('[hot.countRows(), hot.countCols(), hot.getDataAtCell(0, 1), hot.isUndoAvailable()]');

/** Runs `code` in the page, and gives what it threw or what the grid reported. */
function refusalOf(code) {
  return page.evaluate(`(async () => ${code})().then(
    () => until(() => errors.length).then(() => errors[0]),
    (error) => error.message,
  )`);
}

test('the page has little memory', async () => {
  // The young generation comes on top.
  assert.ok((await page.evaluate('performance.memory.jsHeapSizeLimit')) < 3 * MEGABYTES * 2 ** 20);
});

for (const [table, limit, code] of [
  ['small', ROWS, 'hot.loadData(new Array(4e9))'],
  ['small', ROWS, 'hot.updateSettings({ minRows: 1e9 })'],
  ['small', ROWS, 'hot.updateSettings({ minSpareRows: 1e7 })'],
  ['small', ROWS, 'hot.updateSettings({ data: undefined, startRows: 1e9 })'],
  ['small', ROWS, 'hot.alter("insert_row_below", 0, 1e9)'],
  ['small', ROWS, 'hot.setDataAtCell(1e9, 0, "far")'],
  ['small', COLUMNS, 'hot.loadData([Object.assign([], { 2e7: 1 })])'],
  ['small', COLUMNS, 'hot.loadData([Object.fromEntries(Array.from({ length: 5e4 }, (_, col) => [`c${col}`, null]))])'],
  ['small', COLUMNS, 'hot.updateSettings({ columns: new Array(4e9) })'],
  ['small', COLUMNS, 'hot.updateSettings({ minCols: 1e9 })'],
  ['small', COLUMNS, 'hot.updateSettings({ nestedHeaders: [[{ label: "a", colspan: 1e9 }]] })'],
  ['vast', COLUMNS, 'hot.alter("insert_col_end", 0, 1e9)'],
  ['vast', COLUMNS, 'hot.setDataAtCell(0, 1e9, "far")'],
  ['vast', CELLS, 'hot.populateFromArray(0, 0, [["y"]], 199_999, 999)'],
  ['vast', CELLS, '(hot.selectAll(), hot.emptySelectedCells())'],
  ['vast', CELLS, '(hot.selectCell(0, 0, 0, 999), hot.getPlugin("autofill").fillTo(199_999, 999))'],
  ['vast', CELLS, 'hot.getPlugin("customBorders").setBorders([[0, 0, 199_999, 999]], { top: {} })'],
  ['vast', CELLS, '(hot.getPlugin("findReplace").find("x"), hot.getPlugin("findReplace").replaceAll("y"))'],
  ['vast', /200,000,000 cells, and the limit is 100,000,000/, 'import("/xlsx.js").then(({ toXlsx }) => toXlsx(hot))'],
  ['tall', /a workbook's limit is 1,048,576/, 'import("/xlsx.js").then(({ toXlsx }) => toXlsx(hot))'],
  ['served', ROWS, 'hot.alter("insert_row_below", 0, 1e9)'],
  ['served', FETCHED, 'hot.kit.records.withRows(0, Infinity, () => {})'],
  ['served', /loaded|limit/, '(hot.selectAll(), hot.emptySelectedCells())'],
  ['served', /loaded|limit/, 'hot.alter("remove_row", 0, 1e9)'],
  ['served', /limit/, 'hot.getData()'],
  ['served', /limit/, 'hot.getDataAtCol(0)'],
]) {
  test(`a ${table} table refuses ${code}`, async () => {
    await show(table);
    const before = await looks();
    assert.match(await refusalOf(code), limit);
    assert.deepEqual(await looks(), before);
  });
}

test('a template refuses to repeat past its limit', async () => {
  await show('small');
  const template = `Object.assign(document.createElement('template'), { innerHTML: '<template each="1e9"><b></b></template>' })`;
  assert.match(await refusalOf(`hot.updateSettings({ renderer: ${template} })`), /the most repeats are 10000/);
});

for (const [what, answer, groupBy] of [
  ['total', '{ rows: Array(100).fill({ id: 1 }), total: 1e15 }'],
  [
    'groups',
    'groupKeys.length ? { rows: Array(100).fill({}) } : { rows: [0, 1].map((key) => ({ key, count: 9e8 })) }',
    'id',
  ],
]) {
  test(`a source with more than a billion rows in its ${what} shows the first billion, and says so`, async () => {
    await show('small');
    const dataSource = `{ getRows: async ({ groupKeys }) => (${answer}) }`;
    const settings = `{ data: [], columns: [{ data: 'id' }], groupBy: ${JSON.stringify(groupBy)}, dataSource: ${dataSource} }`;
    assert.match(await refusalOf(`hot.updateSettings(${settings})`), BILLION);
    assert.equal(await page.evaluate('hot.countRows()'), 1e9);
  });
}

test("the filter's list holds 650,000 different values, and searches them all", async () => {
  await show('small');
  const found = await page.evaluate(async () => {
    const { grid, hot, until } = window;
    const data = Array.from({ length: 650_000 }, (_, row) => [`Item ${row}`]);
    hot.updateSettings({ data, rowId: undefined, filters: true, dropdownMenu: true });
    await grid.updateComplete;
    hot.selectCell(0, 0);
    hot.getPlugin('dropdownMenu').open({ left: 0, top: 0 });
    await until(() => grid.querySelector('.ht-filter-list'));
    const list = grid.querySelector('.ht-filter-list');
    Object.assign(list.querySelector('input'), { value: '649999' }).dispatchEvent(new Event('input'));
    return [...list.querySelectorAll('[role=option]:not([hidden])')].map((option) => option.textContent);
  });
  assert.deepEqual(found, ['Item 649999']);
});

test('a print stops at 100,000 cells', async () => {
  await show('vast');
  const note = await page.evaluate(`
    dispatchEvent(new Event('beforeprint'));
    const note = grid.shadowRoot.querySelector('.ht-paper > p').textContent;
    dispatchEvent(new Event('afterprint'));
    note`);
  assert.equal(note, 'Not all rows were printed. Rows printed: 100');
});
