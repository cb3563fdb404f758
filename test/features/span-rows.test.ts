import { expect } from '@open-wc/testing';
import { readClipboard } from '../support/clipboard.js';
import { addToPage, createGrid, frames, scrollerOf, textAt } from '../support/grid.js';
import { click, press } from '../support/input.js';

const places = () => [
  ['EU', 'FR', 1],
  ['EU', 'FR', 4],
  ['EU', 'GE', 2],
  ['AS', 'GE', 3],
  ['', 'x', 5],
  ['', 'y', 6],
];

async function spanned(settings = {}) {
  const grid = createGrid({ data: places(), columns: [{ spanRows: true }, {}, {}], ...settings });
  await grid.updateComplete;
  return grid.hot;
}

/** The height in rows of each cell that a column shows. */
const heightsIn = (hot, col) =>
  [...new Set(hot.getData().map((_, row) => hot.getCell(row, col)))].map((td) => td.rowSpan).join('');

describe('spanRows', () => {
  it('joins equal neighbours but no blanks, from an attribute', async () => {
    const grid = addToPage(`<hot-grid data='${JSON.stringify(places())}'>
      <hot-column span-rows></hot-column><hot-column></hot-column></hot-grid>`);
    await grid.updateComplete;
    expect([heightsIn(grid.hot, 0), heightsIn(grid.hot, 1)]).to.deep.equal(['3111', '111111']);
    grid.querySelector('hot-column').removeAttribute('span-rows');
    await frames();
    expect(heightsIn(grid.hot, 0)).to.equal('111111');
  });

  it('asks a function whether two records may be joined', async () => {
    const hot = await spanned({ columns: [{}, { spanRows: (above, below) => above[0] === below[0] }] });
    expect(heightsIn(hot, 1)).to.equal('21111');
  });

  it('follows sorting, writes, and changes in place', async () => {
    const hot = await spanned({ columnSorting: true });
    hot.getPlugin('columnSorting').sort({ column: 2, sortOrder: 'asc' });
    expect(heightsIn(hot, 0)).to.equal('21111');
    hot.setDataAtCell(2, 0, 'EU');
    expect(heightsIn(hot, 0)).to.equal('411');
    hot.data[0][0] = 'AF';
    hot.render();
    expect(heightsIn(hot, 0)).to.equal('1311');
  });

  it('gives an edit to all its records in one step, and copies the value for each', async () => {
    const hot = await spanned();
    await click(hot.getCell(1, 0));
    await press('x', 'Enter');
    expect([hot.getDataAtCol(0).join(), hot.getSelected()]).to.deep.equal(['x,x,x,AS,,', [[3, 0, 3, 0]]]);
    await press('Control+z', 'Control+c');
    expect((await readClipboard()).text.trim().split(/\s+/)).to.deep.equal(['EU', 'EU', 'EU']);
  });

  it('reads few records for a scroll through one long run, or for an edit among short ones', async () => {
    let reads = 0;
    const read = (record, value) => (reads++, value === undefined ? record.key : (record.key = value));
    const data = Array.from({ length: 200_000 }, (_, row) => ({ key: row < 150_000 ? 'long' : row >> 2 }));
    const hot = await spanned({ data, columns: [{ data: read, spanRows: true, width: 100 }] });
    reads = 0;
    scrollerOf(hot).scrollTop = 1_000_000;
    await frames();
    expect(textAt(hot, hot.getFirstPartiallyVisibleRow(), 0)).to.equal('long');
    hot.scrollViewportTo(190_000);
    hot.setDataAtCell(190_001, 0, 'new');
    expect(reads).to.be.below(1000);
  });
});
