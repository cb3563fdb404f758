import { expect } from '@open-wc/testing';
import { createGrid, sheetOf, until } from '../../support/grid.js';
import { click, drag, pointOf, press } from '../../support/input.js';

const BOTH = { manualColumnMove: true, manualRowMove: true };
const gridWith = (settings) =>
  createGrid({ data: sheetOf(5, 5), colHeaders: true, rowHeaders: true, ...BOTH, ...settings }).hot;
const across = (hot) =>
  hot
    .getDataAtRow(0)
    .map(([letter]) => letter)
    .join('');
const down = (hot) =>
  hot
    .getDataAtCol(0)
    .map((value) => value.slice(1))
    .join('');

describe('moving', () => {
  for (const layoutDirection of ['ltr', 'rtl']) {
    it(`drops selected columns at the line, keeps them selected and undoes, ${layoutDirection}`, async () => {
      const heard = [];
      const hot = gridWith({ layoutDirection, afterColumnMove: (...values) => heard.push(values) });
      hot.selectColumns(0, 1);
      await drag(hot.getCell(-1, 0), hot.getCell(-1, 3), () => {
        const line = hot.kit.frame.querySelector('.ht-drop-col.ht-after');
        expect(pointOf(line).x).to.be.closeTo(pointOf(hot.getCell(-1, 3)).x, 1);
      });
      expect([across(hot), hot.getSelectedLast(), heard]).to.eql(['CDABE', [0, 2, 4, 3], [[[0, 1], 2, 4, true, true]]]);
      hot.undo();
      expect([across(hot), hot.getSourceData()]).to.eql(['ABCDE', sheetOf(5, 5)]);
    });
  }

  it('selects on a drag from an unselected header, and on a click on a selected one', async () => {
    const hot = gridWith();
    await drag(hot.getCell(-1, 1), hot.getCell(-1, 3));
    expect([across(hot), hot.getSelectedLast()]).to.eql(['ABCDE', [0, 1, 4, 3]]);
    await click(hot.getCell(-1, 2));
    expect(hot.getSelectedLast()).to.eql([0, 2, 4, 2]);
  });

  it('scrolls while a row is held past the edge', async () => {
    const hot = gridWith({ data: sheetOf(40, 2) });
    hot.selectRows(0);
    await drag(hot.getCell(0, -1), { x: 30, y: 400 }, () =>
      until(() => hot.getLastPartiallyVisibleRow() === 39 && pointOf(hot.getCell(39, 0)).y < 300),
    );
    expect(hot.getDataAtCell(39, 0)).to.equal('A1');
  });

  it('is cancelled by Escape and refused by the hook', async () => {
    const hot = gridWith({ beforeColumnMove: () => false });
    hot.selectRows(0);
    await drag(hot.getCell(0, -1), hot.getCell(3, -1), () => press('Escape'));
    expect([down(hot), hot.getPlugin('manualColumnMove').moveColumn(0, 2), across(hot)]).to.eql([
      '12345',
      false,
      'ABCDE',
    ]);
  });

  it('works by keys, past hidden columns, with the selection going along', async () => {
    const hot = gridWith({ hiddenColumns: { columns: [2] } });
    hot.selectCell(1, 1);
    await press('Alt+Shift+ArrowRight', 'Alt+Shift+ArrowUp', 'Alt+Shift+ArrowUp');
    expect([across(hot), down(hot), hot.getValue()]).to.eql(['ACDBE', '21345', 'B2']);
  });

  it('starts from lists, and has methods that refuse what cannot be', () => {
    const hot = gridWith({ manualColumnMove: [4, 2], manualRowMove: [1, 0] });
    expect([across(hot), down(hot)]).to.eql(['ECABD', '21345']);
    const rows = hot.getPlugin('manualRowMove');
    expect([rows.moveRows([0, 1], 4), rows.moveRow(9, 0), rows.dragRows([4, 0], 3)]).to.eql([false, false, true]);
    expect(down(hot)).to.equal('13524');
  });

  it('undoes and redoes under another filter than it was made under', () => {
    const hot = gridWith();
    const filter = (...excluded) => hot.batch(() => hot.kit.rows.setExcluded(Uint8Array.from(excluded)));
    filter(0, 1, 0, 1, 0);
    hot.getPlugin('manualRowMove').moveRow(0, 1);
    expect(down(hot)).to.equal('315');
    filter(0, 0, 0, 0, 0);
    hot.undo();
    expect(down(hot)).to.equal('12345');
    hot.redo();
    expect(down(hot)).to.equal('23415');
  });

  it('undoes a move of rows that a column has sorted', () => {
    const hot = gridWith({ columnSorting: true });
    hot.getPlugin('columnSorting').sort({ column: 0, sortOrder: 'desc' });
    hot.getPlugin('manualRowMove').moveRow(0, 2);
    expect(down(hot)).to.equal('43521');
    hot.undo();
    expect(down(hot)).to.equal('54321');
  });

  it('changes a sort and undoes there, and leaves the order under the sort alone', () => {
    const hot = gridWith();
    const sort = (order) => hot.batch(() => hot.kit.rows.setOrder('sorted', order && Int32Array.from(order)));
    sort([4, 3, 2, 1, 0]);
    hot.getPlugin('manualRowMove').moveRow(0, 2);
    expect(down(hot)).to.equal('43521');
    hot.undo();
    expect(down(hot)).to.equal('54321');
    sort(null);
    hot.redo();
    expect(down(hot)).to.equal('12345');
  });
});
