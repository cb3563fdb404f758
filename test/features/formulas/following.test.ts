import { expect } from '@open-wc/testing';
import { Calculator } from 'hot-grid/formulas';
import { textAt } from '../../support/grid.js';
import { press, type } from '../../support/input.js';
import { columnOf, readyGrid, sheetWith } from './support.js';

const formulasOf = (hot) => hot.getSourceData().map((record) => record[2]);

describe('references to cells that are cut and pasted', () => {
  const before = ['=A1*2', '=SUM($A$1:A2)', '=SUM(A1:A3)'];
  const table = () => [3, 1, 2].map((number, row) => [number, null, before[row]]);

  async function move(hot, from, to, between = async () => {}) {
    hot.selectCell(...from);
    await press('Control+x');
    await between();
    hot.selectCell(...to);
    await press('Control+v');
  }

  it('follow if all their cells move, also from other sheets and names, in the step of the paste', async () => {
    const calculator = new Calculator();
    calculator.setSheet('Other', [['=Main!A2', '=first']]);
    calculator.setName('first', '=Main!$A$1');
    const hot = await sheetWith(table(), { formulas: { calculator, sheet: 'Main' } });
    const state = () => [...formulasOf(hot), calculator.getSheet('Other')[0][0], calculator.getValue('Other', 0, 1)];
    const after = ['=B2*2', '=SUM($B$2:B3)', '=SUM(A1:A3)', '=Main!B3', 3];
    await move(hot, [0, 0, 1, 0], [1, 1]);
    expect([state(), columnOf(hot, 2)]).to.deep.equal([after, [6, 4, 2]]);
    await press('Control+z', 'Control+z');
    expect([hot.getSourceData(), state()]).to.deep.equal([table(), [...before, '=Main!A2', 3]]);
    await press('Control+y', 'Control+y');
    expect(state()).to.deep.equal(after);
  });

  it('follow into rows that the paste adds, and only the first paste', async () => {
    const hot = await sheetWith(table());
    await move(hot, [0, 0, 1, 0], [2, 1]);
    hot.selectCell(0, 0);
    await press('Control+v');
    expect(formulasOf(hot).slice(0, 2)).to.deep.equal(['=B3*2', '=SUM($B$3:B4)']);
  });

  it('follow after rows and columns were inserted to make room, as do those of the cut', async () => {
    const hot = await sheetWith([
      [2, '=A1*$A$2', '=B1+1'],
      [5, null, null],
    ]);
    await move(hot, [0, 1], [0, 0], async () => {
      hot.alter('insert_row_above', 0);
      hot.alter('insert_col_start', 0);
      hot.alter('insert_row_above', 2);
      hot.undo();
    });
    expect(hot.getSourceData().slice(0, 2)).to.deep.equal([
      ['=B2*$B$3', null, null, null],
      [null, 2, null, '=A1+1'],
    ]);
    expect(hot.getDataAtCell(1, 3)).to.equal(11);
  });

  it('do not follow if the row of the cut was removed, though the formula that was cut does', async () => {
    const hot = await sheetWith([
      ['=B2', null],
      [null, 4],
      [null, '=SUM(A1)'],
    ]);
    await move(hot, [0, 0], [0, 0], async () => hot.alter('remove_row', 0));
    expect(hot.getSourceData()).to.deep.equal([
      ['=B1', 4],
      [null, '=SUM(#REF!)'],
    ]);
  });

  it('follow their records under a sort', async () => {
    const hot = await sheetWith(table(), { columnSorting: { initialConfig: { column: 0, sortOrder: 'asc' } } });
    await move(hot, [2, 0], [0, 1]);
    expect(formulasOf(hot)).to.deep.equal(['=B2*2', before[1], before[2]]);
  });

  it('do not follow to a row that a paste skips', async () => {
    const hot = await sheetWith(table(), { cell: [{ row: 1, col: 1, skipRowOnPaste: true }] });
    await move(hot, [0, 0, 1, 0], [0, 1]);
    expect([formulasOf(hot), columnOf(hot, 1)]).to.deep.equal([before, [3, null, 1]]);
  });

  it('stay after an edit in between, and where a cell is read-only', async () => {
    const hot = await sheetWith(table(), { cell: [{ row: 1, col: 0, readOnly: true }] });
    await move(hot, [0, 0, 1, 0], [0, 1]);
    hot.setDataAtCell(0, 0, 7);
    await move(hot, [0, 0], [2, 1], async () => (hot.selectCell(1, 1), type('5\n')));
    expect([formulasOf(hot), hot.getDataAtCell(2, 1)]).to.deep.equal([before, 7]);
  });
});

describe('SUBTOTAL in a grid', () => {
  it('follows the filters, and from 101 the hidden rows too, but not the pages', async () => {
    const data = [['=SUBTOTAL(9,A2:A4)', '=SUBTOTAL(109,A2:A4)'], [1], [2, 'out'], [4]];
    const hot = await sheetWith(data, { filters: true, hiddenRows: true, pagination: { pageSize: 2 } });
    const shown = () => [textAt(hot, 0, 0), textAt(hot, 0, 1)];
    expect(shown()).to.deep.equal(['7', '7']);
    hot.getPlugin('hiddenRows').hideRows([1]);
    expect(shown()).to.deep.equal(['7', '6']);
    const filters = hot.getPlugin('filters');
    filters.addCondition(1, 'neq', ['out']);
    filters.filter();
    expect(shown()).to.deep.equal(['5', '4']);
    filters.clearConditions();
    filters.filter();
    hot.getPlugin('hiddenRows').showRows([1]);
    expect(shown()).to.deep.equal(['7', '7']);
  });

  it('gives each row its share of what a filter leaves', async () => {
    const columns = [{ data: 'n' }, { formula: '[n] / SUBTOTAL(9, [n])' }];
    const { hot } = await readyGrid({ data: [1, 3, 4].map((n) => ({ n })), columns, filters: true });
    hot.getPlugin('filters').addCondition(0, 'lt', [4]);
    hot.getPlugin('filters').filter();
    expect([textAt(hot, 0, 1), textAt(hot, 1, 1)]).to.deep.equal(['0.25', '0.75']);
  });
});
