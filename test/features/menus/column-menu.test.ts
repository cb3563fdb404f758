import { expect } from '@open-wc/testing';
import { addToPage, createGrid, sheetOf, until } from '../../support/grid.js';
import { click, press, type } from '../../support/input.js';
import { choose, focusedName, menusOf, namesIn, openMenu } from '../../support/menus.js';

const FEATURES = { filters: true, columnSorting: true, manualColumnMove: true, manualColumnResize: true };

function gridWith(settings = {}, top = 0) {
  const parent = addToPage(`<div style="padding-top: ${top}px"></div>`);
  const base = { data: sheetOf(30, 4), colHeaders: true, dropdownMenu: true, height: 120, hiddenColumns: true };
  return createGrid({ ...base, ...FEATURES, ...settings }, parent).hot;
}

async function open(hot, col = 1) {
  await click(hot.getCell(-1, col).querySelector('.changeType'));
  await until(() => hot.rootElement.querySelector('.ht-filter-actions'));
  return openMenu(hot);
}

describe('the default column menu', () => {
  it('is short, with the filter first and the other commands in a submenu', async () => {
    const hot = gridWith();
    const menu = await open(hot);
    expect(menu.firstElementChild.textContent).to.match(/^Filter by condition/);
    expect(namesIn(menu)).to.eql(['Sort ascending', 'Sort descending', 'More']);
    expect(menu.scrollHeight).to.be.below(480);
    await choose(menu, 'More');
    await choose(await openMenu(hot, 1), 'Remove column');
    expect(hot.getDataAtRow(0)).to.eql(['A1', 'C1', 'D1']);
  });

  for (const top of [0, 200, 330, 560]) {
    it(`stays in the window and off its header, ${top} pixels down`, async () => {
      const hot = gridWith({}, top);
      const menu = await open(hot);
      const header = hot.getCell(-1, 1).getBoundingClientRect();
      await until(() => {
        const box = menu.getBoundingClientRect();
        return box.top >= 0 && box.bottom <= innerHeight && (box.top >= header.bottom || box.bottom <= header.top);
      });
      expect(menu.scrollTop).to.equal(0);
    });
  }

  it('runs commands by their keys, wherever they are', async () => {
    const hot = gridWith();
    hot.selectCell(0, 0);
    for (const key of ['sort_descending', 'move:right', 'col_left', 'alignment:right'])
      await hot.getPlugin('dropdownMenu').executeCommand(key);
    expect(hot.getDataAtRow(0)).to.eql(['B30', null, 'A30', 'C30', 'D30']);
    expect(hot.getCellMeta(0, 2).className).to.equal('htRight');
  });

  it('gives hooks one flat list, and keeps their items in sight', async () => {
    const beforeDropdownMenuSetItems = (items) =>
      void items.splice(
        items.findIndex(({ key }) => key === 'remove_col'),
        1,
        { key: 'own', name: 'Own' },
      );
    const hot = gridWith({ beforeDropdownMenuSetItems });
    const menu = await open(hot);
    expect(namesIn(menu)).to.include('Own');
    await choose(menu, 'More');
    expect(namesIn(await openMenu(hot, 1))).not.to.include('Remove column');
  });

  it('leaves a chosen list in its order', async () => {
    const menu = await open(gridWith({ dropdownMenu: ['remove_col', 'filter_by_value', 'filter_action_bar'] }));
    expect([namesIn(menu), menu.firstElementChild.textContent]).to.eql([['Remove column'], 'Remove column']);
  });

  it('starts in the filter from the keyboard, and its commands take arrows and letters', async () => {
    const hot = gridWith();
    await open(hot);
    await press('Escape', 'Alt+ArrowDown');
    await openMenu(hot);
    expect(document.activeElement.ariaLabel).to.equal('Condition 1');
    await press('Shift+Tab', 'ArrowDown');
    expect(focusedName(hot)).to.equal('Sort descending');
    await type('m');
    await press('ArrowRight');
    await openMenu(hot, 1);
    await type('cl');
    await press('Enter');
    expect([hot.getDataAtCell(0, 1), menusOf(hot)]).to.eql([null, []]);
  });
});
