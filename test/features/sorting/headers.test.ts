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
});
