import { expect } from '@open-wc/testing';
import axe from 'axe-core';
import { addToPage, createGrid, sheetOf, until } from '../../support/grid.js';
import { click, drive, itInChromium, moveMouse, pointOf, press, type } from '../../support/input.js';
import { choose, focusedName, itemIn, menusOf, namesIn, openMenu, rightClick } from '../../support/menus.js';
import { PLACES, underShadowRoots } from '../../support/places.js';

const gridWith = (settings, parent) =>
  createGrid({ data: sheetOf(4, 4), colHeaders: true, rowHeaders: true, contextMenu: true, ...settings }, parent).hot;
const buttonOf = (hot, col) => hot.getCell(-1, col).querySelector('.changeType');
const panel = {
  isCommand: false,
  renderer(_hot, wrapper) {
    wrapper.innerHTML = '<input aria-label="Note"><button style="color: inherit; background: none">Keep</button>';
  },
};

// These come first, since WebKit's driver sends no `pointerdown` once it has pressed the right button.
describe('the column menu', () => {
  it('opens and closes by its button, and goes from one column to another', async () => {
    const hot = gridWith({ dropdownMenu: true });
    await click(buttonOf(hot, 1));
    await openMenu(hot);
    await click(buttonOf(hot, 1));
    expect(menusOf(hot)).to.eql([]);
    await click(buttonOf(hot, 1));
    await click(buttonOf(hot, 2));
    await choose(await openMenu(hot), 'Clear column');
    expect(hot.getDataAtRow(3)).to.eql(['A4', 'B4', null, 'D4']);
  });

  it('opens on Alt+Down, acts on the whole column and keeps the active cell', async () => {
    const hot = gridWith({ dropdownMenu: ['clear_column'] });
    hot.selectCell(2, 1);
    await press('Alt+ArrowDown');
    await openMenu(hot);
    await press('Enter');
    expect([hot.getDataAtCol(1), hot.getSelectedLast()]).to.eql([
      [null, null, null, null],
      [2, 1, 2, 1],
    ]);
  });

  it('lets a panel keep its keys, and Tab go round', async () => {
    const hot = gridWith({
      dropdownMenu: true,
      afterDropdownMenuDefaultOptions: ({ items }) => void items.push(panel),
    });
    hot.selectCell(0, 1);
    await press('Alt+ArrowDown');
    const menu = await openMenu(hot);
    await press('Tab');
    await type('a c');
    await press('ArrowLeft', 'b', 'Enter');
    expect(menu.querySelector('input').value).to.equal('a bc');
    await press('Tab', 'Tab');
    expect(focusedName(hot)).to.equal(namesIn(menu)[0]);
    await press('Shift+Tab', 'Escape');
    await until(() => !menusOf(hot).length);
    expect([hot.getDataAtCell(0, 1), hot.isListening()]).to.eql(['B1', true]);
  });

  it('opens by keys when no row is left to select', async () => {
    const hot = gridWith({ dropdownMenu: true });
    hot.batch(() => hot.kit.rows.setExcluded(new Uint8Array(4).fill(1)));
    hot.listen();
    await press('Alt+ArrowDown');
    await openMenu(hot);
    expect(hot.getPlugin('dropdownMenu').column).to.equal(0);
  });

  for (const theme of ['light', 'dark']) {
    it(`has no fault that axe finds, with a panel and a submenu open, in the ${theme} theme`, async () => {
      const hot = gridWith({ theme, dropdownMenu: ['alignment', 'undo', '---------', panel, 'make_read_only'] });
      hot.selectCell(0, 0);
      await press('Alt+ArrowDown', 'ArrowRight');
      await openMenu(hot, 1);
      const { violations } = await axe.run(hot.rootElement);
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).to.eql([]);
    });
  }
});

describe('the context menu', () => {
  for (const [place, parentOf] of Object.entries({
    ...PLACES,
    'under closed roots': () => underShadowRoots('closed'),
  })) {
    it(`runs a clicked command and gives focus back, ${place}`, async () => {
      const hot = gridWith({}, await parentOf());
      await choose(await rightClick(hot, 1, 1), 'Remove row');
      expect(hot.getDataAtCol(0)).to.eql(['A1', 'A3', 'A4']);
      expect([menusOf(hot).length, hot.isListening()]).to.eql([0, true]);
    });
  }

  // WebDriver has no Menu key.
  for (const [keys, itWherePossible] of [
    ['Shift+F10', it],
    ['ContextMenu', itInChromium],
  ]) {
    itWherePossible(`opens on ${keys}, and takes arrows, Home, End, letters and Enter`, async () => {
      const hot = gridWith({ contextMenu: ['row_above', 'undo', '---------', 'remove_row', 'remove_col'] });
      hot.selectCell(1, 1);
      await press(keys);
      await openMenu(hot);
      const seen = [focusedName(hot)];
      for (const key of ['ArrowDown', 'End', 'ArrowDown', 'ArrowUp', 'Home', 'r', 'r']) {
        await press(key);
        seen.push(focusedName(hot));
      }
      const [insert, row, col] = ['Insert row above', 'Remove row', 'Remove column'];
      expect(seen).to.eql([insert, row, col, insert, col, insert, row, col]);
      await press('Enter', 'ArrowDown');
      expect(hot.getDataAtRow(0)).to.eql(['A1', 'C1', 'D1']);
      expect(hot.getSelectedLast()[0]).to.equal(2);
    });
  }

  for (const [layoutDirection, inwards, outwards] of [
    ['ltr', 'ArrowRight', 'ArrowLeft'],
    ['rtl', 'ArrowLeft', 'ArrowRight'],
  ]) {
    it(`enters and leaves a submenu by the arrows, ${layoutDirection}`, async () => {
      const hot = gridWith({ contextMenu: ['alignment'], layoutDirection });
      hot.selectCell(1, 1);
      await press('Shift+F10', inwards);
      const [menu, submenu] = [await openMenu(hot), await openMenu(hot, 1)];
      expect(pointOf(submenu).x > pointOf(menu).x).to.equal(layoutDirection === 'ltr');
      await press(outwards);
      expect([menusOf(hot).length, focusedName(hot)]).to.eql([1, 'Alignment']);
      await press(inwards, 'ArrowDown', 'Enter');
      expect(hot.getCell(1, 1).classList.contains('htCenter')).to.equal(true);
    });
  }

  it('opens a submenu under a resting pointer', async () => {
    const hot = gridWith();
    await moveMouse(itemIn(await rightClick(hot, 0, 0), 'Alignment'));
    await choose(await openMenu(hot, 1), 'Right');
    expect(hot.getCellMeta(0, 0).className).to.equal('htRight');
  });

  it('closes on a click elsewhere, and tells its hooks', async () => {
    const heard = [];
    const hot = gridWith({
      afterContextMenuShow: () => heard.push('show'),
      afterContextMenuHide: () => heard.push('hide'),
    });
    await rightClick(hot, 2, 2);
    await click(hot.getCell(0, 0));
    expect([menusOf(hot).length, heard, hot.getSelectedLast()]).to.eql([0, ['show', 'hide'], [0, 0, 0, 0]]);
  });

  it('in a modal dialog it is on top, and the first Escape closes only the menu', async () => {
    const dialog = addToPage('<dialog></dialog>');
    dialog.showModal();
    const hot = gridWith({ height: 100 }, dialog);
    const item = itemIn(await rightClick(hot, 0, 0), 'Alignment');
    const { x, y } = pointOf(item);
    expect(item.contains(document.elementFromPoint(x, y))).to.equal(true);
    await press('Escape');
    expect([menusOf(hot).length, dialog.open, hot.isListening()]).to.eql([0, true, true]);
  });

  // WebDriver cannot touch in WebKitGTK or Firefox.
  itInChromium('opens on a long press, for the pressed cell, and stays when the finger lifts', async () => {
    const hot = gridWith();
    const { x, y } = pointOf(hot.getCell(2, 1));
    await drive(['touchscreen.touchStart', x, y]);
    await openMenu(hot);
    await drive(['touchscreen.touchEnd']);
    await openMenu(hot);
    expect(hot.getSelectedLast()).to.eql([2, 1, 2, 1]);
  });

  it('leaves an open editor the browser’s menu', async () => {
    const hot = gridWith();
    hot.selectCell(0, 0);
    await press('Enter');
    const event = new MouseEvent('contextmenu', { bubbles: true, composed: true, cancelable: true });
    expect(hot.getActiveEditor().TEXTAREA.dispatchEvent(event)).to.equal(true);
  });
});
