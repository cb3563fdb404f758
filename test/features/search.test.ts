import { expect } from '@open-wc/testing';
import { createGrid } from '../support/grid.js';

const create = (settings) =>
  createGrid({
    data: [
      ['Pear', 12],
      ['Fig', 'pearl'],
    ],
    search: true,
    ...settings,
  }).hot;
const marked = (hot, name = 'htSearchResult') =>
  [...hot.kit.frame.querySelectorAll(`td.${name}`)].map((td) => td.textContent);

describe('search', () => {
  it('lists and highlights matches in any case, and stores nothing on cells', () => {
    const hot = create();
    expect(hot.getPlugin('search').query('PEAR')).to.eql([
      { row: 0, col: 0, data: 'Pear' },
      { row: 1, col: 1, data: 'pearl' },
    ]);
    expect([...hot.kit.cellsWithSettings()]).to.eql([]);
    hot.setDataAtCell(0, 0, 'Plum');
    expect(marked(hot)).to.eql(['pearl']);
    expect(hot.getPlugin('search').query('')).to.eql([]);
    expect(marked(hot)).to.eql([]);
  });

  it('takes a method, a callback and a class', () => {
    const hot = create({ search: { searchResultClass: 'found' } });
    const heard = [];
    const callback = (_hot, _row, _col, _value, isMatch) => heard.push(isMatch);
    hot.getPlugin('search').query('Pear', callback, (query, value) => value === query);
    expect([heard, marked(hot, 'found')]).to.eql([[true, false, false, false], ['Pear']]);
  });

  it('does not give a password away', () => {
    const hot = create({ columns: [{ type: 'password' }, {}] });
    expect(hot.getPlugin('search').query('fig')).to.eql([]);
  });
});
