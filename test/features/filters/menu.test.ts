import { expect } from '@open-wc/testing';
import { createGrid, until } from '../../support/grid.js';
import { click, press, type } from '../../support/input.js';

const PANELS = ['filter_by_condition', 'filter_operators', 'filter_by_value', 'filter_action_bar'];
const fruit = () => [
  ['Pear', 3, '2024-03-01'],
  ['Fig', 10, '2023-12-31'],
  ['Plum', 7, '2024-01-15'],
  [null, 1, null],
];
const create = (settings = {}) =>
  createGrid({
    data: fruit(),
    columns: [{}, { type: 'numeric' }, { type: 'date' }],
    colHeaders: true,
    filters: true,
    dropdownMenu: PANELS,
    ...settings,
  });
const labels = (grid) => [...grid.querySelectorAll('[role=option]:not([hidden])')].map((one) => one.textContent);
const buttonNamed = (grid, name) => [...grid.querySelectorAll('button')].find((one) => one.textContent === name);

async function open(grid, col) {
  grid.hot.selectCell(0, col);
  await press('Alt+ArrowDown');
  await until(() => grid.querySelector('.ht-filter-actions'));
}

async function choose(grid, index, name) {
  const choice = grid.querySelectorAll('.ht-filter-condition select')[index];
  choice.focus();
  await type(name);
  await press('Tab');
}

describe('the column menu', () => {
  it('filters by two conditions from the keyboard, and shows them again', async () => {
    const grid = create();
    await open(grid, 1);
    await choose(grid, 0, 'Less');
    await type('2');
    await press('Tab', 'o');
    await choose(grid, 1, 'Greater');
    await type('7');
    await press('Enter');
    expect(grid.hot.getDataAtCol(1)).to.eql([10, 1]);
    await open(grid, 1);
    const shown = [...grid.querySelectorAll('select, .ht-filter-condition input:not([hidden])')];
    expect(shown.map(({ value }) => value)).to.eql(['lt', '2', 'disjunction', 'gt', '7']);
    await click(buttonNamed(grid, 'Clear filter'));
    expect(grid.hot.countRows()).to.equal(4);
  });

  it('stays open on a value that cannot be compared, and Escape changes nothing', async () => {
    const grid = create();
    await open(grid, 1);
    await choose(grid, 0, 'Less');
    await type('few');
    await press('Enter');
    expect(grid.querySelector('input:invalid').validationMessage).to.equal('Enter a number.');
    await press('Escape');
    expect(grid.hot.getPlugin('filters').exportConditions()).to.eql([]);
  });

  it('filters dates', async () => {
    const grid = create();
    await open(grid, 2);
    await choose(grid, 0, 'After');
    grid.querySelector('input[type=date]').value = '2024-01-15';
    await click(buttonNamed(grid, 'OK'));
    expect(grid.hot.getDataAtCol(0)).to.eql(['Pear']);
  });

  it('filters by ticked values, and lists only what other columns let through', async () => {
    const grid = create();
    await open(grid, 0);
    expect(labels(grid)).to.eql(['(Blank)', 'Fig', 'Pear', 'Plum']);
    await click(grid.querySelectorAll('[role=option]')[0]);
    await press('End', ' ', 'Enter');
    expect(grid.hot.getDataAtCol(0)).to.eql(['Pear', 'Fig']);
    await open(grid, 1);
    expect(labels(grid)).to.eql(['3', '10']);
  });

  it('draws few of many values, and keeps the matches of a search', async () => {
    const grid = create({ data: Array.from({ length: 20_000 }, (_, row) => [`Item ${row}`]) });
    await open(grid, 0);
    await click(grid.querySelector('[type=search]'));
    await press('ArrowDown', 'End');
    expect(labels(grid).at(-1)).to.equal('Item 19999');
    expect(labels(grid).length).to.be.below(20);
    await press('Shift+Tab');
    await type('m 1999');
    await press('Enter');
    expect(grid.hot.countRows()).to.equal(11);
  });

  it('can be opened again by keyboard when no row is left', async () => {
    const grid = create();
    await open(grid, 1);
    await click(buttonNamed(grid, 'Clear'));
    await click(buttonNamed(grid, 'OK'));
    expect(grid.hot.countRows()).to.equal(0);
    await press('Alt+ArrowDown');
    await click(await until(() => buttonNamed(grid, 'Clear filter')));
    expect(grid.hot.countRows()).to.equal(4);
  });

  it('sorts, and its button does not', async () => {
    const grid = create({ dropdownMenu: true, columnSorting: true });
    await click(grid.hot.getCell(-1, 2).querySelector('button'));
    expect(grid.hot.getPlugin('columnSorting').isSorted()).to.equal(false);
    await click(await until(() => grid.querySelector('[data-key=sort_descending]')));
    expect(grid.hot.getDataAtCol(0)).to.eql(['Pear', 'Plum', 'Fig', null]);
  });
});
