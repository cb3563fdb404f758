import { expect } from '@open-wc/testing';
import axe from 'axe-core';
import { addToPage, afterTest, record, sheetOf, until } from '../support/grid.js';
import { click, pointOf, protocol } from '../support/input.js';
import { FRUIT, optionNamed } from '../support/lists.js';
import { itemIn, menusOf, namesIn, openMenu } from '../support/menus.js';
import {
  buttonNamed,
  command,
  describeOnPhone,
  doubleTap,
  handleOf,
  hold,
  insertText,
  isOnScreen,
  longPress,
  overlap,
  phoneSheet,
  raiseKeyboard,
  resizeScreen,
  swipe,
  tap,
} from '../support/touch.js';

const EDITS = ['Cut', 'Copy', 'Paste', 'Clear', '-', 'Fill down', 'Fill right', 'Fill series', '-', 'Undo', 'Redo'];
const EVERYTHING = {
  contextMenu: true,
  dropdownMenu: true,
  filters: true,
  columnSorting: true,
  hiddenColumns: true,
  manualColumnMove: true,
  manualColumnResize: true,
  manualRowMove: true,
  manualRowResize: true,
};

async function selectRange(hot, [row, col], [lastRow, lastCol]) {
  await tap(hot.getCell(row, col));
  await swipe(await handleOf(hot), hot.getCell(lastRow, lastCol));
}

async function openColumnMenu(hot, col) {
  await tap(hot.getCell(-1, col).querySelector('.changeType'));
  await until(() => hot.rootElement.querySelector('.ht-filter-actions'));
  return openMenu(hot);
}

function replaceClipboard(value) {
  Object.defineProperty(navigator, 'clipboard', { configurable: true, value });
  afterTest(() => delete navigator.clipboard);
}

describeOnPhone('the long-press menu', () => {
  for (const asAndroid of [false, true]) {
    it(`has what keys do, with no setting, ${asAndroid ? 'with' : 'without'} a contextmenu event`, async () => {
      const hot = phoneSheet({ beforeContextMenuShow: () => false });
      const menu = await longPress(hot, hot.getCell(3, 1), asAndroid);
      expect(namesIn(menu)).to.eql([...EDITS, 'Select all']);
      expect([menusOf(hot).length, hot.getSelected()]).to.eql([1, [[3, 1, 3, 1]]]);
      await tap(itemIn(menu, 'Select all'));
      expect(hot.getSelected()).to.eql([[0, 0, 59, 11]]);
    });
  }

  it('opens on the contextmenu event of a quicker long press', async () => {
    const hot = phoneSheet();
    await tap(hot.getCell(3, 1));
    const event = new MouseEvent('contextmenu', { bubbles: true, composed: true, cancelable: true });
    expect(hot.getCell(3, 1).dispatchEvent(event)).to.equal(false);
    expect(namesIn(await openMenu(hot))).to.include('Paste');
  });

  it('is not there under contextMenu: false, on a link, or for a mouse', async () => {
    const renderer = (_hot, td) => void (td.innerHTML = '<a href="#" onclick="return false">A link</a>');
    const hot = phoneSheet({ columns: [{}, { renderer }] });
    await hold(hot.getCell(2, 1).querySelector('a'));
    await click(hot.getCell(5, 0), { button: 'right' });
    expect(menusOf(hot)).to.eql([]);
    hot.updateSettings({ contextMenu: false });
    await hold(hot.getCell(8, 0));
    expect(menusOf(hot)).to.eql([]);
  });

  it('leaves a finger that is dragging something in a cell alone', async () => {
    const renderer = (_hot, td) => void (td.innerHTML = '<div style="touch-action: none">Slide</div>');
    const hot = phoneSheet({ columns: [{ renderer, width: 200 }] });
    const from = pointOf(hot.getCell(2, 0));
    await swipe(from, { x: from.x + 90, y: from.y }, () => new Promise((resolve) => setTimeout(resolve, 900)));
    expect(menusOf(hot)).to.eql([]);
  });

  it('adds them to the default context menu, which fits the screen, and leaves a chosen list alone', async () => {
    const hot = phoneSheet(EVERYTHING);
    const menu = await longPress(hot, hot.getCell(3, 1));
    expect(namesIn(menu)).to.include.members([...EDITS, 'Remove row', 'Alignment']);
    expect([isOnScreen(menu), menu.scrollHeight <= menu.clientHeight]).to.eql([true, true]);
    await tap(itemIn(menu, 'Remove row'));
    expect(hot.getDataAtCell(3, 0)).to.equal('A5');
    hot.updateSettings({ contextMenu: ['paste', 'row_above'] });
    expect(namesIn(await longPress(hot, hot.getCell(3, 1)))).to.eql(['Paste', 'Insert row above']);
  });

  // It comes before any copy, which the page would remember.
  it('says so when there is nothing that it may paste', async () => {
    replaceClipboard(undefined);
    const hot = phoneSheet();
    const errors = record(hot.rootElement, 'hot-error');
    const note = () => hot.rootElement.querySelector('.ht-failure-note');
    await command(hot, hot.getCell(4, 1), 'Paste');
    await until(() => note() && isOnScreen(note()));
    expect([note().textContent, hot.getDataAtCell(4, 1)]).to.eql([errors[0].error.message, 'B5']);
    await tap(hot.getCell(9, 0));
    expect(note()).to.equal(null);
  });

  it('copies a range and pastes it, and undoes and redoes that', async () => {
    const hot = phoneSheet();
    await selectRange(hot, [0, 0], [1, 1]);
    await command(hot, hot.getCell(0, 0), 'Copy');
    await command(hot, hot.getCell(10, 1), 'Paste');
    await until(() => hot.getDataAtCell(11, 2) === 'B2');
    await command(hot, hot.getCell(5, 0), 'Undo');
    expect(hot.getDataAtCell(11, 2)).to.equal('C12');
    await command(hot, hot.getCell(5, 0), 'Redo');
    expect(hot.getData(10, 1, 11, 2).flat()).to.eql(['A1', 'B1', 'A2', 'B2']);
  });

  it('pastes what another app copied', async () => {
    const permissions = ['clipboardReadWrite', 'clipboardSanitizedWrite'];
    await protocol('Browser.grantPermissions', { permissions });
    try {
      const hot = phoneSheet();
      await tap(hot.getCell(0, 0));
      await navigator.clipboard.writeText('one\ttwo');
      await command(hot, hot.getCell(4, 1), 'Paste');
      await until(() => hot.getData(4, 1, 4, 2).join() === 'one,two');
    } finally {
      await protocol('Browser.resetPermissions');
    }
  });

  const refuse = () => Promise.reject(new DOMException('Denied', 'NotAllowedError'));
  for (const [state, clipboard] of Object.entries({
    missing: undefined,
    refused: { read: refuse, readText: refuse, write: refuse, writeText: refuse },
  })) {
    it(`cuts and pastes within the page when the clipboard is ${state}`, async () => {
      replaceClipboard(clipboard);
      const hot = phoneSheet({ data: [[`Clipboard ${state}`], [null], [null], [null]] });
      await command(hot, hot.getCell(0, 0), 'Cut');
      await command(hot, hot.getCell(3, 0), 'Paste');
      await until(() => hot.getDataAtCell(3, 0));
      expect(hot.getDataAtCol(0)).to.eql([null, null, null, `Clipboard ${state}`]);
    });
  }

  it('fills down, right and with a series', async () => {
    const data = [[1, 'x', null], [2, null, null], ...Array.from({ length: 3 }, () => [null, null, null])];
    const hot = phoneSheet({ data });
    await selectRange(hot, [0, 1], [2, 1]);
    await command(hot, hot.getCell(1, 1), 'Fill down');
    await selectRange(hot, [0, 0], [4, 0]);
    await command(hot, hot.getCell(1, 0), 'Fill series');
    await selectRange(hot, [1, 1], [1, 2]);
    await command(hot, hot.getCell(1, 1), 'Fill right');
    expect(hot.getData().map((row) => row.join())).to.eql(['1,x,', '2,x,x', '3,x,', '4,,', '5,,']);
  });

  it('clears a range as Delete does, from a press on its handle too', async () => {
    const checkbox = { type: 'checkbox', checkedTemplate: 'yes', uncheckedTemplate: 'no' };
    const hot = phoneSheet({ data: [['a', 'b', 'yes']], columns: [{}, { readOnly: true }, checkbox] });
    await selectRange(hot, [0, 0], [0, 2]);
    await command(hot, await handleOf(hot), 'Clear');
    expect(hot.getDataAtRow(0)).to.eql([null, 'b', 'no']);
  });

  it('offers only what the grid allows', async () => {
    const enabled = async (settings) => {
      const hot = phoneSheet({ height: 200, ...settings });
      const menu = await longPress(hot, hot.getCell(1, 1));
      const names = [...menu.querySelectorAll('.ht-menu-item:not([aria-disabled])')].map((one) => one.textContent);
      hot.rootElement.remove();
      return names;
    };
    expect(await enabled({ readOnly: true })).to.eql(['Copy', 'Select all']);
    const limited = { copyPaste: false, fillHandle: 'vertical', selectionMode: 'single' };
    expect(await enabled(limited)).to.eql(['Clear', 'Fill down']);
  });
});

describeOnPhone('the column menu by touch', () => {
  it('filters by ticked values, and raises no keyboard when it opens', async () => {
    const hot = phoneSheet({ ...EVERYTHING, data: [['Fig'], ['Pear'], ['Plum']] });
    const menu = await openColumnMenu(hot, 0);
    expect(document.activeElement).to.equal(menu);
    await tap(await optionNamed(hot, 'Pear'));
    await tap(await buttonNamed(hot, 'OK'));
    expect(hot.getDataAtCol(0)).to.eql(['Fig', 'Plum']);
    await openColumnMenu(hot, 0);
    await tap(await buttonNamed(hot, 'Clear filter'));
    expect(hot.countRows()).to.equal(3);
  });

  it('sorts, and reaches a command two submenus deep', async () => {
    const hot = phoneSheet({ ...EVERYTHING, data: sheetOf(3, 3) });
    await tap(itemIn(await openColumnMenu(hot, 1), 'Sort descending'));
    await tap(itemIn(await openColumnMenu(hot, 1), 'More'));
    await tap(itemIn(await openMenu(hot, 1), 'Move'));
    await tap(itemIn(await openMenu(hot, 2), 'Left'));
    expect(hot.getDataAtRow(0)).to.eql(['B3', 'A3', 'C3']);
  });

  for (const [what, shrink] of Object.entries({
    'the visual viewport': () => raiseKeyboard(),
    'the window': () => resizeScreen({ width: 390, height: 444 }),
  })) {
    for (const top of [100, 560]) {
      it(`keeps its search field and OK in view when a keyboard shrinks ${what}, from ${top} pixels down`, async () => {
        const hot = phoneSheet({ ...EVERYTHING, height: 250 }, addToPage(`<div style="padding-top: ${top}px"></div>`));
        const menu = await openColumnMenu(hot, 1);
        expect([isOnScreen(menu), overlap(menu, hot.getCell(-1, 1))]).to.eql([true, false]);
        const search = menu.querySelector('[type=search]');
        await tap(search);
        await shrink();
        await until(() => isOnScreen(menu) && isOnScreen(search));
        await insertText('B60');
        await tap(await buttonNamed(hot, 'OK'));
        expect(hot.getDataAtCol(1)).to.eql(['B60']);
      });
    }
  }
});

describeOnPhone('targets for a finger', () => {
  const smallIn = (root, selector, least) => {
    const shown = [...root.querySelectorAll(selector)].filter((one) => one.checkVisibility());
    expect(shown).not.to.eql([]);
    const sideOf = (one) => Math.min(one.offsetWidth, one.offsetHeight);
    return shown.filter((one) => sideOf(one) < least).map((one) => `${one.outerHTML.slice(0, 60)}: ${sideOf(one)}`);
  };
  const columns = [{ type: 'checkbox' }, { type: 'dropdown', source: FRUIT }, { type: 'date' }];
  const create = () => phoneSheet({ ...EVERYTHING, columns, data: [[true, 'Apple', '2025-03-05']] });

  it('are at least 24 pixels in cells and headers, whose rows stay as they are', async () => {
    const hot = create();
    await until(() => hot.getCell(-1, 0).offsetHeight >= 44);
    expect(smallIn(hot.kit.frame, 'td,th,td input,.htAutocompleteArrow', 24)).to.eql([]);
    expect(smallIn(hot.kit.frame, '.changeType', 32)).to.eql([]);
    expect([hot.getRowHeight(0), overlap(hot.getCell(-1, 0), hot.getCell(0, 0))]).to.eql([29, false]);
  });

  it('are 44 pixels in lists, the calendar and the bar', async () => {
    const hot = create();
    await doubleTap(hot.getCell(0, 2));
    await until(() => hot.rootElement.querySelector('.ht-calendar')?.checkVisibility());
    const cancel = await buttonNamed(hot, 'Cancel');
    expect(smallIn(hot.rootElement, '.ht-calendar :is(td,button,select,input),.ht-edit-bar button', 44)).to.eql([]);
    expect((await axe.run(hot.rootElement)).violations.map(({ id }) => id)).to.eql([]);
    await tap(cancel);
    await tap(hot.getCell(0, 1).querySelector('.htAutocompleteArrow'));
    await optionNamed(hot, 'Grape');
    expect(smallIn(hot.rootElement, '[role=option]', 44)).to.eql([]);
  });

  it('are 44 pixels in menus, whose fields have a font that iOS does not zoom in on', async () => {
    const hot = create();
    const menu = await openColumnMenu(hot, 1);
    expect(smallIn(menu, '.ht-menu-item,input,select,button,[role=option]', 44)).to.eql([]);
    const fonts = [...menu.querySelectorAll('input,select')].map((field) => getComputedStyle(field).fontSize);
    expect([...new Set(fonts)]).to.eql(['16px']);
    hot.getPlugin('dropdownMenu').close();
    expect(smallIn(await longPress(hot, hot.getCell(0, 2)), '.ht-menu-item', 44)).to.eql([]);
  });
});
