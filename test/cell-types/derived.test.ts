import { expect } from '@open-wc/testing';
import { getCellType, registerCellType } from 'hot-grid';
import { toCsv } from 'hot-grid/csv';
import { createGrid, until } from '../support/grid.js';
import { press } from '../support/input.js';

function registered(name, type) {
  registerCellType(name, type);
  return { type: name };
}

/** Each gives the settings of a column that is built on the type of this name. */
const WAYS = {
  'spread into a new type': (name) => registered(`spread.${name}`, { ...getCellType(name) }),
  'named as the parent of a new type': (name) => registered(`child.${name}`, { type: name }),
  'spread into a column': (name) => ({ ...getCellType(name) }),
};

for (const [way, like] of Object.entries(WAYS)) {
  describe(`a built-in type that is ${way}`, () => {
    async function filterFormFor(name, value) {
      const grid = createGrid({
        data: [[value]],
        columns: [like(name)],
        colHeaders: true,
        filters: true,
        dropdownMenu: true,
      });
      grid.hot.selectCell(0, 0);
      await press('Alt+ArrowDown');
      await until(() => grid.querySelector('.ht-filter-actions'));
      return grid;
    }

    it('fills numbers as a series, and dates by months', () => {
      const data = [[10, '2024-01-31'], [20, '2024-02-29'], []];
      const { hot } = createGrid({ data, columns: [like('numeric'), like('date')] });
      hot.selectCell(0, 0, 1, 1);
      hot.getPlugin('autofill').fillTo(2, 1);
      expect(data[2]).to.eql([30, '2024-03-31']);
    });

    it('copies and saves a number as a number, whatever its locale', async () => {
      const data = [[7.125, null]];
      const { hot } = createGrid({ data, columns: [{ ...like('numeric'), locale: 'de-DE' }, like('numeric')] });
      hot.selectCell(0, 0);
      await press('Control+c', 'ArrowRight', 'Control+v');
      expect(data).to.eql([[7.125, 7.125]]);
      expect(toCsv(hot).trim()).to.equal('7.125,7.125');
    });

    it('offers the filter conditions for numbers', async () => {
      expect((await filterFormFor('numeric', 1)).querySelector('option[value=gt]')).to.exist;
    });

    it('offers the filter conditions for dates', async () => {
      expect((await filterFormFor('date', '2024-01-31')).querySelector('option[value=date_before]')).to.exist;
    });

    it('keeps a password out of the filter’s list and out of a search', async () => {
      const grid = await filterFormFor('password', 'hunter');
      expect(grid.querySelectorAll('[role=listbox]').length).to.equal(0);
      grid.hot.updateSettings({ search: true });
      expect(grid.hot.getPlugin('search').query('hunt')).to.eql([]);
    });
  });
}

it('a cell of another type in a numeric column is not treated as a number', () => {
  const data = [[10], [20], [null]];
  const { type } = registered('plain', {});
  const { hot } = createGrid({ data, columns: [{ type: 'numeric' }], cells: () => ({ type }) });
  hot.selectCell(0, 0, 1, 0);
  hot.getPlugin('autofill').fillTo(2, 0);
  expect(data[2]).to.eql([10]);
});
