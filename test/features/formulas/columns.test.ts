import { expect } from '@open-wc/testing';
import { toCsv } from 'hot-grid/csv';
import { addToPage, createGrid, record, textAt, until } from '../../support/grid.js';
import { press, type } from '../../support/input.js';
import { columnOf, readyGrid } from './support.js';

const orders = () => [
  { id: 1, item: 'Tea', price: 4, qty: 3 },
  { id: 2, item: 'Jam', price: 2.5, qty: 2 },
  { id: 3, item: 'Oil', price: 1.1, qty: 3 },
];
const PLAIN = [
  { data: 'item' },
  { data: 'price', title: 'Unit price', type: 'numeric' },
  { data: 'qty', type: 'numeric' },
];
const TOTAL = { data: 'total', title: 'Total', formula: '[price] * [qty]' };

const gridWith = (columns, settings = {}) =>
  readyGrid({ data: orders(), columns: [...PLAIN, ...columns], ...settings });

describe('column formulas', () => {
  it('work in HTML alone, and a template draws the result', async () => {
    const grid = addToPage(`<hot-grid data='[[2, 3], [4, 5]]'>
      <hot-column data="0"></hot-column><hot-column data="1"></hot-column>
      <hot-column formula="[0] * [1]"><template slot="renderer"><b>{{ value }}!</b></template></hot-column>
    </hot-grid>`);
    await grid.updateComplete;
    expect([textAt(grid.hot, 0, 2), textAt(grid.hot, 1, 2)]).to.deep.equal(['6!', '20!']);
  });

  it('follow edits and undo, and are never written to the records', async () => {
    const { hot } = await gridWith([TOTAL]);
    expect(columnOf(hot, 3)).to.deep.equal([12, 5, 3.3]);
    hot.selectCell(0, 2);
    await type('5');
    await press('Tab');
    expect(textAt(hot, 0, 3)).to.equal('20');
    await type('9');
    await press('Enter', 'Delete');
    hot.setDataAtCell(1, 3, 7);
    expect(hot.getSourceData().some((order) => 'total' in order)).to.be.false;
    expect(hot.getCell(0, 3).ariaReadOnly).to.equal('true');
    hot.undo();
    expect(textAt(hot, 0, 3)).to.equal('12');
  });

  it('name columns by prop or title, as a whole where a range is taken', async () => {
    const formulas = [
      '=[unit PRICE] + [Total]',
      '[qty] / SUM([qty])',
      'MAX([@price], [@qty])',
      'SUMPRODUCT([price] * [qty])',
      'COUNTIF([qty], [qty])',
      'IF(AND([price] > 2, [qty] > 2), "big", CONCAT([item], "!"))',
      'SUM(INDEX([qty], 1):[@qty])',
    ];
    const { hot } = await gridWith([TOTAL, ...formulas.map((formula) => ({ formula }))]);
    expect(hot.getDataAtRow(1).slice(4)).to.deep.equal([7.5, 0.25, 2.5, 20.3, 1, 'Jam!', 5]);
    hot.setDataAtCell(0, 2, 5);
    expect(textAt(hot, 1, 5)).to.equal('0.2');
    hot.alter('remove_row', 0);
    expect(textAt(hot, 0, 5)).to.equal('0.4');
    expect(hot.getPlugin('formulas').getA1Formula(1, 5)).to.equal('=C2 / SUM(C$1:C$2)');
  });

  it('sort from the start, filter and export as other columns do', async () => {
    const columnSorting = { initialConfig: { column: 3, sortOrder: 'asc' } };
    const { hot } = await gridWith([TOTAL], { columnSorting, filters: true });
    expect(columnOf(hot, 0)).to.deep.equal(['Oil', 'Jam', 'Tea']);
    hot.getPlugin('filters').addCondition(3, 'gt', [4]);
    hot.getPlugin('filters').filter();
    expect(toCsv(hot)).to.match(/Jam,2.5,2,5\r\nTea,4,3,12/);
    hot.updateSettings({ columns: [...PLAIN, { ...TOTAL, formula: '9 - [price]' }] });
    expect(columnOf(hot, 0)).to.deep.equal(['Tea', 'Jam', 'Oil']);
  });

  it('sort new data again when only the columns that they read differ', async () => {
    const columnSorting = { initialConfig: { column: 3, sortOrder: 'asc' } };
    const { hot } = await gridWith([TOTAL], { columnSorting, rowId: 'id' });
    hot.setDataAtCell(0, 0, 'Olive oil');
    hot.updateData(hot.getSourceData().map((order) => ({ ...order, qty: order.id === 2 ? 100 : order.qty })));
    expect(columnOf(hot, 3)).to.deep.equal([3.3, 12, 250]);
  });

  it('follow transactions, and values that the owner changes in place', async () => {
    const columnSorting = { initialConfig: { column: 3, sortOrder: 'asc' } };
    const { hot } = await gridWith([{ formula: 'MAX([price]) - [price]' }], { columnSorting, rowId: 'id' });
    hot.applyTransaction({ add: [{ id: 4, price: 10 }], update: [{ id: 3, price: 5 }], remove: [{ id: 1 }] });
    expect(columnOf(hot, 3)).to.deep.equal([0, 5, 7.5]);
    hot.data[0].price = 9;
    hot.render();
    expect(textAt(hot, 2, 3)).to.equal('1');
  });

  it('stay sorted when a transaction changes the results of other rows', async () => {
    const columnSorting = { initialConfig: { column: 3, sortOrder: 'asc' } };
    const { hot } = await gridWith([{ formula: 'ABS([price] - AVERAGE([price]))' }], { columnSorting, rowId: 'id' });
    expect(columnOf(hot, 0)).to.deep.equal(['Jam', 'Oil', 'Tea']);
    hot.applyTransaction({ add: [{ id: 4, item: 'Ham', price: 100 }] });
    expect(columnOf(hot, 0)).to.deep.equal(['Tea', 'Jam', 'Oil', 'Ham']);
    hot.applyTransaction({ update: [{ id: 4, price: -100 }] });
    expect(columnOf(hot, 0)).to.deep.equal(['Oil', 'Jam', 'Tea', 'Ham']);
  });

  it('are grouped and totalled', async () => {
    const share = { data: 'share', formula: '[qty] / SUM([qty])', aggregate: 'sum' };
    const size = { data: 'size', formula: 'IF([qty] > 2, "many", "few")' };
    const { hot } = await gridWith([share, size], { groupBy: 'size', summaryRow: true });
    expect(columnOf(hot, 3)).to.deep.equal([0.25, 0.25, 0.75, 0.375, 0.375]);
    hot.alter('remove_row', 4);
    expect(columnOf(hot, 3)).to.deep.equal([0.4, 0.4, 0.6, 0.6]);
    expect(hot.getPlugin('summaryRow').getValue(3)).to.equal(1);
  });

  it('take dates, times, boxes and local numbers for what they mean, and give them back so', async () => {
    const { hot } = await readyGrid({
      locale: 'de-DE',
      data: [{ day: '28.02.2024', time: '09:30', paid: 'yes', amount: '1.234,5', code: '007' }],
      columns: [
        { data: 'day', type: 'date', dateFormat: 'dd.MM.yyyy' },
        { data: 'time', type: 'time', timeFormat: 'HH:mm' },
        { data: 'paid', type: 'checkbox', checkedTemplate: 'yes', uncheckedTemplate: 'no' },
        { data: 'amount' },
        { data: 'code' },
        { formula: '[day] + 2', type: 'date' },
        { formula: '[time] + TIME(1, 45, 0)', type: 'time', timeFormat: 'HH:mm' },
        { formula: 'NOT([paid])', type: 'checkbox', checkedTemplate: 1, uncheckedTemplate: 0 },
        { formula: 'SUM([amount]) * 2' },
        { formula: '[code] & "x"' },
      ],
    });
    expect(hot.getDataAtRow(0).slice(5)).to.deep.equal(['2024-03-01', '11:15', 0, 2469, '007x']);
  });

  it('leave text that starts with = as text, and spare rows empty', async () => {
    const { hot } = await gridWith([{ formula: '[item] & "!"' }], { minSpareRows: 1 });
    expect(columnOf(hot, 3)).to.deep.equal(['Tea!', 'Jam!', 'Oil!', null]);
    hot.setDataAtCell(3, 0, '=1+1');
    expect([textAt(hot, 3, 0), textAt(hot, 3, 3), textAt(hot, 4, 3)]).to.deep.equal(['=1+1', '=1+1!', '']);
  });

  it('mark errors with their causes, and report a malformed formula', async () => {
    const formulas = ['[price] / 0', '[nothing]', '[b] + 1', '[a] + 1', '[price] +'];
    const grid = createGrid({ data: orders(), width: 900, columns: PLAIN });
    const errors = record(grid, 'hot-error');
    grid.hot.updateSettings({
      columns: [...PLAIN, ...formulas.map((formula, at) => ({ formula, data: 'xyabz'[at] }))],
    });
    await grid.updateComplete;
    const { hot } = grid;
    expect([3, 4, 5, 6, 7].map((col) => textAt(hot, 0, col))).to.deep.equal([
      '#DIV/0!',
      '#NAME?',
      '#CYCLE!',
      '#CYCLE!',
      '#ERROR!',
    ]);
    expect(hot.getCell(0, 4).title).to.equal('[nothing] is not known.');
    expect(hot.getCell(0, 3).part.contains('htFormulaError')).to.be.true;
    expect(errors.map(({ error }) => error.message)).to.deep.equal([
      'hot-grid: the column formula =[price] + does not work. The formula ends too early.',
    ]);
    hot.updateSettings({ columns: [...PLAIN, TOTAL] });
    expect([hot.getCell(0, 3).title, hot.getCell(0, 3).classList.contains('htFormulaError')]).to.deep.equal([
      '',
      false,
    ]);
  });

  it("fetch specialist functions, and take the app's own", async () => {
    const { hot } = await gridWith([{ formula: 'ROMAN([qty])' }, { formula: 'TWICE([qty]) * vat' }]);
    const { calculator } = hot.getPlugin('formulas');
    calculator.registerFunction('TWICE', (number) => 2 * number);
    calculator.setName('vat', '=0.5');
    expect([textAt(hot, 0, 3), textAt(hot, 0, 4)]).to.deep.equal(['III', '3']);
  });

  it('read only the rows in view of a large table', async () => {
    const rowsRead = new Set();
    const data = Array.from({ length: 200_000 }, (_, id) => ({ id }));
    const id = (one) => (rowsRead.add(one.id), one.id);
    const { hot } = await readyGrid({
      data,
      colWidths: 80,
      columns: [{ data: id, title: 'id' }, { formula: '[id] * 2' }],
    });
    expect(textAt(hot, 3, 1)).to.equal('6');
    expect(rowsRead.size).to.be.below(500);
  });

  it('work within one row of a data source, and refuse more', async () => {
    const dataSource = { getRows: async ({ start, end }) => ({ rows: orders().slice(start, end), total: 3 }) };
    const grid = createGrid({ columns: PLAIN });
    const errors = record(grid, 'hot-error');
    grid.hot.updateSettings({ dataSource, columns: [...PLAIN, TOTAL, { formula: 'SUM([qty])' }] });
    await grid.updateComplete;
    await until(() => grid.hot.getDataAtCell(1, 3) === 5);
    expect(textAt(grid.hot, 1, 4)).to.equal('#REF!');
    expect(errors.map(({ error }) => error.message).join()).to.match(/formula =SUM\(\[qty]\).*dataSource/);
  });
});
