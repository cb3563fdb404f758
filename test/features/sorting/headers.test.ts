import { expect } from '@open-wc/testing';
import { createGrid, until } from '../../support/grid.js';
import { click, drag, press } from '../../support/input.js';

const create = (settings) =>
  createGrid({
    data: [
      ['b', 2],
      ['a', 2],
      ['c', 1],
    ],
    colHeaders: ['Name', 'Size'],
    ...settings,
  }).hot;
const names = (hot) => hot.getDataAtCol(0).join('');

describe('sorting by hand', () => {
  it('goes up, down and back on clicks, and says so', async () => {
    const hot = create({ columnSorting: true });
    const seen = [];
    for (let time = 0; time < 3; time++) {
      await click(hot.getCell(-1, 0));
      seen.push([names(hot), hot.getCell(-1, 0).getAttribute('aria-sort')]);
      if (!time) await until(() => hot.kit.frame.textContent.includes('Sorted by Name, ascending'));
    }
    expect(seen).to.eql([
      ['abc', 'ascending'],
      ['cba', 'descending'],
      ['bac', null],
    ]);
  });

  it('adds a column on a Shift or Ctrl click', async () => {
    const hot = create({ multiColumnSorting: true });
    await click(hot.getCell(-1, 1));
    await click(hot.getCell(-1, 0), { modifiers: ['Shift'] });
    expect(names(hot)).to.equal('cab');
    await click(hot.getCell(-1, 0), { modifiers: ['Control'] });
    expect(names(hot)).to.equal('cba');
    expect(hot.getCell(-1, 0).querySelector('.ht-sort-arrow').dataset.place).to.equal('2');
  });

  it('does not sort on a drag, or where a column turns it off', async () => {
    const hot = create({ columnSorting: true, columns: [{}, { columnSorting: { headerAction: false } }] });
    await drag(hot.getCell(-1, 0), hot.getCell(-1, 1));
    await click(hot.getCell(-1, 1));
    expect(names(hot)).to.equal('bac');
  });

  it('works by keyboard, on a header and from a cell', async () => {
    const hot = create({ multiColumnSorting: true, navigableHeaders: true });
    await click(hot.getCell(0, 1));
    await press('ArrowUp', 'Enter');
    expect(names(hot)).to.equal('cba');
    await press('ArrowDown', 'ArrowLeft', 'Shift+Alt+ArrowUp');
    expect(names(hot)).to.equal('cab');
    await press('Alt+ArrowUp');
    expect(hot.getPlugin('multiColumnSorting').getSortConfig()).to.eql([{ column: 0, sortOrder: 'desc' }]);
  });

  it('leaves Alt+Shift+Up to rows that can be moved', async () => {
    const hot = create({ multiColumnSorting: true, manualRowMove: true });
    await click(hot.getCell(2, 0));
    await press('Shift+Alt+ArrowUp');
    expect([names(hot), hot.getPlugin('multiColumnSorting').isSorted()]).to.eql(['bca', false]);
    await press('Alt+ArrowUp');
    expect(names(hot)).to.equal('abc');
  });
});

describe('the headers of a sort by several columns', () => {
  it('give aria-sort to the first, and tell the order on the others', () => {
    const hot = create({ multiColumnSorting: true });
    const sorting = hot.getPlugin('multiColumnSorting');
    const told = () =>
      [0, 1].map((col) => ['aria-sort', 'aria-description'].map((name) => hot.getCell(-1, col).getAttribute(name)));
    sorting.sort([
      { column: 1, sortOrder: 'asc' },
      { column: 0, sortOrder: 'desc' },
    ]);
    expect(told()).to.eql([
      [null, 'Sorted by Size, ascending; Name, descending'],
      ['ascending', null],
    ]);
    const arrow = hot.getCell(-1, 0).querySelector('.ht-sort-arrow');
    expect([getComputedStyle(arrow).opacity, getComputedStyle(arrow, '::before').scale]).to.eql(['1', '1 -1']);
    sorting.sort({ column: 0, sortOrder: 'desc' });
    expect(told()).to.eql([
      ['descending', null],
      [null, null],
    ]);
  });
});
