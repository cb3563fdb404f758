import { expect } from '@open-wc/testing';
import { addToPage, createGrid, record, sheetOf } from '../../support/grid.js';
import { doubleClick, drag, press } from '../../support/input.js';

const BOTH = { manualColumnResize: true, manualRowResize: true };
const gridWith = (settings, parent) =>
  createGrid({ data: sheetOf(5, 4), colHeaders: true, rowHeaders: true, colWidths: 80, ...BOTH, ...settings }, parent)
    .hot;
const widths = (hot) => [0, 1, 2, 3].map((col) => hot.getColWidth(col));

function edgeOf(hot, row, col, by = 0) {
  const { left, right, top, bottom } = hot.getCell(row, col).getBoundingClientRect();
  const [x, y] = row >= 0 ? [left + 9, bottom - 2 + by] : [(hot.isRtl() ? left + 2 : right - 2) + by, top + 9];
  return { x: Math.round(x), y: Math.round(y) };
}
const pull = (hot, row, col, by, meanwhile) => drag(edgeOf(hot, row, col), edgeOf(hot, row, col, by), meanwhile);

describe('resizing', () => {
  it('follows the pointer, tells the hook once, and neither selects nor sorts', async () => {
    const heard = [];
    const hot = gridWith({ columnSorting: true, afterColumnResize: (...values) => heard.push(values) });
    await pull(hot, -1, 1, 40, () => expect(hot.getCell(0, 1).offsetWidth).to.equal(120));
    expect([widths(hot), heard, hot.getSelected()]).to.eql([[80, 120, 80, 80], [[120, 1, false]], undefined]);
    expect(hot.kit.rows.getOrder('sorted')).to.equal(null);
  });

  it('under a scaled and translated ancestor it is right to a pixel', async () => {
    const hot = gridWith(
      {},
      addToPage('<div style="transform: translate(30px, 20px) scale(0.5); transform-origin: 0 0"></div>'),
    );
    const height = hot.getRowHeight(1);
    await pull(hot, -1, 1, 30);
    await pull(hot, 1, -1, 10);
    expect([hot.getColWidth(1), hot.getRowHeight(1)]).to.eql([140, height + 20]);
  });

  it('widens leftwards in a right-to-left grid, by pointer and by key', async () => {
    const hot = gridWith({ layoutDirection: 'rtl' });
    await pull(hot, -1, 0, -25);
    hot.selectCell(0, 0);
    await press('Alt+ArrowLeft');
    expect(hot.getColWidth(0)).to.equal(115);
  });

  it('gives all selected columns the size, and never less than 20 pixels', async () => {
    const hot = gridWith();
    hot.selectColumns(1, 2);
    await pull(hot, -1, 2, -150);
    expect(widths(hot)).to.eql([80, 20, 20, 80]);
  });

  it('is cancelled by Escape, and refused or corrected by the hook', async () => {
    const hot = gridWith({ beforeColumnResize: (_size, col) => (col === 1 ? false : 55) });
    await pull(hot, -1, 0, 30, () => press('Escape'));
    await pull(hot, -1, 1, 30);
    await pull(hot, -1, 2, 30);
    expect(widths(hot)).to.eql([80, 80, 55, 80]);
  });

  it('fits on a double click', async () => {
    const hot = gridWith({ manualRowResize: [null, 70] });
    hot.setDataAtCell(2, 1, 'A value that is longer than its column');
    await doubleClick(edgeOf(hot, -1, 1));
    await doubleClick(edgeOf(hot, 1, -1));
    expect(hot.getColWidth(1)).to.equal(hot.getPlugin('autoColumnSize').getColumnWidth(1)).and.above(150);
    expect(hot.getRowHeight(1)).to.equal(hot.getRowHeight(0));
  });

  it('works by keys alone', async () => {
    const hot = gridWith();
    const height = hot.getRowHeight(1);
    hot.selectCell(1, 1);
    await press('Alt+ArrowRight', 'Alt+ArrowRight', 'Alt+ArrowLeft', 'Alt+PageDown');
    expect([hot.getColWidth(1), hot.getRowHeight(1)]).to.eql([90, height + 10]);
    await press('Alt+End', 'Alt+Home');
    expect([hot.getColWidth(1), hot.getRowHeight(1)]).to.eql([50, height]);
  });

  it('starts from a list, also for data that comes later, and lets go when turned off', () => {
    const hot = gridWith({ data: [], manualColumnResize: [30, null, 130] });
    hot.updateData(sheetOf(2, 4));
    expect(widths(hot)).to.eql([30, 80, 130, 80]);
    hot.getPlugin('manualColumnResize').setManualSize(0, 44);
    hot.updateData(sheetOf(3, 4));
    expect(widths(hot)).to.eql([44, 80, 130, 80]);
    hot.updateSettings({ manualColumnResize: false });
    expect(widths(hot)).to.eql([80, 80, 80, 80]);
  });

  it('names a size that is no number', () => {
    const hot = gridWith();
    const errors = record(hot.rootElement, 'hot-error');
    hot.updateSettings({ manualColumnResize: ['wide'] });
    expect(errors[0].error.message).to.match(/manualColumnResize.*"wide"/);
  });
});
