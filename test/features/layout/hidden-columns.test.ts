import { expect } from '@open-wc/testing';
import { createGrid, sheetOf } from '../../support/grid.js';
import { press } from '../../support/input.js';
import { choose, itemIn, rightClick } from '../../support/menus.js';

const gridWith = (settings) =>
  createGrid({ data: sheetOf(3, 4), colHeaders: true, contextMenu: true, ...settings }).hot;
const marked = (hot) => [...hot.kit.frame.querySelectorAll('th[class*=HiddenColumn]')].map((th) => th.textContent);

describe('hidden columns', () => {
  it('keep their data and indexes, are passed over by keys, and are marked', async () => {
    const hot = gridWith({ hiddenColumns: { columns: [1], indicators: true } });
    hot.selectCell(0, 0);
    await press('ArrowRight');
    expect([hot.getValue(), hot.getDataAtCell(0, 1), hot.getCell(0, 1)]).to.eql(['C1', 'B1', null]);
    expect(marked(hot)).to.eql(['A', 'C']);
    hot.getPlugin('hiddenColumns').showColumn(1);
    expect(marked(hot)).to.eql([]);
    hot.getPlugin('hiddenColumns').hideColumn(3);
    expect(marked(hot)).to.eql(['C']);
  });

  it('tell their hooks, which can refuse', () => {
    const heard = [];
    const hot = gridWith({
      hiddenColumns: true,
      beforeUnhideColumns: () => false,
      afterHideColumns: (...values) => heard.push(values),
    });
    const plugin = hot.getPlugin('hiddenColumns');
    plugin.hideColumns([2]);
    plugin.hideColumns([0, 9]);
    plugin.showColumns([2]);
    expect(heard).to.eql([
      [[], [2], true, true],
      [[2], [2], false, false],
    ]);
    expect(plugin.getHiddenColumns()).to.eql([2]);
  });

  it('are hidden and shown from the menu, which leaves the last one', async () => {
    const hot = gridWith({ hiddenColumns: { columns: [2, 3] } });
    await choose(await rightClick(hot, -1, 0), 'Hide column');
    const menu = await rightClick(hot, -1, 1);
    expect(itemIn(menu, 'Hide column').ariaDisabled).to.equal('true');
    await choose(menu, 'Show columns');
    expect(hot.getPlugin('hiddenColumns').getHiddenColumns()).to.eql([]);
  });
});

describe('a hidden column', () => {
  it('is not edited when code has selected one of its cells', async () => {
    const hot = gridWith({ hiddenColumns: { columns: [1] } });
    for (const key of ['x', 'F2']) {
      hot.selectCell(0, 1);
      await press(key, 'Enter');
    }
    expect(hot.getData()).to.eql(sheetOf(3, 4));
  });

  for (const [pasteMode, expected] of [
    ['shift_down', ['x,B1,y', 'A1,B2,C1', 'A2,,C2']],
    ['shift_right', ['x,B1,y,A1,C1', 'A2,B2,C2']],
  ]) {
    it(`is passed over by a paste in the mode ${pasteMode}`, () => {
      const hot = gridWith({ data: sheetOf(2, 3), hiddenColumns: { columns: [1] }, copyPaste: { pasteMode } });
      hot.selectCell(0, 0);
      hot.getPlugin('copyPaste').paste('x\ty');
      expect(hot.getData().map((line) => line.join().replace(/,+$/, ''))).to.eql(expected);
    });
  }
});
