import { expect } from '@open-wc/testing';
import { toCsv } from 'hot-grid/csv';
import { BasePlugin, registerPlugin } from 'hot-grid/kit';
import { pasteInto, readClipboard } from '../../support/clipboard.js';
import { activeCell } from '../../support/editing.js';
import { createGrid, record, sheetOf, textAt } from '../../support/grid.js';
import { press, type } from '../../support/input.js';

/** Groups the records by their first column, under rows that have the sum of the second. */
class Subtotals extends BasePlugin {
  enablePlugin() {
    super.enablePlugin();
    const { kit } = this.hot;
    const run = (rows, add) => {
      const [keyAt, amountAt] = [kit.values.column(0), kit.values.column(1)];
      return [...Map.groupBy(rows, keyAt)].flatMap(([key, members]) => {
        const sum = () => members.reduce((total, row) => total + amountAt(row), 0);
        return [
          add({ key, value: (col) => (col ? sum() : `All ${key}`), settings: () => ({ className: 'sum' }) }),
          ...members,
        ];
      });
    };
    const stage = kit.rows.addStage({ place: 'outline', run });
    this.addHook('afterChange', () => this.hot.batch(() => stage.refresh()));
    this.onDisable(() => stage.remove());
  }
}
registerPlugin('subtotals', Subtotals);

const sales = () => [
  ['a', 1],
  ['b', 20],
  ['a', 3],
];
const grouped = (settings = {}) =>
  createGrid({
    data: sales(),
    columns: [{}, { type: 'numeric', numericFormat: { pattern: '0.0' } }],
    subtotals: true,
    ...settings,
  }).hot;
const lines = (hot) => hot.getData().map((line) => line.join(' '));

describe('a stage that adds rows', () => {
  it("draws them in their columns' formats, and runs nothing for them that expects a record", () => {
    const seen = new Set();
    const renderer = (_hot, td, _row, _col, _prop, value, cell) => void (td.textContent = sales()[cell.row][0] + value);
    const hot = grouped({
      rowHeaders: true,
      cells: (row) => void seen.add(row),
      columns: [{ renderer }, { type: 'numeric', numericFormat: { pattern: '0.0' } }],
    });
    expect(lines(hot)).to.eql(['All a 4', 'a 1', 'a 3', 'All b 20', 'b 20']);
    expect([textAt(hot, 0, -1), textAt(hot, 0, 0), textAt(hot, 0, 1), textAt(hot, 1, 0)]).to.eql([
      '',
      'All a',
      '4.0',
      'aa',
    ]);
    expect([hot.getCell(0, 1).classList.contains('sum'), hot.getCellMeta(0, 1).readOnly]).to.eql([true, true]);
    expect([hot.toPhysicalRow(0), hot.toPhysicalRow(2), [...seen].sort()]).to.eql([null, 2, [0, 1, 2]]);
    hot.updateSettings({ subtotals: false });
    expect(hot.getData()).to.eql(sales());
  });

  it('comes after sorting and filters, and follows edits and new data', () => {
    const hot = grouped({ columnSorting: true, filters: true });
    hot.getPlugin('columnSorting').sort({ column: 1, sortOrder: 'desc' });
    hot.getPlugin('filters').addCondition(1, 'gt', [1]);
    hot.getPlugin('filters').filter();
    expect(lines(hot)).to.eql(['All b 20', 'b 20', 'All a 3', 'a 3']);
    hot.setDataAtCell(3, 0, 'b');
    expect([lines(hot), textAt(hot, 0, 1)]).to.eql([['All b 23', 'b 20', 'b 3'], '23.0']);
    hot.updateData([['c', 5]]);
    expect(lines(hot)).to.eql(['All c 5', 'c 5']);
  });

  it('lets keys reach them, and no write', async () => {
    const hot = grouped();
    hot.selectCell(2, 1);
    await press('ArrowDown');
    await type('9');
    await press('Delete');
    hot.setDataAtCell(3, 1, 9);
    expect([activeCell(hot), hot.data]).to.eql([[3, 1], sales()]);
  });

  it('has copy, paste, fill, search and CSV pass over them', async () => {
    const hot = grouped({ search: true });
    hot.selectAll();
    await press('Control+c');
    expect((await readClipboard()).text).to.equal('a\t1\na\t3\nb\t20');
    expect([toCsv(hot), hot.getPlugin('search').query('all')]).to.eql(['a,1\r\na,3\r\nb,20\r\n', []]);
    await pasteInto(hot, { 'text/plain': '7\n8' }, 2, 1);
    expect(hot.getSourceDataAtCol(1)).to.eql([1, 8, 7]);
    hot.selectCell(1, 1, 2, 1);
    hot.getPlugin('autofill').fillTo(4, 1);
    expect(hot.getSourceDataAtCol(1)).to.eql([1, 13, 7]);
  });

  it('has removal take only records, insertion go before the next one, and moves wait', () => {
    const hot = grouped({ manualRowMove: true });
    expect(hot.getPlugin('manualRowMove').moveRow(1, 2)).to.equal(false);
    hot.alter('remove_row', 2, 2);
    expect(hot.data).to.eql(sales().slice(0, 2));
    hot.alter('insert_row_below', 2);
    expect(hot.getSourceDataAtCol(0)).to.eql(['a', null, 'b']);
    hot.undo();
    hot.undo();
    expect(hot.data).to.eql(sales());
  });
});

describe('the pipeline', () => {
  it('runs a stage only when what it gets has changed', () => {
    const { hot } = createGrid({ data: sheetOf(4, 1), columnSorting: true });
    const { rows } = hot.kit;
    const runs = [];
    const counting = (place) => rows.addStage({ place, run: (given) => (runs.push(place), given) });
    const [outline, filter] = [counting('outline'), counting('filter')];
    const runsOf = (work) => ((runs.length = 0), work(), runs.join());
    expect(runsOf(() => hot.render())).to.equal('');
    expect(runsOf(() => hot.setDataAtCell(0, 0, 'x'))).to.equal('');
    expect(runsOf(() => rows.setHidden([1]))).to.equal('');
    expect(runsOf(() => outline.refresh())).to.equal('outline');
    expect(runsOf(() => filter.refresh())).to.equal('filter,outline');
    expect(runsOf(() => hot.getPlugin('columnSorting').sort({ column: 0, sortOrder: 'desc' }))).to.equal('outline');
    expect(runsOf(() => hot.alter('remove_row', 0))).to.equal('filter,outline');
  });

  it('runs a stage once for new data, when that has been sorted and filtered', () => {
    const { hot } = createGrid({ data: sheetOf(2, 1), columnSorting: true, filters: true });
    hot.getPlugin('columnSorting').sort({ column: 0, sortOrder: 'desc' });
    hot.getPlugin('filters').addCondition(0, 'neq', ['A2']);
    hot.getPlugin('filters').filter();
    const inputs = [];
    hot.kit.rows.addStage({ place: 'outline', run: (rows) => (inputs.push([...rows]), rows) });
    hot.loadData(sheetOf(3, 1));
    hot.updateSettings({ data: sheetOf(4, 1) });
    expect(inputs).to.eql([[0], [2, 0], [3, 2, 0]]);
  });

  it('counts no added row towards maxRows', () => {
    const hot = grouped({ maxRows: 2 });
    hot.setDataAtCell(3, 1, 21);
    expect(lines(hot)).to.eql(['All a 1', 'a 1', 'All b 21', 'b 21']);
  });

  it("keeps a plugin's mask when the built-in filter changes", () => {
    const { hot } = createGrid({ data: sheetOf(3, 1), filters: true });
    hot.kit.rows.createMask().set(Uint8Array.of(1, 0, 0));
    const filters = hot.getPlugin('filters');
    filters.addCondition(0, 'neq', ['A3']);
    filters.filter();
    expect(hot.getDataAtCol(0)).to.eql(['A2']);
    filters.clearConditions();
    filters.filter();
    expect(hot.getDataAtCol(0)).to.eql(['A2', 'A3']);
  });

  it('draws one page, whose rows keep their indexes', async () => {
    const { hot } = createGrid({ data: sheetOf(30, 1) });
    hot.batch(() => hot.kit.rows.addStage({ place: 'page', ranges: () => [[10, 13]] }));
    expect([hot.countRows(), hot.countRenderedRows(), textAt(hot, 10, 0)]).to.eql([30, 3, 'A11']);
    expect(hot.getCell(10, 0).getBoundingClientRect().top - hot.kit.frame.getBoundingClientRect().top).to.be.below(3);
    hot.selectCell(11, 0);
    await press('ArrowDown', 'ArrowDown');
    expect([activeCell(hot), toCsv(hot).split('\r\n').length]).to.eql([[12, 0], 31]);
  });

  it('reports a stage that throws or gives a row twice, and passes over it', () => {
    const grid = createGrid({ data: sheetOf(2, 1) });
    const errors = record(grid, 'hot-error');
    const fail = () => JSON.parse('{');
    for (const run of [fail, () => [0, 0], () => [2], () => undefined])
      grid.hot.kit.rows.addStage({ place: 'sort', run }).remove();
    grid.hot.kit.rows.addStage({ place: 'sort', run: () => [1, 1] });
    expect([errors.length, grid.hot.getDataAtCol(0)]).to.eql([5, ['A1', 'A2']]);
    expect(errors[4].error.message).to.include('given once');
    expect(() => grid.hot.kit.rows.addStage({ place: 'last', run: fail })).to.throw(
      'one of filter, sort, outline, page',
    );
  });

  it('draws a table with a million hidden rows without looking at them', () => {
    const count = 1_000_002;
    const { hot } = createGrid({ data: Array.from({ length: count }, (_, row) => [row]), colWidths: 80 });
    const { rows } = hot.kit;
    hot.batch(() => rows.setHidden(Array.from({ length: count - 2 }, (_, row) => row + 1)));
    let questions = 0;
    for (const name of ['toSource', 'toVisual', 'isHidden']) {
      const answer = rows[name].bind(rows);
      rows[name] = (index) => (questions++, answer(index));
    }
    hot.render();
    expect([hot.countRenderedRows(), textAt(hot, count - 1, 0)]).to.eql([2, String(count - 1)]);
    const [first, last] = [0, count - 1].map((row) => hot.getCell(row, 0).getBoundingClientRect().top);
    expect(last - first).to.equal(hot.getRowHeight(0));
    expect(questions).to.be.within(1, 100);
  });
});
