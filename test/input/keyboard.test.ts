import { expect } from '@open-wc/testing';
import { activeCell, draft, sheet, sheetAt } from '../support/editing.js';
import { addToPage, sheetOf } from '../support/grid.js';
import { click, press, type } from '../support/input.js';

const wraps = { autoWrapRow: true, autoWrapCol: true };
const rtl = { layoutDirection: 'rtl' };
const headers = { navigableHeaders: true, rowHeaders: true, colHeaders: true };

describe('moving by keyboard', () => {
  for (const [name, from, keys, to, settings] of [
    ['arrows move one cell', [1, 1], 'ArrowDown ArrowDown ArrowRight ArrowRight ArrowUp ArrowLeft', [2, 2]],
    ['arrows stop at the edge', [0, 0], 'ArrowUp ArrowLeft', [0, 0]],
    ['Ctrl and an arrow go to the edge', [1, 1], 'Control+ArrowDown Control+ArrowLeft', [4, 0]],
    ['End goes to the end of the row', [1, 1], 'End', [1, 3]],
    ['Home goes to the start of the row', [1, 2], 'Home', [1, 0]],
    ['Ctrl+End goes to the last cell', [1, 1], 'Control+End', [4, 3]],
    ['Ctrl+Home goes to the first cell', [2, 2], 'Control+Home', [0, 0]],
    ['Page Down stops at the last row', [1, 1], 'PageDown', [4, 1]],
    ['Page Up stops at the first row', [3, 1], 'PageUp', [0, 1]],
    ['Tab and Shift+Tab move sideways', [1, 1], 'Tab Tab Shift+Tab', [1, 2]],
    ['Enter only moves without enterBeginsEditing', [1, 1], 'Enter', [2, 1], { enterBeginsEditing: false }],
    ['Enter moves on from a read-only cell', [1, 1], 'Enter', [2, 1], { readOnly: true }],
    ['enterMoves sets the step', [1, 1], 'Enter Enter', [1, 2], { enterMoves: { row: 0, col: 1 } }],
    ['tabMoves may be a function', [1, 1], 'Tab', [3, 1], { tabMoves: () => ({ row: 2, col: 0 }) }],
    ['autoWrapRow goes on in the next row', [1, 3], 'ArrowRight', [2, 0], wraps],
    ['autoWrapRow takes Shift+Tab to the row before', [1, 0], 'Shift+Tab', [0, 3], wraps],
    ['autoWrapCol goes on in the next column', [4, 1], 'ArrowDown', [0, 2], wraps],
    ['wrapping goes from the last cell to the first', [4, 3], 'ArrowRight', [0, 0], wraps],
    ['right to left, the arrows follow the screen', [1, 1], 'ArrowLeft', [1, 2], rtl],
    ['right to left, Ctrl+Right goes to the first column', [1, 2], 'Control+ArrowRight', [1, 0], rtl],
    ['right to left, Tab follows the text', [1, 1], 'Tab', [1, 2], rtl],
    ['navigableHeaders reaches the corner', [0, 0], 'ArrowUp ArrowLeft ArrowUp', [-1, -1], headers],
    ['navigableHeaders moves along and out of the headers', [0, 0], 'ArrowUp ArrowRight ArrowDown', [0, 1], headers],
    ['Page Up stays on a header', [0, 1], 'ArrowUp PageUp', [-1, 1], headers],
  ]) {
    it(name, async () => {
      const hot = sheetAt(from, settings);
      await press(...keys.split(' '));
      expect(activeCell(hot)).to.eql(to);
    });
  }

  it('Page Down keeps the cell in its place on screen, and Page Up comes back', async () => {
    const hot = sheetAt([2, 0], { data: sheetOf(200, 3), colHeaders: true });
    const { top } = hot.getCell(2, 0).getBoundingClientRect();
    await press('PageDown');
    expect(activeCell(hot)[0]).to.be.within(8, 14);
    expect(hot.getCell(...activeCell(hot)).getBoundingClientRect().top).to.be.closeTo(top, 1);
    await press('PageUp');
    expect(activeCell(hot)).to.eql([2, 0]);
  });

  it('Shift+Tab has its name for hooks, on a cell and in an editor', async () => {
    const keys = [];
    sheetAt([0, 2], { beforeKeyDown: ({ key, shiftKey }) => void (shiftKey && key !== 'Shift' && keys.push(key)) });
    await press('Shift+Tab', 'F2', 'Shift+Tab');
    expect(keys).to.eql(['Tab', 'Tab']);
  });

  it('Ctrl+Backspace scrolls back to the active cell', async () => {
    const hot = sheetAt([0, 0], { data: sheetOf(200, 3) });
    hot.scrollViewportTo({ row: 150, col: 0 });
    await press('Control+Backspace');
    expect(hot.getCell(150, 0)).to.equal(null);
    expect(hot.getValue()).to.equal('A1');
  });
});

describe('selecting by keyboard', () => {
  for (const [keys, range] of [
    ['Shift+ArrowDown Shift+ArrowRight', [1, 1, 2, 2]],
    ['Shift+ArrowDown Shift+ArrowUp Shift+ArrowUp', [1, 1, 0, 1]],
    ['Control+Shift+ArrowDown', [1, 1, 4, 1]],
    ['Shift+End', [1, 1, 1, 3]],
    ['Control+Shift+Home', [1, 1, 0, 0]],
    ['Shift+PageDown', [1, 1, 4, 1]],
    ['Shift+Space Shift+ArrowDown', [1, 0, 2, 3]],
    ['Control+Space Shift+ArrowRight', [0, 1, 4, 2]],
    ['Control+a', [0, 0, 4, 3]],
    ['Control+Shift+Space', [0, 0, 4, 3]],
  ]) {
    it(`${keys} selects ${range} and keeps the active cell`, async () => {
      const hot = sheetAt([1, 1]);
      await press(...keys.split(' ').map((key) => key.replace('Space', ' ')));
      expect([hot.getSelected(), activeCell(hot), draft(hot)]).to.eql([[range], [1, 1], undefined]);
    });
  }

  it('Tab goes round inside a range', async () => {
    const hot = sheetAt([1, 1, 2, 2]);
    await press('Tab', 'Tab');
    expect(activeCell(hot)).to.eql([2, 1]);
    await press('Tab', 'Tab');
    expect([hot.getSelected(), activeCell(hot)]).to.eql([[[1, 1, 2, 2]], [1, 1]]);
  });

  it('Delete empties the selected cells that are not read-only', async () => {
    const hot = sheetAt([0, 0, 0, 2], { cell: [{ row: 0, col: 1, readOnly: true }] });
    await press('Delete');
    expect(hot.getDataAtRow(0)).to.eql([null, 'B1', null, 'D1']);
  });

  it('Ctrl+Enter fills a range from the active cell', async () => {
    const hot = sheetAt([0, 1, 0, 2]);
    await press('Control+Enter');
    expect(hot.getDataAtRow(0)).to.eql(['A1', 'B1', 'B1', 'D1']);
  });
});

describe('focus', () => {
  const between = (settings) => [addToPage('<input>'), sheet(settings), addToPage('<input>')];

  it('Tab enters the grid and leaves it, in both directions', async () => {
    const [before, hot, after] = between({ data: sheetOf(2, 2) });
    before.focus();
    await press('Tab');
    expect(activeCell(hot)).to.eql([0, 0]);
    await press('Tab', 'Tab');
    expect(after.matches(':focus')).to.equal(true);
    await press('Shift+Tab');
    expect(hot.isListening()).to.equal(true);
    await press('Shift+Tab', 'Shift+Tab');
    expect(before.matches(':focus')).to.equal(true);
  });

  it('Escape and then Tab leaves from any cell, also from a range', async () => {
    const [, hot, after] = between(wraps);
    hot.selectCell(1, 1, 2, 2);
    await press('Escape', 'Tab');
    expect(after.matches(':focus')).to.equal(true);
  });

  it('a click after Escape gives Tab back to the cells', async () => {
    const hot = sheetAt([0, 0]);
    await press('Escape');
    await click(hot.getCell(1, 1));
    await press('Tab');
    expect(activeCell(hot)).to.eql([1, 2]);
  });

  it('keys leave a selected grid alone while focus is elsewhere', async () => {
    const [before, hot] = between({ outsideClickDeselects: false });
    hot.selectCell(1, 1);
    await click(before);
    await type('x');
    await press('ArrowDown', 'Delete', 'Enter');
    expect([before.value, activeCell(hot), hot.getData()]).to.eql(['x', [1, 1], sheetOf(5, 4)]);
  });
});
