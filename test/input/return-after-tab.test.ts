import { expect } from '@open-wc/testing';
import { activeCell, sheetAt } from '../support/editing.js';
import { sheetOf, until } from '../support/grid.js';
import { click, press, type } from '../support/input.js';

const returning = (from, settings = {}) => sheetAt(from, { returnAfterTab: true, ...settings });
const movesOnly = (from, settings = {}) => returning(from, { enterBeginsEditing: false, ...settings });

describe('returnAfterTab', () => {
  const hidden = { hiddenColumns: { columns: [0, 2] } };
  for (const [name, from, keys, to, settings] of [
    ['is off by default', [0, 1], 'Tab Tab Enter', [1, 3], { returnAfterTab: undefined }],
    ['takes Enter to the column where the Tabs began', [0, 1], 'Tab Tab Enter', [1, 1]],
    ['starts a new run in each row', [0, 1], 'Tab Enter ArrowLeft Tab Tab Enter', [2, 0]],
    ['goes straight down at a second Enter', [0, 1], 'Tab Enter Enter', [2, 1]],
    ['counts Shift+Tab as part of the run', [0, 1], 'Tab Tab Shift+Tab Enter', [1, 1]],
    ['may begin with Shift+Tab', [0, 2], 'Shift+Tab Shift+Tab Enter', [1, 2]],
    ['returns to the row above with Shift+Enter', [2, 1], 'Tab Tab Shift+Enter', [1, 1]],
    ['returns within the last row', [4, 1], 'Tab Tab Enter', [4, 1]],
    ['passes over hidden columns', [0, 1], 'Tab Enter', [1, 1], hidden],
    ['goes on from the row that Tab wrapped to', [0, 2], 'Tab Tab Enter', [2, 2], { autoWrapRow: true }],
    ['wraps from the last row as Enter does', [4, 0], 'Tab Tab Enter', [0, 1], { autoWrapCol: true }],
    ['keeps the rows of enterMoves', [0, 0], 'Tab Enter', [2, 0], { enterMoves: { row: 2, col: 1 } }],
    ['leaves an Enter that moves sideways alone', [0, 0], 'Tab Enter', [0, 2], { enterMoves: { row: 0, col: 1 } }],
    ['works right to left', [0, 1], 'Tab Tab Enter', [1, 1], { layoutDirection: 'rtl' }],
    ['leaves the round of a range alone', [0, 0, 2, 2], 'Tab Enter', [1, 1]],
    ['ends at an arrow', [0, 0], 'Tab Tab ArrowLeft Enter', [1, 1]],
    ['ends at arrows that come back', [0, 0], 'Tab ArrowDown ArrowUp Enter', [1, 1]],
    ['ends at End', [0, 0], 'Tab End Enter', [1, 3]],
    ['ends when a range is selected', [0, 0], 'Tab Shift+ArrowDown Shift+ArrowUp Enter', [1, 1]],
    ['outlasts Delete', [0, 0], 'Tab Delete Enter', [1, 0]],
    ['outlasts a cancelled edit', [0, 0], 'Tab F2 Escape Enter', [1, 0]],
    ['outlasts a paste into one cell', [0, 0], 'Control+c Tab Control+v Enter', [1, 0]],
  ]) {
    it(name, async () => {
      const hot = movesOnly(from, settings);
      await press(...keys.split(' '));
      expect(activeCell(hot)).to.eql(to);
    });
  }

  async function enterRow(...texts) {
    for (const [index, text] of texts.entries()) {
      await type(text);
      await press(index < texts.length - 1 ? 'Tab' : 'Enter');
    }
  }

  it('enters row after row from open editors, as spare rows are added', async () => {
    const hot = returning([0, 1], { data: [[null, null, null, null]], minSpareRows: 1 });
    await enterRow('a', 'b', 'c');
    await enterRow('d', 'e');
    expect(hot.getData().slice(0, 2)).to.eql([
      [null, 'a', 'b', 'c'],
      [null, 'd', 'e', null],
    ]);
    expect(activeCell(hot)).to.eql([2, 1]);
  });

  it('outlasts the Enter that opens an editor', async () => {
    const hot = returning([0, 0]);
    await press('Tab', 'Enter', 'Enter');
    expect(activeCell(hot)).to.eql([1, 0]);
  });

  it('outlasts a Tab that has nowhere to go from an editor', async () => {
    const hot = returning([0, 2]);
    await enterRow('a', 'b', 'c');
    expect(activeCell(hot)).to.eql([1, 2]);
  });

  it('outlasts a refused value, and waits for a slow validator', async () => {
    const validator = (value, callback) => void setTimeout(() => callback(value !== 'x'));
    const hot = returning([0, 0], { columns: [{}, { validator, allowInvalid: false }] });
    await enterRow('a', 'x');
    await until(() => !hot.getActiveEditor().isWaiting());
    expect(activeCell(hot)).to.eql([0, 1]);
    await enterRow('y');
    await until(() => activeCell(hot)[0] === 1);
    expect(activeCell(hot)).to.eql([1, 0]);
  });

  it('outlasts new data that echoes each edit', async () => {
    const hot = returning([0, 1]);
    hot.addHook('afterChange', (changes) => changes && queueMicrotask(() => hot.updateData(hot.getData())));
    await enterRow('a', 'b', 'c');
    expect(activeCell(hot)).to.eql([1, 1]);
  });

  it('outlasts a hook that sends Tab past a column', async () => {
    const hot = movesOnly([0, 0]);
    hot.addHook('afterSelection', (row, col) => void (col === 1 && hot.selectCell(row, 2)));
    await press('Tab', 'Enter');
    expect(activeCell(hot)).to.eql([1, 0]);
  });

  for (const [name, move] of [
    ['a click', (hot) => click(hot.getCell(0, 2))],
    ['selectCell', (hot) => hot.selectCell(0, 2)],
    ['deselectCell', (hot) => (hot.deselectCell(), hot.selectCell(0, 1), hot.selectCell(0, 2))],
  ]) {
    it(`ends at ${name}`, async () => {
      const hot = movesOnly([0, 0]);
      await press('Tab');
      await move(hot);
      await press('Enter');
      expect(activeCell(hot)).to.eql([1, 2]);
    });
  }

  it('follows its column when another is inserted before it', async () => {
    const hot = movesOnly([0, 1]);
    await press('Tab');
    hot.alter('insert_col_start', 0);
    await press('Enter');
    expect(activeCell(hot)).to.eql([1, 2]);
  });

  it('takes the next column when its own has been hidden', async () => {
    const hot = movesOnly([0, 0], { data: sheetOf(3, 4), hiddenColumns: true });
    await press('Tab', 'Tab');
    hot.getPlugin('hiddenColumns').hideColumn(0);
    await press('Enter');
    expect(activeCell(hot)).to.eql([1, 1]);
  });
});
