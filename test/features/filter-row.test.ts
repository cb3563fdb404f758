import { expect } from '@open-wc/testing';
import { frames, sheetOf, until } from '../support/grid.js';
import { click, press, type } from '../support/input.js';
import { connected } from '../support/mock-source.js';
import { controlNamed, findAll, hasFocus, namesIn, STOCK_COLUMNS, stockGrid } from '../support/tools.js';

const fieldOf = (hot, title) => controlNamed(hot, `Filter ${title}`);

async function enter(hot, title, text) {
  await click(fieldOf(hot, title));
  await type(text);
  await press('Enter');
}

describe('the filter row', () => {
  for (const [title, text, expected, settings] of [
    ['Name', 'TEA', ['Green tea', 'Black tea']],
    ['Name', '=tea', []],
    ['Name', '!tea', ['Rooibos', 'Mate']],
    ['Name', '>x', []],
    ['Origin', '<>asia', ['Rooibos', 'Mate']],
    ['Price', '8', ['Black tea']],
    ['Price', '>8', ['Green tea', 'Mate']],
    ['Price', '<= 8', ['Black tea', 'Rooibos']],
    ['Price', '5..12.5', ['Green tea', 'Black tea', 'Rooibos']],
    ['Price', '1,000..', ['Mate']],
    ['Price', '>12,4', ['Green tea', 'Mate'], { locale: 'de-DE' }],
    ['Since', '2024', ['Green tea', 'Black tea']],
    ['Since', '2024-02-05', ['Black tea']],
    ['Since', '..2024-01-05', ['Green tea', 'Rooibos']],
    ['Since', '=""', ['Mate']],
  ]) {
    it(`takes ${text} for ${title}`, async () => {
      const { hot } = await stockGrid({ filterRow: true, ...settings });
      await enter(hot, title, text);
      expect([namesIn(hot), fieldOf(hot, title).value]).to.eql([expected, text]);
    });
  }

  it('reads percentages as they are shown', async () => {
    const columns = [{ title: 'Share', type: 'numeric', numericFormat: { style: 'percent' } }];
    const { hot } = await stockGrid({ filterRow: true, columns, data: [[0.2], [0.6]] });
    await enter(hot, 'Share', '>50');
    expect(hot.getData()).to.eql([[0.6]]);
  });

  it('filters after a pause, and keeps its focus and caret, without sorting or selecting', async () => {
    const { hot } = await stockGrid({ filterRow: true, columnSorting: true });
    await click(fieldOf(hot, 'Name'));
    await type('ta');
    await press('ArrowLeft');
    await until(() => hot.countRows() === 0);
    await type('e');
    await until(() => hot.countRows() === 2);
    expect(hasFocus(fieldOf(hot, 'Name'))).to.equal(true);
    expect([hot.getSelected(), hot.getPlugin('columnSorting').isSorted()]).to.eql([undefined, false]);
  });

  it('marks text that is no number, and leaves the rows', async () => {
    const { hot } = await stockGrid({ filterRow: true });
    await enter(hot, 'Price', '>x');
    expect([hot.countRows(), fieldOf(hot, 'Price').ariaInvalid]).to.eql([4, 'true']);
  });

  it('shows filters that were set elsewhere, and keeps a list of values', async () => {
    const { hot } = await stockGrid({ filterRow: true });
    const filters = hot.getPlugin('filters');
    filters.addCondition(0, 'by_value', [['Green tea', 'Mate']]);
    filters.addCondition(2, 'between', [1, 2000]);
    filters.filter();
    expect(fieldOf(hot, 'Price').value).to.equal('1..2000');
    await enter(hot, 'Name', 'tea');
    expect(namesIn(hot)).to.eql(['Green tea']);
    filters.clearConditions();
    filters.filter();
    expect(findAll(hot, '.ht-filter-field input').map(({ value }) => value)).to.eql(['', '', '', '']);
  });

  it('is reached and left by keys, past a column without a field', async () => {
    const columns = STOCK_COLUMNS.map((column, col) => ({ ...column, filterRow: col !== 3 }));
    const { hot } = await stockGrid({ filterRow: true, columns });
    hot.selectCell(1, 2);
    await press('Control+Shift+F');
    await type('<100');
    await press('Tab');
    expect([hasFocus(fieldOf(hot, 'Organic')), fieldOf(hot, 'Since')]).to.eql([true, undefined]);
    await type('C');
    await until(() => hot.countRows() === 2);
    await press('Shift+Tab', 'ArrowDown');
    expect([namesIn(hot), hot.getSelected()]).to.eql([['Green tea', 'Rooibos'], [[0, 2, 0, 2]]]);
    expect(hasFocus(hot.kit.focusField)).to.equal(true);
  });

  it('keeps each text with its column through scrolling, and goes when it is turned off', async () => {
    const { hot } = await stockGrid({ filterRow: true, columns: undefined, colHeaders: true, data: sheetOf(12, 40) });
    await enter(hot, 'A', 'a1');
    hot.deselectCell();
    hot.scrollViewportTo({ col: 39 });
    await frames();
    expect(fieldOf(hot, 'AN').value).to.equal('');
    hot.scrollViewportTo({ col: 0 });
    expect(fieldOf(hot, 'A').value).to.equal('a1');
    const { bottom } = hot.getCell(-1, 0).getBoundingClientRect();
    expect(hot.getCell(0, 0).getBoundingClientRect().top).to.be.closeTo(bottom, 2);
    hot.updateSettings({ filterRow: false });
    expect([findAll(hot, '.ht-filter-field'), hot.countRows()]).to.eql([[], 12]);
  });

  it('asks a data source', async () => {
    const { hot } = await connected(undefined, { filterRow: true, colHeaders: true });
    await click(findAll(hot, '.ht-filter-field input')[1]);
    await type('>40');
    await until(() => hot.countRows() === 180);
  });
});
