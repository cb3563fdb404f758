import { expect } from '@open-wc/testing';
import { Calculator } from 'hot-grid/formulas';
import { readClipboard } from '../../support/clipboard.js';
import { createGrid, record, textAt } from '../../support/grid.js';
import { press, type } from '../../support/input.js';
import { columnOf, readyGrid, resultsOf, sheetWith } from './support.js';

const budget = () => [
  [3, 10, '=A1*B1'],
  [1, 20, '=A2*B2'],
  [2, 30, '=A3*B3'],
  [null, null, '=SUM(C1:C3)'],
];
const formulasOf = (hot, col = 2) => hot.getSourceData().map((line) => line[col]);

describe('cell formulas', () => {
  it('takes a time in a cell with no type, also one before ten', async () => {
    const hot = await sheetWith([['06:00:00', '18:00:00', '007', '=SUM(A1:C1)', '=MIN(A1:C1)']]);
    expect(hot.getDataAtRow(0).slice(3)).to.deep.equal([1, 0.25]);
  });

  it('are text without the setting, and follow it on and off', async () => {
    const grid = createGrid({ data: budget() });
    const { hot } = grid;
    expect([textAt(hot, 0, 2), hot.getPlugin('formulas')?.enabled ?? false]).to.deep.equal(['=A1*B1', false]);
    hot.updateSettings({ formulas: true });
    await grid.updateComplete;
    expect([textAt(hot, 0, 2), hot.getDataAtCell(0, 2), hot.getSourceDataAtCell(0, 2)]).to.deep.equal([
      '30',
      30,
      '=A1*B1',
    ]);
    hot.updateSettings({ formulas: false });
    expect(textAt(hot, 0, 2)).to.equal('=A1*B1');
  });

  it('add up typed digits, and draw only the rows that depend on them', async () => {
    const drawn = new Set();
    const hot = await sheetWith(budget(), { afterRenderer: (_td, row) => drawn.add(row) });
    hot.selectCell(1, 0);
    drawn.clear();
    await type('5');
    await press('Enter');
    expect([textAt(hot, 1, 2), textAt(hot, 3, 2)]).to.deep.equal(['100', '190']);
    expect([...drawn].sort()).to.deep.equal([1, 3]);
    hot.setDataAtCell(0, 2, '7');
    expect(textAt(hot, 3, 2)).to.equal('167');
  });

  it('pass by the parsers and validators of typed columns, and keep text behind an apostrophe', async () => {
    const columns = [{ type: 'numeric', allowInvalid: false }, { type: 'date' }, {}];
    const hot = await sheetWith([[1, null, null]], { columns });
    hot.setDataAtCell([
      [0, 0, '=2+3'],
      [0, 1, '=DATE(2024,3,A1)'],
      [0, 2, "'=A1"],
    ]);
    expect(resultsOf(hot)).to.deep.equal([[5, '2024-03-05', '=A1']]);
    expect(hot.getCellMeta(0, 1).valid).to.be.true;
  });

  it('go by the record whatever the sort, and so do the headers', async () => {
    const hot = await sheetWith(budget(), { columnSorting: true, manualColumnMove: [1, 0, 2], fixedRowsBottom: 1 });
    hot.getPlugin('columnSorting').sort({ column: 2, sortOrder: 'asc' });
    expect(columnOf(hot, 2)).to.deep.equal([20, 30, 60, 110]);
    expect([0, 1, 2].map((row) => textAt(hot, row, -1))).to.deep.equal(['2', '1', '3']);
    expect(hot.getColHeader()).to.deep.equal(['B', 'A', 'C']);
    hot.updateSettings({ colHeaders: ['Qty', 'Price', 'Total'] });
    expect(textAt(hot, -1, 0)).to.equal('BPrice');
  });

  it('follow insertion and removal, as one step to undo', async () => {
    const hot = await sheetWith(budget());
    hot.alter('insert_row_above', 1);
    expect(formulasOf(hot)).to.deep.equal(['=A1*B1', null, '=A3*B3', '=A4*B4', '=SUM(C1:C4)']);
    hot.alter('remove_col', 0);
    expect([formulasOf(hot, 1)[0], textAt(hot, 4, 1)]).to.deep.equal(['=#REF!*A1', '#REF!']);
    hot.undo();
    hot.undo();
    expect([hot.getSourceData(), hot.isUndoAvailable(), textAt(hot, 3, 2)]).to.deep.equal([budget(), false, '110']);
    hot.redo();
    expect([formulasOf(hot)[4], textAt(hot, 4, 2)]).to.deep.equal(['=SUM(C1:C4)', '110']);
  });

  it('keep a plain reducer in step through a removal', async () => {
    const grid = await readyGrid({ data: budget(), formulas: true, immutable: true });
    const copy = budget();
    grid.hot.addHook('afterRemoveRow', (index) => copy.splice(index, 1));
    grid.hot.addHook('afterChange', (changes) => changes?.forEach(([row, col, , value]) => (copy[row][col] = value)));
    grid.hot.alter('remove_row', 0);
    expect(copy).to.deep.equal(grid.hot.getSourceData());
    expect(copy[2][2]).to.equal('=SUM(C1:C2)');
  });

  it('follow the removals of a transaction', async () => {
    const data = [1, 2, 3].map((id) => ({ id, next: `=A${id}+1` }));
    const hot = await sheetWith(data, { rowId: 'id' });
    hot.applyTransaction({ remove: [{ id: 1 }] });
    expect(hot.getSourceData().map(({ next }) => next)).to.deep.equal(['=A1+1', '=A2+1']);
    expect([textAt(hot, 0, 1), hot.isUndoAvailable()]).to.deep.equal(['3', false]);
  });

  it('shift in a fill and with Ctrl+Enter', async () => {
    const hot = await sheetWith([
      [1, '=A1+$A$1', null],
      [2, null, null],
      [3, null, null],
    ]);
    hot.selectCell(0, 1, 2, 1);
    await press('Control+d');
    expect(formulasOf(hot, 1)).to.deep.equal(['=A1+$A$1', '=A2+$A$1', '=A3+$A$1']);
    hot.selectCell(0, 2, 2, 2);
    await type('=B1*2');
    await press('Control+Enter');
    expect(formulasOf(hot)).to.deep.equal(['=B1*2', '=B2*2', '=B3*2']);
  });

  it('are copied as results, shift in a paste, and do not after a cut', async () => {
    const hot = await sheetWith([
      [1, '=A1*2', '=A1*2'],
      [5, null, null],
      [7, null, null],
    ]);
    const plain = createGrid({ data: [[null]], height: 60 }).hot;
    hot.selectCell(0, 1);
    await press('Control+c');
    hot.selectCell(1, 1, 2, 1);
    await press('Control+v');
    expect(formulasOf(hot, 1)).to.deep.equal(['=A1*2', '=A2*2', '=A3*2']);
    plain.selectCell(0, 0);
    await press('Control+v');
    expect(plain.getSourceData()).to.deep.equal([[2]]);
    expect((await readClipboard()).text).to.equal('2');
    hot.selectCell(0, 2);
    await press('Control+x', 'ArrowDown', 'Control+v');
    expect(formulasOf(hot)).to.deep.equal([null, '=A1*2', null]);
  });

  it('let `cells` and renderers read results', async () => {
    function cells(row, col) {
      return { className: col === 0 && this.instance.getDataAtCell(row, 2) > 50 ? 'large' : '' };
    }
    const hot = await sheetWith(budget(), { cells });
    expect([0, 2].map((row) => hot.getCell(row, 0).classList.contains('large'))).to.deep.equal([false, true]);
    expect(columnOf(hot, 2)).to.deep.equal([30, 20, 60, 110]);
  });

  it('name a bad setting', async () => {
    const grid = createGrid({ data: budget() });
    const errors = record(grid, 'hot-error');
    grid.hot.updateSettings({ formulas: { calculator: {} } });
    await grid.updateComplete;
    expect(errors[0].error.message).to.contain('formulas.calculator must be a Calculator');
  });
});

describe('grids that share a calculator', () => {
  async function twoGrids() {
    const calculator = new Calculator();
    const costs = await sheetWith(budget(), { formulas: { calculator, sheet: 'Costs' } });
    const summary = await sheetWith([['=Costs!C4*2', '=Costs!A2']], { formulas: { calculator, sheet: 'Summary' } });
    return { calculator, costs, summary };
  }

  it("follow each other's edits, and those of the calculator", async () => {
    const { calculator, costs, summary } = await twoGrids();
    costs.setDataAtCell(0, 0, 4);
    expect(textAt(summary, 0, 0)).to.equal('240');
    calculator.setCell('Costs', 0, 0, 5);
    expect([textAt(costs, 0, 0), textAt(summary, 0, 0)]).to.deep.equal(['5', '260']);
    costs.loadData([[], [9, 0, 0], [], [0, 0, 1]]);
    expect([textAt(summary, 0, 0), textAt(summary, 0, 1)]).to.deep.equal(['2', '9']);
    expect(() => calculator.setSheet('Costs', [])).to.throw('a grid shows the sheet "Costs"');
  });

  it("follow each other's removals, and their undoing", async () => {
    const { costs, summary } = await twoGrids();
    costs.alter('remove_row', 1);
    expect(summary.getSourceData()).to.deep.equal([['=Costs!C3*2', '=#REF!']]);
    expect([textAt(summary, 0, 0), summary.isUndoAvailable()]).to.deep.equal(['180', false]);
    costs.undo();
    expect(summary.getSourceData()).to.deep.equal([['=Costs!C4*2', '=Costs!A2']]);
    expect(textAt(summary, 0, 0)).to.equal('220');
    costs.redo();
    expect(textAt(summary, 0, 1)).to.equal('#REF!');
  });

  it('leave their sheets in the calculator when they go on to another', async () => {
    const { calculator, costs, summary } = await twoGrids();
    costs.setDataAtCell(0, 0, '4');
    calculator.setSheet('Notes', [['=CUBEVALUE(1)', '=A1+Costs!C1']], { saved: [[0, 0, 2]] });
    costs.updateSettings({ data: calculator.getSheet('Notes'), formulas: { calculator, sheet: 'Notes' } });
    expect([resultsOf(costs), textAt(summary, 0, 0)]).to.deep.equal([[[2, 42]], '240']);
    expect([0, 1].map((col) => costs.getCell(0, col).classList.contains('htSavedResult'))).to.deep.equal([true, false]);
    expect(calculator.getSheet('Costs')[0]).to.deep.equal([4, 10, '=A1*B1']);
  });

  it('give a sheet to the grid that named it last', async () => {
    const { calculator, costs, summary } = await twoGrids();
    await sheetWith(
      [
        [0, 0, 0],
        [8, 0, 0],
      ],
      { formulas: { calculator, sheet: 'Costs' } },
    );
    expect([textAt(summary, 0, 1), textAt(costs, 3, 2)]).to.deep.equal(['8', '110']);
  });
});
