import { expect } from '@open-wc/testing';
import { createLoadedGrid, frames, record, scrollerOf, sheetOf } from '../support/grid.js';
import { press } from '../support/input.js';
import { choose, openMenu, rightClick } from '../support/menus.js';

const RED = { width: 2, color: 'rgb(255, 0, 0)' };
const RANGE = { from: { row: 1, col: 1 }, to: { row: 2, col: 2 } };

const create = async (settings) => (await createLoadedGrid({ data: sheetOf(5, 4), ...settings })).hot;
const boxesIn = (hot) => [...hot.kit.frame.querySelectorAll('.ht-cell-border')];

/** What is on screen: each cell that has lines around it, with the sides that have one. */
function linesIn(hot) {
  return boxesIn(hot)
    .map((box) => {
      const { x, y, width, height } = box.getBoundingClientRect();
      const cell = hot.kit.drawnCells().find(({ element }) => {
        const { left, right, top, bottom } = element.getBoundingClientRect();
        return left < x + width / 2 && x + width / 2 < right && top < y + height / 2 && y + height / 2 < bottom;
      });
      const sides = ['Top', 'Right', 'Bottom', 'Left'].filter(
        (side) => getComputedStyle(box)[`border${side}Width`] !== '0px',
      );
      return `${cell.element.textContent} ${sides.join(' ')}`;
    })
    .sort();
}

describe('customBorders', () => {
  it('draws the outline of a range, centred on the grid lines', async () => {
    const hot = await create({ customBorders: [{ range: RANGE, top: RED, left: RED, bottom: '', end: RED }] });
    expect(linesIn(hot)).to.eql(['B2 Top Left', 'B3 Bottom Left', 'C2 Top Right', 'C3 Right Bottom']);
    const [line, cell] = [boxesIn(hot)[0], hot.getCell(1, 1)].map((element) => element.getBoundingClientRect());
    expect([line.left - cell.left, line.top - cell.top]).to.eql([-1, -1]);
    expect(getComputedStyle(boxesIn(hot)[0]).borderTopColor).to.equal(RED.color);
  });

  it('keeps a line inside its cell where a header or the frame would cover it', async () => {
    const hot = await create({ colHeaders: true, customBorders: [{ row: 0, col: 0, top: '', start: '' }] });
    const [line, cell] = [boxesIn(hot)[0], hot.getCell(0, 0)].map((element) => element.getBoundingClientRect());
    expect([line.left, line.top]).to.eql([cell.left, cell.top]);
  });

  it('has its start on the right in a right-to-left grid', async () => {
    const hot = await create({ layoutDirection: 'rtl', customBorders: [{ row: 0, col: 1, start: RED }] });
    expect(linesIn(hot)).to.eql(['B1 Right']);
  });

  it('follows its record, and draws only what is on screen', async () => {
    const range = { from: { row: 0, col: 0 }, to: { row: 999, col: 0 } };
    const hot = await create({
      data: sheetOf(1000, 2),
      customBorders: [
        { row: 0, col: 1, top: RED },
        { range, left: RED },
      ],
    });
    hot.alter('insert_row_above', 0);
    expect(linesIn(hot)).to.include('B1 Top');
    scrollerOf(hot).scrollTop = 5000;
    await frames();
    expect(linesIn(hot)).not.to.include('B1 Top');
    expect(boxesIn(hot).length).to.equal(hot.countRenderedRows());
  });

  it('takes lines from cells(), and from a list for data that comes later', async () => {
    const cells = (row) => (row === 1 ? { borders: { bottom: RED } } : {});
    const hot = await create({ data: [], customBorders: [{ row: 0, col: 0, top: RED }], cells });
    hot.updateSettings({ data: sheetOf(2, 1) });
    expect(linesIn(hot)).to.eql(['A1 Top', 'A2 Bottom']);
  });

  it('sets, gives and clears borders by code', async () => {
    const hot = await create({ customBorders: true });
    const plugin = hot.getPlugin('customBorders');
    hot.selectCell(1, 1, 1, 2);
    plugin.setBorders(hot.getSelectedRange(), { top: RED });
    plugin.setBorders([[1, 1]], { left: RED, top: false });
    expect(linesIn(hot)).to.eql(['B2 Left', 'C2 Top']);
    expect(plugin.getBorders([[0, 0, 1, 1]]).map(({ row, col, start, top }) => [row, col, start, top])).to.eql([
      [1, 1, RED, { hide: true }],
    ]);
    plugin.clearBorders([[1, 1]]);
    expect(linesIn(hot)).to.eql(['C2 Top']);
    hot.updateSettings({ customBorders: [{ row: 0, col: 0, right: RED }] });
    expect(linesIn(hot)).to.eql(['A1 Right']);
    hot.updateSettings({ customBorders: false });
    expect(linesIn(hot)).to.eql([]);
  });

  it('is drawn and taken away from the menu, which can be undone', async () => {
    const hot = await create({ customBorders: true, contextMenu: true });
    const command = async (name) => {
      await choose(await rightClick(hot, 1, 1), 'Borders');
      await choose(await openMenu(hot, 1), name);
    };
    hot.selectCell(1, 1, 2, 2);
    await command('Bottom');
    await command('Left');
    expect(linesIn(hot)).to.eql(['B2 Left', 'B3 Bottom Left', 'C3 Bottom']);
    await command('Bottom');
    expect(linesIn(hot)).to.eql(['B2 Left', 'B3 Left']);
    await command('No borders');
    expect(linesIn(hot)).to.eql([]);
    await press('Control+z');
    expect(linesIn(hot)).to.eql(['B2 Left', 'B3 Left']);
  });

  it('names an entry that has no place, and applies none', async () => {
    const grid = await createLoadedGrid({ data: sheetOf(2, 2), customBorders: true });
    const errors = record(grid, 'hot-error');
    grid.hot.updateSettings({
      customBorders: [
        { row: 0, col: 0, top: RED },
        { range: { from: RANGE.from }, top: RED },
      ],
    });
    expect(errors[0].error.message).to.include('customBorders[1].range.to.row');
    expect(linesIn(grid.hot)).to.eql([]);
  });
});
