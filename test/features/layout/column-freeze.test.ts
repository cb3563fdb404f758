import { expect } from '@open-wc/testing';
import Handsontable from 'hot-grid';
import { addToPage, afterTest, createLoadedGrid, sheetOf } from '../../support/grid.js';
import { click, press } from '../../support/input.js';
import { choose, openMenu, rightClick } from '../../support/menus.js';

const create = async (settings) =>
  (await createLoadedGrid({ data: sheetOf(2, 4), manualColumnFreeze: true, ...settings })).hot;

/** The columns' letters, with the frozen ones in brackets. */
function layoutOf(hot) {
  const letters = hot
    .getDataAtRow(0)
    .map(([letter], col) => ('frozen' in hot.getCell(0, col).dataset ? `[${letter}]` : letter));
  return letters.join('');
}

describe('manualColumnFreeze', () => {
  it('freezes from the menu, and unfreezes a column back to its place', async () => {
    const hot = await create({ contextMenu: true });
    await choose(await rightClick(hot, 0, 2), 'Freeze column');
    await choose(await rightClick(hot, 0, 3), 'Freeze column');
    expect(layoutOf(hot)).to.equal('[C][D]AB');
    await choose(await rightClick(hot, 0, 0), 'Unfreeze column');
    expect([layoutOf(hot), hot.getSelectedRangeLast().highlight.col]).to.eql(['[D]ABC', 3]);
  });

  it('is in the column menu, and is one step to undo', async () => {
    const hot = await create({ dropdownMenu: true, colHeaders: true, fixedColumnsStart: 1 });
    await click(hot.getCell(-1, 2).querySelector('button'));
    await choose(await openMenu(hot), 'Freeze column');
    expect(layoutOf(hot)).to.equal('[A][C]BD');
    await press('Control+z');
    expect(layoutOf(hot)).to.equal('[A]BCD');
    await press('Control+y');
    expect(layoutOf(hot)).to.equal('[A][C]BD');
  });

  for (const key of ['fixedColumnsStart', 'fixedColumnsLeft']) {
    it(`changes ${key} if that is the app's name, which can then undo it`, async () => {
      const hot = await create({ [key]: 1 });
      hot.getPlugin('manualColumnFreeze').freezeColumn(1);
      expect(hot.getSettings()[key]).to.equal(2);
      hot.updateSettings({ [key]: 0 });
      expect(layoutOf(hot)).to.equal('ABCD');
    });
  }

  it('is told by both names under the constructor', () => {
    const hot = new Handsontable(addToPage('<div></div>'), { data: sheetOf(2, 4), manualColumnFreeze: true });
    afterTest(() => hot.destroy());
    hot.getPlugin('manualColumnFreeze').freezeColumn(1);
    expect(hot.getSettings()).to.include({ fixedColumnsStart: 1, fixedColumnsLeft: 1 });
    hot.updateSettings({ fixedColumnsLeft: 0 });
    expect(layoutOf(hot)).to.equal('BACD');
  });

  it('tells its hooks, which can stop it', async () => {
    const heard = [];
    const hot = await create({
      beforeColumnFreeze: (col) => col !== 3,
      afterColumnFreeze: (...values) => heard.push(values),
    });
    for (const col of [1, 0, 3]) hot.getPlugin('manualColumnFreeze').freezeColumn(col);
    expect([heard, layoutOf(hot)]).to.eql([
      [
        [1, true],
        [0, false],
      ],
      '[B]ACD',
    ]);
  });
});
