import { expect } from '@open-wc/testing';
import { addToPage, createLoadedGrid, record, textAt } from '../support/grid.js';
import { press, type } from '../support/input.js';

const LAST = { destinationRow: 0, destinationColumn: 0, reversedRowCoords: true };
const column = (...values) => values.map((value) => [value]);
const create = (data, ...columnSummary) => createLoadedGrid({ data, columnSummary });

describe('columnSummary', () => {
  const RESULTS = { sum: 12, min: -1, max: 10, count: 4, average: 4 };
  for (const [kind, result] of Object.entries(RESULTS)) {
    it(`gives the ${kind}, without blanks`, async () => {
      const { hot } = await create(column(10, '3', null, '', 'text', -1, null), { ...LAST, type: kind });
      expect(hot.getDataAtCell(6, 0)).to.equal(result);
    });
  }

  it('works as an attribute, follows an edit and its undoing, and writes nothing to the data', async () => {
    const summary = JSON.stringify([{ ...LAST, type: 'sum' }]);
    const grid = addToPage(`<hot-grid data='[[0.1],[0.2],[null]]' column-summary='${summary}'></hot-grid>`);
    await grid.updateComplete;
    const { hot } = grid;
    expect([textAt(hot, 2, 0), hot.getCell(2, 0).classList.contains('columnSummaryResult')]).to.eql(['0.3', true]);
    hot.selectCell(1, 0);
    await type('5');
    await press('Enter');
    await type('9');
    expect([textAt(hot, 2, 0), hot.kit.isEditing, grid.data[2]]).to.eql(['5.1', false, [null]]);
    await press('Control+z');
    expect(textAt(hot, 2, 0)).to.equal('0.3');
  });

  it('leaves subtotals out of a total, and keeps its ranges as rows come and go', async () => {
    const subtotal = { type: 'sum', destinationRow: 2, destinationColumn: 0, ranges: [[0, 1]] };
    const { hot } = await create(column(1, 2, null, 4, null), subtotal, { ...LAST, type: 'sum' });
    hot.alter('insert_row_above', 1);
    hot.setDataAtCell(1, 0, 10);
    expect(hot.getDataAtCol(0)).to.eql([1, 10, 2, 13, 4, 17]);
    hot.alter('remove_row', 0);
    expect([0, 1, 2, 3, 4].map((row) => textAt(hot, row, 0))).to.eql(['10', '2', '12', '4', '16']);
  });

  it('leaves no mark on a row that no longer shows it', async () => {
    const { hot } = await create(column(1, 2, null), { ...LAST, type: 'sum' });
    expect(hot.getCellMeta(2, 0).readOnly).to.equal(true);
    hot.alter('insert_row_below', 2);
    expect([hot.getCellMeta(2, 0).readOnly, hot.getCell(2, 0).className, textAt(hot, 3, 0)]).to.eql([false, '', '3']);
  });

  it('asks a function again for new data, and notices changes at render()', async () => {
    function columnSummary() {
      return [{ type: 'max', destinationRow: this.hot.countSourceRows() - 1, destinationColumn: 1, sourceColumn: 0 }];
    }
    const { hot } = await createLoadedGrid({ data: [[1, null]], columnSummary });
    const data = [
      [3, null],
      [2, null],
    ];
    hot.loadData(data);
    expect(textAt(hot, 1, 1)).to.equal('3');
    data[0][0] = 7;
    hot.render();
    expect(textAt(hot, 1, 1)).to.equal('7');
  });

  it('rounds, reads numbers out of text, and runs a function of your own', async () => {
    const at = (destinationRow, rest) => ({ destinationRow, destinationColumn: 0, ...rest });
    const { hot } = await create(
      column('1 kg', 1, 2, null, null),
      at(3, { type: 'average', forceNumeric: true, roundFloat: 2 }),
      at(4, { type: 'custom', customFunction: ({ ranges }, values) => `${ranges}: ${values}` }),
    );
    expect(hot.getDataAtCol(0).slice(3)).to.eql([1.33, '0,4: 1 kg,1,2']);
  });

  it('reports a bad entry, and text where it is asked to', async () => {
    const grid = await create(column('x', null));
    const errors = record(grid, 'hot-error');
    grid.hot.updateSettings({ columnSummary: [{ ...LAST, type: 'total' }] });
    grid.hot.updateSettings({ columnSummary: [{ ...LAST, type: 'sum', suppressDataTypeErrors: false }] });
    expect(errors.map(({ error }) => /columnSummary\S* must/.exec(error.message)[0])).to.eql([
      'columnSummary[0].type must',
      'columnSummary must',
    ]);
  });
});
