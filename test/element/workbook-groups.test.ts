import { expect } from '@open-wc/testing';
import { strFromU8, unzipSync } from 'fflate';
import { readTable } from 'hot-grid/csv';
import { readWorkbook, toXlsx } from 'hot-grid/xlsx';
import { createGrid, createLoadedGrid, record, textAt } from '../support/grid.js';
import { zip } from '../support/workbooks.js';

/** They are in the order of their groups, which is the file's. */
const sales = () => [
  { region: 'North', city: 'Bergen', amount: 1 },
  { region: 'North', city: 'Oslo', amount: 4 },
  { region: 'North', city: 'Oslo', amount: 8 },
  { region: 'South', city: 'Rome', amount: 2 },
  { region: null, city: 'Nowhere', amount: 16 },
];
const [REGION, CITY, AMOUNT] = [
  { data: 'region', title: 'region' },
  { data: 'city', title: 'city' },
  { data: 'amount', title: 'amount', type: 'numeric', aggregate: 'sum' },
];
const GROUPED = ['North: 13', 1, 4, 8, 'South: 2', 2, 'null: 16', 16];

async function saved(settings = {}, work = (_hot) => {}, options = {}) {
  const usual = { data: sales(), columns: [REGION, CITY, AMOUNT], groupBy: 'region', summaryRow: true };
  const { hot } = await createLoadedGrid({ colHeaders: true, ...usual, ...settings });
  work(hot);
  return toXlsx(hot, options);
}

async function opened(bytes, settings = {}) {
  const grid = createGrid({ height: 400, ...settings });
  const [errors, loads] = [record(grid, 'hot-error'), record(grid, 'hot-load')];
  await grid.loadFile(new Blob([bytes]));
  expect(errors).to.eql([]);
  return { grid, hot: grid.hot, warnings: loads.at(-1).warnings };
}

/** The file after someone has changed these parts of it. */
function edited(bytes, edits) {
  const parts = unzipSync(bytes);
  for (const [path, edit] of Object.entries(edits)) parts[`xl/${path}.xml`] = edit(strFromU8(parts[`xl/${path}.xml`]));
  return zip(parts);
}
const withCell = (row, xml) => ({
  'worksheets/sheet1': (sheet) => sheet.replace(new RegExp(`(<row r="${row}".*?)</row>`), `$1${xml}</row>`),
});

const amountsIn = (hot, col = 2) =>
  Array.from({ length: hot.countRows() }, (_, row) => {
    const [{ group }, amount] = [hot.getRowInfo(row), hot.getDataAtCell(row, col)];
    return group ? `${group.key}: ${amount}` : amount;
  });

describe('a workbook that was saved from a grouped grid', () => {
  for (const formulas of [false, true]) {
    it(`opens with the same records, groups and totals, and no warning, with formulas ${formulas}`, async () => {
      const { hot, warnings } = await opened(await saved(), { formulas });
      expect([hot.data, amountsIn(hot), warnings]).to.eql([sales(), GROUPED, []]);
      expect(hot.getPlugin('summaryRow').getValue(2)).to.equal(31);
      const { data, settings, columns } = await readTable(await toXlsx(hot));
      expect([data, settings, columns[2].aggregate]).to.eql([
        sales(),
        { groupBy: ['region'], summaryRow: true },
        'sum',
      ]);
    });
  }

  it('has every row in readWorkbook, and no name that people did not give', async () => {
    const { sheets, names } = await readWorkbook(await saved());
    expect([sheets[0].rows.length, names]).to.eql([10, []]);
  });

  it('has nested groups, and a column for each key that only their rows had', async () => {
    const data = sales().map((sale) => ({ ...sale, note: 'x' }));
    const columns = [{ data: 'note', title: 'note' }, AMOUNT, { ...CITY, title: 'The "city"' }];
    const file = await saved({ data, columns, groupBy: ['region', 'city'], hiddenColumns: { columns: [2] } });
    const table = await readTable(file);
    expect(table.data).to.eql(data.map(({ city, ...rest }) => ({ ...rest, 'The "city"': city })));
    expect(table.settings.groupBy).to.eql(['region', 'The "city"']);
  });

  it('hides no record that was folded away, and starts closed if all groups were', async () => {
    const one = await opened(await saved({}, (hot) => hot.getPlugin('outline').collapse(0)));
    expect([amountsIn(one.hot), one.hot.kit.rows.hidden.size]).to.eql([GROUPED, 0]);
    const all = await opened(await saved({ startCollapsed: true }));
    expect([amountsIn(all.hot), all.hot.kit.rows.hidden.size]).to.eql([['North: 13', 'South: 2', 'null: 16'], 0]);
    const hidden = await opened(await saved({ hiddenRows: { rows: [1] } }, undefined, { includeHidden: true }));
    expect([...hidden.hot.kit.rows.hidden]).to.eql([1]);
  });

  it('loses only its row of totals if it had no groups, or no records', async () => {
    const table = await readTable(await saved({ groupBy: undefined }));
    expect([table.data, table.settings, table.warnings]).to.eql([sales(), { summaryRow: true }, []]);
    expect((await readTable(await saved({ data: [] }))).data).to.eql([]);
  });

  it('has no total that a function gave', async () => {
    const table = await readTable(await saved({ columns: [REGION, CITY, { ...AMOUNT, aggregate: () => 'many' }] }));
    expect([table.data, table.settings]).to.eql([sales(), { groupBy: ['region'] }]);
  });

  it("gives way to the page's grouping, unless that only offers it", async () => {
    const file = await saved({ columns: [CITY, AMOUNT] });
    const declared = await opened(file, { columns: [CITY, AMOUNT] });
    expect([declared.hot.data, amountsIn(declared.hot, 1)]).to.eql([sales(), [1, 4, 8, 2, 16]]);
    const same = await opened(file, { columns: [CITY, AMOUNT], groupBy: 'region' });
    expect(amountsIn(same.hot, 1)).to.eql(GROUPED);
    expect(amountsIn((await opened(file, { groupBy: [] })).hot, 1)).to.eql(GROUPED);
    expect(amountsIn((await opened(file, { groupBy: 'city' })).hot, 1)[0]).to.equal('Bergen: 1');
  });

  it('keeps as a record a row that someone has typed more into', async () => {
    const note = (row) => withCell(row, `<c r="D${row}" t="inlineStr"><is><t>Check this</t></is></c>`);
    const regionsIn = async (row) =>
      (await readTable(edited(await saved(), note(row)))).data.map(({ region }) => region);
    expect(await regionsIn(6)).to.eql(['North', 'North', 'North', 'South', 'South', null]);
    expect(await regionsIn(10)).to.eql(['North', 'North', 'North', 'South', null, 'Total']);
  });

  it("moves the records' live formulas past the rows that are gone", async () => {
    const double = { data: 'double', title: 'double', type: 'numeric', formula: '[amount] * 2', aggregate: 'max' };
    const { hot } = await opened(await saved({ columns: [REGION, CITY, AMOUNT, double] }), { formulas: true });
    expect(hot.data.map((line) => line[3].replaceAll(/[$ ]/g, ''))).to.eql([1, 2, 3, 4, 5].map((row) => `=C${row}*2`));
    hot.setDataAtCell(5, 2, 50);
    expect(amountsIn(hot, 3)).to.eql(['North: 16', 2, 8, 16, 'South: 100', 100, 'null: 32', 32]);
  });

  it('has plain rows if a live formula refers to a total', async () => {
    const file = edited(await saved(), withCell(3, '<c r="D3"><f>C10*2</f><v>62</v></c>'));
    const { hot } = await opened(file, { formulas: true });
    expect([hot.getDataAtCol(2), hot.getDataAtCell(1, 3)]).to.eql([[13, 1, 4, 8, 2, 2, 16, 16, 31], 62]);
  });

  it("keeps its cells' formats and merges on their records, also after a visit to another sheet", async () => {
    const cell = [{ row: 3, col: 2, xlsxFormat: '0.0%' }];
    const merge = (hot) => hot.getPlugin('mergeCells').merge(2, 1, 3, 1);
    const file = edited(await saved({ cell, mergeCells: true }, merge), {
      workbook: (xml) => xml.replace(/<sheet .*?\/>/, (sheet) => sheet + sheet.replace('Sheet1', 'Copy')),
    });
    const { hot } = await opened(file);
    const looks = () => [amountsIn(hot), textAt(hot, 5, 2), hot.getCell(2, 1).getAttribute('aria-rowspan')];
    expect(looks()).to.eql([GROUPED, '200.0%', '2']);
    hot.getPlugin('outline').collapse(0);
    hot.getPlugin('workbook').showSheet('Copy');
    expect(hot.countRows()).to.equal(9);
    hot.getPlugin('workbook').showSheet('Sheet1');
    hot.getPlugin('outline').expandAll();
    expect(looks()).to.eql([GROUPED, '200.0%', '2']);
  });
});
