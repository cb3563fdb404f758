import { expect } from '@open-wc/testing';
import { frames, scrollerOf, until } from '../support/grid.js';
import { pointOf } from '../support/input.js';
import { itemIn, menusOf, openMenu } from '../support/menus.js';
import { command, describeOnPhone, doubleTap, handleOf, longPress, phoneSheet, swipe, tap } from '../support/touch.js';

const ALL = { manualColumnResize: true, manualRowResize: true, manualColumnMove: true, manualRowMove: true };

async function sheetWith(settings = {}) {
  const hot = phoneSheet({ ...ALL, ...settings });
  // The code for dragging has come once its cursors have.
  await until(() => getComputedStyle(hot.getCell(-1, 0), '::after').cursor === 'col-resize');
  await frames();
  return hot;
}

function columnEdge(hot, col, beyond = 0) {
  const { left, right } = hot.getCell(-1, col).getBoundingClientRect();
  return { x: hot.isRtl() ? left - beyond : right + beyond, y: pointOf(hot.getCell(-1, col)).y };
}

const rowEdge = (hot, row, beyond = 0) => ({ x: 20, y: hot.getCell(row, -1).getBoundingClientRect().bottom + beyond });

describeOnPhone('resizing by touch', () => {
  for (const [layoutDirection, beyond] of [
    ['ltr', -11],
    ['ltr', 11],
    ['rtl', -11],
  ]) {
    it(`drags a column's edge from ${beyond} pixels away, and neither scrolls nor sorts, ${layoutDirection}`, async () => {
      const hot = await sheetWith({ layoutDirection, columnSorting: true, dropdownMenu: true });
      await swipe(columnEdge(hot, 2, beyond), columnEdge(hot, 2, beyond - 30));
      expect([hot.getColWidth(2), scrollerOf(hot).scrollLeft]).to.eql([50, 0]);
      expect([hot.getPlugin('columnSorting').isSorted(), menusOf(hot)]).to.eql([false, []]);
    });
  }

  it("drags a row's edge, which is wide once the row is selected", async () => {
    const hot = await sheetWith();
    await swipe(rowEdge(hot, 8, -2), rowEdge(hot, 8, 28));
    await tap(hot.getCell(2, -1));
    await swipe(rowEdge(hot, 2, 14), rowEdge(hot, 2, 54));
    expect([hot.getRowHeight(8), hot.getRowHeight(2), hot.getDataAtCell(2, 0)]).to.eql([59, 69, 'A3']);
  });

  it('still scrolls from the middle of a row header', async () => {
    const hot = await sheetWith();
    await swipe(hot.getCell(12, -1), hot.getCell(2, -1));
    await until(() => scrollerOf(hot).scrollTop > 100);
    expect(hot.getRowHeight(12)).to.equal(29);
  });

  it('still scrolls from the middle of a column header', async () => {
    const hot = await sheetWith();
    await swipe(hot.getCell(-1, 3), hot.getCell(-1, 0));
    await until(() => scrollerOf(hot).scrollLeft > 100);
    expect(hot.getColWidth(3)).to.equal(80);
  });

  it('fits a column on a double tap on its edge, once and without sorting', async () => {
    const heard = [];
    const hot = await sheetWith({
      colWidths: 150,
      columnSorting: true,
      afterColumnResize: (...all) => heard.push(all),
    });
    await doubleTap(columnEdge(hot, 0, -3));
    expect(heard).to.eql([[hot.getColWidth(0), 0, true]]);
    expect([hot.getColWidth(0) < 100, hot.getPlugin('columnSorting').isSorted()]).to.eql([true, false]);
  });

  it('leaves a tap on the menu button to the button', async () => {
    const hot = await sheetWith({ dropdownMenu: true });
    await tap(columnEdge(hot, 1, -6));
    await openMenu(hot);
    expect(hot.getPlugin('dropdownMenu').column).to.equal(1);
  });
});

describeOnPhone('moving by touch', () => {
  it('drags selected columns, and the menu undoes it', async () => {
    const hot = await sheetWith();
    await tap(hot.getCell(-1, 0));
    await swipe(await handleOf(hot), hot.getCell(2, 1));
    await swipe(hot.getCell(-1, 1), hot.getCell(-1, 3));
    expect(hot.getDataAtRow(0).slice(0, 4)).to.eql(['C1', 'D1', 'A1', 'B1']);
    await command(hot, hot.getCell(8, 2), 'Undo');
    expect(hot.getDataAtCell(0, 0)).to.equal('A1');
  });

  it('drags a selected row', async () => {
    const hot = await sheetWith();
    await tap(hot.getCell(4, -1));
    await swipe(hot.getCell(4, -1), hot.getCell(1, -1));
    expect([hot.getDataAtCol(0).slice(0, 5), hot.getRowHeight(1)]).to.eql([['A1', 'A5', 'A2', 'A3', 'A4'], 29]);
  });

  it('opens the menu on a selected header, and moves from there', async () => {
    const hot = await sheetWith({ contextMenu: true });
    await tap(hot.getCell(-1, 0));
    await tap(itemIn(await longPress(hot, hot.getCell(-1, 0)), 'Move'));
    await tap(itemIn(await openMenu(hot, 1), 'Right'));
    expect(hot.getDataAtRow(0).slice(0, 2)).to.eql(['B1', 'A1']);
  });
});

describeOnPhone('sorting by touch', () => {
  it('goes from ascending to descending to unsorted, also where a header could be dragged', async () => {
    const hot = await sheetWith({ data: [[2], [3], [1]], columnSorting: true });
    const orders = [];
    for (let count = 0; count < 3; count++) {
      await tap(hot.getCell(-1, 0));
      orders.push(hot.getDataAtCol(0).join(''));
    }
    expect(orders).to.eql(['123', '321', '231']);
  });
});
