import { expect } from '@open-wc/testing';
import 'hot-grid/all';
import { readTable } from 'hot-grid/csv';
import { readWorkbook, toXlsx } from 'hot-grid/xlsx';
import { readXlsx } from 'hucre/xlsx';
import { createGrid, until } from '../../support/grid.js';
import { failureOf } from '../../support/workbooks.js';

/** What a second, independent reader makes of the file. */
const elsewhere = async (hot, options?) => (await readXlsx(await toXlsx(hot, options), { readStyles: true })).sheets[0];
const sales = () => [
  { region: 'North', item: 'a', amount: 1 },
  { region: 'South', item: 'b', amount: 2 },
  { region: 'North', item: 'c', amount: 4 },
];
const COLUMNS = [
  { data: 'region', title: 'region' },
  { data: 'item', title: 'item' },
  { data: 'amount', title: 'amount', type: 'numeric', aggregate: 'sum' },
];
const gridOf = (settings) => createGrid({ colHeaders: true, data: sales(), columns: COLUMNS, ...settings }).hot;

describe('toXlsx with other features', () => {
  for (const [name, settings, rows, merges] of [
    ['its first row is hidden', { hiddenRows: { rows: [0] } }, [['North', null, 2]], [[0, 0, 1, 2]]],
    [
      'its first column is hidden',
      { hiddenColumns: { columns: [0] } },
      [
        ['North', 1],
        [null, 2],
      ],
      [[0, 0, 2, 1]],
    ],
    ['one cell is left', { hiddenRows: { rows: [0] }, hiddenColumns: { columns: [1] } }, [['North', 2]], []],
    [
      'its columns have changed places',
      { manualColumnMove: [1, 0, 2] },
      [
        [null, 'North', 1],
        [null, null, 2],
      ],
      [],
    ],
  ]) {
    it(`keeps the value of a merge in sight when ${name}`, async () => {
      const data = [
        ['North', null, 1],
        [null, null, 2],
      ];
      const grid = createGrid({ data, mergeCells: [{ row: 0, col: 0, rowspan: 2, colspan: 2 }], ...settings });
      await grid.updateComplete;
      const [sheet] = (await readWorkbook(await toXlsx(grid.hot))).sheets;
      const areas = sheet.merges.map(({ row, col, rowspan, colspan }) => [row, col, rowspan, colspan]);
      expect([sheet.rows, areas]).to.eql([rows, merges]);
    });
  }

  it('writes header groups and merges, which come back', async () => {
    const nestedHeaders = [
      ['', { label: 'Sale', colspan: 2 }],
      ['region', 'item', 'amount'],
    ];
    const mergeCells = [{ row: 1, col: 0, rowspan: 2, colspan: 2 }];
    const hot = gridOf({ nestedHeaders, mergeCells });
    const sheet = await elsewhere(hot);
    expect(sheet.rows[0]).to.eql([null, 'Sale', null]);
    expect(sheet.merges).to.eql([
      { startRow: 0, startCol: 1, endRow: 0, endCol: 2 },
      { startRow: 3, startCol: 0, endRow: 4, endCol: 1 },
    ]);
    const { data, settings, warnings } = await readTable(await toXlsx(hot));
    expect([data, settings.mergeCells, settings.nestedHeaders[0][1], warnings]).to.eql([
      sales(),
      mergeCells,
      nestedHeaders[0][1],
      [],
    ]);
  });

  it('writes groups as outline levels with subtotals, and loses no record that is folded away', async () => {
    const hot = gridOf({ groupBy: 'region', summaryRow: true });
    hot.getPlugin('outline').collapse(0);
    const { rows, rowDefs, cells } = await elsewhere(hot);
    expect(rows.slice(1)).to.eql([
      ['North', null, 5],
      ['North', 'a', 1],
      ['North', 'c', 4],
      ['South', null, 2],
      ['South', 'b', 2],
      ['Total', null, 7],
    ]);
    expect(rowDefs.get(1)).to.include({ collapsed: true });
    expect(rowDefs.get(2)).to.include({ outlineLevel: 1, hidden: true });
    expect([rowDefs.get(5).outlineLevel, Boolean(rowDefs.get(5).hidden)]).to.eql([1, false]);
    expect([1, 4, 6].map((row) => cells.get(`${row},2`).formula)).to.eql(
      ['C3:C4', 'C6:C6', 'C2:C6'].map((range) => `SUBTOTAL(9,${range})`),
    );
  });

  it('writes a total as a value where a row that it covers is left out', async () => {
    const { rows, cells } = await elsewhere(gridOf({ summaryRow: true, hiddenRows: { rows: [0] } }));
    expect([rows.length, rows[3][2], cells.get('3,2').formula]).to.eql([4, 7, undefined]);
  });

  it('writes a tree with its levels, every page, and no detail rows', async () => {
    const data = [{ item: 'a', kids: [{ item: 'b', kids: [{ item: 'c' }] }] }];
    const tree = await elsewhere(
      gridOf({ data, columns: [COLUMNS[1]], treeData: { children: 'kids' }, startCollapsed: true }),
    );
    expect([tree.rows.flat(), tree.rowDefs.get(3).outlineLevel]).to.eql([['item', 'a', 'b', 'c'], 2]);
    const hot = gridOf({ pagination: { pageSize: 2 }, detailRenderer: () => {} });
    hot.getPlugin('outline').expand(0);
    expect((await elsewhere(hot)).rows.slice(1)).to.eql(sales().map(Object.values));
  });

  it('fetches the rows of a data source, unless they are too many', async () => {
    const source = (total) => ({
      getRows: async ({ start, end }) => ({
        total,
        rows: Array.from({ length: Math.min(end, total) - start }, (_, n) => ({ amount: start + n })),
      }),
    });
    const served = async (total) => {
      const { hot } = createGrid({ colHeaders: true, height: 200, columns: [COLUMNS[2]], dataSource: source(total) });
      await until(() => hot.countRows() === total);
      return hot;
    };
    const { rows } = await elsewhere(await served(1500));
    expect(rows.slice(1).flat()).to.eql([...Array(1500).keys()]);
    expect(await failureOf(toXlsx(await served(2e6)))).to.contain("a workbook's limit is 1,048,576");
  });
});

describe('toXlsx with formulas', () => {
  async function saved(settings, prepare = (_hot) => {}) {
    const grid = createGrid({ colHeaders: true, ...settings });
    await grid.updateComplete;
    prepare(grid.hot);
    const warnings = [];
    const bytes = await toXlsx(grid.hot, { onWarning: (warning) => warnings.push(warning) });
    const { rows, formulas } = (await readWorkbook(bytes)).sheets[0];
    return {
      rows,
      warnings,
      formulas: rows.map((_, row) => formulas[row]?.at(-1)),
      other: (await readXlsx(bytes)).sheets[0],
    };
  }

  it('writes those of a column for each row, under the header', async () => {
    const columns = [...COLUMNS, { title: 'share', formula: '[amount] / SUM([amount])' }];
    const { rows, formulas } = await saved({ data: sales(), columns });
    expect([formulas[2].replaceAll(' ', ''), rows[2][3]]).to.eql(['=C3/SUM(C$2:C$4)', 0.285714285714286]);
  });

  it('follows a sort, and writes the result where that has parted a range', async () => {
    const data = [
      [2, '=A1*2'],
      [3, '=SUM(A1:A2)'],
      [1, '=SUM(A:A)'],
      [0, '=INDEX(A1:A4,1)'],
    ];
    const sort = (hot) => hot.getPlugin('columnSorting').sort({ column: 0, sortOrder: 'desc' });
    const { rows, formulas, warnings } = await saved({ data, formulas: true, columnSorting: true }, sort);
    expect(rows).to.eql([
      [3, 5],
      [2, 4],
      [1, 6],
      [0, 2],
    ]);
    expect(formulas).to.eql([undefined, '=A2*2', '=SUM(A$1:A$4)', undefined]);
    expect(warnings.join()).to.contain('B1 (and 1 more) on "Sheet1"');
  });

  it('writes text that formulas take for a date, a percentage or a truth value as that', async () => {
    const taken = ['2024-03-05', '2024-03-05 12:00', '06:00:00', '10%', '12.5%', 'TRUE'];
    const kept = ["'2024-03-05", '2024-03-05T12:00+02:00', '1850-01-01', "'TRUE"];
    const grid = createGrid({ data: [taken, kept], formulas: true });
    await grid.updateComplete;
    const { rows, formats } = (await readWorkbook(await toXlsx(grid.hot))).sheets[0];
    expect(rows).to.eql([
      ['2024-03-05', '2024-03-05T12:00:00', '06:00:00', 0.1, 0.125, true],
      ['2024-03-05', '2024-03-05T12:00+02:00', '1850-01-01', 'TRUE'],
    ]);
    expect(formats[0].slice(0, 5)).to.eql(['yyyy-mm-dd', 'yyyy-mm-dd hh:mm', 'hh:mm:ss', '0%', '0.0#####%']);
    expect(formats[1][0]).to.equal('@');
  });

  it('writes them as Excel stores them, and none that it would refuse', async () => {
    const texts = [
      '=concat("a",A1)',
      '=LET(x,A1,x+1)',
      '=SUM(A1:A2*2)',
      '=1/0',
      '=SUM(',
      '=Other!A1',
      "'=A1",
      '=ABS()',
      '=@A1',
    ];
    const { rows, other } = await saved({ data: texts.map((text) => ['5', text]), formulas: true });
    const cells = texts.map((_, row) => other.cells.get(`${row},1`));
    expect(cells.map((cell) => cell?.formula)).to.eql([
      '_xlfn.CONCAT("a",A1)',
      '_xlfn.LET(_xlpm.x,A1,_xlpm.x+1)',
      'SUM(A1:A2*2)',
      '1/0',
      undefined,
      undefined,
      undefined,
      undefined,
      undefined,
    ]);
    expect([cells[0].formulaType, cells[2].formulaType]).to.eql([undefined, 'array']);
    expect([rows[0], rows[3][1], rows[6][1]]).to.eql([[5, 'a5'], '#DIV/0!', '=A1']);
  });
});
