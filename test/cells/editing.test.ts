import { expect } from '@open-wc/testing';
import { activeCell, draft, sheet, sheetAt } from '../support/editing.js';
import { addToPage, frames, sheetOf } from '../support/grid.js';
import { click, doubleClick, press, type } from '../support/input.js';

describe('opening the editor', () => {
  for (const key of ['Enter', 'Shift+Enter', 'F2']) {
    it(`${key} keeps the value, with the caret at its end`, async () => {
      const hot = sheetAt([1, 1]);
      await press(key, 'x');
      expect(draft(hot)).to.equal('B2x');
    });
  }

  it('a double click opens it over the cell', async () => {
    const hot = sheet();
    await doubleClick(hot.getCell(1, 1));
    const [field, cell] = [hot.getActiveEditor().TEXTAREA, hot.getCell(1, 1)].map((one) => one.getBoundingClientRect());
    expect(draft(hot)).to.equal('B2');
    for (const side of ['left', 'top', 'width', 'height']) expect(field[side]).to.be.closeTo(cell[side], 1.5);
  });

  for (const [name, settings] of Object.entries({
    beforeBeginEditing: { beforeBeginEditing: () => false },
    readOnly: { readOnly: true },
    'editor: false': { editor: false },
  })) {
    it(`${name} stops every way in`, async () => {
      const hot = sheet(settings);
      await doubleClick(hot.getCell(1, 1));
      await press('F2', 'x', 'Enter');
      expect([draft(hot), hot.getData()]).to.eql([undefined, sheetOf(5, 4)]);
    });
  }

  for (const [answer, opened] of [
    [undefined, undefined],
    [true, 'A1'],
  ]) {
    it(`a Shift double click ${answer ? 'opens with' : 'does not open without'} the hook's consent`, async () => {
      const hot = sheetAt([0, 0], { beforeBeginEditing: () => answer });
      await doubleClick(hot.getCell(2, 2), { modifiers: ['Shift'] });
      expect(draft(hot)).to.equal(opened);
    });
  }
});

describe('closing the editor', () => {
  for (const [key, to] of Object.entries({
    Enter: [2, 1],
    'Shift+Enter': [0, 1],
    Tab: [1, 2],
    'Shift+Tab': [1, 0],
    PageDown: [4, 1],
    PageUp: [0, 1],
    ArrowRight: [1, 2],
  })) {
    it(`${key} saves typed text and moves`, async () => {
      const hot = sheetAt([1, 1]);
      await press('x', key);
      expect([hot.getDataAtCell(1, 1), activeCell(hot), draft(hot), hot.isListening()]).to.eql([
        'x',
        to,
        undefined,
        true,
      ]);
    });
  }

  it('Escape cancels, and keys go to the grid again', async () => {
    const hot = sheetAt([1, 1]);
    await press('x', 'Escape', 'ArrowDown');
    expect([hot.getDataAtCell(1, 1), activeCell(hot)]).to.eql(['B2', [2, 1]]);
  });

  it('a click on another cell or outside saves', async () => {
    const hot = sheetAt([0, 0]);
    const input = addToPage('<input>');
    await type('x');
    await click(hot.getCell(0, 2));
    await type('y');
    await click(input);
    expect([hot.getDataAtRow(0), input.matches(':focus')]).to.eql([['x', 'B1', 'y', 'D1'], true]);
  });

  it('Ctrl+Enter fills all selected cells', async () => {
    const hot = sheet();
    hot.selectCells([
      [0, 0, 0, 1],
      [0, 3],
    ]);
    await press('x', 'Control+Enter');
    expect(hot.getDataAtRow(0)).to.eql(['x', 'x', 'C1', 'x']);
  });

  it('untouched text keeps the value as it was', async () => {
    const hot = sheetAt([0, 0], { data: [[5], [null], [' a\r\nb']] });
    await press(...Array(6).fill('Enter'));
    expect(hot.getDataAtCol(0)).to.eql([5, null, ' a\r\nb']);
  });
});

describe('the open editor', () => {
  it('takes a line break from Alt+Enter and Ctrl+Enter', async () => {
    const hot = sheetAt([0, 0]);
    await press('a', 'Alt+Enter', 'b', 'Control+Enter', 'c', 'Enter');
    expect(hot.getDataAtCell(0, 0)).to.equal('a\nb\nc');
  });

  for (const [what, act] of [
    ['F2', () => press('F2')],
    ['a click', (hot) => click(hot.getActiveEditor().TEXTAREA)],
  ]) {
    it(`gives the arrows to the caret after ${what}`, async () => {
      const hot = sheetAt([0, 0]);
      await type('ac');
      await act(hot);
      await press('ArrowLeft', 'b');
      expect(draft(hot)).to.equal('abc');
    });
  }

  for (const [how, take] of [
    ['returning false', () => false],
    ['stopping it', (event) => event.stopImmediatePropagation()],
  ]) {
    it(`loses a key that beforeKeyDown takes by ${how}`, async () => {
      const hot = sheetAt([0, 0], { beforeKeyDown: (event) => (event.key === 'Escape' ? take(event) : undefined) });
      await press('x', 'Escape');
      expect(draft(hot)).to.equal('x');
    });
  }

  const records = () => Array.from({ length: 5000 }, (_, id) => ({ id, name: `n${id}` }));
  for (const [what, disturb] of Object.entries({
    'scrolling far away and back': async (hot) => {
      hot.scrollViewportTo({ row: 4000, col: 0 });
      await frames();
      hot.scrollViewportTo({ row: 0, col: 0 });
    },
    'scrolling far away': (hot) => hot.scrollViewportTo({ row: 4000, col: 0 }),
    'a resize': (hot) => hot.updateSettings({ width: 300, height: 150 }),
    'new data with the same ids': (hot) => hot.updateData(records().reverse()),
    'a new data setting with the same ids': (hot) => hot.updateSettings({ data: records().slice(1) }),
  })) {
    it(`keeps the draft and the caret through ${what}`, async () => {
      const hot = sheetAt([2, 1], { data: records(), rowId: 'id' });
      await press('F2', 'x', 'ArrowLeft');
      await disturb(hot);
      await frames();
      await type('y');
      const { top } = hot.getActiveEditor().TEXTAREA.getBoundingClientRect();
      expect(top).to.be.within(0, hot.rootElement.getBoundingClientRect().bottom);
      await press('Enter');
      expect(hot.getSourceData().filter(({ name }) => name.includes('x'))).to.eql([{ id: 2, name: 'n2yx' }]);
    });
  }
});
